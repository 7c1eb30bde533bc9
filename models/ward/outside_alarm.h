#pragma once

#include "algorithms/alarms/alarm.h"

#include <QObject>

#include <mutex>

namespace pulseward {

class Bed;
class BedSpace;

/// A technical alarm that something besides the engine raises in a bed space. It goes on in a Bed that
/// replaces the present one. Make and destroy it on the GUI thread; the space must outlive it.
class OutsideAlarm {
public:
    OutsideAlarm(BedSpace& space, AlarmKind kind, Priority priority);
    /// Ends it.
    ~OutsideAlarm();

    // Any thread may call these two, as often as it likes, and so may a BedFollower.
    /// While it is raised, another reason rewords the same occurrence.
    void raise(Phrase reason);
    void clear();

private:
    void begin(Phrase reason);
    void end();

    const AlarmKind kind_;
    const Priority priority_;
    std::mutex mutex_;
    Bed* bed_;
    std::optional<Alarm> alarm_;
    QMetaObject::Connection replacement_;
};

} // namespace pulseward
