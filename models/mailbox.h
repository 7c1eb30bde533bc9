#pragma once

#include "algorithms/engine.h"
#include "devices/sensor_status.h"
#include "devices/source.h"

#include <QStringList>

#include <deque>
#include <mutex>

namespace pulseward {

/// Where the engine has got to.
struct EngineState {
    Instant now;
    Limits limitsInForce;
    /// The engine's and the sensors', the most urgent first.
    std::vector<Alarm> activeAlarms{};
    EngineStatus engine{};
    /// Whether that is too long before the present for its numbers to be shown.
    bool behind = false;
};

/// Puts it after those that are at least as urgent.
void insertByUrgency(std::vector<Alarm>& alarms, const Alarm& alarm);

/// Dashes, as are shown while no samples arrive.
Vitals withoutNumbers(const Vitals& vitals);
/// The status without what only holds while samples arrive. Without them the cuff is vented.
EngineStatus withoutLiveValues(EngineStatus status);

/// How monitoring stands now.
struct MonitorStatus : EngineState {
    std::vector<SensorStatus> sensors{};
    /// The time of day at which a live source would have started, had its clock always run true.
    QDateTime start{};
    /// The active occurrences that do not come from the engine.
    std::vector<Alarm> outsideAlarms{};
    /// While the source is silent, and once it has failed.
    bool silent = false;
    bool ended = false;
    QString error{};
};

/// What has happened since the mailbox was last emptied, oldest first.
struct Mail {
    /// Present if the channels have changed. The blocks are of the new ones.
    std::optional<SourceInfo> source;
    std::deque<SampleBlock> blocks;
    std::deque<Vitals> vitals;
    std::deque<Alarm> alarms;
    std::deque<CuffReading> cuffReadings;
    std::deque<CuffCycle> cuffCycles;
    QStringList warnings;
};

/// Bounded queues from acquisition to the GUI. A full queue drops its oldest entries, so posting never waits
/// for the reader. Any thread may call it.
class Mailbox {
public:
    Mailbox(const Limits& limits, Instant start) : status_{{.now = start, .limitsInForce = limits}} {}

    /// Takes the blocks' samples, and the state of the engine that found `output`.
    void post(std::vector<SampleBlock>& blocks, const EngineOutput& output, EngineState state);
    void postSource(const SourceInfo& source);
    void postSensors(std::vector<SensorStatus> sensors, const QDateTime& start);
    void postWarnings(const QStringList& warnings);
    /// An occurrence from outside the engine, as it starts and again as it ends.
    void postOutsideAlarm(const Alarm& alarm);
    void postSilence(bool silent);
    /// Something that the reader fetches elsewhere has changed.
    void postNudge();
    void postEnd(const QString& error);

    /// True once after each take(), if there is something new: the reader is to be woken.
    bool claimWakeUp();
    std::pair<Mail, MonitorStatus> take();

private:
    std::mutex mutex_;
    Mail mail_;
    MonitorStatus status_;
    std::size_t blockBytes_ = 0;
    bool hasNews_ = false;
    bool readerWoken_ = false;
};

} // namespace pulseward
