#pragma once

#include "models/export/report/paper.h"

#include <QStringList>

namespace pulseward::report {

struct PrintedColumn {
    QString title;
    double widthMm = 0.0;
    Qt::Alignment alignment = Qt::AlignLeft;
};

/// Cells wrap, and the titles stand again on each new page.
void printTable(Paper& paper, const std::vector<PrintedColumn>& columns,
                const std::vector<QStringList>& rows);

} // namespace pulseward::report
