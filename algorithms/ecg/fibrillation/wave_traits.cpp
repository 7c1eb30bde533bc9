#include "algorithms/ecg/fibrillation/wave_traits.h"

#include "algorithms/ecg/dot_product.h"
#include "algorithms/signal/biquad.h"

#include <array>
#include <numeric>

namespace pulseward {
namespace {

/// The resampler leaves little above 30 Hz, so every second sample will do.
constexpr GridIndex kStride = 2;
constexpr double kRateHz = kEcgGridHz / kStride;
constexpr std::size_t kLength = WaveTraits::kWindow / kStride;
constexpr auto kCount = static_cast<float>(kLength);
/// Keeps a flat line from dividing by zero.
constexpr float kTiny = 1e-20F;

constexpr auto kBinHz = static_cast<float>(kRateHz / kLength);
constexpr auto kBins = static_cast<std::size_t>(10.0F / kBinHz) + 1;

using Samples = std::array<float, kLength>;

struct Window {
    Samples wave{};
    Samples slope{};
};

Window newestOf(const History<float>& wave) {
    constexpr double kBaselineHz = 1.0;
    constexpr GridIndex kSettling = gridSteps(768ms);
    static const Biquad kHighPass = Biquad::highPass(kBaselineHz, kRateHz);
    const GridIndex start = wave.count() - WaveTraits::kWindow;
    Biquad highPass = kHighPass;
    GridIndex at = start - kSettling;
    auto last = static_cast<float>(highPass.settle(wave[at]));
    for (; at < start; at += kStride) {
        last = static_cast<float>(highPass(wave[at]));
    }
    Window window;
    for (std::size_t n = 0; n < kLength; ++n, at += kStride) {
        window.wave[n] = static_cast<float>(highPass(wave[at]));
        window.slope[n] = window.wave[n] - last;
        last = window.wave[n];
    }
    return window;
}

float powerOf(const Samples& samples) {
    return dotProduct(samples.data(), samples.data(), kLength) + kTiny;
}

float areaOf(const Samples& samples) {
    return std::accumulate(samples.begin(), samples.end(), kTiny,
                           [](float sum, float value) { return sum + std::abs(value); });
}

/// Goertzel's recurrence, for all bins side by side.
std::array<float, kBins> powerSharesOf(const Samples& wave) {
    constexpr std::size_t kLanes = (kBins + kDotLanes - 1) / kDotLanes * kDotLanes;
    static const auto kTurns = [] {
        std::array<float, kLanes> turns{};
        for (std::size_t bin = 0; bin < kLanes; ++bin) {
            turns[bin] = static_cast<float>(
                2.0 * std::cos(2.0 * std::numbers::pi * static_cast<double>(bin) / kLength));
        }
        return turns;
    }();
    const float scale = std::sqrt(2.0F / (kCount * powerOf(wave)));
    std::array<float, kLanes> older{};
    std::array<float, kLanes> newer{};
    for (std::size_t n = 0; n < kLength; n += 2) {
        for (std::size_t bin = 0; bin < kLanes; ++bin) {
            older[bin] = scale * wave[n] + kTurns[bin] * newer[bin] - older[bin];
            newer[bin] = scale * wave[n + 1] + kTurns[bin] * older[bin] - newer[bin];
        }
    }
    std::array<float, kBins> shares{};
    for (std::size_t bin = 1; bin < kBins; ++bin) {
        shares[bin] =
            newer[bin] * newer[bin] + older[bin] * older[bin] - kTurns[bin] * newer[bin] * older[bin];
    }
    return shares;
}

void measureSpectrum(const Samples& wave, WaveTraits& traits) {
    const auto shares = powerSharesOf(wave);
    float strongest = 0.0F;
    for (std::size_t bin = 2; bin + 1 < kBins; ++bin) {
        if (const float near = shares[bin - 1] + shares[bin] + shares[bin + 1]; near > strongest) {
            strongest = near;
            traits.peakHz = kBinHz * (static_cast<float>(bin) + (shares[bin + 1] - shares[bin - 1]) / near);
        }
    }
    traits.fastShare = std::max(0.0F, 1.0F - std::accumulate(shares.begin(), shares.end(), 0.0F));
}

float leakageOf(const Window& window) {
    const float halfCycle = std::numbers::pi_v<float> * areaOf(window.wave) / areaOf(window.slope);
    const auto lag = static_cast<std::size_t>(std::lround(std::clamp(halfCycle, 1.0F, kCount / 4.0F)));
    float left = 0.0F;
    float whole = kTiny;
    for (std::size_t n = lag; n < kLength; ++n) {
        left += std::abs(window.wave[n] + window.wave[n - lag]);
        whole += std::abs(window.wave[n]) + std::abs(window.wave[n - lag]);
    }
    return left / whole;
}

void measureCalm(const Samples& slope, WaveTraits& traits) {
    // Level means that for 64 ms the slope averages under this share of its root mean square.
    constexpr float kLevel = 0.3F;
    constexpr auto kLate = static_cast<std::size_t>(kRateHz);
    const float limit = 4.0F * kLevel * std::sqrt(powerOf(slope) / kCount);
    const auto countCalm = [&](std::size_t from, std::size_t to) {
        int calm = 0;
        for (std::size_t n = from; n < to; ++n) {
            const float moved =
                std::abs(slope[n]) + std::abs(slope[n - 1]) + std::abs(slope[n - 2]) + std::abs(slope[n - 3]);
            calm += static_cast<int>(moved < limit);
        }
        return static_cast<float>(calm);
    };
    const float late = countCalm(kLength - kLate, kLength);
    traits.calmShare = (countCalm(3, kLength - kLate) + late) / kCount;
    traits.lateCalmShare = late / kLate;
}

void measureEchoes(const Samples& slope, WaveTraits& traits) {
    // Cycles of about 420, 180 and 60 /min.
    constexpr std::size_t kShortestLag = 9;
    constexpr std::size_t kShortestSlowLag = 21;
    constexpr std::size_t kLongestLag = 64;
    constexpr std::size_t kCompared = kLength - kLongestLag;
    const float* newest = &slope[kLongestLag];
    const float power = dotProduct(newest, newest, kCompared) + kTiny;
    float earlierPower = dotProduct(slope.data(), slope.data(), kCompared);
    for (std::size_t start = 0; start + kShortestLag <= kLongestLag; ++start) {
        const float product = dotProduct(newest, &slope[start], kCompared);
        float& echo = kLongestLag - start < kShortestSlowLag ? traits.fastEcho : traits.slowEcho;
        echo = std::clamp(2.0F * product / (power + std::max(earlierPower, 0.0F)), echo, 1.0F);
        earlierPower += slope[start + kCompared] * slope[start + kCompared] - slope[start] * slope[start];
    }
}

} // namespace

WaveTraits traitsOf(const History<float>& wave) {
    const Window window = newestOf(wave);
    WaveTraits traits{.size = std::sqrt(powerOf(window.wave) / kCount), .leakage = leakageOf(window)};
    measureCalm(window.slope, traits);
    measureSpectrum(window.wave, traits);
    measureEchoes(window.slope, traits);
    return traits;
}

} // namespace pulseward
