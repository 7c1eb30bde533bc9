#include "views/bedside/trend_charts.h"

#include "views/widgets/controls.h"

#include <QBoxLayout>
#include <QSet>

namespace pulseward {
namespace {

constexpr std::array<Duration, 6> kSpans{10min, 30min, 2h, 8h, 24h, Trends::kSpan};

} // namespace

TrendCharts::TrendCharts(Duration soFar, bool arterial, std::function<void()> wanted)
    : wanted_(std::move(wanted)), spans_(new ButtonRow) {
    QBoxLayout* page = newColumn();
    setLayout(page);
    page->addWidget(spans_);
    for (const Duration span : kSpans) {
        spans_->add(Formatter::duration(span), [this, span] {
            span_ = span;
            wanted_();
        });
    }
    span_ = *std::lower_bound(kSpans.begin(), kSpans.end() - 1, soFar);

    addRow(*page, 2, {Vital::HeartRate, Vital::PulseRate});
    addRow(*page, 2, {Vital::Spo2, Vital::Resp, Vital::Temp});
    QWidget& pressures = addRow(*page, 3, {Vital::Sys});
    if (arterial) {
        addChart(pressures, Vital::ArterialSys);
    }
}

QWidget& TrendCharts::addRow(QBoxLayout& page, int stretch, std::initializer_list<Vital> vitals) {
    auto* row = new QWidget;
    row->setLayout(newRow());
    page.addWidget(row, stretch);
    for (const Vital vital : vitals) {
        addChart(*row, vital);
    }
    return *row;
}

void TrendCharts::addChart(QWidget& row, Vital vital) {
    auto* view = new PlotView;
    view->onTouch([this, vital] {
        alone_ = alone_ ? std::nullopt : std::optional(vital);
        wanted_();
    });
    row.layout()->addWidget(view);
    charts_.emplace_back(vital, view);
}

void TrendCharts::draw(const TrendPlots& plots, const Vitals& vitals, const QString& whenEmpty) {
    spans_->choose(std::ranges::find(kSpans, span_) - kSpans.begin());
    QSet<const QWidget*> shownRows;
    for (const auto& [vital, view] : charts_) {
        const bool measured = vital == Vital::Sys || vitals[vital].absence() != Absence::NoSensor;
        const bool shown = alone_ ? alone_ == vital : measured;
        view->setVisible(shown);
        if (shown) {
            shownRows.insert(view->parentWidget());
            Plot plot = vital == Vital::Sys           ? plots.pressure(tr("Continuous BP"))
                        : vital == Vital::ArterialSys ? plots.arterial()
                                                      : plots.vital(vital);
            if (!whenEmpty.isEmpty()) {
                plot.whenEmpty = whenEmpty;
            }
            view->setPlot(plot);
        }
    }
    for (const auto& [vital, view] : charts_) {
        view->parentWidget()->setVisible(shownRows.contains(view->parentWidget()));
    }
}

} // namespace pulseward
