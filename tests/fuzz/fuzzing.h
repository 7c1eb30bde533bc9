#pragma once

#include <QByteArrayList>
#include <QCryptographicHash>
#include <QDir>
#include <QFile>

#include <cstdint>
#include <source_location>

// What the fuzz targets share. An input's first byte picks the parser, and the rest is one or more parts:
// files, packets or pieces of a stream.
namespace pulseward::fuzzing {

inline constexpr const char* kBetweenParts = "\xf5~~\xf5";

struct FuzzInput {
    unsigned kind = 0;
    /// At least one.
    QByteArrayList parts;
};

inline FuzzInput splitInput(const std::uint8_t* data, std::size_t size, unsigned kinds) {
    const QByteArray all(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size));
    FuzzInput input{size == 0 ? 0 : data[0] % kinds, {}};
    const QByteArrayView mark(kBetweenParts);
    qsizetype from = 1;
    for (qsizetype end = 0; (end = all.indexOf(mark, from)) >= 0; from = end + mark.size()) {
        input.parts << all.mid(from, end - from);
    }
    input.parts << all.mid(from);
    return input;
}

/// Ends the run with a finding, unless a promise of the parser holds.
inline void require(bool holds, const std::source_location& place = std::source_location::current()) {
    if (!holds) {
        qFatal("%s:%u: a promise is broken", place.file_name(), place.line());
    }
}

inline void putFile(const QString& path, const QByteArray& bytes) {
    QFile file(path);
    require(file.open(QIODevice::WriteOnly) && file.write(bytes) == bytes.size());
}

inline QByteArray contentsOf(const QString& path) {
    QFile file(path);
    require(file.open(QIODevice::ReadOnly));
    return file.readAll();
}

/// Adds an input to the corpus that tools/fuzz names.
inline void seed(unsigned kind, const QByteArrayList& parts) {
    const QString corpus = qEnvironmentVariable("PULSEWARD_FUZZ_CORPUS");
    if (!corpus.isEmpty()) {
        const QByteArray bytes = static_cast<char>(kind) + parts.join(kBetweenParts);
        putFile(QDir(corpus).filePath(QCryptographicHash::hash(bytes, QCryptographicHash::Sha1).toHex()),
                bytes);
    }
}

} // namespace pulseward::fuzzing
