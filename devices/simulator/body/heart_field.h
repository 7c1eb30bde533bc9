#pragma once

#include "devices/simulator/body/bump.h"
#include "devices/simulator/body/heart.h"

#include <vector>

namespace pulseward {

/// The heart's electrical dipole in mV, or the direction from which a lead sees it.
struct HeartVector {
    double left = 0.0;
    double down = 0.0;
    double forward = 0.0;

    double along(const HeartVector& lead) const {
        return left * lead.left + down * lead.down + forward * lead.forward;
    }
};

/// The electrical activity of the heart: P, QRS and T waves, each with a direction of its own.
class HeartField {
public:
    explicit HeartField(std::uint64_t seed) : fibrillationPhase_(seed, "atria", 400ms) {}

    /// Call it before the beat's P wave is due.
    void add(const Heartbeat& beat);

    /// Time must not go back. Breathing turns the heart and moves it from the electrodes.
    HeartVector at(Instant time, double inspiration);

private:
    struct Wave {
        Bump shape; ///< In seconds.
        HeartVector peak;
    };

    std::vector<Wave> waves_;
    bool fibrillating_ = false;
    Wander fibrillationPhase_;
};

} // namespace pulseward
