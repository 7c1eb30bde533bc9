#include "algorithms/pressure/tonometer/wrist_pressure.h"

namespace pulseward {
namespace {

/// Beyond these, too little of the calibrated image is left under the grid.
constexpr double kMostSlipMm = 3.5;
constexpr double kMostTurnDegrees = 18.0;
constexpr double kLeastLikeness = 0.85;
constexpr double kHoldDownShare = 0.2;
/// Without its slopes, this much hold-down is about 3 mmHg of error.
constexpr double kUncompensatedHoldDownShare = 0.04;
/// A jolt of the wrist passes within so many beats.
constexpr int kBeatsBeyondRange = 8;
constexpr int kDiscordantBeats = 60;
constexpr Duration kWristBeatIsFreshFor = 4s;
/// The time constant of the steady Kalman filter that smooths the beats.
constexpr Duration kWristSmoothing = 3500ms;
constexpr Duration kWristBeatsKept = 60s;

} // namespace

WristPressure::WristPressure(DetectorCalibration calibration, const CuffCorrection& correction, double rateHz,
                             const TonometerOptions& options)
    : map_(std::move(calibration), options), correction_(correction), speed_(rateHz),
      calibratedLine_(findPulseLine(map_.calibration().slopes)) {}

std::optional<std::pair<Pressure, Pressure>> WristPressure::holdDownRange() const {
    const DetectorCalibration& calibration = map_.calibration();
    if (isMissing(calibration.holdDown)) {
        return std::nullopt;
    }
    const double share = calibration.holdDownSlopes.empty() ? kUncompensatedHoldDownShare : kHoldDownShare;
    const Pressure holdDown{calibration.holdDown};
    return std::pair{(1.0 - share) * holdDown, (1.0 + share) * holdDown};
}

std::optional<Phrase> WristPressure::whyBeyondRange(const TonometerBeat& beat,
                                                    const Registration& found) const {
    const Pressure holdDown{beat.mean.holdDown};
    if (const auto range = holdDownRange(); range && (holdDown < range->first || holdDown > range->second)) {
        return Phrase{PULSEWARD_TEXT("The tonometer's strap has changed since its calibration")};
    }
    if (std::hypot(found.slip.acrossMm, found.slip.alongMm) > kMostSlipMm ||
        std::abs(found.slip.degrees) > kMostTurnDegrees) {
        return Phrase{PULSEWARD_TEXT("The tonometer has slipped since its calibration")};
    }
    return std::nullopt;
}

std::optional<Phrase> WristPressure::add(const TonometerBeat& beat) {
    const Registration found = map_.follow(beat.pulse);
    std::optional<Phrase> why = whyBeyondRange(beat, found);
    beyondRange_ = why ? beyondRange_ + 1 : 0;
    if (why) {
        smooth_.reset();
        return beyondRange_ >= kBeatsBeyondRange ? why : std::nullopt;
    }
    const FramePressure sys = map_.measure(beat.systolic);
    const FramePressure dia = map_.measure(beat.diastolic);
    const FramePressure mean = map_.measure(beat.mean);
    const bool agrees = found.likeness >= kLeastLikeness && sys.agrees && dia.agrees && mean.agrees &&
                        sys.pressure > dia.pressure && (!holdDownRange() || !isMissing(beat.mean.holdDown));
    discordant_ = agrees ? 0 : discordant_ + 1;
    if (discordant_ >= kDiscordantBeats) {
        return Phrase{PULSEWARD_TEXT("The tonometer's detectors no longer agree")};
    }
    if (!agrees) {
        return std::nullopt;
    }
    const Measured measured{beat.end, {sys.pressure, dia.pressure}, mean.pressure, beat.riseRate};
    recent_.push_back(measured);
    while (beat.end - recent_.front().end > kWristBeatsKept) {
        recent_.pop_front();
    }
    const Measured before = smooth_ && beat.end - smooth_->end <= kWristBeatIsFreshFor ? *smooth_ : measured;
    const double gain = 1.0 - std::exp(-((beat.end - before.end) / kWristSmoothing));
    smooth_ = {
        beat.end,
        {std::lerp(before.events.sys, sys.pressure, gain), std::lerp(before.events.dia, dia.pressure, gain)},
        std::lerp(before.mean, mean.pressure, gain),
        std::lerp(before.riseRate, beat.riseRate, gain)};
    return std::nullopt;
}

double WristPressure::add(const TonometerFrame& frame, Instant now) {
    const FramePressure measured = pressure(now) ? map_.measure(frame) : FramePressure{};
    speed_.add(measured);
    return measured.agrees ? correction_.corrected(measured.pressure, smooth_->events) : kMissing;
}

bool WristPressure::confirm(const CuffReading& reading, Instant start) {
    std::vector<double> sys;
    std::vector<double> dia;
    for (const Measured& beat : recent_) {
        if (beat.end >= start) {
            sys.push_back(beat.events.sys);
            dia.push_back(beat.events.dia);
        }
    }
    return correction_.add({trimmedMean(sys), trimmedMean(dia)}, reading);
}

std::optional<EstimatedPressure> WristPressure::pressure(Instant now) const {
    if (!smooth_ || now - smooth_->end > kWristBeatIsFreshFor) {
        return std::nullopt;
    }
    const EstimatedPressure estimate = correction_.estimate(smooth_->events, smooth_->mean);
    return CuffReading{now, CuffMethod::External, estimate.sys, estimate.dia}.isPlausible()
               ? std::optional(estimate)
               : std::nullopt;
}

void WristPressure::derive(Vitals& vitals) const {
    if (smooth_) {
        vitals.complianceIndex = smooth_->riseRate / map_.calibration().riseRate;
        vitals.pulseSpeed = speed_.speed();
    }
}

void WristPressure::save(Memo& memo) const {
    map_.calibration().save(memo);
    correction_.save(memo);
}

} // namespace pulseward
