#include "devices/recordings/wfdb_decoder.h"

#include "devices/file_error.h"
#include "devices/recordings/limits.h"
#include "devices/recordings/wfdb_annotations.h"
#include "devices/recordings/wfdb_segment_reader.h"

#include <QFileInfo>

#include <algorithm>

namespace pulseward {
namespace {

/// Small enough to stay in the processor's cache.
constexpr std::int64_t kSamplesPerStep = 8192;

/// A record of one segment is read as a list of one.
class WfdbDecoder : public Decoder {
public:
    explicit WfdbDecoder(const QString& path) : record_(readWfdbHeader(path)), segments_(record_.segments) {
        files << path;
        if (segments_.empty()) {
            setLayout(record_);
            segments_.push_back({path, 0});
            segments_[0].frames = survey(record_);
            // The record ends with its most skewed signal, as it does in the format's reference reader.
            int skew = 0;
            for (const WfdbSignal& signal : layout_) {
                skew = std::max(skew, signal.skew);
            }
            frames_ = std::max<std::int64_t>(0, segments_[0].frames - skew);
        } else {
            surveySegments();
        }
        info.duration = Duration(static_cast<double>(frames_) / record_.frameRateHz);
        info.start = record_.start;
        for (const char* annotator : {".atr", ".qrs", ".ecg", ".ann"}) {
            const QString file = siblingFile(path, QFileInfo(path).completeBaseName() + annotator);
            if (QFileInfo(file).isFile()) {
                annotationFiles_ << file;
            }
        }
        files << annotationFiles_;
    }

    bool decodeMore(SampleLists& samples) override {
        while (leftInSegment_ == 0) {
            if (nextSegment_ == segments_.size()) {
                return false;
            }
            beginSegment(segments_[nextSegment_++]);
        }
        std::vector<std::int64_t> before;
        for (const auto& list : samples) {
            before.push_back(std::ssize(list));
        }
        const std::int64_t count = std::min(leftInSegment_, framesPerStep_);
        leftInSegment_ -= count;
        position_ += count;
        if (reader_) {
            reader_->read(count, samples);
            warnings << (leftInSegment_ == 0 ? reader_->checksumWarnings() : QStringList());
        }
        // Signals that the segment lacks are missing, and so is the end of a skewed one.
        for (std::size_t i = 0; i < samples.size(); ++i) {
            const std::int64_t added = std::ssize(samples[i]) - before[i];
            const bool lags = added > 0 || position_ - segmentStart_ <= inSegment_[i].skew;
            const std::int64_t due = std::min(position_, frames_) * layout_[i].samplesPerFrame - yielded_[i];
            const std::int64_t kept = lags && leftInSegment_ > 0 ? std::min(added, due) : due;
            samples[i].resize(static_cast<std::size_t>(before[i] + kept), kMissing);
            yielded_[i] += kept;
            if (const double gain = layout_[i].gain; isFinerInLayout(i, inSegment_[i])) {
                for (double& value : std::span(samples[i]).last(static_cast<std::size_t>(kept))) {
                    value = std::floor(value * gain + 0.5) / gain;
                }
            }
        }
        return true;
    }

    std::vector<Annotation> readAnnotations() override {
        return annotationFiles_.isEmpty()
                   ? std::vector<Annotation>()
                   : readWfdbAnnotations(annotationFiles_.first(), record_.frameRateHz, warnings);
    }

private:
    void setLayout(const WfdbHeader& header) {
        layout_ = header.signalList;
        std::int64_t frameSize = 0;
        for (const WfdbSignal& signal : layout_) {
            info.channels.push_back(namedChannel(signal.name.toStdString(), signal.unit.toStdString(),
                                                 record_.frameRateHz * signal.samplesPerFrame));
            frameSize += signal.samplesPerFrame;
        }
        framesPerStep_ = 1 + kSamplesPerStep / std::max<std::int64_t>(frameSize, 1);
        yielded_.resize(layout_.size());
    }

    /// The reference reader rounds each segment to the steps of a variable layout. So does this, unless they
    /// are
    /// coarser than the segment's own.
    bool isFinerInLayout(std::size_t channel, const WfdbSignal& signal) const {
        return variableLayout_ && std::abs(layout_[channel].gain) > std::abs(signal.gain);
    }

