#pragma once

#include "algorithms/ecg/qrs_outline.h"
#include "algorithms/pressure/pulse_averager.h"

#include <utility>

namespace pulseward {

/// Decides whether a calibration from before a restart still holds, by comparing the first pulses after it
/// with the last before it. Nobody saw whether the probe was moved in between.
class RestartCheck {
public:
    enum class Verdict {
        Waiting,
        Holds,
        /// Either the pressure or the probe has moved far. Only a cuff can tell which.
        Doubtful,
        /// The timing cannot be compared, or the pulse has gone unseen for too long.
        Void,
    };

    /// Takes the pulses and the QRS as they were last seen.
    RestartCheck(const TimedFeatures& before, QrsOutline qrs) : before_(before), qrs_(std::move(qrs)) {}

    /// Call it each second. `pulses` are absent unless they are fit for an estimate, and are as they would be
    /// with the arm where it was before. Any verdict but Waiting is final.
    void update(Instant now, const std::optional<PulseFeatures>& pulses, const QrsOutline& qrs,
                bool hasSawtooth);
    Verdict verdict() const { return verdict_; }

private:
    TimedFeatures before_;
    QrsOutline qrs_;
    std::optional<Instant> fitSince_;
    Verdict verdict_ = Verdict::Waiting;
};

void saveOutline(Memo& memo, const QrsOutline& qrs);
QrsOutline restoredOutline(const Memo& memo);

} // namespace pulseward
