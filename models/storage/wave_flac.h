#pragma once

#include <QByteArray>

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

namespace pulseward {

/// A FLAC stream of one channel. Absent if the library fails.
std::optional<QByteArray> toFlac(std::span<const std::int32_t> numbers);
/// Absent unless the stream is sound and holds exactly `count` numbers.
std::optional<std::vector<std::int32_t>> fromFlac(const QByteArray& stream, std::size_t count);

} // namespace pulseward
