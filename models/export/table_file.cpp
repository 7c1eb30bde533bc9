#include "models/export/table_file.h"

#include "devices/file_error.h"

#include <array>
#include <charconv>

namespace pulseward {

TableFile::TableFile(const QString& path, std::string_view header) : file_(path), buffer_(header) {
    if (!file_.open(QIODevice::WriteOnly)) {
        throw FileError(path, file_.errorString());
    }
    buffer_ += '\n';
}

TableFile& TableFile::number(std::optional<double> value, int decimals) {
    std::array<char, 48> digits{};
    if (value) {
        const auto [end, error] =
            std::to_chars(digits.begin(), digits.end(), *value, std::chars_format::fixed, decimals);
        if (error == std::errc()) {
            buffer_.append(digits.begin(), end);
        }
    }
    buffer_ += ',';
    return *this;
}

TableFile& TableFile::text(std::string_view value) {
    const bool quoted = value.find_first_of(",\"\r\n") != std::string_view::npos;
    buffer_ += quoted ? "\"" : "";
    buffer_ += value.find_first_of("=+-@\t\r") == 0 ? "'" : "";
    for (const char c : value) {
        buffer_.append(c == '"' ? 2 : 1, c);
    }
    buffer_ += quoted ? "\"," : ",";
    return *this;
}

void TableFile::endRow() {
    constexpr std::size_t kBufferBytes = 65536;
    buffer_.back() = '\n';
    if (buffer_.size() >= kBufferBytes) {
        flush();
    }
}

void TableFile::flush() {
    if (file_.write(buffer_.data(), std::ssize(buffer_)) != std::ssize(buffer_)) {
        throw FileError(file_.fileName(), file_.errorString());
    }
    buffer_.clear();
}

void TableFile::commit() {
    flush();
    if (!file_.commit()) {
        throw FileError(file_.fileName(), file_.errorString());
    }
}

} // namespace pulseward
