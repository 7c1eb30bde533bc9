#pragma once

#include "algorithms/pressure/finger/finger_cuff_settings.h"
#include "algorithms/pressure/finger/finger_drift.h"
#include "algorithms/pressure/finger/finger_guard.h"
#include "algorithms/pressure/finger/finger_pump.h"
#include "algorithms/requests.h"
#include "algorithms/signal/memo.h"

namespace pulseward {

/// Decides when a finger cuff calibrates, watches, rests and tries again.
class FingerDriver {
public:
    static constexpr Duration kRest = 1min;
    static constexpr Duration kRestEvery = 30min;
    static constexpr Duration kSensorLife = 168h;

    FingerDriver(const FingerCuffSettings& settings, bool running);

    void set(const FingerCuffSettings& settings) { settings_ = settings; }
    void press(FingerCuffKey key);

    /// Call it each tick, after the meter.
    void step(std::span<const FingerSample> samples, const FingerMeter& meter, Instant now);
    /// Call it each second.
    void review(const FingerMeter& meter);

    FingerCuffCommand command() const { return pump_ ? pump_->command() : FingerCuffCommand{}; }
    bool isRunning() const { return running_; }
    /// Sets the phase, the sine's rate, the fault, and why and when it calibrates.
    void describe(FingerCuffStatus& status) const;
    std::optional<Condition> trouble() const;

    void save(Memo& memo) const;
    void restore(const Memo& memo);

private:
    void calibrate(Phrase why);
    void fail(Condition fault);
    bool isResting() const { return now_ < restEnd_; }

    FingerCuffSettings settings_;
    bool running_;
    Instant now_;
    FingerGuard guard_;
    /// There while the finger is pressed, or about to be.
    std::optional<FingerPump> pump_;
    /// There while it is monitoring.
    std::optional<FingerDrift> drift_;
    Instant calibratedAt_;
    Instant lastPressure_;
    Phrase why_;
    std::optional<Condition> fault_;
    int failures_ = 0;
    Instant retryAt_;
    Instant restEnd_;
    /// The end of the last whole minute without pressure, and the last moment with some.
    Instant restedAt_;
    Instant pressedAt_ = Instant() - kRest;
    Duration inUseFor_{};
};

} // namespace pulseward
