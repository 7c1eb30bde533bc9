#pragma once

#include "models/signaller.h"
#include "models/ward/bed_report.h"

#include <map>

namespace pulseward {

/// Works out the events of one session from how its occurrences and signals stand. It leaves their session
/// and time of day for the caller to fill in.
class OccurrenceWatch {
public:
    /// An occurrence that has gone without saying when it ended has ended `now`.
    std::vector<AlarmEvent> follow(const SignalNews& news, Instant now);
    /// Ends what is open, and resets what is latched.
    std::vector<AlarmEvent> close(Instant now);

private:
    /// Those that are open or latched, as the last event left them.
    std::map<std::uint64_t, AlarmSignal> known_;
};

} // namespace pulseward
