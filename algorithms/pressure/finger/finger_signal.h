#pragma once

#include "algorithms/signal/biquad.h"
#include "algorithms/signal/channel.h"
#include "algorithms/signal/samples.h"

#include <array>

namespace pulseward {

/// The finger at one sample of its photocell. All parts have passed the same filter, so they stay in step.
struct FingerSample {
    Instant time;
    /// The absorbance, which grows in proportion to the blood under the light. Missing if any part is.
    double blood = kMissing;
    double millivolts = 0.0;
    Pressure cuff{};
    Pressure sleeve{};
};

/// Joins a finger cuff's three channels, and takes out all above 10 Hz, mains included.
class FingerSignal {
public:
    /// The channels include a FingerLight.
    explicit FingerSignal(const Channels& channels);

    double rateHz() const { return rateHz_; }
    /// Without both, every sample is missing.
    bool hasPressures() const { return cuff_ && sleeve_; }

    /// One for each sample of the photocell. They are valid until the next call.
    std::span<const FingerSample> process(const Tick& tick);

private:
    struct Smoother {
        explicit Smoother(double rateHz);
        double operator()(double x, bool afterGap);
        std::array<Biquad, 2> sections;
    };
    struct Gauge {
        std::size_t channel;
        double rateHz;
        double last = kMissing;
        /// The sample that was taken last at `time`.
        double at(const Tick& tick, Instant time) const;
    };

    std::size_t light_;
    double rateHz_;
    double millivoltsPerUnit_;
    std::optional<Gauge> cuff_;
    std::optional<Gauge> sleeve_;
    Smoother smoothBlood_;
    Smoother smoothCuff_;
    Smoother smoothSleeve_;
    bool afterGap_ = true;
    std::vector<FingerSample> samples_;
};

} // namespace pulseward
