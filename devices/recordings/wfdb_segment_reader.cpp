#include "devices/recordings/wfdb_segment_reader.h"

#include "devices/file_error.h"

#include <algorithm>

namespace pulseward {

WfdbSegmentReader::WfdbSegmentReader(WfdbHeader header, std::vector<std::size_t> channelOfSignal)
    : header_(std::move(header)), channelOfSignal_(std::move(channelOfSignal)),
      sums_(header_.signalList.size()) {
    for (std::size_t i = 0; i < header_.signalList.size(); ++i) {
        const WfdbSignal& signal = header_.signalList[i];
        if (signal.file.isEmpty()) {
            continue;
        }
        if (i == 0 || signal.file != header_.signalList[i - 1].file) {
            if (std::ranges::any_of(groups_, [&](const Group& g) {
                    return header_.signalList[g.firstSignal].file == signal.file;
                })) {
                throw FileError(header_.path, "signals that share a file are not listed together");
            }
            groups_.emplace_back().firstSignal = i;
        } else if (signal.format != header_.signalList[i - 1].format) {
            throw FileError(header_.path, "signals that share a file have different formats");
        }
        ++groups_.back().signalCount;
        groups_.back().frameSize += static_cast<std::size_t>(signal.samplesPerFrame);
    }
    frames_ = header_.frames.value_or(0);
    for (Group& group : groups_) {
        group.file = openFile(group);
        if (!header_.frames) {
            frames_ = std::max(frames_, countFrames(group));
        }
    }
    for (const Group& group : groups_) {
        if (const auto found = group.file->frames().value_or(frames_); found < frames_) {
            failCutOff(group, found);
        }
    }
}

std::unique_ptr<WfdbSignalFile> WfdbSegmentReader::openFile(const Group& group) const {
    const auto members = std::span(header_.signalList).subspan(group.firstSignal, group.signalCount);
    const int format = members[0].format;
    return format == 508 || format == 516 || format == 524 ? openFlacSignalFile(members)
                                                           : openPackedSignalFile(members);
}

std::int64_t WfdbSegmentReader::countFrames(const Group& group) const {
    if (const auto known = group.file->frames()) {
        return *known;
    }
    const auto file = openFile(group);
    std::size_t count = 0;
    for (std::vector<std::int32_t> values; file->append(values); values.clear()) {
        count += values.size();
    }
    return static_cast<std::int64_t>(count / group.frameSize);
}

void WfdbSegmentReader::failCutOff(const Group& group, std::int64_t framesFound) const {
    throw FileError(header_.signalList[group.firstSignal].file,
                    QString("it is cut off: it holds %1 of the %2 frames that %3 describes")
                        .arg(framesFound)
                        .arg(frames_)
                        .arg(header_.path));
}

void WfdbSegmentReader::read(std::int64_t count, SampleLists& samples) {
    for (Group& group : groups_) {
        const std::size_t needed = static_cast<std::size_t>(count) * group.frameSize;
        while (group.values.size() < needed && group.file->append(group.values)) {
        }
        if (group.values.size() < needed) {
            failCutOff(group, position_ + static_cast<std::int64_t>(group.values.size() / group.frameSize));
        }
        convert(group, static_cast<std::size_t>(count), samples);
        group.values.erase(group.values.begin(), group.values.begin() + static_cast<std::ptrdiff_t>(needed));
    }
    position_ += count;
}

void WfdbSegmentReader::convert(const Group& group, std::size_t count, SampleLists& samples) {
    const std::int32_t invalid = group.file->invalidValue();
    const std::int32_t* firstSlot = group.values.data();
    for (std::size_t i = group.firstSignal; i < group.firstSignal + group.signalCount; ++i) {
        const WfdbSignal& signal = header_.signalList[i];
        const auto perFrame = static_cast<std::size_t>(signal.samplesPerFrame);
        const double baseline = signal.baseline;
        const double gain = signal.gain;
        std::vector<double>& list = samples[channelOfSignal_[i]];
        const std::size_t first = list.size();
        list.resize(first + count * perFrame);
        std::uint32_t sum = 0;
        for (std::size_t slot = 0; slot < perFrame; ++slot) {
            for (std::size_t frame = 0; frame < count; ++frame) {
                const std::int32_t value = firstSlot[frame * group.frameSize + slot];
                sum += static_cast<std::uint32_t>(value);
                list[first + frame * perFrame + slot] =
                    value == invalid ? kMissing : (value - baseline) / gain;
            }
        }
        sums_[i] += sum;
        firstSlot += perFrame;
        const auto early =
            std::clamp<std::int64_t>(signal.skew - position_, 0, static_cast<std::int64_t>(count));
        const auto begin = list.begin() + static_cast<std::ptrdiff_t>(first);
        list.erase(begin, begin + early * signal.samplesPerFrame);
    }
}

QStringList WfdbSegmentReader::checksumWarnings() const {
    QStringList warnings;
    for (std::size_t i = 0; i < sums_.size() && header_.frames; ++i) {
        const WfdbSignal& signal = header_.signalList[i];
        // Many writers put 0 where they did not compute a checksum.
        if (!signal.file.isEmpty() && signal.checksum.value_or(0) != 0 &&
            signal.checksum != static_cast<std::uint16_t>(sums_[i])) {
            warnings << QString("%1: it may be damaged: %2 does not match its checksum")
                            .arg(signal.file, signal.name);
        }
    }
    return warnings;
}

} // namespace pulseward
