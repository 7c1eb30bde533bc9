#include "tests/benchmarks/bed_crowd.h"

#include "devices/simulator/scenario_parser.h"
#include "devices/simulator/simulator.h"
#include "models/bed_space.h"
#include "models/ward/bed_feed.h"
#include "models/ward/topics.h"
#include "models/ward/wire.h"

#include <QEventLoop>
#include <QTimer>

#include <mutex>
#include <numeric>

namespace pulseward {
namespace {

/// Each bed alarms for 10 s of every 30, which is some hundred times as often as a patient's does.
constexpr int kAlarmEveryStates = 30;
constexpr int kAlarmLastsStates = 10;
constexpr int kCrowdLingersS = 8;

/// The latest news of the one real bed.
struct ModelBed : BedFollower {
    void follow(const BedDetails& given) override {
        const std::scoped_lock lock(mutex);
        details = given;
    }
    void follow(const BedState& given) override {
        const std::scoped_lock lock(mutex);
        state = given;
    }
    void follow(const AlarmEvent& /*event*/) override {}

    std::mutex mutex;
    BedDetails details;
    BedState state;
};

class CrowdBed {
public:
    CrowdBed(const LinkFactory& links, int number, BedDetails details)
        : number_(number), details_(std::move(details)), link_(links({"crowd-" + name_})) {
        details_.place.bed = name_;
        details_.session = name_;
        asks_ = link_->subscribe(topics_.toBed(std::nullopt, name_, "ask"),
                                 [this](const WardMessage& message) { answer(message); });
        // A real bed receives these too, and the broker must carry them.
        watches_ = link_->subscribe(topics_.toBed(std::nullopt, name_, "watch"), [](const WardMessage&) {});
        heartbeats_ =
            link_->subscribe(topics_.ofStation(std::nullopt, "presence"), [](const WardMessage&) {});
        following_ = link_->followState([this](const QString& problem) {
            if (problem.isEmpty()) {
                link_->publish(
                    {topics_.ofBed(name_, "presence"), wire::encode(wire::Presence{}), true, true});
                sendDetails();
            }
        });
    }

    void tick(BedState state, bool mayAlarm) {
        const std::scoped_lock lock(mutex_);
        state.session = details_.session;
        state.revision = details_.revision;
        state.number = ++states_;
        state.wall = QDateTime::currentDateTime();
        const std::uint64_t phase = (states_ + static_cast<std::uint64_t>(number_)) % kAlarmEveryStates;
        if (mayAlarm && phase == 0) {
            alarm_ = Alarm{.id = events_.size() / 2 + 1,
                           .kind = AlarmKind::Spo2Low,
                           .priority = Priority::Medium,
                           .onset = state.now,
                           .start = state.now,
                           .reason = {{"A benchmark's alarm"}}};
            sendEvent({name_, AlarmEvent::Change::Started, {*alarm_}, state.wall});
        } else if (mayAlarm && alarm_ && phase == kAlarmLastsStates) {
            alarm_->end = state.now;
            sendEvent({name_, AlarmEvent::Change::Ended, {*alarm_}, state.wall});
            alarm_.reset();
        }
        state.signalState = alarm_ ? SignalState{{{*alarm_}}, alarm_->priority} : SignalState{};
        link_->publish({topics_.ofBed(name_, "state"),
                        wire::encode(wire::State{state, {name_, 1, events_.size()}}), false, true});
    }

    std::uint64_t events() const { return events_.size(); }

private:
    void sendDetails() {
        link_->publish({topics_.ofBed(name_, "details"), wire::encode(details_), true, true});
    }

    void sendEvent(const AlarmEvent& event) {
        events_.push_back(wire::encode(wire::Event{{name_, events_.size() + 1}, event}));
        link_->publish({topics_.ofBed(name_, "event"), events_.back(), true});
    }

    void answer(const WardMessage& message) {
        const wire::Ask ask = wire::decode<wire::Ask>(message.payload).value();
        const auto* wanted = std::get_if<wire::AskEvents>(&ask);
        if (wanted == nullptr) {
            sendDetails();
            return;
        }
        const std::scoped_lock lock(mutex_);
        for (std::uint64_t number = wanted->from; number <= events_.size(); ++number) {
            link_->publish({topics_.ofBed(name_, "event"), events_.at(number - 1), true});
        }
    }

    const int number_;
    const QString name_ = QString::number(number_);
    const WardTopics topics_{kBenchmarkWard};
    BedDetails details_;
    std::mutex mutex_;
    std::uint64_t states_ = 0;
    std::optional<Alarm> alarm_;
    std::vector<QByteArray> events_;
    std::unique_ptr<MessageLink> link_;
    MessageLink::Subscription asks_;
    MessageLink::Subscription watches_;
    MessageLink::Subscription heartbeats_;
    MessageLink::Subscription following_;
};

} // namespace

std::uint64_t runBedCrowd(const LinkFactory& links, const CrowdPlan& plan) {
    SettingsStore settings{QString()};
    BedSpace space(makeSimulator(loadScenario("stable")), settings,
                   {.dataFolder = {}, .bed = {.framesPerSecond = 10}, .records = false});
    ModelBed model;
    const BedFeed feed(space, settings, {kBenchmarkWard}, {&model});
    space.start();

    std::vector<std::unique_ptr<CrowdBed>> beds;
    std::size_t ticks = 0;
    const auto start = std::chrono::steady_clock::now();
    QEventLoop loop;
    QTimer timer;
    QObject::connect(&timer, &QTimer::timeout, [&] {
        const QDateTime now = QDateTime::currentDateTime();
        const std::scoped_lock lock(model.mutex);
        // The beds' seconds are spread evenly, as on a ward.
        const double due = seconds(std::chrono::steady_clock::now() - start) * plan.beds;
        for (; !model.state.session.isEmpty() && static_cast<double>(ticks) < due; ++ticks) {
            if (std::ssize(beds) < plan.beds) {
                beds.push_back(std::make_unique<CrowdBed>(links, plan.firstBed + static_cast<int>(ticks),
                                                          model.details));
            }
            beds[ticks % static_cast<std::size_t>(plan.beds)]->tick(model.state,
                                                                    now >= plan.from && now < plan.until);
        }
        if (now > plan.until.addSecs(kCrowdLingersS)) {
            loop.quit();
        }
    });
    timer.start(10ms);
    loop.exec();
    return std::accumulate(beds.begin(), beds.end(), std::uint64_t{0},
                           [](std::uint64_t sum, const auto& bed) { return sum + bed->events(); });
}

} // namespace pulseward
