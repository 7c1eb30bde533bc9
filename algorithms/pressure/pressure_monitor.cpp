#include "algorithms/pressure/pressure_monitor.h"

#include "algorithms/alarms/alarm_inputs.h"
#include "algorithms/engine.h"

#include <algorithm>

namespace pulseward {
namespace {

/// Above this the cuff stops the veins, and changes the pulse beyond it.
constexpr Pressure kSqueezingAbove = 15_mmHg;
/// The arm refills for this long after the cuff has let go.
constexpr Duration kRefilling = 5s;
/// By this long after that, every number from that arm has had time to come back.
constexpr Duration kRecovering = 15s;
/// A cuff that stays up longer than any cycle no longer excuses a missing pulse.
constexpr Duration kLongestSqueeze = 200s;
constexpr Pressure kRaisedCuff = 8_mmHg;
/// The impedance cycle of a beat is complete this long after it.
constexpr Duration kEjectionOver = 500ms;
constexpr Duration kPeriodsStaleAfter = 8s;
/// A doubtful beat is reported up to 2 s late.
constexpr Duration kBeatOverdue = 2500ms;
/// After this long without beats, the cuff measures as it does with no ECG.
constexpr Duration kEcgGone = 15s;
/// Per minute.
constexpr double kUsualRate = 60.0;
constexpr double kSlowestRate = 20.0;

constexpr std::array kTimingRoles{Role::Ecg,  Role::Pleth,     Role::Red,    Role::Infrared,
                                  Role::Icg,  Role::Impedance, Role::ArmX,   Role::ArmY,
                                  Role::ArmZ, Role::WristX,    Role::WristY, Role::WristZ};

template <typename... Handlers>
struct Overloaded : Handlers... {
    using Handlers::operator()...;
};
template <typename... Handlers>
Overloaded(Handlers...) -> Overloaded<Handlers...>;

} // namespace

PressureMonitor::PressureMonitor(const Channels& channels, const EngineSettings& settings)
    : fingerprint_(fingerprint(channels, kTimingRoles)), preEjection_(channels),
      arrivals_(preEjection_.hasChannel() ? kEjectionOver : Duration()), arm_(channels),
      meter_(channels, settings.cuff),
      controller_(findRole(channels, Role::Cuff).has_value(), settings.drivesCuff, settings.automaticCuff),
      estimator_(channels, settings.commonClock) {
    setPhysique(settings.physique);
}

void PressureMonitor::process(const Tick& tick, std::span<const Beat> beats, std::span<const Pulse> pulses,
                              EngineOutput& output) {
    now_ = tick.end;
    lastBeat_ = beats.empty() ? lastBeat_ : beats.back().time;
    preEjection_.process(tick);
    arm_.process(tick);
    guide_.update(now_, arm_);
    runCuff(tick, beats, pulses, output);
    for (const PulseArrival& arrival :
         arrivals_.process(now_, beats, isSqueezing() ? pulses.first(0) : pulses)) {
        time(arrival, output);
    }
    for (; !comingReadings_.empty() && comingReadings_.front().time <= now_; comingReadings_.pop_front()) {
        take(comingReadings_.front(), {}, output);
    }
}

void PressureMonitor::runCuff(const Tick& tick, std::span<const Beat> beats, std::span<const Pulse> pulses,
                              EngineOutput& output) {
    std::optional<CuffCycle> cycle = meter_.process(tick, beats, pulses, arrivals_.lag());
    if (meter_.pressure() > kSqueezingAbove) {
        squeezedSince_ = lastSqueezed_ && now_ - *lastSqueezed_ < kRefilling ? squeezedSince_ : now_;
        lastSqueezed_ = now_;
        guide_.cancel({PULSEWARD_TEXT("Stopped: the cuff is inflating")});
    }
    if (cycle) {
        controller_.conclude(*cycle);
        if (cycle->reading) {
            // A cuff above the heart reads low, by an amount that depends on how the trunk lies.
            const Pressure raised = std::max(0.0, arm_.elbowHeightM().value_or(0.0)) * kPerMetreOfBlood;
            if (raised > kRaisedCuff) {
                cycle->reading->sd = std::max(cycle->reading->sd.value_or(raised), raised);
                cycle->note = {PULSEWARD_TEXT("The arm was raised, so this reading may be too low")};
            }
            take(*cycle->reading, cycle->start, output);
        }
        if (cycle->reading && cycle->slope) {
            estimator_.learn(*cycle->slope);
        }
        output.cuffCycles.push_back(std::move(*cycle));
    }
    controller_.update({.now = now_,
                        .pressure = meter_.pressure(),
                        .findings = meter_.findings(),
                        .deflationFinished = meter_.hasFinishedDeflation(),
                        .armMoving = arm_.poseAt(now_).moving,
                        .restless = restless_,
                        .beatsStopped = haveBeatsJustStopped(),
                        .heartRate = heartRate_,
                        .expectedSys = expectedSys_,
                        .pat = arrivals_.lag(),
                        .due = guide_.status().prompt == ArmPrompt::None ? &schedule_.due() : nullptr});
}

bool PressureMonitor::haveBeatsJustStopped() const {
    const Duration interval = 1min / std::max(heartRate_.value_or(kUsualRate), kSlowestRate);
    return lastBeat_ && now_ - *lastBeat_ > interval + kBeatOverdue && now_ - *lastBeat_ < kEcgGone;
}

void PressureMonitor::take(const CuffReading& reading, std::optional<Instant> since, EngineOutput& output) {
    estimator_.calibrate(reading, since);
    schedule_.calibrated(reading);
    expectedSys_ = reading.sys;
    output.cuffReadings.push_back(reading);
}

void PressureMonitor::time(PulseArrival arrival, EngineOutput& output) {
    Beat& beat = arrival.beat;
    // Footsteps put waves into the impedance that pass for the valve's opening.
    beat.pep = restless_ ? std::nullopt : preEjection_.time(beat);
    if (beat.pep) {
        lastWithPep_ = beat;
    }
    if (const auto transit = beat.ptt()) {
        if (!lastTransit_ || beat.time - *lastTransit_ > kPeriodsStaleAfter) {
            transitTimes_.clear();
        }
        transitTimes_.add(seconds(*transit));
        lastTransit_ = beat.time;
    }
    auto pose = arm_.poseAt(beat.time);
    pose.moving = pose.moving || (restless_ && arm_.hasSensors());
    estimator_.add(arrival, pose);
    output.beats.push_back(beat);
}

PressureEstimate PressureMonitor::report(AlarmInputs& inputs, const QrsOutline& qrs) {
    Vitals& vitals = inputs.vitals;
    if (arm_.hasSensors()) {
        if (const auto slope = estimator_.learnFromArm(now_)) {
            guide_.add(*slope);
        }
    }
    PressureEstimate estimate = estimator_.estimate(now_, qrs);
    if (isSqueezing() && estimate.value) {
        estimate = {.absence = Absence::CuffInflated};
    }
    if (estimate.value) {
        expectedSys_ = estimate.value->sys;
    }
    if (lastWithPep_ && now_ - lastWithPep_->time < kPeriodsStaleAfter) {
        vitals.pep = lastWithPep_->pep;
    }
    if (lastTransit_ && now_ - *lastTransit_ < kPeriodsStaleAfter) {
        vitals.ptt = Duration(transitTimes_.median());
    }
    withholdSqueezed(vitals);
    heartRate_ = vitals[Vital::HeartRate].value();
    heartRate_ = heartRate_ ? heartRate_ : vitals[Vital::PulseRate].value();
    restless_ = inputs.motion.disturbsPulse || inputs.motion.activity == Activity::Walking;
    Vitals atRest = vitals;
    if (restless_) {
        // What changes in a moving patient is effort or artefact.
        atRest.readings = {};
    }
    schedule_.update(atRest, estimate);
    inputs.calibrationRequest = controller_.request();
    inputs.cuffStaysInflated = controller_.staysInflated();
    inputs.cuffFault = controller_.status().fault;
    if (isSpoiltByCuff(estimate.absence)) {
        estimate.absence = Absence::CuffInflated;
    }
    return estimate;
}

bool PressureMonitor::isSpoiltByCuff(std::optional<Absence> absence) const {
    if (!lastSqueezed_ || now_ - *lastSqueezed_ > kRefilling + kRecovering ||
        now_ - squeezedSince_ > kLongestSqueeze) {
        return false;
    }
    return absence ? absence == Absence::PoorSignal || absence == Absence::NoSignal ||
                         absence == Absence::Learning
                   : isSqueezing();
}

void PressureMonitor::withholdSqueezed(Vitals& vitals) const {
    for (const Vital vital : {Vital::PulseRate, Vital::Spo2}) {
        if (isSpoiltByCuff(vitals[vital].absence())) {
            vitals[vital] = Absence::CuffInflated;
        }
    }
}

bool PressureMonitor::isSqueezing() const {
    return lastSqueezed_ && now_ - *lastSqueezed_ < kRefilling && now_ - squeezedSince_ <= kLongestSqueeze;
}

void PressureMonitor::addCuffReading(const CuffReading& reading) {
    comingReadings_.insert(std::ranges::upper_bound(comingReadings_, reading.time, {}, &CuffReading::time),
                           reading);
}

void PressureMonitor::obey(const Request& request) {
    std::visit(Overloaded{[this](StartCuff start) { controller_.start(start.kind); },
                          [this](StopCuff) { controller_.stop(); },
                          [this](StartArmRaise) { guide_.start(now_); },
                          [this](CancelArmRaise) { guide_.cancel({PULSEWARD_TEXT("Cancelled")}); },
                          [this](const Physique& physique) { setPhysique(physique); },
                          [this](const CuffSettings& settings) { meter_.setSettings(settings); },
                          [](const auto& /*forAnotherStage*/) {}},
               request);
}

void PressureMonitor::setPhysique(const Physique& physique) {
    controller_.setPhysique(physique);
    arm_.setBodyHeight(physique.heightCm);
}

void PressureMonitor::save(Memo& memo) const {
    schedule_.save(memo);
    if (estimator_.hasLearnt()) {
        memo.put("timing_channels", {fingerprint_});
        estimator_.save(memo);
        arrivals_.save(memo);
        arm_.save(memo);
    }
}

void PressureMonitor::restore(const Memo& memo) {
    schedule_.restore(memo);
    if (const auto& reading = schedule_.lastReading()) {
        expectedSys_ = reading->sys;
    }
    if (memo.get<1>("timing_channels") == std::array{fingerprint_}) {
        estimator_.restore(memo);
        arm_.restore(memo);
        if (estimator_.isCalibrated()) {
            arrivals_.restore(memo);
        }
    }
}

} // namespace pulseward
