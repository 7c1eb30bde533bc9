#pragma once

#include "devices/recordings/annotation.h"
#include "devices/source.h"

namespace pulseward {

/// Decoded samples that wait to be delivered, one list for each channel of the file.
using SampleLists = std::vector<std::vector<double>>;

/// Reads one file format from start to end. Throws FileError.
class Decoder {
public:
    virtual ~Decoder() = default;

    /// Appends the next short stretch of time to `samples`. False once there is no more.
    virtual bool decodeMore(SampleLists& samples) = 0;

    virtual std::vector<Annotation> readAnnotations() { return {}; }

    /// The decoder fills in the channels, the duration and the start.
    SourceInfo info;
    /// Every file that belongs to the recording.
    QStringList files;
    QStringList warnings;
};

} // namespace pulseward
