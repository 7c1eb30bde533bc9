#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

namespace pulseward {

/// The arithmetic by which a source made values of its converter's counts. To get the same bits back it has
/// to be the same arithmetic, so there is one kind for each that our sources use.
struct WaveGrid {
    enum class Kind : std::uint8_t {
        /// The simulator and the native protocol.
        TimesStep = 1,
        /// WFDB, Polar, and the decimals of a CSV.
        OverGain = 2,
        /// EDF and BDF.
        FromOrigin = 3,
    };

    Kind kind = Kind::TimesStep;
    /// The step or the gain.
    double factor = 1.0;
    double origin = 0.0;

    double valueOf(double count) const {
        if (kind == Kind::FromOrigin) {
            return origin + count * factor;
        }
        return kind == Kind::OverGain ? count / factor : count * factor;
    }
};

/// Samples as whole numbers on a grid.
struct WaveCounts {
    WaveGrid grid;
    std::vector<std::int64_t> counts;
};

/// Works out one channel's grid from its samples, and remembers it for the next ones.
class WaveGridFinder {
public:
    void setResolution(std::optional<double> resolution) { resolution_ = resolution; }
    /// Absent unless one grid gives every value exactly, the sign of zero aside.
    std::optional<WaveCounts> count(std::span<const double> values);

private:
    std::optional<WaveGrid> search(std::span<const double> values);

    std::optional<double> resolution_;
    WaveGrid last_;
    /// How many more searches go without the slow one for an origin, since that has failed.
    int originPause_ = 0;
};

} // namespace pulseward
