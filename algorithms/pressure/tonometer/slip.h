#pragma once

#include "algorithms/pressure/tonometer/detector_image.h"
#include "algorithms/pressure/tonometer/tonometer_options.h"

namespace pulseward {

/// How a sensor has moved on the wrist since its calibration.
struct Slip {
    double acrossMm = 0.0;
    double alongMm = 0.0;
    double degrees = 0.0;
};

/// What each detector sees of `reference` after a slip; missing where the reference did not reach.
DetectorImage slipped(const DetectorImage& reference, const Slip& slip);

struct Registration {
    Slip slip{};
    /// Pearson's r of the two images where they overlap.
    double likeness = 0.0;
};

/// Finds the slip that makes `reference`, which has none missing, most like `pulse` in shape.
Registration findSlip(const DetectorImage& reference, const DetectorImage& pulse, const Slip& last,
                      const TonometerOptions& options);

} // namespace pulseward
