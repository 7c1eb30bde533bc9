#include "views/review/timeline/trend_lanes.h"

#include "views/widgets/controls.h"
#include "views/widgets/trend_height.h"

#include <QPainter>

#include <algorithm>

namespace pulseward {
namespace {

constexpr int kPixelsPerPoint = 3;
constexpr int kMostPoints = 300;
constexpr int kLaneGap = 4;

QList<Vital> partsOf(Vital lane) {
    if (lane == Vital::Sys) {
        return {Vital::Sys, Vital::Dia};
    }
    return lane == Vital::ArterialSys ? QList{Vital::ArterialSys, Vital::ArterialDia} : QList{lane};
}

/// All that the vital sign was in that step, and for an estimate two standard deviations more.
ValueRange bandOf(const TrendPoint& point) {
    const double doubt = 2 * point.sd.value_or(0.0);
    return {point.lowest - doubt, point.highest + doubt};
}

/// Each run reaches `reach` pixels past its first and last point, so that a lone point shows too.
TrendCurve curveOf(const std::vector<TrendRun>& runs, const TimeScale& scale, double reach,
                   const std::function<double(double)>& y) {
    TrendCurve curve;
    const auto add = [&](double x, const TrendPoint& point) {
        curve.line.append({x, y(point.mean)});
        curve.lower.append({x, y(bandOf(point).lowest)});
        curve.upper.append({x, y(bandOf(point).highest)});
    };
    for (const TrendRun& run : runs) {
        const double from = scale.x(run.front().time) - reach;
        const double to = scale.x(run.back().time) + reach;
        add(from - 1, run.front());
        for (const TrendPoint& point : run) {
            add(scale.x(point.time), point);
        }
        add(to + 1, run.back());
        curve.stretches.append({from, to});
    }
    return curve;
}

void drawDiamonds(QPainter& painter, const QList<QPointF>& places, int width) {
    const double radius = std::clamp(width / (1.0 + static_cast<double>(places.size())), 1.4, 4.5);
    // Days hold thousands, so one is drawn and then copied.
    constexpr QPointF kMiddle(5, 5);
    const double ratio = painter.device()->devicePixelRatio();
    QPixmap diamond(QSize(10, 10) * ratio);
    diamond.setDevicePixelRatio(ratio);
    diamond.fill(Qt::transparent);
    QPainter stamp(&diamond);
    stamp.setRenderHint(QPainter::Antialiasing);
    stamp.setPen(Qt::NoPen);
    stamp.setBrush(theme::kText);
    const QPointF across(radius, 0);
    const QPointF down(0, radius);
    stamp.drawConvexPolygon(QPolygonF({kMiddle - across, kMiddle - down, kMiddle + across, kMiddle + down}));
    stamp.end();
    for (const QPointF& at : places) {
        painter.drawPixmap(at - kMiddle, diamond);
    }
}

} // namespace

QString TrendLanes::nameOf(Vital lane) {
    if (lane == Vital::Sys) {
        return tr("Cont. BP");
    }
    return lane == Vital::ArterialSys ? tr("Arterial") : Formatter::name(lane);
}

QList<Vital> TrendLanes::available() const {
    QList lanes{Vital::HeartRate, Vital::PulseRate,   Vital::Spo2, Vital::Resp,
                Vital::Sys,       Vital::ArterialSys, Vital::Temp};
    lanes.removeIf([this](Vital lane) {
        return !context_.measured[lane] && (lane != Vital::Sys || context_.cuffReadings.empty());
    });
    return lanes;
}

bool TrendLanes::isShown(Vital lane) const {
    const bool repeatsHeartRate = lane == Vital::PulseRate && context_.measured[Vital::HeartRate];
    return wanted_.contains(lane) ? wanted_.at(lane) : !repeatsHeartRate;
}

QList<TimelinePane::Choice> TrendLanes::choices() const {
    QList<TimelinePane::Choice> choices;
    for (const Vital lane : available()) {
        choices.append({nameOf(lane), isShown(lane)});
    }
    return choices;
}

void TrendLanes::setShown(int choice, bool shown) {
    wanted_[available().at(choice)] = shown;
}

void TrendLanes::arrange(const QRect& area) {
    QList<Vital> shown = available();
    shown.removeIf([this](Vital lane) { return !isShown(lane); });
    // Pressures get more height only where that leaves the others enough.
    const bool roomy = area.height() >= 42 * shown.size();
    const auto weightOf = [&](Vital lane) { return roomy && partsOf(lane).size() > 1 ? 1.6 : 1.0; };
    double total = 0.0;
    for (const Vital lane : shown) {
        total += weightOf(lane);
    }
    lanes_.clear();
    double top = area.top();
    for (const Vital lane : shown) {
        const double height = area.height() * weightOf(lane) / total;
        lanes_.append({lane, {area.left(), qRound(top), area.width(), qRound(top + height) - qRound(top)}});
        top += height;
    }
}

void TrendLanes::draw(QPainter& painter, const TimeScale& scale, const QRect& area) {
    arrange(area);
    if (lanes_.isEmpty()) {
        drawRowNotice(painter, area, available().isEmpty() ? tr("No vital signs") : tr("No trend is chosen"));
    }
    QList<TrendCurve> curves;
    QList<QPointF> cuffMarks;
    for (const Lane& lane : std::as_const(lanes_)) {
        drawRowName(painter, lane.row, nameOf(lane.vital), context_.format.unit(quantityOf(lane.vital)),
                    theme::colourOf(lane.vital));
        painter.fillRect(8, lane.row.bottom(), scale.right() - 8, 1, theme::kRule);
        QString notice = tr("Cannot be read");
        context_.review.guarded([&] {
            const QList<TrendCurve> own = drawLane(painter, scale, lane, cuffMarks);
            notice = own.isEmpty() ? tr("No values") : QString();
            curves += own;
        });
        drawRowNotice(painter, lane.row, notice);
    }
    chart_.draw(painter, area, curves);
    drawDiamonds(painter, cuffMarks, scale.width);
}

QList<TrendCurve> TrendLanes::drawLane(QPainter& painter, const TimeScale& scale, const Lane& lane,
                                       QList<QPointF>& cuffMarks) const {
    const int points = std::clamp(scale.width / kPixelsPerPoint, 2, kMostPoints);
    ValueRange extent{HUGE_VAL, -HUGE_VAL};
    const auto include = [&](ValueRange range) {
        extent = {std::min(extent.lowest, range.lowest), std::max(extent.highest, range.highest)};
    };
    std::vector<std::vector<TrendRun>> parts;
    for (const Vital part : partsOf(lane.vital)) {
        for (const TrendRun& run :
             parts.emplace_back(context_.review.stay().trend(part, scale.span, points))) {
            std::ranges::for_each(run, include, bandOf);
        }
    }
    std::vector<CuffReading> cuffs;
    for (const CuffReading& reading : context_.cuffReadings) {
        if (lane.vital == Vital::Sys && scale.shows({reading.time, reading.time})) {
            cuffs.push_back(reading);
            include({reading.dia.mmHg, reading.sys.mmHg});
        }
    }
    if (extent.lowest > extent.highest) {
        return {};
    }

    const Quantity quantity = quantityOf(lane.vital);
    const auto shown = [&](double value) { return context_.format.toShown(quantity, value); };
    const double half = std::max(leastTrendHeight(quantity), 1.1 * (extent.highest - extent.lowest)) / 2;
    const double middle = std::max((extent.lowest + extent.highest) / 2, 0.9 * half);
    const ValueScale values{lane.row.adjusted(0, kLaneGap / 2, 0, -kLaneGap / 2),
                            {shown(middle - half), shown(middle + half)}};
    values.draw(painter, quantity == Quantity::Percent ? 100 : HUGE_VAL);
    const auto y = [&](double value) { return values.y(shown(value)); };
    for (const CuffReading& cuff : cuffs) {
        cuffMarks += {{scale.x(cuff.time), y(cuff.sys.mmHg)}, {scale.x(cuff.time), y(cuff.dia.mmHg)}};
    }
    if (lane.vital == Vital::Sys && lane.row.height() >= 58) {
        painter.setFont(theme::font(10));
        drawLine(painter, {8, lane.row.top() + 43, 100, 13}, Qt::AlignLeft, tr("±2 SD   ◆ cuff"));
    }
    const double reach = std::max<Duration>(1s, scale.span.length() / points) / scale.perPixel() / 2;
    QList<TrendCurve> curves;
    for (const std::vector<TrendRun>& runs : parts) {
        curves.append(curveOf(runs, scale, reach, y));
        curves.back().colour = theme::colourOf(lane.vital);
    }
    return curves;
}

QString TrendLanes::valueOf(Vital lane, const Vitals& vitals) const {
    QStringList numbers;
    for (const Vital part : partsOf(lane)) {
        if (const auto absence = vitals[part].absence()) {
            return *absence == Absence::NoSensor ? "--" : Formatter::reason(*absence, part);
        }
        numbers << context_.format.number(quantityOf(part), *vitals[part].value());
    }
    return numbers.join('/');
}

QString TrendLanes::drawValues(QPainter& painter) const {
    Vitals vitals;
    context_.review.guarded([&] {
        const Instant second = atSecond(std::floor(seconds(context_.cursor()) + 1e-3));
        for (const Vitals& stored : context_.review.stay().vitals({second, second + 500ms})) {
            vitals = stored;
        }
    });
    QStringList words;
    for (const Lane& lane : lanes_) {
        const QString value = valueOf(lane.vital, vitals);
        drawRowValue(painter, lane.row, value,
                     vitals[lane.vital].value() ? theme::colourOf(lane.vital) : theme::kMutedText);
        words << nameOf(lane.vital) + ' ' + value;
    }
    return words.join(", ");
}

} // namespace pulseward
