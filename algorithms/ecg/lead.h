#pragma once

#include "algorithms/ecg/resampler.h"
#include "algorithms/signal/channel.h"
#include "algorithms/signal/recent.h"
#include "algorithms/signal/samples.h"

namespace pulseward {

/// One ECG lead on the common grid, with how large its beats and its noise have lately been.
/// Heights, levels and noise are all values of the envelope: the smoothed size of the lead's QRS band.
class Lead {
public:
    Lead(std::size_t index, const Channel& channel);

    /// How many samples the envelope lags the wave by.
    static constexpr GridIndex kEnvelopeLag = 11;

    /// Extends the wave to `count` samples.
    void process(const Tick& tick, GridIndex count);

    std::size_t channel() const { return channel_; }
    const History<float>& wave() const { return wave_; }
    const History<float>& envelope() const { return envelope_; }
    const Resampler& input() const { return resampler_; }

    /// Missing, flat or railed for long enough to tell the user.
    bool off() const;
    /// Whether the lead carried a signal around that sample.
    bool liveAt(GridIndex at) const { return at < deadFrom_ || at > deadUntil_; }

    /// The envelope's peak near that sample.
    float heightAt(GridIndex at) const;
    /// The envelope's floor over the last second or so.
    float noise() const { return noise_; }
    /// The height of a usual beat.
    float level() const { return level_; }
    /// The height of the last beats that were beyond doubt. Unlike the level, it outlasts a pause.
    float trustedLevel() const { return std::max(trustedLevel_, smallestBeat_); }
    /// Anything lower is noise, however quiet the lead is.
    float smallestBeat() const { return smallestBeat_; }
    /// 1 mV in the lead's unit. Where that is no voltage, the range of a usual beat stands in.
    float millivolt() const { return calibrated_ ? 1.0F : std::max(trustedSwing_, smallestBeat_); }
    /// The wave's range around that sample, over that of a usual beat. Slow waves count fully here.
    float relativeSwingAt(GridIndex at) const;
    /// From 0 to 1: how low the noise is beside the beats, or how exactly the beats repeat.
    float quality() const;
    /// The inverse variance of this lead's heights, relative to its level. 0 without a signal.
    float weightAt(GridIndex at) const;

    /// A beat was found at that sample; `trusted` if it was clear and of a well-known shape.
    /// `likeness` is its correlation with its family in this lead.
    void learnBeat(GridIndex at, bool trusted, float likeness);
    /// Takes the level from the last two seconds alone, when beats cannot teach it.
    void relearn();

private:
    void extendEnvelope();
    void measureNoise();
    float swingAt(GridIndex at) const;

    std::size_t channel_;
    bool calibrated_;
    float smallestBeat_;
    Resampler resampler_;
    History<float> wave_{512};
    History<float> energy_{32};
    History<float> smoothed_{32};
    History<float> envelope_{512};
    Recent<8> heights_;
    GridIndex deadFrom_ = 0;
    GridIndex deadUntil_ = -1;
    float noise_ = 0.0F;
    float recentPeak_ = 0.0F;
    float level_;
    float trustedLevel_ = 0.0F;
    float trustedSwing_ = 0.0F;
    bool everTrusted_ = false;
    float consistency_ = 0.0F;
};

} // namespace pulseward
