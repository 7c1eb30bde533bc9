#pragma once

#include "models/ward/bed_report.h"

namespace pulseward {

/// A bed as a station knows it.
struct WardBed {
    QString name;
    BedDetails details{};
    /// While the bed is not heard, its numbers are dashes, its gauges and NEWS2 are unknown, and its last
    /// alarms stand, with the station's own WardLinkLost among them.
    BedState state{};
    /// How long the bed has not been heard; absent while it is.
    std::optional<Duration> silentFor{};
};

/// A signalled occurrence somewhere on the ward.
struct WardAlarm {
    /// Empty for one of the station's own, such as the loss of the broker.
    QString bed;
    QString session;
    AlarmSignal signal;
    /// Since it began to sound.
    Duration age{};
    /// Whom it was last escalated to, if anyone.
    QString escalatedTo{};
    /// Where the signal's reason names a patient: the same without the name.
    std::optional<Phrase> namelessReason{};
};

struct WardEvent {
    /// Empty for one of the station's own.
    QString bed;
    AlarmEvent event;
    /// Who was in the bed then, who may not be there now. The id and name are empty before an admission.
    QString stayId{};
    QString patientId{};
    QString patientName{};
};

} // namespace pulseward
