#include "algorithms/engine.h"

#include "algorithms/alarms/alarm_monitor.h"
#include "algorithms/alarms/corrupted_numbers.h"
#include "algorithms/alarms/option_ranges.h"
#include "algorithms/alarms/rhythm/rhythm_monitor.h"
#include "algorithms/breathing/respiration_monitor.h"
#include "algorithms/ecg/ecg_monitor.h"
#include "algorithms/motion/motion_monitor.h"
#include "algorithms/pressure/arterial_line.h"
#include "algorithms/pressure/pressure_methods.h"
#include "algorithms/pulse/oximeter.h"
#include "algorithms/pulse/pulse_monitor.h"
#include "algorithms/signal/memo.h"
#include "algorithms/signal/stand_ins.h"
#include "algorithms/signal/thermometer.h"
#include "algorithms/signal/ticker.h"

#include <algorithm>
#include <utility>

namespace pulseward {

struct Engine::Stages {
    Stages(const Channels& all, const EngineSettings& settings)
        : channels(all), ticker(all), ecg(all), pulse(all), oximeter(all, settings.oximeterCurve),
          respiration(all), thermometer(all), arterialLine(all), pressure(all, settings),
          motion(all, settings.activityModel),
          rhythm(all, areValid(settings.alarmOptions) ? settings.alarmOptions : AlarmOptions{}),
          alarms(settings.limits, settings.alarmOptions) {}

    void process(const Tick& tick);
    void processReadyTicks();
    void endSecond();

    Channels channels;
    Ticker ticker;
    EcgMonitor ecg;
    PulseMonitor pulse;
    Oximeter oximeter;
    RespirationMonitor respiration;
    Thermometer thermometer;
    ArterialLine arterialLine;
    PressureMethods pressure;
    MotionMonitor motion;
    RhythmMonitor rhythm;
    AlarmMonitor alarms;
    StandIns standIns;

    std::int64_t ticks = 0;
    Instant now;
    std::optional<Instant> lastBeat;
    EngineOutput output;
    EngineStatus status;
};

void Engine::Stages::process(const Tick& tick) {
    now = tick.end;
    motion.process(tick);
    const auto beats = ecg.process(tick);
    const auto pulses = pulse.process(tick);
    lastBeat = beats.empty() ? lastBeat : beats.back().time;
    oximeter.process(tick, pulses, motion.state().disturbsPulse);
    respiration.process(tick, beats, pressure.arm().isSqueezing() ? pulses.first(0) : pulses);
    thermometer.process(tick);
    arterialLine.process(tick);
    const std::size_t checked = output.cuffReadings.size();
    pressure.process(tick, beats, pulses, output);
    for (const CuffReading& reading : std::span(output.cuffReadings).subspan(checked)) {
        alarms.check(reading, now, output.alarms);
    }
    rhythm.process(
        tick, {beats, ecg.leads(), ecg.fibrillatingSince(), pressure.arm().isSqueezing(), motion.state()});
    for (const AlarmKind kind : kRhythmAlarmKinds) {
        alarms.report(kind, rhythm.condition(kind), now, output.alarms);
    }
    if (++ticks % kTicksPerSecond == 0) {
        endSecond();
    }
}

void Engine::Stages::processReadyTicks() {
    while (const auto tick = ticker.next()) {
        process(*tick);
    }
}

void Engine::Stages::endSecond() {
    AlarmInputs inputs;
    Vitals& vitals = inputs.vitals;
    vitals.time = now;
    vitals[Vital::HeartRate] = ecg.heartRate();
    vitals[Vital::PulseRate] = pulse.pulseRate();
    vitals[Vital::Spo2] = oximeter.spo2();
    vitals[Vital::Resp] = respiration.rate();
    vitals[Vital::Temp] = thermometer.temperature();
    arterialLine.report(vitals);
    inputs.motion = motion.state();
    pressure.report(inputs, ecg.qrsOutline(), alarms.limitsInForce());
    const bool arrest = rhythm.condition(AlarmKind::Asystole) || rhythm.condition(AlarmKind::Vfib);
    inputs.covered = standIns.fillIn(vitals, arrest);
    pressure.arm().withholdSqueezed(vitals);
    pressure.fillInPulseRate(vitals);
    vitals.posture = inputs.motion.posture;
    vitals.activity = inputs.motion.activity;
    withholdCorrupted(vitals, inputs.motion);
    inputs.sinceLastBreath = respiration.sinceLastBreath();
    inputs.chestLeadOff = respiration.isChestLeadOff();
    for (const LeadStatus& lead : ecg.leads()) {
        if (lead.off) {
            inputs.leadsOff.push_back(channels[lead.channel].name);
        }
    }
    alarms.update(inputs, output.alarms);
    output.vitals.push_back(vitals);
}

Engine::Engine(const Channels& channels, const EngineSettings& settings)
    : stages_(std::make_unique<Stages>(channels, settings)) {}

Engine::~Engine() = default;

void Engine::push(const SampleBlock& block) {
    stages_->ticker.push(block);
    stages_->processReadyTicks();
}

void Engine::advanceTo(Instant time) {
    stages_->ticker.advanceTo(time);
    stages_->processReadyTicks();
}

void Engine::addSensorValue(const SensorValue& value) {
    stages_->standIns.add(value, stages_->now);
}

void Engine::addCuffReading(const CuffReading& reading) {
    stages_->pressure.arm().addCuffReading(reading);
}

std::string Engine::calibration() const {
    Memo memo(stages_->now);
    stages_->pressure.save(memo);
    stages_->motion.save(memo);
    return memo.text();
}

void Engine::restoreCalibration(const std::string& text, Duration ago) {
    // By then the patient's slopes have changed, and the sensors have been put on anew.
    constexpr Duration kForgottenAfter = 12h;
    if (stages_->ticks == 0 && ago > -kTickLength && ago < kForgottenAfter) {
        const Memo memo(text, std::max(ago, Duration()));
        stages_->pressure.restore(memo);
        stages_->motion.restore(memo);
    }
}

void Engine::obey(const Request& request) {
    if (const auto* options = std::get_if<AlarmOptions>(&request); options && areValid(*options)) {
        stages_->rhythm.setOptions(*options);
        stages_->alarms.setOptions(*options);
    }
    stages_->pressure.obey(request);
    stages_->motion.obey(request);
}

CuffCommand Engine::cuffCommand() const {
    return stages_->pressure.arm().cuffCommand();
}

FingerCuffCommand Engine::fingerCuffCommand() const {
    return stages_->pressure.fingerCuffCommand();
}

const EngineStatus& Engine::status() const {
    stages_->pressure.describe(stages_->status);
    stages_->status.motion = stages_->motion.state();
    stages_->status.pose = stages_->motion.poseStatus();
    return stages_->status;
}

void Engine::setLimits(const Limits& limits) {
    stages_->alarms.setLimits(limits);
}

const Limits& Engine::limitsInForce() const {
    return stages_->alarms.limitsInForce();
}

EngineOutput Engine::takeOutput() {
    return std::exchange(stages_->output, {});
}

const std::vector<Alarm>& Engine::activeAlarms() const {
    return stages_->alarms.active();
}

std::optional<Instant> Engine::lastBeat() const {
    return stages_->lastBeat;
}

Instant Engine::now() const {
    return stages_->now;
}

} // namespace pulseward
