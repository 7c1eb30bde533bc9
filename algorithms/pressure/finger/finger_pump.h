#pragma once

#include "algorithms/pressure/finger/finger_cuff_command.h"
#include "algorithms/pressure/finger/finger_meter.h"
#include "algorithms/signal/phrase.h"

namespace pulseward {

/// Commands the valves and pumps through one calibration, and the watch that follows it.
class FingerPump {
public:
    /// Below this the sine's trough lets the veins fill; above the other the fingertip gets too little blood.
    static constexpr Pressure kLowestSleeve = 18_mmHg;
    static constexpr Pressure kHighestSleeve = 90_mmHg;

    explicit FingerPump(Instant now) : stageStart_(now) {}

    /// Call it each tick. Returns why the calibration has failed, if it has.
    std::optional<Phrase> step(const FingerMeter& meter, bool closedLoop, Instant now);

    const FingerCuffCommand& command() const { return command_; }
    FingerPhase phase() const;
    /// Whether the closed loop has run into either end of its range.
    bool isAtItsEnd() const { return isAtItsEnd_; }

private:
    enum class Stage { Venting, Diastolic, Systolic, Blanching, Gains, Watching };

    void enter(Stage stage, const FingerCuffCommand& command, Instant now);
    std::optional<Phrase> occlude(const FingerCalibration& calibration, Instant now);
    void followPulse(const FingerMeter& meter);
    void steer(const FingerMeter& meter, bool closedLoop);

    Stage stage_ = Stage::Venting;
    Instant stageStart_;
    FingerCuffCommand command_;
    Pressure hold_;
    bool isAtItsEnd_ = false;
};

} // namespace pulseward
