#include "algorithms/alarms/rhythm/vtach_watch.h"

namespace pulseward {
namespace {

/// Runs that follow one another within this time are one episode.
constexpr Duration kOverAfter = 3s;
constexpr double kSteadyShareInRun = 0.25;
constexpr Duration kSustainedAfter = 25s;
constexpr Duration kPulselessAfter = 8s;
/// The beat before a run lies at least this far ahead of it, so later pulses are the run's own.
constexpr Duration kShortestCoupling = 300ms;
/// A steady pulse needs this long to show itself. A doubtful run waits for it.
constexpr Duration kPulseShowsWithin = 3s;

Phrase soundedReason(const VentricularRun& run, const std::optional<PulseTrain>& pulse) {
    const Measure rate{run.rate, Quantity::PerMinute};
    if (!pulse) {
        return {PULSEWARD_TEXT("Ventricular beats at %1, and no steady pulse"), {rate}};
    }
    return {PULSEWARD_TEXT("Ventricular beats at %1; pulse %2 in %3"),
            {rate, Measure{pulse->rate, Quantity::PerMinute}, pulse->channel}};
}

} // namespace

void VtachWatch::follow(const RhythmEvidence& evidence) {
    const Beats newest = evidence.beats.last(1);
    if (!newest.empty() && newest.back().time > lastBeatSeen_) {
        lastBeatSeen_ = newest.back().time;
        if (auto run = ventricularRunOf(evidence.beats, evidence.options.vtachAbove)) {
            run->first = run_ ? run_->first : run->first;
            run_ = run;
        }
    }
    if (run_ && evidence.now > run_->last + kOverAfter) {
        run_.reset();
        lastSteadyPulse_.reset();
        sounded_.reset();
    }
}

/// For a run without a steady pulse now: whether that is more than a few weak or unclean pulses.
bool VtachWatch::hasLostItsPulse(const RhythmEvidence& evidence, Instant onset) const {
    return !sounded_ || !lastSteadyPulse_ || evidence.now - *lastSteadyPulse_ >= kPulselessAfter ||
           std::ranges::any_of(evidence.pulses, [&](const PulseWitness& witness) {
               return witness.trainSince(onset).has_value();
           });
}

RhythmVerdict VtachWatch::judge(const RhythmEvidence& evidence) {
    follow(evidence);
    if (!run_) {
        return {};
    }
    const VentricularRun run = *run_;
    const Instant before = run.first - kShortestCoupling;
    const auto pulse = evidence.steadyPulseSince(before, kSteadyShareInRun);
    const Duration lasted = evidence.now - run.first;
    if (pulse) {
        lastSteadyPulse_ = evidence.lastCleanPulse();
    }
    const auto unmoved = [&](const PulseWitness& witness) { return witness.isUnmovedSince(before); };
    if (!sounded_ && run.doubtful && std::ranges::any_of(evidence.pulses, unmoved)) {
        if (pulse && lasted < kSustainedAfter) {
            return heldVerdict(AlarmKind::Vtach, run.first, *pulse);
        }
        if (pulse && evidence.walking) {
            return checkElectrodesVerdict(AlarmKind::Vtach, run.first, *pulse);
        }
        if (lasted < kPulseShowsWithin) {
            return {};
        }
    }
    const bool high = sounded_ == Priority::High || lasted >= kSustainedAfter ||
                      (!pulse && hasLostItsPulse(evidence, before));
    const Priority priority = high ? Priority::High : Priority::Medium;
    sounded_ = priority;
    return {.alarm = Condition{priority, run.first, soundedReason(run, pulse)}};
}

} // namespace pulseward
