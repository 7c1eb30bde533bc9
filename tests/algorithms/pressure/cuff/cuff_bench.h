#pragma once

#include "algorithms/pressure/cuff/cuff_controller.h"
#include "algorithms/signal/samples.h"

#include <algorithm>
#include <numbers>
#include <random>
#include <utility>

namespace pulseward::testing {

/// A bladder with no relief valve, so that only the controller keeps it safe.
struct Bladder {
    void step(const CuffCommand& command) {
        const double dump = command.dump && !dumpStuck ? 3.0 : 0.0;
        const double out = (dump + 0.1 * command.bleed + leak) * mmHg;
        const double in = fill * command.pump * (1.0 - mmHg / 900.0);
        mmHg += (in - out) * seconds(kTickLength) / (1.0 + slack * std::exp(-mmHg / 15.0));
    }

    /// In mmHg/s at full power.
    double fill = 25.0;
    double slack = 2.0;
    /// The share of the pressure that is lost in a second.
    double leak = 0.0;
    bool dumpStuck = false;
    double mmHg = 0.0;
};

enum class Transducer { Works, Missing, Frozen, StuckWithNoise, Absurd, Spiking };

/// A controller on a bladder, with a meter that knows the answer.
struct CuffBench {
    explicit CuffBench(bool automatic = false, bool drives = true) : controller(true, drives, automatic) {
        pass(10s);
    }

    std::optional<Pressure> sample() {
        const double noise = static_cast<double>(random() % 101) / 500.0 - 0.1;
        const double pulse = 1.5 * std::exp(-std::pow((bladder.mmHg - 0.75 * sys) / 35.0, 2)) *
                             std::sin(2.0 * std::numbers::pi * seconds(inputs.now) * heartRate / 60.0);
        switch (transducer) {
        case Transducer::Works:
            lastRead = bladder.mmHg + pulse + noise;
            return Pressure{lastRead};
        case Transducer::Frozen:
            return Pressure{lastRead};
        case Transducer::StuckWithNoise:
            return Pressure{lastRead + noise};
        case Transducer::Absurd:
            return Pressure{std::array{kMissing, -90.0, 1e9}.at(random() % 3)};
        case Transducer::Spiking:
            return Pressure{bladder.mmHg + (random() % 8 == 0 ? 60.0 : noise)};
        default:
            return std::nullopt;
        }
    }

    void measure() {
        peak = std::max(peak, bladder.mmHg);
        if (findsOnTheWayUp && peak > 0.85 * sys) {
            inputs.findings = {Pressure{0.75 * sys}, Pressure{sys}, confidence, peak > sys + 10.0};
        }
        inputs.deflationFinished = findsOnTheWayDown && peak > sys && bladder.mmHg < 0.45 * sys;
        if (peak > 30.0 && bladder.mmHg < 12.0) {
            CuffCycle& cycle = cycles.emplace_back();
            cycle.peak = {std::exchange(peak, 0.0)};
            if (findsOnTheWayUp || findsOnTheWayDown) {
                cycle.reading = {.time = inputs.now, .sys = {sys}, .dia = {0.6 * sys}};
            }
            controller.conclude(cycle);
            if (cycle.reading) {
                schedule.calibrated(*cycle.reading);
                estimate = {EstimatedPressure{{sys}, {}, {}, 5_mmHg, 4_mmHg}};
                inputs.expectedSys = {sys};
            }
            inputs.findings = {};
        }
    }

    void tick() {
        const bool wasVented = controller.command().dump;
        bladder.step(controller.command());
        inputs.now = atSecond(static_cast<double>(++ticks) / kTicksPerSecond);
        inputs.pressure = sample();
        inputs.heartRate = heartRate;
        measure();
        if (ticks % kTicksPerSecond == 0) {
            Vitals vitals;
            vitals.time = inputs.now;
            vitals[Vital::HeartRate] = heartRate;
            schedule.update(vitals, estimate);
        }
        inputs.due = &schedule.due();
        controller.update(inputs);
        if (wasVented && !controller.command().dump) {
            starts.push_back(inputs.now);
        }
    }

    void pass(Duration duration) {
        for (auto left = std::lround(duration / kTickLength); left > 0; --left) {
            tick();
        }
    }

    /// Presses Start, and waits until the cuff holds this much.
    void inflateTo(double mmHg, CycleKind kind = CycleKind::Full) {
        controller.start(kind);
        for (int left = 1000; left > 0 && bladder.mmHg < mmHg; --left) {
            tick();
        }
    }

    static bool says(const std::optional<Phrase>& phrase, const char* words) {
        return phrase && inEnglish(*phrase).find(words) != std::string::npos;
    }

    double sys = 130.0;
    double heartRate = 72.0;
    double confidence = 0.9;
    bool findsOnTheWayUp = true;
    bool findsOnTheWayDown = true;
    Bladder bladder;
    Transducer transducer = Transducer::Works;
    PressureEstimate estimate{.absence = Absence::NeedsCuff};

    CuffController controller;
    IndexSchedule schedule;
    CuffInputs inputs;
    std::vector<CuffCycle> cycles;
    std::vector<Instant> starts;
    std::minstd_rand random{1};
    std::int64_t ticks = 0;
    double lastRead = 0.0;
    double peak = 0.0;
};

} // namespace pulseward::testing
