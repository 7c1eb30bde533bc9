#pragma once

#include <QByteArray>
#include <QString>

namespace pulseward {

enum class Readers { Anyone, OwnerOnly };

/// Replaces the file in one step, making its folder if need be. Throws a FileError that says that `what`
/// cannot be saved, and why.
void replaceFile(const QString& path, const QByteArray& content, Readers readers, const QString& what);

} // namespace pulseward
