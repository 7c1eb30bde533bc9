#pragma once

#include "devices/scanner/scanners.h"
#include "models/bed_space.h"

namespace pulseward {

/// Stands in for the screen's header and pairing page. It prints what is monitored and how each link is
/// doing, and obeys the scans that the screen would not ask about.
class HeadlessDesk : public QObject {
public:
    /// Both must outlive the desk.
    HeadlessDesk(BedSpace& space, Scanners& scanners);

private:
    void followBed();
    void printLinks();
    void printWardLink() const;
    /// Both return what came of the scan.
    QString obey(const QString& text);
    QString pair(const SensorAddress& sensor);

    BedSpace& space_;
    QStringList printedLinks_;
};

} // namespace pulseward
