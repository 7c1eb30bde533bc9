#pragma once

#include "models/export/hl7/reporter.h"
#include "models/export/hl7/sender.h"
#include "models/ward/outside_alarm.h"

namespace pulseward {

struct HospitalAccess {
    QString host;
    quint16 port = 0;
    Duration interval = kUsualHl7Interval;
    bool resendsRejected = false;
};

/// Sends a bed's vital signs and alarms to an HL7 receiver, and raises HospitalLinkLost while that fails.
/// Make and destroy it on the GUI thread. The space must outlive it, and it must outlive its feed.
class HospitalLink : public BedFollower {
public:
    /// `log` gets a line about each fault, on another thread.
    HospitalLink(BedSpace& space, const HospitalAccess& access, std::function<void(const QString&)> log);
    /// Goes on delivering for a few seconds at most.
    ~HospitalLink() override;
    Q_DISABLE_COPY_MOVE(HospitalLink)

    using BedFollower::follow;
    void follow(const BedDetails& details) override { reporter_.follow(details); }
    void follow(const BedState& state) override { reporter_.follow(state); }
    void follow(const AlarmEvent& event) override { reporter_.follow(event); }

private:
    OutsideAlarm alarm_;
    Hl7Sender sender_;
    Hl7Reporter reporter_;
};

} // namespace pulseward
