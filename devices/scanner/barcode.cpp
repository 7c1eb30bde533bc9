#include "devices/scanner/barcode.h"

#include "devices/file_error.h"
#include "devices/scanner/barcode_process.h"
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

/// Pixels. No code fits into less.
constexpr int kLeastSide = 20;
/// Pixels along the longer side. Larger pictures are reduced to this before the slow attempts.
constexpr int kWorkingSide = 1280;
/// Up to this side a picture is doubled as it is turned, or its thinnest bars would smear.
constexpr int kSmallSide = 700;
/// The code's own edges may be outnumbered by those of a table and a sleeve.
constexpr std::size_t kAnglesTried = 3;

/// Adds the texts found to `texts`. Returns the column where the last code ends, or 0 if there is none.
int search(const ZXing::ImageView& view, const ZXing::DecodeHints& hints, QStringList& texts) {
    ZXing::Results results;
    try {
        results = ZXing::ReadBarcodes(view, hints);
    } catch (const std::exception&) {
        return 0; // ZXing throws where a shape that it took for a code leads out of the picture.
    }
    int end = 0;
    for (const ZXing::Result& result : results) {
        QString text = QString::fromStdString(result.text());
        if (result.contentType() == ZXing::ContentType::GS1) {
            // The last separator tells interpretScan() that none was lost.
            text = QString::fromStdString(result.symbologyIdentifier()) + text + kGs1Separator;
        }
        texts.append(text);
        end = std::max(result.position().topLeft().x, result.position().topRight().x);
    }
    return end;
}

/// ZXing 1.4 aborts the program if one call finds the same Code 128 twice, so each call may find only one.
void searchBars(const ZXing::ImageView& view, QStringList& texts) {
    constexpr int kBandHeight = 8;
    constexpr int kAgreeingRows = 3; // The symbol's own check lets one misreading in 103 through.
    const auto hints = ZXing::DecodeHints()
                           .setFormats(ZXing::BarcodeFormat::Code128)
                           .setMaxNumberOfSymbols(1)
                           .setTryDownscale(false)
                           .setTryRotate(false)
                           .setMinLineCount(kAgreeingRows);
    for (int top = 0; top + kBandHeight <= view.height(); top += 2 * kBandHeight) {
        for (int left = 0, step = 1; step > 0 && left + kLeastSide <= view.width(); left += step) {
            step = search(view.cropped(left, top, view.width() - left, kBandHeight), hints, texts);
        }
    }
}

/// ZXing finds a Data Matrix only on the middle lines of a picture, so this moves the middle over it.
void searchOffCentre(const ZXing::ImageView& view, QStringList& texts) {
    constexpr int kSteps = 12;
    const auto hints =
        ZXing::DecodeHints().setFormats(ZXing::BarcodeFormat::DataMatrix).setTryDownscale(false);
    for (int step = 1; step < kSteps; ++step) {
        const int middle = view.height() * step / kSteps;
        const int reach = std::min({middle, view.height() - middle, view.height() / 4});
        if (2 * reach >= kLeastSide) {
            search(view.cropped(0, middle - reach, view.width(), 2 * reach), hints, texts);
        }
    }
}

QStringList decode(const QImage& grey, bool everywhere) {
    const ZXing::ImageView view(grey.constBits(), grey.width(), grey.height(), ZXing::ImageFormat::Lum,
                                static_cast<int>(grey.bytesPerLine()));
    QStringList texts;
    if (std::min(grey.width(), grey.height()) >= kLeastSide) {
        search(
            view,
            ZXing::DecodeHints().setFormats(ZXing::BarcodeFormat::QRCode | ZXing::BarcodeFormat::DataMatrix),
            texts);
    }
    searchBars(view, texts);
    searchBars(view.rotated(90), texts);
    if (everywhere) {
        searchOffCentre(view, texts);
        searchOffCentre(view.rotated(90), texts);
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
    if (QStringList texts = decode(grey, true); !texts.isEmpty()) {
        return texts;
    }
    QImage inverse = grey; // A label etched on a dark casing, or on a screen in dark mode.
    inverse.invertPixels();
    if (QStringList texts = decode(inverse, false); !texts.isEmpty()) {
        return texts;
    }
    const int side = std::max(grey.width(), grey.height());
    if (side > kWorkingSide) {
        grey = toGrey(grey.scaled((grey.size() * kWorkingSide / side).expandedTo({1, 1}),
                                  Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
    }
    const std::vector<double> angles = edgeAngles(evenlyLit(grey, 2), kAnglesTried);
    for (const int sharpenRadius : {2, 0, 4}) {
        const QImage lit = evenlyLit(grey, sharpenRadius);
        for (const double angle : angles) {
            const QImage upright = straightened(lit, angle, side <= kSmallSide ? 2 : 1);
            if (QStringList texts = decode(upright, angle == angles.front()); !texts.isEmpty()) {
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
    const PictureCodes codes = readBarcodesApart(image);
    if (!codes.problem.isEmpty()) {
        throw FileError(path, codes.problem);
    }
    if (codes.texts.isEmpty()) {
        throw FileError(path, BarcodeWords::tr("shows no readable QR, Data Matrix or Code 128 code"));
    }
    return codes.texts;
}

} // namespace pulseward
