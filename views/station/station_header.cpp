#include "views/station/station_header.h"

#include "models/ward/station.h"
#include "views/station/tile_content.h"
#include "views/widgets/controls.h"

#include <QPainter>

#include <algorithm>

namespace pulseward {

StationHeader::StationHeader(const Station& station, bool isDemo) : station_(station), isDemo_(isDemo) {
    setAccessibleName(tr("Ward"));
    connect(&station, &Station::bedsChanged, this, &StationHeader::refresh);
    connect(&tick_, &QTimer::timeout, this, &StationHeader::refresh);
    tick_.start(1s);
    refresh();
}

void StationHeader::refresh() {
    const std::vector<WardBed>& beds = station_.beds();
    const auto count = [&](Origin origin) { return std::ranges::count(beds, origin, originOf); };
    QString origin;
    if (isDemo_ || (!beds.empty() && count(Origin::Simulated) == std::ssize(beds))) {
        origin = Formatter::origin(Origin::Simulated);
    } else if (!beds.empty() && count(Origin::Replayed) == std::ssize(beds)) {
        origin = Formatter::origin(Origin::Replayed);
    } else if (count(Origin::Live) < std::ssize(beds)) {
        origin = count(Origin::Live) == 0 ? tr("No live data") : tr("Some not live");
    }
    origin_ = origin;
    clock_ = Formatter::timeOfDay(QDateTime::currentDateTime());
    const QString words = QStringList{station_.options().ward, origin_, clock_,
                                      tr("Research software, not a certified medical device")}
                              .join('\n');
    if (words != accessibleDescription()) {
        setAccessibleDescription(words);
        update();
    }
}

bool StationHeader::isWide() const {
    constexpr int kWideFrom = 1200;
    return width() >= kWideFrom;
}

QRect StationHeader::middle() const {
    const int left = std::max(108, theme::scaled(*this, 150));
    return rect().adjusted(left, 0, isWide() ? -theme::scaled(*this, 262) : -left, 0);
}

void StationHeader::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const int gap = gapOf(*this);
    const QRect name(0, 0, middle().left() - gap, origin_.isEmpty() ? height() : height() * 11 / 20);
    const QString& ward = station_.options().ward;
    painter.setPen(theme::kText);
    painter.setFont(fitted(theme::font(height() * 0.4, QFont::DemiBold), ward, name.width()));
    drawLine(painter, name, Qt::AlignLeft, ward);
    painter.setFont(theme::font(*this, 12, QFont::DemiBold));
    if (!origin_.isEmpty()) {
        const int line = painter.fontMetrics().height();
        const QRect mark(0, name.bottom() + 1,
                         std::min(name.width(), painter.fontMetrics().horizontalAdvance(origin_) + line),
                         line * 5 / 4);
        painter.setPen(Qt::NoPen);
        painter.setBrush(theme::kButton);
        painter.drawRoundedRect(mark, line / 3.0, line / 3.0);
        painter.setPen(theme::kText);
        drawLine(painter, mark, Qt::AlignHCenter, origin_);
    }

    const QRect end(QPoint(middle().right() + gap, 0), rect().bottomRight());
    painter.setFont(theme::font(height() * 0.46, QFont::Normal));
    theme::drawDigits(painter, end.adjusted(0, 0, 0, isWide() ? 0 : -height() / 2), Qt::AlignRight, clock_);
    painter.setPen(theme::kMutedText);
    if (isWide()) {
        painter.setFont(theme::font(*this, 11, QFont::Normal));
        painter.drawText(end.adjusted(gap, 0, 0, 0), Qt::AlignVCenter,
                         tr("Research software,\nnot a certified medical device"));
    } else {
        painter.setFont(theme::font(9, QFont::Normal));
        painter.drawText(end, Qt::AlignRight | Qt::AlignBottom,
                         tr("Research software,\nnot a medical device"));
    }
}

} // namespace pulseward
