#pragma once

// What a station can ask of a bed.

#include "algorithms/alarms/limits.h"
#include "algorithms/pressure/cuff_reading.h"
#include "algorithms/signal/phrase.h"
#include "models/trends.h"

#include <QString>

namespace pulseward {

namespace command {

/// Only these occurrences, which the nurse has seen. A nurse call among them is answered.
struct Acknowledge {
    std::vector<std::uint64_t> ids;
};
struct PauseAudio {};
struct ResumeAudio {};
/// Refused if the limits are no longer `before`.
struct SetLimits {
    Vital vital = Vital::HeartRate;
    VitalLimits before;
    VitalLimits after;
};
struct BeginCuffCycle {};
struct VentCuff {};

} // namespace command

using BedCommand = std::variant<command::Acknowledge, command::PauseAudio, command::ResumeAudio,
                                command::SetLimits, command::BeginCuffCycle, command::VentCuff>;

struct CommandOutcome {
    enum class Result {
        Confirmed,
        Refused,
        /// The bed may or may not have obeyed.
        NoAnswer
    };

    Result result = Result::NoAnswer;
    /// Why it was refused.
    Phrase reason{};
};

/// A bed's trends up to `now`.
struct TrendSheet {
    Instant now;
    Duration span{};
    PerVital<std::vector<TrendRun>> runs{};
    std::vector<CuffReading> cuffReadings{};
};

/// Which waveforms a station wants of a bed.
enum class Watching {
    Nothing,
    /// One trace, for a tile: the best ECG lead, or else the pulse.
    Trace,
    /// Those that the bed's own screen would draw.
    All
};

} // namespace pulseward
