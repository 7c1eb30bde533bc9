#pragma once

#include <algorithm>
#include <array>

namespace pulseward {

/// The last eight values of something measured once a beat, for medians that one odd beat cannot move.
class RecentValues {
public:
    void push(float value) {
        values_[pushed_++ % values_.size()] = value;
        count_ = std::min(pushed_, values_.size());
        std::partial_sort_copy(values_.begin(), values_.begin() + count_, sorted_.begin(), sorted_.end());
    }

    /// The lower of the two middle values.
    float lowMedian() const { return sorted_[(count_ - 1) / 2]; }
    float median() const { return 0.5F * (lowMedian() + sorted_[count_ / 2]); }

private:
    std::array<float, 8> values_{};
    std::array<float, 8> sorted_{};
    std::size_t pushed_ = 0;
    std::size_t count_ = 1;
};

} // namespace pulseward
