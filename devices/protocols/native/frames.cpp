#include "devices/protocols/native/frames.h"

#include "devices/protocols/native/fields.h"

#include <sodium.h>
#include <utility>

namespace pulseward::native {
namespace {

constexpr qsizetype kHeaderSize = 5;
constexpr qsizetype kCheckSize = crypto_shorthash_siphash24_BYTES;
constexpr qsizetype kLargestStuffed = 4096;
/// In consistent overhead byte stuffing, the code of a group that no zero follows.
constexpr int kFullGroup = 0xff;

QByteArray checkOf(const QByteArray& bytes, const CheckKey& key) {
    QByteArray check(kCheckSize, 0);
    crypto_shorthash_siphash24(reinterpret_cast<unsigned char*>(check.data()),
                               reinterpret_cast<const unsigned char*>(bytes.constData()),
                               static_cast<std::size_t>(bytes.size()), key.data());
    return check;
}

QByteArray stuff(const QByteArray& plain) {
    QByteArray stuffed(1, 1);
    qsizetype codeAt = 0;
    for (const char byte : plain) {
        if (byte != 0) {
            stuffed.append(byte);
            stuffed[codeAt] = static_cast<char>(stuffed.size() - codeAt);
        }
        if (byte == 0 || stuffed.size() - codeAt == kFullGroup) {
            codeAt = stuffed.size();
            stuffed.append(char{1});
        }
    }
    return stuffed;
}

/// Empty if it is damaged.
QByteArray unstuff(const QByteArray& stuffed) {
    QByteArray plain;
    for (qsizetype at = 0; at < stuffed.size();) {
        const int code = static_cast<unsigned char>(stuffed[at]);
        if (code == 0 || at + code > stuffed.size()) {
            return {};
        }
        plain.append(stuffed.constData() + at + 1, code - 1);
        at += code;
        if (code != kFullGroup && at < stuffed.size()) {
            plain.append('\0');
        }
    }
    return plain;
}

} // namespace

QByteArray sealFrame(const NativeFrame& frame, const CheckKey& key) {
    MessageWriter plain;
    plain.integer(static_cast<std::uint8_t>(frame.type), 1).integer(frame.counter, 4).raw(frame.body);
    return stuff(plain.bytes() + checkOf(plain.bytes(), key)).prepend('\0').append('\0');
}

std::optional<NativeFrame> openFrame(const QByteArray& stuffed, const CheckKey& key) {
    const QByteArray plain = unstuff(stuffed);
    if (plain.size() < kHeaderSize + kCheckSize) {
        return std::nullopt;
    }
    const QByteArray checked = plain.chopped(kCheckSize);
    if (sodium_memcmp(checkOf(checked, key).constData(), plain.constData() + checked.size(), kCheckSize) !=
        0) {
        return std::nullopt;
    }
    MessageReader reader(checked);
    return NativeFrame{static_cast<MessageType>(reader.u8()), reader.u32(), reader.rest()};
}

std::optional<QByteArray> FrameCutter::take(char byte) {
    if (byte != 0) {
        // What is cut short here fails its check.
        if (partial_.size() < kLargestStuffed) {
            partial_.append(byte);
        }
        return std::nullopt;
    }
    if (partial_.isEmpty()) {
        return std::nullopt;
    }
    return std::exchange(partial_, {});
}

} // namespace pulseward::native
