#include "models/ward/station_board.h"

#include "algorithms/alarms/annunciator.h"

#include <atomic>

namespace pulseward {
namespace {

/// Far from the ranges that a bed's ids come from, and still exact as a double.
constexpr std::uint64_t kFirstStationId = 29ULL << 48;

std::uint64_t newStationId() {
    // The time keeps them apart from those that an earlier run left in the history.
    static std::atomic<std::uint64_t> next =
        kFirstStationId + static_cast<std::uint64_t>(QDateTime::currentMSecsSinceEpoch());
    return next++;
}

} // namespace

void PostedAlarm::mute(Instant now) {
    mutedUntil = now + kAcknowledgedFor;
}

bool PostedAlarm::passTime(Instant now) {
    const bool runsOut = mutedUntil && now >= *mutedUntil;
    if (runsOut) {
        mutedUntil.reset();
    }
    return runsOut;
}

AlarmSignal PostedAlarm::shown() const {
    return {signal.alarm, signal.acknowledged || mutedUntil.has_value(), signal.latched};
}

PostedAlarm postedHere(AlarmKind kind, Priority priority, Phrase reason, Instant signalTime, Instant now) {
    return {.signal = {{.id = newStationId(),
                        .kind = kind,
                        .priority = priority,
                        .onset = signalTime,
                        .start = signalTime,
                        .reason = std::move(reason)}},
            .since = now};
}

void AlarmRoll::add(WardAlarm alarm, bool isPaused) {
    if (!isPaused && !alarm.signal.acknowledged) {
        audible.push_back(alarm);
    }
    alarms.push_back(std::move(alarm));
}

} // namespace pulseward
