#include "models/renewable_engine.h"

#include "algorithms/pressure/finger/finger_cuff_status.h"
#include "algorithms/pressure/tonometer/tonometer_status.h"
#include "algorithms/signal/derived_channels.h"
#include "models/derived_waves.h"

#include <algorithm>
#include <utility>

namespace pulseward {
namespace {

void delay(std::optional<Instant>& time, Duration by) {
    if (time) {
        *time += by;
    }
}

std::shared_ptr<const FingerEnvelope> delayed(const FingerEnvelope& envelope, Duration by) {
    auto later = std::make_shared<FingerEnvelope>(envelope);
    later->start += by;
    if (later->reading) {
        later->reading->time += by;
    }
    return later;
}

} // namespace

RenewableEngine::RenewableEngine(const SourceInfo& source, EngineSettings settings,
                                 std::optional<OximeterCurve> curve, Instant start)
    : settings_(std::move(settings)), curve_(curve), sourceStart_(start.time_since_epoch()),
      startsFingerCuff_(settings_.automaticFingerCuff), origin_(sourceStart_), renewedAt_(start) {
    settings_.physique = source.physique;
    build(source);
}

void RenewableEngine::build(const SourceInfo& source) {
    settings_.oximeterCurve = curve_.value_or(source.oximeterCurve.value_or(OximeterCurve{}));
    settings_.commonClock = source.commonClock;
    settings_.drivesCuff = source.obeysCuff;
    settings_.automaticCuff = source.automaticCuff;
    settings_.drivesFingerCuff = source.obeysFingerCuff;
    if (!source.obeysFingerCuff) {
        fingerCuffRuns_.reset();
    }
    settings_.automaticFingerCuff =
        source.obeysFingerCuff && fingerCuffRuns_.value_or(startsFingerCuff_ || source.automaticFingerCuff);
    channels_ = source.channels;
    waves_.clear();
    const Channels all = withDerivedChannels(source).channels;
    for (const Channel& derived : derivedChannels(channels_)) {
        waves_.push_back({findRole(all, derived.role).value(), derived.rateHz});
    }
    engine_ = std::make_unique<Engine>(channels_, settings_);
}

void RenewableEngine::renew(const SourceInfo& source) {
    collect();
    renewedAt_ = now();
    for (const Alarm& alarm : activeAlarms()) {
        output_.alarms.emplace_back(alarm).end = renewedAt_;
    }
    // A finger cuff that a fault has stopped waits for the Start key.
    if (const auto& finger = engine_->status().fingerCuff;
        finger && finger->phase == FingerPhase::Waiting && finger->fault) {
        fingerCuffRuns_ = false;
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

void RenewableEngine::dropRederived(std::vector<SampleBlock>& blocks) const {
    for (const Wave& wave : waves_) {
        if (wave.channel < channels_.size()) {
            std::erase_if(blocks, [&](const SampleBlock& block) { return block.channel == wave.channel; });
        }
    }
}

void RenewableEngine::addCuffReading(const CuffReading& reading) {
    if (reading.method == CuffMethod::Finger) {
        return;
    }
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
    } else if (const auto* finger = std::get_if<FingerCuffSettings>(&request)) {
        settings_.fingerCuff = *finger;
    } else if (const auto* choice = std::get_if<ChoosePressure>(&request)) {
        settings_.pressureChoice = choice->method;
    } else if (const auto* key = std::get_if<FingerCuffKey>(&request); key && settings_.drivesFingerCuff) {
        fingerCuffRuns_ = *key != FingerCuffKey::Stop;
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
    if (status.fingerCuff) {
        retimeFingerCuff(status.fingerCuff);
    }
    if (status.tonometer) {
        if (status.tonometer != tonometer_.own) {
            auto later = std::make_shared<TonometerStatus>(*status.tonometer);
            delay(later->calibratedAt, origin_);
            tonometer_ = {status.tonometer, std::move(later)};
        }
        status.tonometer = tonometer_.onBed;
    }
    return status;
}

void RenewableEngine::retimeFingerCuff(std::shared_ptr<const FingerCuffStatus>& status) const {
    if (status != fingerCuff_.own) {
        auto later = std::make_shared<FingerCuffStatus>(*status);
        delay(later->nextCalibration, origin_);
        if (fingerCuff_.own && fingerCuff_.own->envelope == status->envelope) {
            later->envelope = fingerCuff_.onBed->envelope;
        } else if (status->envelope) {
            later->envelope = delayed(*status->envelope, origin_);
        }
        fingerCuff_ = {status, std::move(later)};
    }
    status = fingerCuff_.onBed;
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
    collectWaves(found.waves);
}

void RenewableEngine::collectWaves(std::vector<SampleBlock>& waves) {
    for (SampleBlock& block : waves) {
        const Wave& wave = waves_.at(block.channel);
        block.channel = wave.channel;
        block.first += samplesBefore(Instant(origin_ - sourceStart_), wave.rateHz);
        // A fresh engine starts on the whole second before, which the old one has covered.
        const auto covered = std::clamp<std::int64_t>(
            samplesBefore(renewedAt_ - sourceStart_, wave.rateHz) - block.first, 0, std::ssize(block.values));
        block.first += covered;
        block.values.erase(block.values.begin(), block.values.begin() + covered);
        if (!block.values.empty()) {
            output_.waves.push_back(std::move(block));
        }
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
