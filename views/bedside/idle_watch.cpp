#include "views/bedside/idle_watch.h"

#include "devices/scanner/scanners.h"
#include "models/bed_space.h"
#include "models/staff.h"
#include "views/bedside/cuff_words.h"

#include <QCoreApplication>

namespace pulseward {

IdleWatch::IdleWatch(BedSpace& space, Staff& staff, Scanners& scanners, const std::function<void()>& left)
    : space_(space), staff_(staff) {
    setObjectName("idle watch");
    connect(this, &QTimer::timeout, this, left);
    connect(&space, &BedSpace::bedReplaced, this, &IdleWatch::followBed);
    connect(&staff, &Staff::changed, this, &IdleWatch::restart);
    connect(&scanners, &Scanners::scanned, this, &IdleWatch::restart);
    QCoreApplication::instance()->installEventFilter(this);
    followBed();
}

void IdleWatch::restart() {
    handsAreFull() ? stop() : start(staff_.policy().lockAfter);
}

bool IdleWatch::eventFilter(QObject* /*watched*/, QEvent* event) {
    const QEvent::Type type = event->type();
    if (type == QEvent::MouseButtonPress || type == QEvent::TouchBegin || type == QEvent::KeyPress) {
        restart();
    }
    return false;
}

bool IdleWatch::handsAreFull() const {
    const Bed& bed = space_.bed();
    const bool guides =
        bed.status().arm.prompt != ArmPrompt::None || bed.status().pose.prompt != PosePrompt::None;
    // Without signal a calibration never ends.
    return (guides && isLive(bed)) || bed.signalState().audible == Priority::High;
}

void IdleWatch::followBed() {
    for (const auto signal : {&Bed::statusChanged, &Bed::alarmsChanged}) {
        connect(&space_.bed(), signal, this, [this] {
            if (handsAreFull() == isActive()) {
                restart();
            }
        });
    }
    restart();
}

} // namespace pulseward
