#pragma once

#include "devices/simulator/scenario.h"
#include "models/patient.h"
#include "models/ward/map/floor_plan.h"

namespace pulseward {

/// One patient of the demo ward, whose story repeats for ever. Times are the bed's signal time.
struct DemoPatient {
    struct Waypoint {
        Instant time;
        Spot spot;
    };

    QString bed;
    QString room;
    Patient patient;
    Scenario scenario;
    /// The address of the sensor that the patient wears.
    QString sensor;
    /// Where the patient is, in order of time. The first and the last are the bed.
    std::vector<Waypoint> route;
    /// When the patient first calls the nurse, if ever.
    std::optional<Instant> firstCall;

    Spot spotAt(Instant time) const;
    int callsBy(Instant time) const;
    int batteryPercentAt(Instant time) const;
};

/// The patient in one of the included plan's beds, counted from 0. The same index gives the same patient.
DemoPatient demoPatient(const FloorPlan& plan, int index);

} // namespace pulseward
