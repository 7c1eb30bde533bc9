#pragma once

#include "algorithms/signal/channel.h"
#include "algorithms/signal/samples.h"

#include <memory>

namespace pulseward {

class Database;

/// The tables that hold a stay's waveforms.
extern const char* const kWaveformSchema;

/// Stores samples without loss, with the summaries that make zooming cheap.
class WaveformWriter {
public:
    explicit WaveformWriter(Database& database);
    ~WaveformWriter();

    /// `block.channel` is the stay's number for `channel`. It does not touch the disk. What is stored
    /// never changes: samples from before the end of a channel's earlier ones are ignored.
    void add(const Channel& channel, const SampleBlock& block);
    /// Call it inside a transaction, and committed() once that has succeeded. Until then the samples keep
    /// waiting. `last` packs what would otherwise wait for more samples.
    void write(bool last);
    void committed();

    std::size_t waitingBytes() const;
    void dropWaiting();

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace pulseward
