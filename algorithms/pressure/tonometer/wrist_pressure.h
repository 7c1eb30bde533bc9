#pragma once

#include "algorithms/pressure/tonometer/cuff_correction.h"
#include "algorithms/pressure/tonometer/pulse_speed.h"
#include "algorithms/signal/vitals.h"

#include <deque>

namespace pulseward {

/// A tonometer's pressure for as long as one calibration of its detectors holds.
class WristPressure {
public:
    WristPressure(DetectorCalibration calibration, const CuffCorrection& correction, double rateHz,
                  const TonometerOptions& options);

    /// Takes a beat whose pulse image has been screened. Returns why the calibration no longer holds, if so.
    std::optional<Phrase> add(const TonometerBeat& beat);
    /// The waveform's sample for a frame; missing while there is no pressure().
    double add(const TonometerFrame& frame, Instant now);
    /// Takes a cuff reading that was made from `start` on. False if it contradicts the calibration.
    bool confirm(const CuffReading& reading, Instant start);

    /// Nothing unless recent beats agree.
    std::optional<EstimatedPressure> pressure(Instant now) const;
    /// Sets the compliance index and the pulse speed.
    void derive(Vitals& vitals) const;

    Instant lastReading() const { return correction_.lastReading(); }
    const std::optional<PulseLine>& calibratedLine() const { return calibratedLine_; }
    /// The range of hold-down in which it holds. Nothing without a strain gauge.
    std::optional<std::pair<Pressure, Pressure>> holdDownRange() const;

    void save(Memo& memo) const;

private:
    struct Measured {
        Instant end;
        CuffCorrection::Events events;
        double mean = 0.0;
        double riseRate = 0.0;
    };

    std::optional<Phrase> whyBeyondRange(const TonometerBeat& beat, const Registration& found) const;

    DetectorMap map_;
    CuffCorrection correction_;
    PulseSpeedMeter speed_;
    std::optional<PulseLine> calibratedLine_;
    std::deque<Measured> recent_;
    std::optional<Measured> smooth_;
    int beyondRange_ = 0;
    int discordant_ = 0;
};

} // namespace pulseward
