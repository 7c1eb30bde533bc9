#include "devices/simulator/sensors/finger_sensor.h"

#include "algorithms/pressure/cuff/cuff_command.h"

#include <algorithm>
#include <numbers>

namespace pulseward {
namespace {

constexpr Duration kFingerStep{1.0 / kBodyRateHz};
constexpr int kFingerRateHz = 125;

constexpr Duration kRegulatorLag = 150ms;
constexpr Duration kHoseLag = 60ms;
constexpr Duration kVentingLag = 120ms;
/// A leaking chamber reaches only this share of what the pump aims at.
constexpr double kLeakingShare = 0.3;
constexpr double kGaugeNoiseMmHg = 0.05;

constexpr double kBloodlessVolts = 2.4;
constexpr double kEmptySleeveVolts = 4.8;
/// What full arteries and full veins absorb, by Beer and Lambert.
constexpr double kArterialAbsorbance = 0.1;
constexpr double kVenousAbsorbance = 0.15;
/// Squeezed flesh is thinner, and passes more light.
constexpr double kThinningPerMmHg = 1.5e-5;
constexpr double kAbsorbancePerShift = 0.02;
constexpr double kLampDrift = 0.0007;
constexpr double kPhotocellNoiseVolts = 1.5e-4;
constexpr double kPhotocellHumVolts = 5e-4;

} // namespace

FingerSensor::FingerSensor(const Scenario& scenario)
    : faults_(scenario.fingerCuff.faults), mainsHz_(scenario.mainsHz),
      finger_(scenario.build.arterialStiffness), noise_(scenario.seed, "finger"),
      lampDrift_(scenario.seed, "finger lamp", 5min) {}

Readouts FingerSensor::readouts() const {
    Readouts all;
    all.push_back(std::make_unique<Readout>("FINGER_CUFF", "mmHg", kFingerRateHz, 0.01, cuffRead_));
    all.push_back(std::make_unique<Readout>("FINGER_SLEEVE", "mmHg", kFingerRateHz, 0.01, sleeveRead_));
    all.push_back(std::make_unique<Readout>("FINGER_PPG", "V", kFingerRateHz, 1e-4, volts_));
    return all;
}

void FingerSensor::command(const FingerCuffCommand& command, Instant time) {
    command_ = command;
    commandedAt_ = time;
}

bool FingerSensor::has(FingerFault fault, Instant time) const {
    return std::ranges::any_of(faults_, [&](const FingerFaultSpell& spell) {
        return spell.fault == fault && time >= spell.start && time < spell.end;
    });
}

void FingerSensor::stepChambers(Instant time) {
    if (time - commandedAt_ > kCuffVentsAfterSilence) {
        command_ = {};
    }
    swingPhase_ = std::fmod(swingPhase_ + command_.swingHz * seconds(kFingerStep), 1.0);
    regulated_ = regulated_ + (kFingerStep / kRegulatorLag) * (command_.level - regulated_);
    Pressure supply = regulated_ + 0.5 * std::sin(2.0 * std::numbers::pi * swingPhase_) * command_.swing;
    supply = std::clamp(supply, 0_mmHg, kHighestFingerPressure);
    if (has(FingerFault::Leak, time)) {
        supply = kLeakingShare * supply;
    }
    const auto move = [&](Pressure& chamber, bool joined) {
        if (joined) {
            chamber = chamber + (kFingerStep / kHoseLag) * (supply - chamber);
        } else if (!has(FingerFault::StuckValve, time)) {
            chamber = (1.0 - kFingerStep / kVentingLag) * chamber;
        }
        // Keeps it from decaying into denormal numbers, which are very slow.
        chamber = std::max(chamber, Pressure{1e-6});
    };
    move(cuff_, command_.cuff);
    move(sleeve_, command_.sleeve);
}

void FingerSensor::step(const BodyState& body) {
    const BodyCondition& condition = body.condition;
    stepChambers(body.time);
    finger_.step(kFingerStep, {body.radialPressure, cuff_, sleeve_, condition.fingerTone});

    const double absorbance = kArterialAbsorbance * finger_.arterialBlood() +
                              kVenousAbsorbance * finger_.venousBlood() - kThinningPerMmHg * sleeve_.mmHg +
                              kAbsorbancePerShift * body.tissue.finger;
    const double lamp = 1.0 + kLampDrift * condition.baselineDrift * lampDrift_.at(body.time);
    const double passed =
        has(FingerFault::Off, body.time) ? kEmptySleeveVolts : kBloodlessVolts * std::exp(-absorbance);
    volts_ = lamp * passed + kPhotocellNoiseVolts * condition.noise * noise_.normal() +
             kPhotocellHumVolts * std::sin(2.0 * std::numbers::pi * mainsHz_ * seconds(body.time));
    cuffRead_ = cuff_.mmHg + kGaugeNoiseMmHg * noise_.normal();
    sleeveRead_ = sleeve_.mmHg + kGaugeNoiseMmHg * noise_.normal();
}

} // namespace pulseward
