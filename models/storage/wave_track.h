#pragma once

#include "models/storage/wave_grid.h"

#include <QByteArray>

#include <deque>

namespace pulseward {

class Database;

/// Writes one channel's rows: first as pieces of its tail, and then as chunks with their summaries. It keeps
/// no samples. Its calls belong in a transaction, and it is of no use after one that was rolled back.
class WaveTrack {
public:
    /// Goes on from what the file holds.
    WaveTrack(Database& database, std::int64_t channel, WaveGridFinder& finder);

    /// Samples before the end of those that are stored are ignored. Each chunk that is packed takes one from
    /// `allowance`; when that is used up, the samples stay in the tail.
    void append(std::int64_t first, std::span<const double> values, std::int64_t& allowance);
    void packFinishedChunks(std::int64_t& allowance);
    void packAll();

private:
    struct Piece {
        std::int64_t first = 0;
        /// How many times its samples have been merged.
        std::int64_t merges = 0;
    };

    void addPiece(Piece piece, std::span<const double> values);
    void mergePieces();
    /// Removes the pieces that start from `first` to before `end`, and lays them over `values`, which start
    /// at `first` and grow as needed.
    void takePieces(std::int64_t first, std::int64_t end, std::vector<double>& values);
    /// Packs the chunk that `first` lies in, with what is stored of it and these further samples.
    void pack(std::int64_t first, std::span<const double> values = {});
    void summarise(std::int64_t chunkFirst, std::vector<double> page);

    Database& database_;
    std::int64_t channel_;
    WaveGridFinder& finder_;
    std::deque<Piece> tail_;
    std::int64_t end_ = 0;
};

} // namespace pulseward
