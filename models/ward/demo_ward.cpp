#include "models/ward/demo_ward.h"

#include "devices/simulator/simulator.h"
#include "models/bed_space.h"
#include "models/ward/bed_publisher.h"
#include "models/ward/demo_patient.h"
#include "models/ward/demo_radio.h"
#include "models/ward/map/heard_report.h"
#include "models/ward/topics.h"
#include "models/ward/voice/bed_voice.h"

#include <QTimer>

#include <algorithm>
#include <span>

namespace pulseward {
namespace {

/// Waking a bed costs more than its engine does.
constexpr int kDemoFramesPerSecond = 10;
/// A shift. Three days of 64 beds would take nearly a gigabyte.
constexpr Duration kDemoTrendSpan = 8h;
constexpr std::chrono::milliseconds kReportEvery = 1s;
constexpr std::chrono::milliseconds kStartEvery = 20ms;
constexpr int kMostPreRolls = 4;

BedSpace::Options spaceOptions() {
    BedSpace::Options options;
    options.bed.framesPerSecond = kDemoFramesPerSecond;
    options.bed.trendSpan = kDemoTrendSpan;
    options.records = false;
    return options;
}

/// A bed as a bedside monitor runs it. It stands between the feed and the publisher to add the battery and
/// the radio, which the simulator does not have.
class DemoBed : private BedFollower {
public:
    DemoBed(DemoPatient patient, const DemoRadio& radio, const LinkFactory& links)
        : patient_(std::move(patient)), radio_(radio), place_{DemoWard::kName, patient_.room, patient_.bed},
          space_(makeSimulator(patient_.scenario), settings_, spaceOptions()),
          publisher_(space_, settings_, place_, links, {}) {
        space_.admit(patient_.patient);
        // As a nurse would enter them, so that NEWS2 is complete.
        space_.bed().setObservations({.onOxygen = false, .alert = true});
        feed_.emplace(space_, settings_, place_, std::vector<BedFollower*>{this});
    }

    void start() {
        observe();
        space_.start();
    }

    bool isPastPreRoll() { return space_.bed().now() + 1s >= Instant(patient_.scenario.preRoll); }

    const QString& sensor() const { return patient_.sensor; }
    Spot spot() { return patient_.spotAt(space_.bed().now()); }

    /// What the patient and the nurses do at the bedside.
    void live() {
        observe();
        if (const int calls = patient_.callsBy(space_.bed().now()); calls > calls_) {
            calls_ = calls;
            space_.bed().callNurse();
        }
    }

private:
    /// NEWS2 is incomplete without a nurse's observations, and they lapse.
    void observe() {
        if (!space_.bed().observations().alert.has_value()) {
            space_.bed().setObservations({.onOxygen = false, .alert = true});
        }
    }

    void follow(const BedDetails& details) override { publisher_.follow(details); }
    void follow(const AlarmEvent& event) override { publisher_.follow(event); }
    void follow(const std::vector<SampleBlock>& blocks) override { publisher_.follow(blocks); }

    void follow(const BedState& state) override {
        BedState worn = state;
        worn.sensors = {{.address = patient_.sensor,
                         .model = "Pulseward simulator",
                         .live = true,
                         .batteryPercent = patient_.batteryPercentAt(state.now),
                         .signalDbm = radio_.bestDbm(patient_.spotAt(state.now))}};
        publisher_.follow(worn);
    }

    const DemoPatient patient_;
    const DemoRadio& radio_;
    const BedPlace place_;
    int calls_ = 0;
    SettingsStore settings_{QString()};
    BedSpace space_;
    BedPublisher publisher_;
    BedVoice voice_{publisher_.link(),
                    WardTopics(place_.ward),
                    place_.bed,
                    {VoiceDevices::none(QT_TRANSLATE_NOOP("Messages", "a demo bed has no audio devices"))}};
    std::optional<BedFeed> feed_;
};

} // namespace

struct DemoWard::State {
    const FloorPlan plan = loadFloorPlan();
    const WardTopics topics{kName};
    DemoRadio radio{plan};
    std::vector<std::unique_ptr<DemoBed>> beds;
    std::unique_ptr<MessageLink> pointsLink;
    QTimer timer;
    QTimer starter;
    std::size_t started = 0;

    /// If all ran their pre-rolls at once, they would starve the screen and pile up their samples.
    void startMore() {
        const auto running = std::span(beds).first(started);
        auto busy = std::ranges::count_if(running, [](const auto& bed) { return !bed->isPastPreRoll(); });
        for (; busy < kMostPreRolls && started < beds.size(); ++busy) {
            beds[started++]->start();
        }
        if (started == beds.size()) {
            starter.stop();
        }
    }

    void reportHeard() {
        std::vector<std::vector<HeardSensor>> heard(plan.points.size());
        for (const auto& bed : std::span(beds).first(started)) {
            const Spot spot = bed->spot();
            for (std::size_t point = 0; point < heard.size(); ++point) {
                if (const std::optional<double> dbm = radio.read(point, spot)) {
                    heard[point].push_back({bed->sensor(), *dbm});
                }
            }
        }
        for (std::size_t point = 0; point < heard.size(); ++point) {
            if (!heard[point].empty()) {
                pointsLink->publish(
                    {topics.ofAccessPoint(plan.points[point].name, kHeardLeaf), encodeHeard(heard[point])});
            }
        }
    }
};

DemoWard::DemoWard(int beds, const LinkFactory& links) : state_(std::make_unique<State>()) {
    State& state = *state_;
    for (int index = 0; index < beds; ++index) {
        state.beds.push_back(std::make_unique<DemoBed>(demoPatient(state.plan, index), state.radio, links));
    }
    state.pointsLink = links({.clientId = "demo-access-points"});
    state.timer.callOnTimeout([&state] {
        for (const auto& bed : state.beds) {
            bed->live();
        }
        state.reportHeard();
    });
    state.timer.start(kReportEvery);
    state.starter.callOnTimeout([&state] { state.startMore(); });
    state.starter.start(kStartEvery);
}

DemoWard::~DemoWard() = default;

} // namespace pulseward
