#include "models/ward/voice/voice_codec.h"

#include <opus/opus.h>

#include <algorithm>
#include <new>

namespace pulseward {
namespace {

constexpr int kBlockSamples = std::tuple_size_v<AudioBlock>;
/// Clear wideband speech, with room for each frame to carry a coarse copy of the one before.
constexpr int kBitsPerSecond = 32'000;
/// Busy wireless. It sets how much goes to that copy.
constexpr int kExpectedLossPercent = 10;
/// Of 10. A bedside computer has other work.
constexpr int kComplexity = 5;

const unsigned char* bytesOf(const QByteArray& opus) {
    return opus.isEmpty() ? nullptr : reinterpret_cast<const unsigned char*>(opus.constData());
}

} // namespace

VoiceEncoder::VoiceEncoder()
    : opus_(opus_encoder_create(kAudioRateHz, 1, OPUS_APPLICATION_VOIP, nullptr), opus_encoder_destroy) {
    if (!opus_) {
        throw std::bad_alloc();
    }
    opus_encoder_ctl(opus_.get(), OPUS_SET_BITRATE_REQUEST, kBitsPerSecond);
    opus_encoder_ctl(opus_.get(), OPUS_SET_COMPLEXITY_REQUEST, kComplexity);
    opus_encoder_ctl(opus_.get(), OPUS_SET_MAX_BANDWIDTH_REQUEST, OPUS_BANDWIDTH_WIDEBAND);
    opus_encoder_ctl(opus_.get(), OPUS_SET_INBAND_FEC_REQUEST, 1);
    opus_encoder_ctl(opus_.get(), OPUS_SET_PACKET_LOSS_PERC_REQUEST, kExpectedLossPercent);
}

VoiceFrame VoiceEncoder::encode(const AudioBlock& block) {
    QByteArray opus(kLongestVoiceFrameBytes, 0);
    const int size = opus_encode(opus_.get(), block.data(), kBlockSamples,
                                 reinterpret_cast<unsigned char*>(opus.data()), kLongestVoiceFrameBytes);
    // An empty frame is refused at the other end, and concealed like a lost one.
    opus.truncate(std::max(size, 0));
    return {next_++, opus};
}

JitterBuffer::JitterBuffer() : opus_(opus_decoder_create(kAudioRateHz, 1, nullptr), opus_decoder_destroy) {
    if (!opus_) {
        throw std::bad_alloc();
    }
}

bool JitterBuffer::add(const VoiceFrame& frame) {
    if (frame.number < due_ || frame.opus.isEmpty() ||
        opus_packet_get_nb_samples(bytesOf(frame.opus), static_cast<int>(frame.opus.size()), kAudioRateHz) !=
            kBlockSamples ||
        !waiting_.emplace(frame.number, frame.opus).second) {
        return false;
    }
    if (waiting_.size() > kMostFrames) {
        waiting_.erase(waiting_.begin(), std::prev(waiting_.end(), kFramesAhead));
        due_ = waiting_.begin()->first;
    }
    return true;
}

std::optional<AudioBlock> JitterBuffer::next() {
    if (!playing_) {
        if (waiting_.empty() || (waiting_.size() < kFramesAhead && ++waited_ < kFramesAhead)) {
            return std::nullopt;
        }
        playing_ = true;
        due_ = waiting_.begin()->first;
    }
    if (waiting_.empty()) {
        if (++waited_ > kMostConcealed) {
            clear();
            return std::nullopt;
        }
        // The frame may only be late, so it stays due. Thus the delay grows to what the network needs.
        return decode({}, false);
    }
    waited_ = 0;
    const auto [number, opus] = *waiting_.begin();
    if (number == due_ || number - due_ > kMostConcealed) {
        waiting_.erase(number);
        due_ = number + 1;
        return decode(opus, false);
    }
    return ++due_ == number ? decode(opus, true) : decode({}, false);
}

void JitterBuffer::clear() {
    waiting_.clear();
    playing_ = false;
    waited_ = 0;
}

AudioBlock JitterBuffer::decode(const QByteArray& opus, bool recoverPrevious) {
    AudioBlock block{};
    const int samples = opus_decode(opus_.get(), bytesOf(opus), static_cast<int>(opus.size()), block.data(),
                                    kBlockSamples, recoverPrevious ? 1 : 0);
    return samples == kBlockSamples ? block : AudioBlock{};
}

} // namespace pulseward
