#pragma once

#include "devices/simulator/random.h"
#include "models/ward/map/floor_plan.h"

#include <optional>

namespace pulseward {

/// How strongly a plan's access points hear a worn sensor. The signal weakens with distance and in each wall,
/// no two points are calibrated alike, and every reading fades by chance.
class DemoRadio {
public:
    /// The plan must outlive it.
    explicit DemoRadio(const FloorPlan& plan);

    /// In whole dBm, at the point with that index. Nothing if it is too faint to be heard.
    std::optional<double> read(std::size_t point, Spot sensor);
    /// At the nearest point, without fading. Any thread may call it.
    int bestDbm(Spot sensor) const;

private:
    const FloorPlan& plan_;
    Random random_{1, "demo radio"};
    std::vector<double> biasesDb_;
};

} // namespace pulseward
