#pragma once

#include "devices/text/cells.h"
#include "devices/text/text_file.h"

#include <deque>

namespace pulseward {

/// Streams a CSV table of numbers. It finds the separator, the decimal mark and the header, and passes over
/// titles, a row of units, comments and blank rows. Throws FileError.
class TableReader {
public:
    explicit TableReader(const QString& path);

    /// Empty if the table has no header.
    const std::vector<Heading>& headings() const { return headings_; }
    std::size_t columns() const { return columns_; }

    /// The first filled cell of a column, to judge it by before reading. Empty if there is none near the top.
    std::string firstCell(std::size_t column) const;

    /// Moves to the next row. False at the end of the file. A row of only separators is a row of empty cells.
    bool next();

    const std::string& cell(std::size_t column) const { return cells_[column]; }
    bool isRowEmpty() const;
    /// Whether every cell is empty or says that it is, as "-" does.
    bool hasNoValue() const;

    /// Whether the cell holds a number, perhaps an ambiguous one.
    bool isNumber(std::size_t column) const;

    /// Nothing for an empty cell. Throws for anything else that is not clearly a number.
    std::optional<double> number(std::size_t column) const;

    /// The same for a part of that column's cell.
    std::optional<double> number(std::size_t column, const std::string& text) const;

    /// Throws FileError about the present row.
    [[noreturn]] void fail(const QString& cause) const;

private:
    struct Line {
        std::string text;
        std::int64_t number = 0;
        bool ended = true;
    };

    bool readLine(Line& line);
    bool takeLine(Line& line);
    void findSpacing();
    void findSeparator();
    void findHeader(const std::vector<Cells>& rows);
    void findDecimalMarks(const std::vector<Cells>& rows);

    QString path_;
    LineReader lines_;
    std::deque<Line> preview_;
    /// In a file with a blank line after every line, whether the numbers of those are odd.
    std::optional<bool> oddLinesAreSpacing_;
    char separator_ = ',';
    /// For each column.
    std::vector<std::optional<char>> decimalMarks_;
    std::vector<Heading> headings_;
    std::size_t columns_ = 0;
    Cells headerCells_;
    Line line_;
    Cells cells_;
    std::size_t lastWidth_ = 0;
};

} // namespace pulseward
