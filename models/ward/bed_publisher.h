#pragma once

#include "models/ward/bed_feed.h"
#include "models/ward/message_link.h"

namespace pulseward {

/// A bed's end of the ward link. It publishes what it follows, obeys stations, and raises WardLinkLost in the
/// bed while no station hears it. Make it on the GUI thread; the space and the settings must outlive it.
class BedPublisher : public BedFollower {
public:
    /// Events wait in a file in `dataFolder`, or in memory if that is empty.
    BedPublisher(BedSpace& space, SettingsStore& settings, const BedPlace& place, const LinkFactory& links,
                 const QString& dataFolder);
    ~BedPublisher() override;

    MessageLink& link();
    /// Why the events from before this start could not be read; empty if they could, or there were none.
    const QString& journalWarning() const;

    void follow(const BedDetails& details) override;
    void follow(const BedState& state) override;
    void follow(const AlarmEvent& event) override;
    void follow(const std::vector<SampleBlock>& blocks) override;

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace pulseward
