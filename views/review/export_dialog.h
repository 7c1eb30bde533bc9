#pragma once

#include <QString>

class QWidget;

namespace pulseward {

class Review;

/// Opens a dialog over `parent` that exports the stay, or a part of it, in the background. It deletes itself.
/// `recording` is the file that the stay was analysed from, if any, which an export must not replace.
void showExportDialog(QWidget* parent, Review& review, const QString& recording = {});

} // namespace pulseward
