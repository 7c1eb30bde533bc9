#pragma once

#include "algorithms/alarms/alarm_signal.h"
#include "algorithms/alarms/audio_cue.h"

#include <span>

namespace pulseward {

constexpr Duration kAudioPause = 2min;
/// An acknowledged occurrence that is still there after this long sounds again.
constexpr Duration kAcknowledgedFor = 3min;

/// Decides what people see and hear of the alarms. Its instants are those of any clock that never stops,
/// since a mute must run out even while signal time stands still.
class Annunciator {
public:
    /// Takes all the occurrences that have not ended, and lets time pass.
    void follow(const std::vector<Alarm>& active, Instant now);

    /// Mutes these occurrences, and resets those of them that are latched. One that nobody has seen yet is
    /// not among them, and so goes on sounding.
    void acknowledge(std::span<const std::uint64_t> ids, Instant now);
    void pauseAudio(Instant now);
    void resumeAudio() { pausedUntil_.reset(); }

    /// The rest of a pause is rounded up to whole seconds.
    SignalState state() const;
    AudioCue cue() const;

private:
    struct Entry {
        Alarm alarm;
        /// When its condition was first signalled.
        Instant since;
        std::optional<Instant> mutedUntil{};
        bool latched = false;
    };

    Entry entryFor(const Alarm& alarm, const std::vector<Alarm>& active);
    void passTime(Instant now);
    std::optional<Priority> audible() const;

    /// The most urgent first.
    std::vector<Entry> entries_;
    std::optional<Instant> pausedUntil_;
    Instant now_;
    std::uint64_t lifeThreats_ = 0;
    std::uint64_t hushes_ = 0;
};

} // namespace pulseward
