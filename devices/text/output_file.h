#pragma once

#include <QSaveFile>

namespace pulseward {

/// A file that appears whole on commit(), or not at all. Throws FileError.
class OutputFile {
public:
    explicit OutputFile(const QString& path);

    void write(QByteArrayView bytes);

    /// Finds a full disk now, before any of several files that belong together is committed.
    void flush();
    void commit();

private:
    [[noreturn]] void fail() const;

    QSaveFile file_;
};

} // namespace pulseward
