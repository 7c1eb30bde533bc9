#pragma once

#include "algorithms/pressure/cuff/cuff_cycle.h"
#include "views/widgets/formatter.h"
#include "views/widgets/plot.h"

namespace pulseward {

/// The three charts of one cuff cycle. Beats that a fit left out are grey.
class CyclePlots {
    Q_DECLARE_TR_FUNCTIONS(CyclePlots)

public:
    CyclePlots(const CuffCycle& cycle, const Formatter& format) : cycle_(cycle), format_(format) {}

    Plot envelope() const;
    Plot opticalPulses() const;
    /// `slope` is the note at the top right.
    Plot arrivals(const QString& slope) const;

private:
    double shown(Pressure pressure) const { return format_.toShown(Quantity::MmHg, pressure.mmHg); }
    Plot scatter(const QString& title, const QColor& colour, const std::vector<CyclePoint>& points,
                 double scale) const;
    Axis pressureAxis(Pressure lowest, Pressure highest) const;
    void flag(Plot& plot, const QString& name, Pressure pressure) const;

    const CuffCycle& cycle_;
    Formatter format_;
};

} // namespace pulseward
