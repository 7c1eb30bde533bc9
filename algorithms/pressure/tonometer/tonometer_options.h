#pragma once

namespace pulseward {

/// The tonometer's compensations. One is switched off only to show what it is worth.
struct TonometerOptions {
    bool holdDown = true;
    bool shift = true;
    bool rotation = true;
    /// Leaving out dead and discordant detectors.
    bool screening = true;
};

} // namespace pulseward
