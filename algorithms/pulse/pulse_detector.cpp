#include "algorithms/pulse/pulse_detector.h"

#include <utility>

namespace pulseward {
namespace {

/// Keeps the upstroke and drops the converter's steps.
constexpr double kLowPassHz = 9.0;
constexpr Duration kFilterDelay{std::numbers::sqrt2 / (2.0 * std::numbers::pi * kLowPassHz)};
constexpr Duration kKept = 3s;
constexpr Duration kOffAfter = 2s;

/// No heart beats faster than 270 /min.
constexpr Duration kRefractory = 220ms;
/// An upstroke lies within this of its steepest point, on either side.
constexpr Duration kHalfUpstroke = 250ms;
/// A rise is a pulse if it has this share of the usual steepness...
constexpr double kLeastSteepness = 0.25;
/// ...or, where the dicrotic wave may lie, this share of the steepness of the pulse just before.
constexpr double kLeastSteepnessIfEarly = 0.55;
constexpr Duration kDicroticWithin = 480ms;
constexpr double kDicroticShareOfInterval = 0.62;
/// When pulses fail to come, the threshold halves in each such time, so that weaker ones are found.
constexpr Duration kThresholdHalfLife = 1500ms;
constexpr Duration kLongestInterval = 3s;
constexpr Duration kLongestCycleMeasured = 2s;
constexpr double kShoulderShare = 0.75;

/// The stretch around the steepest point whose slopes are compared from pulse to pulse.
constexpr Duration kShapeStart = -140ms;
constexpr Duration kShapeStep = 20ms;
/// Noise, aligned on its own rises, correlates up to about the first; clean pulses above the second.
constexpr double kNoiseLikeness = 0.80;
constexpr double kCleanLikeness = 0.97;
constexpr double kShapeLearningRate = 0.12;
/// A pulse this many times higher or lower than usual is doubted in proportion.
constexpr double kUsualHeightFactor = 1.8;

} // namespace

PulseDetector::PulseDetector(double rateHz, Polarity polarity)
    : rateHz_(rateHz), sign_(polarity == Polarity::Rises ? 1.0 : -1.0),
      lowPass_(Biquad::lowPass(kLowPassHz, rateHz)), smooth_(static_cast<std::size_t>(samples(kKept)) + 8) {}

std::span<const Pulse> PulseDetector::process(const Slice& slice) {
    found_.clear();
    for (const double sample : slice.values) {
        take(sample);
    }
    return found_;
}

bool PulseDetector::isOff() const {
    return smooth_.count() - lastChange_ > samples(kOffAfter);
}

void PulseDetector::take(double sample) {
    const std::int64_t now = smooth_.count();
    const double before = std::exchange(lastSample_, sample);
    if (isMissing(sample)) {
        smooth_.push(smooth_[now - 1]);
        rising_.reset();
        pending_.reset();
        return;
    }
    if (isMissing(before)) {
        smooth_.push(lowPass_.settle(sign_ * sample));
        unbrokenSince_ = now;
        return;
    }
    if (sample != before) {
        lastChange_ = now;
    }
    smooth_.push(lowPass_(sign_ * sample));

    const double step = smooth_[now] - smooth_[now - 1];
    if (step > 0.0) {
        if (!rising_) {
            rising_ = Rise{now - 1, now - 1};
        }
        if (const double slope = slopeAt(now - 1); slope > rising_->slope) {
            rising_->slope = slope;
            rising_->steepest = now - 1;
        }
    }
    if (rising_ && (step <= 0.0 || now - rising_->steepest > samples(kHalfUpstroke))) {
        rising_->end = now - 1;
        if (isPulse(*rising_)) {
            accept(*rising_);
        }
        rising_.reset();
    }
    if (pending_ && now - pending_->steepest > samples(kShapeStart + kShapePoints * kShapeStep) + 1) {
        found_.push_back(measure(*pending_));
        pending_.reset();
    }
}

bool PulseDetector::isPulse(const Rise& rise) const {
    // The filter rings on after a step, and a rise that the signal began in has no foot.
    const bool isWhole = rise.steepest + samples(kShapeStart) > unbrokenSince_ && rise.steepest > rise.start;
    if (!isWhole || rise.start > lastChange_) {
        return false;
    }
    if (!last_) {
        return true;
    }
    const Duration since{static_cast<double>(rise.steepest - last_->steepest) / rateHz_};
    if (since < kRefractory) {
        return pending_ && rise.slope > pending_->slope;
    }
    if (since <
        std::max(kDicroticWithin, kDicroticShareOfInterval * std::min<Duration>(usualInterval_, 1s))) {
        return rise.slope > kLeastSteepnessIfEarly * std::min(last_->slope, 1.5 * usualSlope_);
    }
    const double overdue = std::max(0.0, (since - 1.5 * usualInterval_) / kThresholdHalfLife);
    return rise.slope > kLeastSteepness * usualSlope_ * std::exp2(-overdue);
}

void PulseDetector::accept(const Rise& rise) {
    const Duration since{last_ ? static_cast<double>(rise.steepest - last_->steepest) / rateHz_ : 0.0};
    if (since > kLongestInterval) {
        slopes_.clear();
    } else if (since >= kRefractory) {
        intervals_.add(seconds(since));
        usualInterval_ = Duration(intervals_.median());
    }
    slopes_.add(rise.slope);
    usualSlope_ = slopes_.median();
    last_ = pending_ = rise;
}

Pulse PulseDetector::measure(const Rise& rise) {
    const std::int64_t at = rise.steepest;
    const double steepest =
        static_cast<double>(at) + parabolicOffset(slopeAt(at - 1), slopeAt(at), slopeAt(at + 1));
    const double trough = smooth_[std::max(rise.start, at - samples(kHalfUpstroke))];
    const double foot = steepest - (levelAt(steepest) - trough) / rise.slope;
    const double peak = static_cast<double>(rise.end) +
                        parabolicOffset(smooth_[rise.end - 1], smooth_[rise.end], smooth_[rise.end + 1]);
    const double height = smooth_[rise.end] - trough;

    const double shoulderLevel = trough + kShoulderShare * height;
    std::int64_t below = rise.end - 1;
    while (below > rise.start && smooth_[below] > shoulderLevel) {
        --below;
    }
    const double shoulder =
        static_cast<double>(below) + (shoulderLevel - smooth_[below]) / (smooth_[below + 1] - smooth_[below]);
    const std::optional<double> cycleFullness = fullness(foot, trough);
    lastFoot_ = foot;
    lastTrough_ = trough;

    heights_.add(height);
    const double usualHeight = heights_.median();
    const double oddness = std::max(height / usualHeight, usualHeight / height);
    const double shapeQuality =
        std::clamp((likeness(steepest) - kNoiseLikeness) / (kCleanLikeness - kNoiseLikeness), 0.0, 1.0);
    return {.foot = timeOf(foot),
            .steepest = timeOf(steepest),
            .peak = timeOf(peak),
            .height = height,
            .base = sign_ * trough,
            .quality = shapeQuality * std::min(1.0, kUsualHeightFactor / oddness),
            .shoulder = timeOf(shoulder),
            .fullness = cycleFullness};
}

std::optional<double> PulseDetector::fullness(double foot, double trough) const {
    if (!lastFoot_ || *lastFoot_ < static_cast<double>(unbrokenSince_) ||
        foot - *lastFoot_ > seconds(kLongestCycleMeasured) * rateHz_) {
        return std::nullopt;
    }
    // Levels count from the line between the two troughs, which takes out the baseline's drift.
    const double drift = (trough - lastTrough_) / (foot - *lastFoot_);
    double sum = 0.0;
    double highest = 0.0;
    for (auto i = static_cast<std::int64_t>(std::ceil(*lastFoot_)); static_cast<double>(i) < foot; ++i) {
        const double level = smooth_[i] - lastTrough_ - drift * (static_cast<double>(i) - *lastFoot_);
        sum += level;
        highest = std::max(highest, level);
    }
    return highest > 0.0 ? std::optional(sum / (foot - *lastFoot_) / highest) : std::nullopt;
}

double PulseDetector::likeness(double steepest) {
    Shape shape{};
    double power = 0.0;
    const double step = seconds(kShapeStep) * rateHz_;
    double place = steepest + seconds(kShapeStart) * rateHz_;
    for (double& slope : shape) {
        slope = levelAt(place + step) - levelAt(place);
        power += slope * slope;
        place += step;
    }
    // The pulse before stands in for the usual shape until that has been learned.
    const double result = std::max(correlation(shape, usualShape_), correlation(shape, lastShape_) - 0.02);
    for (std::size_t i = 0; i < kShapePoints && power > 0.0; ++i) {
        usualShape_[i] += kShapeLearningRate * (shape[i] / std::sqrt(power) - usualShape_[i]);
    }
    lastShape_ = shape;
    return result;
}

double PulseDetector::levelAt(double place) const {
    const double whole = std::floor(place);
    const auto number = static_cast<std::int64_t>(whole);
    return std::lerp(smooth_[number], smooth_[number + 1], place - whole);
}

Instant PulseDetector::timeOf(double place) const {
    return atSecond(place / rateHz_) - kFilterDelay;
}

} // namespace pulseward
