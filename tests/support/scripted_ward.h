#pragma once

#include "models/ward/message_link.h"
#include "models/ward/topics.h"
#include "models/ward/wire.h"

#include <QTimer>
#include <QUuid>

#include <algorithm>
#include <cmath>
#include <deque>

namespace pulseward {

/// A made-up bed that speaks the ward's protocol, with no engine behind it. Change its members as you like:
/// they go out with the next state, and the details with publishDetails(). It runs on the test's event loop.
class ScriptedBed {
public:
    static constexpr double kRateHz = 250.0;

    BedDetails details;
    BedState state;
    wire::JournalSpan span{newName()};
    /// Every event so far. Those before span.first are never sent again.
    std::vector<wire::Event> journal;
    /// While false, it sends and hears nothing, and its events only go into the journal.
    bool connected = true;
    /// What it says to a command, which it obeys if that is Confirmed. With NoAnswer it says nothing.
    CommandOutcome outcome{CommandOutcome::Result::Confirmed};
    std::vector<wire::Command> commands;
    std::optional<wire::Watch> watch;

    ScriptedBed(MessageLink& link, const QString& ward, const QString& name)
        : link_(link), topics_(ward), name_(name) {
        details.place = {ward, QString::number(100 + (name.toInt() + 1) / 2), name};
        details.origin = Origin::Simulated;
        details.channels = {namedChannel("II", "mV", kRateHz), namedChannel("PLETH", "", kRateHz)};
        const int spread = name.toInt() % 7;
        state.vitals[Vital::HeartRate] = state.vitals[Vital::PulseRate] = 64.0 + 4 * spread;
        state.vitals[Vital::Spo2] = 98.0 - spread % 3;
        state.vitals[Vital::Resp] = 13.0 + spread;
        state.vitals[Vital::Temp] = 36.5 + 0.1 * spread;
        state.vitals[Vital::Sys] = 116.0 + 3 * spread;
        state.vitals[Vital::Dia] = 72.0 + spread;
        state.vitals[Vital::Map] = 87.0 + 2 * spread;
        state.vitals.posture = Posture::Supine;
        state.vitals.activity = Activity::Resting;
        state.cuff = {.phase = CuffPhase::Resting, .canCommand = true};
        state.sensors = {
            {.address = "sim:demo", .model = "Demo", .live = true, .batteryPercent = 80, .signalDbm = -60}};
        listen<wire::Watch>("watch", [this](const wire::Watch& lease) { watch = lease; });
        listen<wire::Ask>("ask", [this](const wire::Ask& ask) { answer(ask); });
        listen<wire::Command>("command", [this](const wire::Command& command) { obey(command); });
        admit("Demo " + name);
        QObject::connect(&timer_, &QTimer::timeout, [this] { step(); });
        timer_.start(std::chrono::milliseconds(1000 / kStepsPerSecond));
    }

    /// Begins a new session and a new stay, with no alarms.
    void admit(const QString& patient) {
        state.session = details.session = newName();
        details.stayId = newName();
        details.patient = Patient{.id = "DEMO-" + name_, .name = patient, .clinician = "Demo clinician"};
        state.number = 0;
        state.now = Instant(1h);
        state.signalState = {};
        publishDetails();
    }

    std::uint64_t raise(AlarmKind kind, Priority priority, const Phrase& reason = {}) {
        const AlarmSignal signal{{.id = ++lastId_,
                                  .kind = kind,
                                  .priority = priority,
                                  .onset = state.now,
                                  .start = state.now,
                                  .reason = reason}};
        state.signalState.signalled.push_back(signal);
        record(AlarmEvent::Change::Started, signal);
        return lastId_;
    }

    void end(std::uint64_t id) {
        auto& signalled = state.signalState.signalled;
        if (const auto found = find(id); found != signalled.end()) {
            AlarmSignal signal = *found;
            signal.alarm.end = state.now;
            signalled.erase(found);
            record(AlarmEvent::Change::Ended, signal);
        }
    }

    void acknowledge(std::uint64_t id, const QString& who = {}) {
        if (const auto found = find(id); found != state.signalState.signalled.end()) {
            found->acknowledged = true;
            record(AlarmEvent::Change::Acknowledged, *found, who);
        }
    }

    void publishDetails() {
        state.revision = ++details.revision;
        publish("details", wire::encode(details), true);
        publishState();
    }

    void publishState() {
        SignalState& signalState = state.signalState;
        signalState.audible.reset();
        for (const AlarmSignal& signal : signalState.signalled) {
            if (!signal.acknowledged && !signalState.pausedFor) {
                signalState.audible = std::max(signalState.audible, std::optional(signal.alarm.priority));
            }
        }
        ++state.number;
        state.vitals.time = state.now;
        state.wall = QDateTime::currentDateTime();
        state.news2 = scoreNews2(state.vitals, {.onOxygen = false, .alert = true});
        publish("state", wire::encode(wire::State{state, span}), true);
    }

    void publish(const char* leaf, const QByteArray& payload, bool retained = false) {
        if (connected) {
            link_.publish({topics_.ofBed(name_, leaf), payload, true, retained});
        }
    }

private:
    static constexpr int kStepsPerSecond = 5;

    static QString newName() { return QUuid::createUuid().toString(QUuid::Id128); }

    std::vector<AlarmSignal>::iterator find(std::uint64_t id) {
        return std::ranges::find(state.signalState.signalled, id,
                                 [](const AlarmSignal& each) { return each.alarm.id; });
    }

