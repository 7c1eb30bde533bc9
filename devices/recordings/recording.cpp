#include "devices/recordings/recording.h"

#include "devices/file_error.h"
#include "devices/recordings/channel_choice.h"
#include "devices/recordings/csv_decoder.h"
#include "devices/recordings/edf_decoder.h"
#include "devices/recordings/limits.h"
#include "devices/recordings/wfdb_decoder.h"
#include "devices/text/text_file.h"

#include <QFileInfo>

#include <algorithm>

namespace pulseward {
namespace {

std::unique_ptr<Decoder> openDecoder(const QString& path, const RecordingOptions& options) {
    const QString extension = QFileInfo(path).suffix().toLower();
    if (extension == "hea") {
        return openWfdb(path);
    }
    if (extension == "edf" || extension == "bdf" || extension == "rec") {
        return openEdf(path);
    }
    if (extension == "csv" || extension == "tsv" || extension == "txt") {
        return openCsv(path, options.rateHz);
    }
    if (!QFileInfo(path).isFile() && QFileInfo::exists(path + ".hea")) {
        return openWfdb(path + ".hea");
    }
    QFile file(path);
    openForReading(file);
    throw FileError(
        path,
        "it is not a kind of recording that can be read; give a .hea, .edf, .bdf, .csv or .pulseward file");
}

void checkLimits(const QString& path, const SourceInfo& info) {
    double totalHz = 0.0;
    for (const Channel& channel : info.channels) {
        if (!(channel.rateHz >= kLowestRateHz && channel.rateHz <= kHighestRateHz)) {
            throw FileError(path, QString("a rate of %1 Hz is outside the range from %2 to %3 Hz")
                                      .arg(channel.rateHz)
                                      .arg(kLowestRateHz)
                                      .arg(kHighestRateHz));
        }
        totalHz += channel.rateHz;
    }
    if (totalHz > kHighestTotalRateHz) {
        throw FileError(path, "its channels have more than 2 million samples a second");
    }
    if (!(seconds(info.duration.value_or(0s)) <= kLongestRecordingS)) {
        throw FileError(path, "it claims to be longer than a year");
    }
}

/// Cuts a decoder's output at the times that the caller asks for.
class Recording : public Source {
public:
    Recording(std::unique_ptr<Decoder> decoder, const QString& path, const RecordingOptions& options)
        : decoder_(std::move(decoder)), info_(decoder_->info), waiting_(info_.channels.size()) {
        checkLimits(path, info_);
        const QFileInfo entry(path);
        info_.name = entry.isFile() ? entry.completeBaseName() : entry.fileName();
        const ChannelChoice choice = chooseChannels(info_.channels, options);
        info_.channels = choice.channels;
        for (const std::size_t place : choice.places) {
            cursors_.push_back({place});
        }
        for (const QString& warning : choice.warnings) {
            decoder_->warnings << path + ": " + warning;
        }
    }

    const SourceInfo& info() const override { return info_; }
    QStringList takeWarnings() override { return std::exchange(decoder_->warnings, {}); }
    Decoder& decoder() const { return *decoder_; }

    bool read(Instant until, Delivery& delivery) override {
        until = std::min(until, atSecond(2.0 * kLongestRecordingS));
        delivery.cuffReadings.clear();
        delivery.values.clear();
        const bool hasNumbers = decoder_->deliverNumbers(until, delivery);
        delivery.blocks.resize(cursors_.size());
        for (std::size_t i = 0; i < cursors_.size(); ++i) {
            delivery.blocks[i].channel = i;
            delivery.blocks[i].first = cursors_[i].delivered;
            delivery.blocks[i].values.clear();
        }
        while (!deliverWaiting(until, delivery) && decodeMore()) {
        }
        const bool delivered =
            std::ranges::any_of(delivery.blocks, [](const SampleBlock& b) { return !b.values.empty(); });
        if (delivered || hasNumbers || hasWaiting() || decodeMore()) {
            return true;
        }
        delivery.blocks.clear();
        return false;
    }

    Instant skipGap(Instant reached) {
        const Instant end = decoder_->skipGap(reached);
        if (end > reached) {
            waiting_.assign(waiting_.size(), {});
            for (std::size_t i = 0; i < cursors_.size(); ++i) {
                cursors_[i].taken = 0;
                cursors_[i].delivered = samplesBefore(end, info_.channels[i].rateHz);
            }
        }
        return end;
    }

private:
    struct Cursor {
        std::size_t inFile = 0;
        /// How many of the waiting samples have been delivered.
        std::size_t taken = 0;
        std::int64_t delivered = 0;
    };

    /// Returns whether every channel has reached `until`.
    bool deliverWaiting(Instant until, Delivery& delivery) {
        bool complete = true;
        for (std::size_t i = 0; i < cursors_.size(); ++i) {
            Cursor& cursor = cursors_[i];
            const auto ready = std::span(waiting_[cursor.inFile]).subspan(cursor.taken);
            const std::int64_t wanted = samplesBefore(until, info_.channels[i].rateHz) - cursor.delivered;
            const std::int64_t count = std::clamp<std::int64_t>(wanted, 0, std::ssize(ready));
            std::vector<double>& values = delivery.blocks[i].values;
            values.insert(values.end(), ready.begin(), ready.begin() + count);
            cursor.taken += static_cast<std::size_t>(count);
            cursor.delivered += count;
            complete = complete && count >= wanted;
        }
        return complete;
    }

    bool hasWaiting() const {
        return std::ranges::any_of(cursors_,
                                   [&](const Cursor& c) { return c.taken < waiting_[c.inFile].size(); });
    }

    bool decodeMore() {
        auto cursor = cursors_.begin();
        for (std::size_t i = 0; i < waiting_.size(); ++i) {
            const bool kept = cursor != cursors_.end() && cursor->inFile == i;
            const std::size_t spent = kept ? std::exchange((cursor++)->taken, 0) : waiting_[i].size();
            waiting_[i].erase(waiting_[i].begin(), waiting_[i].begin() + static_cast<std::ptrdiff_t>(spent));
        }
        ended_ = ended_ || cursors_.empty() || !decoder_->decodeMore(waiting_);
        return !ended_;
    }

    std::unique_ptr<Decoder> decoder_;
    SourceInfo info_;
    SampleLists waiting_;
    std::vector<Cursor> cursors_;
    bool ended_ = false;
};

} // namespace

std::unique_ptr<Source> openRecording(const QString& path, const RecordingOptions& options) {
    return openRecording(openDecoder(path, options), path, options);
}

std::unique_ptr<Source> openRecording(std::unique_ptr<Decoder> decoder, const QString& path,
                                      const RecordingOptions& options) {
    return std::make_unique<Recording>(std::move(decoder), path, options);
}

Instant skipGap(Source& source, Instant reached) {
    auto* recording = dynamic_cast<Recording*>(&source);
    return recording != nullptr ? recording->skipGap(reached) : reached;
}

std::vector<Annotation> readAnnotations(Source& source) {
    const auto* recording = dynamic_cast<Recording*>(&source);
    auto annotations =
        recording != nullptr ? recording->decoder().readAnnotations() : std::vector<Annotation>();
    std::ranges::stable_sort(annotations, {}, &Annotation::time);
    return annotations;
}

QStringList filesOf(const Source& source) {
    const auto* recording = dynamic_cast<const Recording*>(&source);
    return recording != nullptr ? recording->decoder().files : QStringList();
}

} // namespace pulseward
