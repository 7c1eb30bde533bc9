#pragma once

#include <QImage>
#include <QStringList>

namespace pulseward {

/// The text of each QR, Data Matrix and Code 128 code in the picture, ready for interpretScan().
QStringList readBarcodes(const QImage& image);
/// The same for an image file, by readBarcodesApart(). Throws FileError if it cannot be read or shows no
/// code.
QStringList readBarcodes(const QString& path);

} // namespace pulseward
