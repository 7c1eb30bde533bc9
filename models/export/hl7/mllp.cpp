#include "models/export/hl7/mllp.h"

#include <QByteArrayList>

#include <algorithm>

namespace pulseward {
namespace {

constexpr char kStartBlock = '\x0b';
constexpr char kEndBlock = '\x1c';
constexpr qsizetype kMostWords = 200;

} // namespace

QByteArray mllpFrame(const QByteArray& message) {
    return kStartBlock + message + kEndBlock + '\r';
}

QList<QByteArray> MllpReader::read(const QByteArray& bytes) {
    QList<QByteArray> messages;
    for (const char byte : bytes) {
        if (byte == kStartBlock) {
            begun_.emplace();
        } else if (!begun_) {
            continue;
        } else if (byte == kEndBlock || begun_->size() == kLongestMessage) {
            messages << (byte == kEndBlock ? *begun_ : QByteArray());
            begun_.reset();
        } else {
            begun_->append(byte);
        }
    }
    return messages;
}

std::optional<Hl7Ack> parseHl7Ack(const QByteArray& message) {
    if (message.size() < 4 || !message.startsWith("MSH")) {
        return std::nullopt;
    }
    Hl7Ack ack;
    QByteArrayList words;
    // Some receivers end their segments with line feeds.
    for (const QByteArray& segment : QByteArray(message).replace('\n', '\r').split('\r')) {
        const QByteArrayList fields = segment.split(message[3]);
        if (fields.first() == "MSA") {
            ack.code = fields.value(1);
            ack.controlId = fields.value(2);
            words << fields.value(3);
        } else if (fields.first() == "ERR") {
            words << fields.mid(1);
        }
    }
    if (!QByteArrayList{"AA", "AE", "AR", "CA", "CE", "CR"}.contains(ack.code)) {
        return std::nullopt;
    }
    ack.words = QString::fromUtf8(words.join(' ')).simplified().left(kMostWords);
    std::ranges::replace_if(
        ack.words, [](QChar letter) { return !letter.isPrint(); }, QChar('?'));
    return ack;
}

} // namespace pulseward
