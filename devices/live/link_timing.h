#pragma once

#include "algorithms/signal/units.h"

namespace pulseward {

/// How patient a link is.
struct LinkTiming {
    using Span = std::chrono::milliseconds;

    /// To find a Bluetooth sensor, and again to connect to it. The radio listens all that time.
    Span reach = 15s;
    /// For BlueZ to answer one request, which may have to bond with the sensor first.
    Span answer = 10s;
    /// From opening to the first data. A chest strap needs several beats.
    Span firstData = 15s;
    /// Between data. The slowest sensors send once a second.
    Span silence = 5s;
    /// The same for a cuff or thermometer, which may stay connected through a whole measurement.
    Span intermittentSilence = 3min;
    /// From the start of one attempt to the start of the next. It doubles with each failure.
    Span shortestBackOff = 250ms;
    Span longestBackOff = 4s;
    /// A cuff or thermometer offers its reading for a few seconds only.
    Span longestIntermittentBackOff = 1s;
    /// Many times what a radio carries, or a USB port is read.
    double mostPacketsPerSecond = 20'000.0;
};

} // namespace pulseward
