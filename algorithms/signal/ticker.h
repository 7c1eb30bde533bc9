#pragma once

#include "algorithms/signal/channel.h"
#include "algorithms/signal/samples.h"

namespace pulseward {

/// Re-cuts blocks of any size into ticks.
class Ticker {
public:
    explicit Ticker(const Channels& channels);

    /// Samples that the block skips over become missing; samples that it repeats are dropped.
    void push(const SampleBlock& block);

    /// Without channels, ticks are yielded up to this time.
    void advanceTo(Instant time) { reached_ = time; }

    /// The next tick, once every channel has reached its end. It is valid until the next call of push()
    /// or next().
    std::optional<Tick> next();

private:
    struct Queue {
        double rateHz = 0.0;
        UnitConversion convert;
        std::vector<double> values;
        std::int64_t first = 0;  ///< The number of values[0].
        std::int64_t taken = 0;  ///< The first sample that no tick has held.
        std::int64_t needed = 0; ///< The first sample after the next tick.

        std::int64_t end() const { return first + std::ssize(values); }
    };

    std::vector<Queue> queues_;
    std::vector<Slice> slices_;
    /// So many queues, from the first, are known to reach the next tick's end. A tonometer has a thousand.
    std::size_t readyQueues_ = 0;
    std::int64_t ticks_ = 0;
    Instant reached_;
};

} // namespace pulseward
