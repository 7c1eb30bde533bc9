#pragma once

#include "algorithms/alarms/news2.h"
#include "algorithms/pressure/cuff/cuff_cycle.h"
#include "models/arterial_comparison.h"
#include "models/storage/stay.h"
#include "models/trends.h"

namespace pulseward {

/// An engine's calibration(), and what it holds for.
struct KeptCalibration {
    std::string text{};
    Instant taken{};
    /// As channelKeys() gives them.
    QStringList channels{};
};

/// Equal for two sources whose channels are the same.
QStringList channelKeys(const Channels& channels);

/// What a restart needs that the stay's tables do not hold.
struct ResumeState {
    KeptCalibration calibration{};
    /// Sorted, and without their secrets.
    QStringList sensors{};
    NurseObservations observations{};
    Instant observedAt{};
    /// Whether a nurse call has yet to be answered.
    bool callIsWaiting = false;
    std::optional<PressureMethod> pressureChoice{};
};

QByteArray encodeResumeState(const ResumeState& state);
/// What is damaged or of another version counts as nothing.
ResumeState decodeResumeState(const QByteArray& bytes);

/// What a bed takes over from a stay that was interrupted.
struct Resumption {
    StayInfo info;
    /// Where signal time goes on: a whole second, after a gap as long as the outage.
    Instant time{};
    /// The time of day then.
    QDateTime wall{};
    /// Absent if the clock cannot say, in which case there is no calibration either.
    std::optional<Duration> outage{};
    ResumeState state{};
    std::optional<AlarmSetup> setup{};

    Trends trends{};
    ArterialComparison comparison{};
    std::vector<CuffReading> cuffReadings{};
    std::vector<CuffCycle> cuffCycles{};
    /// All have ended.
    std::vector<Alarm> alarms{};
};

/// `start` is the time of day of the first new sample. Changes nothing in the stay. Throws FileError.
Resumption readResumption(const QString& path, const QDateTime& start);

} // namespace pulseward
