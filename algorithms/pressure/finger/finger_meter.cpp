#include "algorithms/pressure/finger/finger_meter.h"

#include <utility>

namespace pulseward {
namespace {

constexpr Duration kUnknownFingerBeat = 1200ms;
constexpr Duration kShortestFingerBeat = 250ms;
constexpr Duration kLongestFingerBeat = 2500ms;
/// A stretch of the envelope must hold a whole upstroke, wherever it starts.
constexpr double kEnvelopeBeats = 1.15;
constexpr Duration kShortestStretch = 800ms;
/// The arteries refill, and the sleeve reaches its level.
constexpr Duration kSleeveSettling = 1500ms;
/// Two beats hold three of the sine's cycles.
constexpr Duration kShortestFit = 2500ms;
constexpr Duration kPulseGoneAfter = 4s;
/// Less than this may be what the lock-in leaves of the induced pulse.
constexpr Pressure kLeastFingerPulse = 8_mmHg;
constexpr double kLeastFingerQuality = 0.5;
/// How far each second's mean and pulse move those that are shown.
constexpr double kFingerSmoothing = 0.45;
constexpr double kReachSmoothing = 0.2;
/// The share of the compliance that is noise, from which on they move more slowly.
constexpr double kUsualNoise = 0.04;
constexpr double kLagLearning = 0.05;
constexpr double kNoiseLearning = 0.12;

} // namespace

FingerMeter::FingerMeter(double rateHz)
    : calibration_(rateHz), lockIn_(rateHz), detector_(rateHz, Polarity::Rises) {}

std::optional<CuffReading> FingerMeter::process(std::span<const FingerSample> samples, Instant now,
                                                std::vector<double>& heart, std::vector<double>& induced) {
    now_ = now;
    const Duration beat =
        intervals_.empty()
            ? kUnknownFingerBeat
            : std::max<Duration>(kShortestStretch, kEnvelopeBeats * Duration(intervals_.median()));
    for (const FingerSample& sample : samples) {
        calibration_.add(sample, beat);
        if (calibration_.stage() != FingerStage::Holding) {
            progress_ = Progress::Occluding;
            response_.reset();
            pressure_.reset();
        }
        const SeparatedPulses pulses = lockIn_.add(sample, response_);
        heart.push_back(pulses.heart);
        induced.push_back(pulses.induced);
    }
    takePulses(detector_.process({sampleCount_, std::span(heart).last(samples.size())}));
    sampleCount_ += std::ssize(samples);
    return calibration_.stage() == FingerStage::Holding ? hold() : std::nullopt;
}

void FingerMeter::takePulses(std::span<const Pulse> pulses) {
    const FingerStage stage = calibration_.stage();
    const bool isHeartAlone = stage == FingerStage::Vented || stage == FingerStage::Diastolic || response_;
    if (!isHeartAlone) {
        pulses_.clear();
        return;
    }
    for (const Pulse& pulse : pulses) {
        const Duration interval = pulses_.empty() ? 0s : pulse.foot - pulses_.back().foot;
        if (interval >= kShortestFingerBeat && interval <= kLongestFingerBeat &&
            (stage != FingerStage::Holding || isTracking())) {
            intervals_.add(seconds(interval));
        }
        pulses_.push_back(pulse);
    }
    while (!pulses_.empty() && now_ - pulses_.front().foot > LockIn::kWindow) {
        pulses_.pop_front();
    }
}

std::optional<PulseReach> FingerMeter::reach() const {
    PulseReach sum;
    std::vector<double> qualities;
    Instant last;
    for (const Pulse& pulse : pulses_) {
        const auto reach = lockIn_.reach(pulse.foot, *response_);
        if (reach && reach->up + reach->down >= kLeastFingerPulse) {
            sum = {sum.up + reach->up, sum.down + reach->down};
            qualities.push_back(pulse.quality);
            last = pulse.foot;
        }
    }
    if (qualities.size() < 2 || now_ - last > kPulseGoneAfter || median(qualities) < kLeastFingerQuality) {
        return std::nullopt;
    }
    const double share = 1.0 / static_cast<double>(qualities.size());
    return PulseReach{share * sum.up, share * sum.down};
}

std::optional<CuffReading> FingerMeter::hold() {
    const Instant start = calibration_.stageStart();
    if (progress_ == Progress::Occluding) {
        progress_ = Progress::Raised;
        nextFit_ = start + 4s;
    }
    if (now_ < nextFit_ || hasFailed()) {
        return std::nullopt;
    }
    const Duration heldFor = nextFit_ - start;
    nextFit_ += 1s;
    const Duration steadyFor =
        heldFor - kSleeveSettling - (progress_ == Progress::Raised ? 0s : kFingerGainStep);
    if (steadyFor < kShortestFit - 1ms) {
        return std::nullopt;
    }
    response_ = lockIn_.respond(steadyFor, scale_ ? scale_->stiffening() : FingerScale::kUsualStiffening);
    if (isTracking()) {
        track();
    } else if (progress_ == Progress::Raised && heldFor > kFingerGainStep - 500ms) {
        progress_ = response_ ? Progress::Held : Progress::Failed;
        raised_ = response_.value_or(raised_);
    } else if (steadyFor > LockIn::kWindow - 1s) {
        return finishCalibration();
    }
    return std::nullopt;
}

std::optional<CuffReading> FingerMeter::finishCalibration() {
    progress_ = Progress::Failed;
    const CuffReading occlusion{now_, CuffMethod::Finger, *calibration_.systolic(),
                                *calibration_.diastolic()};
    const auto pulse = response_ ? reach() : std::nullopt;
    if (!pulse || !occlusion.isPlausible()) {
        return std::nullopt;
    }
    const auto scale =
        FingerScale::from({occlusion, calibration_.bloodless(), raised_, *response_, *pulse}, scale_);
    // An occlusion can fall on a few freak beats, so it takes two in a row to overrule the earlier scale.
    if (!scale || (scale->isDisputed() && !std::exchange(wasDisputed_, true))) {
        return std::nullopt;
    }
    wasDisputed_ = false;
    scale_ = scale;
    usualLag_ = 0.5 * (raised_.lag + response_->lag);
    noiseSquared_ = std::pow(seconds(response_->lag - usualLag_) * response_->radiansPerSecond, 2);
    progress_ = Progress::Tracking;
    track();
    calibration_.complete(occlusion);
    return occlusion;
}

void FingerMeter::track() {
    const auto mean = response_ ? scale_->mean(*response_) : std::nullopt;
    const auto pulse = mean ? reach() : std::nullopt;
    if (!pulse) {
        pressure_.reset();
        return;
    }
    if (!pressure_) {
        mean_ = *mean;
        reach_ = *pulse;
    }
    // The blood's lag hardly changes. What seems to change it is the heart's power at the sine's rate, and
    // just as much of that falls on the compliance.
    const double disturbance = seconds(response_->lag - usualLag_) * response_->radiansPerSecond;
    usualLag_ += kLagLearning * (response_->lag - usualLag_);
    noiseSquared_ = std::lerp(noiseSquared_, disturbance * disturbance, kNoiseLearning);
    const double trust = 1.0 / std::sqrt(1.0 + noiseSquared_ / (kUsualNoise * kUsualNoise));
    const auto approach = [](Pressure& shown, Pressure now, double share) {
        shown = shown + share * (now - shown);
    };
    approach(mean_, *mean, trust * kFingerSmoothing);
    approach(reach_.up, pulse->up, trust * kReachSmoothing);
    approach(reach_.down, pulse->down, trust * kReachSmoothing);
    pressure_ = scale_->pressure(mean_, reach_, std::sqrt(noiseSquared_));
    if (!CuffReading{now_, CuffMethod::Finger, pressure_->sys, pressure_->dia}.isPlausible()) {
        pressure_.reset();
    }
}

std::optional<Pressure> FingerMeter::balancingSleeve() const {
    return pressure_ ? std::optional(scale_->sleeveFor(pressure_->map)) : std::nullopt;
}

std::optional<double> FingerMeter::pulseRate() const {
    constexpr std::size_t kFewestIntervals = 3;
    return intervals_.size() < kFewestIntervals ? std::nullopt
                                                : std::optional(perMinute(Duration(intervals_.median())));
}

} // namespace pulseward
