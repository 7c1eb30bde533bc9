#pragma once

#include "algorithms/pressure/impedance/icg_average.h"

#include <optional>

namespace pulseward {

/// Finds the ejection wave in the averaged ICG, and on its rising edge the B point: the aortic valve's
/// opening.
class EjectionFinder {
public:
    /// The time of the B point after the R wave, if there is a plausible one.
    std::optional<Duration> find(const IcgCycle& average);
    /// Lowers the hysteresis, because a beat has passed without a pulse.
    void miss();

private:
    struct Edge {
        std::size_t trough = 0;
        std::size_t peak = 0;
    };

    IcgCycle upright(IcgCycle wave);
    std::optional<Edge> findEdge(const IcgCycle& wave) const;
    std::size_t findSteepest(const IcgCycle& wave, Edge edge) const;

    bool inverted_ = false;
    double height_ = 0.0;
    double hysteresis_ = 0.0;
    std::optional<std::size_t> steepest_;
};

} // namespace pulseward
