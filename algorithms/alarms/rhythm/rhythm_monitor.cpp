#include "algorithms/alarms/rhythm/rhythm_monitor.h"

#include "algorithms/alarms/rhythm/lingering.h"
#include "algorithms/alarms/rhythm/rate_watch.h"
#include "algorithms/alarms/rhythm/vtach_watch.h"

namespace pulseward {
namespace {

constexpr Duration kBeatsKept = 30s;
constexpr Duration kNoPulseAfter = 8s;
constexpr Duration kBeatsGoOnWithin = 3s;

std::size_t placeOf(AlarmKind kind) {
    return static_cast<std::size_t>(std::ranges::find(kRhythmAlarmKinds, kind) - kRhythmAlarmKinds.begin());
}

RhythmVerdict judgeLossOfPulse(const RhythmEvidence& evidence) {
    if (evidence.beats.empty() || evidence.now - evidence.beats.back().time > kBeatsGoOnWithin) {
        return {};
    }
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
    return {.alarm = Condition{
                Priority::High, *onset, {PULSEWARD_TEXT("Beats go on, but the pulse has stopped")}}};
}

} // namespace

struct RhythmMonitor::Watches {
    void gather(const Tick& tick, const RhythmInputs& inputs);
    void judge(const RhythmInputs& inputs);

    RhythmEvidence evidence;
    /// The last beat, or the last time that no lead had samples.
    Instant silentSince;
    bool everBeat = false;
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
        evidence.beats.push_back(beat);
        silentSince = std::max(silentSince, beat.time);
        everBeat = true;
    }
    while (!evidence.beats.empty() && tick.end - evidence.beats.front().time > kBeatsKept) {
        evidence.beats.pop_front();
    }
    const bool unseen = std::ranges::all_of(inputs.leads, [&](const LeadStatus& lead) {
        return lead.off && (!everBeat || std::ranges::all_of(tick.slices[lead.channel].values, isMissing));
    });
    if (unseen || inputs.fibrillatingSince) {
        silentSince = tick.end;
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
    const bool flat = std::ranges::all_of(inputs.leads, &LeadStatus::off);
    show(AlarmKind::Asystole, asystole.judge(evidence, silentSince, flat));
    show(AlarmKind::Vfib, fibrillation.judge(evidence, inputs.fibrillatingSince, false));
    show(AlarmKind::Vtach, vtach.judge(evidence));
    show(AlarmKind::NoPulse, judgeLossOfPulse(evidence));
    show(AlarmKind::Bradycardia, bradycardia.judge(evidence));
    show(AlarmKind::Tachycardia, tachycardia.judge(evidence));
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
