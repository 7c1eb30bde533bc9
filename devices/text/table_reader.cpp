#include "devices/text/table_reader.h"

#include "devices/file_error.h"
#include "devices/text/time_column.h"

#include <QRegularExpression>

#include <algorithm>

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

bool isUnitsRow(const Cells& row) {
    static const QRegularExpression kUnit(
        R"(^([\[(].*[\])]|[mµμun]?s|sec|(milli)?seconds|min|(hh?:)?mm:ss.*|[mµμu]v|mmhg|kpa|nu|a\.?u\.?|%|°[cf]|deg ?[cf]|ohms?|bpm)$)",
        QRegularExpression::CaseInsensitiveOption);
    const auto isUnit = [](const std::string& cell) {
        return kUnit.match(QString::fromStdString(cell)).hasMatch();
    };
    return isUnit(row[0]) || 2 * std::ranges::count_if(row, isUnit) >= filledCount(row);
}

constexpr int kSureHeaderRank = 5;

/// How much a row looks like a header, from 0 for not at all.
int headerRank(const Cells& row) {
    const bool wide = filledCount(row) > 1;
    if (wide && std::ranges::any_of(row, isTimeCell) && std::ranges::none_of(row, isValue)) {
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
    findSeparator();
    std::vector<Cells> rows;
    for (const Line& line : preview_) {
        splitRow(line.text, separator_, rows.emplace_back());
    }
    findHeader(rows);
    rows.erase(rows.begin(), rows.end() - std::ssize(preview_));
    findDecimalMark(rows);
}

bool TableReader::readLine(Line& line) {
    const bool read = lines_.next(line.text);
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

void TableReader::findSeparator() {
    const auto filled =
        std::ranges::count_if(preview_, [](const Line& l) { return !l.text.empty() && !isComment(l.text); });
    // A comma comes last because it may be a decimal mark.
    for (const char candidate : {';', '|', '\t'}) {
        const auto splits = [&](const Line& line) {
            const std::string_view text = line.text;
            const auto at = text.find(candidate);
            return at != std::string_view::npos && std::ranges::count(text.substr(0, at), '"') % 2 == 0 &&
                   (candidate != '\t' || text.find(",\t") == std::string_view::npos);
        };
        if (2 * std::ranges::count_if(preview_, splits) > filled) {
            separator_ = candidate;
            return;
        }
    }
}

void TableReader::findHeader(const std::vector<Cells>& rows) {
    // A title may be a number or a date, so the data are sought after any sure header.
    const auto sure = std::ranges::find(rows, kSureHeaderRank, headerRank);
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
    const auto units = std::find_if(rest, data, [](const Cells& row) { return filledCount(row) > 0; });
    if (units != data && isUnitsRow(*units)) {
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

void TableReader::findDecimalMark(const std::vector<Cells>& rows) {
    for (const Cells& row : rows) {
        for (const std::string& cell : row) {
            const auto at = cell.find_last_of(".,");
            if (at != std::string::npos && cell.find(cell[at]) == at && !isAmbiguousNumber(cell) &&
                parseNumber(cell, {})) {
                decimalMark_ = cell[at];
                return;
            }
        }
    }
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
    if (cells_.size() > columns_) {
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

bool TableReader::isNumber(std::size_t column) const {
    return parseNumber(cells_[column], '.').has_value();
}

std::optional<double> TableReader::number(std::size_t column) const {
    const std::string& text = cells_[column];
    if (isEmptyCell(text)) {
        return std::nullopt;
    }
    // Only where semicolons suggest decimal commas can a point stand for thousands.
    const bool pointIsDecimal = !decimalMark_ && separator_ != ';' && text.find(',') == std::string::npos;
    if (const auto value = parseNumber(text, pointIsDecimal ? '.' : decimalMark_)) {
        return value;
    }
    const QString shown = QString::fromStdString(text).left(40);
    if (isNumber(column)) {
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
