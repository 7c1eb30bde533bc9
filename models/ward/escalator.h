#pragma once

#include "models/ward/escalation_plan.h"
#include "models/ward/message_link.h"
#include "models/ward/ward_bed.h"

namespace pulseward {

/// Calls caregivers about the alarms that nobody acknowledges, on a thread of its own. Any thread may call
/// it.
class Escalator {
public:
    /// It calls these on its own thread, and not after it is destroyed.
    struct Outlets {
        /// Returns whether the message was taken.
        std::function<bool(const WardMessage&)> publish;
        std::function<void(const WardAlarm&, const QString& caregiver)> reached;
        /// Gets the names of those who cannot be reached, whenever they change.
        std::function<void(const QStringList&)> unreachable;
    };

    Escalator(EscalationPlan plan, const QString& ward, const QString& station, Outlets outlets);
    ~Escalator();
    Q_DISABLE_COPY_MOVE(Escalator)

    /// All of the ward's alarms, about once a second.
    void hear(const std::vector<WardAlarm>& alarms);
    /// Gives the bed's room and patient.
    void describe(const QString& bed, const BedDetails& details);

private:
    class Worker;
    std::unique_ptr<Worker> worker_;
};

} // namespace pulseward
