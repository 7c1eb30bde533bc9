#pragma once

#include "models/ward/ward_bed.h"
#include "views/bedside/number_panel.h"
#include "views/bedside/trace_panel.h"
#include "views/station/station_context.h"

namespace pulseward {

/// A bed's waveforms and numbers, made for one set of its channels. The bed sends them while this lives.
class DetailSignals {
    Q_DECLARE_TR_FUNCTIONS(DetailSignals)

public:
    /// `bed` must outlive it, and is what refresh() shows.
    DetailSignals(const StationContext& context, const WardBed& bed, OpenPage open);

    /// Whether the bed still has the channels that this was made for.
    bool fits() const;
    void refresh();

    QWidget& traces() { return traces_; }
    QWidget& numbers() { return numbers_; }

private:
    NumberPanel::Facts facts() const;

    const SettingsStore& settings_;
    const WardBed& bed_;
    const Channels channels_;
    TracePanel traces_;
    NumberPanel numbers_;
    std::shared_ptr<void> watching_;
};

} // namespace pulseward
