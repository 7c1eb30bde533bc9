#include "models/ward/bed_publisher.h"

#include "models/bed_space.h"
#include "models/ward/audience.h"
#include "models/ward/event_journal.h"
#include "models/ward/outside_alarm.h"
#include "models/ward/remote_control.h"
#include "models/ward/topics.h"
#include "models/ward/wave_batcher.h"

#include <QCryptographicHash>
#include <QDir>
#include <QUuid>

#include <atomic>
#include <utility>

namespace pulseward {
namespace {

/// Weeks of a noisy bed, in about 5 MB.
constexpr std::size_t kEventsKeptOnDisk = 10'000;
/// Without a data folder there may be a whole ward of beds in one program.
constexpr std::size_t kEventsKeptInMemory = 500;
/// Bounds what piles up behind a frozen window.
constexpr int kMostWaitingRequests = 64;
/// A bed's own details may come back from the broker after its next session has begun.
constexpr qsizetype kOwnSessionsKept = 16;
/// Several times the longest wait between two attempts to reach the broker.
constexpr Duration kTwinReturnsWithin = 20s;

Instant publisherNow() {
    return Instant(std::chrono::steady_clock::now().time_since_epoch());
}

/// Beds that share a data folder, as demos do, each have their own.
QString bedJournalPath(const QString& dataFolder, const QString& topic) {
    const QByteArray digest = QCryptographicHash::hash(topic.toUtf8(), QCryptographicHash::Sha256).toHex();
    return dataFolder.isEmpty()
               ? QString()
               : QDir(dataFolder).filePath("ward/" + QString::fromLatin1(digest.left(12)) + ".events");
}

} // namespace

struct BedPublisher::State {
    State(BedSpace& bedSpace, SettingsStore& settings, const BedPlace& place, const LinkFactory& links,
          const QString& dataFolder)
        : space(bedSpace), name(place.bed), topics(place.ward),
          // With a fixed id, two beds of one name would throw each other off the broker, and never learn why.
          link(links(
              {"bed-" + QUuid::createUuid().toString(QUuid::Id128), presence(wire::Presence::Status::Lost)})),
          linkAlarm(space, AlarmKind::WardLinkLost, Priority::Medium),
          diskAlarm(space, AlarmKind::NotRecording, Priority::Low), control(space, settings) {
        journal.emplace(EventJournal::Options{bedJournalPath(dataFolder, topicOf("event")),
                                              dataFolder.isEmpty() ? kEventsKeptInMemory : kEventsKeptOnDisk,
                                              [this](const QByteArray& event) {
                                                  link->publish({topicOf("event"), event, true});
                                              }});
    }

    QString topicOf(const char* leaf) const { return topics.ofBed(name, leaf); }

    WardMessage presence(wire::Presence::Status status) const {
        return {topicOf("presence"), wire::encode(wire::Presence{status}), true, true};
    }

    void reply(const wire::Reply& answer) const {
        link->publish({topicOf("reply"), wire::encode(answer), true});
    }

    void listen();
    void takeLinkState(const QString& problem);
    void takeWatch(const WardMessage& message);
    void takeStationPresence(const WardMessage& message);
    void takeOwnPresence(const WardMessage& message);
    void takeOwnDetails(const WardMessage& message);
    void takeAsk(const WardMessage& message);
    void takeCommand(const WardMessage& message);
    /// Has the GUI thread answer a request about that session and state.
    void answerLater(const QString& id, const QString& session, std::uint64_t seen,
                     std::function<wire::Reply(RemoteControl::Standing)> answer);

    // These need `mutex` held.
    void sendDetails() const;
    void sendWave(const wire::Wave& wave) const { link->publish({waveTopic, wire::encode(wave)}); }
    bool hasTwin(Instant now) const { return twinHeardAt && now - *twinHeardAt < wire::kLease; }
    void judgeLink(Instant now);

    BedSpace& space;
    const QString name;
    const WardTopics topics;
    const QString stateTopic = topicOf("state");
    const QString waveTopic = topicOf("wave");
    const std::unique_ptr<MessageLink> link;
    OutsideAlarm linkAlarm;
    OutsideAlarm diskAlarm;
    RemoteControl control;
    std::optional<EventJournal> journal;
    /// Lives in the GUI thread.
    QObject context;
    std::atomic<int> waitingRequests = 0;

    std::mutex mutex;
    std::optional<BedDetails> details;
    QStringList ownSessions;
    /// Its Bed has been replaced, which the feed may not have said yet.
    QString endedSession;
    Audience audience;
    WaveBatcher waves;
    /// Absent until the link has first come up or failed.
    std::optional<QString> linkProblem;
    /// When the first state came, from which on a station is awaited.
    std::optional<Instant> startedAt;
    /// When details of a session that is not its own last came, and when that last showed a second bed.
    std::optional<Instant> strangerSeenAt;
    std::optional<Instant> twinHeardAt;
    bool owesTwinAnswer = false;
    WardMark mark;

