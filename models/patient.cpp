#include "models/patient.h"

namespace pulseward {

Physique physiqueOn(const Patient& patient, QDate day) {
    Physique physique = patient.physique;
    const QDate& born = patient.birthDate;
    if (born.isValid() && born <= day) {
        const bool hasHadBirthday = std::pair(day.month(), day.day()) >= std::pair(born.month(), born.day());
        physique.ageYears = day.year() - born.year() - (hasHadBirthday ? 0 : 1);
    }
    return physique;
}

} // namespace pulseward
