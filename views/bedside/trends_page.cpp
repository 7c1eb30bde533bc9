#include "views/bedside/pages.h"
#include "views/bedside/trend_plots.h"
#include "views/widgets/controls.h"

#include <QBoxLayout>
#include <QSet>

namespace pulseward {
namespace {

constexpr std::array<Duration, 6> kSpans{10min, 30min, 2h, 8h, 24h, Trends::kSpan};

/// A chart for each vital sign that has a sensor. A touch on one shows it alone.
class TrendsPage : public Page {
    Q_DECLARE_TR_FUNCTIONS(TrendsPage)

public:
    explicit TrendsPage(const PageContext& context) : Page(context.bed, context.settings, 5s) {
        QBoxLayout* page = newColumn();
        setLayout(page);
        page->addWidget(spans_);
        for (const Duration span : kSpans) {
            spans_->add(Formatter::duration(span), [this, span] {
                span_ = span;
                refresh();
            });
        }
        span_ = *std::lower_bound(kSpans.begin(), kSpans.end() - 1, bed().now().time_since_epoch());

        addRow(*page, 2, {Vital::HeartRate, Vital::PulseRate});
        addRow(*page, 2, {Vital::Spo2, Vital::Resp, Vital::Temp});
        QWidget& pressures = addRow(*page, 3, {Vital::Sys});
        if (bed().hasArterialLine()) {
            addChart(pressures, Vital::ArterialSys);
        }
    }

private:
    QWidget& addRow(QBoxLayout& page, int stretch, std::initializer_list<Vital> vitals) {
        auto* row = new QWidget;
        row->setLayout(newRow());
        page.addWidget(row, stretch);
        for (const Vital vital : vitals) {
            addChart(*row, vital);
        }
        return *row;
    }

    void addChart(QWidget& row, Vital vital) {
        auto* view = new PlotView;
        view->onTouch([this, vital] {
            alone_ = alone_ ? std::nullopt : std::optional(vital);
            refresh();
        });
        row.layout()->addWidget(view);
        charts_.emplace_back(vital, view);
    }

    void refresh() override {
        spans_->choose(std::ranges::find(kSpans, span_) - kSpans.begin());
        const TrendPlots plots(bed(), format(), span_);
        QSet<const QWidget*> shownRows;
        for (const auto& [vital, view] : charts_) {
            const bool measured = vital == Vital::Sys || bed().vitals()[vital].absence() != Absence::NoSensor;
            const bool shown = alone_ ? alone_ == vital : measured;
            view->setVisible(shown);
            if (shown) {
                shownRows.insert(view->parentWidget());
                view->setPlot(vital == Vital::Sys           ? plots.pressure(tr("Continuous BP"))
                              : vital == Vital::ArterialSys ? plots.arterial()
                                                            : plots.vital(vital));
            }
        }
        for (const auto& [vital, view] : charts_) {
            view->parentWidget()->setVisible(shownRows.contains(view->parentWidget()));
        }
    }

    ButtonRow* spans_ = new ButtonRow;
    std::vector<std::pair<Vital, PlotView*>> charts_;
    Duration span_{};
    std::optional<Vital> alone_;
};

} // namespace

QWidget* newTrendsPage(const PageContext& context) {
    return new TrendsPage(context);
}

} // namespace pulseward
