#include "devices/protocols/native/fields.h"

#include <bit>

namespace pulseward::native {

MessageWriter& MessageWriter::integer(std::uint64_t value, int size) {
    for (int i = 0; i < size; ++i) {
        bytes_.append(static_cast<char>(value >> (8 * i)));
    }
    return *this;
}

MessageWriter& MessageWriter::varint(std::uint64_t value) {
    for (; value >= 0x80; value >>= 7) {
        integer(value | 0x80, 1);
    }
    return integer(value, 1);
}

MessageWriter& MessageWriter::real(double value) {
    return integer(std::bit_cast<std::uint64_t>(value), 8);
}

MessageWriter& MessageWriter::text(const QString& value) {
    const QByteArray utf8 = value.toUtf8().left(255);
    return integer(static_cast<std::uint64_t>(utf8.size()), 1).raw(utf8);
}

MessageWriter& MessageWriter::raw(const QByteArray& value) {
    bytes_.append(value);
    return *this;
}

std::uint64_t MessageReader::integer(int size) {
    ok_ = ok_ && size <= left();
    std::uint64_t value = 0;
    for (int i = 0; ok_ && i < size; ++i) {
        value |= std::uint64_t{static_cast<unsigned char>(bytes_.at(at_++))} << (8 * i);
    }
    return value;
}

std::int64_t MessageReader::varint() {
    constexpr int kMostBytes = 7;
    std::int64_t value = 0;
    for (int i = 0; i < kMostBytes; ++i) {
        const std::uint8_t byte = u8();
        value |= std::int64_t{byte & 0x7f} << (7 * i);
        if (byte < 0x80) {
            return value;
        }
    }
    ok_ = false;
    return 0;
}

double MessageReader::real() {
    return std::bit_cast<double>(integer(8));
}

QString MessageReader::text() {
    return QString::fromUtf8(raw(u8()));
}

QByteArray MessageReader::raw(qsizetype size) {
    ok_ = ok_ && size <= left();
    if (!ok_) {
        return {};
    }
    at_ += size;
    return bytes_.mid(at_ - size, size);
}

} // namespace pulseward::native
