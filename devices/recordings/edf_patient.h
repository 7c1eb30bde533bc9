#pragma once

#include "devices/recordings/recording_extras.h"

namespace pulseward {

struct EdfPatient {
    /// The header's id, sex, birth date and name: ASCII words, with X for what is unknown.
    QByteArray field;
    /// Annotations that spell out an id or a name that the field could not hold as it is.
    QStringList exactly{};
};

EdfPatient edfPatient(const RecordedPerson& person);

} // namespace pulseward
