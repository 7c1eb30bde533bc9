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
constexpr GridIndex kWaitWhenClear = gridSteps(100ms);
constexpr GridIndex kWaitInDoubt = gridSteps(1200ms);
constexpr float kImpossible = -1e6F;

} // namespace

void BeatChooser::add(Candidate candidate) {
    pending_.push_back({std::move(candidate)});
}

std::optional<Candidate> BeatChooser::next(GridIndex now) {
    while (!pending_.empty() && now - pending_.front().candidate.at >= kWaitWhenClear) {
        if (const Node* end = bestSequence(now)) {
            const auto first = pending_.begin() + static_cast<std::ptrdiff_t>(end->first);
            const bool clear =
                first->score >= kClearScore || (first->score > 0.0F && end->score >= 1.1F * kClearScore);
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
    return -0.8F * ramp(static_cast<float>(interval) / usualInterval_, 1.3F, 1.9F);
}

float BeatChooser::stepScore(const Node& before, const Candidate& to) const {
    const Candidate& from = before.candidate;
    const GridIndex interval = to.at - from.at;
    if (interval < kRefractory) {
        return kImpossible;
    }
    const float share = static_cast<float>(interval) / usualInterval_;
    const float second = static_cast<float>(seconds(gridSpan(interval)));
    const float miss = (share - 1.0F) / (0.1F + irregularity_);
    const float onTime = 1.5F / (1.0F + miss * miss);
    const float early = 1.2F * ramp(share, 0.8F, 0.4F);
    const float tooSoon = 1.5F * ramp(second, 0.32F, 0.2F) * ramp(share, 0.95F, 0.7F);
    const float tEnd = 0.45F * std::sqrt(usualInterval_ / static_cast<float>(kEcgGridHz));
    const float tWave = 6.0F * ramp(second, tEnd, 0.8F * tEnd) * ramp(to.height / from.height, 0.8F, 0.3F);
    const float pWave = 4.5F * ramp(second, 0.36F, 0.28F) * ramp(from.height / to.height, 0.8F, 0.3F);
    const float change = std::abs(static_cast<float>(before.interval) / static_cast<float>(interval) - 1.0F);
    const float surprise = ramp(change, 0.15F, 0.35F);
    return onTime - surprise * (early + tooSoon) - tWave - pWave + pauseScore(interval);
}

void BeatChooser::learnInterval(GridIndex interval) {
    const auto length = static_cast<float>(std::min(interval, gridSteps(2s)));
    irregularity_ += 0.1F * (std::min(std::abs(length / usualInterval_ - 1.0F), 0.4F) - irregularity_);
    intervals_.push(length);
    usualInterval_ = intervals_.median();
}

} // namespace pulseward
