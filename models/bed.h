#pragma once

#include "algorithms/engine.h"
#include "devices/source.h"
#include "models/arterial_comparison.h"
#include "models/settings.h"
#include "models/trends.h"

#include <QObject>

#include <deque>

namespace pulseward {

/// One monitored patient. Acquisition and the engine run on a thread of their own; this object is what the
/// GUI thread sees of them, and only that thread may call it.
class Bed : public QObject {
    Q_OBJECT

public:
    struct Options {
        std::vector<CuffReading> cuffReadings{};
        double speed = 1.0;
        /// Stop after this much signal, not counting the pre-roll.
        std::optional<Duration> duration{};
    };

    /// `settings` must outlive the bed, which applies changes to them at once.
    Bed(std::unique_ptr<Source> source, SettingsStore& settings, Options options);
    ~Bed() override;

    void start();

    const SourceInfo& source() const;
    /// The signal time reached so far.
    Instant now() const;
    /// The time of day at which a sample was taken.
    QDateTime wallTime(Instant time) const;

    /// The latest numbers. They turn to dashes when the source falls silent or ends.
    const Vitals& vitals() const;
    const Limits& limitsInForce() const;
    /// The most urgent first.
    const std::vector<Alarm>& activeAlarms() const;
    /// The latest occurrences, ended or not, oldest first.
    const std::deque<Alarm>& alarmLog() const;
    /// Oldest first.
    const std::vector<CuffReading>& cuffReadings() const;
    /// This and comparison() change with vitalsChanged().
    const Trends& trends() const;
    bool hasArterialLine() const;
    const ArterialComparison& comparison() const;

    /// Takes a reading typed at the bedside as measured now.
    void enterCuffReading(Pressure sys, Pressure dia, std::optional<Pressure> map);

    // A replay or a simulation can pause and change speed.
    bool isPaused() const;
    void setPaused(bool paused);
    double speed() const;
    void setSpeed(double speed);
    bool hasEnded() const;
    /// Why the source failed; empty if it has not.
    const QString& error() const;

signals:
    /// New samples, in the channels' own units.
    void samplesArrived(const std::vector<pulseward::SampleBlock>& blocks);
    /// At most about ten times a second, however fast the replay.
    void vitalsChanged();
    void alarmsChanged();
    void cuffReadingsChanged();
    void playbackChanged();
    /// The source or the duration has run out; `error` is empty unless the source failed.
    void ended(const QString& error);
};

} // namespace pulseward
