#pragma once

#include "algorithms/alarms/limits.h"
#include "algorithms/signal/biquad.h"
#include "algorithms/signal/channel.h"
#include "algorithms/signal/history.h"
#include "algorithms/signal/samples.h"

#include <deque>

namespace pulseward {

/// The latest samples of one channel, made ready to be drawn: in the engine's unit, without baseline wander
/// or hiss, and with pulses pointing up. Nothing is measured from them.
class SweepSignal {
public:
    SweepSignal(const Channel& channel, Duration kept);

    /// Samples that the block skips over become missing; samples that it repeats are dropped.
    void append(const SampleBlock& block);

    const Channel& channel() const { return channel_; }
    const History<float>& samples() const { return samples_; }

    /// What the last few beats or breaths span, leaving out a lone artefact. Nothing if they are missing.
    std::optional<ValueRange> extent() const;
    /// A swing smaller than this is the converter's noise or a filter's tail.
    double leastSwing() const;
    /// Whether the last whole spell of a few seconds was missing or flat.
    bool isDead() const;

private:
    void push(double raw);
    double filtered(double value);

    Channel channel_;
    UnitConversion convert_;
    std::optional<Biquad> highPass_;
    std::optional<Biquad> lowPass_;
    History<float> samples_;
    double lastValue_ = 0.0;
    std::optional<std::int64_t> lastPresent_;

    /// The range of each of the last few spells. It is upside down while a spell has no samples.
    std::deque<ValueRange> spells_;
    std::int64_t spellLength_;
};

} // namespace pulseward
