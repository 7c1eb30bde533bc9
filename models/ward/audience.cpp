#include "models/ward/audience.h"

#include <algorithm>

namespace pulseward {
namespace {

/// Far more stations than a ward has.
constexpr std::size_t kMostLeases = 256;

} // namespace

void Audience::published(const BedState& state, Instant now) {
    publications_.push_back({state.session, state.number, now});
    while (now - publications_.front().time > wire::kLease) {
        publications_.pop_front();
    }
    std::erase_if(leases_, [now](const auto& entry) { return entry.second.until <= now; });
}

bool Audience::isRecent(const QString& session, std::uint64_t number, Duration within, Instant now) const {
    return std::ranges::any_of(publications_, [&](const Publication& one) {
        return one.number == number && one.session == session && now - one.time <= within;
    });
}

void Audience::take(const QString& station, const wire::Watch& watch, Instant now) {
    if (!isRecent(watch.session, watch.seen, wire::kLease, now)) {
        return;
    }
    lastProof_ = now;
    if (leases_.size() < kMostLeases || leases_.contains(station)) {
        leases_[station] = {watch.what, now + wire::kLease};
    }
}

Watching Audience::wanted(Instant now) const {
    Watching most = Watching::Nothing;
    for (const auto& [station, lease] : leases_) {
        most = now < lease.until ? std::max(most, lease.what) : most;
    }
    return most;
}

bool Audience::isHeard(Instant now) const {
    return std::ranges::any_of(leases_, [now](const auto& entry) { return now < entry.second.until; });
}

} // namespace pulseward
