#pragma once

#include "views/bedside/page.h"
#include "views/widgets/plot.h"

namespace pulseward {

/// What trend charts are drawn from: a bed, or a stored stay.
struct TrendHistory {
    Instant end;
    std::function<std::vector<TrendRun>(Vital, Instant from, Instant to, int mostPoints)> runs;
    /// None later than `end`, unless it has only just been taken.
    std::vector<CuffReading> cuffReadings;
    /// Invalid where the time of day is not known.
    std::function<QDateTime(Instant)> wallTime;
};

/// Builds charts of the last `span` of the trends.
class TrendPlots {
    Q_DECLARE_TR_FUNCTIONS(TrendPlots)

public:
    TrendPlots(const Bed& bed, const Formatter& format, Duration span);
    TrendPlots(TrendHistory history, const Formatter& format, Duration span);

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

    TrendHistory history_;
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
