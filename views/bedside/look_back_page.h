#pragma once

#include <functional>

class QWidget;

namespace pulseward {

struct Alarm;
class Bed;
class SettingsStore;

/// What the stay holds of an alarm or a hold: its strip, its reason, and the numbers and limits of the time.
QWidget* newLookBackPage(Bed& bed, SettingsStore& settings, const Alarm& alarm,
                         const std::function<void()>& back);

} // namespace pulseward
