#pragma once

#include "devices/simulator/simulator.h"
#include "models/renewable_engine.h"
#include "models/storage/run_calibration.h"
#include "models/storage/stay_writer.h"

#include <cmath>

namespace pulseward::testing {

/// A bed without threads or a clock: it runs a scenario, drives the cuff and stores a stay, and a test acts
/// between its steps.
class PlayedBed {
public:
    explicit PlayedBed(const QString& path) : writer_(path, {.origin = Origin::Simulated, .scratch = true}) {
        writer_.markClock(Instant(), QDateTime({2026, 3, 3}, {14, 0}, Qt::UTC));
    }

    /// Starts a fresh engine at that whole second, with the calibration of the one before if `inherit`.
    void start(const QString& scenario, Instant time = {}, bool inherit = false,
               const std::function<void(SourceInfo&)>& adjust = {}) {
        std::optional<RunCalibration> calibration;
        if (engine_) {
            calibration = RunCalibration{engine_->calibration(), engine_->now()};
            for (Alarm alarm : engine_->activeAlarms()) {
                alarm.end = engine_->now();
                store({.beats = {}, .vitals = {}, .alarms = {alarm}, .cuffReadings = {}, .cuffCycles = {}});
            }
            idsBefore_ += kIdsPerEngine;
        }
        source_ = makeSimulator(loadScenario(scenario));
        info_ = source_->info();
        if (adjust) {
            adjust(info_);
        }
        origin_ = time;
        ticks_ = 0;
        engine_ = std::make_unique<RenewableEngine>(info_, EngineSettings{}, std::nullopt, time);
        if (inherit && calibration) {
            engine_->restoreCalibration(calibration->text, calibration->taken);
        }
        writer_.beginRun(time, info_, inherit && calibration ? toStored(*calibration) : "");
        setUp([&](AlarmSetup& setup) { setup.physique = info_.physique; });
    }

    void setUp(const std::function<void(AlarmSetup&)>& change) {
        change(setup_);
        setup_.time = engine_->now();
        engine_->setLimits(setup_.limits);
        engine_->obey(setup_.options);
        engine_->obey(setup_.physique);
        engine_->obey(setup_.cuff.value_or(CuffSettings{}));
        writer_.add(setup_);
    }

    /// Channels that `adjust` has taken off the end are left out.
    void run(Duration length, const std::vector<SensorValue>& eachTick = {}) {
        Delivery delivery;
        for (auto left = std::lround(length / kTickLength); left > 0; --left) {
            const Duration played(static_cast<double>(++ticks_) / kTicksPerSecond);
            source_->read(Instant(played), delivery);
            delivery.blocks.resize(info_.channels.size());
            delivery.values = eachTick;
            engine_->push(delivery, origin_ + played);
            source_->command(engine_->cuffCommand());
            for (SampleBlock& block : delivery.blocks) {
                block.first += samplesBefore(origin_, info_.channels[block.channel].rateHz);
                writer_.add(block);
            }
            for (const SensorValue& value : eachTick) {
                writer_.add(StoredValue{origin_ + played, value});
            }
            store(engine_->takeOutput());
        }
        writer_.commit();
    }

    RenewableEngine& engine() { return *engine_; }
    StayWriter& writer() { return writer_; }

private:
    static constexpr std::uint64_t kIdsPerEngine = 1000;

    void store(EngineOutput output) {
        for (Alarm& alarm : output.alarms) {
            alarm.id += idsBefore_;
        }
        writer_.add(output, engine_->limitsInForce());
    }

    StayWriter writer_;
    std::unique_ptr<Source> source_;
    SourceInfo info_;
    std::unique_ptr<RenewableEngine> engine_;
    AlarmSetup setup_;
    Instant origin_;
    std::int64_t ticks_ = 0;
    std::uint64_t idsBefore_ = 0;
};

} // namespace pulseward::testing
