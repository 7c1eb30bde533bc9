#pragma once

#include "devices/sensor_address.h"
#include "models/bed.h"
#include "models/patient.h"
#include "models/ward_mark.h"

namespace pulseward {

/// A place on the ward: who lies there, which sensors are paired with them, and the Bed that monitors them.
/// The patient, the pairing and the stay survive a restart. Only the GUI thread may call it.
class BedSpace : public QObject {
    Q_OBJECT

public:
    struct Options {
        QString dataFolder;
        Bed::Options bed{};
        /// Monitor these in place of the paired sensors.
        std::vector<SensorAddress> sensors{};
        /// Whether stays are recorded in the data folder.
        bool records = true;
    };

    /// `source` is a recording or a simulation, which is never shown under a stored patient's name. Without
    /// one the sensors are monitored, and with nothing stored or given, the demo. `settings` must outlive the
    /// space. Throws FileError if what is stored cannot be read, or another program is monitoring the
    /// sensors.
    BedSpace(std::unique_ptr<Source> source, SettingsStore& settings, Options options);
    ~BedSpace() override;

    void start();
    /// There always is one, if only with no channels.
    Bed& bed();
    const QString& dataFolder() const;
    /// Whether the signals are simulated or replayed.
    bool isDemo() const;
    /// Whether the bed goes on with a stay from before the program started.
    bool hasResumed() const;
    /// As the stay's file has it; empty while there is no stay.
    const QString& stayId() const;
    const WardMark& wardMark() const;
    void setWardMark(const WardMark& mark);
    /// In a demo, replaces the patient with that of a built-in scenario.
    void startScenario(const QString& name);

    /// As Bed's, but they hold for a bed that replaces this one too.
    void setUser(const QString& name);
    void actAs(const QString& name, const std::function<void()>& action);

    const std::optional<Patient>& patient() const;
    /// Names an unnamed patient or corrects the details, and monitoring goes on. With another id, it first
    /// discharges; the screen asks before that. The id must not be empty. A demo's patient is not stored.
    void admit(const Patient& patient);
    /// Unpairs the sensors, and drops the calibration, the trends and the patient's own alarm settings. A
    /// demo goes on with a new simulated patient.
    void discharge();

    const std::vector<SensorAddress>& sensors() const;
    /// The name or id of the other patient with whom this sensor was last paired here, if any. The screen
    /// asks before moving it.
    std::optional<QString> lastWearerOf(const SensorAddress& sensor) const;
    /// Ends a demo. A sensor that is paired already counts as moved on the body, which drops the calibration.
    /// Returns why it cannot be paired, in plain words, in which case nothing has changed; else nothing.
    QString pair(const SensorAddress& sensor);
    void unpair(const SensorAddress& sensor);

signals:
    /// bed() is a new one, as for each new stay. The old one lives until the slots have returned.
    void bedReplaced();
    void patientChanged();
    void sensorsChanged();
    void wardMarkChanged();
    /// The change is in force, but will not survive a restart.
    void saveFailed(const QString& error);
    /// A later attempt has saved it after all.
    void saveRecovered();
    /// An earlier stay could not be resumed, completed or deleted. The current one has an alarm for its
    /// faults.
    void earlierStayFailed(const QString& error);

private:
    void beginWith(std::unique_ptr<Source> source);
    void makeBed(std::unique_ptr<Source> source, bool mayResume);
    void startBed();
    void restoreAlarmDefaults();
    void passOnPatient();
    void save();
    void saveAgain();

    struct State;
    std::unique_ptr<State> state_;
};

} // namespace pulseward
