#pragma once

#include "algorithms/signal/units.h"

#include <vector>

namespace pulseward {

/// The artery under a cuff, over the whole range of pressure across its wall. It is most compliant at zero:
/// below that it buckles and collapses, and above it the wall stretches and stiffens.
class BrachialArtery {
public:
    /// A `stiffness` above 1 spreads the same change in volume over a wider range of pressure.
    explicit BrachialArtery(double stiffness);

    /// The lumen as a share of that at 90 mmHg.
    double lumen(Pressure transmural) const;

    /// How many times longer the pulse needs with `outside` pressing on the artery (Bramwell and Hill).
    double slowing(Pressure inside, Pressure outside) const;

    /// The share of its conductance that is left between two ends with `outside` pressing on it.
    double patency(Pressure oneEnd, Pressure otherEnd, Pressure outside) const;

private:
    /// One entry for each mmHg.
    std::vector<double> lumen_;
    std::vector<double> conductanceIntegral_;
};

} // namespace pulseward
