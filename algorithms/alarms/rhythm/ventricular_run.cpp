#include "algorithms/alarms/rhythm/ventricular_run.h"

#include <algorithm>

namespace pulseward {
namespace {

constexpr int kFewestBeats = 5;
/// In a clear run, the rest may be fusion beats, or be too rounded to have been found.
constexpr int kFewestVentricular = 3;
/// An interval this many times the run's shortest hides a beat, or two. A longer one ends the run.
constexpr double kHidesBeatFrom = 1.6;
constexpr double kHidesTwoBeatsFrom = 2.4;
constexpr double kHidesBeatsUpTo = 3.5;

bool isEctopic(const Beat& beat) {
    return beat.kind == BeatKind::Ventricular || beat.kind == BeatKind::Other;
}

int hiddenAmong(Beats beats, double limit) {
    const Beats later = beats.subspan(1);
    const Duration shortest = intervalOf(std::ranges::min(later, {}, intervalOf));
    if (perMinute(shortest) <= limit) {
        return 0;
    }
    int hidden = 0;
    for (const Beat& beat : later) {
        const double times = intervalOf(beat) / shortest;
        if (times > kHidesBeatFrom && times <= kHidesBeatsUpTo) {
            hidden += times > kHidesTwoBeatsFrom ? 2 : 1;
        }
    }
    return hidden;
}

std::optional<VentricularRun> asRun(Beats beats, double limit) {
    const auto count = static_cast<int>(beats.size());
    const auto ventricular = std::ranges::count(beats, BeatKind::Ventricular, &Beat::kind);
    const auto ectopic = std::ranges::count_if(beats, isEctopic);
    // One sinus beat may capture the ventricles in the middle of a run.
    if (ventricular < kFewestVentricular || count - ectopic > 1 || !isEctopic(beats.front()) ||
        !isEctopic(beats.back())) {
        return std::nullopt;
    }
    const bool clear = isClear(beats);
    const int hidden = clear && ventricular == count ? hiddenAmong(beats, limit) : 0;
    const bool longEnough =
        clear ? ectopic + hidden >= kFewestBeats : ventricular == count && count >= kFewestBeats;
    const double rate = perMinute((beats.back().time - beats.front().time) / (count + hidden - 1));
    if (!longEnough || rate <= limit) {
        return std::nullopt;
    }
    return VentricularRun{beats.front().time, beats.back().time, rate,
                          !clear || ventricular == kFewestVentricular};
}

} // namespace

std::optional<VentricularRun> ventricularRunOf(const BeatLog& log, double limit) {
    for (const int count : {kFewestBeats, kFewestBeats + 1, kFewestBeats - 1, kFewestVentricular}) {
        if (const auto run = asRun(log.last(static_cast<std::size_t>(count)), limit)) {
            return run;
        }
    }
    return std::nullopt;
}

} // namespace pulseward
