#include "models/ward/wave_batcher.h"

#include "models/trace_choice.h"

#include <algorithm>
#include <utility>

namespace pulseward {
namespace {

/// A station smooths these steps out. A tile's small trace does with fewer, and a ward has many tiles.
constexpr Duration kAllWavesEvery = 100ms;
constexpr Duration kTileWaveEvery = 200ms;

} // namespace

std::optional<wire::Wave> WaveBatcher::follow(const BedDetails& details) {
    std::optional<wire::Wave> rest = samples_ > 0 ? std::optional(take()) : std::nullopt;
    waiting_.session = details.session;
    waiting_.revision = details.revision;
    sentFrom_.assign(details.channels.size(), std::nullopt);
    const std::vector<Trace> traces =
        tracesOf({.name = {}, .channels = details.channels, .obeysCuff = details.origin != Origin::Replayed});
    for (const Trace& trace : traces) {
        if (trace.use != Trace::Use::OnRequest) {
            sentFrom_[trace.source] = Watching::All;
        }
    }
    if (!traces.empty()) {
        sentFrom_[traces.front().source] = Watching::Trace;
    }
    return rest;
}

std::vector<wire::Wave> WaveBatcher::add(const std::vector<SampleBlock>& blocks, Watching wanted,
                                         Instant now) {
    std::vector<wire::Wave> waves;
    if (wanted == Watching::Nothing) {
        take();
        return waves;
    }
    for (const SampleBlock& block : blocks) {
        const auto least = block.channel < sentFrom_.size() ? sentFrom_[block.channel] : std::nullopt;
        if (!least || wanted < *least) {
            continue;
        }
        for (std::size_t done = 0; done < block.values.size();) {
            const std::size_t count = std::min(block.values.size() - done, wire::kMostSamples - samples_);
            append(block.channel, block.first + static_cast<std::int64_t>(done),
                   std::span(block.values).subspan(done, count));
            done += count;
            if (samples_ == wire::kMostSamples || waiting_.blocks.size() == wire::kMostBlocks) {
                waves.push_back(take());
            }
        }
    }
    if (samples_ > 0 && now >= due_) {
        const Duration period = wanted == Watching::All ? kAllWavesEvery : kTileWaveEvery;
        due_ = std::max(due_ + period, now + period / 2);
        waves.push_back(take());
    }
    return waves;
}

void WaveBatcher::append(std::size_t channel, std::int64_t first, std::span<const double> values) {
    auto run = std::ranges::find_if(waiting_.blocks, [&](const SampleBlock& block) {
        return block.channel == channel && block.first + std::ssize(block.values) == first;
    });
    if (run == waiting_.blocks.end()) {
        run = waiting_.blocks.insert(run, {channel, first, {}});
    }
    run->values.insert(run->values.end(), values.begin(), values.end());
    samples_ += values.size();
}

wire::Wave WaveBatcher::take() {
    samples_ = 0;
    return {waiting_.session, waiting_.revision, std::exchange(waiting_.blocks, {})};
}

} // namespace pulseward
