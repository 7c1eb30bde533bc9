#include "views/station/map_view.h"

#include "views/widgets/controls.h"

#include <QPainter>

#include <algorithm>
#include <numbers>
#include <tuple>
#include <utility>

namespace pulseward {
namespace {

/// Beds stand about three metres apart.
constexpr QSizeF kMarkerM{2.8, 2.3};
constexpr QSizeF kLargestMarker{170, 125};
constexpr QSizeF kEmptyBedM{1.0, 2.0};
constexpr double kAroundPlanM = 0.1;

} // namespace

MapView::MapView(const FloorPlan& plan, std::function<void(const QString&)> open)
    : plan_(plan), open_(std::move(open)), area_(plan.bounds()) {
    setAttribute(Qt::WA_OpaquePaintEvent);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void MapView::display(const QRectF& area, std::vector<Entry> entries) {
    const auto place = [](const Entry& entry) { return std::tie(entry.content.bed, entry.where); };
    // Those in bed keep their places, and walkers give way.
    std::ranges::stable_partition(
        entries, [](const Entry& entry) { return entry.where.basis != Whereabouts::Basis::Away; });
    const bool hasMoved = area != area_ || !std::ranges::equal(entries, entries_, {}, place, place);
    area_ = area;
    entries_ = std::move(entries);

    std::map<QString, MapMarker*> left = std::exchange(markers_, {});
    for (const Entry& entry : entries_) {
        const QString& bed = entry.content.bed;
        MapMarker*& marker = markers_[bed] = std::exchange(left[bed], nullptr);
        if (marker == nullptr) {
            marker = new MapMarker(this);
            connect(marker, &QAbstractButton::clicked, this, [this, bed] { open_(bed); });
            marker->show();
        }
        marker->setContent(entry.content);
        if (entry.content.alarm) {
            marker->raise(); // Where there is no room to move aside, an alarm is on top.
        }
    }
    for (const auto& [bed, marker] : left) {
        delete marker;
    }
    if (hasMoved) {
        arrange();
    }
}

void MapView::resizeEvent(QResizeEvent* /*event*/) {
    arrange();
}

void MapView::arrange() {
    const double scale = std::min(width() / (area_.width() + 2 * kAroundPlanM),
                                  height() / (area_.height() + 2 * kAroundPlanM));
    toScreen_.reset();
    toScreen_.translate(width() / 2.0, height() / 2.0).scale(scale, scale);
    toScreen_.translate(-area_.center().x(), -area_.center().y());
    const QSize size = (kMarkerM * scale)
                           .boundedTo(kLargestMarker * theme::scaleOf(*this))
                           .toSize()
                           .expandedTo({theme::kTouchTarget, theme::kTouchTarget});
    QList<QRect> taken;
    for (const Entry& entry : entries_) {
        QRect wanted({}, size);
        wanted.moveCenter(onScreen(entry.where.spot).toPoint());
        taken << freePlace(wanted, taken);
        MapMarker* marker = markers_.at(entry.content.bed);
        // It must not slip from under a finger.
        if (!marker->isDown()) {
            marker->setGeometry(taken.back());
        }
    }
    update();
}

QRect MapView::freePlace(QRect wanted, const QList<QRect>& taken) const {
    constexpr int kRings = 8;
    constexpr int kDirections = 8;
    constexpr int kToleratedOverlap = 5;
    const auto inView = [this](QRect box) {
        box.moveTo(std::max(0, std::min(box.left(), width() - box.width())),
                   std::max(0, std::min(box.top(), height() - box.height())));
        return box;
    };
    for (int ring = 0; ring <= kRings; ++ring) {
        for (int direction = 0; direction < kDirections; ++direction) {
            const double angle = 2 * std::numbers::pi * direction / kDirections;
            const QPointF aside = QPointF(std::cos(angle), std::sin(angle)) * ring * wanted.width() / 4.0;
            const QRect box = inView(wanted.translated(aside.toPoint()));
            const QRect core = box - QMargins(1, 1, 1, 1) * kToleratedOverlap;
            if (std::ranges::none_of(taken, [&](const QRect& other) { return other.intersects(core); })) {
                return box;
            }
        }
    }
    return inView(wanted);
}

void MapView::drawRoom(QPainter& painter, const PlanRoom& room) const {
    const QRect box = toScreen_.mapRect(room.area).toRect();
    painter.setPen(QPen(theme::kDisabledText, std::max(1, theme::scaled(*this, 1.5))));
    painter.setBrush(room.isCorridor ? theme::kBackground : theme::kPanel);
    painter.drawRect(box);

    // The name stands on the corridor's side, where beds do not.
    const PlanRoom* corridor = plan_.corridorOf(room);
    const bool isAtFoot = corridor != nullptr && corridor->area.center().y() > room.area.center().y();
    const int pixels = std::clamp(qRound(toScreen_.m11() * 0.45), 10, std::max(10, theme::scaled(*this, 18)));
    const int line = pixels * 3 / 2;
    painter.setPen(theme::kMutedText);
    painter.setFont(theme::font(pixels));
    drawLine(
        painter,
        {box.left() + pixels / 2, isAtFoot ? box.bottom() - line : box.top(), box.width() - pixels, line},
        Qt::AlignLeft, room.name);
}

void MapView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), theme::kBackground);
    painter.setClipRect(toScreen_.mapRect(area_ + QMarginsF(1, 1, 1, 1) * kAroundPlanM));
    for (const PlanRoom& room : plan_.rooms) {
        if (room.area.intersects(area_)) {
            drawRoom(painter, room);
        }
    }
    painter.setRenderHint(QPainter::Antialiasing);
    const double scale = toScreen_.m11();
    for (const PlanItem& bed : plan_.beds) {
        const auto entry =
            std::ranges::find(entries_, bed.name, [](const Entry& one) { return one.content.bed; });
        if (entry != entries_.end() && entry->where.basis != Whereabouts::Basis::Away) {
            continue;
        }
        QRectF box({}, kEmptyBedM * scale);
        box.moveCenter(onScreen(bed.spot));
        painter.setPen(theme::kDisabledText);
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(box, scale / 8, scale / 8);
        painter.setPen(theme::kMutedText);
        painter.setFont(fitted(theme::font(std::max(10.0, scale * 0.45)), bed.name, box.width()));
        drawLine(painter, box.toRect(), Qt::AlignHCenter, bed.name);
    }
    // A marker that has moved aside points to its place.
    painter.setPen(QPen(theme::kMutedText, 2));
    painter.setBrush(theme::kMutedText);
    for (const Entry& entry : entries_) {
        const QRect marker = markers_.at(entry.content.bed)->geometry();
        if (const QPointF spot = onScreen(entry.where.spot); !marker.contains(spot.toPoint())) {
            painter.drawLine(spot, marker.center());
            painter.drawEllipse(spot, 3, 3);
        }
    }
}

} // namespace pulseward
