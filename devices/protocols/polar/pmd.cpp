#include "devices/protocols/polar/pmd.h"

#include "devices/protocols/field_reader.h"

#include <array>

namespace pulseward {

QByteArray encodePmdCommand(PmdOperation operation, PmdStream stream, const PmdSettings& settings) {
    QByteArray bytes;
    appendInteger(bytes, static_cast<int>(operation), 1);
    appendInteger(bytes, static_cast<int>(stream), 1);
    for (const auto& [setting, values] : settings) {
        appendInteger(bytes, static_cast<int>(setting), 1);
        appendInteger(bytes, static_cast<int>(values.size()), 1);
        for (const int value : values) {
            appendInteger(bytes, value, 2);
        }
    }
    return bytes;
}

std::optional<PmdReply> decodePmdReply(QByteArrayView packet) {
    constexpr int kReply = 0xf0;
    FieldReader fields(packet);
    const int kind = fields.takeByte();
    PmdReply reply{static_cast<PmdOperation>(fields.takeByte()), static_cast<PmdStream>(fields.takeByte()),
                   fields.takeByte()};
    if (kind != kReply || fields.ranOut()) {
        return std::nullopt;
    }
    // A refusal may end here.
    reply.moreFollows = fields.takeByte() != 0;
    reply.parameters = packet.last(fields.left()).toByteArray();
    return reply;
}

PmdSettings decodePmdSettings(QByteArrayView parameters) {
    // Of one value, by the setting's number. The later ones are of no use to us.
    constexpr std::array kSizes{2, 2, 2, 4, 1, 4};
    PmdSettings settings;
    for (FieldReader fields(parameters); fields.left() > 0;) {
        const std::size_t number = fields.takeUnsigned(1);
        if (number >= kSizes.size()) {
            break;
        }
        std::vector<int> values(fields.takeUnsigned(1));
        for (int& value : values) {
            value = static_cast<int>(fields.takeUnsigned(kSizes.at(number)));
        }
        if (!fields.ranOut()) {
            settings[static_cast<PmdSetting>(number)] = std::move(values);
        }
    }
    return settings;
}

bool isPmdStopNotice(QByteArrayView packet) {
    return packet.size() > 1 && packet.front() == 1;
}

std::optional<PmdFrame> decodePmdFrame(QByteArrayView packet) {
    FieldReader fields(packet);
    PmdFrame frame{static_cast<PmdStream>(fields.takeByte() & 0x3f), fields.takeUnsigned(4)};
    frame.nanoseconds |= std::uint64_t{fields.takeUnsigned(4)} << 32;
    // Its top bit marks compression.
    const int format = fields.takeByte();
    const bool ecg = frame.stream == PmdStream::Ecg && format == 0;
    if (!ecg && (frame.stream != PmdStream::Acceleration || format > 2)) {
        return std::nullopt;
    }
    const int size = ecg ? 3 : format + 1;
    if (fields.left() == 0 || fields.left() % (ecg ? size : 3 * size) != 0) {
        return std::nullopt;
    }
    while (fields.left() > 0) {
        frame.values.push_back(fields.takeSigned(size));
    }
    return frame;
}

} // namespace pulseward
