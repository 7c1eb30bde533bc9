#pragma once

#include "algorithms/signal/units.h"

#include <array>
#include <deque>
#include <optional>
#include <vector>

namespace pulseward {

/// How strongly a series of beats swings at each rate of breathing.
class ModulationSpectrum {
public:
    /// The rates are 4 to 60 /min, in steps of a half.
    static constexpr std::size_t kBins = 113;
    static constexpr Duration kWindow = 32s;
    static constexpr double kGridHz = 4.0;
    static constexpr auto kPoints = static_cast<std::size_t>(seconds(kWindow) * kGridHz);

    using Shares = std::array<double, kBins>;
    using Wave = std::array<double, kPoints>;

    static double perMinuteAt(double bin);
    /// The part of `shares` that one steady rate at this bin would account for.
    static double shareAround(const Shares& shares, std::size_t bin);

    /// Of a wave drawn through beats that came at `beatsPerMinute`, less what is slower than `trend`.
    ModulationSpectrum(const Wave& wave, double beatsPerMinute, Duration trend);

    /// Of the power at each rate. They sum to 1, or to 0 for a constant series.
    const Shares& shares() const { return shares_; }
    /// The shares that pure noise would have on average. They are far from even: joining the beats damps the
    /// fast rates and removing the trend the slow ones, which leaves a hump just where breathing is expected.
    const Shares& noiseShares() const { return noiseShares_; }
    /// Whether the swing at this rate goes on to the end of the window.
    bool persists(std::size_t bin) const;

private:
    Wave wave_;
    Shares shares_{};
    Shares noiseShares_{};
};

/// One measure of each heartbeat that breathing changes, such as the size of its QRS.
class Modulation {
public:
    /// Changes slower than `trend` are taken for something other than breathing.
    explicit Modulation(Duration trend) : trend_(trend) {}

    /// `scale` is the size of the whole that breathing changes, in the unit of `value`.
    void add(Instant time, double value, double scale);
    /// None unless beats cover the window up to now, and swing enough.
    std::optional<ModulationSpectrum> spectrum(Instant now) const;

private:
    struct Point {
        Instant time;
        double value = 0.0;
    };

    std::optional<ModulationSpectrum::Wave> resampled() const;

    Duration trend_;
    double scale_ = 0.0;
    std::deque<Point> points_;
};

} // namespace pulseward
