#pragma once

#include "algorithms/pulse/pulse.h"
#include "algorithms/signal/biquad.h"
#include "algorithms/signal/history.h"
#include "algorithms/signal/recent.h"
#include "algorithms/signal/samples.h"

#include <optional>

namespace pulseward {

/// Whether a channel rises with each pulse, as a pleth or a pressure does, or dips, as raw light does.
enum class Polarity { Rises, Dips };

/// Finds the pulses in one optical or arterial waveform, about 0.3 s after their foot.
class PulseDetector {
public:
    PulseDetector(double rateHz, Polarity polarity);

    /// The pulses that these samples complete. They are valid until the next call.
    std::span<const Pulse> process(const Slice& slice);

    /// Whether the samples have been missing or unchanging for some seconds.
    bool isOff() const;

private:
    /// A stretch in which the waveform only rises. Places are sample numbers.
    struct Rise {
        std::int64_t start = 0;
        std::int64_t steepest = 0;
        std::int64_t end = 0;
        double slope = 0.0;
    };

    static constexpr std::size_t kShapePoints = 20;
    using Shape = std::array<double, kShapePoints>;

    void take(double sample);
    bool isPulse(const Rise& rise) const;
    void accept(const Rise& rise);
    Pulse measure(const Rise& rise);
    std::optional<double> fullness(double foot, double trough) const;
    double likeness(double steepest);
    double levelAt(double place) const;
    double slopeAt(std::int64_t place) const { return (smooth_[place + 1] - smooth_[place - 1]) / 2.0; }
    std::int64_t samples(Duration duration) const { return std::llround(seconds(duration) * rateHz_); }
    Instant timeOf(double place) const;

    double rateHz_;
    double sign_;
    Biquad lowPass_;
    History<double> smooth_;
    double lastSample_ = kMissing;
    std::int64_t lastChange_ = 0;
    std::int64_t unbrokenSince_ = 0;

    std::optional<Rise> rising_;
    std::optional<Rise> pending_; ///< Taken for a pulse, and waiting for the rest of its shape.
    std::optional<Rise> last_;
    std::optional<double> lastFoot_;
    double lastTrough_ = 0.0;
    Recent<7> slopes_;
    Recent<7> intervals_;
    Recent<7> heights_;
    double usualSlope_ = 0.0;
    Duration usualInterval_ = 800ms;
    Shape usualShape_{};
    Shape lastShape_{};
    std::vector<Pulse> found_;
};

} // namespace pulseward
