#include "algorithms/pressure/tonometer/hold_down_fit.h"

#include "algorithms/pressure/cuff/line_fit.h"

namespace pulseward {
namespace {

/// Over a slower change the blood pressure wanders too, and would pass for the strap.
constexpr double kTighteningMmHgPerSecond = 0.4;
constexpr std::size_t kBeatsOfAMove = 4;
constexpr Duration kLongestTightening = 25s;
/// The artery flattens as the strap tightens, so the line holds only this far from its end.
constexpr double kLinearShare = 0.3;
constexpr double kLeastSpanShare = 0.1;

} // namespace

void HoldDownFit::observe(const std::deque<TonometerBeat>& beats) {
    if (beats.size() < kBeatsOfAMove) {
        return;
    }
    const TonometerBeat& last = beats.back();
    const TonometerBeat& before = beats[beats.size() - kBeatsOfAMove];
    const double holdDown = last.mean.holdDown;
    const bool isMoving =
        std::abs(holdDown - before.mean.holdDown) > kTighteningMmHgPerSecond * seconds(last.end - before.end);
    const bool hasStopped = wasMoving_ && !isMoving;
    wasMoving_ = isMoving;
    if (!hasStopped) {
        return;
    }
    std::vector<LineFitter> lines(last.mean.detectors.size());
    double span = 0.0;
    for (const TonometerBeat& beat : beats) {
        const double apart = std::abs(beat.mean.holdDown - holdDown);
        if (last.end - beat.end <= kLongestTightening && apart <= kLinearShare * holdDown) {
            span = std::max(span, apart);
            for (std::size_t i = 0; i < lines.size(); ++i) {
                lines[i].add(beat.mean.holdDown, beat.mean.detectors[i]);
            }
        }
    }
    if (span >= kLeastSpanShare * holdDown) {
        fittedAt_ = holdDown;
        slopes_.clear();
        for (const LineFitter& line : lines) {
            slopes_.push_back(line.line().perMmHg);
        }
    }
}

std::vector<double> HoldDownFit::slopesAt(double holdDown) const {
    return std::abs(holdDown - fittedAt_) <= kLinearShare * holdDown ? slopes_ : std::vector<double>();
}

} // namespace pulseward
