#include "models/ward/station.h"

#include "models/trends.h"
#include "models/ward/station_core.h"

#include <QHash>
#include <QPointer>
#include <QTimer>
#include <QUuid>

#include <algorithm>

namespace pulseward {
namespace {

/// Longer than a command stays fresh, so that the bed cannot obey one that has been given up.
constexpr auto kAnswerWithin =
    std::chrono::duration_cast<std::chrono::milliseconds>(wire::kCommandFreshFor + 1s);

/// Pads each number, so that 2 sorts before 10 in any locale.
QString sortKey(const QString& name) {
    constexpr int kDigits = 20;
    QString key;
    QString number;
    for (const QChar each : name.toCaseFolded() + QChar(0)) {
        if (each.isDigit()) {
            number += each;
            continue;
        }
        if (!number.isEmpty()) {
            key += std::exchange(number, {}).rightJustified(kDigits, '0');
        }
        key += each;
    }
    return key + name;
}

QString newId() {
    return QUuid::createUuid().toString(QUuid::Id128);
}

} // namespace

struct Station::State {
    using Answer = std::function<void(const wire::Reply&)>;

    Station& station;
    const Options options;
    QString linkProblem{};
    std::vector<WardBed> beds{};
    QHash<QString, std::size_t> places{};
    std::vector<WardAlarm> alarms{};
    std::deque<WardEvent> history{};
    std::map<QString, Answer> answers{};
    /// Watches, which may outlive it, hold it weakly.
    std::shared_ptr<StationCore> core{};

