#pragma once

#include "algorithms/alarms/rhythm/beat_log.h"

namespace pulseward {

/// The newest beats of a ventricular tachycardia.
struct VentricularRun {
    Instant first;
    Instant last;
    /// Per minute.
    double rate = 0.0;
    /// Whether it may be an artefact: the ECG is noisy, or few of the beats are plainly ventricular.
    bool doubtful = false;
};

/// The run faster than `limit` per minute that ends with the last beat.
std::optional<VentricularRun> ventricularRunOf(const BeatLog& log, double limit);

} // namespace pulseward
