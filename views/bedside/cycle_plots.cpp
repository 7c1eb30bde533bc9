#include "views/bedside/cycle_plots.h"

#include "views/widgets/theme.h"

namespace pulseward {
namespace {

constexpr Pressure kLeastSpan = 20_mmHg;
constexpr double kPercentInWhole = 100;

/// The lowest and the highest pressure of the points, which must not be empty.
std::pair<Pressure, Pressure> spanOf(const std::vector<CyclePoint>& points) {
    const auto [lowest, highest] =
        std::ranges::minmax(points, {}, [](const CyclePoint& p) { return p.pressure.mmHg; });
    return {lowest.pressure, highest.pressure};
}

} // namespace

Plot CyclePlots::scatter(const QString& title, const QColor& colour, const std::vector<CyclePoint>& points,
                         double scale) const {
    Plot plot{.titles = {{title, colour}}, .whenEmpty = tr("No beats were measured")};
    for (const bool fitted : {false, true}) {
        Plot::Series dots{{}, fitted ? colour : theme::kDisabledText, Plot::Style::Dots};
        for (const CyclePoint& point : points) {
            if (point.fitted == fitted) {
                dots.points.append({shown(point.pressure), scale * point.value});
            }
        }
        if (!dots.points.isEmpty()) {
            plot.series.append(dots);
        }
    }
    return plot;
}

Axis CyclePlots::pressureAxis(Pressure lowest, Pressure highest) const {
    return roundAxis(shown(lowest), shown(highest), shown(kLeastSpan));
}

void CyclePlots::flag(Plot& plot, const QString& name, Pressure pressure) const {
    plot.flags.append({shown(pressure), name.arg(format_.number(Quantity::MmHg, pressure.mmHg))});
}

Plot CyclePlots::envelope() const {
    const QString unit = format_.unit(Quantity::MmHg);
    Plot plot = scatter(tr("Oscillations, %1").arg(unit), theme::colourOf(Vital::Sys), cycle_.oscillations,
                        shown(1_mmHg));
    if (plot.series.isEmpty()) {
        return plot;
    }
    plot.note = tr("against cuff pressure");
    auto [lowest, highest] = spanOf(cycle_.oscillations);
    if (cycle_.reading) {
        lowest = std::min(lowest, cycle_.reading->dia);
        highest = std::max(highest, cycle_.reading->sys);
        flag(plot, tr("DIA %1"), cycle_.reading->dia);
        flag(plot, tr("MAP %1"), cycle_.reading->mean());
        flag(plot, tr("SYS %1"), cycle_.reading->sys);
    }
    if (cycle_.envelope) {
        constexpr int kSteps = 60;
        Plot::Series curve{{}, theme::kText};
        for (int i = 0; i <= kSteps; ++i) {
            const Pressure pressure = lowest + (static_cast<double>(i) / kSteps) * (highest - lowest);
            curve.points.append({shown(pressure), shown({cycle_.envelope->at(pressure)})});
        }
        plot.series.append(curve);
    }
    plot.x = pressureAxis(lowest, highest);
    plot.fitY(0.5);
    // From zero, with room for the flags' labels above the peak.
    plot.y = roundAxis(0, plot.y.to * 1.1, 0.5);
    return plot;
}

Plot CyclePlots::opticalPulses() const {
    Plot plot =
        scatter(tr("Optical pulse, %"), theme::colourOf(Role::Pleth), cycle_.opticalPulses, kPercentInWhole);
    if (plot.series.isEmpty()) {
        return plot;
    }
    plot.note = tr("against cuff pressure");
    auto [lowest, highest] = spanOf(cycle_.opticalPulses);
    if (cycle_.vanishing && cycle_.vanishing->perMmHg < 0) {
        const LineFit& line = *cycle_.vanishing;
        const Pressure zero{-line.intercept / line.perMmHg};
        const Pressure from = std::max(lowest, Pressure{(1 - line.intercept) / line.perMmHg});
        highest = std::max(highest, zero);
        plot.series.append(
            {{{shown(from), kPercentInWhole * line.at(from)}, {shown(zero), 0}}, theme::kText});
        flag(plot, tr("Zero at %1"), zero);
    }
    plot.x = pressureAxis(lowest, highest);
    plot.fitY(kPercentInWhole);
    return plot;
}

Plot CyclePlots::arrivals(const QString& slope) const {
    constexpr double kLeastSpanMs = 20;
    Plot plot = scatter(tr("PAT, ms"), theme::colourOf(Role::Ecg), cycle_.arrivals, 1);
    if (plot.series.isEmpty()) {
        return plot;
    }
    plot.titles.append({slope, theme::kText});
    plot.note = tr("against effective pressure");
    const auto [lowest, highest] = spanOf(cycle_.arrivals);
    if (const auto& line = cycle_.arrivalLine) {
        plot.series.append(
            {{{shown(lowest), line->at(lowest)}, {shown(highest), line->at(highest)}}, theme::kText});
    }
    plot.x = pressureAxis(lowest, highest);
    plot.fitY(kLeastSpanMs);
    return plot;
}

} // namespace pulseward
