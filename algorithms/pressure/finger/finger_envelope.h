#pragma once

#include "algorithms/pressure/finger/finger_cuff_status.h"
#include "algorithms/pressure/finger/finger_signal.h"
#include "algorithms/signal/history.h"

namespace pulseward {

/// Measures the pulse's height, beat by beat, while the pressure on the finger rises. It needs no beat to be
/// found, so it also measures a pulse that has all but vanished.
class PulseHeightGauge {
public:
    explicit PulseHeightGauge(double rateHz);

    /// Nothing before `from` will be measured.
    void restart(Instant from);
    /// Gives a point whenever a stretch of one `beat` is complete.
    std::optional<FingerEnvelopePoint> add(const FingerSample& sample, Duration beat);

private:
    std::int64_t upstroke_;
    History<double> blood_;
    Instant stretchStart_;
    std::vector<double> rises_;
    std::vector<FingerSample> stretch_;
};

/// Where the pulse was largest while both chambers filled. Nothing until it has clearly shrunk again.
std::optional<Pressure> diastolicOf(const FingerEnvelope& envelope);
/// Where the pulse fell to a small share of that, under the cuff alone. Nothing until it has stayed there.
std::optional<Pressure> systolicOf(const FingerEnvelope& envelope);

} // namespace pulseward
