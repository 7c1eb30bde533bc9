#pragma once

#include "devices/simulator/condition.h"
#include "devices/simulator/random.h"

namespace pulseward {

/// Spontaneous breathing: each breath differs a little in length and depth.
class Lungs {
public:
    explicit Lungs(std::uint64_t seed) : random_(seed, "lungs") {}

    /// The air in the lungs: 0 at rest, about 1 at the top of a breath. Time must not go back.
    double volumeAt(Instant time, const BodyCondition& condition);

private:
    Random random_;
    Instant start_ = Instant::min();
    Duration length_ = 1s;
    double depth_ = 0.0;
    double stretch_ = 1.0;
};

} // namespace pulseward
