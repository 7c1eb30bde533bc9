#include "devices/text/text_file.h"

#include "devices/file_error.h"

#include <QFileInfo>

#include <algorithm>

namespace pulseward {
namespace {

constexpr qint64 kChunkBytes = 1 << 16;
/// Far above any real line or settings file, so that a wrong file cannot exhaust memory.
constexpr std::size_t kLongestLineBytes = 1 << 20;
constexpr qsizetype kLargestTextChars = 16 << 20;

std::optional<QStringConverter::Encoding> wideEncoding(const QByteArray& start) {
    if (const auto marked = QStringConverter::encodingForData(start)) {
        return marked == QStringConverter::Utf8 ? std::nullopt : marked;
    }
    if (start.size() < 4 || (start[0] == 0) == (start[1] == 0) || (start[0] == 0) != (start[2] == 0) ||
        (start[1] == 0) != (start[3] == 0)) {
        return std::nullopt;
    }
    return start[0] == 0 ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
}

} // namespace

void openForReading(QFile& file) {
    const QFileInfo entry(file);
    if (!entry.exists()) {
        throw FileError(file.fileName(), "there is no such file");
    }
    if (!entry.isFile()) {
        throw FileError(file.fileName(),
                        entry.isDir() ? "it is a folder, not a file" : "it is not a regular file");
    }
    if (!file.open(QIODevice::ReadOnly)) {
        throw FileError(file.fileName(), "cannot be read: " + file.errorString());
    }
}

QString decodeText(std::string_view bytes) {
    const QByteArrayView view(bytes.data(), std::ssize(bytes));
    if (view.isValidUtf8()) {
        return QString::fromUtf8(view);
    }
    // Windows-1252 differs from Latin-1 only in the 32 codes from 0x80.
    constexpr std::u16string_view kFrom0x80 = u"€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";
    QString text = QString::fromLatin1(view);
    for (QChar& c : text) {
        if (const std::size_t index = c.unicode() - 0x80U; index < kFrom0x80.size()) {
            c = kFrom0x80[index];
        }
    }
    return text;
}

LineReader::LineReader(const QString& path) : file_(path) {
    openForReading(file_);
    const QByteArray start = file_.peek(4);
    if (start == "PK\x03\x04" || start == "\xD0\xCF\x11\xE0") {
        throw FileError(path, "it is a workbook, a document or an archive; save it as CSV or plain text");
    }
    if (const auto encoding = wideEncoding(start)) {
        wideDecoder_.emplace(*encoding);
    }
}

bool LineReader::refill() {
    buffer_ = file_.read(kChunkBytes);
    position_ = 0;
    if (file_.error() != QFile::NoError) {
        throw FileError(file_.fileName(), "cannot be read: " + file_.errorString());
    }
    if (wideDecoder_) {
        buffer_ = QString(wideDecoder_->decode(buffer_)).toUtf8();
    }
    if (buffer_.contains('\0')) {
        throw FileError(file_.fileName(), "it is damaged or not a text file: it holds zero bytes");
    }
    return !buffer_.isEmpty();
}

bool LineReader::next(std::string& line) {
    line.clear();
    bool ended = false;
    while (!ended && (position_ < buffer_.size() || refill())) {
        if (std::exchange(afterCarriageReturn_, false) && buffer_.at(position_) == '\n') {
            ++position_;
            continue;
        }
        const char* from = buffer_.cbegin() + position_;
        const char* to = std::find_if(from, buffer_.cend(), [](char c) { return c == '\n' || c == '\r'; });
        line.append(from, to);
        ended = to != buffer_.cend();
        afterCarriageReturn_ = ended && *to == '\r';
        position_ += to - from + (ended ? 1 : 0);
        if (line.size() > kLongestLineBytes) {
            throw FileError(file_.fileName(), QString("line %1 is longer than 1 MB").arg(lineNumber_ + 1));
        }
    }
    if (!ended && (line.empty() || line == "\x1A")) { // DOS ends a file with Ctrl-Z.
        return false;
    }
    if (std::ranges::any_of(line, [](char c) { return (c & 0x80) != 0; })) {
        line = decodeText(line).remove(QChar::ByteOrderMark).toStdString();
    }
    ++lineNumber_;
    lineEnded_ = ended;
    return true;
}

QString readTextFile(const QString& path) {
    LineReader reader(path);
    QString text;
    for (std::string line; reader.next(line);) {
        text += QString::fromStdString(line) + '\n';
        if (text.size() > kLargestTextChars) {
            throw FileError(path, "it is larger than 16 MB");
        }
    }
    return text;
}

} // namespace pulseward
