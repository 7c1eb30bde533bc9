// pulseward-scanner: reads one picture from standard input and writes its codes. See barcode_process.h.

#include "devices/scanner/barcode.h"

#include <QDataStream>
#include <QFile>

int main() {
    QFile input;
    QFile output;
    if (!input.open(stdin, QIODevice::ReadOnly) || !output.open(stdout, QIODevice::WriteOnly)) {
        return 1;
    }
    QSize size;
    QByteArray pixels;
    QDataStream request(input.readAll());
    request >> size >> pixels;
    QImage picture(size, QImage::Format_ARGB32);
    if (picture.isNull() || picture.sizeInBytes() != pixels.size()) {
        return 1;
    }
    std::copy(pixels.cbegin(), pixels.cend(), picture.bits());
    QDataStream answer(&output);
    answer << pulseward::readBarcodes(picture);
    return 0;
}
