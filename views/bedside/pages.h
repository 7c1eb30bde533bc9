#pragma once

// The pages that open in place of the traces.

#include <functional>

class QWidget;

namespace pulseward {

class Bed;
class BedSpace;
class Scanners;
class SettingsStore;
class Staff;
enum class Vital;

enum class PageId {
    Monitor,
    Alarms,
    AlarmSetup,
    News2,
    Posture,
    Scenarios,
    Limits,
    Cuff,
    Trends,
    Comparison,
    Display,
    Playback,
    Calibration,
    ArmRaise,
    FingerCuff,
    Tonometer,
    PressureSources,
    Patient,
    Sensors,
    Staff,
    FirstBadge,
    Notes,
    Log,
    Storage,
    /// Opening it shows the patient view.
    Lock,
    More
};

/// Opens a page. The limits page starts at the vital sign given.
using OpenPage = std::function<void(PageId, Vital)>;

/// What a page is made from. A page is made each time it opens, so nothing half typed is ever found again.
struct PageContext {
    Bed& bed;
    SettingsStore& settings;
    Vital vital;
    std::function<void()> close;
    std::function<void(PageId)> open;
    BedSpace& space;
    Staff& staff;
    Scanners& scanners;
};

/// Any but Monitor, Lock and More, which the window makes itself.
QWidget* newPage(PageId id, const PageContext& context);

QWidget* newAlarmsPage(const PageContext& context);
QWidget* newAlarmSetupPage(const PageContext& context);
QWidget* newNews2Page(const PageContext& context);
QWidget* newPosturePage(const PageContext& context);
QWidget* newScenariosPage(const PageContext& context);
QWidget* newLimitsPage(const PageContext& context);
QWidget* newCuffPage(const PageContext& context);
QWidget* newCalibrationPage(const PageContext& context);
QWidget* newArmRaisePage(const PageContext& context);
QWidget* newFingerCuffPage(const PageContext& context);
QWidget* newTonometerPage(const PageContext& context);
QWidget* newPressureSourcesPage(const PageContext& context);
QWidget* newPatientPage(const PageContext& context);
QWidget* newSensorsPage(const PageContext& context);
QWidget* newBedsideStaffPage(const PageContext& context);
QWidget* newBedsideFirstBadgePage(const PageContext& context);
QWidget* newNotesPage(const PageContext& context);
QWidget* newLogPage(const PageContext& context);
QWidget* newStoragePage(const PageContext& context);
QWidget* newTrendsPage(const PageContext& context);
QWidget* newComparisonPage(const PageContext& context);
QWidget* newDisplayPage(const PageContext& context);
QWidget* newPlaybackPage(const PageContext& context);

} // namespace pulseward
