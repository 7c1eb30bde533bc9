#include "models/storage/stay.h"

#include <algorithm>
#include <cmath>
#include <iterator>

namespace pulseward {

void StayClock::mark(Instant time, const QDateTime& wall) {
    if (wall.isValid()) {
        marks_[time] = wall.toOffsetFromUtc(wall.offsetFromUtc());
    }
}

QDateTime StayClock::wallTime(Instant time) const {
    if (marks_.empty()) {
        return {};
    }
    const auto after = marks_.upper_bound(time);
    const auto& [marked, wall] = *(after == marks_.begin() ? after : std::prev(after));
    return wall.addMSecs(std::llround(milliseconds(time - marked)));
}

std::optional<Instant> StayClock::signalTime(const QDateTime& wall) const {
    if (!wall.isValid()) {
        return std::nullopt;
    }
    for (auto mark = marks_.begin(); mark != marks_.end(); ++mark) {
        const Instant earliest = mark == marks_.begin() ? Instant() : mark->first;
        const Instant time =
            std::max(earliest, Instant(mark->first + std::chrono::milliseconds(mark->second.msecsTo(wall))));
        if (const auto next = std::next(mark); next == marks_.end() || time < next->first) {
            return time;
        }
    }
    return std::nullopt;
}

} // namespace pulseward
