#pragma once

#include "algorithms/signal/units.h"

#include <cstdint>
#include <random>
#include <string_view>

namespace pulseward {

/// A stream of random numbers for one part of the simulation, so that a change to one part leaves the others
/// as they were. It avoids the standard distributions, whose results differ between libraries.
class Random {
public:
    Random(std::uint64_t seed, std::string_view part);

    /// From 0 up to 1.
    double uniform();
    /// Bell-shaped with mean 0 and SD 1, and never beyond ±3.5.
    double normal();

private:
    std::mt19937_64 engine_;
};

/// A smooth random wander around 0 with an SD of about 1, which forgets its past within a few `period`s.
class Wander {
public:
    Wander(std::uint64_t seed, std::string_view part, Duration period);

    /// Time must not go back.
    double at(Instant time);

private:
    Random random_;
    Duration period_;
    Instant start_;
    double from_ = 0.0;
    double to_;
};

/// Rises from 0 to 1 as `x` does, with no corner at either end.
double smoothStep(double x);

} // namespace pulseward
