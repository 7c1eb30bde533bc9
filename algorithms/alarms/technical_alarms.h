#pragma once

#include "algorithms/alarms/alarm_inputs.h"
#include "algorithms/alarms/fault.h"
#include "algorithms/alarms/motion_rules.h"
#include "algorithms/alarms/occurrences.h"

namespace pulseward {

/// Finds what keeps the monitor from measuring. A sensor that the source does not have is never at fault.
class TechnicalAlarms {
public:
    TechnicalAlarms();

    /// Call once a second. `lostNumber` turned to dashes while it was cause for alarm.
    void update(const AlarmInputs& inputs, const MotionRules& rules, std::optional<Vital> lostNumber);

    std::optional<Condition> leadOff() const;
    std::optional<Condition> probeOff() const;
    std::optional<Condition> poorSignal() const;
    std::optional<Condition> calibrationNeeded() const;
    std::optional<Condition> motionSensorOff() const;
    const std::optional<Condition>& cuffFault() const { return cuffFault_; }

private:
    /// The ways in which one number can fail.
    struct Number {
        Vital vital;
        Fault off;
        Fault poor;
        /// The same, counting the seconds that movement excuses.
        Fault poorEvenIfExcused;
        Fault stillLearning;
        bool heldByCuff = false;
        MotionHold motionHold = MotionHold::None;
        bool spoiltByMovement = false;
    };

    void watchSensors(const AlarmInputs& inputs);
    void watchQuality(Number& number, const Reading& reading, MotionHold hold);
    const Fault& off(Vital vital) const;
    /// Whether a lead or probe that is off already says why the number is dashes.
    bool isExplained(Vital vital) const;
    /// A fault that was waiting to stand when the cuff went up.
    std::optional<Condition> held(Fault Number::*fault, Priority priority) const;

    Instant now_;
    PressureMethod pressureMethod_ = PressureMethod::Timing;
    /// Whether that method, if it is not timing, has an alarm of its own.
    bool methodHasFault_ = false;
    std::vector<Number> numbers_;
    Fault someLeadOff_;
    std::vector<std::string> leadsOff_;
    Fault chestLeadOff_;
    Fault motionSensorOff_;
    /// Neither the ECG nor the pulse probe gives a rate.
    Fault noRate_;
    /// Nor does an arterial line pulse, which is how an arrest looks.
    Fault noSignOfLife_;
    std::optional<Vital> lostNumber_;
    Fault cuffWanted_;
    Fault pressureBlanked_;
    std::optional<Phrase> calibrationRequest_;
    std::optional<Condition> cuffFault_;
};

} // namespace pulseward
