#pragma once

#include "devices/simulator/body/bump.h"
#include "devices/simulator/body/fibrillation_field.h"
#include "devices/simulator/body/heart.h"

#include <vector>

namespace pulseward {

/// The electrical activity of the heart: P, QRS and T waves, each with a direction of its own.
class HeartField {
public:
    explicit HeartField(std::uint64_t seed) : fibrillationPhase_(seed, "atria", 400ms), ventricles_(seed) {}

    /// Call it before the beat's P wave is due.
    void add(const Heartbeat& beat);

    /// Call it at each step while no beat is to come.
    void stopBeating(Instant time, Rhythm rhythm);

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
    FibrillationField ventricles_;
    std::optional<Instant> ventriclesFibrillateFrom_;
};

} // namespace pulseward
