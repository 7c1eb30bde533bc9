#pragma once

#include "algorithms/alarms/audio_cue.h"
#include "models/sound/sounder.h"
#include "models/ward/station.h"
#include "models/ward/station_bed.h"
#include "models/ward/station_keeper.h"

#include <set>

namespace pulseward {

/// What has changed since the GUI last looked.
struct StationMail {
    std::vector<WardBed> beds;
    std::vector<QString> goneBeds;
    std::optional<std::vector<WardAlarm>> alarms;
    std::deque<WardEvent> history;
    std::deque<std::pair<QString, wire::Wave>> waves;
    std::vector<wire::Reply> replies;
    QString linkProblem;
};

/// All of a Station that does not wait for the GUI. Any thread may call it.
class StationCore {
public:
    /// `wake` is called, on another thread, once after each takeMail() if there is more.
    StationCore(const LinkFactory& links, const Station::Options& options, std::function<void()> wake);
    ~StationCore();
    Q_DISABLE_COPY_MOVE(StationCore)

    /// The listeners are called only between these two.
    void start();
    void stop();

    const WardTopics& topics() const { return topics_; }
    MessageLink& link() { return *link_; }
    Sounder& sounder() { return *sounder_; }
    StationMail takeMail();

    /// `change` is 1 as a watch begins, and -1 as it ends.
    void countWatch(const QString& bed, Watching what, int change);
    /// These two give the outcome if it is known at once. Otherwise a reply is awaited until giveUp().
    std::optional<CommandOutcome> send(const QString& bed, wire::Command command);
    std::optional<CommandOutcome> askTrends(const QString& bed, const QString& id, Duration span);
    void giveUp(const QString& id);

    void acknowledgeHere(const QString& bed, const QString& who);
    void forget(const QString& bed, const QString& who);
    void raiseOwn(AlarmKind kind, Priority priority, const Phrase& reason);
    void clearOwn(AlarmKind kind);
    void noteEscalation(const WardAlarm& alarm, const QString& to);

private:
    /// Tells apart the station's own alarms of one kind.
    enum class Cause { Outside, Broker, TooManyBeds, File };
    using OwnKey = std::pair<AlarmKind, Cause>;

    static Instant steadyNow();
    void load();
    void run(const std::stop_token& stop);
    void pass(const std::vector<StationEntry>& entries);

    // These are in station_listening.cpp.
    void listen();
    template <typename Message, typename Take>
    void listenFor(const char* leaf, Take take);
    void hearEvent(const WardMessage& message);
    void hearWave(const FollowedBed& bed, wire::Wave wave);
    void hearLink(const QString& problem);

    // These, and hearWave(), need the mutex to be held.
    FollowedBed* find(const QString& name);
    FollowedBed* findOrAdd(const QString& name, Instant now);
    Watching wantedOf(const QString& name) const;
    void settle(FollowedBed& bed);
    void passTime(Instant now);
    void gatherAlarms(Instant now);
    void raise(OwnKey key, Priority priority, const Phrase& reason);
    void clear(OwnKey key);
    void logOwn(AlarmEvent::Change change, const PostedAlarm& alarm, const QString& who = {});
    std::optional<CommandOutcome> request(const QString& bed, const QString& id, const char* leaf,
                                          const QByteArray& payload);
    void announce(wire::Presence::Status status, bool kept);
    void stir();

    const Station::Options options_;
    const WardTopics topics_;
    const std::function<void()> wake_;
    const Instant started_ = steadyNow();

    std::mutex mutex_;
    std::condition_variable_any stirred_;
    bool closing_ = false;
    std::map<QString, FollowedBed> beds_;
    std::map<std::pair<QString, Watching>, int> watches_;
    /// The bed that each awaited reply must come from.
    std::map<QString, QString> awaited_;
    std::map<OwnKey, PostedAlarm> own_;

    QString linkProblem_;
    Instant lastMessage_ = started_;
    std::optional<Instant> brokerUpSince_ = started_;
    Instant nextHeartbeat_;

    bool alarmsChanged_ = false;
    std::vector<WardAlarm> alarms_;
    /// The audible occurrences that threaten life.
    std::set<std::tuple<QString, QString, std::uint64_t>> lifeThreats_;
    /// The sound has a mutex of its own, so that a busy ward cannot make it stutter.
    std::mutex cueMutex_;
    AudioCue cue_;

    StationMail mail_;
    std::set<QString> changedBeds_;
    std::size_t waitingSamples_ = 0;
    bool hasMail_ = false;
    bool woken_ = false;

    std::unique_ptr<StationKeeper> keeper_;
    std::unique_ptr<MessageLink> link_;
    std::unique_ptr<Sounder> sounder_;
    std::vector<MessageLink::Subscription> subscriptions_;
    std::jthread thread_;
};

} // namespace pulseward
