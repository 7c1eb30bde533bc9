#include "devices/recordings/utc_offset.h"

#include <QRegularExpression>

#include <cstdlib>

namespace pulseward {

QString utcOffsetText(const QDateTime& time) {
    if (!time.isValid() || time.timeSpec() == Qt::LocalTime) {
        return {};
    }
    const int minutes = std::abs(time.offsetFromUtc()) / 60;
    return QString::asprintf("UTC%c%02d:%02d", time.offsetFromUtc() < 0 ? '-' : '+', minutes / 60,
                             minutes % 60);
}

QDateTime withUtcOffset(QDate date, QTime time, const QString& text) {
    static const QRegularExpression kOffset(R"( UTC([+-])([01]\d):([0-5]\d)$)");
    const auto match = kOffset.match(text);
    if (!match.hasMatch()) {
        return {date, time};
    }
    const int offsetS = 3600 * match.captured(2).toInt() + 60 * match.captured(3).toInt();
    return {date, time, Qt::OffsetFromUTC, match.captured(1) == "-" ? -offsetS : offsetS};
}

} // namespace pulseward
