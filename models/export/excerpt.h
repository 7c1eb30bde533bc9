#pragma once

#include "devices/recordings/recording.h"
#include "models/storage/stay_reader.h"

#include <functional>

namespace pulseward {

// An excerpt is a source whose time 0 is the beginning of a span of another.

/// The last moment, at or shortly before `wanted`, at which every channel has a sample. An excerpt that
/// begins elsewhere shifts each channel by a fraction of its own sample.
std::optional<Instant> commonSampleTime(const Channels& channels, Instant wanted);

/// Reads nothing of the stay but that span. `stay` must outlive it.
std::unique_ptr<Source> excerptOf(const StayReader& stay, TimeSpan span, const RecordingOptions& options);

/// `whole` is unread, and may end before the span does. `whileSkipping` is called often on the way to the
/// span.
std::unique_ptr<Source> excerptOf(std::unique_ptr<Source> whole, TimeSpan span,
                                  std::function<void()> whileSkipping);

/// Those that overlap the span, cut to it and timed from its beginning.
std::vector<Annotation> excerptOf(std::vector<Annotation> annotations, TimeSpan span);

} // namespace pulseward
