#pragma once

#include "models/export/hl7/alarm_stories.h"
#include "models/export/hl7/outgoing.h"
#include "models/ward/bed_feed.h"

namespace pulseward {

/// As often as a hospital's record commonly takes numbers from a monitor.
inline constexpr Duration kUsualHl7Interval = 1min;

/// Decides which messages a bed's news gives, and when.
class Hl7Reporter : public BedFollower {
public:
    /// Real time, from any beginning.
    using Stopwatch = std::function<Duration()>;

    /// `interval` is in signal time. The postbox must outlive the reporter.
    Hl7Reporter(Hl7Postbox& postbox, Duration interval, Stopwatch stopwatch = steadyTime);

    using BedFollower::follow;
    void follow(const BedDetails& details) override;
    void follow(const BedState& state) override;
    void follow(const AlarmEvent& event) override;
    /// Posts what is still owed of the session, and ends its open alarms. Call it once the feed has stopped.
    void finish();

private:
    static Duration steadyTime();
    Hl7Subject subject() const;
    bool isDue(const Vitals& vitals) const;
    void noteCuff(const BedState& state);
    void postVitals(VitalsNotice notice);
    QByteArray postAlarm(AlarmNotice notice);

    struct Session {
        /// These two are by the stopwatch.
        Duration began{};
        std::optional<Duration> posted{};
        std::optional<Instant> firstTime{};
        Instant due{};
        bool postedNumbers = false;
        bool renamed = false;
        bool audioPaused = false;
        VitalsNotice latest{};
        std::optional<VitalsNotice> lastWithNumbers{};
        std::optional<Vitals> lastPosted{};
        std::optional<CuffReading> lastCuff{};
        std::vector<std::pair<CuffReading, QDateTime>> newCuffReadings{};
    };

    Hl7Postbox& postbox_;
    const Duration interval_;
    const Stopwatch stopwatch_;
    Hl7ControlIds ids_;
    AlarmStories stories_;
    BedDetails details_;
    Session session_;
    /// They wait for the state that follows them at once.
    std::vector<AlarmEvent> events_;
};

} // namespace pulseward
