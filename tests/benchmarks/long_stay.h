#pragma once

#include "algorithms/signal/units.h"

#include <QString>

#include <cstdint>
#include <functional>

namespace pulseward {

struct LongStayPlan {
    /// A recording, or sim:SCENARIO.
    QString source;
    QString path;
    Duration betweenCommits{};
    /// The source's first hour, or all of a shorter one, is repeated until the stay is at least this long.
    Duration length{};
};

/// Runs the engine on the source once, and stores its signals and results lap after lap. Returns how many
/// samples that was, not counting missing ones.
std::int64_t writeLongStay(const LongStayPlan& plan, const std::function<void()>& afterCommit);

} // namespace pulseward
