#pragma once

namespace pulseward {

class Scanners;
class SettingsStore;
class Staff;
class Station;

/// What the station's pages are made from. All of it outlives them.
struct StationContext {
    Station& station;
    /// The station's own units and sweep speed. Limits belong to the beds.
    SettingsStore& settings;
    Staff& staff;
    Scanners& scanners;
    bool isDemo = false;
};

} // namespace pulseward
