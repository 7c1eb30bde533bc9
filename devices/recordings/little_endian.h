#pragma once

#include <QByteArray>

#include <cstdint>

namespace pulseward {

/// The low `bits` bits of `value`, as a two's-complement number.
constexpr std::int32_t signExtended(std::uint32_t value, int bits) {
    return static_cast<std::int32_t>(value << (32 - bits)) >> (32 - bits);
}

constexpr std::uint32_t readUnsigned(const char* bytes, int count) {
    std::uint32_t value = 0;
    for (int i = 0; i < count; ++i) {
        value |= std::uint32_t{static_cast<unsigned char>(bytes[i])} << (8 * i);
    }
    return value;
}

constexpr std::int32_t readSigned(const char* bytes, int count) {
    return signExtended(readUnsigned(bytes, count), 8 * count);
}

inline void appendInteger(QByteArray& bytes, std::int32_t value, int count) {
    for (int i = 0; i < count; ++i) {
        bytes.append(static_cast<char>(value >> (8 * i)));
    }
}

} // namespace pulseward
