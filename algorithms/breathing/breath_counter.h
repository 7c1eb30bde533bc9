#pragma once

#include "algorithms/breathing/breaths.h"
#include "algorithms/breathing/ripple_filter.h"
#include "algorithms/signal/grid_sampler.h"
#include "algorithms/signal/vitals.h"

namespace pulseward {

/// Counts breaths in one channel that follows the chest, such as its impedance. The unit does not matter.
class BreathCounter {
public:
    BreathCounter(std::size_t channel, double rateHz);

    /// `heartPeriod` tunes the filter that takes out the heart's ripple.
    void process(const Tick& tick, std::optional<Duration> heartPeriod);
    /// Zero after 20 s without a breath.
    Reading rate() const { return rate_; }
    /// Present while there is a rate.
    std::optional<Duration> sinceLastBreath() const;

private:
    /// What the patient's breathing has been like. It is remembered through an apnea, so that the threshold
    /// cannot sink into the noise.
    struct Usual {
        double depth = 0.0;
        double ripple = 0.0;
    };

    void count();
    std::vector<Breath> breathsDeeperThan(double floor) const;
    bool mayBeRipple(std::span<const Breath> breaths) const;
    void learn(std::span<const Breath> breaths, double ripple, double following);
    Reading rateOf(std::span<const Breath> breaths) const;

    std::size_t channel_;
    GridSampler sampler_;
    RippleFilter filter_;
    std::optional<Duration> heartPeriod_;
    std::optional<Usual> usual_;
    Reading rate_ = Absence::Learning;
    std::optional<Instant> missingSince_;
    /// Whether there has been a gap since the last rate.
    bool hadGap_ = false;
    Instant now_;
    /// Since when breaths could have been seen, and the latest that was.
    Instant watchingSince_;
    Instant lastBreath_;
    std::int64_t ticks_ = 0;
};

} // namespace pulseward
