#include "models/export/table_file.h"

#include "devices/text/cells.h"

#include <array>
#include <charconv>

namespace pulseward {

TableFile::TableFile(const QString& path, std::string_view header) : file_(path), buffer_(header) {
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
    if (!value.empty()) {
        buffer_ += textCell(QString::fromUtf8(value.data(), std::ssize(value))).toStdString();
    }
    buffer_ += ',';
    return *this;
}

void TableFile::endRow() {
    constexpr std::size_t kBufferBytes = 65536;
    buffer_.back() = '\n';
    if (buffer_.size() >= kBufferBytes) {
        file_.write(buffer_);
        buffer_.clear();
    }
}

void TableFile::flush() {
    file_.write(buffer_);
    buffer_.clear();
    file_.flush();
}

void TableFile::commit() {
    flush();
    file_.commit();
}

} // namespace pulseward
