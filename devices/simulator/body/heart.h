#pragma once

#include "devices/simulator/condition.h"
#include "devices/simulator/random.h"

#include <optional>

namespace pulseward {

enum class Pacemaker { SinusNode, FibrillatingAtria, Ventricle, VentricularCircuit };

struct Heartbeat {
    Instant rWave;
    Pacemaker pacemaker = Pacemaker::SinusNode;
    /// The interval at the present mean rate, to which the ECG and the circulation have adapted.
    Duration usualInterval = 1s;
    Duration preEjection{};
    Duration ejection{};
    /// The stroke volume as a share of the usual one; 0 if the beat gives no pulse.
    double stroke = 1.0;
};

/// Decides when the heart beats, and how well each beat pumps.
class Heart {
public:
    explicit Heart(std::uint64_t seed) : random_(seed, "heart") {}

    /// Plans the beat after the last one, if the rhythm has beats. `inspiration` is the lungs' volume above
    /// its mean.
    std::optional<Heartbeat> nextBeat(Instant now, const BodyCondition& condition, double inspiration);
    /// Plans a beat of the sinus node whose time is given.
    Heartbeat beatAt(Instant rWave, const BodyCondition& condition, double inspiration);

private:
    /// Adds how well the beat pumps, and makes it the last.
    Heartbeat pumping(Heartbeat beat, const BodyCondition& condition, double inspiration);

    Random random_;
    Heartbeat last_;
    /// When the sinus node last fired. An ectopic beat does not reset it, hence the compensatory pause.
    Instant sinusTime_;
};

} // namespace pulseward
