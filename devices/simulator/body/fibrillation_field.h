#pragma once

#include "devices/simulator/body/heart_vector.h"
#include "devices/simulator/random.h"

#include <vector>

namespace pulseward {

/// Ventricular fibrillation: a few wavefronts circle the ventricles, each in its own plane and at its own
/// unsteady rate. Their sum waxes and wanes, and grows finer and slower as the muscle starves.
class FibrillationField {
public:
    explicit FibrillationField(std::uint64_t seed);

    /// `lasted` is the time since the fibrillation began. Time must not go back.
    HeartVector at(Instant time, Duration lasted);

private:
    struct Rotor {
        Wander phase;
        Wander size;
    };

    std::vector<Rotor> rotors_;
};

} // namespace pulseward
