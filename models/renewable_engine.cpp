#include "models/renewable_engine.h"

#include <utility>

namespace pulseward {
namespace {

void delay(std::optional<Instant>& time, Duration by) {
    if (time) {
        *time += by;
    }
}

} // namespace

RenewableEngine::RenewableEngine(const SourceInfo& source, EngineSettings settings,
                                 std::optional<OximeterCurve> curve, Instant start)
    : settings_(std::move(settings)), curve_(curve), sourceStart_(start.time_since_epoch()),
      origin_(sourceStart_), renewedAt_(start) {
    settings_.physique = source.physique;
    build(source);
}

void RenewableEngine::build(const SourceInfo& source) {
    settings_.oximeterCurve = curve_.value_or(source.oximeterCurve.value_or(OximeterCurve{}));
    settings_.commonClock = source.commonClock;
    settings_.drivesCuff = source.obeysCuff;
    settings_.automaticCuff = source.automaticCuff;
    channels_ = source.channels;
    engine_ = std::make_unique<Engine>(channels_, settings_);
}

void RenewableEngine::renew(const SourceInfo& source) {
    collect();
    renewedAt_ = now();
    for (const Alarm& alarm : activeAlarms()) {
        output_.alarms.emplace_back(alarm).end = renewedAt_;
    }
    idsBefore_ = lastId_;
    origin_ = Duration(std::floor(seconds(renewedAt_ + kTickLength / 2)));
    build(source);
    for (const CuffReading& reading : std::exchange(coming_, {})) {
        addCuffReading(reading);
    }
}

void RenewableEngine::push(const Delivery& delivery, Instant until) {
    const Instant before = engine_->now();
    for (CuffReading reading : delivery.cuffReadings) {
        reading.time += sourceStart_;
        addCuffReading(reading);
    }
    for (const SampleBlock& block : delivery.blocks) {
        if (origin_ == sourceStart_) {
            engine_->push(block);
        } else {
            const std::int64_t skipped =
                samplesBefore(Instant(origin_ - sourceStart_), channels_.at(block.channel).rateHz);
            engine_->push({block.channel, block.first - skipped, block.values});
        }
    }
    engine_->advanceTo(until - origin_);
    for (const SensorValue& value : delivery.values) {
        engine_->addSensorValue(value);
    }
    if (engine_->now() > before) {
        std::erase_if(coming_,
                      [&](const CuffReading& reading) { return reading.time - origin_ <= engine_->now(); });
    }
}

void RenewableEngine::addCuffReading(const CuffReading& reading) {
    CuffReading own = coming_.emplace_back(reading);
    own.time -= origin_;
    engine_->addCuffReading(own);
}

void RenewableEngine::obey(const Request& request) {
    if (const auto* physique = std::get_if<Physique>(&request)) {
        settings_.physique = *physique;
    } else if (const auto* cuff = std::get_if<CuffSettings>(&request)) {
        settings_.cuff = *cuff;
    } else if (const auto* options = std::get_if<AlarmOptions>(&request)) {
        settings_.alarmOptions = *options;
    }
    engine_->obey(request);
}

void RenewableEngine::setLimits(const Limits& limits) {
    settings_.limits = limits;
    engine_->setLimits(limits);
}

void RenewableEngine::restoreCalibration(const std::string& text, Instant taken) {
    engine_->restoreCalibration(text, Instant(origin_) - taken);
}

EngineStatus RenewableEngine::status() const {
    EngineStatus status = engine_->status();
    MotionState& motion = status.motion;
    motion.activitySince += origin_;
    for (auto* time :
         {&status.cuff.nextDue, &motion.lastTurn, &motion.lastRose, &motion.lastLayDown, &motion.lastFall}) {
        delay(*time, origin_);
    }
    return status;
}

void RenewableEngine::collect() {
    EngineOutput found = engine_->takeOutput();
    for (const Beat& beat : found.beats) {
        output_.beats.emplace_back(beat).time += origin_;
    }
    for (const Vitals& vitals : found.vitals) {
        output_.vitals.emplace_back(vitals).time += origin_;
    }
    for (const CuffReading& reading : found.cuffReadings) {
        output_.cuffReadings.emplace_back(reading).time += origin_;
    }
    for (Alarm& alarm : found.alarms) {
        lastId_ = std::max(lastId_, output_.alarms.emplace_back(onBed(std::move(alarm))).id);
    }
    for (CuffCycle& cycle : found.cuffCycles) {
        cycle.start += origin_;
        cycle.end += origin_;
        if (cycle.reading) {
            cycle.reading->time += origin_;
        }
        output_.cuffCycles.push_back(std::move(cycle));
    }
}

EngineOutput RenewableEngine::takeOutput() {
    collect();
    return std::exchange(output_, {});
}

Alarm RenewableEngine::onBed(Alarm alarm) const {
    alarm.id += idsBefore_;
    alarm.onset += origin_;
    alarm.start += origin_;
    delay(alarm.end, origin_);
    return alarm;
}

std::vector<Alarm> RenewableEngine::activeAlarms() const {
    std::vector<Alarm> active = engine_->activeAlarms();
    for (Alarm& alarm : active) {
        alarm = onBed(std::move(alarm));
    }
    return active;
}

std::optional<Instant> RenewableEngine::lastBeat() const {
    std::optional<Instant> beat = engine_->lastBeat();
    delay(beat, origin_);
    return beat;
}

Instant RenewableEngine::now() const {
    return std::max(renewedAt_, engine_->now() + origin_);
}

} // namespace pulseward
