#pragma once

#include "devices/live/sensor_alarms.h"
#include "models/bed.h"
#include "models/listener_relay.h"
#include "models/mailbox.h"
#include "models/renewable_engine.h"
#include "models/signaller.h"
#include "models/sound/sounder.h"
#include "models/storage/resumption.h"

#include <atomic>
#include <condition_variable>
#include <thread>

namespace pulseward {

class LinkWatchdog;
class LiveSource;

/// Feeds a source to the engine on a thread of its own, paced by a steady clock or by live sensors. Any
/// thread may call it.
class Acquisition {
public:
    /// `wakeReader` is called, from another thread, when the mailbox has something new.
    Acquisition(std::unique_ptr<Source> source, const Settings& settings, Bed::Options options,
                std::function<void()> wakeReader);
    ~Acquisition();

    /// The signal time at which the source starts, and the time of day then.
    Instant origin() const { return origin_; }
    const QDateTime& wallAtOrigin() const { return wallAtOrigin_; }
    /// A live source's sensors. Call it only before start().
    std::vector<SensorStatus> firstSensors();
    /// Call it only before start().
    void setTap(std::shared_ptr<BedTap> tap);
    void start();
    /// The signal time that the engine has reached.
    Instant now() const { return published_; }
    Mailbox& mailbox() { return mailbox_; }
    Signaller& signaller() { return signaller_; }
    Sounder& sounder() { return sounder_; }

    /// A speed of 0 pauses.
    void setSpeed(double speed);
    void setLimits(const Limits& limits);
    /// The reading is given the signal time at which it reaches the engine.
    void enterCuffReading(const CuffReading& reading);
    void ask(const Request& request);
    void setSensors(const std::vector<SensorAddress>& sensors);
    void dropCalibration();
    /// Takes an occurrence from outside the engine, as it starts and again as it ends.
    void reportOutside(const Alarm& alarm);
    /// Shows such an occurrence with a new reason.
    void rewordOutside(const Alarm& alarm);

private:
    using Clock = std::chrono::steady_clock;

    /// Bounds the memory of one delivery, and how long a request waits, however fast the replay.
    static constexpr Duration kLongestStep = 1s;

    struct Requests {
        bool dropCalibration = false;
        bool sensorsChanged = false;
        std::optional<double> speed;
        std::optional<Limits> limits;
        std::vector<CuffReading> cuffReadings;
    };

    void run(const std::stop_token& stop);
    void runToEnd(const std::stop_token& stop, LinkWatchdog& watchdog);
    /// Each does one frame's work, and returns false once the source or the duration has run out.
    bool followClock(Duration passed, Clock::time_point frameEnd, LinkWatchdog& watchdog);
    bool followLive(Clock::time_point frameEnd, LinkWatchdog& watchdog);
    void renewEngine();
    void obeyRequests();
    void passOnAsked();
    Instant nextStop() const;
    void commandCuffs(bool engineAdvanced);
    void commandLiveCuffs(bool engineAdvanced);
    void steerCuffs();
    void ventCuffs();
    /// Whether the engine's numbers are too old to show.
    bool isBehind() const;
    /// False once the source or the duration has run out.
    bool step(Instant until, LinkWatchdog& watchdog);
    void publish();
    /// Makes the delivery's blocks those that are drawn: with the engine's waves, and without detectors.
    void takeWaves(EngineOutput& output);
    void tellListener(const EngineOutput& output);
    void wakeReader();

    QDateTime firstWallTime() const;
    void beginStay();
    /// The engine is a fresh one.
    void beginRun();
    void keepCalibration();
    void record(const EngineOutput& output);
    bool waitsForDisk() const;

    const std::unique_ptr<Source> source_;
    /// The same source, if it is live.
    LiveSource* const live_;
    const Bed::Options options_;
    const std::function<void()> wakeReader_;
    StayRecorder* const recorder_;
    const Instant origin_;
    const QDateTime wallAtOrigin_;
    Mailbox mailbox_;
    std::shared_ptr<BedTap> tap_;
    std::atomic<Instant> published_{origin_};
    std::mutex listenerMutex_;
    std::optional<ListenerRelay> relay_;

    std::mutex requestMutex_;
    std::condition_variable_any sleep_;
    Requests requests_;
    std::vector<Request> asked_;

    // Only the acquisition thread touches these.
    /// The source's, with the derived channels.
    SourceInfo monitored_;
    RenewableEngine engine_;
    Delivery delivery_;
    double speed_;
    Instant reached_;
    /// How far the source had been read when the engine last advanced.
    Instant advancedAt_;
    Instant due_;
    const Instant end_;
    /// Of a live source, as in LiveState.
    Instant present_;
    std::uint64_t layout_ = 0;
    bool cuffIsSteered_ = false;
    SensorAlarms sensorAlarms_;
    std::vector<Alarm> sensorEvents_;
    /// The calibration from before a restart, until an engine has taken it.
    std::optional<KeptCalibration> inherited_;
    Instant calibrationKeptAt_;
    /// As last recorded.
    std::optional<AlarmSetup> setup_;

    Signaller signaller_;
    Sounder sounder_;
    std::jthread thread_;
};

} // namespace pulseward
