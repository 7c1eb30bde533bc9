#include "views/bedside/pages.h"
#include "views/bedside/trend_plots.h"
#include "views/widgets/controls.h"

#include <QBoxLayout>
#include <QLocale>

namespace pulseward {
namespace {

struct Part {
    Vital cuffless;
    Vital arterial;
    PressurePart member;
};

constexpr std::array kParts{Part{Vital::Sys, Vital::ArterialSys, &BloodPressure::sys},
                            Part{Vital::Dia, Vital::ArterialDia, &BloodPressure::dia},
                            Part{Vital::Map, Vital::ArterialMap, &BloodPressure::map}};

/// Each dot is an item of the chart's scene, and more would make the traces stutter.
constexpr std::size_t kMostDots = 400;
constexpr double kLeastSpanMmHg = 30;

/// The cuffless pressure against the arterial line's.
class ComparisonPage : public Page {
    Q_DECLARE_TR_FUNCTIONS(ComparisonPage)

public:
    explicit ComparisonPage(const PageContext& context) : Page(context.bed, context.settings, 3s) {
        QBoxLayout* page = newColumn();
        setLayout(page);
        page->addWidget(parts_);
        for (std::size_t i = 0; i < kParts.size(); ++i) {
            parts_->add(Formatter::name(kParts[i].cuffless), [this, i] {
                part_ = i;
                refresh();
            });
        }
        QBoxLayout* charts = newFoldingRow();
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

private:
    using TableRow = std::array<Label*, 4>;

    TableRow addTableRow(QBoxLayout& page, const QString& name, const QColor& colour) {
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

    QString difference(double mmHg) const {
        return QLocale().toString(format().toShown(Quantity::MmHg, mmHg), 'f',
                                  format().decimals(Quantity::MmHg) + 1);
    }

    void fill(const TableRow& row, const std::optional<Agreement>& agreement) const {
        row[1]->setText(agreement ? (agreement->bias > 0 ? "+" : "") + difference(agreement->bias) : "–");
        row[2]->setText(agreement ? difference(agreement->sd) : "–");
        row[3]->setText(agreement ? difference(agreement->meanAbsoluteError) : "–");
    }

    Plot blandAltman(PressurePart part, const std::optional<Agreement>& agreement) const {
        Plot plot{.titles = {{tr("Bland–Altman"), theme::kText}},
                  .note = tr("error against mean"),
                  .whenEmpty = tr("Waiting for both pressures")};
        if (!agreement) {
            return plot;
        }
        const auto shown = [units = format()](double mmHg) { return units.toShown(Quantity::MmHg, mmHg); };
        const auto& pairs = bed().comparison().pairs();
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

    void refresh() override {
        const Part& part = kParts[part_];
        const ArterialComparison& comparison = bed().comparison();
        const std::optional<Agreement> cuffless = comparison.cuffless(part.member);
        parts_->choose(static_cast<std::ptrdiff_t>(part_));
        const TrendPlots plots(bed(), format(), TrendPlots::spanSoFar(bed(), ArterialComparison::kSpan));
        overlay_->setPlot(plots.overlay(part.cuffless, part.arterial));
        blandAltman_->setPlot(blandAltman(part.member, cuffless));
        heading_[0]->setText(
            tr("Error in %1, n = %2").arg(format().unit(Quantity::MmHg)).arg(comparison.pairs().size()));
        fill(cuffless_, cuffless);
        fill(held_, comparison.heldCuff(part.member));
    }

    ButtonRow* parts_ = new ButtonRow;
    PlotView* overlay_ = new PlotView;
    PlotView* blandAltman_ = new PlotView;
    TableRow heading_{};
    TableRow cuffless_{};
    TableRow held_{};
    std::size_t part_ = 0;
};

} // namespace

QWidget* newComparisonPage(const PageContext& context) {
    return new ComparisonPage(context);
}

} // namespace pulseward
