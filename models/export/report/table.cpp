#include "models/export/report/table.h"

#include <algorithm>

namespace pulseward::report {
namespace {

constexpr Lettering kCell{2.6};
constexpr Lettering kTitle{2.4, true, kFaintInk};
constexpr double kGutterMm = 2.0;
constexpr double kPaddingMm = 0.5;
/// A longer row may be split between pages.
constexpr qsizetype kLinesKeptTogether = 6;

void printRow(Paper& paper, const std::vector<PrintedColumn>& columns, const QStringList& cells,
              Lettering lettering, const std::function<void()>& onNewPage) {
    std::vector<QStringList> wrapped;
    qsizetype lines = 1;
    for (std::size_t i = 0; i < columns.size(); ++i) {
        wrapped.push_back(
            Paper::wrap(cells.value(static_cast<qsizetype>(i)), columns[i].widthMm - kGutterMm, lettering));
        lines = std::max(lines, wrapped.back().size());
    }
    const double pitch = pitchOf(lettering);
    if (paper.need(pitch * static_cast<double>(std::min(lines, kLinesKeptTogether)) + 2 * kPaddingMm)) {
        onNewPage();
    }
    paper.take(kPaddingMm);
    for (qsizetype line = 0; line < lines; ++line) {
        QRectF box = paper.take(pitch);
        for (std::size_t i = 0; i < columns.size(); ++i) {
            box.setWidth(columns[i].widthMm - kGutterMm);
            lettering.alignment = columns[i].alignment;
            paper.text(box, wrapped[i].value(line), lettering);
            box.translate(columns[i].widthMm, 0.0);
        }
    }
    const QRectF below = paper.take(kPaddingMm);
    paper.line({below.bottomLeft(), below.bottomRight()}, kHairline, 0.15);
}

} // namespace

void printTable(Paper& paper, const std::vector<PrintedColumn>& columns,
                const std::vector<QStringList>& rows) {
    QStringList titles;
    for (const PrintedColumn& column : columns) {
        titles << column.title;
    }
    const auto printTitles = [&] { printRow(paper, columns, titles, kTitle, [] {}); };
    printTitles();
    for (const QStringList& row : rows) {
        printRow(paper, columns, row, kCell, printTitles);
    }
}

} // namespace pulseward::report
