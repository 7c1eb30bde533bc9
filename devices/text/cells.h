#pragma once

#include <QStringList>

#include <optional>
#include <string>
#include <vector>

namespace pulseward {

using Cells = std::vector<std::string>;

/// Splits a CSV row, without the quotes and spaces around each cell. False if a quote is left open.
bool splitRow(std::string_view line, char separator, Cells& cells);

/// A cell that holds `text`, and that a spreadsheet will not run as a formula.
QByteArray textCell(QString text);

/// For headers that hold only ASCII: "µV" becomes "uV", "°C" "degC" and "é" "e".
QString asciiSpelling(const QString& text);

/// As much of the text as fits in `bytes` bytes of UTF-8.
QByteArray utf8Within(const QString& text, qsizetype bytes);

/// The text in pieces of at most `bytes` bytes of UTF-8, which must be 16 or more. They break at a space
/// where they can, and those after the first begin with "... ".
QStringList piecesWithin(QString text, qsizetype bytes);

/// The shortest spelling of a number to `digits` significant digits, whatever the locale.
QByteArray numberCell(double value, int digits = 15);

/// Whether a cell is empty, or a word for no value such as "NaN", "NA" or "-".
bool isEmptyCell(std::string_view cell);

/// Whether a number reads as both a fraction and thousands, as "1,234" and "1.234" do.
bool isAmbiguousNumber(std::string_view cell);

/// Reads a finite number with a point or a comma. An ambiguous one is read only if `decimalMark` is known.
std::optional<double> parseNumber(std::string_view cell, std::optional<char> decimalMark);

/// A column's heading, split into its parts: "ABP [mmHg]" or "ABP (mmHg)".
struct Heading {
    QString name;
    QString unit;
};

Heading parseHeading(const std::string& cell);

} // namespace pulseward
