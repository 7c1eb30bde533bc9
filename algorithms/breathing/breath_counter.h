#pragma once

#include "algorithms/breathing/breaths.h"
#include "algorithms/signal/biquad.h"
#include "algorithms/signal/grid_sampler.h"
#include "algorithms/signal/history.h"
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

private:
    void addLevel(double level);
    std::vector<Breath> recentBreaths() const;
    bool mayBeRipple(std::span<const Breath> breaths) const;
    void learnDepth(std::span<const Breath> breaths);
    Reading rateOf(std::span<const Breath> breaths) const;

    std::size_t channel_;
    GridSampler sampler_;
    Biquad lowPass_;
    History<double> levels_;
    /// The channel without its ripple, and the size of what was taken out: one value a tick since it came on.
    std::vector<double> wave_;
    std::vector<double> ripple_;
    std::optional<Duration> heartPeriod_;
    /// Remembered through an apnea, so that the threshold cannot sink into the noise.
    std::optional<double> usualDepth_;
    Reading rate_ = Absence::Learning;
    Instant now_;
    std::int64_t ticks_ = 0;
};

} // namespace pulseward
