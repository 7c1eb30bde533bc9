#pragma once

// The ISO/IEEE 11073 (MDC) codes of what we report, encoded as HL7 fields.

#include "algorithms/alarms/alarm.h"

#include <QByteArray>

namespace pulseward {

struct MdcMetric {
    QByteArray code;
    QByteArray unit;
    /// Where it is in the monitor, for OBX-4: system, device, channel and metric.
    QByteArray place;
    int decimals = 0;
};

MdcMetric mdcMetricOf(Vital vital);
/// `part` is Sys, Dia or Map.
MdcMetric mdcCuffMetricOf(Vital part);
/// The monitor as a whole. It has no unit.
MdcMetric mdcMonitor();

/// The standard event, with our own name for the alarm as the alternate code; or our own alone.
QByteArray mdcEventOf(AlarmKind kind);
/// The vital sign that the alarm is about, if there is one.
std::optional<Vital> vitalBehind(const Alarm& alarm);

/// A code that no standard gives.
QByteArray localHl7Code(std::string_view code, const QString& text);

} // namespace pulseward
