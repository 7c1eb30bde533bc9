#pragma once

#include "devices/recordings/recording.h"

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

    /// Adds the cuff readings and sensors' numbers since the last call, up to `until`. Returns whether any
    /// of that time lay within a recording that can have some.
    virtual bool deliverNumbers(Instant /*until*/, Delivery& /*delivery*/) { return false; }

    /// If it knows that every sample from `reached` to a later time is missing, it goes on from that time
    /// and returns it.
    virtual Instant skipGap(Instant reached) { return reached; }

    /// The decoder fills in the channels, the duration and the start.
    SourceInfo info;
    /// Every file that belongs to the recording.
    QStringList files;
    QStringList warnings;
};

/// As openRecording(), for a format that another layer decodes.
std::unique_ptr<Source> openRecording(std::unique_ptr<Decoder> decoder, const QString& path,
                                      const RecordingOptions& options);

/// Lets a source from openRecording(), which has been read up to `reached`, jump over a long gap that it
/// is in. Returns the time that the next read goes on from; the samples before it are never delivered.
Instant skipGap(Source& source, Instant reached);

} // namespace pulseward
