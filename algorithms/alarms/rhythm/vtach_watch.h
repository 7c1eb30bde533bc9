#pragma once

#include "algorithms/alarms/rhythm/arrest_watch.h"

namespace pulseward {

/// Finds a ventricular tachycardia, and grades it by the pulse.
class VtachWatch {
public:
    RhythmVerdict judge(const RhythmEvidence& evidence);

private:
    std::optional<Instant> onset_;
    bool high_ = false;
};

} // namespace pulseward
