#pragma once

#include "algorithms/pressure/cuff/cycle_analysis.h"
#include "algorithms/pulse/pulse.h"
#include "algorithms/signal/channel.h"
#include "algorithms/signal/grid_sampler.h"

namespace pulseward {

/// Finds cycles in the CUFF channel and measures them. It commands nothing, so a recording and a driven cuff
/// are measured alike.
class CuffMeter {
public:
    CuffMeter(const Channels& channels, const CuffSettings& settings);

    void setSettings(const CuffSettings& settings) { settings_ = settings; }

    /// Returns each cycle once, with a reading or with the reason for none: when the cuff has emptied, or
    /// sooner when a slow deflation has gone far enough.
    std::optional<CuffCycle> process(const Tick& tick, std::span<const Beat> newBeats,
                                     std::span<const Pulse> newPulses, std::optional<Duration> usualPat);

    /// The applied pressure now. Nothing without a CUFF channel, or while its samples are missing.
    std::optional<Pressure> pressure() const { return pressure_; }
    /// From when the cuff begins to fill until it has emptied.
    bool isCycling() const { return state_ != State::Empty; }
    const InflationFindings& findings() const { return findings_; }
    /// Whether a slow deflation is far enough below DIA to dump.
    bool hasFinishedDeflation() const { return finishedDeflation_; }

private:
    enum class State { Empty, Measuring, Reported };

    struct Input {
        std::size_t channel;
        GridSampler sampler;
        double sign;
    };

    void record(const Tick& tick, std::span<const Beat> newBeats);
    void keepOnlyLeadIn();
    std::optional<CuffCycle> measure();
    int topStep() const;
    CuffCycle finalCycle() const;
    CuffCycle report(CuffCycle cycle);

    CuffSettings settings_;
    std::optional<Input> cuff_;
    std::optional<Input> optical_;
    CuffTrace trace_;
    State state_ = State::Empty;
    Instant now_;
    Instant lastPresent_;
    std::optional<Instant> lastPulse_;
    std::optional<Pressure> pressure_;
    int onset_ = 0;
    bool hasOpticalPulse_ = false;
    InflationFindings findings_;
    bool finishedDeflation_ = false;
};

} // namespace pulseward
