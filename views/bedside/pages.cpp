#include "views/bedside/pages.h"

#include <map>

namespace pulseward {

QWidget* newPage(PageId id, const PageContext& context) {
    static const std::map<PageId, QWidget* (*)(const PageContext&)> makers{
        {PageId::Alarms, newAlarmsPage},
        {PageId::Limits, newLimitsPage},
        {PageId::Cuff, newCuffPage},
        {PageId::Calibration, newCalibrationPage},
        {PageId::ArmRaise, newArmRaisePage},
        {PageId::FingerCuff, newFingerCuffPage},
        {PageId::Tonometer, newTonometerPage},
        {PageId::PressureSources, newPressureSourcesPage},
        {PageId::Patient, newPatientPage},
        {PageId::Sensors, newSensorsPage},
        {PageId::Trends, newTrendsPage},
        {PageId::Comparison, newComparisonPage},
        {PageId::Display, newDisplayPage},
        {PageId::Playback, newPlaybackPage},
        {PageId::AlarmSetup, newAlarmSetupPage},
        {PageId::News2, newNews2Page},
        {PageId::Posture, newPosturePage},
        {PageId::Scenarios, newScenariosPage},
        {PageId::Staff, newBedsideStaffPage},
        {PageId::FirstBadge, newBedsideFirstBadgePage},
        {PageId::Notes, newNotesPage},
        {PageId::Log, newLogPage},
        {PageId::Storage, newStoragePage},
    };
    return makers.at(id)(context);
}

} // namespace pulseward
