#include "models/review/silencing.h"

#include "algorithms/alarms/annunciator.h"

#include <algorithm>

namespace pulseward {

Phrase wordsForAcknowledging(AlarmKind kind) {
    return {PULSEWARD_TEXT("Acknowledged: %1"), {titleOf(kind)}};
}

Phrase wordsForPausingSound() {
    return {PULSEWARD_TEXT("Paused the alarm sound")};
}

Phrase wordsForResumingSound() {
    return {PULSEWARD_TEXT("Resumed the alarm sound")};
}

std::vector<LogEntry> silencingOf(const Alarm& alarm, const std::vector<StoredAlarm>& all,
                                  const std::vector<LogEntry>& log) {
    if (alarm.outcome == Outcome::Held) {
        return {};
    }
    // A latched signal is acknowledged after its end, at any time until the next of its kind.
    const auto next = std::ranges::find_if(all, [&](const StoredAlarm& other) {
        return other.alarm.kind == alarm.kind && other.alarm.outcome == Outcome::Sounded &&
               other.alarm.start > alarm.start;
    });
    const Instant replaced = next == all.end() ? Instant::max() : next->alarm.start;
    std::vector<LogEntry> found;
    for (const LogEntry& entry : log) {
        const bool aboutSound = entry.what == wordsForPausingSound() || entry.what == wordsForResumingSound();
        if (entry.time < alarm.start) {
            if (aboutSound) {
                const bool stillPaused = entry.what == wordsForPausingSound() &&
                                         !isLifeThreatening(alarm.kind) &&
                                         alarm.start - entry.time < kAudioPause;
                found.assign(stillPaused ? 1 : 0, entry);
            }
        } else if (aboutSound ? entry.time <= alarm.end.value_or(Instant::max())
                              : entry.time < replaced && entry.what == wordsForAcknowledging(alarm.kind)) {
            found.push_back(entry);
        }
    }
    return found;
}

} // namespace pulseward
