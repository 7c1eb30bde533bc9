#pragma once

#include "algorithms/pressure/finger/finger_cuff.h"
#include "algorithms/pressure/pressure_chooser.h"
#include "algorithms/pressure/pressure_monitor.h"
#include "algorithms/pressure/tonometer/tonometer.h"

namespace pulseward {

struct EngineStatus;

/// Runs each way to a non-invasive pressure that the channels allow, and makes one pressure of them.
class PressureMethods {
public:
    PressureMethods(const Channels& channels, const EngineSettings& settings);

    /// Pulse timing, and the arm cuff.
    PressureMonitor& arm() { return arm_; }

    void process(const Tick& tick, std::span<const Beat> beats, std::span<const Pulse> pulses,
                 EngineOutput& output);
    /// Call it each second, once the other vital signs and the motion are in `inputs`.
    void report(AlarmInputs& inputs, const QrsOutline& qrs, const Limits& limits);
    /// Gives the pulse rate of a finger cuff or a tonometer to a bed that has no other.
    void fillInPulseRate(Vitals& vitals) const;

    void obey(const Request& request);
    FingerCuffCommand fingerCuffCommand() const;
    void describe(EngineStatus& status) const;

    void save(Memo& memo) const;
    void restore(const Memo& memo);

private:
    PressureMonitor arm_;
    std::optional<FingerCuff> finger_;
    std::optional<Tonometer> tonometer_;
    PressureChooser chooser_;
    const Channels derived_;
    Instant tickStart_;
    std::vector<MethodEstimate> estimates_;
    Reading pulseRate_;
};

} // namespace pulseward
