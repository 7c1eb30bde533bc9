#include "devices/scanner/barcode.h"

#include "devices/file_error.h"
#include "devices/scanner/gs1.h"
#include "devices/scanner/picture.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QImageReader>
#include <ZXing/ReadBarcode.h>

namespace pulseward {
namespace {

struct BarcodeWords {
    Q_DECLARE_TR_FUNCTIONS(Barcode)
};

/// Pixels along the longer side. Larger pictures are reduced to this before the slow attempts.
constexpr int kWorkingSide = 1280;
/// Up to this side a picture is doubled as it is turned, or its thinnest bars would smear.
constexpr int kSmallSide = 700;
/// The code's own edges may be outnumbered by those of a table and a sleeve.
constexpr std::size_t kAnglesTried = 3;

QStringList decode(const QImage& grey) {
    using ZXing::BarcodeFormat;
    const auto hints = ZXing::DecodeHints().setFormats(BarcodeFormat::QRCode | BarcodeFormat::DataMatrix |
                                                       BarcodeFormat::Code128);
    const ZXing::ImageView view(grey.constBits(), grey.width(), grey.height(), ZXing::ImageFormat::Lum,
                                static_cast<int>(grey.bytesPerLine()));
    QStringList texts;
    for (const ZXing::Result& result : ZXing::ReadBarcodes(view, hints)) {
        const QString text = QString::fromStdString(result.text());
        // The last separator tells interpretScan() that none was lost.
        const bool isGs1 = result.contentType() == ZXing::ContentType::GS1;
        texts.append(isGs1 ? QString::fromStdString(result.symbologyIdentifier()) + text + kGs1Separator
                           : text);
    }
    texts.removeDuplicates();
    return texts;
}

} // namespace

QStringList readBarcodes(const QImage& image) {
    if (image.isNull()) {
        return {};
    }
    QImage grey = toGrey(image);
    if (QStringList texts = decode(grey); !texts.isEmpty()) {
        return texts;
    }
    const int side = std::max(grey.width(), grey.height());
    if (side > kWorkingSide) {
        grey = toGrey(grey.scaled(kWorkingSide, kWorkingSide, Qt::KeepAspectRatio, Qt::SmoothTransformation));
    }
    const std::vector<double> angles = edgeAngles(evenlyLit(grey, 2), kAnglesTried);
    for (const double angle : angles) {
        for (const int sharpenRadius : {0, 2, 4}) {
            const QImage upright =
                straightened(evenlyLit(grey, sharpenRadius), angle, side <= kSmallSide ? 2 : 1);
            if (QStringList texts = decode(upright); !texts.isEmpty()) {
                return texts;
            }
        }
    }
    return {};
}

QStringList readBarcodes(const QString& path) {
    if (!QFileInfo(path).isFile()) {
        throw FileError(path, BarcodeWords::tr("there is no such file"));
    }
    QImageReader reader(path);
    reader.setDecideFormatFromContent(true);
    const QImage image = reader.read();
    if (image.isNull()) {
        throw FileError(path, BarcodeWords::tr("cannot be read as a picture: %1").arg(reader.errorString()));
    }
    QStringList texts = readBarcodes(image);
    if (texts.isEmpty()) {
        throw FileError(path, BarcodeWords::tr("shows no readable QR, Data Matrix or Code 128 code"));
    }
    return texts;
}

} // namespace pulseward