    /// Checks every segment now, so that a replay does not fail hours in.
    void surveySegments() {
        variableLayout_ = segments_[0].frames == 0;
        for (const WfdbSegment& segment : segments_) {
            frames_ += segment.frames;
            if (segment.header.isEmpty()) {
                if (static_cast<double>(segment.frames) / record_.frameRateHz > kLongestGapS) {
                    throw FileError(record_.path, "it claims a gap of more than a week");
                }
                continue;
            }
            const WfdbHeader header = readSegmentHeader(segment);
            files << header.path;
            if (layout_.empty()) {
                setLayout(header);
            }
            if (segment.frames > 0) {
                survey(header);
            }
        }
        if (record_.frames.value_or(frames_) != frames_) {
            warnings << QString("%1: its segments have %2 frames, not the %3 that it states")
                            .arg(record_.path)
                            .arg(frames_)
                            .arg(*record_.frames);
        }
    }

    WfdbHeader readSegmentHeader(const WfdbSegment& segment) const {
        if (record_.segments.empty()) {
            return record_;
        }
        if (!QFileInfo::exists(segment.header)) {
            throw FileError(record_.path, QString("its segment %1 is missing").arg(segment.header));
        }
        WfdbHeader header = readWfdbHeader(segment.header);
        if (!header.segments.empty()) {
            throw FileError(header.path, "a segment cannot have segments of its own");
        }
        if (std::abs(header.frameRateHz / record_.frameRateHz - 1.0) > 1e-6 ||
            (segment.frames > 0 && header.frames.value_or(segment.frames) != segment.frames)) {
            throw FileError(header.path, "its rate or length differs from that in " + record_.path);
        }
        header.frames = segment.frames;
        return header;
    }

    /// Notes a segment's files and resolutions, and returns its length.
    std::int64_t survey(const WfdbHeader& header) {
        const auto channels = channelsOf(header);
        for (std::size_t i = 0; i < channels.size(); ++i) {
            const WfdbSignal& signal = header.signalList[i];
            const double step =
                std::abs(1.0 / (isFinerInLayout(channels[i], signal) ? layout_[channels[i]] : signal).gain);
            auto& resolution = info.channels[channels[i]].resolution;
            resolution = std::min(resolution.value_or(step), step);
            if (!signal.file.isEmpty() && signal.file != files.last()) {
                files << signal.file;
            }
        }
        return WfdbSegmentReader(header, channels).frames();
    }

    /// In a variable layout, a segment's signals are found by name; otherwise by position.
    std::vector<std::size_t> channelsOf(const WfdbHeader& header) const {
        std::vector<std::size_t> channels;
        for (const WfdbSignal& signal : header.signalList) {
            std::size_t i = variableLayout_ ? 0 : channels.size();
            while (variableLayout_ && i < layout_.size() &&
                   (layout_[i].name != signal.name || std::ranges::count(channels, i) > 0)) {
                ++i;
            }
            if (i >= layout_.size() || layout_[i].samplesPerFrame != signal.samplesPerFrame ||
                layout_[i].unit.compare(signal.unit, Qt::CaseInsensitive) != 0) {
                throw FileError(
                    header.path,
                    QString("the name, rate or unit of its signal %1 does not fit the layout of %2")
                        .arg(signal.name, record_.path));
            }
            channels.push_back(i);
        }
        return channels;
    }

    void beginSegment(const WfdbSegment& segment) {
        reader_.reset();
        leftInSegment_ = segment.frames;
        segmentStart_ = position_;
        inSegment_ = layout_;
        if (segment.header.isEmpty() || segment.frames == 0) {
            return;
        }
        const WfdbHeader header = readSegmentHeader(segment);
        const auto channels = channelsOf(header);
        for (std::size_t i = 0; i < channels.size(); ++i) {
            inSegment_[channels[i]] = header.signalList[i];
        }
        reader_.emplace(header, channels);
    }

    WfdbHeader record_;
    std::vector<WfdbSegment> segments_;
    std::vector<WfdbSignal> layout_;
    /// In order of preference.
    QStringList annotationFiles_;
    bool variableLayout_ = false;
    std::int64_t frames_ = 0;
    std::int64_t framesPerStep_ = 1;

    std::size_t nextSegment_ = 0;
    std::optional<WfdbSegmentReader> reader_;
    /// Each channel as the present segment describes it.
    std::vector<WfdbSignal> inSegment_;
    std::int64_t segmentStart_ = 0;
    std::int64_t leftInSegment_ = 0;
    std::int64_t position_ = 0;
    std::vector<std::int64_t> yielded_;
};

} // namespace

std::unique_ptr<Decoder> openWfdb(const QString& path) {
    return std::make_unique<WfdbDecoder>(path);
}

} // namespace pulseward
