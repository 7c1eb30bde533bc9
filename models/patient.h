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

} // namespace pulseward
