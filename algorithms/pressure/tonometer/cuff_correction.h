#pragma once

#include "algorithms/pressure/cuff_reading.h"
#include "algorithms/pressure/pressure_estimate.h"
#include "algorithms/signal/memo.h"

namespace pulseward {

/// Refines a tonometer's one line with later cuff readings. Systolic and diastolic each get an offset, and a
/// slope of their own as far as the readings lie at different levels.
class CuffCorrection {
public:
    /// What the detectors gave beside a cuff reading, in mmHg.
    struct Events {
        double sys = 0.0;
        double dia = 0.0;
    };

    /// Starts from the reading that the detectors were calibrated with.
    explicit CuffCorrection(const CuffReading& first);

    /// False, and nothing is added, if the reading is too far from what it would have shown.
    bool add(const Events& events, const CuffReading& reading);

    /// Any pressure of the beats that have these events.
    double corrected(double pressure, const Events& events) const;
    EstimatedPressure estimate(const Events& events, double mean) const;
    Instant lastReading() const { return lastReading_; }

    void save(Memo& memo) const;
    static std::optional<CuffCorrection> restore(const Memo& memo);

private:
    /// The error of one event as a line over its level, with the covariance of its two numbers.
    struct Line {
        double level = 0.0;
        double offset = 0.0;
        double slope = 0.0;
        double offsetVariance = 0.0;
        double covariance = 0.0;
        double slopeVariance = 0.0;

        double at(double event) const { return event + offset + slope * (event - level); }
        double varianceAt(double event) const;
        void learn(double event, double truth, Duration since);
    };

    Line sys_;
    Line dia_;
    Instant lastReading_;
};

} // namespace pulseward
