#include "models/ward/demo_patient.h"

#include "devices/simulator/random.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace pulseward {
namespace {

constexpr Duration kStoryLength = 40min;
/// Each wing has the same stories, but later than the one before, so that they do not all alarm together.
constexpr int kBedsInWing = 16;
constexpr Duration kWingDelay = 4min;
constexpr Instant kFirstCuff = atSecond(35);
/// Holds the first cycle of the patient's own cuff, which would otherwise blank the whole ward's pressures.
constexpr Duration kPreRoll = 130s;
constexpr double kWalkingMetresPerSecond = 0.6;
/// A walker turns this far from the corridor's end.
constexpr double kTurnBeforeM = 2.0;

/// Writes what happens to a patient, one thing after another.
class Story {
public:
    Story(DemoPatient& patient, const FloorPlan& plan, Instant start)
        : patient_(patient), usual_(patient.scenario.initial), bed_(patient.route.front().spot), now_(start) {
        const PlanRoom& room = *plan.roomAt(bed_);
        const QRectF way = plan.corridorOf(room)->area;
        door_ = {room.area.center().x(), way.center().y()};
        farEnd_ = {door_.x < way.center().x() ? way.right() - kTurnBeforeM : way.left() + kTurnBeforeM,
                   door_.y};
    }

    void wait(Duration length) { now_ += length; }

    void turnOver() {
        take(usual_.posture == Posture::Supine ? Posture::Left : Posture::Supine, Activity::Resting, 12min);
        take(usual_.posture, Activity::Resting, 0s);
    }

    void stroll() {
        getUp();
        for (const Spot next : {door_, farEnd_, door_, farEnd_}) {
            walkTo(next);
        }
        goToBed();
    }

    void fall() {
        getUp();
        walkTo(door_);
        walkTo({std::midpoint(door_.x, farEnd_.x), door_.y});
        change(&BodyCondition::heartRate, usual_.heartRate + 28, 12s);
        take(Posture::Left, Activity::Falling, 2min);
        take(Posture::Sitting, Activity::Resting, 25s);
        take(Posture::Standing, Activity::Resting, 8s);
        take(Posture::Standing, Activity::Walking, 0s);
        goToBed();
    }

    /// As in sepsis, until treatment takes effect.
    void losePressure() {
        const auto reach = [this](const BodyCondition& body, Duration length) {
            for (const auto value : {&BodyCondition::sysMmHg, &BodyCondition::diaMmHg,
                                     &BodyCondition::heartRate, &BodyCondition::respRate}) {
                change(value, body.*value, length);
            }
            wait(length);
        };
        reach({.sysMmHg = 83, .diaMmHg = 60, .heartRate = 102, .respRate = 20}, 60s);
        wait(4min);
        reach({.sysMmHg = 72, .diaMmHg = 55, .heartRate = 118, .respRate = 23}, 1min);
        wait(2min);
        reach(usual_, 4min);
    }

    void loseOxygen() {
        change(&BodyCondition::spo2, 88, 90s);
        change(&BodyCondition::respRate, 24, 90s);
        wait(6min);
        change(&BodyCondition::spo2, usual_.spo2, 2min);
        change(&BodyCondition::respRate, usual_.respRate, 2min);
    }

    void callNurse() { patient_.firstCall = now_; }

private:
    void change(double BodyCondition::*value, double target, Duration length) {
        patient_.scenario.ramps.push_back({value, now_, length, target});
    }

    void take(Posture posture, Activity activity, Duration length) {
        patient_.scenario.suddenChanges.push_back({.time = now_, .posture = posture, .activity = activity});
        wait(length);
    }

    void getUp() {
        take(Posture::Sitting, Activity::Resting, 6s);
        take(Posture::Standing, Activity::Resting, 5s);
        change(&BodyCondition::heartRate, usual_.heartRate + 14, 10s);
        take(Posture::Standing, Activity::Walking, 0s);
    }

    void walkTo(Spot next) {
        const Spot here = patient_.route.back().spot;
        patient_.route.push_back({now_, here});
        wait(Duration(metresBetween(here, next) / kWalkingMetresPerSecond));
        patient_.route.push_back({now_, next});
    }

    void goToBed() {
        walkTo(door_);
        walkTo(bed_);
        change(&BodyCondition::heartRate, usual_.heartRate, 1min);
        take(Posture::Standing, Activity::Resting, 20s);
        take(Posture::Sitting, Activity::Resting, 36s);
        take(usual_.posture, Activity::Resting, 0s);
    }

