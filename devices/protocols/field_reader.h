#pragma once

#include "devices/recordings/little_endian.h"

#include <algorithm>

namespace pulseward {

/// Reads little-endian fields of up to four bytes in turn. Past the end it gives 0 and remembers, so a
/// decoder checks once, when it is done.
class FieldReader {
public:
    explicit FieldReader(QByteArrayView bytes) : rest_(bytes) {}

    std::uint32_t takeUnsigned(int size) {
        const std::uint32_t value = size <= left() ? readUnsigned(rest_.data(), size) : 0;
        skip(size);
        return value;
    }
    std::int32_t takeSigned(int size) { return signExtended(takeUnsigned(size), 8 * size); }
    int takeByte() { return static_cast<int>(takeUnsigned(1)); }

    void skip(qsizetype size) {
        ranOut_ = ranOut_ || size > left();
        rest_ = rest_.sliced(std::min(size, left()));
    }

    qsizetype left() const { return rest_.size(); }
    bool ranOut() const { return ranOut_; }

private:
    QByteArrayView rest_;
    bool ranOut_ = false;
};

constexpr bool hasBit(std::uint32_t flags, int bit) {
    return ((flags >> bit) & 1U) != 0;
}

} // namespace pulseward
