#pragma once

#include "algorithms/signal/samples.h"

#include <deque>

namespace pulseward {

/// One channel's samples that wait to be read. A gap takes no room.
class SampleQueue {
public:
    /// What it repeats is ignored.
    void add(SampleBlock block);
    void dropBefore(std::int64_t number);

    /// The number after the last one added.
    std::int64_t end() const { return end_; }
    /// Missing if it is not held.
    double at(std::int64_t number) const;
    /// The curve through the samples, at a number that need not be whole. It never bridges a gap.
    double between(double number) const;

private:
    std::deque<SampleBlock> blocks_;
    std::int64_t end_ = 0;
};

} // namespace pulseward
