#include "views/station/map_marker.h"

#include "views/widgets/controls.h"

#include <QPainter>

#include <algorithm>

namespace pulseward {

MapMarker::MapMarker(QWidget* parent) : QAbstractButton(parent) {
    setFocusPolicy(Qt::TabFocus);
}

void MapMarker::setContent(const Content& content) {
    if (content == content_) {
        return;
    }
    content_ = content;
    QStringList words{AlarmLook::placeOf(content.bed), content.patient, content.description,
                      content.alarm ? content.alarm->words() : QString()};
    words.removeAll(QString());
    setAccessibleName(words.join(", "));
    update();
}

void MapMarker::paintEvent(QPaintEvent* /*event*/) {
    constexpr int kLeastLinePixels = 11;
    constexpr int kNamedFromPixels = 84;
    const std::optional<AlarmLook>& alarm = content_.alarm;
    const bool isFilled = alarm && !alarm->acknowledged;
    const QColor ink = isFilled ? alarm->ink : theme::kText;
    const QColor fill = isFilled ? alarm->colour : (content_.isAssumed ? theme::kPanel : theme::kButton);

    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const double edge = std::max(2.0, height() / 40.0);
    QPen outline(alarm ? alarm->colour : (hasFocus() ? theme::kText : theme::kPanel), edge);
    if (content_.isAssumed) {
        outline = QPen(alarm ? (isFilled ? ink : alarm->colour) : theme::kMutedText, edge, Qt::DashLine);
    }
    painter.setPen(outline);
    painter.setBrush(fill);
    painter.drawRoundedRect(QRectF(rect()).adjusted(edge, edge, -edge, -edge), 4 * edge, 4 * edge);

    QList<QString> lines;
    if (width() >= kNamedFromPixels) {
        lines << content_.patient;
    }
    if (alarm) {
        lines << (alarm->marks + ' ' + alarm->title).trimmed();
    }
    if (content_.isAssumed) {
        lines << tr("assumed");
    }
    lines.removeAll(QString());
    const int margin = qRound(2 * edge);
    const int linePixels = std::max(kLeastLinePixels, height() / 9);
    const int lineHeight = linePixels * 6 / 5;
    QRect top =
        rect().adjusted(margin, margin, -margin, -margin - lineHeight * static_cast<int>(lines.size()));

    const int side = std::min(top.height(), top.width() / 2);
    drawIcon(painter,
             {top.center().x() + (top.width() / 2 - side) / 2, top.center().y() - side / 2, side, side},
             content_.icon, ink);
    painter.setPen(ink);
    const QRect left(top.topLeft(), QSize(top.width() / 2, top.height()));
    painter.setFont(fitted(theme::font(side * 0.65, QFont::DemiBold), content_.bed, left.width()));
    drawLine(painter, left, Qt::AlignHCenter, content_.bed);

    QRect row(top.left(), top.bottom(), top.width(), lineHeight);
    for (const QString& line : lines) {
        painter.setFont(fitted(theme::font(linePixels), line, row.width()));
        drawLine(painter, row, Qt::AlignHCenter, line);
        row.translate(0, lineHeight);
    }
}

} // namespace pulseward
