// The part of Bed that takes what people do, and logs it.

#include "models/bed.h"

namespace pulseward {

QString Bed::stayPath() const {
    return {};
}

void Bed::addNote(const QString& /*text*/) {}

} // namespace pulseward
