#include "algorithms/pressure/cuff/cuff_sequence.h"

#include "algorithms/pressure/cuff/cuff_guard.h"
#include "algorithms/signal/samples.h"

#include <algorithm>

namespace pulseward {
namespace {

/// An intermediate cycle that is less sure than this goes on to a full one.
constexpr double kLeastConfidence = 0.9;
/// A deflation starts this far over SYS, so that it sees the first pulse return.
constexpr Pressure kOverKnownSys = 25_mmHg;
/// The inflation waits this far past a SYS that is only an estimate.
constexpr Pressure kOverEstimatedSys = 50_mmHg;
/// SYS is never more than this many times MAP.
constexpr double kLargestSysToMap = 1.7;
/// Clear of the guard's limit.
constexpr Pressure kHighestTop = 270_mmHg;
/// Below any DIA that can be measured.
constexpr Pressure kBleedEnds = 20_mmHg;
/// In all, during one cycle. The fits can do without the beats of a shorter twitch.
constexpr Duration kLongestMotion = 3s;

} // namespace

CuffSequence::CuffSequence(CycleKind kind, const CyclePlan& plan, Pressure from)
    : kind_(kind), plan_(plan), ramp_(plan.inflationRate, from) {}

void CuffSequence::advance(Pressure pressure, const InflationFindings& findings, bool deflationFinished,
                           bool armMoving) {
    ramp_.follow(pressure);
    if (armMoving && pressure >= kCuffEmpty) {
        moved_ += kTickLength;
    }
    fault_ = ramp_.fault();
    if (!fault_ && (findings.disturbed || moved_ >= kLongestMotion)) {
        fault_ = CycleFault::Motion;
    }

    const bool inflating = phase_ == CuffPhase::Inflating;
    if (fault_ || (inflating ? hasAnswer(findings) : deflationFinished || pressure < kBleedEnds)) {
        phase_ = CuffPhase::Venting;
    } else if (inflating && pressure >= std::min(top(findings), kHighestTop)) {
        phase_ = CuffPhase::Bleeding;
        ramp_ = CuffRamp(-plan_.bleedRate, pressure);
    }
}

bool CuffSequence::hasAnswer(const InflationFindings& findings) const {
    if (kind_ == CycleKind::Deflation || !findings.sys) {
        return false;
    }
    return findings.complete ||
           (kind_ == CycleKind::Intermediate && findings.map && findings.confidence >= kLeastConfidence);
}

Pressure CuffSequence::top(const InflationFindings& findings) const {
    if (findings.sys) {
        return *findings.sys + (findings.complete ? kOverKnownSys : kOverEstimatedSys);
    }
    return findings.map ? std::max(plan_.target, kLargestSysToMap * *findings.map) : plan_.target;
}

} // namespace pulseward
