#pragma once

// What the writer and the reader of waveforms agree on. docs/stay-format.md describes it.

#include <QByteArray>

#include <cstdint>
#include <span>
#include <vector>

namespace pulseward {

class Database;

/// Long enough that SQLite wastes little beside a chunk, and short enough to decode in under a millisecond.
constexpr std::int64_t kChunkSamples = 32'768;
/// A page of summaries holds the lows of this many buckets, and then their highs.
constexpr std::int64_t kPageBuckets = 512;
constexpr std::int64_t kSummaryFanOut = 16;
constexpr int kSummaryLevels = 5;

/// Level 0 is the samples. Level 1 starts at 64, since buckets of 16 would add a fifth to the file.
constexpr std::int64_t bucketSamples(int level) {
    std::int64_t samples = level == 0 ? 1 : kChunkSamples / kPageBuckets;
    for (int finer = 1; finer < level; ++finer) {
        samples *= kSummaryFanOut;
    }
    return samples;
}

/// The extremes in each of a row of equal steps, gathered from runs of samples or of buckets.
class WaveExtremes {
public:
    /// The first step starts at entry number `first`, and each holds `perStep` entries.
    WaveExtremes(std::int64_t first, std::int64_t perStep, std::int64_t steps);

    /// What lies outside the row is left out.
    void add(std::int64_t first, std::span<const double> lows, std::span<const double> highs);
    void addPage(std::int64_t first, std::span<const double> page);
    /// The lows and then the highs, both missing for a step that had no sample.
    std::vector<double> lowsThenHighs() const;

private:
    std::int64_t first_;
    std::int64_t perStep_;
    std::vector<double> lows_;
    std::vector<double> highs_;
};

/// These throw FileError if the row is damaged. A run of samples lies within one chunk.
void checkWaveRun(const Database& database, std::int64_t first, std::int64_t count);
std::vector<double> storedSeries(const Database& database, const QByteArray& bytes, std::int64_t count);

} // namespace pulseward
