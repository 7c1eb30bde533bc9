#include "devices/simulator/sensors/bedside_sensors.h"

#include <numbers>

namespace pulseward {
namespace {

double hum(double cycles) {
    return std::sin(2.0 * std::numbers::pi * (cycles - std::floor(cycles)));
}

constexpr double kOhmPerBreath = 1.0;
/// Movement shifts the electrodes and the organs under them.
constexpr double kOhmPerShift = 1.5;

class EcgLead : public Sensor {
public:
    EcgLead(const std::string& name, HeartVector direction, std::uint64_t seed, double mainsHz)
        : Sensor(name, "mV", 250, 0.001), direction_(direction), mainsHz_(mainsHz), noise_(seed, name),
          drift_(seed, name + " drift", 2500ms), mainsPhase_(noise_.uniform()),
          muscles_(seed, name + " muscles"), contact_(seed, name + " contact", 1500ms) {}

    double measure(const BodyState& body) override {
        constexpr double kNoiseMv = 0.006;
        constexpr double kDriftMv = 0.025;
        constexpr double kBreathingMv = 0.04;
        const BodyCondition& condition = body.condition;
        return body.heartVector.along(direction_) + condition.noise * kNoiseMv * noise_.normal() +
               condition.baselineDrift * (kDriftMv * drift_.at(body.time) + kBreathingMv * body.inspiration) +
               condition.mainsMv * hum(mainsHz_ * seconds(body.time) + mainsPhase_) + artefact(body);
    }

private:
    /// The muscles' own signal, and that of the stretched skin, which differs with each electrode's contact.
    double artefact(const BodyState& body) {
        constexpr double kMuscleMv = 0.14;
        constexpr double kMvPerShift = 0.45;
        if (body.tissue.chest == 0.0) {
            return 0.0;
        }
        return kMuscleMv * body.pose.shaking.effort * muscles_.normal() +
               kMvPerShift * (1.0 + 0.5 * contact_.at(body.time)) * body.tissue.chest;
    }

    HeartVector direction_;
    double mainsHz_;
    Random noise_;
    Wander drift_;
    double mainsPhase_;
    Random muscles_;
    Wander contact_;
};

/// The light of one colour that passes the finger. Blood absorbs it (Beer-Lambert), so it dips with each
/// pulse.
class Photodiode : public Sensor {
public:
    // Both colours have the same drift, because it comes from the probe's seat on the finger.
    Photodiode(const std::string& name, double meanCounts, std::uint64_t seed)
        : Sensor(name, "counts", 125, 1.0), meanCounts_(meanCounts), noise_(seed, name),
          drift_(seed, "probe", 6s) {}

    double measure(const BodyState& body) override {
        constexpr double kNoiseCounts = 2.0;
        constexpr double kDriftShare = 0.001;
        // Movement changes the light's path for both colours alike, which drags SpO2 towards 85 %.
        constexpr double kSharePerShift = 0.06;
        static_assert(kSimulatedOximeterCurve.c == 0.0, "The curve is inverted as a straight line.");
        const BodyCondition& condition = body.condition;
        double absorbance = condition.perfusionPercent / 100.0 * body.fingerBlood;
        if (channel().role == Role::Red) {
            absorbance *= (condition.spo2 - kSimulatedOximeterCurve.a) / kSimulatedOximeterCurve.b;
        }
        absorbance += condition.baselineDrift * kDriftShare * drift_.at(body.time);
        absorbance += kSharePerShift * body.tissue.finger;
        return meanCounts_ * std::exp(-absorbance) + condition.noise * kNoiseCounts * noise_.normal();
    }

private:
    double meanCounts_;
    Random noise_;
    Wander drift_;
};

/// The breathing part of the chest's impedance, with the small ripple that each heartbeat leaves in it.
class BreathingLead : public Sensor {
public:
    explicit BreathingLead(std::uint64_t seed)
        : Sensor("RESP", "Ohm", 125, 0.001), noise_(seed, "RESP"), drift_(seed, "RESP drift", 15s) {}

    double measure(const BodyState& body) override {
        constexpr double kOhmPerPulse = 0.025;
        constexpr double kNoiseOhm = 0.002;
        constexpr double kDriftOhm = 0.04;
        return kOhmPerBreath * body.inspiration - kOhmPerPulse * body.chestBlood +
               kOhmPerShift * body.tissue.chest + body.condition.noise * kNoiseOhm * noise_.normal() +
               body.condition.baselineDrift * kDriftOhm * drift_.at(body.time);
    }

private:
    Random noise_;
    Wander drift_;
};

/// Air raises the chest's impedance, and blood lowers it.
class ImpedanceLead : public Sensor {
public:
    ImpedanceLead(std::uint64_t seed, double mainsHz)
        : Sensor("Z", "Ohm", 250, 0.0001), mainsHz_(mainsHz), noise_(seed, "Z"), drift_(seed, "Z drift", 15s),
          baseOhm_(28.0 + 2.0 * noise_.normal()) {}

    double measure(const BodyState& body) override {
        constexpr double kOhmPerBeat = 0.11;
        constexpr double kNoiseOhm = 0.0002;
        constexpr double kDriftOhm = 0.04;
        constexpr double kOhmPerMainsMv = 0.06;
        const BodyCondition& condition = body.condition;
        return baseOhm_ + kOhmPerBreath * body.inspiration - kOhmPerBeat * body.chestBlood +
               kOhmPerShift * body.tissue.chest + condition.noise * kNoiseOhm * noise_.normal() +
               condition.baselineDrift * kDriftOhm * drift_.at(body.time) +
               condition.mainsMv * kOhmPerMainsMv * hum(mainsHz_ * seconds(body.time));
    }

private:
    double mainsHz_;
    Random noise_;
    Wander drift_;
    double baseOhm_;
};

class Thermometer : public Sensor {
public:
    explicit Thermometer(std::uint64_t seed) : Sensor("TEMP", "degC", 1, 0.01), noise_(seed, "TEMP") {}

    double measure(const BodyState& body) override {
        constexpr double kNoiseCelsius = 0.004;
        return body.condition.tempCelsius + body.condition.noise * kNoiseCelsius * noise_.normal();
    }

private:
    Random noise_;
};

class ArterialLine : public Sensor {
public:
    ArterialLine() : Sensor("ABP", "mmHg", 125, 0.02) {}

    double measure(const BodyState& body) override { return body.radialPressure.mmHg; }
};

} // namespace

std::vector<std::unique_ptr<Sensor>> makeBedsideSensors(std::uint64_t seed, double mainsHz) {
    std::vector<std::unique_ptr<Sensor>> sensors;
    sensors.push_back(std::make_unique<EcgLead>("II", HeartVector{0.5, 0.87, 0.0}, seed, mainsHz));
    sensors.push_back(std::make_unique<EcgLead>("V5", HeartVector{1.15, 0.15, 0.35}, seed, mainsHz));
    sensors.push_back(std::make_unique<Photodiode>("RED", 41000.0, seed));
    sensors.push_back(std::make_unique<Photodiode>("IR", 52000.0, seed));
    sensors.push_back(std::make_unique<BreathingLead>(seed));
    sensors.push_back(std::make_unique<Thermometer>(seed));
    return sensors;
}

std::unique_ptr<Sensor> makeImpedanceLead(std::uint64_t seed, double mainsHz) {
    return std::make_unique<ImpedanceLead>(seed, mainsHz);
}

std::unique_ptr<Sensor> makeArterialLine() {
    return std::make_unique<ArterialLine>();
}

} // namespace pulseward
