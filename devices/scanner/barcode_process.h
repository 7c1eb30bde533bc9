#pragma once

#include <QImage>
#include <QStringList>

namespace pulseward {

struct PictureCodes {
    QStringList texts{};
    /// In plain words; empty if the picture could be looked at.
    QString problem{};
};

/// readBarcodes() in the program pulseward-scanner, which stands beside this one. Debian builds ZXing with
/// its assertions on, and a picture that trips one must not end the monitor. It blocks; any thread may call
/// it.
PictureCodes readBarcodesApart(const QImage& picture);

} // namespace pulseward
