#include "algorithms/ecg/ecg_monitor.h"

#include "algorithms/ecg/fibrillation/wave_traits.h"

namespace pulseward {
namespace {

/// A slower channel cannot show a QRS.
constexpr double kLowestRateHz = 50.0;
/// The first search waits this long, for a beat to set each lead's level by.
constexpr Duration kFirstLook = 1500ms;
/// After this long without a beat, the beats may have shrunk, or an artefact may have raised the levels.
constexpr Duration kRelearnAfter = 2500ms;
constexpr Duration kRelearnEvery = 1s;
/// A longer pause is an asystole, or beats that were too small to see. It is no RR interval.
constexpr Duration kLongestCycle = 10s;
/// With no lead this good, there is no heart rate.
constexpr double kPoorQuality = 0.2;

/// A beat teaches the trusted level if it matches a well-known template this well, in this little noise.
constexpr float kTrustedCorrelation = 0.9F;
constexpr float kTrustedNoise = 0.2F;

/// A conducted or paced beat of a known shape on a quiet baseline rules out fibrillation for this long.
constexpr Duration kCleanBeatCounts = 2s;
constexpr float kCleanNoise = 0.15F;
/// Beats that come faster may be the waves of a flutter.
constexpr Duration kShortestCleanInterval = 330ms;

bool rulesOutFibrillation(const Beat& beat, const Candidate& candidate) {
    return beat.kind != BeatKind::Ventricular && beat.rr > kShortestCleanInterval &&
           candidate.correlation > kTrustedCorrelation && candidate.noise < kCleanNoise;
}

} // namespace

EcgMonitor::EcgMonitor(const Channels& channels) : relearnAt_(kFirstLook) {
    for (std::size_t index = 0; index < channels.size(); ++index) {
        if (channels[index].role == Role::Ecg && channels[index].rateHz >= kLowestRateHz) {
            leads_.emplace_back(index, channels[index]);
            statuses_.push_back({index, false, 1.0});
        }
    }
}

std::span<const Beat> EcgMonitor::process(const Tick& tick) {
    beats_.clear();
    now_ = tick.end;
    if (leads_.empty()) {
        return beats_;
    }
    const GridIndex count = gridSteps(now_.time_since_epoch() - Resampler::kLag);
    for (Lead& lead : leads_) {
        lead.process(tick, count);
    }
    if (std::ranges::none_of(leads_, [count](const Lead& lead) { return lead.liveAt(count); })) {
        meter_.noteGap(now_);
    }
    if (now_ >= relearnAt_) {
        std::ranges::for_each(leads_, &Lead::relearn);
        relearnAt_ = now_ + kRelearnEvery;
    }
    if (now_ >= Instant(kFirstLook)) {
        finder_.search(leads_, templates_, chooser_);
        while (const auto candidate = chooser_.next(finder_.searched())) {
            accept(*candidate);
        }
    }
    lookForFibrillation();
    updateStatuses();
    return beats_;
}

void EcgMonitor::accept(const Candidate& candidate) {
    Beat beat = classifier_.classify(candidate, leads_, templates_);
    if (lastBeat_ && *lastBeat_ > meter_.lastGap()) {
        beat.rr = beat.time - *lastBeat_;
    }
    if (rulesOutFibrillation(beat, candidate)) {
        cleanUntil_ = beat.time + kCleanBeatCounts;
    } else if (fibrillation_.plain()) {
        beat.kind = BeatKind::Ventricular;
    }
    const bool trusted = candidate.correlation > kTrustedCorrelation && candidate.noise < kTrustedNoise;
    for (std::size_t i = 0; i < leads_.size(); ++i) {
        leads_[i].learnBeat(candidate.at, trusted, templates_.likenessIn(i));
        beat.quality += candidate.weights[i] * leads_[i].quality();
    }
    beat.quality = std::min(beat.quality, 1.0);
    lastBeat_ = beat.time;
    relearnAt_ = beat.time + kRelearnAfter;
    meter_.addBeat(beat);
    if (beat.rr > kLongestCycle) {
        beat.rr.reset();
    }
    beats_.push_back(beat);
}

void EcgMonitor::lookForFibrillation() {
    if (now_ - look_.time < FibrillationLook::kEvery - kTickLength / 2) {
        return;
    }
    look_.time = now_;
    if (now_ < cleanUntil_) {
        look_.finding = FibrillationLook::Finding::CleanBeats;
        look_.leads.clear();
    } else if (now_ > Instant(gridSpan(WaveTraits::kWindow))) {
        look_.measure(leads_);
    }
    fibrillation_.add(look_);
    if (fibrillation_.plain()) {
        meter_.restart(now_);
    }
}

void EcgMonitor::updateStatuses() {
    constexpr double kSharePerTick = 0.1;
    for (std::size_t i = 0; i < leads_.size(); ++i) {
        LeadStatus& status = statuses_[i];
        status.off = leads_[i].off();
        const double quality = now_ < Instant(kFirstLook) ? 1.0 : leads_[i].quality();
        status.quality = status.off ? 0.0 : std::lerp(status.quality, quality, kSharePerTick);
    }
    if (std::ranges::all_of(statuses_, &LeadStatus::off)) {
        meter_.restart(now_);
    }
}

Reading EcgMonitor::heartRate() const {
    if (leads_.empty()) {
        return Absence::NoSensor;
    }
    if (std::ranges::all_of(statuses_, &LeadStatus::off)) {
        return Absence::NoSignal;
    }
    if (fibrillatingSince()) {
        return Absence::Fibrillation;
    }
    if (std::ranges::max(statuses_, {}, &LeadStatus::quality).quality < kPoorQuality) {
        return Absence::PoorSignal;
    }
    const auto rate = meter_.rate(now_, Instant(gridSpan(finder_.searched())));
    return rate ? Reading(*rate) : Reading(Absence::Learning);
}

} // namespace pulseward
