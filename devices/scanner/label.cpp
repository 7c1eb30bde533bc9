#include "devices/scanner/label.h"

#include "devices/file_error.h"
#include "devices/scanner/barcode.h"
#include "devices/text/output_file.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QFileInfo>
#include <QPainter>
#include <QPainterPath>
#include <QPdfWriter>
#include <QRandomGenerator>
#include <QSvgGenerator>
#include <ZXing/BitMatrix.h>
#include <ZXing/MultiFormatWriter.h>

#include <algorithm>

namespace pulseward {
namespace {

struct LabelWords {
    Q_DECLARE_TR_FUNCTIONS(Label)
};

// Lengths are in dots. A module is a whole number of them, so that a label printer makes all alike.
constexpr int kDotsPerInch = 300;
constexpr int kSquareModule = 6;
constexpr int kBarModule = 4;
constexpr int kBarHeight = 140;
/// The quiet zone: Code 128 needs ten modules, and QR four.
constexpr int kMargin = 12 * kBarModule;
constexpr int kTitleSize = 40;
constexpr int kDetailSize = 30;
/// 85 mm. A longer line is set smaller.
constexpr int kWidestText = 1000;

ZXing::BitMatrix encode(const PrintedLabel& label) {
    const bool isAscii = std::ranges::all_of(label.code, [](QChar c) { return c.unicode() < 0x80; });
    if (!isAscii && label.symbology != Symbology::Qr) {
        throw std::invalid_argument("only a QR code holds letters outside ASCII");
    }
    using enum ZXing::BarcodeFormat;
    ZXing::MultiFormatWriter writer(label.symbology == Symbology::Qr        ? QRCode
                                    : label.symbology == Symbology::Code128 ? Code128
                                                                            : DataMatrix);
    if (label.symbology == Symbology::Qr) {
        constexpr int kLevelM = 4; // Survives the loss of 15 % of the code.
        writer.setEccLevel(kLevelM).setEncoding(isAscii ? ZXing::CharacterSet::Unknown
                                                        : ZXing::CharacterSet::UTF8);
    }
    return writer.setMargin(0).encode(label.code.toStdWString(), 0, 0);
}

/// The code, with its lines of text centred below.
class Artwork {
public:
    explicit Artwork(const PrintedLabel& label) {
        const ZXing::BitMatrix matrix = encode(label);
        const QSize module = label.symbology == Symbology::Code128 ? QSize(kBarModule, kBarHeight)
                                                                   : QSize(kSquareModule, kSquareModule);
        for (int y = 0; y < matrix.height(); ++y) {
            for (int x = 0; x < matrix.width(); ++x) {
                if (matrix.get(x, y)) {
                    code_.addRect(QRect({x * module.width(), y * module.height()}, module));
                }
            }
        }
        const int codeWidth = matrix.width() * module.width();
        size_ = {codeWidth + 2 * kMargin, matrix.height() * module.height() + kMargin * 3 / 2};
        addLine(label.title.simplified(), kTitleSize, QFont::Bold);
        addLine(label.detail.simplified(), kDetailSize, QFont::Normal);
        size_.rheight() += kMargin;
        code_.translate(QPoint((size_.width() - codeWidth) / 2, kMargin));
    }

    QSize size() const { return size_; }

    void paint(QPaintDevice& device) const {
        QPainter painter(&device);
        painter.fillRect(QRect({}, size_), Qt::white);
        painter.fillPath(code_, Qt::black);
        for (const Line& line : lines_) {
            painter.setFont(line.font);
            painter.drawText((size_.width() - line.width) / 2, line.baseline, line.text);
        }
    }

private:
    struct Line {
        QString text;
        QFont font;
        int width;
        int baseline;
    };

