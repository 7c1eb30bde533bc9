#include "models/storage/wave_flac.h"

#include <FLAC/stream_decoder.h>
#include <FLAC/stream_encoder.h>

#include <algorithm>
#include <memory>

namespace pulseward {
namespace {

unsigned bitsFor(std::span<const std::int32_t> numbers) {
    std::int32_t used = 0;
    for (const std::int32_t number : numbers) {
        used |= number < 0 ? ~number : number;
    }
    if (used < (1 << 15)) {
        return 16;
    }
    return used < (1 << 23) ? 24 : 32;
}

FLAC__StreamEncoderWriteStatus onBytes(const FLAC__StreamEncoder*, const FLAC__byte* bytes, std::size_t size,
                                       std::uint32_t, std::uint32_t, void* stream) {
    static_cast<QByteArray*>(stream)->append(reinterpret_cast<const char*>(bytes),
                                             static_cast<qsizetype>(size));
    return FLAC__STREAM_ENCODER_WRITE_STATUS_OK;
}

struct Decoding {
    std::span<const char> unread;
    std::size_t count = 0;
    std::vector<std::int32_t> numbers{};
    bool damaged = false;
};

FLAC__StreamDecoderReadStatus onRead(const FLAC__StreamDecoder*, FLAC__byte* buffer, std::size_t* size,
                                     void* data) {
    auto& unread = static_cast<Decoding*>(data)->unread;
    *size = std::min(*size, unread.size());
    std::copy_n(unread.data(), *size, reinterpret_cast<char*>(buffer));
    unread = unread.subspan(*size);
    return *size == 0 ? FLAC__STREAM_DECODER_READ_STATUS_END_OF_STREAM
                      : FLAC__STREAM_DECODER_READ_STATUS_CONTINUE;
}

FLAC__StreamDecoderWriteStatus onBlock(const FLAC__StreamDecoder*, const FLAC__Frame* block,
                                       const FLAC__int32* const* channels, void* data) {
    Decoding& decoding = *static_cast<Decoding*>(data);
    if (block->header.channels != 1 || decoding.numbers.size() + block->header.blocksize > decoding.count) {
        decoding.damaged = true;
        return FLAC__STREAM_DECODER_WRITE_STATUS_ABORT;
    }
    decoding.numbers.insert(decoding.numbers.end(), channels[0], channels[0] + block->header.blocksize);
    return FLAC__STREAM_DECODER_WRITE_STATUS_CONTINUE;
}

void onError(const FLAC__StreamDecoder*, FLAC__StreamDecoderErrorStatus, void* data) {
    static_cast<Decoding*>(data)->damaged = true;
}

} // namespace

std::optional<QByteArray> toFlac(std::span<const std::int32_t> numbers) {
    QByteArray stream;
    const std::unique_ptr<FLAC__StreamEncoder, decltype(&FLAC__stream_encoder_delete)> owner(
        FLAC__stream_encoder_new(), FLAC__stream_encoder_delete);
    FLAC__StreamEncoder* encoder = owner.get();
    if (encoder == nullptr) {
        return std::nullopt;
    }
    FLAC__stream_encoder_set_channels(encoder, 1);
    FLAC__stream_encoder_set_bits_per_sample(encoder, bitsFor(numbers));
    FLAC__stream_encoder_set_streamable_subset(encoder, 0);
    FLAC__stream_encoder_set_compression_level(encoder, 5);
    FLAC__stream_encoder_set_max_lpc_order(encoder, 12);
    // Short partitions let the code follow a signal that is quiet between beats.
    FLAC__stream_encoder_set_max_residual_partition_order(encoder, 8);
    const bool encoded = FLAC__stream_encoder_init_stream(encoder, onBytes, nullptr, nullptr, nullptr,
                                                          &stream) == FLAC__STREAM_ENCODER_INIT_STATUS_OK &&
                         FLAC__stream_encoder_process_interleaved(
                             encoder, numbers.data(), static_cast<std::uint32_t>(numbers.size())) != 0 &&
                         FLAC__stream_encoder_finish(encoder) != 0;
    return encoded ? std::optional(stream) : std::nullopt;
}

std::optional<std::vector<std::int32_t>> fromFlac(const QByteArray& stream, std::size_t count) {
    Decoding decoding{{stream.constData(), static_cast<std::size_t>(stream.size())}, count};
    decoding.numbers.reserve(count);
    const std::unique_ptr<FLAC__StreamDecoder, decltype(&FLAC__stream_decoder_delete)> decoder(
        FLAC__stream_decoder_new(), FLAC__stream_decoder_delete);
    if (!decoder ||
        FLAC__stream_decoder_init_stream(decoder.get(), onRead, nullptr, nullptr, nullptr, nullptr, onBlock,
                                         nullptr, onError,
                                         &decoding) != FLAC__STREAM_DECODER_INIT_STATUS_OK ||
        FLAC__stream_decoder_process_until_end_of_stream(decoder.get()) == 0 || decoding.damaged ||
        decoding.numbers.size() != count) {
        return std::nullopt;
    }
    return std::move(decoding.numbers);
}

} // namespace pulseward
