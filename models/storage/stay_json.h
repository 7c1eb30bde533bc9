#pragma once

#include <QByteArray>
#include <QString>

namespace pulseward {

/// The JSON in which a stay holds a Patient, Channel, Limits, Alarm (without its id and end), EngineRun,
/// AlarmSetup, LogEntry, Note, Annotation, CuffReading or CuffCycle.
template <typename Value>
QString toBody(const Value& value);

/// Throws DamagedRow.
template <typename Value>
Value fromBody(const QByteArray& body);

} // namespace pulseward
