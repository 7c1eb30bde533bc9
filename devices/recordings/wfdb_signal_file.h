#pragma once

#include "devices/recordings/wfdb_header.h"

#include <memory>
#include <span>

namespace pulseward {

/// The converter's values in one WFDB signal file. Throws FileError.
class WfdbSignalFile {
public:
    virtual ~WfdbSignalFile() = default;

    /// How many frames the file holds, where that shows without decoding it.
    virtual std::optional<std::int64_t> frames() const = 0;

    /// Decodes the next piece of the file onto the end of `values`, in frame order. False at its end.
    virtual bool append(std::vector<std::int32_t>& values) = 0;

    /// The value that marks a sample as missing.
    virtual std::int32_t invalidValue() const = 0;
};

/// `group` is the signals that share the file. Formats 8, 16, 24, 32, 61, 80, 160, 212, 310 and 311.
std::unique_ptr<WfdbSignalFile> openPackedSignalFile(std::span<const WfdbSignal> group);

/// Formats 508, 516 and 524.
std::unique_ptr<WfdbSignalFile> openFlacSignalFile(std::span<const WfdbSignal> group);

} // namespace pulseward