    void takeMail();
    bool takeBeds(StationMail& mail, std::vector<QString>& changed);
    void await(const QString& id, const std::optional<CommandOutcome>& known, QObject* context, Answer done);
    void answer(const wire::Reply& reply);
};

/// Returns whether any has come or gone.
bool Station::State::takeBeds(StationMail& mail, std::vector<QString>& changed) {
    bool cameOrWent = false;
    for (WardBed& bed : mail.beds) {
        changed.push_back(bed.name);
        if (const auto place = places.constFind(bed.name); place != places.constEnd()) {
            beds[*place] = std::move(bed);
        } else {
            beds.push_back(std::move(bed));
            cameOrWent = true;
        }
    }
    for (const QString& name : mail.goneBeds) {
        if (places.contains(name)) {
            std::erase_if(beds, [&](const WardBed& bed) { return bed.name == name; });
            cameOrWent = true;
        }
    }
    if (cameOrWent) {
        std::map<QString, WardBed> ordered;
        for (WardBed& bed : beds) {
            const QString key = sortKey(bed.name);
            ordered.emplace(key, std::move(bed));
        }
        beds.clear();
        places.clear();
        for (auto& [key, bed] : ordered) {
            places.insert(bed.name, beds.size());
            beds.push_back(std::move(bed));
        }
    }
    return cameOrWent;
}

void Station::State::takeMail() {
    StationMail mail = core->takeMail();
    std::vector<QString> changed;
    const bool cameOrWent = takeBeds(mail, changed);
    if (mail.alarms) {
        alarms = std::move(*mail.alarms);
    }
    history.insert(history.end(), mail.history.begin(), mail.history.end());
    while (history.size() > kStationHistoryLength) {
        history.pop_front();
    }
    if (std::exchange(linkProblem, mail.linkProblem) != mail.linkProblem) {
        emit station.linkChanged();
    }
    if (cameOrWent) {
        emit station.bedsChanged();
    }
    for (const QString& name : changed) {
        emit station.bedChanged(name);
    }
    if (mail.alarms) {
        emit station.alarmsChanged();
    }
    if (!mail.history.empty()) {
        emit station.historyChanged();
    }
    for (const auto& [name, wave] : mail.waves) {
        emit station.samplesArrived(name, wave.blocks);
    }
    for (const wire::Reply& reply : mail.replies) {
        answer(reply);
    }
}

void Station::State::await(const QString& id, const std::optional<CommandOutcome>& known, QObject* context,
                           Answer done) {
    answers[id] = [alive = QPointer(context), done = std::move(done)](const wire::Reply& reply) {
        if (alive) {
            done(reply);
        }
    };
    QTimer::singleShot(known ? 0ms : kAnswerWithin, Qt::PreciseTimer, &station, [this, id, known] {
        if (!known && answers.contains(id)) {
            // A reply may have come while this thread was stalled.
            core->giveUp(id);
            takeMail();
        }
        answer({id, known.value_or(CommandOutcome())});
    });
}

void Station::State::answer(const wire::Reply& reply) {
    if (const auto waiting = answers.extract(reply.id)) {
        waiting.mapped()(reply);
    }
}

Station::Station(const LinkFactory& links, Options options)
    : state_(std::make_unique<State>(State{*this, std::move(options)})) {
    state_->core = std::make_shared<StationCore>(links, state_->options, [this] {
        QMetaObject::invokeMethod(
            this, [this] { state_->takeMail(); }, Qt::QueuedConnection);
    });
    state_->takeMail();
    state_->core->start();
}

Station::~Station() {
    // Its listeners may call this object until it has stopped.
    state_->core->stop();
}

const Station::Options& Station::options() const {
    return state_->options;
}

const WardTopics& Station::topics() const {
    return state_->core->topics();
}

MessageLink& Station::link() {
    return state_->core->link();
}

const QString& Station::linkProblem() const {
    return state_->linkProblem;
}

const std::vector<WardBed>& Station::beds() const {
    return state_->beds;
}

const WardBed* Station::bed(const QString& name) const {
    const auto place = state_->places.constFind(name);
    return place == state_->places.constEnd() ? nullptr : &state_->beds[*place];
}

const std::vector<WardAlarm>& Station::alarms() const {
    return state_->alarms;
}

const std::deque<WardEvent>& Station::history() const {
    return state_->history;
}

std::shared_ptr<void> Station::watch(const QString& bed, Watching what) {
    state_->core->countWatch(bed, what, 1);
    return {this, [weak = std::weak_ptr(state_->core), bed, what](void* /*station*/) {
                if (const auto core = weak.lock()) {
                    core->countWatch(bed, what, -1);
                }
            }};
}

void Station::send(const QString& bed, const QString& session, const QString& who, const BedCommand& command,
                   QObject* context, std::function<void(const CommandOutcome&)> done) {
    const QString id = newId();
    state_->await(id, state_->core->send(bed, {.id = id, .session = session, .who = who, .action = command}),
                  context, [done = std::move(done)](const wire::Reply& reply) {
                      if (done) {
                          done(reply.outcome);
                      }
                  });
}

void Station::fetchTrends(const QString& bed, Duration span, QObject* context,
                          std::function<void(const std::optional<TrendSheet>&)> done) {
    const QString id = newId();
    const WardBed* shown = this->bed(bed);
    const QString session = shown != nullptr ? shown->state.session : QString();
    state_->await(id, state_->core->askTrends(bed, id, std::min(span, Trends::kSpan)), context,
                  [this, bed, session, done = std::move(done)](const wire::Reply& reply) {
                      const WardBed* still = this->bed(bed);
                      done(still != nullptr && still->state.session == session ? reply.trends : std::nullopt);
                  });
}

void Station::acknowledgeHere(const QString& bed, const QString& who) {
    state_->core->acknowledgeHere(bed, who);
}

void Station::forget(const QString& bed, const QString& who) {
    state_->core->forget(bed, who);
}

void Station::setVolume(int volume) {
    state_->core->sounder().set(volume, false);
}

void Station::raiseOwn(AlarmKind kind, Priority priority, const Phrase& reason) {
    state_->core->raiseOwn(kind, priority, reason);
}

void Station::clearOwn(AlarmKind kind) {
    state_->core->clearOwn(kind);
}

void Station::noteEscalation(const WardAlarm& alarm, const QString& to) {
    state_->core->noteEscalation(alarm, to);
}

} // namespace pulseward
