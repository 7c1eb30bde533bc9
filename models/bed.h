#pragma once

#include "algorithms/alarms/alarm_signal.h"
#include "algorithms/alarms/news2.h"
#include "algorithms/engine.h"
#include "devices/sensor_address.h"
#include "devices/sensor_status.h"
#include "devices/source.h"
#include "models/arterial_comparison.h"
#include "models/settings.h"
#include "models/trends.h"

#include <QObject>
#include <QTimer>

#include <deque>
#include <map>
#include <span>

namespace pulseward {

class Acquisition;
class BedTap;
class Speaker;
class StayRecorder;
struct Mail;
struct MonitorStatus;
struct Resumption;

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
        /// Replaces the source's own.
        std::optional<OximeterCurve> oximeterCurve{};
        /// Without signal for this long by the wall clock, the link counts as lost.
        Duration longestSilence = 3s;
        /// How often the source is read. Each reading is a frame of the sweeping traces, so a bed without a
        /// screen can save work with fewer. What the engine finds does not depend on it.
        int framesPerSecond = 60;
        /// How far back trends() reach. An hour takes about 0.2 MB.
        Duration trendSpan = Trends::kSpan;
        /// Gets everything that is found, at once and whatever the GUI thread is doing. It is called from
        /// other threads, one at a time, and monitoring waits for it.
        std::function<void(const EngineOutput&)> listener{};
        /// Replaces the built-in coefficients of the activity classifiers.
        std::shared_ptr<const ActivityModel> activityModel{};
        /// Whether to sound alarms.
        bool sound = false;
        /// Takes the place of the audio device. It is called, and its result used, on the sound's thread.
        std::function<std::unique_ptr<Speaker>()> makeSpeaker{};
        /// Stores the stay. Without one nothing is stored.
        std::shared_ptr<StayRecorder> recorder{};
        /// What the stay held before a restart. Signal time goes on from there.
        std::shared_ptr<const Resumption> resumed{};
        /// The listener hears of a thing only once it is stored, or a second has passed. Nothing else waits.
        bool listenerFollowsDisk = false;
        /// The time of day. Any thread may call it.
        std::function<QDateTime()> clock = [] { return QDateTime::currentDateTime(); };
        /// Whether a finger cuff starts without its Start key.
        bool startsFingerCuff = false;
    };

    /// `settings` must outlive the bed, which applies changes to them at once.
    Bed(std::unique_ptr<Source> source, SettingsStore& settings, Options options);
    ~Bed() override;

    /// Call it before start().
    void setTap(std::shared_ptr<BedTap> tap);
    void start();

    // Any thread may call these four.
    /// The signal time that the engine has reached, which now() follows.
    Instant monitoredUntil() const;
    const std::function<QDateTime()>& clock() const { return clock_; }
    /// Takes an occurrence from outside the engine, as it starts and again as it ends.
    void reportOutside(const Alarm& alarm);
    /// Gives such an occurrence a new reason while it lasts.
    void rewordOutside(const Alarm& alarm);

    /// With the channels that the engine derives. A live bed's changes with sourceChanged().
    const SourceInfo& source() const { return source_; }
    /// A live bed's, in the order in which they were given.
    const std::vector<SensorStatus>& sensors() const { return sensors_; }
    /// Replaces a live bed's sensors. The links of those that stay are not interrupted.
    void setSensors(const std::vector<SensorAddress>& sensors);
    /// Forgets all that the engine has learnt of the patient, and vents the cuffs. Time, trends and logs go
    /// on.
    void dropCalibration();

    /// The file in which the stay is recorded; empty if there is none. Its times are the bed's.
    QString stayPath() const;
    /// The name under which what is done from now on is logged; empty for nobody's.
    void setUser(const QString& name) { user_ = name; }
    const QString& user() const { return user_; }
    /// Logs all that `action` does, to the bed or its settings, under another name than user().
    void actAs(const QString& name, const std::function<void()>& action);
    /// Adds to the stay's log of who did what. The bed's own methods do so by themselves.
    void logAction(const Phrase& what);
    /// Adds the user's note about this moment to the stay.
    void addNote(const QString& text);

    /// The signal time reached so far.
    Instant now() const { return now_; }
    /// The time of day at which a sample was taken.
    QDateTime wallTime(Instant time) const;

    /// The latest numbers. They turn to dashes when the source falls silent or ends.
    const Vitals& vitals() const { return vitals_; }
    /// False while that is so. One silent sensor among others that work does not make it so.
    bool isCurrent() const { return current_; }
    const Limits& limitsInForce() const { return limitsInForce_; }
    /// The most urgent first.
    const std::vector<Alarm>& activeAlarms() const { return activeAlarms_; }
    /// What is shown and sounded. It changes with alarmsChanged(), a pause's countdown once a second.
    const SignalState& signalState() const { return signalState_; }
    /// The latest occurrences, ended or not, oldest first.
    const std::deque<Alarm>& alarmLog() const { return alarmLog_; }
    /// Those of arm cuffs, oldest first.
    const std::vector<CuffReading>& cuffReadings() const { return cuffReadings_; }
    /// The latest cycles of the bed's own cuff, failed ones too, oldest first.
    const std::deque<CuffCycle>& cuffCycles() const { return cuffCycles_; }
    /// What the cuffs, the tonometer and the arm are doing. Its live values are withdrawn with the numbers.
    const EngineStatus& status() const { return status_; }
    const Physique& physique() const { return physique_; }
    /// This and comparison() change with vitalsChanged().
    const Trends& trends() const { return trends_; }
    bool hasArterialLine() const;
    const ArterialComparison& comparison() const { return comparison_; }

    /// Takes a reading typed at the bedside as measured now.
    void enterCuffReading(Pressure sys, Pressure dia, std::optional<Pressure> map);
    /// Passes a request to the engine. Stopping a cuff also vents it directly. A choice of pressure lasts for
    /// the stay.
    void ask(const Request& request);

    /// Sounds at medium priority until it is acknowledged.
    void callNurse();
    /// Mutes every occurrence in signalState(), resets the latched ones and ends a nurse call.
    void acknowledge();
    /// The same for these occurrences alone. False if none of them is signalled.
    bool acknowledgeOnly(std::span<const std::uint64_t> ids);
    void pauseAudio();
    void resumeAudio();
    /// Plays one burst at the volume set, unless an alarm is sounding.
    void testSound();
    /// Whether it was asked to sound alarms. NoAudio says when it cannot.
    bool hasSound() const { return hasSound_; }

    /// They change with vitalsChanged(). Oxygen and consciousness go missing 12 h after they were set.
    const NurseObservations& observations() const { return observations_; }
    void setObservations(const NurseObservations& observations);

    // A replay or a simulation can pause and change speed. A live bed ignores both.
    bool isPaused() const { return paused_; }
    void setPaused(bool paused);
    double speed() const { return speed_; }
    void setSpeed(double speed);
    bool hasEnded() const { return ended_; }
    /// Why the source failed; empty if it has not.
    const QString& error() const { return error_; }

