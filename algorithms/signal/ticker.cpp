#include "algorithms/signal/ticker.h"

#include <algorithm>

namespace pulseward {
namespace {

/// No sensor reads this high. Larger values are taken as missing, so that no filter can overflow.
constexpr double kLargestSample = 1e12;

} // namespace

Ticker::Ticker(const Channels& channels) : slices_(channels.size()) {
    for (const Channel& channel : channels) {
        queues_.push_back({channel.rateHz, toEngineUnit(channel), {}});
    }
}

void Ticker::push(const SampleBlock& block) {
    Queue& queue = queues_.at(block.channel);
    queue.values.erase(queue.values.begin(), queue.values.begin() + (queue.taken - queue.first));
    queue.first = queue.taken;

    const auto repeated = std::clamp<std::int64_t>(queue.end() - block.first, 0, std::ssize(block.values));
    const std::int64_t end = block.first + std::ssize(block.values);
    if (end <= queue.end()) {
        return;
    }
    queue.values.resize(static_cast<std::size_t>(end - queue.first), kMissing);
    std::transform(block.values.begin() + repeated, block.values.end(),
                   queue.values.begin() + (block.first + repeated - queue.first),
                   [convert = queue.convert](double value) {
                       return std::abs(value) < kLargestSample ? convert(value) : kMissing;
                   });
}

std::optional<Tick> Ticker::next() {
    const Instant end = atSecond(static_cast<double>(ticks_ + 1) / kTicksPerSecond);
    if (queues_.empty() && end > reached_) {
        return std::nullopt;
    }
    for (; readyQueues_ < queues_.size(); ++readyQueues_) {
        Queue& queue = queues_[readyQueues_];
        queue.needed = samplesBefore(end, queue.rateHz);
        if (queue.needed > queue.end()) {
            return std::nullopt;
        }
    }
    for (std::size_t i = 0; i < queues_.size(); ++i) {
        Queue& queue = queues_[i];
        slices_[i] = {queue.taken, std::span(queue.values)
                                       .subspan(static_cast<std::size_t>(queue.taken - queue.first),
                                                static_cast<std::size_t>(queue.needed - queue.taken))};
        queue.taken = queue.needed;
    }
    readyQueues_ = 0;
    ++ticks_;
    return Tick{end, slices_};
}

} // namespace pulseward
