#pragma once

#include "algorithms/pressure/tonometer/detector_calibration.h"
#include "algorithms/pressure/tonometer/slip.h"

namespace pulseward {

/// What the detectors make of one frame, in mmHg.
struct FramePressure {
    double pressure = kMissing;
    /// Whether enough detectors are left, and their contours tell the same.
    bool agrees = false;
    /// From the rows nearer the elbow alone and those nearer the hand, and how far apart they lie.
    double upstream = kMissing;
    double downstream = kMissing;
    double apartMm = 0.0;
};

/// Turns frames into pressure, with a calibration that it keeps in step with the strap and the sensor's
/// place.
class DetectorMap {
public:
    DetectorMap(DetectorCalibration calibration, const TonometerOptions& options);

    const DetectorCalibration& calibration() const { return calibration_; }

    /// Registers a beat's pulse image against the calibration's, and remaps the coefficients. Detectors that
    /// are missing from it are left out until the next.
    Registration follow(const DetectorImage& pulse);
    FramePressure measure(const TonometerFrame& frame) const;

private:
    struct Detector {
        std::size_t index;
        double slope;
        double base;
        double holdDownSlope;
        double alongMm;
        std::size_t contour;
    };

    DetectorImage perGain(const std::vector<double>& values) const;
    void remap(const DetectorImage& pulse);

    DetectorCalibration calibration_;
    TonometerOptions options_;
    /// What belongs to each detector, and stays with it.
    std::vector<double> gains_;
    /// What belongs to the wrist, and moves under the grid.
    DetectorImage artery_;
    DetectorImage strap_;
    /// The part of `strap_` that is shaped like `artery_`: a tighter strap passes on more of its pressure.
    double flattening_ = 0.0;
    Slip slip_;
    std::vector<Detector> inUse_;
    double steepest_ = 0.0;
};

} // namespace pulseward
