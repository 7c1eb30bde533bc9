#include "models/storage/wave_track.h"

#include "algorithms/signal/samples.h"
#include "models/storage/database.h"
#include "models/storage/wave_codec.h"
#include "models/storage/wave_layout.h"

#include <algorithm>
#include <bit>

namespace pulseward {
namespace {

/// This many like pieces become one, so a tail has few rows however slow its channel is.
constexpr std::ptrdiff_t kPiecesPerMerge = 16;
/// FLAC is not worth starting for fewer.
constexpr std::size_t kFewestToPack = 256;

std::int64_t chunkStart(std::int64_t sample) {
    return sample - sample % kChunkSamples;
}

bool isGap(double value) {
    return std::bit_cast<std::uint64_t>(value) == std::bit_cast<std::uint64_t>(kMissing);
}

void layOver(std::vector<double>& values, std::int64_t offset, std::span<const double> part) {
    values.resize(std::max(values.size(), static_cast<std::size_t>(offset) + part.size()), kMissing);
    std::ranges::copy(part, values.begin() + offset);
}

} // namespace

WaveTrack::WaveTrack(Database& database, std::int64_t channel, WaveGridFinder& finder)
    : database_(database), channel_(channel), finder_(finder) {
    const auto reach = [&](const SqlRow& row) {
        checkWaveRun(database_, row.integer(0), row.integer(1));
        end_ = std::max(end_, row.integer(0) + row.integer(1));
    };
    database_.query("SELECT first, count FROM wave_chunks WHERE channel = ? ORDER BY first DESC LIMIT 1",
                    {channel_}, reach);
    database_.query("SELECT first, count, merges FROM wave_tail WHERE channel = ? ORDER BY first", {channel_},
                    [&](const SqlRow& row) {
                        reach(row);
                        tail_.push_back({row.integer(0), row.integer(2)});
                    });
}

void WaveTrack::append(std::int64_t first, std::span<const double> values, std::int64_t& allowance) {
    const auto at = [&](std::int64_t number) { return values.begin() + (number - first); };
    const std::int64_t end = first + std::ssize(values);
    for (std::int64_t from = std::max(first, end_); from < end;) {
        if (isGap(*at(from))) {
            ++from;
            continue;
        }
        const std::int64_t chunkEnd = chunkStart(from) + kChunkSamples;
        std::int64_t to = std::min(end, chunkEnd);
        while (isGap(*at(to - 1))) {
            --to;
        }
        if (end >= chunkEnd && allowance > 0) {
            --allowance;
            pack(from, {at(from), at(to)});
        } else {
            addPiece({from, 0}, {at(from), at(to)});
            mergePieces();
        }
        end_ = to;
        from = chunkEnd;
    }
}

void WaveTrack::packFinishedChunks(std::int64_t& allowance) {
    for (; allowance > 0 && !tail_.empty() && tail_.front().first < chunkStart(end_); --allowance) {
        pack(tail_.front().first);
    }
}

void WaveTrack::packAll() {
    while (!tail_.empty()) {
        pack(tail_.front().first);
    }
}

void WaveTrack::addPiece(Piece piece, std::span<const double> values) {
    database_.run("INSERT INTO wave_tail (channel, first, count, merges, samples) VALUES (?, ?, ?, ?, ?)",
                  {channel_, piece.first, std::int64_t{std::ssize(values)}, piece.merges,
                   values.size() < kFewestToPack ? plainSeries(values) : packedSeries(values, finder_)});
    tail_.push_back(piece);
}

void WaveTrack::mergePieces() {
    while (std::ssize(tail_) >= kPiecesPerMerge) {
        const Piece oldest = *(tail_.end() - kPiecesPerMerge);
        if (oldest.merges != tail_.back().merges ||
            chunkStart(oldest.first) != chunkStart(tail_.back().first)) {
            return;
        }
        std::vector<double> values;
        takePieces(oldest.first, chunkStart(oldest.first) + kChunkSamples, values);
        addPiece({oldest.first, oldest.merges + 1}, values);
    }
}

void WaveTrack::takePieces(std::int64_t first, std::int64_t end, std::vector<double>& values) {
    database_.query(
        "SELECT first, count, samples FROM wave_tail WHERE channel = ? AND first >= ? AND first < ?",
        {channel_, first, end}, [&](const SqlRow& row) {
            checkWaveRun(database_, row.integer(0), row.integer(1));
            layOver(values, row.integer(0) - first, storedSeries(database_, row.blob(2), row.integer(1)));
        });
    database_.run("DELETE FROM wave_tail WHERE channel = ? AND first >= ? AND first < ?",
                  {channel_, first, end});
    std::erase_if(tail_, [&](const Piece& piece) { return piece.first >= first && piece.first < end; });
}

void WaveTrack::pack(std::int64_t first, std::span<const double> values) {
    const std::int64_t start = chunkStart(first);
    std::vector<double> chunk;
    database_.query("SELECT count, samples FROM wave_chunks WHERE channel = ? AND first = ?",
                    {channel_, start}, [&](const SqlRow& row) {
                        checkWaveRun(database_, start, row.integer(0));
                        chunk = storedSeries(database_, row.blob(1), row.integer(0));
                    });
    takePieces(start, start + kChunkSamples, chunk);
    layOver(chunk, first - start, values);

    WaveExtremes buckets(0, bucketSamples(1), kPageBuckets);
    buckets.add(0, chunk, chunk);
    std::vector<double> page = buckets.lowsThenHighs();
    const QByteArray samples = packedSeries(chunk, finder_);
    database_.run(
        "INSERT OR REPLACE INTO wave_chunks (channel, first, count, summary, samples) VALUES (?, ?, ?, ?, ?)",
        {channel_, start, std::int64_t{std::ssize(chunk)}, packedSeries(page, finder_), samples});
    summarise(start, std::move(page));
}

/// Carries a chunk's own page of summaries up through the coarser levels.
void WaveTrack::summarise(std::int64_t chunkFirst, std::vector<double> page) {
    std::int64_t pageFirst = chunkFirst;
    for (int level = 2; level <= kSummaryLevels; ++level) {
        const std::int64_t bucket = bucketSamples(level);
        const std::int64_t offset = pageFirst % (bucket * kPageBuckets);
        pageFirst -= offset;
        WaveExtremes coarser(0, kSummaryFanOut, kPageBuckets);
        coarser.addPage(offset / bucketSamples(level - 1), page);
        WaveExtremes merged(0, 1, kPageBuckets);
        merged.addPage(0, coarser.lowsThenHighs());
        database_.query("SELECT summary FROM wave_summaries WHERE channel = ? AND level = ? AND first = ?",
                        {channel_, std::int64_t{level}, pageFirst}, [&](const SqlRow& row) {
                            merged.addPage(0, storedSeries(database_, row.blob(0), 2 * kPageBuckets));
                        });
        page = merged.lowsThenHighs();
        database_.run(
            "INSERT OR REPLACE INTO wave_summaries (channel, level, first, summary) VALUES (?, ?, ?, ?)",
            {channel_, std::int64_t{level}, pageFirst, packedSeries(page, finder_)});
    }
}

} // namespace pulseward
