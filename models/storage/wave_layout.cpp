#include "models/storage/wave_layout.h"

#include "algorithms/signal/samples.h"
#include "devices/file_error.h"
#include "models/storage/database.h"
#include "models/storage/wave_codec.h"

#include <algorithm>

namespace pulseward {
namespace {

constexpr double kInfinity = std::numeric_limits<double>::infinity();
constexpr const char* kDamaged = "it is damaged: a part of a waveform fails its check";

} // namespace

WaveExtremes::WaveExtremes(std::int64_t first, std::int64_t perStep, std::int64_t steps)
    : first_(first), perStep_(perStep), lows_(static_cast<std::size_t>(steps), kInfinity),
      highs_(static_cast<std::size_t>(steps), -kInfinity) {}

void WaveExtremes::add(std::int64_t first, std::span<const double> lows, std::span<const double> highs) {
    const std::int64_t end = std::min(first + std::ssize(lows), first_ + perStep_ * std::ssize(lows_));
    std::int64_t next = std::max(first, first_);
    for (std::int64_t step = (next - first_) / perStep_; next < end; ++step) {
        double low = lows_[static_cast<std::size_t>(step)];
        double high = highs_[static_cast<std::size_t>(step)];
        for (const std::int64_t stop = std::min(end, first_ + (step + 1) * perStep_); next < stop; ++next) {
            // In this order of arguments, a missing sample changes neither.
            low = std::min(low, lows[static_cast<std::size_t>(next - first)]);
            high = std::max(high, highs[static_cast<std::size_t>(next - first)]);
        }
        lows_[static_cast<std::size_t>(step)] = low;
        highs_[static_cast<std::size_t>(step)] = high;
    }
}

void WaveExtremes::addPage(std::int64_t first, std::span<const double> page) {
    add(first, page.first(kPageBuckets), page.last(kPageBuckets));
}

std::vector<double> WaveExtremes::lowsThenHighs() const {
    std::vector<double> both(2 * lows_.size(), kMissing);
    for (std::size_t i = 0; i < lows_.size(); ++i) {
        if (lows_[i] <= highs_[i]) {
            both[i] = lows_[i];
            both[lows_.size() + i] = highs_[i];
        }
    }
    return both;
}

void checkWaveRun(const Database& database, std::int64_t first, std::int64_t count) {
    if (first < 0 || first > std::numeric_limits<std::int64_t>::max() / 2 || count < 1 ||
        count > kChunkSamples - first % kChunkSamples) {
        throw FileError(database.path(), kDamaged);
    }
}

std::vector<double> storedSeries(const Database& database, const QByteArray& bytes, std::int64_t count) {
    auto values = readSeries(bytes, static_cast<std::size_t>(count));
    if (!values) {
        throw FileError(database.path(), kDamaged);
    }
    return std::move(*values);
}

} // namespace pulseward
