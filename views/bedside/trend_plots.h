#pragma once

#include "views/bedside/page.h"
#include "views/widgets/plot.h"

namespace pulseward {

/// Builds charts of the last `span` of a bed's trends.
class TrendPlots {
    Q_DECLARE_TR_FUNCTIONS(TrendPlots)

public:
    TrendPlots(const Bed& bed, const Formatter& format, Duration span);

    /// The shortest round span that holds all the bed has seen, but at most `longest`.
    static Duration spanSoFar(const Bed& bed, Duration longest);

    /// With a band from the lowest to the highest value of each step, so that a long span hides no episode.
    Plot vital(Vital vital) const;
    /// The cuffless SYS and DIA with their ±2 SD bands, and the cuff readings.
    Plot pressure(const QString& title) const;
    /// The arterial line's SYS and DIA.
    Plot arterial() const;
    /// A cuffless pressure over the arterial line's.
    Plot overlay(Vital cuffless, Vital arterial) const;

private:
    enum class Spread { None, Range, TwoSd };

    Plot frame(const QString& title, Vital vital) const;
    void addTrend(Plot& plot, Vital vital, Spread spread) const;
    void addCuffMarks(Plot& plot, Vital part) const;
    void finish(Plot& plot, Vital vital) const;
    Axis timeAxis() const;

    const Bed& bed_;
    Formatter format_;
    Duration span_;
};

/// The pressure trend under the traces.
class PressureTrend : public Page {
    Q_DECLARE_TR_FUNCTIONS(PressureTrend)

public:
    PressureTrend(Bed& bed, SettingsStore& settings, std::function<void()> touched);

private:
    void refresh() override;

    PlotView* view_ = new PlotView;
};

} // namespace pulseward
