#pragma once

#include <QDeadlineTimer>
#include <QString>

#include <memory>

namespace pulseward {

class Scanners;
class SettingsStore;
class Staff;
class Station;

/// The badge that was shown last. station_badge.h has the rules.
struct ShownBadge {
    QString name{};
    QDeadlineTimer lapses{};
};

/// What the station's pages are made from. All of it outlives them.
struct StationContext {
    Station& station;
    /// The station's own units and sweep speed. Limits belong to the beds.
    SettingsStore& settings;
    Staff& staff;
    Scanners& scanners;
    bool isDemo = false;
    /// Shared by all copies, so that one badge serves every page.
    std::shared_ptr<ShownBadge> badge = std::make_shared<ShownBadge>();
};

} // namespace pulseward
