#pragma once

#include "algorithms/pressure/tonometer/detector_image.h"
#include "algorithms/pressure/tonometer/tonometer_frames.h"
#include "algorithms/pulse/pulse_detector.h"

namespace pulseward {

/// One whole beat under a tonometer.
struct TonometerBeat {
    Instant end;
    TonometerFrame diastolic{};
    TonometerFrame systolic{};
    TonometerFrame mean{};
    /// Systolic less diastolic.
    DetectorImage pulse{};
    /// The skin's steepest rise, in pulse heights a second.
    double riseRate = 0.0;
};

/// Finds each beat's diastolic and systolic frames, inside windows that the pulse rate predicts.
class BeatGate {
public:
    explicit BeatGate(double rateHz);

    /// The beats that the frames from `first` on complete.
    std::vector<TonometerBeat> process(const TonometerFrames& frames, std::int64_t first);

    /// A minute. Nothing before a few beats.
    std::optional<double> pulseRate() const;
    /// How many beats in a row had their peak outside its window.
    int failures() const { return failures_; }
    /// How far the newest frame is between the last beat's foot and peak, from 0 to 1.
    double pulseShare(const TonometerFrames& frames) const;

private:
    std::optional<TonometerBeat> gate(const TonometerFrames& frames, const Pulse& pulse, Instant end);

    double rateHz_;
    PulseDetector detector_;
    std::vector<double> skin_;
    std::optional<Pulse> last_;
    Recent<9> intervals_;
    /// From foot to peak, in the last beat whose peak lay in its window.
    std::optional<Duration> lastRise_;
    int failures_ = 0;
};

} // namespace pulseward
