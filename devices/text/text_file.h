#pragma once

#include <QFile>
#include <QStringDecoder>

#include <optional>
#include <string>

namespace pulseward {

/// Opens `file` for reading, or throws FileError with the reason.
void openForReading(QFile& file);

/// Text that is UTF-8, or else Windows-1252.
QString decodeText(std::string_view bytes);

/// Streams the lines of a text file, however it was saved: UTF-8, UTF-16, UTF-32 or Windows-1252, with any
/// line ending. Throws FileError.
class LineReader {
public:
    explicit LineReader(const QString& path);

    /// Replaces `line` with the next one, in UTF-8 and without its ending. False at the end of the file.
    bool next(std::string& line);

    /// The number of the line last read, from 1.
    std::int64_t lineNumber() const { return lineNumber_; }

    /// False if the file stopped before the ending of the line last read.
    bool isLineEnded() const { return lineEnded_; }

private:
    bool refill();

    QFile file_;
    std::optional<QStringDecoder> wideDecoder_;
    QByteArray buffer_;
    qsizetype position_ = 0;
    std::int64_t lineNumber_ = 0;
    bool lineEnded_ = true;
    bool afterCarriageReturn_ = false;
};

/// The whole of a small text file, with every line ended by '\n'. Throws FileError.
QString readTextFile(const QString& path);

} // namespace pulseward
