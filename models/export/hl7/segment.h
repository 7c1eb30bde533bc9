#pragma once

// HL7 version 2's encoding, with the usual separators and in UTF-8. Nothing here depends on the locale.

#include <QByteArray>
#include <QDateTime>

#include <initializer_list>
#include <utility>

namespace pulseward {

/// Escapes the separators and every control character, so that any text stays within one component.
QByteArray hl7Text(const QString& text);

/// With its offset from UTC. Empty if it is invalid.
QByteArray hl7Time(const QDateTime& time);

/// `fields` are encoded already, each with its number, in rising order. The rest stay empty.
QByteArray hl7Segment(const QByteArray& name, std::initializer_list<std::pair<int, QByteArray>> fields);

} // namespace pulseward
