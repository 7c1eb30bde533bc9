#pragma once

#include "models/ward/escalation_plan.h"
#include "models/ward/station.h"

namespace pulseward {

/// Joins an Escalator to a station. It is made before the station, whose options it adds to.
class StationEscalation {
public:
    StationEscalation(EscalationPlan plan, Station::Options& options);

    /// Escalates for as long as the result lives, which must end before the station does.
    [[nodiscard]] std::shared_ptr<void> start(Station& station) const;

private:
    struct Relay;
    EscalationPlan plan_;
    std::shared_ptr<Relay> relay_;
};

} // namespace pulseward
