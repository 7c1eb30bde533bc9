#pragma once

#include "views/review/timeline/context.h"

namespace pulseward {

/// Draws the posture in the upper part of the row, and below it the activity as a bar that grows with it.
void drawPostureRibbon(QPainter& painter, const TimeScale& scale, const QRect& row,
                       const std::vector<PostureSpell>& spells);

/// Such as "On back" and "Resting". None where neither is known.
QStringList postureWordsAt(const std::vector<PostureSpell>& spells, Instant time);

} // namespace pulseward
