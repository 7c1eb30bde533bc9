#include "algorithms/pressure/pulse_averager.h"

#include <cmath>
#include <utility>

namespace pulseward {
namespace {

/// A beat that comes sooner than this share of the usual interval finds the heart half filled.
constexpr double kPrematureShare = 0.8;
/// In a noisier ECG the R wave's place is not sure.
constexpr double kLeastBeatQuality = 0.2;
/// What is left of a monitor's sawtooth once it has been removed.
constexpr Duration kSawtoothResidue = 7ms;
/// Taken for the scatter of beats when there are too few to measure it.
constexpr Duration kUsualScatter = 8ms;

} // namespace

void PulseAverager::add(const PulseArrival& arrival, ArmPose arm) {
    const Beat& beat = arrival.beat;
    if (beat.rr) {
        intervals_.add(seconds(*beat.rr));
    }
    const Duration pepChange = pep_.change(beat.time, beat.pep);
    const bool isFit = arrival.pulse && !arm.moving && beat.kind != BeatKind::Ventricular &&
                       beat.quality >= kLeastBeatQuality && beat.rr &&
                       seconds(*beat.rr) >= kPrematureShare * intervals_.median();
    // A pulse's fullness is that of the cycle before it.
    const bool followsFit = std::exchange(lastWasFit_, isFit);
    if (!isFit) {
        return;
    }
    const Pulse& pulse = *arrival.pulse;
    const Duration shoulder = pulse.shoulder - beat.time;
    sawtooth_.add(beat.time, shoulder, *beat.pat);
    entries_.push_back({beat.time, (shoulder + (pulse.steepest - beat.time)) / 2.0 - pepChange,
                        followsFit ? pulse.fullness : std::nullopt, std::log(pulse.height), arm.hydrostatic});
    while (beat.time - entries_.front().time > kKept) {
        entries_.pop_front();
    }
}

std::optional<PulseFeatures> PulseAverager::average(Instant from, Instant to) const {
    std::vector<double> timings;
    std::vector<double> fullnesses;
    std::vector<double> heights;
    std::vector<double> columns;
    for (auto entry = std::ranges::lower_bound(entries_, from, {}, &Entry::time);
         entry != entries_.end() && entry->time <= to; ++entry) {
        timings.push_back(seconds(entry->timing - sawtooth_.delayAt(entry->time)));
        heights.push_back(entry->logHeight);
        columns.push_back(entry->hydrostatic.mmHg);
        if (entry->fullness) {
            fullnesses.push_back(*entry->fullness);
        }
    }
    if (timings.empty()) {
        return std::nullopt;
    }
    // What the arm's movement explains of the scatter is no error.
    constexpr std::size_t kFewestForScatter = 4;
    const double unexplained = std::sqrt(std::max(0.0, 1.0 - std::pow(correlation(timings, columns), 2)));
    const double scatter = timings.size() < kFewestForScatter ? seconds(kUsualScatter)
                                                              : unexplained * standardDeviation(timings);
    const double error = std::hypot(scatter / std::sqrt(static_cast<double>(timings.size())),
                                    sawtooth_.presence() * seconds(kSawtoothResidue));
    const auto [lowest, highest] = std::ranges::minmax(columns);
    return PulseFeatures{.timing = Duration(trimmedMean(timings)),
                         .timingError = Duration(error),
                         .fullness =
                             fullnesses.empty() ? std::nullopt : std::optional(trimmedMean(fullnesses)),
                         .logHeight = trimmedMean(heights),
                         .beats = timings.size(),
                         .hydrostatic = {trimmedMean(columns)},
                         .hydrostaticSwing = {highest - lowest}};
}

std::optional<Instant> PulseAverager::latest() const {
    return entries_.empty() ? std::nullopt : std::optional(entries_.back().time);
}

void PulseAverager::save(Memo& memo) const {
    sawtooth_.save(memo);
    pep_.save(memo);
}

void PulseAverager::restore(const Memo& memo) {
    sawtooth_.restore(memo);
    pep_.restore(memo);
}

void TimedFeatures::save(Memo& memo, const std::string& name) const {
    memo.put(name, {memo.ageOf(time), seconds(features.timing), seconds(features.timingError),
                    features.logHeight, features.hydrostatic.mmHg});
    if (features.fullness) {
        memo.put(name + "_fullness", {*features.fullness});
    }
}

std::optional<TimedFeatures> TimedFeatures::restored(const Memo& memo, const std::string& name) {
    const auto row = memo.get<5>(name);
    if (!row) {
        return std::nullopt;
    }
    const auto [age, timing, timingError, logHeight, hydrostatic] = *row;
    const auto fullness = memo.get<1>(name + "_fullness");
    return TimedFeatures{memo.timeOf(age),
                         {.timing = Duration(timing),
                          .timingError = Duration(timingError),
                          .fullness = fullness ? std::optional(fullness->front()) : std::nullopt,
                          .logHeight = logHeight,
                          .hydrostatic = {hydrostatic}}};
}

} // namespace pulseward