signals:
    /// The channels in source() are new, and later samples are theirs.
    void sourceChanged();
    void sensorsChanged();
    /// New samples, in the channels' own units and numbered from the source's start, even in a resumed stay.
    /// Those of a tonometer's detectors are left out.
    void samplesArrived(const std::vector<pulseward::SampleBlock>& blocks);
    /// At most about ten times a second, however fast the replay.
    void vitalsChanged();
    void alarmsChanged();
    /// There is a new reading or a new cycle.
    void cuffReadingsChanged();
    /// As often as vitalsChanged() at most.
    void statusChanged();
    void playbackChanged();
    /// Something in the source is irregular, but monitoring goes on.
    void warned(const QStringList& warnings);
    /// Comes just before ended() if nothing failed, while the last numbers still stand.
    void aboutToEnd();
    /// The source or the duration has run out; `error` is empty unless the source failed.
    void ended(const QString& error);

private:
    void restore(const Resumption& resumed);
    void collect();
    void record(const Mail& mail);
    void log(const Alarm& alarm);
    void follow(const MonitorStatus& status);
    void followSensors(const MonitorStatus& status);
    void followAlarms(const MonitorStatus& status);
    void followSignals();
    void rememberCall();
    void apply(const Settings& settings);
    void finish(const QString& error);
    void withdrawNumbers();
    void announce();

    SourceInfo source_;
    std::vector<SensorStatus> sensors_;
    const bool hasSound_;
    const std::shared_ptr<StayRecorder> recorder_;
    const std::function<QDateTime()> clock_;
    QString user_;
    std::optional<Alarm> call_;
    /// Far above any id that the engine, the link's watchdog or the speaker gives.
    std::uint64_t nextCallId_ = 1ULL << 50;
    /// From each signal time on, the time of day that signal time counts from. A sensor's clock drifts.
    std::map<Instant, QDateTime> starts_;
    Instant now_;
    Vitals vitals_;
    Limits limitsInForce_;
    std::vector<Alarm> activeAlarms_;
    SignalState signalState_;
    NurseObservations observations_;
    Instant observedAt_;
    Settings applied_;
    std::deque<Alarm> alarmLog_;
    std::vector<CuffReading> cuffReadings_;
    std::vector<CuffReading> fingerReadings_;
    std::deque<CuffCycle> cuffCycles_;
    EngineStatus status_;
    Physique physique_;
    Trends trends_;
    ArterialComparison comparison_;
    double speed_;
    bool paused_ = false;
    bool current_ = true;
    bool ended_ = false;
    QString error_;

    bool vitalsAreNews_ = false;
    bool alarmsAreNews_ = false;
    bool statusIsNews_ = false;
    /// Runs for a moment after each announcement, during which further news waits.
    QTimer quiet_;
    std::unique_ptr<Acquisition> acquisition_;
};

} // namespace pulseward
