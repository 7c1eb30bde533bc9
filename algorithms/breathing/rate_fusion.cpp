#include "algorithms/breathing/rate_fusion.h"

#include "algorithms/signal/statistics.h"

#include <algorithm>
#include <cmath>

namespace pulseward {
namespace {

using Shares = ModulationSpectrum::Shares;

/// A rate needs two measures that each give it this share of their power.
constexpr double kLeastOwnShare = 0.2;
constexpr int kFewestWitnesses = 2;
/// A new rate needs a share of the fused power that exceeds the share of noise by one of these margins, now
/// or lastingly. They are divided by the root of the number of spectra, as the scatter of their mean is.
constexpr double kConvincingMargin = 0.62;
constexpr double kLastingMargin = 0.27;
constexpr Duration kLastingTime = 30s;
/// A rate this close to the last one, and this soon after it, needs less.
constexpr double kFollowedPerMinute = 2.0;
constexpr Duration kLongestFollowed = 5s;
constexpr double kFollowedMargin = 0.2;

/// Slow, sudden breaths put much of their power at twice their rate, where it would pass for normal
/// breathing. A slow peak is doubted if about half its rate has this share of its power.
constexpr double kUndertoneShare = 0.5;
constexpr double kUndertoneTolerance = 0.15;
constexpr double kFastestDoubtedPerMinute = 16.0;

/// The mean, in which a spectrum counts for more the sharper its peak is.
Shares fuse(std::span<const ModulationSpectrum> spectra) {
    Shares fused{};
    double totalWeight = 0.0;
    for (const ModulationSpectrum& spectrum : spectra) {
        const double sharpness = std::ranges::max(spectrum.shares());
        totalWeight += sharpness;
        for (std::size_t bin = 0; bin < fused.size(); ++bin) {
            fused[bin] += sharpness * spectrum.shares()[bin];
        }
    }
    for (double& share : fused) {
        share = totalWeight > 0.0 ? share / totalWeight : 0.0;
    }
    return fused;
}

double rateAt(const Shares& shares, std::size_t peak) {
    const bool inside = peak > 0 && peak + 1 < shares.size();
    const double offset = inside ? parabolicOffset(shares[peak - 1], shares[peak], shares[peak + 1]) : 0.0;
    return ModulationSpectrum::perMinuteAt(static_cast<double>(peak) + offset);
}

bool mayBeOvertone(const Shares& shares, std::size_t peak) {
    const double rate = rateAt(shares, peak);
    for (std::size_t bin = 0; bin < peak && rate <= kFastestDoubtedPerMinute; ++bin) {
        const double twice = 2.0 * ModulationSpectrum::perMinuteAt(static_cast<double>(bin));
        if (std::abs(twice / rate - 1.0) < kUndertoneTolerance &&
            shares[bin] > kUndertoneShare * shares[peak]) {
            return true;
        }
    }
    return false;
}

} // namespace

std::optional<double> RateFusion::update(Instant now, std::span<const ModulationSpectrum> spectra) {
    const Shares fused = fuse(spectra);
    const Duration elapsed = now - updated_;
    updated_ = now;
    const double kept = std::exp(-elapsed / kLastingTime);
    const double gained = 1.0 - std::exp(-std::min(elapsed, kLongestFollowed) / kLastingTime);
    for (std::size_t bin = 0; bin < fused.size(); ++bin) {
        // Too small to matter, and left alone it would decay into slow denormal numbers.
        constexpr double kNegligible = 1e-12;
        lasting_[bin] = std::max(kNegligible, kept * lasting_[bin] + gained * fused[bin]);
    }

    const auto peak = static_cast<std::size_t>(std::ranges::max_element(fused) - fused.begin());
    const auto witnesses = std::ranges::count_if(spectra, [peak](const ModulationSpectrum& spectrum) {
        return ModulationSpectrum::shareAround(spectrum.shares(), peak) >= kLeastOwnShare &&
               spectrum.persists(peak);
    });
    if (witnesses == 0) {
        // The memory of breathing that has stopped must not vouch for the noise that follows.
        lasting_ = {};
    }
    if (witnesses < kFewestWitnesses || mayBeOvertone(fused, peak)) {
        rate_.reset();
        return rate_;
    }
    const double rate = rateAt(fused, peak);
    double noise = 0.0;
    const auto count = static_cast<double>(spectra.size());
    for (const ModulationSpectrum& spectrum : spectra) {
        noise += ModulationSpectrum::shareAround(spectrum.noiseShares(), peak) / count;
    }
    const auto margin = [&](const Shares& shares) {
        return (ModulationSpectrum::shareAround(shares, peak) - noise) * std::sqrt(count);
    };
    const bool followed =
        rate_ && elapsed <= kLongestFollowed && std::abs(rate - *rate_) <= kFollowedPerMinute;
    const bool lasting = margin(lasting_) >= kLastingMargin;
    const bool trusted = margin(fused) >= (followed || lasting ? kFollowedMargin : kConvincingMargin);
    rate_ = trusted ? std::optional(rate) : std::nullopt;
    return rate_;
}

} // namespace pulseward
