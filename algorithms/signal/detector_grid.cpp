#include "algorithms/signal/detector_grid.h"

#include <algorithm>
#include <charconv>

namespace pulseward {
namespace {

constexpr std::string_view kDetectorPrefix = "TONO";

/// Takes an underscore and a number from 1 to kMostGridSide off the front.
std::optional<int> takeGridIndex(std::string_view& text) {
    if (!text.starts_with('_')) {
        return std::nullopt;
    }
    int number = 0;
    const char* end = std::from_chars(text.data() + 1, text.data() + text.size(), number).ptr;
    text.remove_prefix(static_cast<std::size_t>(end - text.data()));
    return number >= 1 && number <= kMostGridSide ? std::optional(number - 1) : std::nullopt;
}

} // namespace

std::string detectorName(GridPlace place) {
    const auto part = [](int index) { return (index < 9 ? "_0" : "_") + std::to_string(index + 1); };
    return std::string(kDetectorPrefix) + part(place.row) + part(place.column);
}

std::optional<GridPlace> placeOfDetector(std::string_view name) {
    const auto sameLetter = [](char given, char upper) {
        return given == upper || given == upper - 'A' + 'a';
    };
    if (!std::ranges::equal(name.substr(0, kDetectorPrefix.size()), kDetectorPrefix, sameLetter)) {
        return std::nullopt;
    }
    name.remove_prefix(kDetectorPrefix.size());
    const std::optional<int> row = takeGridIndex(name);
    const std::optional<int> column = takeGridIndex(name);
    return row && column && name.empty() ? std::optional(GridPlace{*row, *column}) : std::nullopt;
}

std::optional<DetectorGrid> findDetectorGrid(const Channels& channels) {
    std::vector<std::pair<GridPlace, std::size_t>> found;
    DetectorGrid grid;
    for (std::size_t index = 0; index < channels.size(); ++index) {
        const Channel& channel = channels[index];
        const auto place = channel.role == Role::Detector ? placeOfDetector(channel.name) : std::nullopt;
        if (place && (found.empty() || channel.rateHz == grid.rateHz)) {
            found.emplace_back(*place, index);
            grid.rateHz = channel.rateHz;
            grid.rows = std::max(grid.rows, place->row + 1);
            grid.columns = std::max(grid.columns, place->column + 1);
        }
    }
    if (found.empty()) {
        return std::nullopt;
    }
    const auto columns = static_cast<std::size_t>(grid.columns);
    grid.channels.resize(static_cast<std::size_t>(grid.rows) * columns);
    for (const auto& [place, index] : found) {
        grid.channels[static_cast<std::size_t>(place.row) * columns +
                      static_cast<std::size_t>(place.column)] = index;
    }
    return grid;
}

} // namespace pulseward
