#include "algorithms/pressure/finger/finger_calibration.h"

namespace pulseward {
namespace {

constexpr Pressure kEmptyChamber = 6_mmHg;
constexpr Pressure kFillingChamber = 10_mmHg;
/// Longer than the trough of the sine.
constexpr Duration kEmptyFor = 500ms;
/// A chamber below this share of the other is open to the air.
constexpr double kVentedShare = 0.3;
constexpr double kJoinedShare = 0.9;
constexpr double kEasedOffShare = 0.6;
/// After a valve has switched, the veins empty or fill too fast for a pulse to be measured.
constexpr Duration kValveSettling = 1200ms;
constexpr Duration kVeinsEmptying = 2500ms;

} // namespace

FingerStage FingerCalibration::stageAt(const FingerSample& sample) const {
    using enum FingerStage;
    if (sample.time - lastPressed_ >= kEmptyFor) {
        return Vented;
    }
    const bool cuffAlone = sample.cuff > kFillingChamber && sample.sleeve < kVentedShare * sample.cuff;
    const bool sleeveAlone = sample.sleeve > kFillingChamber && sample.cuff < kVentedShare * sample.sleeve;
    switch (stage_) {
    case Vented:
        if (cuffAlone || sleeveAlone) {
            return Unknown;
        }
        return std::min(sample.cuff, sample.sleeve) > kFillingChamber ? Diastolic : Vented;
    case Diastolic:
        return cuffAlone && diastolic_ ? Systolic : (cuffAlone || sleeveAlone ? Unknown : Diastolic);
    case Systolic:
        return !sleeveAlone ? Systolic : (systolic_ ? Blanching : Unknown);
    case Blanching:
        if (sample.sleeve >= kEasedOffShare * blanchedAt_) {
            return Blanching;
        }
        return blanchedAt_ > *systolic_ ? Holding : Unknown;
    case Holding:
        return sample.cuff > kFillingChamber ? Unknown : Holding;
    case Unknown:
        break;
    }
    return Unknown;
}

void FingerCalibration::enter(FingerStage stage, const FingerSample& sample) {
    stage_ = stage;
    stageStart_ = sample.time;
    heights_.restart(sample.time + (stage == FingerStage::Diastolic ? kVeinsEmptying : kValveSettling));
    if (stage == FingerStage::Diastolic) {
        envelope_ = std::make_shared<FingerEnvelope>(FingerEnvelope{sample.time});
    } else if (stage == FingerStage::Blanching) {
        blanchedAt_ = sample.sleeve;
        bloodless_ = sample.blood;
    } else if (stage == FingerStage::Vented || stage == FingerStage::Unknown) {
        diastolic_.reset();
        systolic_.reset();
    }
}

void FingerCalibration::add(const FingerSample& sample, Duration beat) {
    if (isMissing(sample.blood)) {
        lastPressed_ = sample.time;
        enter(FingerStage::Unknown, sample);
        return;
    }
    if (std::max(sample.cuff, sample.sleeve) > kEmptyChamber) {
        lastPressed_ = sample.time;
    }
    if (const FingerStage stage = stageAt(sample); stage != stage_) {
        enter(stage, sample);
    }
    if (stage_ == FingerStage::Blanching) {
        blanchedAt_ = std::max(blanchedAt_, sample.sleeve);
        bloodless_ = std::min(bloodless_, sample.blood);
    }
    const bool isRamp =
        (stage_ == FingerStage::Diastolic && !diastolic_ && sample.sleeve > kJoinedShare * sample.cuff) ||
        (stage_ == FingerStage::Systolic && !systolic_);
    if (const auto point = isRamp ? heights_.add(sample, beat) : std::nullopt) {
        addPoint(*point);
    }
}

void FingerCalibration::addPoint(const FingerEnvelopePoint& point) {
    // Screens hold the old one.
    auto grown = std::make_shared<FingerEnvelope>(*envelope_);
    std::vector<FingerEnvelopePoint>& ramp =
        stage_ == FingerStage::Diastolic ? grown->diastolic : grown->systolic;
    constexpr std::size_t kMostPoints = 200;
    if (ramp.size() >= kMostPoints) {
        return;
    }
    ramp.push_back(point);
    if (stage_ == FingerStage::Diastolic) {
        diastolic_ = diastolicOf(*grown);
    } else {
        systolic_ = systolicOf(*grown);
    }
    envelope_ = std::move(grown);
}

void FingerCalibration::complete(const CuffReading& reading) {
    auto completed = std::make_shared<FingerEnvelope>(*envelope_);
    completed->reading = reading;
    envelope_ = std::move(completed);
}

} // namespace pulseward
