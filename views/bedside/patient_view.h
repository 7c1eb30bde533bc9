#pragma once

#include "views/bedside/alarm_bar.h"
#include "views/bedside/alarm_controls.h"
#include "views/bedside/patient_buttons.h"
#include "views/bedside/patient_face.h"

namespace pulseward {

class BadgeCheck;
class BedSpace;
class Scanners;
class Staff;

/// What a locked screen shows of the space's present bed. It has no vital sign, and no way to mute an alarm.
class PatientView : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(PatientView)

public:
    /// `unlocked` is told the name on the badge. It is empty in a demo and at a site without badges.
    PatientView(BedSpace& space, SettingsStore& settings, Staff& staff, Scanners& scanners,
                std::function<void(const QString& name)> unlocked);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void unlockTouched();
    void scanned(const QString& text);
    void openCheck();
    void closeCheck();
    void arrange();

    BedSpace& space_;
    Bed& bed_;
    Staff& staff_;
    Scanners& scanners_;
    std::function<void(const QString&)> unlocked_;
    AlarmBar alarmBar_;
    SwitchedOffLine switchedOff_;
    PatientFace face_;
    Label notice_{tr("Research software, not a certified medical device")};
    CallButton call_;
    StopCuffButton stopCuff_;
    LargeButton unlock_;
    BadgeCheck* check_ = nullptr;
};

} // namespace pulseward
