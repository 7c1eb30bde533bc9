#include "algorithms/pulse/oximeter.h"

#include "algorithms/pulse/pulse_monitor.h"
#include "algorithms/signal/statistics.h"

#include <algorithm>

namespace pulseward {
namespace {

constexpr int kStepsPerTick = 3;
constexpr int kGridHz = kStepsPerTick * kTicksPerSecond;
constexpr int kTicksPerEstimate = 5;
/// Live light never repeats one value for this long; a dark or saturated detector does.
constexpr Duration kLongestFlat = 1500ms;
constexpr Duration kLongestGap = 300ms;

/// The pulse's band. Below it lie breathing and venous blood, which has another saturation.
constexpr double kLowestHz = 0.9;
constexpr double kHighestHz = 4.0;
constexpr double kLevelHz = 0.3;

/// Each estimate takes 3 s of waveform, or 2 s at first: at least one whole pulse at 30 /min.
constexpr std::size_t kWindowSteps = 3 * kGridHz;
constexpr Duration kWindow{static_cast<double>(kWindowSteps) / kGridHz};
constexpr std::size_t kFewestSteps = 2 * kGridHz;
/// The reading is the median of the estimates of this long, so none is ever older.
constexpr Duration kEstimateLife = 5s;
/// The last estimates before a movement are partly movement, so they must never be left to stand alone.
constexpr std::size_t kFewestEstimates = 4;
/// How long the pulse detector may take to learn. Until then a regular waveform stands for a pulse.
constexpr Duration kLearningTime = 8s;
/// One interval at 20 /min, and the detector's delay.
constexpr Duration kLongestPulseWait = 4s;

/// RMS modulation. The range answers to perfusion indices of about 0.02 to 30 %.
constexpr double kWeakestModulation = 5e-5;
constexpr double kStrongestModulation = 0.1;
/// Movement swings both colours alike, which would read as about 85 %. It shows as a sudden, larger swing
/// that also changes the ratio.
constexpr double kMovementGrowth = 1.6;
constexpr double kSameRatio = 0.06;
/// The share of a change that the usual values follow in each estimate: a time constant of 10 s.
constexpr double kFollowing = 0.05;
/// A lasting change is believed in the end: the swing that is allowed doubles in 35 s.
constexpr double kGrowthWhileDoubted = 1.01;
/// Both colours see the same pulse, so they must have the same shape.
constexpr double kLeastCorrelation = 0.8;
constexpr double kLeastRegularity = 0.5;
/// Blood gives ratios from about 0.4 to 3.4, whatever the sensor.
constexpr double kLowestRatio = 0.2;
constexpr double kHighestRatio = 3.5;

/// Whether the wave resembles itself one pulse later, for some rate from 40 to 200 /min.
bool isRegular(std::span<const double> wave) {
    constexpr std::size_t kShortestLag = kGridHz * 60 / 200;
    constexpr std::size_t kLongestLag = kGridHz * 60 / 40;
    bool turned = false;
    for (std::size_t lag = 1; lag <= std::min(kLongestLag, wave.size() / 2); ++lag) {
        const double likeness = correlation(wave.first(wave.size() - lag), wave.subspan(lag));
        turned = turned || likeness < 0.0;
        if (turned && lag >= kShortestLag && likeness >= kLeastRegularity) {
            return true;
        }
    }
    return false;
}

} // namespace

Oximeter::Light::Light(const Channels& channels, std::size_t channel)
    : channel_(channel), sampler_(channels[channel].rateHz, kStepsPerTick, kLongestGap, kLongestFlat),
      level_(Biquad::lowPass(kLevelHz, kGridHz)), highPass_(Biquad::highPass(kLowestHz, kGridHz)),
      lowPass_(Biquad::lowPass(kHighestHz, kGridHz)) {}

void Oximeter::Light::process(const Tick& tick) {
    for (const double light : sampler_.process(tick.slices[channel_], tick.end)) {
        if (isMissing(light)) {
            modulation_.clear();
            continue;
        }
        if (modulation_.empty()) {
            level_.settle(light);
            lowPass_.settle(highPass_.settle(light));
        }
        const double level = level_(light);
        const double pulsation = lowPass_(highPass_(light));
        modulation_.push_back(std::abs(pulsation) < std::abs(level) ? pulsation / level : 1.0);
    }
    if (modulation_.size() > kWindowSteps) {
        modulation_.erase(modulation_.begin(), modulation_.end() - kWindowSteps);
    }
}

Oximeter::Oximeter(const Channels& channels, OximeterCurve curve) : curve_(curve) {
    const auto red = findRole(channels, Role::Red);
    const auto infrared = findRole(channels, Role::Infrared);
    if (red && infrared) {
        red_.emplace(channels, *red);
        infrared_.emplace(channels, *infrared);
    }
}

void Oximeter::process(const Tick& tick, std::span<const Pulse> newPulses, bool shaken) {
    if (!red_) {
        return;
    }
    now_ = tick.end;
    ++ticks_;
    lastShaken_ = shaken ? now_ : lastShaken_;
    red_->process(tick);
    infrared_->process(tick);
    if (red_->modulation().empty() || infrared_->modulation().empty()) {
        estimates_.clear();
        liveSince_.reset();
        usual_.reset();
        return;
    }
    liveSince_ = liveSince_.value_or(now_);
    for (const Pulse& pulse : newPulses) {
        if (pulse.quality >= kCleanPulseQuality) {
            lastCleanPulse_ = pulse.peak;
        }
    }
    if (ticks_ % kTicksPerEstimate == 0) {
        if (const auto ratio = measureRatio()) {
            estimates_.push_back({now_, *ratio});
        }
        std::erase_if(estimates_, [this](const Estimate& old) { return now_ - old.time >= kEstimateLife; });
    }
}

bool Oximeter::isPulsating(std::span<const double> infrared) const {
    if (lastCleanPulse_ && now_ - *lastCleanPulse_ <= kLongestPulseWait) {
        return true;
    }
    return now_ - *liveSince_ < kLearningTime && isRegular(infrared);
}

std::optional<double> Oximeter::measureRatio() {
    const std::size_t steps = std::min(red_->modulation().size(), infrared_->modulation().size());
    if (steps < kFewestSteps || (lastShaken_ && now_ - *lastShaken_ < kWindow)) {
        return std::nullopt;
    }
    const auto red = red_->modulation().last(steps);
    const auto infrared = infrared_->modulation().last(steps);
    const double modulation = standardDeviation(infrared);
    if (modulation < kWeakestModulation || modulation > kStrongestModulation || !isPulsating(infrared)) {
        return std::nullopt;
    }
    const double ratio = standardDeviation(red) / modulation;
    if (correlation(red, infrared) < kLeastCorrelation || ratio < kLowestRatio || ratio > kHighestRatio) {
        return std::nullopt;
    }
    const Usual usual = usual_.value_or(Usual{modulation, ratio});
    if (modulation > kMovementGrowth * usual.modulation && std::abs(ratio - usual.ratio) > kSameRatio) {
        usual_->modulation *= kGrowthWhileDoubted;
        return std::nullopt;
    }
    usual_ = {std::lerp(usual.modulation, modulation, kFollowing), std::lerp(usual.ratio, ratio, kFollowing)};
    return ratio;
}

Reading Oximeter::spo2() const {
    if (!red_) {
        return Absence::NoSensor;
    }
    if (!liveSince_) {
        return Absence::NoSignal;
    }
    const bool learning = now_ - *liveSince_ < kLearningTime;
    if (estimates_.size() < (learning ? 1 : kFewestEstimates)) {
        return learning ? Absence::Learning : Absence::PoorSignal;
    }
    std::vector<double> ratios(estimates_.size());
    std::ranges::transform(estimates_, ratios.begin(), &Estimate::ratio);
    return std::clamp(curve_.spo2(median(ratios)), 0.0, 100.0);
}

} // namespace pulseward
