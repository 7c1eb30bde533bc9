#include "views/bedside/trend_plots.h"

#include "views/widgets/controls.h"
#include "views/widgets/trend_height.h"

#include <QBoxLayout>
#include <QLocale>

#include <functional>

namespace pulseward {
namespace {

constexpr int kMostPoints = 240;

/// The first of the steps that is long enough, or else the last.
Duration roundUp(Duration wanted, std::initializer_list<Duration> steps) {
    return *std::lower_bound(steps.begin(), steps.end() - 1, wanted);
}

} // namespace

TrendPlots::TrendPlots(const Bed& bed, const Formatter& format, Duration span)
    : TrendPlots({bed.now(), std::bind_front(&Trends::runs, &bed.trends()), bed.cuffReadings(),
                  [&bed](Instant time) { return bed.wallTime(time); }},
                 format, span) {}

TrendPlots::TrendPlots(TrendHistory history, const Formatter& format, Duration span)
    : history_(std::move(history)), format_(format), span_(span) {}

Duration TrendPlots::spanSoFar(const Bed& bed, Duration longest) {
    return std::min(longest, roundUp(bed.now().time_since_epoch(),
                                     {2min, 5min, 10min, 15min, 30min, 1h, 2h, 4h, 8h, 12h, 24h, 72h}));
}

Plot TrendPlots::vital(Vital vital) const {
    Plot plot = frame(Formatter::name(vital), vital);
    addTrend(plot, vital, Spread::Range);
    finish(plot, vital);
    return plot;
}

Plot TrendPlots::pressure(const QString& title) const {
    Plot plot = frame(title, Vital::Sys);
    plot.note = tr("band: ±2 SD    ◆ cuff");
    for (const Vital part : {Vital::Sys, Vital::Dia}) {
        addTrend(plot, part, Spread::TwoSd);
        addCuffMarks(plot, part);
    }
    finish(plot, Vital::Sys);
    return plot;
}

Plot TrendPlots::arterial() const {
    Plot plot = frame(tr("Arterial line"), Vital::ArterialSys);
    addTrend(plot, Vital::ArterialSys, Spread::Range);
    addTrend(plot, Vital::ArterialDia, Spread::Range);
    finish(plot, Vital::ArterialSys);
    return plot;
}

Plot TrendPlots::overlay(Vital cuffless, Vital arterial) const {
    Plot plot = frame(tr("Continuous BP"), cuffless);
    plot.titles.insert(1, {tr("Arterial line"), theme::colourOf(arterial)});
    plot.note = tr("◆ cuff");
    addTrend(plot, arterial, Spread::None);
    addTrend(plot, cuffless, Spread::TwoSd);
    addCuffMarks(plot, cuffless);
    finish(plot, cuffless);
    return plot;
}

Plot TrendPlots::frame(const QString& title, Vital vital) const {
    return {.titles = {{title, theme::colourOf(vital)}, {format_.unit(quantityOf(vital)), theme::kMutedText}},
            .whenEmpty = tr("No values"),
            .x = timeAxis()};
}

void TrendPlots::addTrend(Plot& plot, Vital vital, Spread spread) const {
    for (const TrendRun& run : history_.runs(vital, history_.end - span_, history_.end, kMostPoints)) {
        Plot::Series line{{}, theme::colourOf(vital)};
        Plot::Band band{{}, {}, line.colour};
        for (const TrendPoint& point : run) {
            const auto at = [&](double value) {
                return QPointF(seconds(point.time), format_.toShown(quantityOf(vital), value));
            };
            line.points.append(at(point.mean));
            if (spread == Spread::Range) {
                band.lower.append(at(point.lowest));
                band.upper.append(at(point.highest));
            } else if (spread == Spread::TwoSd && point.sd) {
                band.lower.append(at(point.mean - 2 * *point.sd));
                band.upper.append(at(point.mean + 2 * *point.sd));
            }
        }
        plot.series.append(line);
        if (band.lower.size() > 1) {
            plot.bands.append(band);
        }
    }
}

void TrendPlots::addCuffMarks(Plot& plot, Vital part) const {
    Plot::Series marks{{}, theme::kText, Plot::Style::Diamonds};
    for (const CuffReading& reading : history_.cuffReadings) {
        if (reading.time >= history_.end - span_) {
            const Pressure value =
                part == Vital::Sys ? reading.sys : (part == Vital::Dia ? reading.dia : reading.mean());
            marks.points.append(
                {std::min(seconds(reading.time), plot.x.to), format_.toShown(Quantity::MmHg, value.mmHg)});
        }
    }
    if (!marks.points.isEmpty()) {
        plot.series.append(marks);
    }
}

void TrendPlots::finish(Plot& plot, Vital vital) const {
    const Quantity quantity = quantityOf(vital);
    plot.fitY(format_.toShown(quantity, leastTrendHeight(quantity)) - format_.toShown(quantity, 0));
    if (quantity == Quantity::Percent) {
        plot.y.marks.removeIf([](const Axis::Mark& mark) { return mark.value > 100; });
    }
}

Axis TrendPlots::timeAxis() const {
    constexpr double kMostMarks = 6;
    const Instant now = history_.end;
    const Duration step = roundUp(span_ / kMostMarks, {1min, 2min, 5min, 10min, 30min, 1h, 2h, 4h, 12h});
    const QDateTime end = history_.wallTime(now);
    const Duration sinceMidnight =
        end.isValid() ? 1ms * end.time().msecsSinceStartOfDay() : now.time_since_epoch();
    Axis axis{.from = seconds(now - span_), .to = seconds(now)};
    for (Instant time = now - Duration(std::fmod(seconds(sinceMidnight), seconds(step))); time >= now - span_;
         time -= step) {
        // Half a second on, so that rounding cannot put the label in the minute before.
        const QDateTime wall = history_.wallTime(time + 500ms);
        const QString day = span_ >= 24h ? QLocale().toString(wall, "ddd ") : QString();
        axis.marks.prepend({seconds(time), wall.isValid() ? day + Formatter::timeOfDay(wall)
                                                          : Formatter::duration(time.time_since_epoch())});
    }
    return axis;
}

PressureTrend::PressureTrend(Bed& bed, SettingsStore& settings, std::function<void()> touched)
    : Page(bed, settings, 3s) {
    setLayout(newColumn());
    layout()->addWidget(view_);
    view_->onTouch(std::move(touched));
}

void PressureTrend::refresh() {
    const Duration span = TrendPlots::spanSoFar(bed(), 2h);
    view_->setPlot(
        TrendPlots(bed(), format(), span).pressure(tr("Pressure, last %1").arg(Formatter::duration(span))));
}

} // namespace pulseward
