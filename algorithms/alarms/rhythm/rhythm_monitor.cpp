#include "algorithms/alarms/rhythm/rhythm_monitor.h"

#include "algorithms/alarms/rhythm/arrest_watch.h"
#include "algorithms/alarms/rhythm/lingering.h"
#include "algorithms/alarms/rhythm/rate_watch.h"
#include "algorithms/alarms/rhythm/vtach_watch.h"

namespace pulseward {
namespace {

constexpr Duration kNoPulseAfter = 8s;
/// After a lead is put back, the amplifier settles and the beats are learned again within this time.
constexpr Duration kRecoversWithin = 5s;

std::size_t placeOf(AlarmKind kind) {
    return static_cast<std::size_t>(std::ranges::find(kRhythmAlarmKinds, kind) - kRhythmAlarmKinds.begin());
}

RhythmVerdict judgeLossOfPulse(const RhythmEvidence& evidence) {
    std::optional<Instant> onset;
    for (const PulseWitness& witness : evidence.pulses) {
        if (const auto stopped = witness.stoppedSince()) {
            onset = std::max(*stopped, onset.value_or(*stopped));
        } else if (evidence.now - witness.lastCleanPulse() < kNoPulseAfter) {
            return {};
        }
    }
    if (!onset || evidence.now - *onset < kNoPulseAfter) {
        return {};
    }
    return {.alarm = Condition{Priority::High, *onset, {PULSEWARD_TEXT("The pulse has stopped")}}};
}

/// One rhythm needs one alarm, so a fast rate waits while its ventricular tachycardia sounds as urgently.
RhythmVerdict heldUnder(const std::optional<Condition>& vtach, RhythmVerdict fast) {
    if (fast.alarm && vtach && vtach->outcome == Outcome::Sounded && vtach->priority == Priority::High) {
        fast.alarm->outcome = Outcome::Held;
        fast.alarm->reason = {PULSEWARD_TEXT("%1 held: the alarm \"%2\" says the same"),
                              {titleOf(AlarmKind::Tachycardia), titleOf(AlarmKind::Vtach)}};
    }
    return fast;
}

} // namespace

struct RhythmMonitor::Watches {
    void gather(const Tick& tick, const RhythmInputs& inputs);
    void judge(const RhythmInputs& inputs);
    bool sounds(AlarmKind kind) const {
        const auto& condition = shown[placeOf(kind)].condition();
        return condition && condition->outcome == Outcome::Sounded;
    }

    RhythmEvidence evidence;
    /// The last beat, or the last time that the ECG was absent or fibrillating.
    Instant silentSince;
    bool everBeat = false;
    std::optional<Instant> lastFlat;
    ArrestWatch asystole{AlarmKind::Asystole};
    ArrestWatch fibrillation{AlarmKind::Vfib};
    VtachWatch vtach;
    RateWatch bradycardia{Side::Low};
    RateWatch tachycardia{Side::High};
    /// The last stays empty, for the other kinds.
    std::array<Lingering, kRhythmAlarmKinds.size() + 1> shown;
};

void RhythmMonitor::Watches::gather(const Tick& tick, const RhythmInputs& inputs) {
    evidence.now = tick.end;
    evidence.walking = inputs.motion.activity == Activity::Walking;
    for (PulseWitness& witness : evidence.pulses) {
        witness.process(tick, inputs.cuffSqueezing, inputs.motion);
    }
    for (const Beat& beat : inputs.newBeats) {
        evidence.beats.add(beat);
        silentSince = std::max(silentSince, beat.time);
        everBeat = true;
    }
    const bool unseen = std::ranges::all_of(inputs.leads, [&](const LeadStatus& lead) {
        return lead.off && (!everBeat || std::ranges::all_of(tick.slices[lead.channel].values, isMissing));
    });
    if (unseen) {
        silentSince = tick.end;
    }
    if (std::ranges::all_of(inputs.leads, &LeadStatus::off)) {
        lastFlat = tick.end;
    }
}

void RhythmMonitor::Watches::judge(const RhythmInputs& inputs) {
    std::optional<Condition> checkElectrodes;
    const auto show = [&](AlarmKind kind, RhythmVerdict verdict) {
        shown[placeOf(kind)].update(std::move(verdict.alarm), evidence.now);
        if (!checkElectrodes) {
            checkElectrodes = std::move(verdict.checkElectrodes);
        }
    };
    RhythmVerdict fibrillating = fibrillation.judge(evidence, inputs.fibrillatingSince, false);
    const bool chaotic = fibrillating.alarm || fibrillating.checkElectrodes;
    if (chaotic) {
        silentSince = evidence.now;
    }
    show(AlarmKind::Vfib, std::move(fibrillating));
    // A fibrillation that has only begun puts an asystole off, but does not restart its count.
    const auto silent =
        inputs.fibrillatingSince && !sounds(AlarmKind::Asystole) ? std::nullopt : std::optional(silentSince);
    show(AlarmKind::Asystole,
         asystole.judge(evidence, silent, lastFlat && evidence.now - *lastFlat < kRecoversWithin));

    // What is counted in a fibrillation is not beats, and an arrest says all that a lost pulse would.
    const auto unlessChaotic = [&](RhythmVerdict verdict) {
        return sounds(AlarmKind::Vfib) ? RhythmVerdict() : std::move(verdict);
    };
    show(AlarmKind::Vtach, unlessChaotic(vtach.judge(evidence)));
    show(AlarmKind::Bradycardia, unlessChaotic(bradycardia.judge(evidence)));
    show(AlarmKind::Tachycardia,
         unlessChaotic(heldUnder(shown[placeOf(AlarmKind::Vtach)].condition(), tachycardia.judge(evidence))));
    const bool arrested = sounds(AlarmKind::Asystole) || sounds(AlarmKind::Vfib);
    show(AlarmKind::NoPulse, arrested ? RhythmVerdict() : judgeLossOfPulse(evidence));
    shown[placeOf(AlarmKind::CheckElectrodes)].update(std::move(checkElectrodes), evidence.now);
}

RhythmMonitor::RhythmMonitor(const Channels& channels, const AlarmOptions& options)
    : watches_(std::make_unique<Watches>()) {
    watches_->evidence.pulses = pulseWitnessesOf(channels);
    setOptions(options);
}

RhythmMonitor::~RhythmMonitor() = default;
RhythmMonitor::RhythmMonitor(RhythmMonitor&& other) noexcept = default;
RhythmMonitor& RhythmMonitor::operator=(RhythmMonitor&& other) noexcept = default;

void RhythmMonitor::setOptions(const AlarmOptions& options) {
    watches_->evidence.options = options;
}

void RhythmMonitor::process(const Tick& tick, const RhythmInputs& inputs) {
    watches_->gather(tick, inputs);
    watches_->judge(inputs);
}

const std::optional<Condition>& RhythmMonitor::condition(AlarmKind kind) const {
    return watches_->shown[placeOf(kind)].condition();
}

} // namespace pulseward
