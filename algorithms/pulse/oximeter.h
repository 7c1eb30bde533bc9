#pragma once

#include "algorithms/pulse/oximeter_curve.h"
#include "algorithms/pulse/pulse.h"
#include "algorithms/signal/biquad.h"
#include "algorithms/signal/channel.h"
#include "algorithms/signal/grid_sampler.h"
#include "algorithms/signal/vitals.h"

#include <deque>

namespace pulseward {

/// SpO2 from the raw light levels of the RED and IR channels, by the ratio of ratios.
class Oximeter {
public:
    Oximeter(const Channels& channels, OximeterCurve curve);

    /// `shaken` is whether an accelerometer shows a movement that disturbs the pulse.
    void process(const Tick& tick, std::span<const Pulse> newPulses, bool shaken = false);
    Reading spo2() const;

private:
    /// The pulsating part of one colour, as a share of its level.
    class Light {
    public:
        Light(const Channels& channels, std::size_t channel);

        void process(const Tick& tick);
        /// The last few seconds; empty while the channel is off.
        std::span<const double> modulation() const { return modulation_; }

    private:
        std::size_t channel_;
        GridSampler sampler_;
        Biquad level_;
        Biquad highPass_;
        Biquad lowPass_;
        std::vector<double> modulation_;
    };

    struct Estimate {
        Instant time;
        double ratio = 0.0;
    };

    /// What the last estimates were like. Movement stands out against it.
    struct Usual {
        double modulation = 0.0;
        double ratio = 0.0;
    };

    std::optional<double> measureRatio();
    bool isPulsating(std::span<const double> infrared) const;

    OximeterCurve curve_;
    std::optional<Light> red_;
    std::optional<Light> infrared_;
    std::deque<Estimate> estimates_;
    std::optional<Instant> liveSince_;
    std::optional<Instant> lastCleanPulse_;
    std::optional<Instant> lastShaken_;
    std::optional<Usual> usual_;
    Instant now_;
    std::int64_t ticks_ = 0;
};

} // namespace pulseward
