#pragma once

#include "algorithms/alarms/alarm_options.h"
#include "algorithms/alarms/limits.h"
#include "algorithms/pressure/cuff/cuff_settings.h"
#include "algorithms/pressure/finger/finger_cuff_settings.h"

#include <QObject>

namespace pulseward {

enum class PressureUnit { MmHg, Kpa };
enum class TemperatureUnit { Celsius, Fahrenheit };
/// Of the screen alone. Files and messages to other systems are always English.
enum class ScreenLanguage { English, German, Spanish };

/// Each lead takes the largest gain at which it fits its row. Shown as "Auto".
constexpr double kAutoEcgGain = 0.0;
/// The values that Settings::ecgGain and Settings::sweepMmPerSecond can take.
inline constexpr std::array kEcgGains{kAutoEcgGain, 0.25, 0.5, 1.0, 2.0, 4.0};
inline constexpr std::array kSweepSpeeds{6.25, 12.5, 25.0, 50.0};
/// The range of Settings::alarmVolume. Alarms cannot be turned down to nothing.
constexpr int kLowestAlarmVolume = 1;
constexpr int kHighestAlarmVolume = 5;
/// The most that Settings::keepStaysDays can be: a hundred years.
constexpr int kMostKeepStaysDays = 36500;

/// What a user can set at the bedside.
struct Settings {
    Limits limits = defaultLimits();
    PressureUnit pressureUnit = PressureUnit::MmHg;
    TemperatureUnit temperatureUnit = TemperatureUnit::Celsius;
    /// 1 is 10 mm/mV.
    double ecgGain = kAutoEcgGain;
    double sweepMmPerSecond = 25.0;
    CuffSettings cuff{};
    FingerCuffSettings fingerCuff{};
    AlarmOptions alarmOptions{};
    int alarmVolume = 3;
    /// A tone for each heartbeat, which falls in pitch with SpO2.
    bool beatTone = false;
    /// A stay is deleted this many days after it ended. 0 keeps stays for ever.
    int keepStaysDays = 0;
    ScreenLanguage language = ScreenLanguage::English;

    bool operator==(const Settings&) const = default;
};

/// Holds the settings and keeps them in a file, so that they survive a restart.
class SettingsStore : public QObject {
    Q_OBJECT

public:
    /// Reads the file, if there is one. Throws FileError if it is damaged or from a newer version.
    explicit SettingsStore(QString path);

    const Settings& get() const { return settings_; }
    void set(const Settings& settings);

signals:
    void changed();
    /// The change is in force but will not survive a restart.
    void saveFailed(const QString& message);

private:
    QString path_;
    Settings settings_;
};

} // namespace pulseward
