#pragma once

#include "devices/file_error.h"

namespace pulseward {

/// The fault lies in what the file holds, so trying again cannot help.
class DamagedFile : public FileError {
public:
    using FileError::FileError;
};

} // namespace pulseward
