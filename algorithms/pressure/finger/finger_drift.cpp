#include "algorithms/pressure/finger/finger_drift.h"

namespace pulseward {
namespace {

constexpr double kJumpShare = 0.1;
constexpr double kFarShare = 0.25;
/// The seconds that a sudden change takes to pass through the lock-in.
constexpr std::size_t kJumpSeconds = 8;
constexpr Duration kChangeLasts = 30s;
/// So that an unsteady patient still has a number most of the time.
constexpr Duration kSoonestAfterJump = 5min;
constexpr Duration kSoonestAfterDrift = 3min;

bool differBy(double share, double from, double to) {
    return std::abs(to - from) > share * from;
}

} // namespace

std::optional<Phrase> FingerDrift::observe(const EstimatedPressure& pressure, double pulseRate,
                                           bool loopIsAtItsEnd, Instant now) {
    const Second second{pressure.sys.mmHg, pressure.dia.mmHg, pressure.map.mmHg,
                        (pressure.sys - pressure.dia).mmHg, pulseRate};
    first_ = first_.value_or(second);
    recent_.push_back(second);
    if (recent_.size() > kJumpSeconds) {
        recent_.pop_front();
    }
    const auto hasJumpedFrom = [&](const Second& before) {
        return differBy(kJumpShare, before.map, second.map) ||
               differBy(kJumpShare, before.rate, second.rate) ||
               differBy(kJumpShare, before.pulsePressure, second.pulsePressure);
    };
    if (!beforeJump_ || !hasJumpedFrom(*beforeJump_)) {
        beforeJump_ = hasJumpedFrom(recent_.front()) ? std::optional(recent_.front()) : std::nullopt;
        jumpedFor_ = {};
    } else {
        jumpedFor_ += 1s;
    }
    const bool isFar = differBy(kFarShare, first_->sys, second.sys) ||
                       differBy(kFarShare, first_->dia, second.dia) ||
                       differBy(kFarShare, first_->rate, second.rate);
    farFor_ = isFar ? farFor_ + 1s : 0s;
    atEndFor_ = loopIsAtItsEnd ? atEndFor_ + 1s : 0s;

    const Duration age = now - calibratedAt_;
    if (age >= kSoonestAfterDrift && farFor_ >= kChangeLasts) {
        return Phrase{PULSEWARD_TEXT("Pressure or pulse is a quarter from the last calibration")};
    }
    if (age >= kSoonestAfterDrift && atEndFor_ >= kChangeLasts) {
        return Phrase{PULSEWARD_TEXT("The sleeve has reached the end of its range")};
    }
    if (age >= kSoonestAfterJump && jumpedFor_ >= kChangeLasts) {
        return Phrase{PULSEWARD_TEXT("Pressure or pulse changed suddenly")};
    }
    return std::nullopt;
}

} // namespace pulseward
