#pragma once

#include "algorithms/ecg/beat.h"
#include "algorithms/pressure/cuff/cuff_cycle.h"
#include "devices/recordings/annotation.h"
#include "models/storage/stay.h"
#include "models/trends.h"

#include <memory>
#include <span>

namespace pulseward {

/// Reads a stay, even while it is being written or lies in a read-only folder. It holds no transaction
/// between calls. Lists are in order of time. Every call can throw FileError. Use it from one thread at a
/// time.
class StayReader {
public:
    explicit StayReader(const QString& path);
    ~StayReader();

    /// As it was on opening, or at the last refresh().
    const StayInfo& info() const;
    TimeSpan whole() const { return {Instant(), Instant(info().length)}; }
    /// Returns whether anything has been written since.
    bool refresh();

    /// Exactly the samples that were stored, with gaps and what lies past the end as missing ones.
    std::vector<double> samples(std::size_t channel, std::int64_t first, std::int64_t count) const;
    /// The same for each block, which says what is wanted by its channel, its first sample and its length. A
    /// tonometer's detectors cost hardly more together than one of them does alone.
    void fill(std::span<SampleBlock> blocks) const;
    /// Covers the span in at most `mostSteps` steps. Its cost does not grow with the span. It is all missing
    /// for a detector, of which no summaries are kept.
    MinMaxRow minMax(std::size_t channel, TimeSpan span, int mostSteps) const;

    /// One for each second that was stored.
    std::vector<Vitals> vitals(TimeSpan span) const;
    /// As Trends::runs(), and quick over days.
    std::vector<TrendRun> trend(Vital vital, TimeSpan span, int mostPoints) const;
    std::vector<Beat> beats(TimeSpan span) const;
    /// These three give what overlaps the span.
    std::vector<PostureSpell> postures(TimeSpan span) const;
    std::vector<StoredAlarm> alarms(TimeSpan span) const;
    /// Those of the recording that the stay was made from.
    std::vector<Annotation> annotations(TimeSpan span) const;
    std::vector<StoredValue> sensorValues(TimeSpan span) const;
    std::vector<CuffCycle> cuffCycles(TimeSpan span) const;

    /// With a finger cuff's calibrations.
    std::vector<CuffReading> cuffReadings() const;
    std::vector<EngineRun> engineRuns() const;
    std::vector<AlarmSetup> alarmSetups() const;
    std::vector<LogEntry> log() const;
    std::vector<Note> notes() const;
    QByteArray resumeState() const;

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace pulseward
