#pragma once

#include "devices/recordings/decoder.h"
#include "devices/recordings/wfdb_signal_file.h"

namespace pulseward {

/// Reads the signal files of one WFDB header side by side, as physical values. Throws FileError.
class WfdbSegmentReader {
public:
    /// `channelOfSignal` says in which list each signal's samples belong.
    WfdbSegmentReader(WfdbHeader header, std::vector<std::size_t> channelOfSignal);

    /// The number of frames in the files.
    std::int64_t frames() const { return frames_; }

    /// Appends the next `count` frames. A skewed signal yields nothing for its first frames.
    void read(std::int64_t count, SampleLists& samples);

    /// Once every frame is read: a warning for each signal that does not match its checksum.
    QStringList checksumWarnings() const;

private:
    struct Group {
        std::size_t firstSignal = 0;
        std::size_t signalCount = 0;
        std::size_t frameSize = 0;
        std::unique_ptr<WfdbSignalFile> file;
        std::vector<std::int32_t> values;
    };

    std::unique_ptr<WfdbSignalFile> openFile(const Group& group) const;
    std::int64_t countFrames(const Group& group) const;
    [[noreturn]] void failCutOff(const Group& group, std::int64_t framesFound) const;
    void convert(const Group& group, std::size_t count, SampleLists& samples);

    WfdbHeader header_;
    std::vector<std::size_t> channelOfSignal_;
    std::vector<Group> groups_;
    std::vector<std::uint32_t> sums_;
    std::int64_t frames_ = 0;
    std::int64_t position_ = 0;
};

} // namespace pulseward
