#include "models/storage/waveform_writer.h"

#include "models/storage/database.h"
#include "models/storage/wave_layout.h"
#include "models/storage/wave_track.h"

#include <map>

namespace pulseward {

const char* const kWaveformSchema = R"(
CREATE TABLE wave_chunks (
    channel INTEGER NOT NULL, first INTEGER NOT NULL, count INTEGER NOT NULL,
    summary BLOB NOT NULL, samples BLOB NOT NULL, UNIQUE (channel, first));
CREATE TABLE wave_tail (
    channel INTEGER NOT NULL, first INTEGER NOT NULL, count INTEGER NOT NULL,
    merges INTEGER NOT NULL, samples BLOB NOT NULL, UNIQUE (channel, first));
CREATE TABLE wave_summaries (
    channel INTEGER NOT NULL, level INTEGER NOT NULL, first INTEGER NOT NULL,
    summary BLOB NOT NULL, UNIQUE (channel, level, first));
)";

namespace {

/// Channels of one rate finish their chunks together. One write packs only this many more than its own
/// samples call for, so that a thousand channels do not hold up a commit.
constexpr std::int64_t kSpareChunksPerWrite = 16;

struct WaveLane {
    WaveGridFinder finder;
    std::vector<SampleBlock> waiting;
    std::optional<WaveTrack> track;
};

} // namespace

struct WaveformWriter::State {
    Database& database;
    std::map<std::int64_t, WaveLane> lanes{};
    std::size_t waitingSamples = 0;
    /// The tracks have written what may have been rolled back.
    bool unconfirmed = false;

    WaveTrack& track(std::int64_t channel) {
        WaveLane& lane = lanes[channel];
        return lane.track ? *lane.track : lane.track.emplace(database, channel, lane.finder);
    }
};

WaveformWriter::WaveformWriter(Database& database) : state_(std::make_unique<State>(State{database})) {}

WaveformWriter::~WaveformWriter() = default;

void WaveformWriter::add(const Channel& channel, const SampleBlock& block) {
    if (block.values.empty()) {
        return;
    }
    WaveLane& lane = state_->lanes[static_cast<std::int64_t>(block.channel)];
    lane.finder.setResolution(channel.resolution);
    if (lane.waiting.empty() ||
        lane.waiting.back().first + std::ssize(lane.waiting.back().values) != block.first) {
        lane.waiting.push_back(block);
    } else {
        std::vector<double>& values = lane.waiting.back().values;
        values.insert(values.end(), block.values.begin(), block.values.end());
    }
    state_->waitingSamples += block.values.size();
}

void WaveformWriter::write(bool last) {
    if (state_->unconfirmed) {
        for (auto& [channel, lane] : state_->lanes) {
            lane.track.reset();
        }
    }
    state_->unconfirmed = true;
    std::int64_t allowance =
        kSpareChunksPerWrite + 2 * static_cast<std::int64_t>(state_->waitingSamples) / kChunkSamples;
    for (const auto& [channel, lane] : state_->lanes) {
        WaveTrack& track = state_->track(channel);
        for (const SampleBlock& block : lane.waiting) {
            track.append(block.first, block.values, allowance);
        }
        track.packFinishedChunks(allowance);
    }
    if (last) {
        // An earlier writer may have left the tail of a channel that this one never had.
        std::vector<std::int64_t> channels;
        state_->database.query("SELECT DISTINCT channel FROM wave_tail", {},
                               [&](const SqlRow& row) { channels.push_back(row.integer(0)); });
        for (const std::int64_t channel : channels) {
            state_->track(channel).packAll();
        }
    }
}

void WaveformWriter::committed() {
    state_->unconfirmed = false;
    dropWaiting();
}

std::size_t WaveformWriter::waitingBytes() const {
    return state_->waitingSamples * sizeof(double);
}

void WaveformWriter::dropWaiting() {
    for (auto& [channel, lane] : state_->lanes) {
        lane.waiting.clear();
    }
    state_->waitingSamples = 0;
}

} // namespace pulseward
