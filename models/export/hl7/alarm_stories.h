#pragma once

#include "models/export/hl7/messages.h"

#include <map>

namespace pulseward {

/// Follows occurrences as PCD-04 sees them: one alarm from its start to its end or reset, through changes of
/// priority. Holds are left out, and so is the alarm about the hospital link itself, whose messages could
/// keep it going.
class AlarmStories {
public:
    /// Gets each notice, without its vitals and limits. Returns the control id of the message made of it.
    using Tell = std::function<QByteArray(AlarmNotice)>;

    explicit AlarmStories(Tell tell) : tell_(std::move(tell)) {}

    /// `events` came together, in this order, and `audioPaused` holds after them.
    void follow(const std::vector<AlarmEvent>& events, const Hl7Moment& now, bool audioPaused);
    /// Ends every alarm that is still open, because nobody watches its condition any more.
    void abandon(const Hl7Moment& now);

    /// What follows `last` if monitoring stops. Nothing if `last` closed its alarm.
    static std::optional<AlarmNotice> abandoned(AlarmNotice last, const Hl7Moment& now);

private:
    void start(const AlarmEvent& event, bool audioPaused);
    void change(const AlarmEvent& event, AlarmPhase phase, bool audioPaused);

    Tell tell_;
    /// The last notice of each open alarm, by the id of its present occurrence.
    std::map<std::uint64_t, AlarmNotice> open_;
};

} // namespace pulseward
