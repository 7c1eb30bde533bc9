#pragma once

#include "algorithms/signal/units.h"

#include <optional>

namespace pulseward {

enum class CuffMethod {
    External, ///< Taken by another device.
    Typed,    ///< Entered at the bedside.
    // Measured by our own cuff, in a cycle of that kind.
    Inflation,
    Intermediate,
    Deflation,
    Finger, ///< A finger cuff's occlusive calibration. It calibrates no other method.
};

/// A pressure measured by a cuff. It counts from its time on.
struct CuffReading {
    Instant time;
    CuffMethod method = CuffMethod::External;
    Pressure sys;
    Pressure dia;
    std::optional<Pressure> map{};
    /// The standard deviation of its error, where known.
    std::optional<Pressure> sd{};

    /// The measured mean, or else the usual estimate from SYS and DIA.
    Pressure mean() const { return map.value_or(dia + (1.0 / 3.0) * (sys - dia)); }

    /// Whether a living adult could have this reading. Anything else is a typing or unit mistake.
    bool isPlausible() const {
        return sys >= 30_mmHg && sys <= 300_mmHg && dia >= 10_mmHg && dia <= 250_mmHg &&
               sys - dia >= 5_mmHg && mean() > dia && mean() < sys && sd.value_or(1_mmHg) >= 0_mmHg;
    }

    bool operator==(const CuffReading&) const = default;
};

} // namespace pulseward
