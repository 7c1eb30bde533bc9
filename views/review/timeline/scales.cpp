#include "views/review/timeline/scales.h"

#include "views/widgets/controls.h"

#include <QLocale>
#include <QPainter>

#include <algorithm>

namespace pulseward {
namespace {

constexpr int kNameLeft = 8;
constexpr int kNameWidth = 98;
constexpr int kNameHeight = 16;
/// A lower row has its name and its value on one line, and no room for a scale.
constexpr int kTwoLineHeight = 32;
constexpr int kOneLineValueWidth = 46;

double roundStep(double least) {
    const double decade = std::pow(10.0, std::floor(std::log10(least)));
    for (const double factor : {1.0, 2.0, 5.0}) {
        if (factor * decade >= least) {
            return factor * decade;
        }
    }
    return 10.0 * decade;
}

} // namespace

QRect TimeScale::box(TimeSpan other, const QRect& row, int leastWidth) const {
    const int from = qRound(x(std::clamp(other.from, span.from, span.to)));
    const int to = qRound(x(std::clamp(other.to, span.from, span.to)));
    const int wide = std::max(leastWidth, to - from);
    const int start = std::min((from + to - wide + 1) / 2, right() - wide);
    return {std::max(left, start), row.top(), wide, row.height()};
}

double ValueScale::y(double value) const {
    const double share = (value - range.lowest) / (range.highest - range.lowest);
    return box.top() + box.height() * (inverted ? share : 1.0 - share);
}

void ValueScale::draw(QPainter& painter, double greatest) const {
    constexpr int kLabelHeight = 10;
    const double spacing = std::clamp(box.height() / 7.0, 11.0, 24.0);
    const double step = roundStep((range.highest - range.lowest) * spacing / std::max(1, box.height()));
    if (!std::isnormal(step) || box.height() < kTwoLineHeight - 4) {
        return;
    }
    const int decimals = std::max(0, -qRound(std::floor(std::log10(step) + 1e-6)));
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    painter.setFont(theme::font(10));
    painter.setPen(theme::kMutedText);
    const double first = std::ceil(range.lowest / step);
    for (int i = 0; i < box.height() && (first + i) * step <= std::min(range.highest, greatest); ++i) {
        const double value = (first + i) * step;
        const int at = qRound(y(value));
        painter.fillRect(box.left(), at, box.width(), 1, theme::kRule.darker(125));
        const int top = std::clamp(at - kLabelHeight / 2, box.top() - 1, box.bottom() + 2 - kLabelHeight);
        drawLine(painter, {box.left() - 50, top, 46, kLabelHeight}, Qt::AlignRight,
                 locale.toString(value, 'f', decimals));
    }
}

void drawRowName(QPainter& painter, const QRect& row, const QString& name, const QString& unit,
                 const QColor& colour) {
    QRect box(kNameLeft, row.top(), kNameWidth, kNameHeight);
    if (row.height() < kTwoLineHeight) {
        box = {kNameLeft, row.top(), kTimelineGutter - kNameLeft - kOneLineValueWidth - 4, row.height()};
    }
    painter.setFont(theme::font(12));
    painter.setPen(colour);
    box.setLeft(box.left() + drawLine(painter, box, Qt::AlignLeft, name) + 5);
    painter.setFont(theme::font(10));
    painter.setPen(theme::kMutedText);
    if (painter.fontMetrics().horizontalAdvance(unit) <= box.width()) {
        drawLine(painter, box.translated(0, 1), Qt::AlignLeft, unit);
    }
}

void drawRowValue(QPainter& painter, const QRect& row, const QString& value, const QColor& colour) {
    const bool below = row.height() >= kTwoLineHeight;
    const int pixels = below ? std::clamp(row.height() - kNameHeight - 5, 13, 22) : 12;
    const QRect box =
        below ? QRect(kNameLeft, row.top() + kNameHeight, kNameWidth, pixels + 3)
              : QRect(kTimelineGutter - kOneLineValueWidth - 4, row.top(), kOneLineValueWidth, row.height());
    const bool isNumber = std::ranges::any_of(value, [](QChar character) { return character.isDigit(); });
    const QFont font = isNumber ? theme::font(pixels, QFont::DemiBold) : theme::font(11);
    painter.setFont(fitted(font, value, box.width()));
    painter.setPen(colour);
    const bool fits = painter.fontMetrics().horizontalAdvance(value) <= box.width();
    drawLine(painter, box, below ? Qt::AlignLeft : Qt::AlignRight, fits || isNumber ? value : "--");
}

void drawRowNotice(QPainter& painter, const QRect& row, const QString& notice) {
    painter.setFont(theme::font(11));
    painter.setPen(theme::kMutedText);
    drawLine(painter, row, Qt::AlignHCenter, notice);
}

} // namespace pulseward
