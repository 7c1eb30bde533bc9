#include "algorithms/ecg/beat_chooser.h"

#include <cmath>

namespace pulseward {
namespace {

/// The ventricles cannot beat again sooner.
constexpr GridIndex kRefractory = gridSteps(200ms);
/// No rhythm can outweigh this much evidence, so there is nothing to wait for.
constexpr float kClearEvidence = 4.0F;
constexpr GridIndex kWaitWhenClear = gridSteps(100ms);
constexpr GridIndex kWaitInDoubt = gridSteps(1200ms);
constexpr float kImpossible = -1e6F;

float ramp(float value, float from, float to) {
    return std::clamp((value - from) / (to - from), 0.0F, 1.0F);
}

} // namespace

void BeatChooser::add(Candidate candidate) {
    pending_.push_back({std::move(candidate)});
}

std::optional<Candidate> BeatChooser::next(GridIndex now) {
    while (!pending_.empty() && now - pending_.front().candidate.at >= kWaitWhenClear) {
        const auto first = firstOfBestSequence(now);
        if (first) {
            Candidate& beat = pending_[*first].candidate;
            const bool clear = pending_[*first].score >= kClearEvidence;
            if (now - beat.at >= (clear ? kWaitWhenClear : kWaitInDoubt)) {
                if (last_) {
                    learnInterval(beat.at - last_->at);
                }
                last_ = std::move(beat);
                pending_.erase(pending_.begin(), pending_.begin() + static_cast<std::ptrdiff_t>(*first) + 1);
                return last_;
            }
        }
        if (now - pending_.front().candidate.at < kWaitInDoubt) {
            break;
        }
        pending_.erase(pending_.begin());
    }
    return std::nullopt;
}

std::optional<std::size_t> BeatChooser::firstOfBestSequence(GridIndex now) {
    std::optional<std::size_t> first;
    float best = last_ ? pauseScore(now - last_->at) : 0.0F;
    for (std::size_t i = 0; i < pending_.size(); ++i) {
        Node& node = pending_[i];
        node.score = last_ ? stepScore(*last_, node.candidate) : 0.0F;
        node.first = i;
        for (std::size_t before = 0; before < i; ++before) {
            const float score =
                pending_[before].score + stepScore(pending_[before].candidate, node.candidate);
            if (score > node.score) {
                node.score = score;
                node.first = pending_[before].first;
            }
        }
        node.score += node.candidate.evidence;
        if (const float total = node.score + pauseScore(now - node.candidate.at); total > best) {
            best = total;
            first = node.first;
        }
    }
    return first;
}

float BeatChooser::pauseScore(GridIndex interval) const {
    return -2.0F * ramp(static_cast<float>(interval) / usualInterval_, 1.3F, 1.9F);
}

float BeatChooser::stepScore(const Candidate& from, const Candidate& to) const {
    const GridIndex interval = to.at - from.at;
    if (interval < kRefractory) {
        return kImpossible;
    }
    const float share = static_cast<float>(interval) / usualInterval_;
    const float second = static_cast<float>(seconds(gridSpan(interval)));
    const float miss = (share - 1.0F) / (0.1F + irregularity_);
    const float onTime = 1.5F / (1.0F + miss * miss);
    const float early = 2.5F * ramp(share, 0.8F, 0.4F);
    const float tooSoon = 2.0F * ramp(second, 0.32F, 0.2F) * ramp(share, 0.95F, 0.7F);
    const float tEnd = 0.5F * std::sqrt(usualInterval_ / static_cast<float>(kEcgGridHz));
    const float tWave = 6.0F * ramp(second, tEnd, 0.8F * tEnd) * ramp(to.height / from.height, 0.8F, 0.4F);
    const float pWave = 6.0F * ramp(second, 0.36F, 0.28F) * ramp(from.height / to.height, 0.8F, 0.4F);
    return onTime - early - tooSoon - tWave - pWave + pauseScore(interval);
}

void BeatChooser::learnInterval(GridIndex interval) {
    const auto length = static_cast<float>(std::min(interval, gridSteps(2s)));
    irregularity_ += 0.1F * (std::min(std::abs(length / usualInterval_ - 1.0F), 0.4F) - irregularity_);
    intervals_.push(length);
    usualInterval_ = intervals_.median();
}

} // namespace pulseward
