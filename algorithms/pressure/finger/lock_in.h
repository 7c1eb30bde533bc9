#pragma once

#include "algorithms/pressure/finger/finger_signal.h"
#include "algorithms/signal/history.h"

namespace pulseward {

/// How the finger's blood answered the sine over some seconds.
struct InducedResponse {
    /// The mean absorbance, and the absorbance for each mmHg across the wall at that level.
    double level = 0.0;
    double compliance = 0.0;
    /// By what share the compliance falls for each mmHg.
    double stiffening = 0.0;
    /// How long the blood takes to follow.
    Duration lag{};
    /// The sine's rate, in radians a second.
    double radiansPerSecond = 0.0;
    Pressure sleeve{};
    /// How far the mean pressure across the wall is above the one that gives `level`.
    Pressure aboveLevel{};
};

/// Where one beat's peak and foot lie from the mean pressure, as the induced pulse scales them.
struct PulseReach {
    Pressure up{};
    Pressure down{};
};

struct SeparatedPulses {
    double heart = kMissing; ///< mV
    double induced = kMissing;
};

/// Separates the induced pulse from the heart's. Its reference is the sleeve's measured pressure, so it
/// follows the sine's rate, and the lag of the hose does not matter.
class LockIn {
public:
    static constexpr Duration kWindow = 8s;

    explicit LockIn(double rateHz);

    /// Takes every sample, and splits it by `response`. Without one, all of it is the heart's.
    SeparatedPulses add(const FingerSample& sample, const std::optional<InducedResponse>& response);

    /// Over the latest samples, none of which may be missing; at most kWindow of them. Nothing if there is no
    /// sine, or the blood does not follow it.
    std::optional<InducedResponse> respond(Duration length, double stiffening) const;
    /// Nothing if that beat is no longer held.
    std::optional<PulseReach> reach(Instant foot, const InducedResponse& response) const;

private:
    std::optional<InducedResponse> regress(std::int64_t first, InducedResponse guess) const;
    double sleeveSlope(std::int64_t number) const;

    double rateHz_;
    double leak_;
    History<double> blood_;
    History<double> sleeve_;
    SeparatedPulses pulses_{0.0, 0.0};
};

} // namespace pulseward
