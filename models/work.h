#pragma once

#include <exception>
#include <functional>

namespace pulseward {

/// Long work calls it often, with the share that is done. To cancel the work, it throws Cancelled.
using ReportProgress = std::function<void(double share)>;

struct Cancelled : std::exception {
    const char* what() const noexcept override { return "Cancelled"; }
};

} // namespace pulseward
