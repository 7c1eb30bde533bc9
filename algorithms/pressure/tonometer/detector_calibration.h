#pragma once

#include "algorithms/pressure/cuff_reading.h"
#include "algorithms/pressure/tonometer/beat_gate.h"
#include "algorithms/signal/memo.h"

namespace pulseward {

/// Each detector's line, output = slope × pressure + base, from the beats beside one cuff reading.
struct DetectorCalibration {
    /// Missing for a detector that was dead or discordant.
    DetectorImage slopes{};
    std::vector<double> bases{};
    /// For a mmHg of hold-down. Empty if the strap was never seen tightening.
    std::vector<double> holdDownSlopes{};
    /// Missing without a strain gauge.
    double holdDown = kMissing;
    double riseRate = 0.0;

    /// Draws each line through the systolic and the diastolic event. Nothing if the beats disagree.
    static std::optional<DetectorCalibration> fit(std::span<const TonometerBeat* const> beats,
                                                  const CuffReading& reading, bool screening);

    void save(Memo& memo) const;
    static std::optional<DetectorCalibration> restore(const Memo& memo, const DetectorGrid& grid);
};

} // namespace pulseward
