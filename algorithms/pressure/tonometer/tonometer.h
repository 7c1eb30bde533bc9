#pragma once

#include "algorithms/pressure/cuff_reading.h"
#include "algorithms/pressure/method_report.h"
#include "algorithms/pressure/tonometer/tonometer_options.h"
#include "algorithms/signal/memo.h"
#include "algorithms/signal/samples.h"

#include <memory>

namespace pulseward {

struct TonometerStatus;

/// Measures pressure with a grid of optical detectors over the radial artery.
class Tonometer {
public:
    /// The channels include a Detector.
    Tonometer(const Channels& channels, const TonometerOptions& options);
    ~Tonometer();

    /// Appends a sample to `waveform` for each frame of this tick, in mmHg, or a missing one.
    void process(const Tick& tick, std::vector<double>& waveform);
    /// Call it each second. It also sets the derived measures in `vitals`.
    MethodReport report(Vitals& vitals);

    /// Takes an arm cuff's reading that has just been completed, and that took since `start`, if known.
    void calibrate(const CuffReading& reading, std::optional<Instant> start);
    /// Drops the calibration, and asks for a cuff reading.
    void recalibrate();
    /// A new object whenever anything in it has changed.
    std::shared_ptr<const TonometerStatus> status() const;

    void save(Memo& memo) const;
    void restore(const Memo& memo);

private:
    struct Parts;
    std::unique_ptr<Parts> parts_;
};

} // namespace pulseward
