#pragma once

#include "algorithms/pressure/arm/arm_response.h"
#include "algorithms/pressure/cuff_reading.h"
#include "algorithms/pressure/pressure_estimate.h"
#include "algorithms/pressure/pressure_relation.h"
#include "algorithms/pressure/restart_check.h"
#include "algorithms/signal/channel.h"
#include "algorithms/signal/memo.h"

namespace pulseward {

/// The continuous pressure, from the pulse's timing and shape and the cuff readings so far.
class PressureEstimator {
public:
    PressureEstimator(const Channels& channels, bool commonClock);

    void add(const PulseArrival& arrival, ArmPose arm = {});
    /// `since` is when the cuff began to inflate, if it stopped the pulse that is timed.
    void calibrate(const CuffReading& reading, std::optional<Instant> since = {});
    void learn(const SlopeEvidence& slope);
    /// Call it each second. Learns from an arm movement that has just ended, and gives what that showed.
    std::optional<SlopeEvidence> learnFromArm(Instant now);

    /// Call it each second.
    PressureEstimate estimate(Instant now, const QrsOutline& qrs = {});

    /// Whether a reading or a slope has taught it anything.
    bool hasLearnt() const { return learntSlope_ || relations_.meanShare; }
    bool isCalibrated() const { return relations_.sys.isCalibrated(); }
    void save(Memo& memo) const;
    /// The pressure is withheld until the pulses have passed a RestartCheck.
    void restore(const Memo& memo);

private:
    struct Relations {
        PressureRelation sys{kSystolicPrior};
        PressureRelation dia{kDiastolicPrior};
        /// Where the mean lies between DIA and SYS, averaged over readings because each is noisy.
        std::optional<double> meanShare;

        void forgetLevel() {
            sys.forgetLevel();
            dia.forgetLevel();
        }
    };

    /// A reading whose pulses are still coming in, or whose sawtooth is still being learned.
    struct FreshReading {
        CuffReading reading;
        /// The pulses that it is tied to lie around these two times.
        Instant since;
        Instant until;
        Relations before;
        bool isTied = false;
    };

    void forgetLevel();
    void checkRestart(Instant now, const std::optional<PulseFeatures>& pulses, const QrsOutline& qrs);
    void tieFreshReading(Instant now);
    EstimatedPressure predict(Instant now, const PulseFeatures& features) const;

    std::optional<Absence> impossible_;
    PulseAverager pulses_;
    int pairing_ = 0;
    ArmResponse arm_;
    /// The last cuff reading's, or a usual one.
    Pressure map_ = 90_mmHg;
    Relations relations_;
    std::optional<FreshReading> fresh_;
    bool learntSlope_ = false;
    /// The last pulses that were known to compare with the calibration.
    std::optional<TimedFeatures> lastSeen_;
    QrsOutline lastQrs_;
    /// From a restart until the level is known to hold, or is dropped.
    std::optional<RestartCheck> restart_;
};

} // namespace pulseward
