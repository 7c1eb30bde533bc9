#include "algorithms/pressure/tonometer/beat_gate.h"

namespace pulseward {
namespace {

constexpr Duration kShortestGatedBeat = 250ms;
constexpr Duration kLongestGatedBeat = 2500ms;
constexpr Duration kDiastolicWindow = 120ms;
/// The systolic window opens this long after the foot, and closes at a share of the usual beat.
constexpr Duration kSoonestPeak = 30ms;
constexpr Duration kLatestPeak = 400ms;
constexpr double kLatestPeakShare = 0.6;
constexpr Duration kAroundPeak = 50ms;
constexpr double kLeastGatedQuality = 0.3;

} // namespace

BeatGate::BeatGate(double rateHz) : rateHz_(rateHz), detector_(rateHz, Polarity::Rises) {}

std::vector<TonometerBeat> BeatGate::process(const TonometerFrames& frames, std::int64_t first) {
    skin_.clear();
    for (std::int64_t number = first; number < frames.count(); ++number) {
        skin_.push_back(frames[number].skin);
    }
    std::vector<TonometerBeat> beats;
    for (const Pulse& pulse : detector_.process({first, skin_})) {
        const Duration interval = last_ ? pulse.foot - last_->foot : 0s;
        if (interval >= kShortestGatedBeat && interval <= kLongestGatedBeat) {
            intervals_.add(seconds(interval));
            if (auto beat = gate(frames, *last_, pulse.foot)) {
                beats.push_back(std::move(*beat));
            }
        }
        last_ = pulse;
    }
    return beats;
}

std::optional<TonometerBeat> BeatGate::gate(const TonometerFrames& frames, const Pulse& pulse, Instant end) {
    const Duration rise = pulse.peak - pulse.foot;
    const bool isInWindow = rise >= kSoonestPeak &&
                            rise <= std::min(kLatestPeak, kLatestPeakShare * Duration(intervals_.median()));
    failures_ = isInWindow ? 0 : failures_ + 1;
    lastRise_ = isInWindow ? rise : lastRise_;
    const auto numberAt = [this](Instant time) -> std::int64_t {
        return std::llround(seconds(time) * rateHz_);
    };
    const std::int64_t first = numberAt(pulse.foot - kDiastolicWindow);
    const std::int64_t foot = numberAt(pulse.foot);
    const std::int64_t next = std::min(numberAt(end), frames.count());
    if (!lastRise_ || pulse.quality < kLeastGatedQuality || first < frames.oldest() || next <= foot + 1) {
        return std::nullopt;
    }
    const auto extreme = [&](std::int64_t from, std::int64_t to, double sign) {
        std::int64_t best = std::min(from, next - 1);
        for (std::int64_t number = from; number <= to && number < next; ++number) {
            best = sign * frames[number].skin > sign * frames[best].skin ? number : best;
        }
        return best;
    };
    const Instant peak = pulse.foot + *lastRise_;
    const std::int64_t lowest = extreme(first, foot, -1.0);
    const std::int64_t highest = extreme(numberAt(peak - kAroundPeak), numberAt(peak + kAroundPeak), 1.0);
    TonometerBeat beat{end, frames[lowest], frames[highest], frames.mean(foot, next)};
    const double height = beat.systolic.skin - beat.diastolic.skin;
    if (!(height > 0.0) || isMissing(beat.mean.skin)) {
        return std::nullopt;
    }
    beat.pulse = {frames.grid().rows, frames.grid().columns, beat.systolic.detectors};
    for (std::size_t i = 0; i < beat.pulse.values.size(); ++i) {
        beat.pulse.values[i] -= beat.diastolic.detectors[i];
    }
    for (std::int64_t number = lowest; number < highest; ++number) {
        beat.riseRate =
            std::max(beat.riseRate, (frames[number + 1].skin - frames[number].skin) * rateHz_ / height);
    }
    // The strain gauge is noisier than the strap is restless.
    beat.diastolic.holdDown = frames.mean(first, foot + 1).holdDown;
    beat.systolic.holdDown = frames.mean(std::max(foot, highest - 2), std::min(highest + 3, next)).holdDown;
    return beat;
}

std::optional<double> BeatGate::pulseRate() const {
    constexpr std::size_t kFewestGatedBeats = 3;
    return intervals_.size() < kFewestGatedBeats ? std::nullopt
                                                 : std::optional(perMinute(Duration(intervals_.median())));
}

double BeatGate::pulseShare(const TonometerFrames& frames) const {
    const double share = last_ ? (frames[frames.count() - 1].skin - last_->base) / last_->height : kMissing;
    return isMissing(share) ? 0.0 : std::clamp(share, 0.0, 1.0);
}

} // namespace pulseward
