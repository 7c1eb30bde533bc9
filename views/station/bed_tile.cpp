#include "views/station/bed_tile.h"

#include "views/bedside/bands.h"
#include "views/station/tile_trace.h"
#include "views/widgets/controls.h"

#include <QPaintEvent>
#include <QPainter>

#include <algorithm>

namespace pulseward {
namespace {

constexpr double kLeastWordPixels = 11.0;
constexpr double kLeastLabelPixels = 9.0;
/// In pixels. A lower tile has no line of details, and a narrower one no gauges.
constexpr int kDetailsFromHeight = 140;
constexpr int kGaugesFromWidth = 180;
/// Where each number's column begins and the last ends, as shares of the width.
constexpr std::array kColumns{0.0, 0.22, 0.645, 0.865, 1.0};
/// The size of the numbers, as a share of that width, at which "180/100" stands clear of its neighbours.
constexpr double kNumberShare = 0.089;

std::optional<QColor> frameOf(const TileContent& content) {
    return content.footer.alarm ? std::optional(content.footer.alarm->colour) : std::nullopt;
}

/// Takes a square off the right end of `box`.
QRect cutIcon(QRect& box) {
    const int side = box.height();
    box.setRight(box.right() - side - side / 4);
    return {box.right() + 1 + side / 4, box.top(), side, side};
}

} // namespace

BedTile::BedTile(QWidget* parent) : QAbstractButton(parent), trace_(new TileTrace(this)) {
    setAttribute(Qt::WA_OpaquePaintEvent);
    setFocusPolicy(Qt::TabFocus);
}

void BedTile::setContent(const TileContent& content) {
    if (content == content_) {
        return;
    }
    if (frameOf(content) != frameOf(content_)) {
        update();
    }
    if (content.heading != content_.heading) {
        setAccessibleName(AlarmLook::placeOf(content.heading.bed));
        update(heading_ | details_);
    }
    for (std::size_t i = 0; i < numbers_.size(); ++i) {
        if (content.numbers[i] != content_.numbers[i]) {
            update(numbers_[i]);
        }
    }
    if (content.footer != content_.footer) {
        update(footer_);
    }
    if (content.silence != content_.silence) {
        trace_->setVisible(content.silence.isEmpty());
        update(trace_->geometry());
    }
    content_ = content;
    setAccessibleDescription(content.words());
}

QFont BedTile::lettering(double designPixels, QFont::Weight weight) const {
    return theme::font(std::max(kLeastWordPixels, designPixels * scale_), weight);
}

void BedTile::resizeEvent(QResizeEvent* /*event*/) {
    const double size = std::min(1.0 * width() / kDesignSize.width(), 1.0 * height() / kDesignSize.height());
    // Words shrink more slowly than the tile, and on a large one leave the room to the trace and numbers.
    scale_ =
        size < 1.0 ? (1.0 + 2.0 * size) / 3.0 : std::min(size, std::max(1.0, 1.15 * theme::scaleOf(*this)));
    const int rim = theme::scaled(*this, 3) + (size < 0.7 ? 1 : qRound(3 * scale_));
    pad_ = std::max(rim + 2, qRound(14 * std::min(size, scale_)));
    QRect space = rect().adjusted(pad_, rim, -pad_, -rim);
    heading_ = cutTop(space, lettering(17).pixelSize() * 3 / 2 - (size < 0.7 ? 2 : 0), 0);
    details_ = height() >= kDetailsFromHeight ? cutTop(space, lettering(12).pixelSize() * 3 / 2, 0) : QRect();
    footer_ = cutBottom(space, qRound(lettering(14).pixelSize() * (size < 0.7 ? 1.5 : 1.9)), 1);
    footer_.adjust(rim - pad_, 0, pad_ - rim, 0);

    labelFont_ = theme::font(std::max(kLeastLabelPixels, 12 * scale_));
    numberFont_ = theme::font(std::min(space.width() * kNumberShare, space.height() * 0.36), QFont::DemiBold);
    const QRect row = cutBottom(space, labelFont_.pixelSize() * 9 / 8 + numberFont_.pixelSize() * 17 / 16, 0);
    for (std::size_t i = 0; i < numbers_.size(); ++i) {
        const int left = qRound(row.width() * kColumns[i]);
        numbers_[i] = {row.left() + left, row.top(), qRound(row.width() * kColumns[i + 1]) - left,
                       row.height()};
    }
    numbers_.back().setRight(footer_.right());
    trace_->setGeometry(space);
}

void BedTile::paintEvent(QPaintEvent* event) {
    QPainter painter(this);
    const QRegion& dirty = event->region();
    if ((heading_ | footer_).contains(event->rect()) && !dirty.intersects(footer_)) {
        painter.fillRect(event->rect(), theme::kPanel);
    } else {
        drawCard(painter, *this, theme::kPanel);
        if (isDown() || (hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange))) {
            drawFrame(painter, *this, theme::kMutedText);
        } else if (const std::optional<QColor> colour = frameOf(content_)) {
            drawFrame(painter, *this, *colour);
        }
    }
    painter.setRenderHint(QPainter::Antialiasing);
    if (dirty.intersects(heading_ | details_)) {
        drawHeading(painter);
    }
    for (std::size_t i = 0; i < numbers_.size(); ++i) {
        if (dirty.intersects(numbers_[i])) {
            drawNumber(painter, numbers_[i], content_.numbers[i]);
        }
    }
    if (!content_.silence.isEmpty()) {
        painter.setPen(theme::colourOf(Priority::Low));
        painter.setFont(lettering(16, QFont::DemiBold));
        drawLine(painter, trace_->geometry(), Qt::AlignLeft, content_.silence);
    }
    if (!dirty.intersects(footer_)) {
        return;
    }
    if (content_.footer.alarm) {
        drawAlarm(painter, *content_.footer.alarm);
    } else {
        drawRemarks(painter);
    }
}

