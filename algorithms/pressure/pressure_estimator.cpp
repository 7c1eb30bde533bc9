#include "algorithms/pressure/pressure_estimator.h"

#include <cmath>
#include <numeric>

namespace pulseward {
namespace {

constexpr Duration kAveragedOver = 17s;
constexpr std::size_t kFewestBeats = 5;
constexpr std::size_t kFewestToAlarmOn = 3;
/// Beats that scatter more than this are movement, and say nothing about pressure.
constexpr Duration kMostTimingError = 10ms;
/// With no beat fit for timing in this long, the number would be stale.
constexpr Duration kStaleAfter = 10s;
/// A reading is tied to the pulses around it, and to more of them where a sawtooth must average out.
constexpr Duration kTiedBefore = 16s;
constexpr Duration kTiedAfter = 4s;
constexpr Duration kTiedBeforeIfSawtooth = 40s;
constexpr Duration kSettledAfter = 140s;
/// The error of a good automatic cuff.
constexpr Pressure kUsualCuffSd = 4_mmHg;
constexpr Pressure kLeastCuffSd = 1_mmHg;
/// Pressure may move by this share in an hour while nothing watches it.
constexpr double kUnseenChangePerRootHour = 0.12;

/// A systolic estimate is shown while its SD is within this share of it, or within the fixed amount.
constexpr double kMostRelativeSd = 0.13;
constexpr Pressure kAlwaysShownSd = 15_mmHg;
constexpr Pressure kLowestShown = 40_mmHg;
constexpr Pressure kHighestShown = 280_mmHg;
/// DIA is kept to this share of SYS at most, so that the two never cross.
constexpr double kMostDiaShare = 0.9;

} // namespace

PressureEstimator::PressureEstimator(const Channels& channels, bool commonClock) {
    if (findRole(channels, Role::Icg) || findRole(channels, Role::Impedance)) {
        relations_.sys = PressureRelation(forTransitTime(kSystolicPrior));
        relations_.dia = PressureRelation(forTransitTime(kDiastolicPrior));
    }
    const bool hasPulse = findRole(channels, Role::Pleth) || findRole(channels, Role::Infrared) ||
                          findRole(channels, Role::Red);
    if (!hasPulse || !findRole(channels, Role::Ecg)) {
        impossible_ = Absence::NoSensor;
    } else if (!commonClock) {
        impossible_ = Absence::NoCommonClock;
    }
}

void PressureEstimator::add(const PulseArrival& arrival, ArmPose arm) {
    if (impossible_) {
        return;
    }
    if (arrival.pulse && arrival.pairing != pairing_) {
        pairing_ = arrival.pairing;
        pulses_ = {};
        forgetLevel();
        fresh_.reset();
    }
    pulses_.add(arrival, arm);
}

void PressureEstimator::forgetLevel() {
    relations_.forgetLevel();
    restart_.reset();
    lastSeen_.reset();
}

void PressureEstimator::calibrate(const CuffReading& reading, std::optional<Instant> since) {
    if (reading.isPlausible()) {
        if (restart_) {
            // A level that may not hold must neither pull on the reading nor teach a slope.
            forgetLevel();
        }
        fresh_ = {reading, since.value_or(reading.time), reading.time, relations_};
        map_ = reading.mean();
    }
}

void PressureEstimator::learn(const SlopeEvidence& slope) {
    learntSlope_ = true;
    for (Relations* relations : {&relations_, fresh_ ? &fresh_->before : nullptr}) {
        if (relations != nullptr) {
            relations->sys.learn(slope, map_);
            relations->dia.learn(slope, map_);
        }
    }
}

std::optional<SlopeEvidence> PressureEstimator::learnFromArm(Instant now) {
    const auto slope = arm_.update(now, pulses_, map_);
    if (slope) {
        learn(*slope);
    }
    return slope;
}

void PressureEstimator::tieFreshReading(Instant now) {
    const Duration before = kTiedBefore + pulses_.sawtoothPresence() * (kTiedBeforeIfSawtooth - kTiedBefore);
    const auto features = pulses_.average(fresh_->since - before, fresh_->until + kTiedAfter);
    if (!features || features->beats < kFewestBeats || features->timingError > kMostTimingError) {
        // The reading waits for the first pulses after it, and counts for less the longer it has waited.
        fresh_->since = fresh_->until = std::max(fresh_->until, now - kTiedAfter);
        return;
    }
    const CuffReading& reading = fresh_->reading;
    const double unseen = kUnseenChangePerRootHour * std::sqrt((fresh_->until - reading.time) / 1h);
    const auto uncertain = [&](Pressure value) {
        const Pressure sd = std::max(reading.sd.value_or(kUsualCuffSd), kLeastCuffSd);
        return UncertainPressure{value, Pressure{std::hypot(sd.mmHg, unseen * value.mmHg)}};
    };
    relations_ = fresh_->before;
    fresh_->isTied = true;
    const PulseFeatures comparable =
        relations_.sys.isCalibrated() ? arm_.corrected(*features, relations_.sys.anchor(), map_) : *features;
    relations_.sys.calibrate(reading.time, uncertain(reading.sys), comparable, *features);
    relations_.dia.calibrate(reading.time, uncertain(reading.dia), comparable, *features);
    const double meanShare = (reading.mean() - reading.dia) / (reading.sys - reading.dia);
    relations_.meanShare = std::midpoint(relations_.meanShare.value_or(meanShare), meanShare);
    if (now - fresh_->until > kSettledAfter ||
        now - fresh_->since > PulseAverager::kKept - kTiedBeforeIfSawtooth) {
        fresh_.reset();
    }
}

EstimatedPressure PressureEstimator::predict(Instant now, const PulseFeatures& features) const {
    const UncertainPressure sys = relations_.sys.predict(now, features);
    const UncertainPressure dia = relations_.dia.predict(now, features);
    const Pressure low = std::min(dia.value, kMostDiaShare * sys.value);
    return {sys.value, low,    low + *relations_.meanShare * (sys.value - low),
            sys.sd,    dia.sd, features.timing / relations_.sys.anchor().timing - 1.0};
}

void PressureEstimator::checkRestart(Instant now, const std::optional<PulseFeatures>& pulses,
                                     const QrsOutline& qrs) {
    constexpr double kLikely = 0.5;
    restart_->update(
        now, pulses ? std::optional(arm_.corrected(*pulses, lastSeen_->features, map_)) : std::nullopt, qrs,
        pulses_.sawtoothPresence() > kLikely);
    if (restart_->verdict() == RestartCheck::Verdict::Holds) {
        restart_.reset();
    } else if (restart_->verdict() == RestartCheck::Verdict::Void) {
        forgetLevel();
    }
}

PressureEstimate PressureEstimator::estimate(Instant now, const QrsOutline& qrs) {
    if (impossible_) {
        return {.absence = impossible_};
    }
    if (fresh_) {
        tieFreshReading(now);
    }
    const auto features = pulses_.average(now - kAveragedOver, now);
    const bool areFit = features && features->beats >= kFewestBeats &&
                        features->timingError <= kMostTimingError && now - *pulses_.latest() <= kStaleAfter;
    if (restart_) {
        checkRestart(now, areFit ? features : std::nullopt, qrs);
    }
    const bool isStarting = now < Instant(2 * kAveragedOver);
    if (!relations_.sys.isCalibrated()) {
        return {.absence = !fresh_      ? Absence::NeedsCuff
                           : isStarting ? Absence::Learning
                                        : Absence::PoorSignal};
    }
    const bool isWaiting = restart_ && restart_->verdict() == RestartCheck::Verdict::Waiting;
    if (isWaiting && !areFit) {
        return {.absence = isStarting ? Absence::Learning : Absence::PoorSignal};
    }
    if (!features || features->beats < kFewestToAlarmOn || features->timingError > kMostTimingError) {
        return {.absence = Absence::PoorSignal};
    }
    const EstimatedPressure value = predict(now, arm_.corrected(*features, relations_.sys.anchor(), map_));
    if (!areFit) {
        return {value, Absence::PoorSignal};
    }
    if (restart_) {
        return {value, isWaiting ? Absence::Learning : Absence::TooUncertain};
    }
    lastSeen_ = {now, *features};
    lastQrs_ = qrs;
    const bool isSure = value.sysSd <= std::max(kAlwaysShownSd, kMostRelativeSd * value.sys) &&
                        value.sys >= kLowestShown && value.sys <= kHighestShown;
    return {value, isSure ? std::nullopt : std::optional(Absence::TooUncertain)};
}

void PressureEstimator::save(Memo& memo) const {
    Relations kept = relations_;
    // A reading that still waits for its pulses is lost, and it may have contradicted the level.
    if (!lastSeen_ || (fresh_ && !fresh_->isTied) ||
        (restart_ && restart_->verdict() == RestartCheck::Verdict::Doubtful)) {
        kept.forgetLevel();
    } else {
        lastSeen_->save(memo, "last_pulses");
        saveOutline(memo, lastQrs_);
        pulses_.save(memo);
    }
    kept.sys.save(memo, "sys");
    kept.dia.save(memo, "dia");
    if (kept.meanShare) {
        memo.put("mean", {*kept.meanShare, map_.mmHg});
    }
    arm_.save(memo);
}

void PressureEstimator::restore(const Memo& memo) {
    if (impossible_) {
        return;
    }
    relations_.sys.restore(memo, "sys");
    relations_.dia.restore(memo, "dia");
    arm_.restore(memo);
    learntSlope_ = true;
    if (const auto mean = memo.get<2>("mean")) {
        relations_.meanShare = (*mean)[0];
        map_ = {(*mean)[1]};
    }
    lastSeen_ = TimedFeatures::restored(memo, "last_pulses");
    if (lastSeen_ && relations_.meanShare && relations_.sys.isCalibrated() && relations_.dia.isCalibrated()) {
        lastQrs_ = restoredOutline(memo);
        restart_.emplace(*lastSeen_, lastQrs_);
        checkRestart(Instant(), std::nullopt, {});
    }
    if (restart_) {
        pulses_.restore(memo);
    } else {
        forgetLevel();
    }
}

} // namespace pulseward
