#pragma once

#include <QByteArray>
#include <QString>

#include <cstdint>

namespace pulseward::native {

/// Builds a message from the field types of docs/protocol.md.
class MessageWriter {
public:
    MessageWriter& integer(std::uint64_t value, int size);
    MessageWriter& varint(std::uint64_t value);
    MessageWriter& real(double value);
    /// Cut to the 255 bytes that fit.
    MessageWriter& text(const QString& value);
    MessageWriter& raw(const QByteArray& value);

    const QByteArray& bytes() const { return bytes_; }

private:
    QByteArray bytes_;
};

/// Takes a message apart. Past its end, fields are zero or empty and ok() is false.
class MessageReader {
public:
    explicit MessageReader(QByteArray bytes) : bytes_(std::move(bytes)) {}

    std::uint64_t integer(int size);
    std::uint8_t u8() { return static_cast<std::uint8_t>(integer(1)); }
    std::uint16_t u16() { return static_cast<std::uint16_t>(integer(2)); }
    std::uint32_t u32() { return static_cast<std::uint32_t>(integer(4)); }
    /// Below 2^49, so that a frame full of them cannot overflow a sum.
    std::int64_t varint();
    double real();
    QString text();
    QByteArray raw(qsizetype size);
    QByteArray rest() { return raw(left()); }

    qsizetype left() const { return bytes_.size() - at_; }
    bool ok() const { return ok_; }

private:
    QByteArray bytes_;
    qsizetype at_ = 0;
    bool ok_ = true;
};

} // namespace pulseward::native
