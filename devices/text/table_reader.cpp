#include "devices/text/table_reader.h"

#include "devices/file_error.h"
#include "devices/text/time_column.h"

#include <QRegularExpression>

#include <algorithm>
#include <set>

namespace pulseward {
namespace {

// The form of a table is judged from this much of its start.
constexpr std::size_t kPreviewLines = 200;
constexpr std::size_t kPreviewBytes = 1 << 20;

bool isValue(const std::string& cell) {
    return parseNumber(cell, '.') || parseClockTime(cell);
}

bool isTimeCell(const std::string& cell) {
    return isTimeHeading(parseHeading(cell));
}

std::ptrdiff_t filledCount(const Cells& row) {
    return std::ranges::count_if(row, [](const std::string& cell) { return !isEmptyCell(cell); });
}

bool isComment(std::string_view line) {
    if (!line.starts_with('#')) {
        return false;
    }
    // A spreadsheet's errors, such as #N/A, #DIV/0! and ####, are cells.
    static const QRegularExpression kErrorCell("^#(N/A|NV|[A-Z/0]+[!?]|##+)([,;\t|]|$)");
    return line.find_first_not_of('#') == std::string_view::npos ||
           !kErrorCell.match(decodeText(line)).hasMatch();
}

bool isDataRow(const Cells& row) {
    return std::ranges::none_of(row, isTimeCell) &&
           (isValue(row[0]) || 2 * std::ranges::count_if(row, isValue) > filledCount(row));
}

bool isUnitCell(const std::string& cell) {
    static const QRegularExpression kUnit(
        R"(^([\[(].*[\])]|[mµμun]?s|([\d.]+ )?sec|(milli)?seconds|min(utes)?|hours|hh?:mm.*|mm:ss.*|(dd|mm|yyyy)[-/.].*|)"
        R"([mµμu]v|mm ?hg|kpa|nu|a\.?u\.?|%|°[cf]|deg ?[cf]|ohms?|bpm)$)",
        QRegularExpression::CaseInsensitiveOption);
    return kUnit.match(QString::fromStdString(cell)).hasMatch();
}

bool isUnitsRow(const Cells& row) {
    return isUnitCell(row[0]) || 2 * std::ranges::count_if(row, isUnitCell) >= filledCount(row);
}

bool isWords(const Cells& row) {
    return std::ranges::none_of(row, [](const std::string& cell) {
        return isValue(cell) ||
               (cell.find_first_of("0123456789") == 0 && !isUnitCell(cell) && !cell.starts_with("1/"));
    });
}

/// Right below a header, units that are not known will do, if the row cannot be one of data.
bool isUnitsRowBelow(const Cells& header, const Cells& row) {
    const auto time = static_cast<std::size_t>(std::ranges::find_if(header, isTimeCell) - header.begin());
    const bool hasNoTime = time < std::min(header.size(), row.size()) && row[time].empty();
    return isWords(row) && (hasNoTime || std::ranges::any_of(row, isUnitCell));
}

bool splitsAt(std::string_view text, char separator) {
    const auto at = text.find(separator);
    return at != std::string_view::npos && std::ranges::count(text.substr(0, at), '"') % 2 == 0 &&
           (separator != '\t' || text.find(",\t") == std::string_view::npos);
}

bool isSpacedNumbers(std::string_view text) {
    Cells cells;
    splitRow(text, ' ', cells);
    std::erase(cells, "");
    return cells.size() > 1 && std::ranges::all_of(cells, [](const std::string& cell) {
               return !cell.ends_with(',') && (isEmptyCell(cell) || parseNumber(cell, '.'));
           });
}

constexpr int kSureHeaderRank = 5;

/// How much a row looks like a header, from 0 for not at all.
int headerRank(const Cells& row) {
    const bool wide = filledCount(row) > 1;
    const auto isDateCell = [](const std::string& cell) { return isDateHeading(parseHeading(cell)); };
    // A title may be "Date" and a word.
    const bool isDated =
        filledCount(row) > 2 && std::ranges::any_of(row, isDateCell) &&
        std::ranges::none_of(row, [](const std::string& cell) { return parseDateCell(cell).has_value(); });
    if (wide && (isDated || std::ranges::any_of(row, isTimeCell)) && std::ranges::none_of(row, isValue)) {
        return isUnitsRow(row) ? kSureHeaderRank - 1 : kSureHeaderRank;
    }
    if (isComment(row[0]) || filledCount(row) == 0) {
        return 0;
    }
    if (isUnitsRow(row)) {
        return 1;
    }
    return wide ? 3 : 2;
}

} // namespace

TableReader::TableReader(const QString& path) : path_(path), lines_(path) {
    std::size_t bytes = 0;
    for (Line line; preview_.size() < kPreviewLines && bytes < kPreviewBytes && readLine(line);) {
        bytes += line.text.size();
        if (!preview_.empty() || !line.text.empty()) {
            preview_.push_back(line);
        }
    }
    if (preview_.empty()) {
        throw FileError(path, "it is empty");
    }
    findSpacing();
    findSeparator();
    std::vector<Cells> rows;
    for (const Line& line : preview_) {
        splitRow(line.text, separator_, rows.emplace_back());
    }
    findHeader(rows);
    rows.erase(rows.begin(), rows.end() - std::ssize(preview_));
    findDecimalMarks(rows);
}

bool TableReader::readLine(Line& line) {
    bool read = lines_.next(line.text);
    if (read && line.text.empty() && oddLinesAreSpacing_ == (lines_.lineNumber() % 2 == 1)) {
        read = lines_.next(line.text);
    }
    line.number = lines_.lineNumber();
    line.ended = lines_.isLineEnded();
    return read;
}

bool TableReader::takeLine(Line& line) {
    if (preview_.empty()) {
        return readLine(line);
    }
    line = std::move(preview_.front());
    preview_.pop_front();
    return true;
}

// Lines that end in CR CR LF would make every other sample of a single column missing.
void TableReader::findSpacing() {
    const auto isBetween = [first = preview_.front().number](const Line& line) {
        return (line.number - first) % 2 == 1;
    };
    if (preview_.size() > 3 && std::ranges::all_of(preview_, [&](const Line& line) {
            return !isBetween(line) || line.text.empty();
        })) {
        oddLinesAreSpacing_ = preview_[1].number % 2 == 1;
        std::erase_if(preview_, isBetween);
    }
}

void TableReader::findSeparator() {
    const auto holdsFrom = [&](auto from, const auto& holds) {
        const auto filled = std::count_if(
            from, preview_.end(), [](const Line& l) { return !l.text.empty() && !isComment(l.text); });
        return 2 * std::count_if(from, preview_.end(), [&](const Line& l) { return holds(l.text); }) > filled;
    };
    // A sure header decides, since titles or notes may outnumber the rows of a short table. A comma comes
    // last because it may be a decimal mark.
    for (const bool fromHeader : {true, false}) {
        for (const char candidate : {';', '|', '\t', ','}) {
            const auto from = std::ranges::find_if(preview_, [&](const Line& line) {
                Cells cells;
                return !fromHeader ||
                       (splitsAt(line.text, candidate) && splitRow(line.text, candidate, cells) &&
                        headerRank(cells) == kSureHeaderRank);
            });
            if (holdsFrom(from, [&](const std::string& text) { return splitsAt(text, candidate); })) {
                separator_ = candidate;
                return;
            }
        }
    }
    separator_ = holdsFrom(preview_.begin(), isSpacedNumbers) ? ' ' : ',';
}

void TableReader::findHeader(const std::vector<Cells>& rows) {
    // A title may be a number or a date, so the data are sought after any sure header.
    auto sure = std::ranges::find_if(rows, [](const Cells& row) {
        return std::ranges::any_of(row, isTimeCell) && headerRank(row) == kSureHeaderRank;
    });
    sure = sure != rows.end() ? sure : std::ranges::find(rows, kSureHeaderRank, headerRank);
    const auto data = std::find_if(sure == rows.end() ? rows.begin() : sure, rows.end(),
                                   [](const Cells& row) { return !isComment(row[0]) && isDataRow(row); });
    // The row nearest the data that is most like a header.
    auto header = rows.end();
    int bestRank = 1;
    for (auto row = rows.begin(); row != data; ++row) {
        const int rank = headerRank(*row);
        if (rank >= bestRank) {
            bestRank = rank;
            header = row;
        }
    }
    if (header == rows.end()) {
        columns_ = data == rows.end() ? 0 : data->size();
        return;
    }
    headerCells_ = *header;
    columns_ = header->size();
    for (const std::string& cell : *header) {
        headings_.push_back(parseHeading(headings_.empty() && isComment(cell) ? cell.substr(1) : cell));
    }
    auto rest = header + 1;
    const auto isFilled = [](const Cells& row) { return filledCount(row) > 0; };
    auto units = std::find_if(rest, data, isFilled);
    // A row of descriptions may come before the units.
    if (units != data && units + 1 != data && isWords(*units) && !isUnitsRow(*units) && isFilled(units[1]) &&
        isWords(units[1]) && isUnitsRow(units[1])) {
        ++units;
    }
    if (units != data && (isUnitsRow(*units) || isUnitsRowBelow(*header, *units))) {
        for (std::size_t i = 0; i < std::min(columns_, units->size()); ++i) {
            const Heading unit = parseHeading((*units)[i]);
            if (headings_[i].unit.isEmpty() && !isEmptyCell((*units)[i])) {
                headings_[i].unit = unit.name.isEmpty() ? unit.unit : unit.name;
            }
        }
        rest = units + 1;
    }
    preview_.erase(preview_.begin(), preview_.begin() + (rest - rows.begin()));
}

void TableReader::findDecimalMarks(const std::vector<Cells>& rows) {
    decimalMarks_.resize(columns_);
    std::set<char> shown;
    for (const Cells& row : rows) {
        for (std::size_t i = 0; i < std::min(columns_, row.size()); ++i) {
            const std::string& cell = row[i];
            const auto at = cell.find_last_of(".,");
            if (!decimalMarks_[i] && at != std::string::npos && cell.find(cell[at]) == at &&
                !isAmbiguousNumber(cell) && parseNumber(cell, {})) {
                decimalMarks_[i] = cell[at];
                shown.insert(cell[at]);
            }
        }
    }
    // A column that shows no mark follows the others, if they agree.
    if (shown.size() == 1) {
        std::ranges::fill(decimalMarks_, *shown.begin());
    }
}

std::string TableReader::firstCell(std::size_t column) const {
    Cells cells;
    for (const Line& line : preview_) {
        if (!isComment(line.text) && splitRow(line.text, separator_, cells) && column < cells.size() &&
            !isEmptyCell(cells[column])) {
            return cells[column];
        }
    }
    return {};
}

bool TableReader::next() {
    while (true) {
        if (!takeLine(line_)) {
            return false;
        }
        // A quoted cell may hold a few line breaks.
        constexpr int kMostBreaks = 20;
        for (int breaks = 0; !isComment(line_.text) && !splitRow(line_.text, separator_, cells_); ++breaks) {
            Line more;
            if (breaks == kMostBreaks || !takeLine(more)) {
                fail("a quote is not closed");
            }
            line_.text += ' ' + more.text;
        }
        const bool blank = cells_.size() == 1 && cells_[0].empty() && columns_ > 1;
        if (!blank && !isComment(line_.text) && cells_ != headerCells_) {
            break;
        }
    }
    while (cells_.size() > columns_ && cells_.back().empty()) {
        cells_.pop_back();
    }
    // Between spaces an empty cell cannot be seen, so a short row would shift the columns.
    const auto named = [&] {
        return columns_ - (!headerCells_.empty() && headerCells_.back().empty() ? 1 : 0);
    };
    if (cells_.size() > columns_ || (separator_ == ' ' && cells_.size() < named())) {
        fail(QString("it has %1 cells, but the table has %2 columns").arg(cells_.size()).arg(columns_));
    }
    if (cells_.size() < lastWidth_ && !line_.ended && !isRowEmpty()) {
        fail("the file is cut off in the middle of this row");
    }
    lastWidth_ = cells_.size();
    cells_.resize(columns_);
    return true;
}

bool TableReader::isRowEmpty() const {
    return std::ranges::all_of(cells_, &std::string::empty);
}

bool TableReader::hasNoValue() const {
    return filledCount(cells_) == 0;
}

bool TableReader::isNumber(std::size_t column) const {
    return parseNumber(cells_[column], '.').has_value();
}

std::optional<double> TableReader::number(std::size_t column) const {
    return number(column, cells_[column]);
}

std::optional<double> TableReader::number(std::size_t column, const std::string& text) const {
    if (isEmptyCell(text)) {
        return std::nullopt;
    }
    // Semicolons suggest decimal commas. Only there can a point stand for thousands.
    const char usual = separator_ == ';' ? ',' : '.';
    const bool isUsual = !decimalMarks_[column] && text.find(usual) != std::string::npos;
    if (const auto value = parseNumber(text, isUsual ? usual : decimalMarks_[column])) {
        return value;
    }
    const QString shown = QString::fromStdString(text).left(40);
    if (parseNumber(text, '.')) {
        fail(
            QString("\"%1\" could be a fraction or thousands; save the file with commas between cells and no "
                    "thousands separator")
                .arg(shown));
    }
    fail(QString("\"%1\" in column %2 is not a number")
             .arg(shown, column < headings_.size() ? headings_[column].name : QString::number(column + 1)));
}

void TableReader::fail(const QString& cause) const {
    throw FileError(path_, QString("line %1: ").arg(line_.number) + cause);
}

} // namespace pulseward
