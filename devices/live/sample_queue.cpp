#include "devices/live/sample_queue.h"

#include <algorithm>

namespace pulseward {
namespace {

std::int64_t endOf(const SampleBlock& block) {
    return block.first + std::ssize(block.values);
}

} // namespace

void SampleQueue::add(SampleBlock block) {
    if (endOf(block) > end_) {
        end_ = endOf(block);
        blocks_.push_back(std::move(block));
    }
}

void SampleQueue::dropBefore(std::int64_t number) {
    while (!blocks_.empty() && endOf(blocks_.front()) <= number) {
        blocks_.pop_front();
    }
}

double SampleQueue::at(std::int64_t number) const {
    const auto block = std::ranges::upper_bound(blocks_, number, {}, endOf);
    return block == blocks_.end() || number < block->first
               ? kMissing
               : block->values[static_cast<std::size_t>(number - block->first)];
}

double SampleQueue::between(double number) const {
    const auto whole = static_cast<std::int64_t>(std::floor(number));
    const double x = number - std::floor(number);
    const double before = at(whole - 1);
    const double from = at(whole);
    const double to = at(whole + 1);
    const double after = at(whole + 2);
    const double straight = from + x * (to - from);
    if (isMissing(before) || isMissing(after)) {
        return straight;
    }
    // A cubic, since straight lines would make a QRS swell and shrink as the two clocks slide past each
    // other.
    const double bend = (2.0 - x) * (before - 2.0 * from + to) + (1.0 + x) * (from - 2.0 * to + after);
    return straight - x * (1.0 - x) * bend / 6.0;
}

} // namespace pulseward
