#include "views/review/timeline/overview_pane.h"

#include "views/review/timeline/posture_ribbon.h"
#include "views/widgets/controls.h"

#include <QPainter>

namespace pulseward {

OverviewPane::OverviewPane(TimelineContext& context)
    : TimelinePane(context, Review::kShortestOverview), lanes_(context), events_(context) {
    setAccessibleName(tr("Trends and alarms"));
    setMinimumHeight(150);
}

void OverviewPane::setShown(int choice, bool shown) {
    lanes_.setShown(choice, shown);
    redraw();
}

void OverviewPane::eventsChanged() {
    events_.forget();
    redraw();
}

void OverviewPane::drawPicture(QPixmap& picture) {
    QPainter painter(&picture);
    const TimeScale across = scale();
    const int rulerTop = height() - TimeRuler::kHeight;
    const int eventsTop = rulerTop - events_.height();
    const int ribbonHeight = context().postures.empty() ? 0 : (height() < 260 ? 24 : 30);
    ribbon_ = {across.left, eventsTop - ribbonHeight, across.width, ribbonHeight};

    context().ruler().draw(painter, across, {across.left, rulerTop, across.width, TimeRuler::kHeight},
                           {across.left, 0, across.width, rulerTop});
    lanes_.draw(painter, across, {across.left, 0, across.width, ribbon_.top()});
    if (!ribbon_.isEmpty()) {
        drawRowName(painter, ribbon_, tr("Posture"), {}, theme::kMutedText);
        drawPostureRibbon(painter, across, ribbon_, context().postures);
        painter.fillRect(8, ribbon_.bottom(), across.right() - 8, 1, theme::kRule);
    }
    events_.draw(painter, across, eventsTop);
}

QRect OverviewPane::stripBox() const {
    return scale().box(context().review.detail(), {0, 0, width(), height() - TimeRuler::kHeight}, 3);
}

void OverviewPane::drawOverlay(QPainter& painter) {
    const QStringList posture = postureWordsAt(context().postures, context().cursor());
    setAccessibleDescription((QStringList(lanes_.drawValues(painter)) + posture).join(", "));
    painter.setFont(theme::font(10));
    painter.setPen(theme::kText);
    QRect line(60, ribbon_.top(), kTimelineGutter - 64, ribbon_.height() / std::max(1, int(posture.size())));
    for (const QString& words : posture) {
        drawLine(painter, line, Qt::AlignRight, words);
        line.translate(0, line.height() - 1);
    }

    const QRect strip = stripBox();
    painter.fillRect(strip, QColor(255, 255, 255, 22));
    painter.setPen(QColor(255, 255, 255, 110));
    painter.drawRect(strip.adjusted(0, 0, -1, -1));
    painter.fillRect(strip.left() - 3, 0, strip.width() + 6, 3, theme::kText);
    painter.fillRect(strip.left() - 3, strip.bottom(), strip.width() + 6, 3, theme::kText);
    events_.drawChoice(painter);
}

TimelinePane::Drag OverviewPane::dragFrom(QPoint place) {
    // A strip that fills most of the pane would leave nothing to pan by.
    if (!stripBox().adjusted(-4, 0, 4, 0).contains(place) || stripBox().width() > scale().width / 2) {
        return {};
    }
    return [this, place, strip = context().review.detail()](QPoint to) {
        const Duration shift = (to.x() - place.x()) * scale().perPixel();
        const Instant from = std::max(span().from, std::min(strip.from + shift, span().to - strip.length()));
        context().review.setDetail({from, std::min(span().to, from + strip.length())});
    };
}

void OverviewPane::click(QPoint place) {
    if (!events_.click(place)) {
        context().review.goTo(scale().timeAt(place.x()));
    }
}

QString OverviewPane::tipAt(QPoint place) const {
    return ribbon_.contains(place) ? postureWordsAt(context().postures, scale().timeAt(place.x())).join(", ")
                                   : events_.tipAt(place);
}

} // namespace pulseward
