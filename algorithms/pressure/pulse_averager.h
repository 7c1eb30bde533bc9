#pragma once

#include "algorithms/pressure/arm/arm_tracker.h"
#include "algorithms/pressure/pep_remover.h"
#include "algorithms/pressure/pulse_arrival_timer.h"
#include "algorithms/pressure/sawtooth_tracker.h"
#include "algorithms/signal/memo.h"

namespace pulseward {

/// What the pulses of some seconds say about pressure. Only changes in these have a meaning.
struct PulseFeatures {
    /// From the R wave to the upper half of the upstroke, which follows pressure better than the foot does.
    /// Known changes of the pre-ejection period are taken out.
    Duration timing{};
    /// The standard error of `timing`.
    Duration timingError{};
    std::optional<double> fullness{};
    double logHeight = 0.0;
    std::size_t beats = 0;
    /// The mean of ArmPose::hydrostatic over those beats, and its range.
    Pressure hydrostatic{};
    Pressure hydrostaticSwing{};
};

/// The pulses around one time.
struct TimedFeatures {
    Instant time;
    PulseFeatures features;

    void save(Memo& memo, const std::string& name) const;
    static std::optional<TimedFeatures> restored(const Memo& memo, const std::string& name);
};

/// Keeps the last minutes of beats that are fit for timing, and averages any stretch of them.
class PulseAverager {
public:
    static constexpr Duration kKept = 200s;

    void add(const PulseArrival& arrival, ArmPose arm);

    /// Nothing if no beat lies in the stretch.
    std::optional<PulseFeatures> average(Instant from, Instant to) const;
    /// When the last fit beat was.
    std::optional<Instant> latest() const;
    double sawtoothPresence() const { return sawtooth_.presence(); }

    /// Keeps what is taken out of the timing, and no beats.
    void save(Memo& memo) const;
    void restore(const Memo& memo);

private:
    struct Entry {
        Instant time;
        Duration timing;
        std::optional<double> fullness;
        double logHeight;
        Pressure hydrostatic;
    };

    std::deque<Entry> entries_;
    SawtoothTracker sawtooth_;
    PepRemover pep_;
    Recent<9> intervals_;
    bool lastWasFit_ = false;
};

} // namespace pulseward
