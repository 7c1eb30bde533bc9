#pragma once

#include "algorithms/ecg/beat.h"

#include <algorithm>
#include <span>
#include <vector>

namespace pulseward {

/// Beats that follow one another with no gap in the signal between them.
using Beats = std::span<const Beat>;

/// The latest beats since the last gap in the ECG.
class BeatLog {
public:
    void add(const Beat& beat) {
        if (!beat.rr) {
            beats_.clear();
        } else if (beats_.size() == kKept) {
            beats_.erase(beats_.begin());
        }
        beats_.push_back(beat);
    }

    /// Empty unless there are that many.
    Beats last(std::size_t count) const {
        return beats_.size() < count ? Beats() : Beats(beats_).last(count);
    }

private:
    static constexpr std::size_t kKept = 20;

    std::vector<Beat> beats_;
};

inline Duration intervalOf(const Beat& beat) {
    return beat.rr.value_or(Duration());
}

/// Whether the ECG was clean around these beats.
inline bool isClear(Beats beats) {
    // Artefact that passes for a run of beats mostly has a lower mean quality, and a real run a higher.
    constexpr double kClearQuality = 0.65;
    double total = 0.0;
    for (const Beat& beat : beats) {
        total += beat.quality;
    }
    return total >= kClearQuality * static_cast<double>(beats.size());
}

} // namespace pulseward
