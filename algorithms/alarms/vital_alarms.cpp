#include "algorithms/alarms/vital_alarms.h"

#include "algorithms/signal/arterial_vitals.h"

#include <tuple>

namespace pulseward {
namespace {

/// The trusted level lags by this much, so that it predates the fall that made an estimate uncertain.
constexpr Duration kTrustedLevelLag = 5min;
/// A blanked estimate is heading somewhere once it has left the trusted level by this share.
constexpr double kLeastMove = 0.05;

std::optional<Observation> observe(const Vitals& vitals, Vital vital) {
    const std::optional<double> value = finiteValue(vitals[vital]);
    return value ? std::optional(Observation{vital, *value}) : std::nullopt;
}

/// As after a single measurement has lapsed: no signal was lost, so its alarm simply ends.
bool isUnmeasured(const Vitals& vitals, Vital vital) {
    return vitals[vital].absence() == Absence::NoSensor &&
           (vital != Vital::HeartRate || vitals[Vital::PulseRate].absence() == Absence::NoSensor);
}

double pick(Vital vital, Pressure sys, Pressure dia, Pressure map) {
    return (vital == Vital::Sys ? sys : vital == Vital::Dia ? dia : map).mmHg;
}

} // namespace

VitalAlarms::VitalAlarms(Vital vital) : vital_(vital) {}

void VitalAlarms::update(const AlarmInputs& inputs, const VitalLimits& set, const MotionRules& rules,
                         const AlarmOptions& options) {
    shift_ = rules.shiftOf(vital_, options);
    const Vitals& vitals = inputs.vitals;
    std::optional<Observation> nonInvasive = observe(vitals, vital_);
    if (!nonInvasive && vital_ == Vital::HeartRate) {
        nonInvasive = observe(vitals, Vital::PulseRate);
    }
    const std::optional<Vital> arterialVital = arterialOf(vital_);
    const std::optional<Observation> arterial =
        arterialVital ? observe(vitals, *arterialVital) : std::nullopt;

    std::optional<double> shown;
    if (nonInvasive) {
        shown = nonInvasive->value;
        trustedLevel_ = std::lerp(trustedLevel_.value_or(*shown), *shown, 1s / kTrustedLevelLag);
    } else if (arterial) {
        shown = arterial->value;
    }
    const bool held =
        !nonInvasive && isHeldByCuff(vitals[vital_ == Vital::HeartRate ? Vital::PulseRate : vital_]);
    if (!nonInvasive && !held && arterialVital && inputs.blankedPressure) {
        nonInvasive = observeBlanked(*inputs.blankedPressure);
    }

    const VitalLimits limits = limitsInForce(set);
    const VitalLimits cuffLimits = shiftAtCuff_.appliedTo(adaptive_.inForce(set), vital_);
    const bool heldByMotion = isHolding(rules.holdOnLimits(vital_));
    const bool unmeasured = isUnmeasured(vitals, vital_);
    bool exceeded = false;
    for (Watches& side : sides_) {
        if (held) {
            side.nonInvasive.hold(limits, vitals.time);
        } else {
            side.nonInvasive.observe(nonInvasive, limits, vitals.time);
        }
        if (unmeasured) {
            side.nonInvasive.forgetIfDashes();
        }
        side.arterial.observe(arterial, limits, vitals.time);
        side.cuff.observe(shown, cuffLimits, vitals.time);
        side.nonInvasive.setHeldByMotion(heldByMotion);
        side.arterial.setHeldByMotion(heldByMotion);
        exceeded = exceeded || side.nonInvasive.isExceeded() || side.arterial.isExceeded();
    }
    // Limits that had adapted to a walk would sound at the rest after it.
    adaptive_.learn(rules.isWalking() ? std::nullopt : shown, exceeded, set);
}

/// An estimate that has moved may go as far again, or already be one standard deviation further.
std::optional<Observation> VitalAlarms::observeBlanked(const BlankedPressure& blanked) {
    const double value = pick(vital_, blanked.sys, blanked.dia, blanked.map);
    if (!std::isfinite(value)) {
        return std::nullopt;
    }
    const double level = trustedLevel_.value_or(value);
    trustedLevel_ = level;
    const double move = value - level;
    if (std::abs(move) < kLeastMove * level) {
        return Observation{vital_, value, value};
    }
    const double sd = value * (blanked.sysSd / blanked.sys);
    return Observation{vital_, value, value + std::copysign(std::fmax(std::abs(move), sd), move)};
}

void VitalAlarms::check(const CuffReading& reading, const VitalLimits& set, Instant now) {
    const double value = pick(vital_, reading.sys, reading.dia, reading.mean());
    if (!arterialOf(vital_) || !std::isfinite(value)) {
        return;
    }
    trustedLevel_ = value;
    shiftAtCuff_ = shift_;
    for (Watches& side : sides_) {
        side.cuff.check(vital_, value, limitsInForce(set), now);
        side.nonInvasive.forgetIfDashes();
        side.arterial.forgetIfDashes();
    }
}

std::optional<Condition> VitalAlarms::condition(Side side) const {
    const Watches& watches = side == Side::Low ? sides_.front() : sides_.back();
    // Among equals, one that can quote a number; then the most direct and recent measurement.
    const auto urgency = [](const Condition& c) {
        return std::tuple(c.outcome == Outcome::Sounded, c.priority, c.breach.has_value());
    };
    std::optional<Condition> worst = watches.arterial.condition();
    const auto consider = [&](std::optional<Condition> other) {
        if (other && (!worst || urgency(*other) > urgency(*worst))) {
            worst = std::move(other);
        }
    };
    consider(watches.nonInvasive.condition());
    consider(watches.cuff.condition());
    return worst;
}

std::optional<Vital> VitalAlarms::lostNumber() const {
    for (const Watches& side : sides_) {
        for (const LimitWatch* watch : {&side.nonInvasive, &side.arterial}) {
            if (const std::optional<Vital> lost = watch->lostNumber()) {
                return lost;
            }
        }
    }
    return std::nullopt;
}

} // namespace pulseward
