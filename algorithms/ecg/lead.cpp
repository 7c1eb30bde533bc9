#include "algorithms/ecg/lead.h"

#include "algorithms/ecg/ramp.h"

#include <array>

namespace pulseward {
namespace {

/// A second difference over this many samples passes 8 to 23 Hz, where a QRS outweighs P and T waves.
constexpr GridIndex kBandReach = 4;
/// Two running means, 88 and 40 ms long, merge the lobes of a QRS into one peak.
constexpr GridIndex kWideReach = 5;
constexpr GridIndex kNarrowReach = 2;
static_assert(Lead::kEnvelopeLag == kBandReach + kWideReach + kNarrowReach);

/// The height of a QRS of about 0.1 mV. Monitors must ignore complexes that small.
constexpr float kSmallestBeatMv = 0.07F;
/// Stands in for that floor where the unit is unknown.
constexpr float kSmallestBeatUncalibrated = 1e-9F;
/// However tall the usual beats are, a wave of this range counts as a full-sized one.
constexpr float kFullSwingMv = 1.2F;

/// A living trace, even in asystole, does not hold one value this long.
constexpr Duration kOffWhenConstant = 2s;
constexpr Duration kOffWhenMissing = 500ms;
/// After this long a lead stops counting for or against beats, before it is reported as off.
constexpr Duration kDeadWhenConstant = 1s;
constexpr Duration kDeadWhenMissing = 50ms;

/// Quality falls from 1 to 0 between these ratios of noise to beat.
constexpr float kHarmlessNoise = 0.1F;
constexpr float kHopelessNoise = 0.5F;
/// The peaks of pure noise stand about three times above its floor, so beats that never repeat need more.
constexpr float kHopelessNoiseWithoutPattern = 0.3F;
/// Noise that was taken for beats matches its templates this well at best; real beats reach the second.
constexpr float kChanceLikeness = 0.7F;
constexpr float kFullLikeness = 0.95F;

template <GridIndex Reach>
float meanOfNewest(const History<float>& values) {
    float sum = 0.0F;
#pragma GCC unroll 16
    for (GridIndex back = 1; back <= 2 * Reach + 1; ++back) {
        sum += values[values.count() - back];
    }
    return sum * (1.0F / (2 * Reach + 1));
}

bool isVoltage(const Channel& channel) {
    return channel.unit.ends_with('V') || channel.unit.ends_with('v');
}

} // namespace

Lead::Lead(std::size_t index, const Channel& channel)
    : channel_(index), calibrated_(isVoltage(channel)),
      smallestBeat_(calibrated_ ? kSmallestBeatMv : kSmallestBeatUncalibrated), resampler_(channel.rateHz),
      level_(smallestBeat_) {}

void Lead::process(const Tick& tick, GridIndex count) {
    resampler_.process(tick.slices[channel_].values, count, wave_);
    extendEnvelope();
    measureNoise();
    if (resampler_.missingFor() > kDeadWhenMissing || resampler_.constantFor() > kDeadWhenConstant) {
        if (deadUntil_ < count - gridSteps(kTickLength)) {
            deadFrom_ = count;
        }
        deadUntil_ = count + gridSteps(Resampler::kLag + kTickLength);
    }
}

void Lead::extendEnvelope() {
    for (GridIndex n = energy_.count(); n < wave_.count(); ++n) {
        const float band = 2.0F * wave_[n - kBandReach] - wave_[n] - wave_[n - 2 * kBandReach];
        energy_.push(band * band);
        smoothed_.push(meanOfNewest<kWideReach>(energy_));
        if (n >= kEnvelopeLag) {
            envelope_.push(std::sqrt(meanOfNewest<kNarrowReach>(smoothed_)));
        }
    }
}

void Lead::measureNoise() {
    // The mean of the values below the mean leaves the beats out, and costs far less than a median.
    constexpr GridIndex kStride = 5;
    std::array<float, 28> values{};
    float sum = 0.0F;
    recentPeak_ = 0.0F;
    GridIndex at = envelope_.count() - 1;
    for (float& value : values) {
        value = envelope_[at];
        sum += value;
        recentPeak_ = std::max(recentPeak_, value);
        at -= kStride;
    }
    const float mean = sum / static_cast<float>(values.size());
    float lowSum = 0.0F;
    float lowCount = 0.0F;
    for (const float value : values) {
        const auto low = static_cast<float>(value <= mean);
        lowSum += low * value;
        lowCount += low;
    }
    noise_ = lowCount > 0.0F ? lowSum / lowCount : mean;
}

bool Lead::off() const {
    return resampler_.missingFor() >= kOffWhenMissing || resampler_.constantFor() >= kOffWhenConstant;
}

float Lead::heightAt(GridIndex at) const {
    return std::max({envelope_[at - 3], envelope_[at], envelope_[at + 3]});
}

float Lead::swingAt(GridIndex at) const {
    constexpr GridIndex kReach = gridSteps(112ms);
    float lowest = wave_[at];
    float highest = lowest;
    for (GridIndex n = at - kReach; n <= at + kReach; ++n) {
        lowest = std::min(lowest, wave_[n]);
        highest = std::max(highest, wave_[n]);
    }
    return highest - lowest;
}

float Lead::relativeSwingAt(GridIndex at) const {
    const float usual = std::max(trustedSwing_, level_);
    return swingAt(at) / (calibrated_ ? std::min(usual, kFullSwingMv) : usual);
}

float Lead::quality() const {
    // A fast, wide rhythm leaves no quiet stretch to measure noise in, but noise does not repeat itself.
    constexpr float kBestWithoutQuiet = 0.8F;
    const float beat = trustedLevel_ > 0.0F ? trustedLevel() : level_;
    const float hopeless =
        std::lerp(kHopelessNoiseWithoutPattern, kHopelessNoise, ramp(consistency_, 0.4F, kChanceLikeness));
    return std::max(ramp(noise_ / beat, hopeless, kHarmlessNoise),
                    kBestWithoutQuiet * ramp(consistency_, kChanceLikeness, kFullLikeness));
}

float Lead::weightAt(GridIndex at) const {
    // Beats vary in height by themselves, so that no lead is worth more than this, however clean.
    constexpr float kOwnVariation = 0.08F;
    const float spread = std::max(noise_, 0.3F * smallestBeat_) / level_;
    // A saturated or loose lead looks clean. It keeps some say, because so does a lead in asystole.
    constexpr float kActiveShare = 0.6F;
    constexpr float kLeastActivity = 0.3F;
    const float activity = std::clamp(recentPeak_ / (kActiveShare * level_), kLeastActivity, 1.0F);
    return liveAt(at) ? activity * activity / (spread * spread + kOwnVariation * kOwnVariation) : 0.0F;
}

void Lead::learnBeat(GridIndex at, bool trusted, float likeness) {
    if (!liveAt(at)) {
        return;
    }
    constexpr float kConsistencyPerBeat = 0.25F;
    consistency_ = std::lerp(consistency_, likeness, kConsistencyPerBeat);
    heights_.add(heightAt(at));
    // Just under the median, so that the large beats of a bigeminy do not hide the small ones.
    const auto usual = static_cast<float>(heights_.lowMedian());
    level_ = std::max(usual, smallestBeat());
    // Some ECGs never give a trusted beat. Their ordinary beats must serve until one comes.
    if (trusted || !everTrusted_) {
        constexpr float kSharePerBeat = 0.1F;
        const float share = (trusted && !everTrusted_) || trustedLevel_ == 0.0F ? 1.0F : kSharePerBeat;
        everTrusted_ = trusted;
        trustedLevel_ = std::lerp(trustedLevel_, std::min(usual, heightAt(at)), share);
        trustedSwing_ = std::lerp(trustedSwing_, swingAt(at), share);
    }
}

void Lead::relearn() {
    float highest = 0.0F;
    for (GridIndex at = envelope_.count() - gridSteps(2s); at < envelope_.count(); ++at) {
        highest = std::max(highest, envelope_[at]);
    }
    level_ = std::max(highest, 2.0F * smallestBeat());
    consistency_ = 0.0F;
    heights_.clear();
    heights_.add(level_);
}

} // namespace pulseward