    DemoPatient& patient_;
    const BodyCondition usual_;
    const Spot bed_;
    /// In the middle of the corridor.
    Spot door_;
    Spot farEnd_;
    Instant now_;
};

/// A to Z, then AA.
QString lettersFor(int index) {
    constexpr int kLetters = 26;
    const QChar last('A' + index % kLetters);
    return index < kLetters ? QString(last) : QString(QChar('A' + index / kLetters - 1)) + last;
}

Scenario restingPatient(int index) {
    constexpr std::array kPostures{Posture::Left,  Posture::Supine, Posture::Supine,  Posture::Supine,
                                   Posture::Right, Posture::Supine, Posture::Sitting, Posture::Supine};
    Scenario scenario;
    scenario.name = "demo";
    scenario.seed = 100 + static_cast<std::uint64_t>(index);
    scenario.preRoll = kPreRoll;
    scenario.repeatsAfter = kStoryLength;
    scenario.hasImpedance = true;
    scenario.hasAccelerometers = true;
    scenario.cuff.first = kFirstCuff;
    scenario.ownCuff.worn = true;

    Random random(scenario.seed, "demo patient");
    const auto between = [&](double least, double most) { return std::lerp(least, most, random.uniform()); };
    const bool isFemale = index % 2 == 0;
    scenario.physique.sex = isFemale ? Sex::Female : Sex::Male;
    scenario.physique.ageYears = static_cast<int>(between(38, 88));
    scenario.build.heightCm = std::round(isFemale ? between(156, 174) : between(168, 188));
    scenario.physique.heightCm = scenario.build.heightCm;
    scenario.physique.weightKg = std::round(scenario.build.heightCm - between(88, 108));
    BodyCondition& body = scenario.initial;
    body.sysMmHg = between(114, 142);
    body.diaMmHg = body.sysMmHg * between(0.58, 0.65);
    body.heartRate = between(58, 90);
    body.spo2 = between(96, 99);
    body.respRate = between(12, 19);
    body.tempCelsius = between(36.3, 37.4);
    body.stepsPerMinute = between(92, 108);
    body.posture = kPostures[static_cast<std::size_t>(index) % kPostures.size()];
    return scenario;
}

void tellStory(DemoPatient& patient, const FloorPlan& plan, int index) {
    Scenario& scenario = patient.scenario;
    const int bedInWing = index % kBedsInWing + 1;
    const int wing = index / kBedsInWing;
    const auto after = [&](Duration delay) {
        return Story(patient, plan, Instant(kPreRoll + wing * kWingDelay + delay));
    };
    switch (bedInWing) {
    case 3:
        after(5s).fall();
        return;
    case 4:
        // It begins in a longer pre-roll, since the alarm at the inner limit waits for two minutes.
        scenario.initial.sysMmHg = 108;
        scenario.initial.diaMmHg = 70;
        scenario.cuff.interval = 1min;
        scenario.preRoll = kPreRoll + 100s;
        after(-10s).losePressure();
        break;
    case 5:
        after(0s).stroll();
        after(20min).stroll();
        return;
    case 7:
        after(4min).loseOxygen();
        break;
    case 9:
        after(20s).callNurse();
        break;
    case 11:
        scenario.initial.ectopicsPerMinute = 5;
        break;
    case 14:
        after(40s).stroll();
        after(10min).stroll();
        return;
    default:
        break;
    }
    after(bedInWing * 45s).turnOver();
}

} // namespace

Spot DemoPatient::spotAt(Instant time) const {
    time = atSecond(std::fmod(seconds(time), seconds(kStoryLength)));
    const auto next = std::ranges::upper_bound(route, time, {}, &Waypoint::time);
    if (next == route.begin() || next == route.end()) {
        return route.front().spot;
    }
    const Waypoint& last = *std::prev(next);
    const double share = (time - last.time) / (next->time - last.time);
    return {std::lerp(last.spot.x, next->spot.x, share), std::lerp(last.spot.y, next->spot.y, share)};
}

int DemoPatient::callsBy(Instant time) const {
    return firstCall && time >= *firstCall ? 1 + static_cast<int>((time - *firstCall) / kStoryLength) : 0;
}

/// It is changed for a full one before it runs low.
int DemoPatient::batteryPercentAt(Instant time) const {
    constexpr Duration kOnePercentLasts = 20min;
    constexpr std::uint64_t kPercentUsed = 70;
    const std::uint64_t used =
        scenario.seed * 23 + static_cast<std::uint64_t>(time.time_since_epoch() / kOnePercentLasts);
    return 100 - static_cast<int>(used % kPercentUsed);
}

DemoPatient demoPatient(const FloorPlan& plan, int index) {
    constexpr int kBedsOfClinician = 8;
    const PlanItem& bed = plan.beds.at(static_cast<std::size_t>(index));
    DemoPatient demo;
    demo.bed = bed.name;
    demo.room = plan.roomAt(bed.spot)->name;
    demo.scenario = restingPatient(index);
    demo.patient = {.id = QString("DEMO-%1").arg(index + 1, 3, 10, QChar('0')),
                    .name = "DEMO, Patient " + lettersFor(index),
                    .physique = demo.scenario.physique,
                    .clinician = "Demo Doctor " + lettersFor(index / kBedsOfClinician)};
    demo.sensor = "sim:demo-" + bed.name;
    demo.route = {{Instant(), bed.spot}};
    tellStory(demo, plan, index);
    return demo;
}

} // namespace pulseward
