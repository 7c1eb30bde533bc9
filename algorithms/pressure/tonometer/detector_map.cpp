#include "algorithms/pressure/tonometer/detector_map.h"

#include "algorithms/pressure/cuff/line_fit.h"

namespace pulseward {
namespace {

/// A detector that sees less of the artery than this share of the best mostly sees the strap.
constexpr double kLeastUsedShare = 0.2;
/// How far a detector may be from the rest, in mmHg as the best one reads them.
constexpr double kDiscordantMmHg = 20.0;
constexpr double kContoursAgreeMmHg = 12.0;
constexpr int kFewestInContour = 3;
constexpr double kLeastAgreeingShare = 0.6;
constexpr std::size_t kFewestDetectors = 6;

/// A least-squares pressure from some detectors.
struct Vote {
    double weighted = 0.0;
    double weight = 0.0;
    double alongMm = 0.0;
    int count = 0;

    void add(double slope, double output, double along) {
        weighted += slope * output;
        weight += slope * slope;
        alongMm += slope * slope * along;
        ++count;
    }
    double pressure() const { return count > 0 ? weighted / weight : kMissing; }
};

} // namespace

DetectorMap::DetectorMap(DetectorCalibration calibration, const TonometerOptions& options)
    : calibration_(std::move(calibration)), options_(options), gains_(calibration_.bases) {
    // The resting light shows a detector's gain, unless the sensor has taken it off.
    std::vector<double> bases;
    std::ranges::copy_if(gains_, std::back_inserter(bases), [](double base) { return !isMissing(base); });
    const double usual = median(bases);
    const bool showsGain = quantile(bases, 0.25) > 0.5 * usual && usual > 0.0;
    for (double& gain : gains_) {
        gain = showsGain && gain > 0.25 * usual ? gain / usual : 1.0;
    }
    artery_ = smoothedAlongArtery(perGain(calibration_.slopes.values));
    if (!calibration_.holdDownSlopes.empty() && options_.holdDown) {
        DetectorImage strap = perGain(calibration_.holdDownSlopes);
        for (std::size_t i = 0; i < gains_.size(); ++i) {
            strap.values[i] = isMissing(calibration_.slopes.values[i]) ? kMissing : strap.values[i];
        }
        strap_ = smoothedAlongArtery(strap);
        const double least = kLeastUsedShare * artery_.highest();
        LineFitter fitter;
        for (std::size_t i = 0; i < gains_.size(); ++i) {
            if (artery_.values[i] >= least) {
                fitter.add(artery_.values[i], strap_.values[i]);
            }
        }
        flattening_ = fitter.line().perMmHg;
    }
    remap(calibration_.slopes);
}

DetectorImage DetectorMap::perGain(const std::vector<double>& values) const {
    DetectorImage image{calibration_.slopes.rows, calibration_.slopes.columns, values};
    std::ranges::transform(values, gains_, image.values.begin(), std::divides());
    return image;
}

Registration DetectorMap::follow(const DetectorImage& pulse) {
    const Registration found = findSlip(artery_, perGain(pulse.values), slip_, options_);
    slip_ = found.slip;
    remap(pulse);
    return found;
}

void DetectorMap::remap(const DetectorImage& pulse) {
    const DetectorImage artery = slipped(artery_, slip_);
    const DetectorImage strap = slipped(strap_, slip_);
    const double highest = artery_.highest();
    steepest_ = calibration_.slopes.highest();
    inUse_.clear();
    for (std::size_t i = 0; i < gains_.size(); ++i) {
        // What the smoothing took out is the detector's own.
        const double slope =
            calibration_.slopes.values[i] + gains_[i] * (artery.values[i] - artery_.values[i]);
        const double share = artery.values[i] / highest;
        if (!(share >= kLeastUsedShare) || isMissing(slope + pulse.values[i])) {
            continue;
        }
        const std::size_t row = i / static_cast<std::size_t>(pulse.columns);
        // The strap's load is uneven, as over a tendon, and that moves with the wrist too.
        const double moreLoad =
            strap.values.empty()
                ? 0.0
                : calibration_.holdDown * (strap.values[i] - strap_.values[i] -
                                           flattening_ * (artery.values[i] - artery_.values[i]));
        inUse_.push_back({
            .index = i,
            .slope = slope,
            .base = calibration_.bases[i] + gains_[i] * moreLoad,
            .holdDownSlope = strap.values.empty() ? 0.0 : gains_[i] * strap.values[i],
            .alongMm = kGridSideMm * ((static_cast<double>(row) + 0.5) / pulse.rows - 0.5),
            .contour = static_cast<std::size_t>(
                std::min(share * TonometerStatus::kContours, TonometerStatus::kContours - 1.0)),
        });
    }
}

FramePressure DetectorMap::measure(const TonometerFrame& frame) const {
    const double tighter = strap_.values.empty() ? 0.0 : frame.holdDown - calibration_.holdDown;
    const auto outputOf = [&](const Detector& detector) {
        return frame.detectors[detector.index] - detector.base - detector.holdDownSlope * tighter;
    };
    std::vector<double> each;
    each.reserve(inUse_.size());
    for (const Detector& detector : inUse_) {
        if (const double pressure = outputOf(detector) / detector.slope; !isMissing(pressure)) {
            each.push_back(pressure);
        }
    }
    const double middle = median(each);
    Vote all;
    std::array<Vote, 2> halves{};
    std::array<Vote, TonometerStatus::kContours> contours{};
    for (const Detector& detector : inUse_) {
        const double output = outputOf(detector);
        const double apart = std::abs(output - detector.slope * middle);
        if (isMissing(apart) || (options_.screening && apart > kDiscordantMmHg * steepest_)) {
            continue;
        }
        for (Vote* vote : {&all, &halves[detector.alongMm < 0.0 ? 0 : 1], &contours[detector.contour]}) {
            vote->add(detector.slope, output, detector.alongMm);
        }
    }
    FramePressure result{.pressure = all.pressure(),
                         .upstream = halves[0].pressure(),
                         .downstream = halves[1].pressure(),
                         .apartMm =
                             halves[1].alongMm / halves[1].weight - halves[0].alongMm / halves[0].weight};
    result.agrees = inUse_.size() >= kFewestDetectors &&
                    all.count >= kLeastAgreeingShare * static_cast<double>(inUse_.size());
    for (std::size_t contour = 0; contour < contours.size(); ++contour) {
        // The same error in light is more mmHg to a contour that sees less of the artery.
        const double share = (static_cast<double>(contour) + 1.0) / TonometerStatus::kContours;
        if (contours[contour].count >= kFewestInContour &&
            share * std::abs(contours[contour].pressure() - result.pressure) > kContoursAgreeMmHg) {
            result.agrees = false;
        }
    }
    return result;
}

} // namespace pulseward
