#pragma once

#include <QWidget>

#include <functional>

namespace pulseward {

class Scanners;

/// Asks for one barcode: from a scanner or the camera, from an image file, or typed. While it is visible,
/// `scanned` gets the text of each code, for interpretScan(). It may delete the panel with deleteLater().
QWidget* newScanPanel(Scanners& scanners, const QString& prompt, std::function<void(const QString&)> scanned);

} // namespace pulseward
