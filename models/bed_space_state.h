#pragma once

#include "models/bed_space.h"
#include "models/stay_keeper.h"
#include "models/storage/bed_file.h"
#include "models/storage/folder_claim.h"

namespace pulseward {

struct BedSpace::State {
    SettingsStore& settings;
    Options options;
    /// Held unless this is a demo.
    std::unique_ptr<FolderClaim> claim{};
    Occupancy stored{};
    /// In force. They differ from what is stored in a demo, and while given sensors are monitored.
    std::optional<Patient> patient{};
    std::vector<SensorAddress> sensors{};
    QString scenario = "stable";
    std::unique_ptr<StayKeeper> stays{};
    std::unique_ptr<Bed> bed{};
    QString stayId{};
    WardMark wardMark{};
    bool started = false;
    bool resumed = false;
    /// Whether a resumed stay's alarm settings were others than the saved ones.
    bool overruledSettings = false;
    /// As bed.json has it.
    Occupancy saved{};
    QTimer saveAgain{};
    QTimer daily{};

    QString path() const { return bedFilePath(options.dataFolder); }

    /// Whether a stay is to begin with the next patient or sensor.
    bool awaitsStay() const { return options.records && stays->recorder() == nullptr; }

    /// Sorted, and without their secrets.
    QStringList sensorNames() const;
    /// Finds the stay that was interrupted, and puts its own alarm settings back in force.
    std::shared_ptr<const Resumption> resume(const SourceInfo& source);
    /// Throws FileError.
    void write();

    /// Closes the stay with a discharge.
    void endStay() const;
    void vacate();
    void forgetWearerOf(const SensorAddress& sensor);
    void takeOff(const SensorAddress& sensor);
    /// Throws FileError, with nothing changed.
    void leaveDemo();
};

} // namespace pulseward
