#pragma once

#include "algorithms/alarms/alarm_options.h"
#include "algorithms/alarms/occurrences.h"
#include "algorithms/ecg/ecg_monitor.h"
#include "algorithms/motion/motion_state.h"

#include <memory>

namespace pulseward {

struct RhythmInputs {
    std::span<const Beat> newBeats;
    std::span<const LeadStatus> leads;
    std::optional<Instant> fibrillatingSince;
    bool cuffSqueezing;
    const MotionState& motion;
};

/// The kinds that a RhythmMonitor judges.
inline constexpr std::array kRhythmAlarmKinds{
    AlarmKind::Asystole,    AlarmKind::Vfib,        AlarmKind::Vtach,          AlarmKind::NoPulse,
    AlarmKind::Bradycardia, AlarmKind::Tachycardia, AlarmKind::CheckElectrodes};

/// Finds the life-threatening rhythms, and checks each against the pulse. docs/arrhythmia.md has the rules.
class RhythmMonitor {
public:
    RhythmMonitor(const Channels& channels, const AlarmOptions& options);
    ~RhythmMonitor();
    RhythmMonitor(const RhythmMonitor&) = delete;
    RhythmMonitor& operator=(const RhythmMonitor&) = delete;
    RhythmMonitor(RhythmMonitor&& other) noexcept;
    RhythmMonitor& operator=(RhythmMonitor&& other) noexcept;

    void setOptions(const AlarmOptions& options);
    /// Call at each tick.
    void process(const Tick& tick, const RhythmInputs& inputs);

    /// Held or sounded. Always absent for a kind that is not in kRhythmAlarmKinds.
    const std::optional<Condition>& condition(AlarmKind kind) const;

private:
    struct Watches;
    std::unique_ptr<Watches> watches_;
};

} // namespace pulseward
