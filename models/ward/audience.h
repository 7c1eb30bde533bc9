#pragma once

#include "models/ward/wire.h"

#include <deque>
#include <map>

namespace pulseward {

/// Who hears a bed, and what they watch. Its instants are the bed's own steady clock, so no other clock need
/// agree with it.
class Audience {
public:
    void published(const BedState& state, Instant now);
    /// Whether the bed published that state no longer ago than `within`, which is wire::kLease at most.
    bool isRecent(const QString& session, std::uint64_t number, Duration within, Instant now) const;

    void take(const QString& station, const wire::Watch& watch, Instant now);
    void drop(const QString& station) { leases_.erase(station); }
    void dropAll() { leases_.clear(); }

    /// The most that any station wants.
    Watching wanted(Instant now) const;
    bool isHeard(Instant now) const;
    /// When a station last proved that it hears the bed.
    std::optional<Instant> lastProof() const { return lastProof_; }

private:
    struct Publication {
        QString session;
        std::uint64_t number = 0;
        Instant time;
    };
    struct Lease {
        Watching what = Watching::Nothing;
        Instant until;
    };

    std::deque<Publication> publications_;
    std::map<QString, Lease> leases_;
    std::optional<Instant> lastProof_;
};

} // namespace pulseward
