#pragma once

#include "models/storage/stay.h"

#include <QCoreApplication>

namespace pulseward {

/// What the desk says about a stay as a whole, and about moments in it.
class StayWords {
    Q_DECLARE_TR_FUNCTIONS(StayWords)

public:
    explicit StayWords(const StayInfo& stay) : stay_(stay) {}

    /// The patient's name or id, or else what was played.
    QString title() const;
    /// Empty for a live patient.
    QString origin() const;
    /// Such as "3 Mar 2026 14:05", or that it is not known.
    QString began() const;
    /// The patient's details, the dates and the length.
    QString summary() const;
    /// The time of day, with the day if the stay has several, and the offset from UTC if that changes. If the
    /// time of day is not known, the time since the start.
    QString moment(Instant time) const;

    static QString dateAndTime(const QDateTime& time);

private:
    const StayInfo& stay_;
};

} // namespace pulseward
