#include "models/ward/station_core.h"

#include <QCoreApplication>
#include <QDir>
#include <QUuid>

#include <algorithm>

namespace pulseward {
namespace {

using Status = wire::Presence::Status;

/// How often silence is looked for.
constexpr std::chrono::milliseconds kStep{250};
/// The rest after each round, so that the whole ward is gone through at most 50 times a second.
constexpr std::chrono::milliseconds kRest{20};
constexpr Duration kHeartbeatEvery = 1s;
/// Without even the station's own heartbeat. It is found before any bed is given up for lost.
constexpr Duration kBrokerSilentAfter = 5s;
/// As at the bedside.
constexpr Duration kLoudestAfter = 2min;
/// Four times the 1,000 that a station is meant for. It bounds the memory that strange names can take.
constexpr std::size_t kMostBeds = 4096;

bool isMoreUrgent(const WardAlarm& one, const WardAlarm& other) {
    const auto rank = [](const WardAlarm& each) {
        const Alarm& alarm = each.signal.alarm;
        return std::tuple(alarm.priority, !each.signal.acknowledged, isLifeThreatening(alarm.kind), each.age);
    };
    return rank(one) > rank(other);
}

} // namespace

StationCore::StationCore(const LinkFactory& links, const Station::Options& options,
                         std::function<void()> wake)
    : options_(options), topics_(options.ward), wake_(std::move(wake)) {
    load();
    const WardMessage will{topics_.ofStation(options_.name, "presence"),
                           wire::encode(wire::Presence{Status::Lost}), true, true};
    // With a fixed id, two stations of one name would keep throwing each other off the broker.
    link_ = links({"station-" + QUuid::createUuid().toString(QUuid::Id128), will});
    const auto cue = [this] {
        const std::scoped_lock lock(cueMutex_);
        return cue_;
    };
    const auto report = [this](const Alarm& fault) {
        fault.end ? clearOwn(fault.kind) : raiseOwn(fault.kind, fault.priority, fault.reason);
    };
    sounder_ = std::make_unique<Sounder>(Sounder::Wiring{options_.makeSpeaker, cue, report});
    if (options_.sound) {
        sounder_->start();
    }
}

void StationCore::start() {
    listen();
    thread_ = std::jthread([this](const std::stop_token& stop) { run(stop); });
}

StationCore::~StationCore() {
    stop();
    announce(Status::Stopped, true);
}

void StationCore::stop() {
    subscriptions_.clear();
    thread_ = {};
    sounder_.reset();
    {
        // The keeper's last listeners may still call, and must not reach the keeper.
        const std::scoped_lock lock(mutex_);
        closing_ = true;
    }
    keeper_.reset();
}

Instant StationCore::steadyNow() {
    return Instant(std::chrono::steady_clock::now().time_since_epoch());
}

void StationCore::load() {
    std::unique_ptr<StationFile> file;
    if (!options_.dataFolder.isEmpty()) {
        const QString name = topicLevel(options_.name) + '@' + topicLevel(options_.ward) + ".sqlite";
        file = std::make_unique<StationFile>(QDir(options_.dataFolder).filePath("stations/" + name));
        for (const KnownBed& known : file->beds()) {
            beds_.try_emplace(known.name, known, started_);
            changedBeds_.insert(known.name);
        }
        mail_.history = file->history();
    }
    gatherAlarms(started_);
    const auto report = [this](const QString& problem) {
        const std::scoped_lock lock(mutex_);
        const OwnKey key{AlarmKind::NotRecording, Cause::File};
        problem.isEmpty() ? clear(key)
                          : raise(key, Priority::Low,
                                  {PULSEWARD_TEXT("The station's history is not being saved: %1"),
                                   {problem.toStdString()}});
    };
    keeper_ = std::make_unique<StationKeeper>(
        std::move(file), StationKeeper::Wiring{[this](const auto& entries) { pass(entries); }, report});
}

void StationCore::pass(const std::vector<StationEntry>& entries) {
    for (const StationEntry& entry : entries) {
        if (const auto& listener = entry.fromBed ? options_.listener : options_.ownListener) {
            listener(entry.event);
        }
    }
    const std::scoped_lock lock(mutex_);
    for (const StationEntry& entry : entries) {
        mail_.history.push_back(entry.event);
    }
    while (mail_.history.size() > kStationHistoryLength) {
        mail_.history.pop_front();
    }
    stir();
}

void StationCore::run(const std::stop_token& stop) {
    Instant nextStep;
    Instant nextTelling;
    while (!stop.stop_requested()) {
        std::unique_lock lock(mutex_);
        stirred_.wait_for(lock, stop, kStep, [this] { return alarmsChanged_ || (hasMail_ && !woken_); });
        const Instant now = steadyNow();
        if (now >= nextStep) {
            nextStep = now + kStep;
            passTime(now);
        }
        const bool tells = alarmsChanged_ || now >= nextTelling;
        if (tells) {
            nextTelling = now + 1s - kStep / 2;
            gatherAlarms(now);
        }
        const bool wakes = hasMail_ && !std::exchange(woken_, true);
        lock.unlock();
        if (wakes) {
            wake_();
        }
        // No other thread changes alarms_.
        if (tells && options_.alarmsListener) {
            options_.alarmsListener(alarms_);
        }
        std::this_thread::sleep_for(kRest);
    }
}

void StationCore::passTime(Instant now) {
    if (now >= nextHeartbeat_) {
        nextHeartbeat_ = now + kHeartbeatEvery - kStep / 2;
        announce(Status::Online, false);
    }
    QString problem = linkProblem_;
    if (problem.isEmpty() && now - lastMessage_ >= kBrokerSilentAfter) {
        problem = QCoreApplication::translate("Station", "The broker does not answer.");
    }
    const OwnKey key{AlarmKind::WardLinkLost, Cause::Broker};
    if (problem.isEmpty()) {
        brokerUpSince_ = brokerUpSince_.value_or(now);
        clear(key);
    } else {
        brokerUpSince_.reset();
        raise(key, Priority::Medium, {PULSEWARD_TEXT("No bed is heard. %1"), {problem.toStdString()}});
    }
    if (std::exchange(mail_.linkProblem, problem) != problem) {
        stir();
    }
    for (auto& [name, bed] : beds_) {
        bed.passTime(now, brokerUpSince_);
        settle(bed);
    }
    for (auto& [which, alarm] : own_) {
        alarmsChanged_ = alarm.passTime(now) || alarmsChanged_;
    }
}

void StationCore::gatherAlarms(Instant now) {
    AlarmRoll roll;
    for (const auto& [key, alarm] : own_) {
        roll.add({{}, {}, alarm.shown(), now - alarm.since, alarm.escalatedTo}, false);
    }
    for (const auto& [name, bed] : beds_) {
        bed.addAlarms(roll, now);
    }
    std::ranges::stable_sort(roll.alarms, isMoreUrgent);
    if (!roll.alarms.empty() || !alarms_.empty()) {
        mail_.alarms = alarms_ = std::move(roll.alarms);
        hasMail_ = true;
    }
    alarmsChanged_ = false;

    std::optional<Priority> audible;
    double insistence = 0.0;
    decltype(lifeThreats_) threats;
    if (const auto first = std::ranges::min_element(roll.audible, isMoreUrgent);
        first != roll.audible.end()) {
        audible = first->signal.alarm.priority;
        insistence =
            isLifeThreatening(first->signal.alarm.kind) ? 1.0 : std::min(1.0, first->age / kLoudestAfter);
    }
    for (const WardAlarm& alarm : roll.audible) {
        if (isLifeThreatening(alarm.signal.alarm.kind)) {
            threats.emplace(alarm.bed, alarm.session, alarm.signal.alarm.id);
        }
    }
    const bool isNewThreat = !std::ranges::includes(lifeThreats_, threats);
    lifeThreats_ = std::move(threats);
    const std::scoped_lock lock(cueMutex_);
    cue_ = {audible, insistence, cue_.lifeThreats + (isNewThreat ? 1U : 0U),
            cue_.hushes + (audible < cue_.audible ? 1U : 0U)};
}

StationMail StationCore::takeMail() {
    const std::scoped_lock lock(mutex_);
    const Instant now = steadyNow();
    StationMail mail = std::exchange(mail_, {});
    mail_.linkProblem = mail.linkProblem;
    for (const QString& name : std::exchange(changedBeds_, {})) {
        if (const FollowedBed& bed = beds_.at(name); bed.known().expected) {
            mail.beds.push_back(bed.view(now));
        } else {
            mail.goneBeds.push_back(name);
        }
    }
    // The details may have changed while these waited.
    std::erase_if(mail.waves,
                  [this](const auto& wave) { return !beds_.at(wave.first).isDrawable(wave.second); });
    waitingSamples_ = 0;
    hasMail_ = woken_ = false;
    return mail;
}

void StationCore::stir() {
    if (!std::exchange(hasMail_, true) || alarmsChanged_) {
        stirred_.notify_one();
    }
}

FollowedBed* StationCore::find(const QString& name) {
    const auto found = beds_.find(name);
    return found == beds_.end() ? nullptr : &found->second;
}

FollowedBed* StationCore::findOrAdd(const QString& name, Instant now) {
    if (FollowedBed* known = find(name); known != nullptr || name.isEmpty()) {
        return known;
    }
    if (beds_.size() >= kMostBeds) {
        raise({AlarmKind::WardLinkLost, Cause::TooManyBeds}, Priority::Medium,
              {PULSEWARD_TEXT("The ward has more than %1 beds, and the rest are not shown"),
               {Measure{static_cast<double>(kMostBeds)}}});
        return nullptr;
    }
    FollowedBed& bed = beds_.try_emplace(name, KnownBed{name}, now).first->second;
    bed.want(wantedOf(name), now);
    return &bed;
}

void StationCore::settle(FollowedBed& bed) {
    FollowedBed::News news = bed.takeNews();
    const QString& name = bed.known().name;
    if (news.watch) {
        link_->publish({topics_.toBed(options_.name, name, "watch"), wire::encode(*news.watch)});
    }
    for (const wire::Ask& ask : news.asks) {
        link_->publish({topics_.toBed(options_.name, name, "ask"), wire::encode(ask), true});
    }
    if ((news.recordChanged || !news.entries.empty()) && !closing_) {
        keeper_->post(news.recordChanged ? &bed.known() : nullptr, std::move(news.entries));
    }
    if (news.viewChanged || news.alarmsChanged) {
        changedBeds_.insert(name);
        alarmsChanged_ = alarmsChanged_ || news.alarmsChanged;
        stir();
    }
}

void StationCore::announce(Status status, bool kept) {
    link_->publish(
        {topics_.ofStation(options_.name, "presence"), wire::encode(wire::Presence{status}), kept, kept});
}

} // namespace pulseward
