#include "algorithms/pressure/finger/finger_driver.h"

namespace pulseward {
namespace {

/// A calibration that would be followed by a rest so soon waits until after it.
constexpr Duration kRestsEarlyBy = 3min;
constexpr Duration kFingerRetryAfter = 15s;
/// After this many failures in a row the finger is left in peace for longer.
constexpr int kQuickFingerTries = 3;
constexpr Duration kFingerRetryLater = 3min;
constexpr Duration kLostPulseCalibratesAfter = 30s;
constexpr const char* kFingerMemo = "finger_cuff";

} // namespace

FingerDriver::FingerDriver(const FingerCuffSettings& settings, bool running)
    : settings_(settings), running_(running), why_{PULSEWARD_TEXT("It was started")} {}

void FingerDriver::press(FingerCuffKey key) {
    if (key == FingerCuffKey::Stop) {
        running_ = false;
        pump_.reset();
        drift_.reset();
        fault_.reset();
        return;
    }
    // Stop and Start say that a worn-out sensor has been replaced.
    if (!running_ && inUseFor_ >= kSensorLife) {
        inUseFor_ = {};
    }
    const bool isUnderWay = pump_ && (key == FingerCuffKey::Start || !drift_);
    if (!isUnderWay) {
        calibrate(running_ ? Phrase{PULSEWARD_TEXT("It was asked for")}
                           : Phrase{PULSEWARD_TEXT("It was started")});
    }
    running_ = true;
    failures_ = 0;
    retryAt_ = now_;
}

void FingerDriver::calibrate(Phrase why) {
    why_ = std::move(why);
    pump_.reset();
    drift_.reset();
}

void FingerDriver::fail(Condition fault) {
    if (pump_) {
        retryAt_ = now_ + (++failures_ < kQuickFingerTries ? kFingerRetryAfter : kFingerRetryLater);
        calibrate({PULSEWARD_TEXT("The last try failed")});
    }
    fault.onset = fault_ ? fault_->onset : fault.onset;
    fault_ = std::move(fault);
}

void FingerDriver::step(std::span<const FingerSample> samples, const FingerMeter& meter, Instant now) {
    now_ = now;
    if (!command().vents()) {
        pressedAt_ = now;
    } else if (now - pressedAt_ >= kRest) {
        restedAt_ = now;
    }
    inUseFor_ += running_ ? kTickLength : 0s;
    if (auto fault = guard_.check(samples, command(), now)) {
        // A stopped cuff is in nobody's way, unless it holds the finger.
        if (running_ || fault->priority == Priority::High) {
            fail(std::move(*fault));
        }
        return;
    }
    if (!running_) {
        fault_.reset();
        return;
    }
    const Duration untilRest = restedAt_ + (kRestEvery - kRest) - now;
    if (!isResting() && untilRest <= (pump_ ? kTickLength : kRestsEarlyBy)) {
        restEnd_ = pressedAt_ + kRest + kTickLength;
        calibrate({PULSEWARD_TEXT("The finger has rested")});
    }
    if (isResting() || now < retryAt_) {
        return;
    }
    if (!pump_) {
        pump_.emplace(now);
    }
    if (auto failure = pump_->step(meter, settings_.closedLoop, now)) {
        fail({Priority::Medium, now, std::move(*failure)});
    } else if (!drift_ && pump_->phase() == FingerPhase::Monitoring) {
        drift_.emplace(now);
        calibratedAt_ = lastPressure_ = now;
        fault_.reset();
        failures_ = 0;
    }
}

void FingerDriver::review(const FingerMeter& meter) {
    if (!drift_) {
        return;
    }
    std::optional<Phrase> why;
    if (meter.pressure() && meter.pulseRate()) {
        lastPressure_ = now_;
        why = drift_->observe(*meter.pressure(), *meter.pulseRate(), pump_->isAtItsEnd(), now_);
    } else if (!meter.isTracking() || now_ - lastPressure_ >= kLostPulseCalibratesAfter) {
        why = Phrase{PULSEWARD_TEXT("The signal was lost")};
    }
    if (!why && now_ - calibratedAt_ >= settings_.calibrationInterval) {
        why = Phrase{PULSEWARD_TEXT("It was due")};
    }
    if (why) {
        calibrate(std::move(*why));
    }
}

void FingerDriver::describe(FingerCuffStatus& status) const {
    status.phase = running_ && isResting() ? FingerPhase::Resting : FingerPhase::Waiting;
    if (pump_) {
        status.phase = pump_->phase();
    }
    if (command().swing > 0_mmHg) {
        status.inducedPerMinute = 60.0 * command().swingHz;
    }
    if (fault_) {
        status.fault = fault_->reason;
    }
    if (drift_) {
        status.nextCalibration =
            std::min(calibratedAt_ + settings_.calibrationInterval, restedAt_ + kRestEvery);
    } else if (pump_) {
        status.why = why_;
    } else if (running_) {
        status.nextCalibration = std::max({restEnd_, retryAt_, now_});
    }
}

std::optional<Condition> FingerDriver::trouble() const {
    // One calibration that a movement has spoilt is not worth a walk to the bed.
    const bool isFirstTry = fault_ && fault_->priority == Priority::Medium && failures_ <= 1;
    if (fault_ && !isFirstTry) {
        return fault_;
    }
    if (running_ && inUseFor_ >= kSensorLife) {
        return Condition{Priority::Low,
                         std::max(Instant(), now_ - (inUseFor_ - kSensorLife)),
                         {PULSEWARD_TEXT("The finger sensor has been in use for a week. Stop it, replace it "
                                         "and start it again.")}};
    }
    return std::nullopt;
}

void FingerDriver::save(Memo& memo) const {
    memo.put(kFingerMemo,
             {running_ ? 1.0 : 0.0, seconds(inUseFor_), memo.ageOf(restedAt_), memo.ageOf(pressedAt_)});
}

void FingerDriver::restore(const Memo& memo) {
    if (const auto row = memo.get<4>(kFingerMemo)) {
        const auto [running, inUse, rested, pressed] = *row;
        running_ = running != 0.0;
        inUseFor_ = Duration(inUse);
        restedAt_ = memo.timeOf(rested);
        pressedAt_ = memo.timeOf(pressed);
    }
}

} // namespace pulseward
