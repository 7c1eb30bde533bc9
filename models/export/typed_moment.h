#pragma once

#include "models/storage/stay.h"

#include <stdexcept>

namespace pulseward {

/// What was typed names no moment, or two. what() says which, for the user.
class BadMoment : public std::runtime_error {
public:
    explicit BadMoment(const QString& message) : std::runtime_error(message.toStdString()) {}
};

/// Whether the text begins with a date, so that momentIn() needs the record's clock.
bool isDatedMoment(const QString& text);

/// Reads seconds or h:mm:ss from the start, or an ISO date and time. One without an offset is by the record's
/// own clock. A time that the clock skipped, or one before the start, gives the next moment that there is.
/// Throws BadMoment.
Instant momentIn(const QString& text, const StayClock& clock, Duration length);

/// As h:mm:ss from the start.
QString elapsedText(Instant time);

} // namespace pulseward
