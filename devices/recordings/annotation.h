#pragma once

#include "algorithms/signal/units.h"

#include <QString>

namespace pulseward {

/// A label that a recording carries. A WFDB label reads as its symbol and then any note: "V", "+ (AFIB".
struct Annotation {
    Instant time;
    Duration duration{};
    QString text;
};

} // namespace pulseward
