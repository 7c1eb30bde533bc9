#include "models/ward/voice/voice_packet.h"

#include <QDataStream>
#include <QIODevice>

#include <algorithm>

namespace pulseward {
namespace {

constexpr quint8 kVersion = 1;
constexpr quint8 kSpeaking = 1;
constexpr quint8 kRinging = 2;
/// In UTF-16 units, each of which is at most 3 bytes: the length fits in one byte.
constexpr qsizetype kLongestText = 85;
constexpr qsizetype kLongestPacketBytes = 1024;

enum Kind : quint8 { Status, Challenge, Frame, Farewell };

void writeText(QDataStream& out, const QString& text) {
    QString kept = text.left(kLongestText);
    if (!kept.isEmpty() && kept.back().isHighSurrogate()) {
        kept.chop(1);
    }
    std::ranges::replace_if(
        kept,
        [](QChar character) {
            return character.category() == QChar::Other_Control || character == QChar::ByteOrderMark;
        },
        QChar(' '));
    const QByteArray bytes = kept.toUtf8();
    out << static_cast<quint8>(bytes.size());
    out.writeRawData(bytes.constData(), static_cast<int>(bytes.size()));
}

template <typename Number>
Number readNumber(QDataStream& in) {
    Number number = 0;
    in >> number;
    return number;
}

QString readText(QDataStream& in) {
    return QString::fromUtf8(in.device()->read(readNumber<quint8>(in)));
}

std::optional<VoicePacket::Body> readBody(quint8 kind, QDataStream& in) {
    switch (kind) {
    case Status: {
        const auto flags = readNumber<quint8>(in);
        return VoiceStatus{readText(in), (flags & kSpeaking) != 0, (flags & kRinging) != 0, readText(in),
                           readText(in)};
    }
    case Challenge:
        return VoiceChallenge{};
    case Frame:
        if (VoiceFrame frame{readNumber<quint32>(in), in.device()->read(kLongestVoiceFrameBytes)};
            !frame.opus.isEmpty()) {
            return frame;
        }
        return std::nullopt;
    case Farewell:
        if (const VoiceEnding ending{readNumber<quint8>(in)}; ending <= VoiceEnding::LinkLost) {
            return VoiceFarewell{ending, readText(in)};
        }
        return std::nullopt;
    default:
        return std::nullopt;
    }
}

} // namespace

QByteArray writeVoicePacket(const VoicePacket& packet) {
    QByteArray bytes;
    QDataStream out(&bytes, QIODevice::WriteOnly);
    out << kVersion << static_cast<quint8>(packet.body.index()) << quint64{packet.call}
        << quint64{packet.stamp} << quint64{packet.echo};
    if (const auto* status = std::get_if<VoiceStatus>(&packet.body)) {
        out << static_cast<quint8>((status->speaking ? kSpeaking : 0) | (status->ringing ? kRinging : 0));
        for (const QString& text : {status->who, status->microphoneProblem, status->speakerProblem}) {
            writeText(out, text);
        }
    } else if (const auto* frame = std::get_if<VoiceFrame>(&packet.body)) {
        out << quint32{frame->number};
        out.writeRawData(frame->opus.constData(), static_cast<int>(frame->opus.size()));
    } else if (const auto* farewell = std::get_if<VoiceFarewell>(&packet.body)) {
        out << static_cast<quint8>(farewell->ending);
        writeText(out, farewell->holder);
    }
    return bytes;
}

std::optional<VoicePacket> readVoicePacket(const QByteArray& bytes) {
    QDataStream in(bytes);
    if (bytes.size() > kLongestPacketBytes || readNumber<quint8>(in) != kVersion) {
        return std::nullopt;
    }
    const auto kind = readNumber<quint8>(in);
    VoicePacket packet{readNumber<quint64>(in), readNumber<quint64>(in), readNumber<quint64>(in)};
    const std::optional<VoicePacket::Body> body = readBody(kind, in);
    if (!body) {
        return std::nullopt;
    }
    packet.body = *body;
    // This refuses what is cut off or overlong, unknown flags, bad UTF-8 and control characters.
    return writeVoicePacket(packet) == bytes ? std::optional(packet) : std::nullopt;
}

} // namespace pulseward