    std::vector<MessageLink::Subscription> subscriptions;
};

void BedPublisher::State::listen() {
    const auto on = [this](const QString& filter, void (State::*take)(const WardMessage&)) {
        subscriptions.push_back(link->subscribe(filter, std::bind_front(take, this)));
    };
    on(topics.toBed(std::nullopt, name, "watch"), &State::takeWatch);
    on(topics.toBed(std::nullopt, name, "ask"), &State::takeAsk);
    on(topics.toBed(std::nullopt, name, "command"), &State::takeCommand);
    on(topics.ofStation(std::nullopt, "presence"), &State::takeStationPresence);
    on(topicOf("presence"), &State::takeOwnPresence);
    on(topicOf("details"), &State::takeOwnDetails);
    subscriptions.push_back(link->followState(std::bind_front(&State::takeLinkState, this)));
}

void BedPublisher::State::takeLinkState(const QString& problem) {
    const std::scoped_lock lock(mutex);
    linkProblem = problem;
    if (problem.isEmpty()) {
        link->publish(presence(wire::Presence::Status::Online));
        sendDetails();
    } else {
        audience.dropAll();
    }
    judgeLink(publisherNow());
}

void BedPublisher::State::takeWatch(const WardMessage& message) {
    if (const auto watch = wire::decode<wire::Watch>(message.payload); watch && !message.retained) {
        const std::scoped_lock lock(mutex);
        const Instant now = publisherNow();
        audience.take(WardTopics::senderOf(message.topic), *watch, now);
        judgeLink(now);
    }
}

void BedPublisher::State::takeStationPresence(const WardMessage& message) {
    // Heartbeats are most of what a bed hears, and say nothing that it needs.
    static const QByteArray kOnline = wire::encode(wire::Presence{});
    if (message.retained || message.payload == kOnline) {
        return;
    }
    const auto said = wire::decode<wire::Presence>(message.payload);
    if (said && said->status != wire::Presence::Status::Online) {
        const std::scoped_lock lock(mutex);
        audience.drop(WardTopics::senderOf(message.topic));
        judgeLink(publisherNow());
    }
}

/// The last will of an earlier connection can come long after this one has begun.
void BedPublisher::State::takeOwnPresence(const WardMessage& message) {
    const auto said = wire::decode<wire::Presence>(message.payload);
    if (!message.retained && said && said->status != wire::Presence::Status::Online) {
        const std::scoped_lock lock(mutex);
        link->publish(presence(wire::Presence::Status::Online));
        sendDetails();
    }
}

/// Two beds of one name answer each other's details, and so keep each other's alarm up. With one login they
/// throw each other off the broker instead, and find the other's details retained each time they come back.
void BedPublisher::State::takeOwnDetails(const WardMessage& message) {
    const auto heard = wire::decode<BedDetails>(message.payload);
    const std::scoped_lock lock(mutex);
    if (!heard || ownSessions.contains(heard->session)) {
        return;
    }
    const Instant now = publisherNow();
    const std::optional<Instant> before = std::exchange(strangerSeenAt, now);
    // Found once, they are those of this bed's last start.
    if (!message.retained || (before && now - *before < kTwinReturnsWithin)) {
        twinHeardAt = now;
        owesTwinAnswer = true;
        judgeLink(now);
    }
}

void BedPublisher::State::takeAsk(const WardMessage& message) {
    const auto ask = message.retained ? std::nullopt : wire::decode<wire::Ask>(message.payload);
    if (!ask) {
        return;
    }
    if (const auto* events = std::get_if<wire::AskEvents>(&*ask)) {
        for (const QByteArray& event : journal->replay(*events)) {
            link->publish({topicOf("event"), event, true});
        }
    } else if (const auto* trends = std::get_if<wire::AskTrends>(&*ask)) {
        answerLater(trends->id, trends->session, 0,
                    [this, wanted = *trends](RemoteControl::Standing standing) {
                        return control.trends(wanted, standing.isPresentSession);
                    });
    } else {
        const std::scoped_lock lock(mutex);
        sendDetails();
    }
}

void BedPublisher::State::takeCommand(const WardMessage& message) {
    QString problem;
    if (const auto command = wire::decode<wire::Command>(message.payload, &problem)) {
        answerLater(command->id, command->session, command->seen,
                    [this, message, order = *command](RemoteControl::Standing standing) {
                        return control.obey(message, order, standing, publisherNow());
                    });
    } else if (const auto refusal = RemoteControl::refuseMalformed(message.payload, problem)) {
        reply(*refusal);
    }
}

void BedPublisher::State::answerLater(const QString& id, const QString& session, std::uint64_t seen,
                                      std::function<wire::Reply(RemoteControl::Standing)> answer) {
    if (waitingRequests >= kMostWaitingRequests) {
        reply(RemoteControl::refusal(id, {PULSEWARD_TEXT("The bed is too busy")}));
        return;
    }
    ++waitingRequests;
    QMetaObject::invokeMethod(
        &context,
        [this, session, seen, answer = std::move(answer)] {
            --waitingRequests;
            RemoteControl::Standing standing;
            {
                const std::scoped_lock lock(mutex);
                const Instant now = publisherNow();
                if (hasTwin(now) && !ownSessions.contains(session)) {
                    return; // A refusal could overtake the other bed's confirmation.
                }
                standing = {details && session == details->session && session != endedSession,
                            audience.isRecent(session, seen, wire::kCommandFreshFor, now)};
            }
            reply(answer(standing));
        },
        Qt::QueuedConnection);
}

void BedPublisher::State::sendDetails() const {
    if (details) {
        link->publish({topicOf("details"), wire::encode(*details), true, true});
    }
}

void BedPublisher::State::judgeLink(Instant now) {
    using Link = WardMark::Link;
    const bool overdue = now - audience.lastProof().value_or(startedAt.value_or(now)) >= wire::kLease;
    WardMark next{.bed = name, .link = Link::NoStation, .problem = linkProblem.value_or(QString())};
    if (hasTwin(now)) {
        next = {.bed = name, .link = Link::NameTaken};
    } else if (!next.problem.isEmpty() || (!linkProblem && overdue)) {
        next.link = Link::NoBroker;
    } else if (audience.isHeard(now)) {
        next.link = Link::Watched;
    } else if (!overdue && !audience.lastProof()) {
        next.link = Link::Connecting;
    }

    if (next.link == Link::NameTaken) {
        linkAlarm.raise({PULSEWARD_TEXT("Another monitor also calls itself bed %1"), {name.toStdString()}});
    } else if (!overdue) {
        linkAlarm.clear();
    } else if (next.link == Link::NoBroker) {
        linkAlarm.raise({PULSEWARD_TEXT("No ward network: alarms sound only here")});
    } else {
        linkAlarm.raise({PULSEWARD_TEXT("No station is listening: alarms sound only here")});
    }
    if (std::exchange(mark, next) != next) {
        QMetaObject::invokeMethod(
            &context, [this, next] { space.setWardMark(next); }, Qt::QueuedConnection);
    }
}

BedPublisher::BedPublisher(BedSpace& space, SettingsStore& settings, const BedPlace& place,
                           const LinkFactory& links, const QString& dataFolder)
    : state_(std::make_unique<State>(space, settings, place, links, dataFolder)) {
    State& state = *state_;
    state.mark = {.bed = place.bed, .link = WardMark::Link::Connecting};
    space.setWardMark(state.mark);
    QObject::connect(&space, &BedSpace::bedReplaced, &state.context, [&state] {
        const std::scoped_lock lock(state.mutex);
        state.endedSession = state.details ? state.details->session : QString();
    });
    state.listen();
}

BedPublisher::~BedPublisher() {
    state_->subscriptions.clear();
    state_->journal.reset();
    state_->link->publish(state_->presence(wire::Presence::Status::Stopped));
}

MessageLink& BedPublisher::link() {
    return *state_->link;
}

const QString& BedPublisher::journalWarning() const {
    return state_->journal->openingProblem();
}

void BedPublisher::follow(const BedDetails& details) {
    State& state = *state_;
    const std::scoped_lock lock(state.mutex);
    if (const std::optional<wire::Wave> rest = state.waves.follow(details)) {
        state.sendWave(*rest);
    }
    if (!state.ownSessions.contains(details.session)) {
        state.ownSessions = QStringList(details.session) + state.ownSessions.mid(0, kOwnSessionsKept - 1);
    }
    state.details = details;
    state.sendDetails();
}

void BedPublisher::follow(const BedState& state) {
    State& own = *state_;
    own.journal->checkForStall();
    const QByteArray payload = wire::encode(wire::State{state, own.journal->span()});
    const std::scoped_lock lock(own.mutex);
    const Instant now = publisherNow();
    own.startedAt = own.startedAt.value_or(now);
    if (std::exchange(own.owesTwinAnswer, false)) {
        own.sendDetails();
    }
    if (own.link->publish({own.stateTopic, payload, false, true})) {
        own.audience.published(state, now);
    }
    own.judgeLink(now);
    if (const QString problem = own.journal->problem(); problem.isEmpty()) {
        own.diskAlarm.clear();
    } else {
        own.diskAlarm.raise({PULSEWARD_TEXT("The ward's alarm history is not being stored: %1"),
                             {problem.section(": ", 1).toStdString()}});
    }
}

void BedPublisher::follow(const AlarmEvent& event) {
    State& state = *state_;
    wire::Event entry{.event = event};
    if (const std::scoped_lock lock(state.mutex); state.details) {
        entry.stayId = state.details->stayId;
        if (const std::optional<Patient>& patient = state.details->patient) {
            entry.patientId = patient->id;
            entry.patientName = patient->name;
        }
    }
    state.journal->add(std::move(entry));
}

void BedPublisher::follow(const std::vector<SampleBlock>& blocks) {
    State& state = *state_;
    const std::scoped_lock lock(state.mutex);
    const Instant now = publisherNow();
    for (const wire::Wave& wave : state.waves.add(blocks, state.audience.wanted(now), now)) {
        state.sendWave(wave);
    }
}

} // namespace pulseward
