#include "models/storage/waveform_reader.h"

#include "algorithms/signal/samples.h"
#include "models/storage/database.h"
#include "models/storage/wave_layout.h"

#include <QCache>

#include <algorithm>

namespace pulseward {
namespace {

/// Holds a screenful of a dozen channels at the zoom that needs the most.
constexpr qsizetype kCacheBytes = qsizetype{32} << 20;
/// However few steps are asked for, a row overhangs its span by no more than one bucket in this many.
constexpr std::int64_t kFewestBuckets = 256;

/// One statement, so that it sees a piece either in the tail or in its chunk, whatever a writer does. A row
/// is: whether it is a summary, its first sample, its count of samples, the series.
constexpr const char* kPartsQuery = R"(
SELECT 0, first, count, samples FROM wave_chunks WHERE ?4 = 0 AND channel = ?1 AND first >= ?2 AND first < ?3
UNION ALL
SELECT 1, first, 1, summary FROM wave_chunks WHERE ?4 = 1 AND channel = ?1 AND first >= ?2 AND first < ?3
UNION ALL
SELECT 1, first, 1, summary FROM wave_summaries WHERE level = ?4 AND channel = ?1 AND first >= ?2 AND first < ?3
UNION ALL
SELECT 0, first, count, samples FROM wave_tail WHERE channel = ?1 AND first >= ?2 AND first < ?3)";

std::int64_t roundedDown(std::int64_t number, std::int64_t unit) {
    return number - (number % unit + unit) % unit;
}

std::int64_t roundedUp(std::int64_t number, std::int64_t unit) {
    return roundedDown(number + unit - 1, unit);
}

std::int64_t sampleNumber(double whole) {
    constexpr double kFarthest = 1e15;
    return std::isnan(whole) ? 0 : static_cast<std::int64_t>(std::clamp(whole, -kFarthest, kFarthest));
}

/// Steps of whole buckets, counted in samples.
struct StepPlan {
    int level = 0;
    std::int64_t first = 0;
    std::int64_t perStep = 1;
    std::int64_t steps = 0;
};

StepPlan planSteps(std::int64_t first, std::int64_t end, std::int64_t mostSteps) {
    const std::int64_t count = end - first;
    if (count <= mostSteps) {
        return {0, first, 1, count};
    }
    int level = 0;
    while (level < kSummaryLevels &&
           bucketSamples(level + 1) <= count / std::max(mostSteps, kFewestBuckets)) {
        ++level;
    }
    const std::int64_t bucket = bucketSamples(level);
    if (mostSteps == 1) {
        return {level, roundedDown(first, bucket), roundedUp(end, bucket) - roundedDown(first, bucket), 1};
    }
    // Steps start at multiples of their length, so that a trace keeps its shape while it is panned.
    const std::int64_t perStep = roundedUp(roundedUp(count, mostSteps - 1) / (mostSteps - 1), bucket);
    const std::int64_t start = roundedDown(first, perStep);
    return {level, start, perStep, (roundedUp(end, perStep) - start) / perStep};
}

} // namespace

struct WaveformReader::State {
    explicit State(Database& opened) : database(opened) {}

    Database& database;
    /// By the stored bytes themselves, so that nothing in it can be stale.
    QCache<QByteArray, std::vector<double>> decoded{kCacheBytes};
    std::vector<double> newest;

    /// Good until the next call.
    std::span<const double> series(const QByteArray& bytes, std::int64_t count) {
        if (const auto* known = decoded.object(bytes); known != nullptr && std::ssize(*known) == count) {
            return *known;
        }
        constexpr qsizetype kEntryBytes = 256;
        newest = storedSeries(database, bytes, count);
        decoded.insert(bytes, new std::vector<double>(newest),
                       kEntryBytes + bytes.size() + count * qsizetype{sizeof(double)});
        return newest;
    }

    /// Calls `use(isSummary, first sample, series)` for each stored part that may touch the range.
    template <typename Use>
    void read(std::size_t channel, int level, std::int64_t first, std::int64_t end, const Use& use) {
        const std::int64_t pageSamples = level == 0 ? kChunkSamples : bucketSamples(level) * kPageBuckets;
        database.query(
            kPartsQuery,
            {static_cast<std::int64_t>(channel), roundedDown(first, pageSamples), end, std::int64_t{level}},
            [&](const SqlRow& row) {
                const bool isSummary = row.integer(0) != 0;
                checkWaveRun(database, row.integer(1), row.integer(2));
                if (isSummary || row.integer(1) + row.integer(2) > first) {
                    use(isSummary, row.integer(1),
                        series(row.blob(3), isSummary ? 2 * kPageBuckets : row.integer(2)));
                }
            });
    }
};

WaveformReader::WaveformReader(Database& database) : state_(std::make_unique<State>(database)) {}

WaveformReader::~WaveformReader() = default;

std::vector<double> WaveformReader::samples(std::size_t channel, std::int64_t first, std::int64_t count) {
    if (count <= 0) {
        return {};
    }
    std::vector<double> result(static_cast<std::size_t>(count), kMissing);
    state_->read(channel, 0, first, first + count, [&](bool, std::int64_t at, std::span<const double> part) {
        const std::int64_t from = std::max(first, at);
        const std::int64_t to = std::min(first + count, at + std::ssize(part));
        std::copy_n(part.begin() + (from - at), to - from, result.begin() + (from - first));
    });
    return result;
}

MinMaxRow WaveformReader::minMax(std::size_t channel, double rateHz, TimeSpan span, int mostSteps) {
    const std::int64_t first = sampleNumber(std::floor(seconds(span.from) * rateHz));
    const std::int64_t end = sampleNumber(std::ceil(seconds(span.to) * rateHz));
    if (span.to <= span.from || end <= first || mostSteps < 1) {
        return {span.from};
    }
    const StepPlan plan = planSteps(first, end, mostSteps);
    const std::int64_t bucket = bucketSamples(plan.level);
    WaveExtremes ofSamples(plan.first, plan.perStep, plan.steps);
    WaveExtremes ofBuckets(plan.first / bucket, plan.perStep / bucket, plan.steps);
    state_->read(channel, plan.level, plan.first, plan.first + plan.perStep * plan.steps,
                 [&](bool isSummary, std::int64_t at, std::span<const double> part) {
                     if (isSummary) {
                         ofBuckets.addPage(at / bucket, part);
                     } else {
                         ofSamples.add(at, part, part);
                     }
                 });
    const std::vector<double> one = ofSamples.lowsThenHighs();
    const std::vector<double> other = ofBuckets.lowsThenHighs();
    MinMaxRow row{atSecond(static_cast<double>(plan.first) / rateHz),
                  Duration(static_cast<double>(plan.perStep) / rateHz)};
    const auto steps = static_cast<std::size_t>(plan.steps);
    for (std::size_t i = 0; i < steps; ++i) {
        row.lowest.push_back(std::fmin(one[i], other[i]));
        row.highest.push_back(std::fmax(one[steps + i], other[steps + i]));
    }
    return row;
}

} // namespace pulseward
