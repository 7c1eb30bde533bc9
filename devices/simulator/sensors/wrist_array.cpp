#include "devices/simulator/sensors/wrist_array.h"

#include "algorithms/signal/detector_grid.h"

#include <algorithm>
#include <numbers>
#include <numeric>

namespace pulseward {
namespace {

/// A load in an elastic bed lifts the surface in a bell about as wide as the load is deep. The artery is
/// shallowest over the end of the radius, and sinks on both sides of it.
constexpr double kArteryDepthMm = 2.6;
constexpr double kSinkingMmPerMm2 = 0.025;
constexpr double kPulseMmPerSecond = 9000.0;
/// A tendon beside the artery takes more of the strap's load than the flesh does.
constexpr double kFleshShare = 0.8;
constexpr double kTendonShare = 0.2;
constexpr double kTendonAtMm = 5.5;
constexpr double kTendonWidthMm = 2.5;
/// The artery's wall carries part of its pressure until the strap has flattened it, and a strap far above
/// the blood's pressure shuts it.
constexpr double kFlatteningMmHg = 22.0;
constexpr double kShuttingShare = 0.35;
constexpr double kShuttingWidthMmHg = 8.0;
/// The membrane stiffens as it stretches: at this load it has yielded half as far as a linear one.
constexpr double kMembraneStiffensMmHg = 2500.0;
constexpr double kRestingVolts = 1.5;
constexpr double kLightPerMmHg = 0.0012;
constexpr double kMmHgPerWristShift = 40.0;

// Standard deviations.
constexpr double kGainSpread = 0.15;
constexpr double kSensitivitySpread = 0.05;
constexpr double kDarkSpreadVolts = 0.02;
constexpr double kDiodeNoiseVolts = 0.001;
constexpr double kArrayLampDrift = 0.0004;
constexpr double kStrainGaugeNoiseMmHg = 0.2;

} // namespace

WristArray::WristArray(const Scenario& scenario)
    : plan_(scenario.tonometer), noise_(scenario.seed, "tonometer"),
      lampDrift_(scenario.seed, "tonometer lamp", 10min),
      diodes_(static_cast<std::size_t>(plan_.rows * plan_.columns)), volts_(diodes_.size()) {
    Random make(scenario.seed, "detectors");
    auto diode = diodes_.begin();
    for (int row = 0; row < plan_.rows; ++row) {
        for (int column = 0; column < plan_.columns; ++column, ++diode) {
            diode->acrossMm = kGridSideMm * ((column + 0.5) / plan_.columns - 0.5);
            diode->alongMm = kGridSideMm * ((row + 0.5) / plan_.rows - 0.5);
            diode->gain = std::exp(kGainSpread * make.normal());
            diode->sensitivity = 1.0 + kSensitivitySpread * make.normal();
            diode->darkVolts = kDarkSpreadVolts * make.normal();
            diode->frailty = make.uniform();
            diode->deadShare = make.uniform() < 0.5 ? 0.0 : 1.0;
        }
    }
    // Ranks in place of the draws make the share of dead detectors exact.
    std::vector<std::size_t> order(diodes_.size());
    std::iota(order.begin(), order.end(), 0U);
    std::ranges::sort(order, {}, [this](std::size_t i) { return diodes_[i].frailty; });
    for (std::size_t rank = 0; rank < order.size(); ++rank) {
        diodes_[order[rank]].frailty = (static_cast<double>(rank) + 0.5) / static_cast<double>(order.size());
    }
}

Readouts WristArray::readouts() const {
    Readouts all;
    all.push_back(std::make_unique<Readout>("HDP", "mmHg", plan_.framesPerSecond, 0.05, holdDownRead_));
    auto volts = volts_.begin();
    for (int row = 0; row < plan_.rows; ++row) {
        for (int column = 0; column < plan_.columns; ++column) {
            all.push_back(std::make_unique<Readout>(detectorName({row, column}), "V", plan_.framesPerSecond,
                                                    2e-4, *volts++));
        }
    }
    return all;
}

void WristArray::place(const BodyCondition& condition) {
    const std::array wanted{condition.slipAcrossMm, condition.slipAlongMm, condition.turnDegrees};
    if (placedAt_ == wanted) {
        return;
    }
    placedAt_ = wanted;
    const double turn = condition.turnDegrees * std::numbers::pi / 180.0;
    for (Photodiode& diode : diodes_) {
        const double across =
            diode.acrossMm * std::cos(turn) - diode.alongMm * std::sin(turn) + condition.slipAcrossMm;
        const double along =
            diode.acrossMm * std::sin(turn) + diode.alongMm * std::cos(turn) + condition.slipAlongMm;
        const double depth = kArteryDepthMm + kSinkingMmPerMm2 * along * along;
        diode.arteryShare = kArteryDepthMm / depth / std::pow(1.0 + std::pow(across / depth, 2), 2);
        diode.strapShare =
            kFleshShare + kTendonShare * std::exp(-std::pow((across - kTendonAtMm) / kTendonWidthMm, 2));
        diode.delay = Duration((diode.alongMm + kGridSideMm) / kPulseMmPerSecond);
    }
}

void WristArray::takeFrame(const BodyState& body, Duration late) {
    const BodyCondition& condition = body.condition;
    place(condition);
    const double holdDown = std::max(0.0, condition.holdDownMmHg + kMmHgPerWristShift * body.tissue.finger);
    const double flattened = 1.0 - std::exp(-holdDown / kFlatteningMmHg);
    const double lamp = 1.0 + kArrayLampDrift * condition.baselineDrift * lampDrift_.at(body.time);
    const double open =
        1.0 / (1.0 + std::exp((kShuttingShare * holdDown - condition.diaMmHg - 2.0 * kShuttingWidthMmHg) /
                              kShuttingWidthMmHg));
    for (std::size_t i = 0; i < diodes_.size(); ++i) {
        Photodiode& diode = diodes_[i];
        const double stepsAgo = seconds(late + diode.delay) * kBodyRateHz;
        const std::int64_t newer = std::max<std::int64_t>(0, radial_.count() - 1 - std::int64_t(stepsAgo));
        const double pressure = std::lerp(radial_[newer], radial_[std::max<std::int64_t>(0, newer - 1)],
                                          stepsAgo - std::floor(stepsAgo));
        const double load = diode.arteryShare * flattened * open * pressure + diode.strapShare * holdDown;
        const double lift = diode.sensitivity * load / (1.0 + load / kMembraneStiffensMmHg);
        const double noise = kDiodeNoiseVolts * condition.noise * noise_.normal();
        if (100.0 * diode.frailty < condition.deadDetectorsPercent) {
            volts_[i] = diode.deadShare * diode.liveVolts + noise;
            continue;
        }
        diode.liveVolts = lamp * diode.gain * kRestingVolts * (1.0 + kLightPerMmHg * lift) + diode.darkVolts;
        volts_[i] = diode.liveVolts + noise;
    }
    holdDownRead_ = holdDown + kStrainGaugeNoiseMmHg * noise_.normal();
}

void WristArray::step(const BodyState& body) {
    radial_.push(body.radialPressure.mmHg);
    if (radial_.count() - 1 == stepOfSample(frames_, plan_.framesPerSecond)) {
        // A frame may be due up to one step from now, so every frame shows the skin of one step earlier.
        const Instant due = atSecond(static_cast<double>(frames_++) / plan_.framesPerSecond);
        takeFrame(body, body.time - due + Duration(1.0 / kBodyRateHz));
    }
}

} // namespace pulseward
