#pragma once

class QWidget;

namespace pulseward {

/// Gives the ordinary Qt widgets in `window`, and its dialogs, the dark look. It also sets the application's
/// palette and font. A push button that is the default, or has the property "primary", is white.
void applyDeskStyle(QWidget& window);

} // namespace pulseward