    void addLine(const QString& text, int dots, QFont::Weight weight) {
        if (text.isEmpty()) {
            return;
        }
        QFont font(QStringLiteral("Inter"));
        font.setWeight(weight);
        font.setHintingPreference(QFont::PreferNoHinting);
        // Shaping would swap in variants of - and : that a PDF cannot give back as text.
        font.setStyleStrategy(QFont::StyleStrategy(QFont::NoSubpixelAntialias | QFont::PreferNoShaping));
        font.setPixelSize(dots);
        const auto width = [&] { return QFontMetrics(font).horizontalAdvance(text); };
        font.setPixelSize(std::max(1, dots * kWidestText / std::max(kWidestText, width())));
        size_ = {std::max(size_.width(), width() + 2 * kMargin), size_.height() + dots * 4 / 3};
        lines_.append({text, font, width(), size_.height()});
    }

    QPainterPath code_;
    QList<Line> lines_;
    QSize size_;
};

void writeSvg(const Artwork& artwork, QIODevice& out) {
    QSvgGenerator svg;
    svg.setOutputDevice(&out);
    svg.setResolution(kDotsPerInch);
    svg.setSize(artwork.size());
    svg.setViewBox(QRect({}, artwork.size()));
    svg.setTitle("Pulseward label");
    artwork.paint(svg);
}

void writePdf(const Artwork& artwork, QIODevice& out) {
    QPdfWriter pdf(&out);
    pdf.setResolution(kDotsPerInch);
    pdf.setPageSize(
        QPageSize(QSizeF(artwork.size()) / kDotsPerInch, QPageSize::Inch, {}, QPageSize::ExactMatch));
    pdf.setPageMargins({});
    artwork.paint(pdf);
}

} // namespace

PrintedLabel sensorLabel(const SensorAddress& address) {
    return {labelText(address), Symbology::Qr, LabelWords::tr("Pulseward sensor"), displayText(address)};
}

PrintedLabel wristbandLabel(const QString& patientId, const QString& name) {
    return {patientId, Symbology::Qr, name, patientId};
}

PrintedLabel badgeLabel(const QString& code, const QString& name) {
    return {code, Symbology::Qr, name, LabelWords::tr("Pulseward staff badge")};
}

QString newBadgeCode() {
    constexpr int kDigits = 24; // Nearly 80 bits, and digits pack tightly in every symbology.
    QString code = "PWB";
    for (int i = 0; i < kDigits; ++i) {
        code += QString::number(QRandomGenerator::system()->bounded(10));
    }
    return code;
}

QImage labelImage(const PrintedLabel& label) {
    constexpr int kDotsPerMetre = kDotsPerInch * 10'000 / 254;
    const Artwork artwork(label);
    QImage image(artwork.size(), QImage::Format_RGB32);
    artwork.paint(image);
    image.setDotsPerMeterX(kDotsPerMetre);
    image.setDotsPerMeterY(kDotsPerMetre);
    return image;
}

bool isLabelFile(const QString& path) {
    return QStringList{"png", "svg", "pdf"}.contains(QFileInfo(path).suffix().toLower());
}

void writeLabel(const PrintedLabel& label, const QString& path) {
    if (!isLabelFile(path)) {
        throw FileError(path, LabelWords::tr("a label's name must end in .png, .svg or .pdf"));
    }
    QImage image;
    try {
        image = labelImage(label);
    } catch (const std::exception& error) {
        throw FileError(path,
                        LabelWords::tr("the text does not fit this kind of barcode: %1").arg(error.what()));
    }
    if (readBarcodes(image) != QStringList{label.code}) {
        throw FileError(path, LabelWords::tr("the code would not read back; choose another kind of barcode"));
    }
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    if (path.endsWith("svg", Qt::CaseInsensitive)) {
        writeSvg(Artwork(label), bytes);
    } else if (path.endsWith("pdf", Qt::CaseInsensitive)) {
        writePdf(Artwork(label), bytes);
    } else {
        image.save(&bytes, "png");
    }
    OutputFile file(path);
    file.write(bytes.data());
    file.commit();
}

} // namespace pulseward
