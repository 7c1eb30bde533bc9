#pragma once

#include "devices/text/cells.h"

namespace pulseward {

/// Where a cuff file keeps what, by its headings in English, German or Spanish.
struct CuffColumns {
    /// Throws FileError about `path` if two columns hold the same thing.
    CuffColumns(const std::vector<Heading>& headings, const QString& path);

    std::optional<std::size_t> time;
    /// Apart from `time`.
    std::optional<std::size_t> date;
    std::optional<std::size_t> sys;
    std::optional<std::size_t> dia;
    /// Cells like 120/80, where there is no `sys` and `dia`.
    std::optional<std::size_t> pair;
    std::optional<std::size_t> map;
    std::optional<std::size_t> sd;
};

} // namespace pulseward
