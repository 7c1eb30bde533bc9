#include "algorithms/ecg/lead.h"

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
/// P waves that go on after the ventricles stop stay under this share of the beats before.
constexpr float kSmallestShareOfTrusted = 0.15F;

/// A living trace, even in asystole, does not hold one value this long.
constexpr Duration kOffWhenConstant = 2s;
constexpr Duration kOffWhenMissing = 500ms;
/// After this long a lead stops counting for or against beats, before it is reported as off.
constexpr Duration kDeadWhenConstant = 1s;
constexpr Duration kDeadWhenMissing = 50ms;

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
    : channel_(index), absoluteFloor_(isVoltage(channel) ? kSmallestBeatMv : kSmallestBeatUncalibrated),
      resampler_(channel.rateHz), level_(absoluteFloor_) {}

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
    GridIndex at = envelope_.count() - 1;
    for (float& value : values) {
        value = envelope_[at];
        sum += value;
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

float Lead::smallestBeat() const {
    return std::max(absoluteFloor_, kSmallestShareOfTrusted * trustedLevel_);
}

float Lead::weightAt(GridIndex at) const {
    // Beats vary in height by themselves, so that no lead is worth more than this, however clean.
    constexpr float kOwnVariation = 0.08F;
    const float spread = std::max(noise_, 0.3F * absoluteFloor_) / level_;
    return liveAt(at) ? 1.0F / (spread * spread + kOwnVariation * kOwnVariation) : 0.0F;
}

void Lead::learnBeat(GridIndex at, bool trusted) {
    if (!liveAt(at)) {
        return;
    }
    heights_.push(heightAt(at));
    // Just under the median, so that the large beats of a bigeminy do not hide the small ones.
    const float usual = heights_.lowMedian();
    level_ = std::max(usual, smallestBeat());
    if (trusted) {
        constexpr float kSharePerBeat = 0.1F;
        trustedLevel_ += kSharePerBeat * (std::min(usual, heightAt(at)) - trustedLevel_);
    }
}

void Lead::relearn() {
    float highest = 0.0F;
    for (GridIndex at = envelope_.count() - gridSteps(2s); at < envelope_.count(); ++at) {
        highest = std::max(highest, envelope_[at]);
    }
    level_ = std::max(highest, 2.0F * smallestBeat());
    heights_ = {};
    heights_.push(level_);
}

} // namespace pulseward
