#pragma once

class QWidget;

namespace pulseward {

class Review;
struct Settings;

/// A side panel that runs the stay again with other limits, delays and options, and lists the alarms that
/// would differ. `review` must outlive it.
QWidget* newWhatIfPanel(Review& review, const Settings& settings);

} // namespace pulseward
