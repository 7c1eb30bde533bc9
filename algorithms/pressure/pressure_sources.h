#pragma once

#include "algorithms/signal/vitals.h"

namespace pulseward {

/// What one method gives, whether or not it is in use.
struct MethodPressure {
    PressureMethod method = PressureMethod::Timing;
    Reading sys{};
    Reading dia{};
    Reading map{};

    bool operator==(const MethodPressure&) const = default;
};

/// The bed's ways to a continuous pressure. Vitals::pressureMethod names the one in use.
struct PressureSources {
    /// Those that the bed has sensors for, in the order of kPressureMethods.
    std::vector<MethodPressure> methods{};
    /// The clinician's choice. Another method stands in while that one has no number.
    std::optional<PressureMethod> chosen{};
    /// Present while the alarm PressuresDisagree is.
    std::optional<Phrase> disagreement{};

    bool operator==(const PressureSources&) const = default;
};

} // namespace pulseward
