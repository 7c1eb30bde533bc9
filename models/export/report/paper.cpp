#include "models/export/report/paper.h"

#include "devices/text/output_file.h"

#include <QBuffer>
#include <QFontMetricsF>
#include <QPainter>
#include <QPdfWriter>
#include <QTextLayout>

namespace pulseward::report {
namespace {

/// At 2540 dots an inch, a dot is 0.01 mm.
constexpr int kDotsPerInch = 2540;
constexpr double kDotsPerMm = 100.0;
constexpr double kLeftMm = 15.0;
constexpr double kTopMm = 20.0;
/// Short enough for US Letter paper too.
constexpr double kHeightMm = 248.0;

QFont fontOf(const Lettering& lettering) {
    QFont font(QStringLiteral("Inter"));
    font.setPixelSize(qRound(lettering.heightMm * kDotsPerMm));
    font.setBold(lettering.bold);
    font.setHintingPreference(QFont::PreferNoHinting);
    // Ligatures and alternate glyphs would not be found again by a search of the PDF.
    font.setStyleStrategy(QFont::PreferNoShaping);
    return font;
}

QTransform toDots() {
    return QTransform::fromScale(kDotsPerMm, kDotsPerMm).translate(kLeftMm, kTopMm);
}

void drawText(QPainter& painter, const QRectF& box, const QString& text, const Lettering& lettering) {
    const QRectF dots = toDots().mapRect(box);
    painter.setFont(fontOf(lettering));
    painter.setPen(lettering.colour);
    const int flags = static_cast<int>(lettering.alignment | Qt::AlignVCenter) | Qt::TextDontClip;
    painter.drawText(
        dots, flags,
        QFontMetricsF(painter.font()).elidedText(text.simplified(), Qt::ElideRight, dots.width()));
}

} // namespace

Paper::Paper(QString header, QString footer)
    : header_(std::move(header)), footer_(std::move(footer)), pages_(1) {}

bool Paper::need(double heightMm) {
    if (usedMm_ == 0.0 || usedMm_ + heightMm <= kHeightMm) {
        return false;
    }
    pages_.emplace_back();
    usedMm_ = 0.0;
    return true;
}

QRectF Paper::take(double heightMm) {
    need(heightMm);
    const QRectF room(0.0, usedMm_, kWidthMm, heightMm);
    usedMm_ += heightMm;
    return room;
}

void Paper::heading(const QString& text, double keepMm) {
    constexpr double kAboveMm = 5.0;
    constexpr double kRoomMm = 12.0;
    need(kRoomMm + keepMm);
    const double above = usedMm_ == 0.0 ? 0.0 : kAboveMm;
    this->text(take(kRoomMm - kAboveMm + above).adjusted(0, above, 0, -1), text, {3.8, true});
}

void Paper::paragraph(const QString& text, const Lettering& lettering) {
    for (const QString& line : wrap(text, kWidthMm, lettering)) {
        this->text(take(pitchOf(lettering)), line, lettering);
    }
}

QStringList Paper::wrap(const QString& text, double widthMm, const Lettering& lettering) {
    // Keeps a full line from being cut short by a difference in rounding.
    constexpr double kSpareMm = 0.5;
    QStringList lines;
    for (const QString& part : text.split('\n')) {
        QTextLayout layout(part, fontOf(lettering));
        QTextOption option;
        option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        layout.setTextOption(option);
        layout.beginLayout();
        for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
            line.setLineWidth((widthMm - kSpareMm) * kDotsPerMm);
            lines << part.mid(line.textStart(), line.textLength());
        }
        layout.endLayout();
    }
    return lines;
}

void Paper::text(const QRectF& box, const QString& text, const Lettering& lettering) {
    pages_.back().emplace_back([=](QPainter& painter) { drawText(painter, box, text, lettering); });
}

void Paper::line(const QPolygonF& points, const QColor& colour, double widthMm) {
    pages_.back().emplace_back([=](QPainter& painter) {
        painter.setPen(QPen(colour, widthMm * kDotsPerMm, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        const QPolygonF dots = toDots().map(points);
        if (dots.size() == 1) {
            painter.drawPoint(dots.first());
        } else {
            painter.drawPolyline(dots);
        }
    });
}

void Paper::fill(const QPolygonF& outline, const QColor& colour) {
    pages_.back().emplace_back([=](QPainter& painter) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(colour);
        painter.drawPolygon(toDots().map(outline));
    });
}

void Paper::save(const QString& path, const QString& title) {
    constexpr double kPageNumberMm = 25.0;
    constexpr Lettering kPageNumber{2.4, false, kFaintInk, Qt::AlignRight};
    OutputFile file(path);
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    QPdfWriter writer(&bytes);
    writer.setTitle(title);
    writer.setCreator(QStringLiteral("Pulseward"));
    writer.setResolution(kDotsPerInch);
    writer.setPageSize(QPageSize(QPageSize::A4));
    writer.setPageMargins({});
    QPainter painter(&writer);
    for (std::size_t i = 0; i < pages_.size(); ++i) {
        if (i > 0) {
            writer.newPage();
        }
        const QRectF top(0.0, -9.0, kWidthMm, 4.0);
        drawText(painter, top.adjusted(0, 0, -kPageNumberMm, 0), header_, {2.6, true});
        drawText(painter, top, QStringLiteral("Page %1 of %2").arg(i + 1).arg(pages_.size()), kPageNumber);
        drawText(painter, {0.0, kHeightMm + 3.0, kWidthMm, 4.0}, footer_, kSmallPrint);
        for (const auto& draw : pages_[i]) {
            draw(painter);
        }
    }
    painter.end();
    file.write(bytes.data());
    file.commit();
}

} // namespace pulseward::report
