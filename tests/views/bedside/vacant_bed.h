#pragma once

#include "tests/support/scan_user.h"
#include "tests/views/bedside/monitor.h"

namespace pulseward {

/// A live bed with nobody in it, on the main screen.
struct VacantBed : Monitor {
    explicit VacantBed(QSize size = {800, 480}) : Monitor({{Transport::Serial, "/nonexistent/port"}}, size) {
        space.discharge();
        touch({"Monitor"});
    }

    /// A port that nothing is plugged into.
    QString sensor(const QString& name) const { return "serial:" + folder.filePath(name); }

    void occupy(const Patient& patient, const QStringList& sensors = {"chest"}) {
        space.admit(patient);
        for (const QString& name : sensors) {
            space.pair(parseSensorAddress(sensor(name)));
        }
    }

    void fillIn(const QString& field, const QString& text) const {
        touch({field});
        testing::enterText(window, text);
    }
};

} // namespace pulseward
