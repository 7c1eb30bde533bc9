#pragma once

#include "algorithms/pressure/physique.h"

#include <QDateTime>

namespace pulseward {

/// Who is in the bed. All but the id may be empty.
struct Patient {
    /// As the wristband holds it.
    QString id;
    QString name{};
    QDate birthDate{};
    Physique physique{};
    /// The supervising clinician.
    QString clinician{};
    QDateTime admitted{};

    bool operator==(const Patient&) const = default;
};

/// The patient's physique on that day: a birth date overrides an age that was entered.
Physique physiqueOn(const Patient& patient, QDate day);

} // namespace pulseward
