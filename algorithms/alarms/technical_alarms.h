#pragma once

#include "algorithms/alarms/alarm_inputs.h"
#include "algorithms/alarms/fault.h"
#include "algorithms/alarms/occurrences.h"

namespace pulseward {

/// Finds what keeps the monitor from measuring. A sensor that the source does not have is never at fault.
class TechnicalAlarms {
public:
    TechnicalAlarms();

    /// Call once a second. `lostNumber` turned to dashes while it was cause for alarm.
    void update(const AlarmInputs& inputs, std::optional<Vital> lostNumber);

    std::optional<Condition> leadOff() const;
    std::optional<Condition> probeOff() const;
    std::optional<Condition> poorSignal() const;
    std::optional<Condition> calibrationNeeded() const;
    const std::optional<Condition>& cuffFault() const { return cuffFault_; }

private:
    /// The ways in which one number can fail.
    struct Number {
        Vital vital;
        Fault off;
        Fault poor;
        Fault stillLearning;
        bool heldByCuff = false;
    };

    const Fault& off(Vital vital) const;
    /// Whether a lead or probe that is off already says why the number is dashes.
    bool isExplained(Vital vital) const;
    /// A fault that was waiting to stand when the cuff went up.
    std::optional<Condition> held(Fault Number::*fault, Priority priority) const;

    Instant now_;
    std::vector<Number> numbers_;
    Fault someLeadOff_;
    std::vector<std::string> leadsOff_;
    /// Neither the ECG nor the pulse gives a rate, which is also how an arrest looks.
    Fault noRate_;
    std::optional<Vital> lostNumber_;
    Fault cuffWanted_;
    Fault pressureBlanked_;
    std::optional<Phrase> calibrationRequest_;
    std::optional<Condition> cuffFault_;
};

} // namespace pulseward
