#pragma once

#include "devices/sensor_address.h"

#include <QImage>

namespace pulseward {

enum class Symbology { Qr, DataMatrix, Code128 };

/// A barcode with a few lines that people read.
struct PrintedLabel {
    QString code;
    Symbology symbology = Symbology::Qr;
    QString title{};
    QString detail{};
};

PrintedLabel sensorLabel(const SensorAddress& address);
PrintedLabel wristbandLabel(const QString& patientId, const QString& name);
/// `code` is what the badge scans as.
PrintedLabel badgeLabel(const QString& code, const QString& name);
/// A code for a new badge that cannot be guessed, and scans as a BadgeScan.
QString newBadgeCode();

/// The label as a .png holds it. It needs a QGuiApplication. Throws std::invalid_argument if the symbology
/// cannot hold the code.
QImage labelImage(const PrintedLabel& label);
bool isLabelFile(const QString& path);
/// Writes a .png, .svg or .pdf. It needs a QGuiApplication. Throws FileError.
void writeLabel(const PrintedLabel& label, const QString& path);

} // namespace pulseward
