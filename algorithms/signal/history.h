#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <vector>

namespace pulseward {

/// The latest values of a stream, addressed by their number in that stream. It allocates only when made.
template <typename T>
class History {
public:
    /// Keeps at least `capacity` values.
    explicit History(std::size_t capacity) : values_(std::bit_ceil(capacity)), mask_(values_.size() - 1) {}

    void push(const T& value) { values_[static_cast<std::size_t>(end_++) & mask_] = value; }

    /// The number of the oldest value still held.
    std::int64_t oldest() const { return std::max<std::int64_t>(0, end_ - std::ssize(values_)); }
    /// How many values were ever pushed.
    std::int64_t count() const { return end_; }

    /// Meaningful from oldest() to count() - 1; any other number is safe, and gives some other value.
    const T& operator[](std::int64_t number) const {
        return values_[static_cast<std::size_t>(number) & mask_];
    }

private:
    std::vector<T> values_;
    std::size_t mask_;
    std::int64_t end_ = 0;
};

} // namespace pulseward
