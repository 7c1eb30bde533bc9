#include "devices/scanner/barcode_process.h"

#include <QCoreApplication>
#include <QDataStream>
#include <QProcess>

namespace pulseward {

PictureCodes readBarcodesApart(const QImage& picture) {
    constexpr int kHungAfterMs = 30'000;
    const QImage plain = picture.convertToFormat(QImage::Format_ARGB32);
    QProcess scanner;
    scanner.start(QCoreApplication::applicationDirPath() + "/pulseward-scanner", {});
    if (!scanner.waitForStarted()) {
        return {.problem = QCoreApplication::translate("BarcodeProcess", "%1 cannot be started: %2")
                               .arg(scanner.program(), scanner.errorString())};
    }
    QDataStream stream(&scanner);
    stream << plain.size()
           << QByteArray::fromRawData(reinterpret_cast<const char*>(plain.constBits()), plain.sizeInBytes());
    scanner.closeWriteChannel();
    if (!scanner.waitForFinished(kHungAfterMs) || scanner.exitStatus() != QProcess::NormalExit ||
        scanner.exitCode() != 0) {
        scanner.kill();
        scanner.waitForFinished();
        return {.problem = QCoreApplication::translate("BarcodeProcess",
                                                       "That picture could not be read. Try another.")};
    }
    PictureCodes codes;
    stream >> codes.texts;
    return codes;
}

} // namespace pulseward
