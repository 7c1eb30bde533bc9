#include "devices/text/cells.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace pulseward {
namespace {

/// A spreadsheet runs a cell that starts with one of these.
constexpr QStringView kFormulaStarts = u"=+-@";

void trim(std::string& cell) {
    constexpr std::string_view kNoBreakSpace = "\u00A0";
    for (std::size_t at = 0; (at = cell.find(kNoBreakSpace, at)) != std::string::npos;) {
        cell.erase(at, 1)[at] = ' ';
    }
    cell.erase(cell.find_last_not_of(" \t") + 1);
    cell.erase(0, cell.find_first_not_of(" \t"));
}

std::optional<double> parsePlain(std::string_view text) {
    double value = 0.0;
    const auto [end, error] = std::from_chars(text.begin(), text.end(), value);
    return error == std::errc() && end == text.end() && std::isfinite(value) ? std::optional(value)
                                                                             : std::nullopt;
}

bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

std::optional<double> parseGrouped(const QString& text) {
    static const QRegularExpression kGrouped(
        QString(R"(^(-?[1-9]\d{0,2}([,. '’\x{202F}])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$)"));
    const auto match = kGrouped.match(text);
    if (!match.hasMatch()) {
        return std::nullopt;
    }
    return parsePlain((match.captured(1).remove(match.captured(2)) + '.' + match.captured(3)).toStdString());
}

} // namespace

bool splitRow(std::string_view line, char separator, Cells& cells) {
    cells.clear();
    for (std::size_t at = 0; at <= line.size();) {
        std::string& cell = cells.emplace_back();
        at = std::min(line.find_first_not_of(' ', at), line.size());
        while (at < line.size() && line[at] == '"') {
            const std::size_t close = line.find('"', at + 1);
            if (close == std::string_view::npos) {
                return false;
            }
            cell += line.substr(at + 1, close - at - 1);
            at = close + 1;
            cell += line.substr(at).starts_with('"') ? "\"" : "";
        }
        const std::size_t end = std::min(line.find(separator, at), line.size());
        cell += line.substr(at, end - at);
        at = end + 1;
        trim(cell);
        if (cell.size() >= 2 && cell.front() == '\'' && cell.back() == '\'') { // As PhysioNet quotes.
            cell = cell.substr(1, cell.size() - 2);
            trim(cell);
        }
    }
    return true;
}

QByteArray textCell(QString text) {
    text = text.simplified();
    if (!text.isEmpty() && kFormulaStarts.contains(text[0])) {
        text.prepend('\'');
    }
    if (text.contains(',') || text.contains(';') || text.contains('"')) {
        text = '"' + text.replace('"', "\"\"") + '"';
    }
    return text.toUtf8();
}

QString asciiSpelling(const QString& text) {
    QString plain = text.simplified().normalized(QString::NormalizationForm_KD);
    plain.replace(u'μ', 'u').replace(u'°', "deg").replace(u'Ω', "Ohm").removeIf([](QChar c) {
        return c.isMark();
    });
    std::ranges::replace_if(
        plain, [](QChar c) { return c < u' ' || c > u'~'; }, QChar('?'));
    return plain;
}

QByteArray utf8Within(const QString& text, qsizetype bytes) {
    QByteArray encoded = text.toUtf8().left(bytes);
    while (!encoded.isValidUtf8()) {
        encoded.chop(1);
    }
    return encoded;
}

QStringList piecesWithin(QString text, qsizetype bytes) {
    QStringList pieces;
    while (text.toUtf8().size() > bytes) {
        const qsizetype fitting = QString::fromUtf8(utf8Within(text, bytes)).size();
        const qsizetype space = text.lastIndexOf(' ', fitting);
        const qsizetype end = space > fitting / 2 && space > 3 ? space : fitting;
        pieces << text.left(end);
        text = "... " + text.mid(end).trimmed();
    }
    return pieces << text;
}

QByteArray numberCell(double value, int digits) {
    std::array<char, 32> text{};
    // Adding 0 turns -0 into 0.
    const char* end =
        std::to_chars(text.begin(), text.end(), value + 0.0, std::chars_format::general, digits).ptr;
    return {text.data(), end - text.data()};
}

bool isEmptyCell(std::string_view cell) {
    if (cell.empty() || isDigit(cell.back())) {
        return cell.empty();
    }
    const QString word = QString::fromUtf8(cell.data(), std::ssize(cell)).toLower();
    static const QStringList kWords{"nan",  "-nan", "na", "n/a", "#n/a", "#nv", "---",
                                    "null", "none", "-",  "--",  "–",    "—"};
    return kWords.contains(word);
}

bool isAmbiguousNumber(std::string_view cell) {
    cell.remove_prefix(cell.starts_with('-') || cell.starts_with('+') ? 1 : 0);
    const auto size = cell.size();
    return size >= 5 && size <= 7 && cell[0] != '0' && (cell[size - 4] == '.' || cell[size - 4] == ',') &&
           std::ranges::count_if(cell, isDigit) == std::ssize(cell) - 1;
}

std::optional<double> parseNumber(std::string_view cell, std::optional<char> decimalMark) {
    const bool ambiguous = isAmbiguousNumber(cell);
    if (const auto value = parsePlain(cell); value && (!ambiguous || decimalMark == '.')) {
        return value;
    }
    QString text = QString::fromUtf8(cell.data(), std::ssize(cell)).replace(u'−', '-');
    text = text.startsWith('+') ? text.mid(1) : text;
    if (isAmbiguousNumber(text.toStdString()) && !text.contains(decimalMark.value_or('\0'))) {
        return decimalMark ? parseGrouped(text) : std::nullopt;
    }
    const auto value = parsePlain(QString(text).replace(',', '.').toStdString());
    return value ? value : parseGrouped(text);
}

Heading parseHeading(const std::string& cell) {
    static const QRegularExpression kWithUnit(R"(^(.*?)\s*(?:\[([^\[\]]*)\]|\(([^()]*)\))$)");
    QString text = QString::fromStdString(cell).simplified();
    // Capitals turn "µ" into a Greek letter that looks like "M", and UTF-8 opened as Windows-1252 gains "Â".
    text.replace(u"\u039CV"_qs, u"µV"_qs).replace(u"Âµ"_qs, u"µ"_qs).replace(u"Â°"_qs, u"°"_qs);
    if (text.size() > 1 && text[0] == '\'' && kFormulaStarts.contains(text[1])) {
        text.remove(0, 1);
    }
    const auto match = kWithUnit.match(text);
    return match.hasMatch() ? Heading{match.captured(1), (match.captured(2) + match.captured(3)).trimmed()}
                            : Heading{text, {}};
}

} // namespace pulseward
