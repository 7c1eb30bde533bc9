#include "devices/file_error.h"

namespace pulseward {

FileError::FileError(const QString& file, const QString& cause)
    : std::runtime_error((file + ": " + cause).toStdString()) {}

} // namespace pulseward
