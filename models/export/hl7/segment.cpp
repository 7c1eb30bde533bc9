#include "models/export/hl7/segment.h"

#include <cstdlib>

namespace pulseward {
namespace {

QByteArray digits(int number, int width) {
    return QByteArray::number(number).rightJustified(width, '0');
}

} // namespace

QByteArray hl7Text(const QString& text) {
    const QByteArray separators = "|^~\\&";
    const QByteArray letters = "FSRET";
    QByteArray escaped;
    for (const char byte : text.toUtf8()) {
        if (const qsizetype place = separators.indexOf(byte); place >= 0) {
            escaped += '\\' + letters.mid(place, 1) + '\\';
        } else if (static_cast<unsigned char>(byte) < ' ' || byte == '\x7f') {
            escaped += "\\X" + QByteArray(1, byte).toHex().toUpper() + '\\';
        } else {
            escaped += byte;
        }
    }
    // Two quotes alone would tell the receiver to delete what it holds.
    return escaped == R"("")" ? QByteArray(R"(\X22\\X22\)") : escaped;
}

QByteArray hl7Time(const QDateTime& time) {
    if (!time.isValid()) {
        return {};
    }
    const QDate day = time.date();
    const QTime clock = time.time();
    const int offsetMinutes = std::abs(time.offsetFromUtc()) / 60;
    return digits(day.year(), 4) + digits(day.month(), 2) + digits(day.day(), 2) + digits(clock.hour(), 2) +
           digits(clock.minute(), 2) + digits(clock.second(), 2) + (time.offsetFromUtc() < 0 ? '-' : '+') +
           digits(offsetMinutes / 60, 2) + digits(offsetMinutes % 60, 2);
}

QByteArray hl7Segment(const QByteArray& name, std::initializer_list<std::pair<int, QByteArray>> fields) {
    QByteArray segment = name;
    // MSH-1 is the separator itself.
    int reached = name == "MSH" ? 1 : 0;
    for (const auto& [number, value] : fields) {
        if (!value.isEmpty()) {
            segment += QByteArray(number - reached, '|') + value;
            reached = number;
        }
    }
    return segment + '\r';
}

} // namespace pulseward
