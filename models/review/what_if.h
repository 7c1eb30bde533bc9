#pragma once

#include "models/review/what_if_changes.h"
#include "models/work.h"

namespace pulseward {

class StayReader;

/// How one alarm of a patient would have gone otherwise. Occurrences of a kind that follow each other without
/// a break, as when the priority rises, count as one alarm: from the first to the last, at the highest
/// priority and with the first one's reason. Where only the rise to high priority would move, `before` and
/// `after` are that rise.
struct AlarmDifference {
    enum class Change { New, Gone, Earlier, Later, Priority };

    Change change = Change::New;
    /// At least one of the two is there.
    std::optional<Alarm> before{};
    std::optional<Alarm> after{};

    /// The one that sounded at the bed, or else the new one.
    Alarm alarm() const { return before.value_or(after.value_or(Alarm{})); }
    /// Whether an alarm that is life-threatening or of high priority would be gone, or high no longer.
    bool losesUrgentAlarm() const;
};

struct AlarmCounts {
    int before = 0;
    int after = 0;

    bool operator==(const AlarmCounts&) const = default;
};

struct WhatIfResult {
    /// Every occurrence of a patient alarm, sounded or held, that would have overlapped the span.
    std::vector<Alarm> occurrences{};
    /// These two are of the alarms that sound. The differences are in order of time.
    std::map<AlarmKind, AlarmCounts> counts{};
    std::vector<AlarmDifference> differences{};
};

/// Compares two lists of occurrences, each in order of start. Technical alarms are left out.
WhatIfResult compareAlarms(const std::vector<Alarm>& before, const std::vector<Alarm>& after);

/// The time that runWhatIf() goes through for `span`. It begins with the engine that ran at the span's start,
/// so that the calibration, the adapted limits and the running delays are all as they would have been.
TimeSpan withLeadIn(const StayReader& stay, TimeSpan span);

/// Runs the stay again with the changes, and compares the patient alarms with the stored ones. Throws
/// FileError, and std::invalid_argument if the changes make any setup invalid.
WhatIfResult runWhatIf(const StayReader& stay, TimeSpan span, const SettingChanges& changes,
                       const ReportProgress& progress = {});

} // namespace pulseward
