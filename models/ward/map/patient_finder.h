#pragma once

#include "models/ward/map/floor_plan.h"
#include "models/ward/map/locator.h"
#include "models/ward/message_link.h"
#include "models/ward/ward_bed.h"

#include <QCoreApplication>

#include <map>
#include <mutex>
#include <set>

namespace pulseward {

class WardTopics;

struct Whereabouts {
    enum class Basis {
        /// The sensor is heard so near the bed that the two cannot be told apart.
        AtBed,
        Away,
        /// The sensor cannot be placed, so the bed stands for the patient.
        Assumed,
    };

    Spot spot;
    Basis basis = Basis::Assumed;

    bool operator==(const Whereabouts&) const = default;
};

/// Listens to a ward's access points, and says where each bed's patient is. Call it from one thread.
class PatientFinder {
    Q_DECLARE_TR_FUNCTIONS(PatientFinder)

public:
    /// The link must outlive it. The link's thread calls `clock` too.
    PatientFinder(FloorPlan plan, MessageLink& link, const WardTopics& topics,
                  std::function<Instant()> clock = steadyNow);

    const FloorPlan& plan() const { return plan_; }
    /// By the name of the bed. One that is not on the plan is left out, unless its sensor can be placed.
    std::map<QString, Whereabouts> find(const std::vector<WardBed>& beds);
    /// What has lately been wrong with a report; empty if nothing.
    QString problem() const;

private:
    static Instant steadyNow();
    void hear(const WardMessage& message);
    std::optional<Spot> placeOf(const QString& address) const;

    const FloorPlan plan_;
    const std::function<Instant()> now_;
    /// The beds whose patients were last found away from them.
    std::set<QString> away_;

    mutable std::mutex mutex_;
    /// By the sensor's address, in lower case.
    std::map<QString, Locator> locators_;
    QString problem_;
    Instant problemAt_;
    MessageLink::Subscription subscription_;
};

} // namespace pulseward
