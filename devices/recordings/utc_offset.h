#pragma once

#include <QDateTime>

namespace pulseward {

// EDF and WFDB state a start by the clock on the wall. Where its offset from UTC is known, Pulseward adds
// that where the format allows any text.

/// Such as "UTC+01:00". Empty if the time is invalid, or local to an unknown place.
QString utcOffsetText(const QDateTime& time);

/// At the offset that utcOffsetText() wrote at the end of `text`; or else a local time.
QDateTime withUtcOffset(QDate date, QTime time, const QString& text);

} // namespace pulseward
