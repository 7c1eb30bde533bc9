#include "devices/simulator/body/fibrillation_field.h"

#include <array>
#include <cmath>
#include <numbers>
#include <string>

namespace pulseward {
namespace {

struct Circuit {
    double hertz;
    /// Where the dipole points, in mV, at the start of a turn and a quarter of a turn later.
    HeartVector first;
    HeartVector second;
};

constexpr std::array kCircuits{
    Circuit{5.0, {0.25, 0.55, -0.1}, {0.4, -0.15, 0.25}},
    Circuit{4.3, {0.22, -0.05, 0.1}, {-0.05, 0.28, 0.1}},
    Circuit{6.3, {-0.05, 0.15, 0.12}, {0.14, 0.05, -0.05}},
    Circuit{10.5, {0.07, 0.04, 0.0}, {-0.03, 0.07, 0.05}},
};

constexpr Duration kOnset = 400ms;
/// Coarse fibrillation turns fine over some minutes, and loses some of its rate.
constexpr Duration kStarving = 4min;
constexpr double kFineShare = 0.2;
constexpr double kRateLoss = 0.25;
/// SDs: of the phase in radians, and of the size as a share.
constexpr double kPhaseSpread = 1.4;
constexpr double kSizeSpread = 0.3;
/// A front rises faster than it falls.
constexpr double kSkew = 0.35;

} // namespace

FibrillationField::FibrillationField(std::uint64_t seed) {
    for (std::size_t i = 0; i < kCircuits.size(); ++i) {
        const std::string name = "rotor " + std::to_string(i);
        rotors_.push_back({{seed, name + " phase", 420ms}, {seed, name + " size", 700ms}});
    }
}

HeartVector FibrillationField::at(Instant time, Duration lasted) {
    const double fresh = std::exp(-lasted / kStarving);
    const double size = smoothStep(lasted / kOnset) * std::lerp(kFineShare, 1.0, fresh);
    const double slowedSeconds = seconds((1.0 - kRateLoss) * lasted + kRateLoss * (1.0 - fresh) * kStarving);
    HeartVector sum;
    for (std::size_t i = 0; i < kCircuits.size(); ++i) {
        double phase = 2.0 * std::numbers::pi * kCircuits[i].hertz * slowedSeconds +
                       kPhaseSpread * rotors_[i].phase.at(time);
        phase += kSkew * std::sin(phase);
        const double height = size * (1.0 + kSizeSpread * rotors_[i].size.at(time));
        sum.add(height * std::cos(phase), kCircuits[i].first);
        sum.add(height * std::sin(phase), kCircuits[i].second);
    }
    return sum;
}

} // namespace pulseward
