#include "algorithms/pressure/impedance/pre_ejection_timer.h"

namespace pulseward {
namespace {

/// A slower channel cannot resolve the rising edge; it serves for breathing only.
constexpr double kLowestRateHz = 90.0;
constexpr Duration kKept = 5s;
/// A channel that stays on one value for this long is off or at its rail.
constexpr Duration kLongestFlat = 1s;
/// The average stands in for this many odd cycles in a row.
constexpr int kMostBridged = 2;
/// After this many missed pulses in a row, or this long without a cycle, the average is too old to build on.
constexpr int kMostMissed = 10;
constexpr Duration kLongestPause = 20s;

/// The Catmull-Rom spline, which unlike straight lines keeps the slope of an edge between slow samples.
double interpolate(const History<double>& samples, double position) {
    const auto at = static_cast<std::int64_t>(position);
    const double x = position - static_cast<double>(at);
    const double a = samples[at - 1];
    const double b = samples[at];
    const double c = samples[at + 1];
    const double d = samples[at + 2];
    return b + 0.5 * x * (c - a + x * (2.0 * a - 5.0 * b + 4.0 * c - d + x * (3.0 * (b - c) + d - a)));
}

} // namespace

std::optional<IcgCycle> PreEjectionTimer::Input::cycleAt(Instant beat) const {
    IcgCycle cycle;
    for (std::size_t i = 0; i < IcgCycle::kPoints; ++i) {
        const double position =
            seconds(beat + filter.delay() + IcgCycle::timeAt(static_cast<double>(i))) * rateHz;
        const bool held = position >= static_cast<double>(icg.oldest() + 1) &&
                          position < static_cast<double>(icg.count() - 2);
        cycle.values[i] = held ? interpolate(icg, position) : kMissing;
    }
    return std::ranges::any_of(cycle.values, isMissing) ? std::nullopt : std::optional(cycle);
}

PreEjectionTimer::PreEjectionTimer(const Channels& channels) {
    for (const Role role : {Role::Icg, Role::Impedance}) {
        const auto index = findRole(channels, role);
        if (!input_ && index && channels[*index].rateHz >= kLowestRateHz) {
            const Channel& channel = channels[*index];
            const auto kept = static_cast<std::size_t>(seconds(kKept) * channel.rateHz);
            input_ = Input{*index, channel.rateHz, IcgFilter(channel), History<double>(kept)};
        }
    }
}

void PreEjectionTimer::process(const Tick& tick) {
    if (!input_) {
        return;
    }
    Input& input = *input_;
    for (const double sample : tick.slices[input.channel].values) {
        input.repeats = sample == input.last ? input.repeats + 1.0 : 0.0;
        input.last = sample;
        input.icg.push(
            input.filter(input.repeats > seconds(kLongestFlat) * input.rateHz ? kMissing : sample));
    }
}

std::optional<Duration> PreEjectionTimer::time(const Beat& beat) {
    if (!input_ || (beat.kind != BeatKind::Normal && beat.kind != BeatKind::Paced)) {
        return std::nullopt;
    }
    if (beat.time - lastAdded_ > kLongestPause) {
        forget();
    }
    const auto cycle = input_->cycleAt(beat.time);
    // The next beat is not known yet, so the interval before this one stands for the cycle's length.
    if (!cycle || !average_.add(*cycle, beat.rr.value_or(1s))) {
        miss();
        return cycle && missedInRow_ <= kMostBridged && average_.isClean() ? pep_ : std::nullopt;
    }
    lastAdded_ = beat.time;
    if (!average_.isLearned()) {
        missedInRow_ = 0;
        return std::nullopt;
    }
    pep_ = finder_.find(average_.cycle());
    if (pep_) {
        missedInRow_ = 0;
    } else {
        miss();
    }
    return average_.isClean() ? pep_ : std::nullopt;
}

void PreEjectionTimer::miss() {
    finder_.miss();
    if (++missedInRow_ >= kMostMissed) {
        forget();
    }
}

void PreEjectionTimer::forget() {
    average_ = {};
    finder_ = {};
    pep_.reset();
    missedInRow_ = 0;
}

} // namespace pulseward
