#pragma once

#include <QTimer>

#include <functional>

namespace pulseward {

class BedSpace;
class Scanners;
class Staff;

/// Runs out when nobody has touched, typed or scanned for the policy's time. It stands still while staff have
/// their hands full: during a guided calibration, and while a high-priority alarm sounds.
class IdleWatch : public QTimer {
public:
    IdleWatch(BedSpace& space, Staff& staff, Scanners& scanners, const std::function<void()>& left);

    void restart();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    bool handsAreFull() const;
    void followBed();

    BedSpace& space_;
    Staff& staff_;
};

} // namespace pulseward
