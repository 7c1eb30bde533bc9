#pragma once

#include "devices/simulator/body/pose.h"
#include "devices/simulator/random.h"

namespace pulseward {

/// How far movement has pushed the flesh out of place, in units of what a steady 1 g would do.
struct TissueShift {
    double chest = 0.0;
    double upperArm = 0.0;
    double finger = 0.0;
};

/// Skin, fat and venous blood lag behind the bones when those are shaken, and working muscles stretch them.
/// That is the source of the sensors' motion artefacts.
class SoftTissue {
public:
    explicit SoftTissue(std::uint64_t seed)
        : chestStretch_(seed, "chest stretch", 600ms), armStretch_(seed, "arm stretch", 450ms) {}

    const TissueShift& step(Instant time, Duration length, const Shaking& shaking);

private:
    Wander chestStretch_;
    Wander armStretch_;
    TissueShift shift_;
};

} // namespace pulseward
