#pragma once

// A series of doubles as bytes, and back, bit for bit. docs/stay-format.md has the layout.

#include <QByteArray>

#include <optional>
#include <span>
#include <vector>

namespace pulseward {

class WaveGridFinder;

/// Quick and large.
QByteArray plainSeries(std::span<const double> values);
/// As FLAC if the values are on a grid, and else deflated.
QByteArray packedSeries(std::span<const double> values, WaveGridFinder& finder);
/// Reads either. Absent if the bytes are damaged, or hold another number of values than `count`.
std::optional<std::vector<double>> readSeries(const QByteArray& bytes, std::size_t count);

} // namespace pulseward
