#pragma once

#include "algorithms/pressure/pulse_averager.h"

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

    /// `before` are the pulses last seen, at `seenAt`.
    RestartCheck(Instant seenAt, const PulseFeatures& before) : seenAt_(seenAt), before_(before) {}

    /// Call it each second. `pulses` are absent unless they are fit for an estimate, and are as they would be
    /// with the arm where it was before. Any verdict but Waiting is final.
    void update(Instant now, const std::optional<PulseFeatures>& pulses, bool hasSawtooth);
    Verdict verdict() const { return verdict_; }

private:
    Instant seenAt_;
    PulseFeatures before_;
    std::optional<Instant> fitSince_;
    Verdict verdict_ = Verdict::Waiting;
};

} // namespace pulseward
