#pragma once

#include <QString>

#include <functional>

class QWidget;

namespace pulseward {

class Station;

/// One row of controls for the voice line to a bed: open it, hold to talk, hang up. It says how the line
/// stands, and wants 400 px or more. The line closes when the row is hidden or destroyed. `who` gives the
/// name that the bed shows and logs. The station must outlive the row.
QWidget* newTalkButton(Station& station, const QString& bed, std::function<QString()> who);

} // namespace pulseward
