#pragma once

#include "algorithms/pressure/physique.h"

#include <functional>

class QWidget;

namespace pulseward {

// The cuff's pressures and the alarm limits are an adult's.
constexpr int kYoungestYears = 18;
constexpr int kOldestYears = 120;

/// Age, sex, height and weight on a keypad. An age that follows from a birth date cannot be typed over.
QWidget* newPhysiqueForm(const Physique& known, bool ageIsFixed, std::function<void(const Physique&)> applied,
                         const std::function<void()>& cancelled);

} // namespace pulseward