    template <typename Message>
    void listen(const char* leaf, const std::function<void(const Message&)>& take) {
        const auto hear = [this, take](const WardMessage& message) {
            QMetaObject::invokeMethod(&timer_,
                                      [this, take, decoded = wire::decode<Message>(message.payload)] {
                                          if (decoded && connected) {
                                              take(*decoded);
                                          }
                                      });
        };
        subscriptions_.push_back(link_.subscribe(topics_.toBed(std::nullopt, name_, leaf), hear));
    }

    void record(AlarmEvent::Change change, const AlarmSignal& signal, const QString& who = {}) {
        const Patient patient = details.patient.value_or(Patient());
        journal.push_back({{span.id, ++span.last},
                           {state.session, change, signal, QDateTime::currentDateTime(), who},
                           details.stayId,
                           patient.id,
                           patient.name});
        publish("event", wire::encode(journal.back()));
        publishState();
    }

    void answer(const wire::Ask& ask) {
        if (const auto* events = std::get_if<wire::AskEvents>(&ask)) {
            const std::uint64_t from = std::max(events->from, span.first);
            for (const wire::Event& event : journal) {
                const auto& [id, number] = event.place;
                if (id == events->journal && number >= from && number < from + wire::kEventsPerAsk) {
                    publish("event", wire::encode(event));
                }
            }
        } else if (const auto* trends = std::get_if<wire::AskTrends>(&ask)) {
            TrendSheet sheet{state.now, trends->span};
            for (const Vital vital : kAllVitals) {
                if (const auto value = state.vitals[vital].value()) {
                    TrendRun& run = sheet.runs[vital].emplace_back();
                    for (int minute = -59; minute <= 0; ++minute) {
                        const double mean = *value * (1.0 + 0.01 * std::sin(minute / 5.0));
                        run.push_back({state.now + minute * 1min, mean, mean * 0.99, mean * 1.01});
                    }
                }
            }
            publish("reply",
                    wire::encode(wire::Reply{trends->id, {CommandOutcome::Result::Confirmed}, sheet}));
        } else {
            publish("details", wire::encode(details), true);
        }
    }

    void obey(const wire::Command& command) {
        commands.push_back(command);
        if (outcome.result == CommandOutcome::Result::Confirmed && command.action) {
            const BedCommand& action = *command.action;
            if (const auto* seen = std::get_if<command::Acknowledge>(&action)) {
                for (const std::uint64_t id : seen->ids) {
                    acknowledge(id, command.who);
                }
            } else if (const auto* limits = std::get_if<command::SetLimits>(&action)) {
                details.limits[limits->vital] = limits->after;
                publishDetails();
            } else if (std::holds_alternative<command::PauseAudio>(action)) {
                state.signalState.pausedFor = 2min;
            } else if (std::holds_alternative<command::ResumeAudio>(action)) {
                state.signalState.pausedFor.reset();
            } else {
                const bool begins = std::holds_alternative<command::BeginCuffCycle>(action);
                state.cuff.phase = begins ? CuffPhase::Inflating : CuffPhase::Resting;
            }
            publishState();
        }
        if (outcome.result != CommandOutcome::Result::NoAnswer) {
            publish("reply", wire::encode(wire::Reply{command.id, outcome}));
        }
    }

    void step() {
        const std::int64_t first = samplesBefore(state.now, kRateHz);
        state.now += Duration(1.0 / kStepsPerSecond);
        if (++steps_ % kStepsPerSecond == 0) {
            publishState();
        }
        if (!watch || watch->what == Watching::Nothing) {
            return;
        }
        std::vector<SampleBlock> blocks{{0, first, {}}, {1, first, {}}};
        const double beatsPerSample = state.vitals[Vital::HeartRate].value().value_or(0.0) / 60.0 / kRateHz;
        for (std::int64_t sample = first; sample < samplesBefore(state.now, kRateHz); ++sample) {
            const double phase = std::fmod(static_cast<double>(sample) * beatsPerSample, 1.0);
            const auto bump = [&](double at, double width) {
                return std::exp(-std::pow((phase - at) / width, 2));
            };
            blocks[0].values.push_back(0.1 * bump(0.12, 0.03) + bump(0.3, 0.012) - 0.2 * bump(0.33, 0.012) +
                                       0.25 * bump(0.6, 0.06));
            blocks[1].values.push_back(bump(0.5, 0.12) + 0.4 * bump(0.75, 0.1));
        }
        blocks.resize(watch->what == Watching::All ? 2 : 1);
        publish("wave", wire::encode(wire::Wave{details.session, details.revision, blocks}));
    }

    MessageLink& link_;
    WardTopics topics_;
    QString name_;
    std::uint64_t lastId_ = 0;
    int steps_ = 0;
    QTimer timer_;
    std::vector<MessageLink::Subscription> subscriptions_;
};

/// Scripted beds named 1, 2 and so on. Give a Station `links` and the ward's `name`.
class ScriptedWard {
public:
    const QString name;
    const LinkFactory links;

    explicit ScriptedWard(int beds, QString ward = "demo", LinkFactory factory = inProcessLinks())
        : name(std::move(ward)), links(std::move(factory)), link_(links({"scripted-beds"})) {
        for (int number = 1; number <= beds; ++number) {
            add(QString::number(number));
        }
    }

    ScriptedBed& add(const QString& bed) { return beds_.emplace_back(*link_, name, bed); }
    /// Counts from 1.
    ScriptedBed& bed(int number) { return beds_.at(static_cast<std::size_t>(number - 1)); }

private:
    std::unique_ptr<MessageLink> link_;
    std::deque<ScriptedBed> beds_;
};

} // namespace pulseward
