#pragma once

#include <QString>

#include <string>

namespace pulseward {

/// TOML as people type it, made strict line for line: keys and truths in any case, curly quotes, no-break
/// spaces, decimal commas and single words without quotes. What is in quotes stays as it is. Throws FileError
/// about `file` for a number like 1,500.
std::string strictToml(const QString& text, const QString& file);

} // namespace pulseward
