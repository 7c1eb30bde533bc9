#include "devices/simulator/body/brachial_artery.h"

#include "devices/simulator/body/artery.h"

#include <algorithm>
#include <cmath>

namespace pulseward {
namespace {

constexpr int kTableReachMmHg = 500;
/// The widths of the compliance curve on either side of zero, of the size fitted to patients' oscillograms.
constexpr double kCollapseWidthMmHg = 11.0;
constexpr double kStretchWidthMmHg = 17.0;
/// The share of the peak compliance that fades slowly, by the law of the distended wall.
constexpr double kDistendedShare = 0.2;
/// A buckled lumen is a slit, which conducts far less than a circle of the same area.
constexpr double kBucklingWidthMmHg = 4.0;

double compliance(double mmHg, double stiffness) {
    const double x = std::abs(mmHg) / (stiffness * (mmHg < 0.0 ? kCollapseWidthMmHg : kStretchWidthMmHg));
    const double peak = (1.0 + x) * std::exp(-x);
    return mmHg < 0.0 ? peak
                      : std::lerp(peak, relativeCompliance({mmHg}) / relativeCompliance({}), kDistendedShare);
}

double lookUp(const std::vector<double>& table, Pressure pressure) {
    const double place = std::clamp(pressure.mmHg + kTableReachMmHg, 0.0, 2.0 * kTableReachMmHg - 1.0);
    const auto below = static_cast<std::size_t>(place);
    return table[below] + (table[below + 1] - table[below]) * (place - static_cast<double>(below));
}

double rise(const std::vector<double>& table, Pressure from, Pressure to) {
    return lookUp(table, to) - lookUp(table, from);
}

} // namespace

BrachialArtery::BrachialArtery(double stiffness) : lumen_{0.0}, conductanceIntegral_{0.0} {
    for (int mmHg = -kTableReachMmHg; mmHg < kTableReachMmHg; ++mmHg) {
        lumen_.push_back(lumen_.back() + compliance(mmHg + 0.5, stiffness));
    }
    const double usual = lumen(90_mmHg);
    for (double& area : lumen_) {
        area /= usual;
    }
    for (int mmHg = -kTableReachMmHg; mmHg < kTableReachMmHg; ++mmHg) {
        const Pressure middle{mmHg + 0.5};
        // A flattening tube conducts with the cube of its area.
        const double conductance =
            std::pow(lumen(middle), 3) * std::exp(std::min(middle.mmHg, 0.0) / kBucklingWidthMmHg);
        conductanceIntegral_.push_back(conductanceIntegral_.back() + conductance);
    }
}

double BrachialArtery::lumen(Pressure transmural) const {
    return lookUp(lumen_, transmural);
}

double BrachialArtery::slowing(Pressure inside, Pressure outside) const {
    const auto distensibility = [&](Pressure transmural) {
        // A wave travels only while the artery is open.
        const Pressure open = std::clamp(transmural, 0_mmHg, 300_mmHg);
        return rise(lumen_, open, open + 1_mmHg) / lumen(open);
    };
    return std::sqrt(distensibility(inside - outside) / distensibility(inside));
}

double BrachialArtery::patency(Pressure oneEnd, Pressure otherEnd, Pressure outside) const {
    const Pressure low = std::clamp(std::min(oneEnd, otherEnd), 0_mmHg, 400_mmHg);
    const Pressure high = std::max({oneEnd, otherEnd, low + 1_mmHg});
    return rise(conductanceIntegral_, low - outside, high - outside) / rise(conductanceIntegral_, low, high);
}

} // namespace pulseward
