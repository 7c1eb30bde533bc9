#pragma once

#include "models/ward/bed_report.h"

#include <memory>

namespace pulseward {

class BedSpace;
class SettingsStore;

/// Whatever passes a bed's news on. It is called from several threads, one at a time and in order, whatever
/// the GUI thread is doing. Monitoring waits for it, so it must not wait for a disk or the network.
class BedFollower {
public:
    virtual ~BedFollower() = default;

    /// Comes before anything else of a session, and again when they change.
    virtual void follow(const BedDetails& details) = 0;
    /// Once a second by the wall clock, even without a signal, and at once after each event.
    virtual void follow(const BedState& state) = 0;
    /// Held occurrences have them too. A session's open occurrences are ended before the next begins.
    virtual void follow(const AlarmEvent& event) = 0;
    virtual void follow(const std::vector<SampleBlock>& /*blocks*/) {}
};

/// Tells its followers what happens in a bed space, whichever Bed is in it. Make it on the GUI thread, before
/// the space starts. The space, the settings and the followers must outlive it.
class BedFeed {
public:
    BedFeed(BedSpace& space, SettingsStore& settings, BedPlace place, std::vector<BedFollower*> followers);
    /// Ends the open occurrences, but leaves the last state standing.
    ~BedFeed();

private:
    struct State;
    std::shared_ptr<State> state_;
};

} // namespace pulseward
