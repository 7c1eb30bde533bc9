#pragma once

#include "devices/sensor_address.h"
#include "models/patient.h"

#include <vector>

namespace pulseward {

/// The patient from whom a sensor was last taken off.
struct LastWearer {
    /// Without a protocol or a secret.
    SensorAddress sensor;
    QString id;
    QString name{};

    bool operator==(const LastWearer&) const = default;
};

/// What a bed remembers across a restart.
struct Occupancy {
    std::optional<Patient> patient{};
    std::vector<SensorAddress> sensors{};
    /// Oldest first.
    std::vector<LastWearer> lastWearers{};
    /// The file name of the stay that a restart resumes; empty if there is none.
    QString stay{};

    bool isVacant() const { return !patient && sensors.empty(); }
    bool operator==(const Occupancy&) const = default;
};

QString bedFilePath(const QString& dataFolder);

/// Without a file the bed is vacant. Throws FileError if the file is damaged or from a newer version.
Occupancy readBedFile(const QString& path);

/// Replaces the file in one step, making its folder if need be. Only its owner can read it. Throws FileError.
void writeBedFile(const QString& path, const Occupancy& occupancy);

} // namespace pulseward
