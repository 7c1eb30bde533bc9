#pragma once

#include "devices/text/output_file.h"

#include <optional>
#include <string>

namespace pulseward {

/// Writes a CSV file cell by cell, whatever the locale. The file appears only on commit(). Throws FileError.
class TableFile {
public:
    TableFile(const QString& path, std::string_view header);

    /// No value gives an empty cell.
    TableFile& number(std::optional<double> value, int decimals);
    /// Quoted where needed, and never read by a spreadsheet as a formula.
    TableFile& text(std::string_view value);
    void endRow();

    /// Finds a full disk now, before any of several files that belong together is committed.
    void flush();
    void commit();

private:
    OutputFile file_;
    std::string buffer_;
};

} // namespace pulseward
