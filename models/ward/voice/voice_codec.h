#pragma once

#include "models/sound/speaker.h"
#include "models/ward/voice/voice_packet.h"

#include <map>
#include <memory>

struct OpusDecoder;
struct OpusEncoder;

namespace pulseward {

/// Turns blocks of sound into numbered frames.
class VoiceEncoder {
public:
    VoiceEncoder();

    VoiceFrame encode(const AudioBlock& block);

private:
    std::unique_ptr<OpusEncoder, void (*)(OpusEncoder*)> opus_;
    std::uint32_t next_ = 0;
};

/// Turns frames that come late, twice, out of order or never into an even stream of sound.
class JitterBuffer {
public:
    /// 80 ms of sound is gathered before any is played.
    static constexpr std::size_t kFramesAhead = 4;
    /// Half a second. Beyond that the oldest are dropped, so that delay cannot build up.
    static constexpr std::size_t kMostFrames = 25;
    /// A tenth of a second is the most that is made up. A longer gap is silence.
    static constexpr std::uint32_t kMostConcealed = 5;

    JitterBuffer();

    /// False if the frame is too late, is here already, or is not one block of Opus.
    bool add(const VoiceFrame& frame);
    /// The next block; nothing while nobody speaks.
    std::optional<AudioBlock> next();
    void clear();

private:
    AudioBlock decode(const QByteArray& opus, bool recoverPrevious);

    std::unique_ptr<OpusDecoder, void (*)(OpusDecoder*)> opus_;
    std::map<std::uint64_t, QByteArray> waiting_;
    std::uint64_t due_ = 0;
    bool playing_ = false;
    /// Blocks for which there was nothing to play, or for which the start has been put off.
    std::size_t waited_ = 0;
};

} // namespace pulseward
