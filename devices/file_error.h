#pragma once

#include <QString>

#include <stdexcept>

namespace pulseward {

/// A file cannot be read or written. what() is the whole message for the user, in UTF-8.
class FileError : public std::runtime_error {
public:
    FileError(const QString& file, const QString& cause);
};

} // namespace pulseward
