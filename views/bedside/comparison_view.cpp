#include "views/bedside/comparison_view.h"

#include "views/bedside/trend_plots.h"
#include "views/widgets/controls.h"

#include <QBoxLayout>
#include <QLocale>

namespace pulseward {
namespace {

/// Each dot is an item of the chart's scene, and more would make the traces stutter.
constexpr std::size_t kMostDots = 400;
constexpr double kLeastSpanMmHg = 30;

} // namespace

ComparisonView::ComparisonView(QBoxLayout* charts) {
    QBoxLayout* page = newColumn();
    setLayout(page);
    charts->addWidget(overlay_, 4);
    charts->addWidget(blandAltman_, 3);
    page->addLayout(charts, 1);
    heading_ = addTableRow(*page, {}, theme::kMutedText);
    heading_[1]->setText(tr("Bias"));
    heading_[2]->setText(tr("SD"));
    heading_[3]->setText(tr("Mean abs."));
    cuffless_ = addTableRow(*page, tr("Continuous BP"), theme::colourOf(Vital::Sys));
    held_ = addTableRow(*page, tr("Holding the last cuff"), theme::kText);
}

void ComparisonView::setComparison(const ArterialComparison& comparison, const ComparedPart& part,
                                   const TrendPlots& trends, const Formatter& format) {
    format_ = format;
    const std::optional<Agreement> cuffless = comparison.cuffless(part.member);
    overlay_->setPlot(trends.overlay(part.cuffless, part.arterial));
    blandAltman_->setPlot(blandAltman(comparison, part.member, cuffless));
    heading_[0]->setText(
        tr("Error in %1, n = %2").arg(format.unit(Quantity::MmHg)).arg(comparison.pairs().size()));
    fill(cuffless_, cuffless);
    fill(held_, comparison.heldCuff(part.member));
}

ComparisonView::TableRow ComparisonView::addTableRow(QBoxLayout& page, const QString& name,
                                                     const QColor& colour) {
    QBoxLayout* layout = newRow();
    page.addLayout(layout);
    TableRow row{};
    for (std::size_t i = 0; i < row.size(); ++i) {
        row[i] = new Label(i == 0 ? name : QString(), colour);
        row[i]->setWordWrap(false);
        row[i]->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        row[i]->setAlignment(i == 0 ? Qt::AlignLeft : Qt::AlignRight);
        layout->addWidget(row[i], std::array{4, 1, 1, 2}[i]);
    }
    return row;
}

QString ComparisonView::difference(double mmHg) const {
    return QLocale().toString(format_.toShown(Quantity::MmHg, mmHg), 'f',
                              format_.decimals(Quantity::MmHg) + 1);
}

void ComparisonView::fill(const TableRow& row, const std::optional<Agreement>& agreement) const {
    row[1]->setText(agreement ? (agreement->bias > 0 ? "+" : "") + difference(agreement->bias) : "–");
    row[2]->setText(agreement ? difference(agreement->sd) : "–");
    row[3]->setText(agreement ? difference(agreement->meanAbsoluteError) : "–");
}

Plot ComparisonView::blandAltman(const ArterialComparison& comparison, PressurePart part,
                                 const std::optional<Agreement>& agreement) const {
    Plot plot{.titles = {{tr("Bland–Altman"), theme::kText}},
              .note = tr("error against mean"),
              .whenEmpty = tr("Waiting for both pressures")};
    if (!agreement) {
        return plot;
    }
    const auto shown = [units = format_](double mmHg) { return units.toShown(Quantity::MmHg, mmHg); };
    const auto& pairs = comparison.pairs();
    Plot::Series dots{{}, theme::colourOf(Vital::Sys), Plot::Style::Dots};
    dots.colour.setAlphaF(0.6F);
    for (std::size_t i = 0; i < pairs.size(); i += 1 + pairs.size() / kMostDots) {
        const double cuffless = pairs[i].cuffless.*part;
        const double arterial = pairs[i].arterial.*part;
        dots.points.append({shown((cuffless + arterial) / 2), shown(cuffless - arterial)});
    }
    const auto [left, right] = std::ranges::minmax(dots.points, {}, &QPointF::x);
    plot.x = roundAxis(left.x(), right.x(), shown(kLeastSpanMmHg));
    plot.series.append(dots);
    const auto addLevel = [&](double mmHg, Plot::Style style) {
        plot.series.append({{{plot.x.from, shown(mmHg)}, {plot.x.to, shown(mmHg)}}, theme::kText, style});
    };
    addLevel(agreement->bias, Plot::Style::Line);
    addLevel(agreement->lowerLimit, Plot::Style::Dashed);
    addLevel(agreement->upperLimit, Plot::Style::Dashed);
    plot.note =
        tr("95 %: %1 to %2").arg(difference(agreement->lowerLimit), difference(agreement->upperLimit));
    plot.fitY(shown(kLeastSpanMmHg));
    return plot;
}

} // namespace pulseward
