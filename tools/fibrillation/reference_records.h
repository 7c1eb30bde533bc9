#pragma once

#include "algorithms/ecg/fibrillation/fibrillation_look.h"

#include <QDir>

namespace pulseward {

/// A stretch that the reference marks.
struct ReferenceEpisode {
    Instant from;
    Instant to;
    /// Otherwise it is a tachycardia, an asystole or of unknown extent, and counts neither way.
    bool fibrillation = false;
};

struct ReferenceRecord {
    QString set;
    std::vector<ReferenceEpisode> episodes;
    std::vector<FibrillationLook> looks;
};

/// Runs the ECG monitor on the sets fibrillation, beats, beats-noisy and icu-alarms. Throws FileError.
std::vector<ReferenceRecord> readReferenceRecords(const QDir& data);

} // namespace pulseward
