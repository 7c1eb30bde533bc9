#pragma once

#include "algorithms/signal/statistics.h"

#include <algorithm>
#include <array>

namespace pulseward {

/// The last N values of a series, for their median.
template <std::size_t N>
class Recent {
public:
    void add(double value) { values_[count_++ % N] = value; }
    void clear() { count_ = 0; }
    std::size_t size() const { return std::min(count_, N); }
    bool empty() const { return count_ == 0; }

    /// Missing while empty.
    double median() const {
        std::array<double, N> copy = values_;
        return pulseward::median(std::span(copy).first(size()));
    }

    /// The lower of the two middle values. Missing while empty.
    double lowMedian() const {
        std::array<double, N> copy = values_;
        const std::size_t rank = empty() ? 0 : (size() - 1) / 2;
        return quantile(std::span(copy).first(size()),
                        rank == 0 ? 0.0 : static_cast<double>(rank) / static_cast<double>(size() - 1));
    }

private:
    std::array<double, N> values_{};
    std::size_t count_ = 0;
};

} // namespace pulseward