void BedTile::drawOrigin(QPainter& painter, QRect& box, const QString& text) const {
    if (text.isEmpty()) {
        return;
    }
    painter.setFont(theme::font(labelFont_.pixelSize() - 1));
    const int line = painter.fontMetrics().height();
    QRect mark(0, 0, painter.fontMetrics().horizontalAdvance(text) + line * 2 / 3, line + 1);
    mark.moveCenter(box.center());
    mark.moveRight(box.right());
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme::kButton);
    painter.drawRoundedRect(mark, line / 4.0, line / 4.0);
    painter.setPen(theme::kText);
    drawLine(painter, mark, Qt::AlignHCenter, text);
    box.setRight(mark.left() - line / 3);
}

void BedTile::drawHeading(QPainter& painter) const {
    const TileContent::Heading& heading = content_.heading;
    QRect line = heading_;
    if (width() >= kGaugesFromWidth) {
        const int inset = line.height() / 10;
        line.setRight(line.right() - heading.gauges.draw(painter, line.adjusted(0, inset, 0, -inset)));
    }
    for (const QString& icon : {heading.postureIcon, QString(heading.paused ? "muted" : ""),
                                QString(heading.calling ? "call" : "")}) {
        if (!icon.isEmpty()) {
            drawIcon(painter, cutIcon(line), icon, icon == "unknown" ? theme::kMutedText : theme::kText);
        }
    }
    if (details_.isEmpty()) {
        drawOrigin(painter, line, heading.shortOrigin);
    } else {
        QRect rest = details_;
        drawOrigin(painter, rest, heading.origin);
        painter.setFont(lettering(12));
        if (!heading.score.isEmpty()) {
            painter.setPen(heading.scoreColour);
            rest.setRight(rest.right() - drawLine(painter, rest, Qt::AlignRight, heading.score) - pad_ / 2);
        }
        painter.setPen(theme::kMutedText);
        drawLine(painter, rest, Qt::AlignLeft, heading.details);
    }
    painter.setPen(theme::kText);
    painter.setFont(lettering(19, QFont::Bold));
    // Beds' names differ at the end.
    const QString bed = painter.fontMetrics().elidedText(heading.bed, Qt::ElideLeft, line.width() * 2 / 3);
    line.setLeft(line.left() + drawLine(painter, line, Qt::AlignLeft, bed) + pad_ * 3 / 4);
    painter.setFont(lettering(16));
    drawLine(painter, line, Qt::AlignLeft, heading.name);
}

void BedTile::drawNumber(QPainter& painter, const QRect& box, const TileContent::Number& number) const {
    QRect rest = box;
    painter.setPen(number.colour);
    painter.setFont(labelFont_);
    drawLine(painter, cutTop(rest, labelFont_.pixelSize() * 9 / 8, 0), Qt::AlignLeft, number.label);
    painter.setFont(fitted(numberFont_, number.text, rest.width()));
    theme::drawDigits(painter, rest, Qt::AlignLeft, number.text);
}

/// It is filled until it is acknowledged, and then has a tick.
void BedTile::drawAlarm(QPainter& painter, const AlarmLook& alarm) const {
    painter.setPen(Qt::NoPen);
    painter.setBrush(alarm.acknowledged ? theme::kButton : alarm.colour);
    painter.drawRoundedRect(footer_, footer_.height() / 4.0, footer_.height() / 4.0);
    const QColor ink = alarm.acknowledged ? theme::kText : alarm.ink;
    QRect line(heading_.left(), footer_.top(), heading_.width(), footer_.height());
    if (alarm.acknowledged) {
        drawIcon(painter, cutIcon(line).adjusted(2, 2, -2, -2), "apply", ink);
    }
    painter.setPen(ink);
    painter.setFont(lettering(15, QFont::Bold));
    const auto drawAtEnd = [&](const QString& text) {
        theme::drawDigits(painter, line, Qt::AlignRight, text);
        line.setRight(line.right() - qRound(theme::digitsWidth(painter.font(), text + ' ')));
    };
    if (content_.footer.moreAlarms > 0) {
        drawAtEnd(QString(" +%1").arg(content_.footer.moreAlarms));
    }
    // What is wrong matters more than for how long.
    const QString least = alarm.fitting(painter.font(), 0) + "  " + alarm.age;
    if (painter.fontMetrics().horizontalAdvance(least) <= line.width()) {
        drawAtEnd(alarm.age);
    }
    const QString text = alarm.fitting(painter.font(), line.width());
    painter.setFont(fitted(painter.font(), text, line.width()));
    drawLine(painter, line, Qt::AlignLeft, text);
}

void BedTile::drawRemarks(QPainter& painter) const {
    const TileContent::Footer& footer = content_.footer;
    QRect line(heading_.left(), footer_.top(), heading_.width(), footer_.height());
    painter.setFont(lettering(13));
    QString between;
    const auto add = [&](const QString& text, const QColor& colour) {
        if (text.isEmpty()) {
            return;
        }
        if (between.isEmpty() || painter.fontMetrics().horizontalAdvance(between + text) <= line.width()) {
            painter.setPen(colour);
            line.setLeft(line.left() + drawLine(painter, line, Qt::AlignLeft, between + text));
        }
        between = " · ";
    };
    add(footer.caution, theme::kText);
    add(footer.score, footer.scoreColour);
    for (const QString& remark : footer.remarks) {
        add(remark, theme::kMutedText);
    }
}

} // namespace pulseward
