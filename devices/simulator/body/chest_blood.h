#pragma once

#include "devices/simulator/body/heart.h"

#include <vector>

namespace pulseward {

/// The blood in the chest's great vessels, which conducts better than the tissue around it. Its rate of
/// change has the waves of an impedance cardiogram: A as the atria contract, a rise from B (aortic opening)
/// to C, X as the aortic valve shuts, and O as the ventricles fill.
class ChestBlood {
public:
    /// Call it before the beat's P wave is due.
    void add(const Heartbeat& beat) {
        if (beat.stroke > 0.0) {
            beats_.push_back(beat);
        }
    }

    /// Returns the volume above its resting level, where a usual beat adds about 1.
    double step(Instant time, Duration length);

private:
    std::vector<Heartbeat> beats_;
    double volume_ = 0.0;
};

} // namespace pulseward
