#include "devices/file_error.h"
#include "devices/recordings/wfdb_signal_file.h"
#include "devices/text/text_file.h"

#include <FLAC/stream_decoder.h>

#include <algorithm>

namespace pulseward {
namespace {

class FlacFile : public WfdbSignalFile {
public:
    explicit FlacFile(std::span<const WfdbSignal> group)
        : file_(group[0].file), channels_(group.size()),
          samplesPerFrame_(static_cast<std::size_t>(group[0].samplesPerFrame)), bits_(group[0].format - 500),
          toSkip_(static_cast<std::size_t>(group[0].offset)) {
        openForReading(file_);
        if (std::ranges::count(group, group[0].samplesPerFrame, &WfdbSignal::samplesPerFrame) !=
            std::ssize(group)) {
            throw FileError(file_.fileName(),
                            "the header gives its signals different rates, which FLAC cannot hold");
        }
        if (file_.peek(4) != "fLaC") {
            throw FileError(file_.fileName(), file_.size() < 4 ? "it is cut off before its first sample"
                                                               : "it is not FLAC, as its header says it is");
        }
        if (!decoder_ ||
            FLAC__stream_decoder_init_stream(decoder_.get(), onRead, nullptr, nullptr, nullptr, nullptr,
                                             onBlock, onMetadata, onError,
                                             this) != FLAC__STREAM_DECODER_INIT_STATUS_OK ||
            FLAC__stream_decoder_process_until_end_of_metadata(decoder_.get()) == 0) {
            throw FileError(file_.fileName(), "its FLAC header is damaged or cut off");
        }
    }

    std::optional<std::int64_t> frames() const override { return frames_; }
    std::int32_t invalidValue() const override { return INT32_MIN >> (32 - bits_); }

    bool append(std::vector<std::int32_t>& values) override {
        output_ = &values;
        const bool decoded = FLAC__stream_decoder_process_single(decoder_.get()) != 0;
        const bool atEnd =
            FLAC__stream_decoder_get_state(decoder_.get()) == FLAC__STREAM_DECODER_END_OF_STREAM;
        if (fault_ != nullptr || (!decoded && !atEnd)) {
            throw FileError(file_.fileName(), fault_ != nullptr ? fault_ : "its FLAC data cannot be decoded");
        }
        return !atEnd;
    }

private:
    static FlacFile& self(void* data) { return *static_cast<FlacFile*>(data); }

    static FLAC__StreamDecoderReadStatus onRead(const FLAC__StreamDecoder*, FLAC__byte* buffer,
                                                std::size_t* size, void* data) {
        const qint64 count =
            self(data).file_.read(reinterpret_cast<char*>(buffer), static_cast<qint64>(*size));
        *size = static_cast<std::size_t>(std::max<qint64>(count, 0));
        if (count < 0) {
            return FLAC__STREAM_DECODER_READ_STATUS_ABORT;
        }
        return count == 0 ? FLAC__STREAM_DECODER_READ_STATUS_END_OF_STREAM
                          : FLAC__STREAM_DECODER_READ_STATUS_CONTINUE;
    }

    static void onMetadata(const FLAC__StreamDecoder*, const FLAC__StreamMetadata* metadata, void* data) {
        FlacFile& file = self(data);
        if (const auto total = metadata->data.stream_info.total_samples; total > file.toSkip_) {
            file.frames_ = static_cast<std::int64_t>((total - file.toSkip_) / file.samplesPerFrame_);
        }
    }

    static void onError(const FLAC__StreamDecoder*, FLAC__StreamDecoderErrorStatus, void* data) {
        self(data).fault_ = "it is damaged or cut off: a block of FLAC data fails its check";
    }

    static FLAC__StreamDecoderWriteStatus onBlock(const FLAC__StreamDecoder*, const FLAC__Frame* block,
                                                  const FLAC__int32* const* samples, void* data) {
        FlacFile& file = self(data);
        if (block->header.channels != file.channels_ ||
            static_cast<int>(block->header.bits_per_sample) > file.bits_) {
            file.fault_ = "its number of signals or of bits differs from the header's";
        }
        if (file.fault_ != nullptr) {
            return FLAC__STREAM_DECODER_WRITE_STATUS_ABORT;
        }
        file.interleave(samples, block->header.blocksize);
        return FLAC__STREAM_DECODER_WRITE_STATUS_CONTINUE;
    }

    /// A FLAC block may end inside a frame, whose samples then wait in `partial_`.
    void interleave(const FLAC__int32* const* samples, std::size_t count) {
        const std::size_t skipped = std::min(toSkip_, count);
        toSkip_ -= skipped;
        const std::size_t frameSize = channels_ * samplesPerFrame_;
        const std::size_t total = inPartial_ + count - skipped;
        const std::size_t first = output_->size();
        const std::size_t wholeEnd = first + total / samplesPerFrame_ * frameSize;
        output_->insert(output_->end(), partial_.begin(), partial_.end());
        output_->resize(wholeEnd + frameSize);
        for (std::size_t channel = 0; channel < channels_; ++channel) {
            std::int32_t* frame = output_->data() + first + channel * samplesPerFrame_;
            std::size_t slot = inPartial_;
            for (std::size_t i = skipped; i < count; ++i) {
                frame[slot] = samples[channel][i];
                if (++slot == samplesPerFrame_) {
                    slot = 0;
                    frame += frameSize;
                }
            }
        }
        partial_.assign(output_->data() + wholeEnd, output_->data() + wholeEnd + frameSize);
        inPartial_ = total % samplesPerFrame_;
        output_->resize(wholeEnd);
    }

    QFile file_;
    std::size_t channels_;
    std::size_t samplesPerFrame_;
    int bits_;
    /// In these formats the header's offset counts samples, not bytes.
    std::size_t toSkip_;
    std::unique_ptr<FLAC__StreamDecoder, decltype(&FLAC__stream_decoder_delete)> decoder_{
        FLAC__stream_decoder_new(), FLAC__stream_decoder_delete};
    std::optional<std::int64_t> frames_;
    std::vector<std::int32_t>* output_ = nullptr;
    std::vector<std::int32_t> partial_;
    std::size_t inPartial_ = 0;
    const char* fault_ = nullptr;
};

} // namespace

std::unique_ptr<WfdbSignalFile> openFlacSignalFile(std::span<const WfdbSignal> group) {
    return std::make_unique<FlacFile>(group);
}

} // namespace pulseward
