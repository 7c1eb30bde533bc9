#pragma once

#include "algorithms/ecg/beat_classifier.h"
#include "algorithms/ecg/candidate_finder.h"
#include "algorithms/ecg/fibrillation/fibrillation_episode.h"
#include "algorithms/ecg/heart_rate.h"
#include "algorithms/signal/vitals.h"

namespace pulseward {

struct LeadStatus {
    std::size_t channel = 0;
    /// Missing, flat or railed.
    bool off = false;
    /// From 0 to 1. A quiet lead without beats is a good lead.
    double quality = 0.0;

    bool operator==(const LeadStatus&) const = default;
};

/// Finds, times and classifies the beats in all ECG leads together. docs/ecg.md describes the method.
class EcgMonitor {
public:
    explicit EcgMonitor(const Channels& channels);

    /// The new beats, in time order, valid until the next call. A clear beat comes within 0.5 s of its R
    /// wave, a doubtful one within 2 s.
    std::span<const Beat> process(const Tick& tick);

    Reading heartRate() const;
    std::span<const LeadStatus> leads() const { return statuses_; }
    QrsOutline qrsOutline() const { return templates_.outline(); }
    /// When the ventricular fibrillation or flutter that is going on began.
    std::optional<Instant> fibrillatingSince() const { return fibrillation_.since(); }
    /// What that was last judged by, for the tool that fits the coefficients.
    const FibrillationLook& fibrillationLook() const { return look_; }

private:
    void accept(const Candidate& candidate);
    void lookForFibrillation();
    void updateStatuses();

    std::vector<Lead> leads_;
    std::vector<LeadStatus> statuses_;
    Templates templates_;
    CandidateFinder finder_;
    BeatChooser chooser_;
    BeatClassifier classifier_;
    HeartRateMeter meter_;
    std::vector<Beat> beats_;
    std::optional<Instant> lastBeat_;
    FibrillationLook look_;
    FibrillationEpisode fibrillation_;
    Instant cleanUntil_;
    Instant now_;
    Instant relearnAt_;
};

} // namespace pulseward
