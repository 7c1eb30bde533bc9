#include "algorithms/ecg/beat_chooser.h"

#include "algorithms/ecg/ramp.h"

#include <cmath>
#include <span>

namespace pulseward {
namespace {

/// The ventricles cannot beat again sooner.
constexpr GridIndex kRefractory = gridSteps(200ms);
/// Scores are log odds. Nothing that follows is likely to overturn one this high.
constexpr float kClearScore = 4.0F;
constexpr float kClearSequenceScore = 4.4F;
constexpr GridIndex kWaitWhenClear = gridSteps(100ms);
constexpr GridIndex kWaitInDoubt = gridSteps(1200ms);
constexpr float kImpossible = -1e6F;

/// What the rhythm adds to a sequence's score, or takes from it.
constexpr float kOnTimeGain = 1.5F;
constexpr float kEarlyCost = 1.2F;
constexpr float kVeryEarlyCost = 1.5F;
constexpr float kMissedBeatCost = 0.8F;
constexpr float kTWaveCost = 6.0F;
constexpr float kPWaveCost = 4.5F;
/// Even a steady rhythm's intervals stray by this share.
constexpr float kLeastScatter = 0.1F;

float inSeconds(float steps) {
    return steps / static_cast<float>(kEcgGridHz);
}

/// Whether a delay after an R wave falls before the T wave's end, which follows the root of the cycle
/// (Bazett).
float withinTWave(float second, float cycleSteps) {
    constexpr float kCorrectedQtS = 0.45F;
    const float end = kCorrectedQtS * std::sqrt(inSeconds(cycleSteps));
    return ramp(second, end, 0.8F * end);
}

float muchLower(float heightRatio) {
    return ramp(heightRatio, 0.8F, 0.3F);
}

} // namespace

void BeatChooser::add(Candidate candidate) {
    pending_.push_back({std::move(candidate)});
}

std::optional<Candidate> BeatChooser::next(GridIndex now) {
    while (!pending_.empty() && now - pending_.front().candidate.at >= kWaitWhenClear) {
        if (const Node* end = bestSequence(now)) {
            const auto first = pending_.begin() + static_cast<std::ptrdiff_t>(end->first);
            const bool clear =
                first->score >= kClearScore || (first->score > 0.0F && end->score >= kClearSequenceScore);
            if (now - first->candidate.at >= (clear ? kWaitWhenClear : kWaitInDoubt)) {
                if (last_) {
                    learnInterval(first->interval);
                }
                last_ = std::move(*first);
                pending_.erase(pending_.begin(), first + 1);
                return last_->candidate;
            }
        }
        if (now - pending_.front().candidate.at < kWaitInDoubt) {
            break;
        }
        pending_.erase(pending_.begin());
    }
    return std::nullopt;
}

const BeatChooser::Node* BeatChooser::bestSequence(GridIndex now) {
    const Node* end = nullptr;
    float best = last_ ? pauseScore(now - last_->candidate.at) : 0.0F;
    for (std::size_t i = 0; i < pending_.size(); ++i) {
        Node& node = pending_[i];
        node.score = last_ ? stepScore(*last_, node.candidate) : 0.0F;
        node.interval = last_ ? node.candidate.at - last_->candidate.at : 0;
        node.first = i;
        for (const Node& before : std::span(pending_).first(i)) {
            if (const float score = before.score + stepScore(before, node.candidate); score > node.score) {
                node.score = score;
                node.first = before.first;
                node.interval = node.candidate.at - before.candidate.at;
            }
        }
        node.score += node.candidate.evidence;
        if (const float total = node.score + pauseScore(now - node.candidate.at); total > best) {
            best = total;
            end = &node;
        }
    }
    return end;
}

float BeatChooser::pauseScore(GridIndex interval) const {
    return -kMissedBeatCost * ramp(static_cast<float>(interval) / usualInterval_, 1.3F, 1.9F);
}

float BeatChooser::stepScore(const Node& before, const Candidate& to) const {
    const Candidate& from = before.candidate;
    const GridIndex interval = to.at - from.at;
    if (interval < kRefractory) {
        return kImpossible;
    }
    const float share = static_cast<float>(interval) / usualInterval_;
    const float second = inSeconds(static_cast<float>(interval));
    const float miss = (share - 1.0F) / (kLeastScatter + irregularity_);
    const float onTime = kOnTimeGain / (1.0F + miss * miss);

    // An early beat is no surprise if the one before came as early: a tachycardia has begun.
    const float change = std::abs(static_cast<float>(before.interval) / static_cast<float>(interval) - 1.0F);
    const float early =
        ramp(change, 0.15F, 0.35F) * (kEarlyCost * ramp(share, 0.8F, 0.4F) +
                                      kVeryEarlyCost * ramp(second, 0.32F, 0.2F) * ramp(share, 0.95F, 0.7F));

    const float ratio = to.height / from.height;
    const float lastCycle = static_cast<float>(std::min(before.interval, gridSteps(1500ms)));
    const float lowT = withinTWave(second, usualInterval_) * muchLower(ratio);
    // A tall T wave is nearly as high as its QRS, but far blunter. After a long cycle it comes later.
    const float bluntT = withinTWave(second, 1.2F * std::max(usualInterval_, lastCycle)) *
                         ramp(ratio * from.swing / to.swing, 0.7F, 0.45F) * ramp(ratio, 0.75F, 0.6F);
    const float pWave = ramp(second, 0.36F, 0.28F) * muchLower(1.0F / ratio);
    return onTime - early - kTWaveCost * (lowT + 1.0F * bluntT) - kPWaveCost * pWave + pauseScore(interval);
}

void BeatChooser::learnInterval(GridIndex interval) {
    const auto length = static_cast<float>(std::min(interval, gridSteps(2s)));
    irregularity_ += 0.1F * (std::min(std::abs(length / usualInterval_ - 1.0F), 0.4F) - irregularity_);
    intervals_.add(length);
    usualInterval_ = static_cast<float>(intervals_.median());
}

} // namespace pulseward
