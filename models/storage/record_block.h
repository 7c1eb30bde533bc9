#pragma once

#include <QByteArray>

#include <cstdint>
#include <span>
#include <vector>

namespace pulseward {

/// Records of whole numbers, all of one width. A later version may add columns at the end.
class RecordBlock {
public:
    using Record = std::span<const std::int64_t>;

    /// The most that pack() takes.
    static constexpr std::size_t kMostRecords = 1024;

    /// The first record sets the width. Throws DamagedRow if a later one has another.
    void add(Record record);
    std::size_t size() const { return width_ == 0 ? 0 : cells_.size() / width_; }
    std::size_t width() const { return width_; }
    Record operator[](std::size_t place) const { return Record(cells_).subspan(place * width_, width_); }

    /// Column by column, as differences. Deflating pays for all but a few records.
    QByteArray pack(bool deflate) const;
    /// Throws DamagedRow.
    static RecordBlock unpack(const QByteArray& bytes);

private:
    std::size_t width_ = 0;
    std::vector<std::int64_t> cells_;
};

} // namespace pulseward
