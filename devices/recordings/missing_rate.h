#pragma once

#include "devices/file_error.h"

namespace pulseward {

/// A CSV file can be read only once RecordingOptions::rateHz is given.
class MissingRate : public FileError {
public:
    explicit MissingRate(const QString& file)
        : FileError(file, "it has no time column; head one time_s, or give the sample rate with --rate") {}
};

} // namespace pulseward
