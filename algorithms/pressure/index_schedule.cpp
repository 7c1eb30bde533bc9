#include "algorithms/pressure/index_schedule.h"

#include <cmath>

namespace pulseward {
namespace {

/// The sensors settle for this long before the first reading is asked for.
constexpr Duration kFirstAfter = 60s;
constexpr Duration kLongestInterval = 4h;
/// Of pressure or timing, since the last reading.
constexpr double kChangeShare = 0.10;
/// A little under the SD at which the estimate turns to dashes, so that a reading can come first.
constexpr Pressure kUneasySd = 14_mmHg;
constexpr double kUneasySdShare = 0.12;
/// Our own cuff costs no nurse a visit, so it does not wait for the estimate to grow that uncertain.
constexpr Pressure kOwnCuffSd = 10_mmHg;
constexpr Duration kOwnCuffUncertainAfter = 15min;
/// A change must last this long, so that a cough asks for nothing.
constexpr Duration kChangeLasts = 30s;

/// Another vital sign has changed suddenly if it moves this far within kSuddenSeconds.
struct SuddenChange {
    Vital vital;
    double by;
    Text name;
    Quantity quantity;
};
constexpr std::int64_t kSuddenSeconds = 120;

} // namespace

void IndexSchedule::calibrated(const CuffReading& reading) {
    last_ = reading;
    request_.reset();
    due_ = {.at = reading.time + kLongestInterval};
    changedSince_.reset();
}

const std::optional<Phrase>& IndexSchedule::update(const Vitals& vitals, const PressureEstimate& estimate) {
    past_.push(vitals.readings);
    if (!request_ && estimate.absence != Absence::NoSensor && estimate.absence != Absence::NoCommonClock) {
        findRequest(vitals, estimate);
    }

    const Instant byClock = last_ ? last_->time + kLongestInterval : Instant(kFirstAfter);
    if (request_) {
        due_.at = due_.calibrates ? due_.at : vitals.time;
        due_.why = request_;
    } else if (vitals.time > byClock) {
        due_.why = due_.whyNext;
    } else if (!due_.why && estimate.value && !estimate.absence && estimate.value->sysSd >= kOwnCuffSd &&
               last_ && vitals.time - last_->time >= kOwnCuffUncertainAfter) {
        due_.at = vitals.time;
        due_.why = {PULSEWARD_TEXT("The continuous pressure is growing uncertain")};
    } else if (!due_.why) {
        due_.at = byClock;
    }
    if (!due_.whyNext) {
        due_.whyNext = {last_ ? PULSEWARD_TEXT("Routine reading, 4 hours after the last")
                              : PULSEWARD_TEXT("First reading, once the sensors have settled")};
    }
    due_.calibrates = request_.has_value();
    due_.routine = last_ && due_.at >= byClock;
    return request_;
}

void IndexSchedule::findRequest(const Vitals& vitals, const PressureEstimate& estimate) {
    if (estimate.absence == Absence::NeedsCuff) {
        if (vitals.time > Instant(kFirstAfter)) {
            request_ = {PULSEWARD_TEXT("The continuous pressure needs a cuff reading to start")};
        }
    } else if (last_ && vitals.time - last_->time >= kLongestInterval) {
        request_ = {PULSEWARD_TEXT("The last cuff reading is 4 hours old")};
    } else if (std::optional<Phrase> change = findChange(vitals, estimate)) {
        changedSince_ = changedSince_.value_or(vitals.time);
        if (vitals.time - *changedSince_ >= kChangeLasts) {
            request_ = std::move(change);
        }
    } else {
        changedSince_.reset();
    }
}

std::optional<Phrase> IndexSchedule::findChange(const Vitals& vitals,
                                                const PressureEstimate& estimate) const {
    if (!last_) {
        return std::nullopt;
    }
    if (estimate.absence == Absence::TooUncertain) {
        return Phrase{PULSEWARD_TEXT("The continuous pressure is too uncertain to show")};
    }
    if (estimate.value && std::abs(estimate.value->sys / last_->sys - 1.0) >= kChangeShare) {
        return Phrase{PULSEWARD_TEXT("Pressure has moved 10 % since the last cuff reading")};
    }
    if (estimate.value && std::abs(estimate.value->timingChange) >= kChangeShare) {
        return Phrase{PULSEWARD_TEXT("Pulse timing has moved 10 % since the last cuff reading")};
    }
    if (estimate.value &&
        estimate.value->sysSd >= std::max(kUneasySd, kUneasySdShare * estimate.value->sys)) {
        return Phrase{PULSEWARD_TEXT("The continuous pressure is growing uncertain")};
    }
    return findSuddenChange(vitals);
}

std::optional<Phrase> IndexSchedule::findSuddenChange(const Vitals& vitals) const {
    static const std::array kChanges{
        SuddenChange{Vital::HeartRate, 25.0, PULSEWARD_TEXT("Heart rate"), Quantity::PerMinute},
        SuddenChange{Vital::Spo2, 6.0, PULSEWARD_TEXT("SpO₂"), Quantity::Percent},
        SuddenChange{Vital::Resp, 14.0, PULSEWARD_TEXT("Respiration"), Quantity::PerMinute}};
    const auto sinceReading = static_cast<std::int64_t>(seconds(vitals.time - last_->time));
    const auto& before =
        past_[std::max(past_.oldest(), past_.count() - 1 - std::min(kSuddenSeconds, sinceReading))];
    for (const SuddenChange& change : kChanges) {
        const std::optional<double>& from = before[change.vital].value();
        const std::optional<double>& to = vitals[change.vital].value();
        if (from && to && std::abs(*to - *from) >= change.by) {
            return Phrase{PULSEWARD_TEXT("%1 went suddenly from %2 to %3"),
                          {change.name, Measure{*from, change.quantity}, Measure{*to, change.quantity}}};
        }
    }
    return std::nullopt;
}

void IndexSchedule::save(Memo& memo) const {
    if (last_) {
        memo.put("last_reading",
                 {memo.ageOf(last_->time), last_->sys.mmHg, last_->dia.mmHg, request_ ? 1.0 : 0.0});
    }
}

void IndexSchedule::restore(const Memo& memo) {
    if (const auto row = memo.get<4>("last_reading")) {
        const auto [age, sys, dia, asked] = *row;
        calibrated({.time = memo.timeOf(age), .sys = {sys}, .dia = {dia}});
        if (asked != 0.0) {
            request_ = {PULSEWARD_TEXT("A cuff reading was due before the monitor restarted")};
        }
    }
}

} // namespace pulseward
