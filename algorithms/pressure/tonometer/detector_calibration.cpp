#include "algorithms/pressure/tonometer/detector_calibration.h"

namespace pulseward {
namespace {

/// Between the quartiles of the beats, as a share of the median pulse. Breathing and an irregular rhythm stay
/// below these; a moving wrist does not.
constexpr double kMostHeightSpread = 0.6;
constexpr double kMostLevelSpread = 0.6;
constexpr double kMostHoldDownSpread = 0.05;

/// A memo holds no missing number.
constexpr double kLeftOutInMemo = -1e9;

std::vector<double> exchanged(std::span<const double> values, bool intoMemo) {
    std::vector<double> result;
    for (const double value : values) {
        const bool isLeftOut = isMissing(value) || value == kLeftOutInMemo;
        result.push_back(!isLeftOut ? value : (intoMemo ? kLeftOutInMemo : kMissing));
    }
    return result;
}

} // namespace

std::optional<DetectorCalibration> DetectorCalibration::fit(std::span<const TonometerBeat* const> beats,
                                                            const CuffReading& reading, bool screening) {
    std::vector<double> series;
    const auto gather = [&](const auto& valueOf) -> std::span<double> {
        series.clear();
        for (const TonometerBeat* beat : beats) {
            if (const double value = valueOf(*beat); !isMissing(value)) {
                series.push_back(value);
            }
        }
        return series;
    };
    const auto spreadOf = [](std::span<double> values) {
        return quantile(values, 0.75) - quantile(values, 0.25);
    };
    const double height =
        median(gather([](const TonometerBeat& beat) { return beat.systolic.skin - beat.diastolic.skin; }));
    const double heightSpread = spreadOf(series);
    const double levelSpread = spreadOf(gather([](const TonometerBeat& beat) { return beat.mean.skin; }));
    DetectorCalibration calibration{beats.front()->pulse};
    calibration.holdDown = mean(gather([](const TonometerBeat& beat) { return beat.mean.holdDown; }));
    if (heightSpread > kMostHeightSpread * height || levelSpread > kMostLevelSpread * height ||
        spreadOf(series) > kMostHoldDownSpread * calibration.holdDown) {
        return std::nullopt;
    }
    calibration.riseRate = median(gather([](const TonometerBeat& beat) { return beat.riseRate; }));
    for (std::size_t i = 0; i < calibration.slopes.values.size(); ++i) {
        const double pulse =
            trimmedMean(gather([i](const TonometerBeat& beat) { return beat.pulse.values[i]; }));
        const double foot =
            trimmedMean(gather([i](const TonometerBeat& beat) { return beat.diastolic.detectors[i]; }));
        const double slope = pulse / (reading.sys - reading.dia).mmHg;
        calibration.slopes.values[i] = slope;
        calibration.bases.push_back(foot - slope * reading.dia.mmHg);
    }
    if (screening) {
        calibration.slopes = withoutDiscordant(calibration.slopes);
    }
    return calibration;
}

void DetectorCalibration::save(Memo& memo) const {
    memo.put("tonometer_slopes", exchanged(slopes.values, true));
    memo.put("tonometer_bases", exchanged(bases, true));
    if (!holdDownSlopes.empty()) {
        memo.put("tonometer_strap_slopes", exchanged(holdDownSlopes, true));
    }
    memo.put("tonometer_strap", exchanged(std::array{holdDown, riseRate}, true));
}

std::optional<DetectorCalibration> DetectorCalibration::restore(const Memo& memo, const DetectorGrid& grid) {
    const auto rowOf = [&](const char* name) { return exchanged(memo.row(name), false); };
    DetectorCalibration calibration{{grid.rows, grid.columns, rowOf("tonometer_slopes")},
                                    rowOf("tonometer_bases"),
                                    rowOf("tonometer_strap_slopes")};
    const std::vector<double> strap = rowOf("tonometer_strap");
    const std::size_t count = grid.channels.size();
    if (calibration.slopes.values.size() != count || calibration.bases.size() != count || strap.size() != 2 ||
        (!calibration.holdDownSlopes.empty() && calibration.holdDownSlopes.size() != count)) {
        return std::nullopt;
    }
    calibration.holdDown = strap[0];
    calibration.riseRate = strap[1];
    return calibration;
}

} // namespace pulseward
