#include "models/storage/record_block.h"

#include "models/storage/stored_names.h"

#include <QtEndian>

namespace pulseward {
namespace {

constexpr char kPlain = 0;
constexpr char kDeflated = 1;
constexpr std::size_t kMostColumns = 64;
/// Above the fullest block. It bounds what a damaged one can inflate to.
constexpr qsizetype kMostBytes = 256 << 10;

void appendVarint(QByteArray& bytes, std::uint64_t value) {
    for (; value >= 0x80; value >>= 7U) {
        bytes.append(static_cast<char>(value | 0x80U));
    }
    bytes.append(static_cast<char>(value));
}

std::uint64_t takeVarint(const char*& next, const char* end) {
    std::uint64_t value = 0;
    for (unsigned shift = 0; shift < 64 && next != end; shift += 7) {
        const auto byte = static_cast<std::uint8_t>(*next++);
        value |= std::uint64_t{byte & 0x7fU} << shift;
        if (byte < 0x80) {
            return value;
        }
    }
    throw DamagedRow("a block of records is cut short");
}

QByteArray contentOf(const QByteArray& bytes) {
    if (bytes.startsWith(kPlain)) {
        return bytes.mid(1);
    }
    if (bytes.startsWith(kDeflated) && bytes.size() > 5 && bytes.size() <= kMostBytes &&
        qFromBigEndian<quint32>(bytes.constData() + 1) <= kMostBytes) {
        return qUncompress(bytes.mid(1));
    }
    throw DamagedRow("a block of records has no header");
}

} // namespace

void RecordBlock::add(Record record) {
    if (width_ != 0 && record.size() != width_) {
        throw DamagedRow("records differ in width");
    }
    width_ = record.size();
    cells_.insert(cells_.end(), record.begin(), record.end());
}

QByteArray RecordBlock::pack(bool deflate) const {
    QByteArray bytes;
    appendVarint(bytes, size());
    appendVarint(bytes, width_);
    for (std::size_t column = 0; column < width_; ++column) {
        std::uint64_t before = 0;
        for (std::size_t cell = column; cell < cells_.size(); cell += width_) {
            const auto value = static_cast<std::uint64_t>(cells_[cell]);
            const std::uint64_t change = value - std::exchange(before, value);
            appendVarint(bytes, (change << 1U) ^ (0 - (change >> 63U)));
        }
    }
    return deflate ? qCompress(bytes).prepend(kDeflated) : bytes.prepend(kPlain);
}

RecordBlock RecordBlock::unpack(const QByteArray& bytes) {
    const QByteArray content = contentOf(bytes);
    const char* next = content.constData();
    const char* const end = next + content.size();
    const std::uint64_t count = takeVarint(next, end);
    RecordBlock block;
    block.width_ = takeVarint(next, end);
    if (count > kMostRecords || block.width_ == 0 || block.width_ > kMostColumns) {
        throw DamagedRow("a block of records has an impossible size");
    }
    const std::size_t cells = count * block.width_;
    block.cells_.resize(cells);
    for (std::size_t column = 0; column < block.width_; ++column) {
        std::uint64_t value = 0;
        for (std::size_t cell = column; cell < cells; cell += block.width_) {
            const std::uint64_t zigzag = takeVarint(next, end);
            value += (zigzag >> 1U) ^ (0 - (zigzag & 1U));
            block.cells_[cell] = static_cast<std::int64_t>(value);
        }
    }
    if (next != end) {
        throw DamagedRow("a block of records is too long");
    }
    return block;
}

} // namespace pulseward
