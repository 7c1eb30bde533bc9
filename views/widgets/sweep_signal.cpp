#include "views/widgets/sweep_signal.h"

namespace pulseward {
namespace {

struct Passband {
    double lowHz = 0.0;
    double highHz = 0.0;
};

/// Critical damping, so that a step does not ring. The high-pass is then 3 dB down at 1.55 times its corner.
constexpr double kHighPassQ = 0.5;
/// Over a shorter gap the filters keep their state: starting afresh in mid-beat would shift the baseline.
constexpr Duration kLongestBridgedGap = 200ms;
/// Anything larger is no measurement, and too coarse a number to fit a scale around.
constexpr double kLargestValue = 1e12;
constexpr double kMostSamples = 1 << 20;
constexpr std::size_t kSpells = 5;
constexpr ValueRange kNoRange{kLargestValue, -kLargestValue};

/// Pressures and unknown channels are shown as they are, since their level matters.
std::optional<Passband> passbandOf(Role role) {
    switch (role) {
    case Role::Ecg:
        return Passband{0.3, 40.0}; // The usual 0.5 to 40 Hz of a monitor.
    case Role::Pleth:
    case Role::Red:
    case Role::Infrared:
        return Passband{0.2, 12.0};
    case Role::Respiration:
        return Passband{0.03, 2.0};
    case Role::Icg:
        return Passband{0.3, 25.0};
    default:
        return std::nullopt;
    }
}

/// Long enough to hold a slow beat, or a slow breath.
Duration spellOf(Role role) {
    return role == Role::Respiration ? 8s : 2s;
}

std::int64_t samplesIn(Duration duration, double rateHz) {
    return std::llround(std::clamp(seconds(duration) * rateHz, 2.0, kMostSamples));
}

} // namespace

SweepSignal::SweepSignal(const Channel& channel, Duration kept)
    : channel_(channel), convert_(toEngineUnit(channel)),
      samples_(static_cast<std::size_t>(samplesIn(kept, channel.rateHz))),
      spellLength_(samplesIn(spellOf(channel.role), channel.rateHz)) {
    if (const auto band = passbandOf(channel.role)) {
        highPass_ = Biquad::highPass(band->lowHz, channel.rateHz, kHighPassQ);
        lowPass_ = Biquad::lowPass(band->highHz, channel.rateHz);
    }
    if (channel.role == Role::Red || channel.role == Role::Infrared) {
        convert_.scale = -convert_.scale; // More blood lets less light through.
    }
}

void SweepSignal::append(const SampleBlock& block) {
    while (samples_.count() < block.first) {
        push(kMissing);
    }
    for (auto i = static_cast<std::size_t>(samples_.count() - block.first); i < block.values.size(); ++i) {
        push(block.values[i]);
    }
}

void SweepSignal::push(double raw) {
    if (samples_.count() % spellLength_ == 0) {
        spells_.push_back(kNoRange);
        if (spells_.size() > kSpells + 1) {
            spells_.pop_front();
        }
    }
    double value = kMissing;
    if (std::abs(raw) < kLargestValue) {
        value = filtered(convert_(raw));
        spells_.back() = {std::min(spells_.back().lowest, value), std::max(spells_.back().highest, value)};
    }
    samples_.push(static_cast<float>(value));
}

double SweepSignal::filtered(double value) {
    const bool afresh =
        !lastPresent_ || samples_.count() - *lastPresent_ > samplesIn(kLongestBridgedGap, channel_.rateHz);
    lastPresent_ = samples_.count();
    lastValue_ = value;
    if (!highPass_) {
        return value;
    }
    return afresh ? lowPass_->settle(highPass_->settle(value)) : (*lowPass_)((*highPass_)(value));
}

std::optional<ValueRange> SweepSignal::extent() const {
    std::array<double, kSpells + 1> lows{};
    std::array<double, kSpells + 1> highs{};
    std::size_t count = 0;
    for (const ValueRange& spell : spells_) {
        // The spell under way counts only for want of a whole one, so that the extent changes seldom.
        if (spell.lowest <= spell.highest && (&spell != &spells_.back() || count == 0)) {
            lows[count] = spell.lowest;
            highs[count++] = spell.highest;
        }
    }
    if (count == 0) {
        return std::nullopt;
    }
    const std::size_t outliers = count > kSpells / 2 ? 1 : 0;
    const auto ranked = [&](std::span<double> values, std::size_t rank) {
        std::ranges::nth_element(values, values.begin() + static_cast<std::ptrdiff_t>(rank));
        return values[rank];
    };
    return ValueRange{ranked({lows.data(), count}, outliers),
                      ranked({highs.data(), count}, count - 1 - outliers)};
}

bool SweepSignal::isDead() const {
    // Less than the noise of an electrode on the skin, so that a true asystole does not count.
    constexpr double kFlatMv = 0.01;
    if (spells_.size() < 2) {
        return false;
    }
    const ValueRange& last = spells_[spells_.size() - 2];
    return last.highest - last.lowest < kFlatMv;
}

double SweepSignal::leastSwing() const {
    constexpr double kConverterSteps = 8.0;
    constexpr double kShareOfLevel = 2e-4;
    constexpr double kTiny = 1e-9;
    return std::max({kConverterSteps * std::abs(channel_.resolution.value_or(0.0) * convert_.scale),
                     kShareOfLevel * std::abs(lastValue_), kTiny});
}

} // namespace pulseward
