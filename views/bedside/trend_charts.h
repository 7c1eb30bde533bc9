#pragma once

#include "views/bedside/trend_plots.h"

class QBoxLayout;

namespace pulseward {

class ButtonRow;

/// A choice of span, and a chart for each vital sign that has a sensor. A touch on one shows it alone.
class TrendCharts : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(TrendCharts)

public:
    /// It starts with a span that holds `soFar`. `wanted` is called when a touch needs the charts drawn anew.
    TrendCharts(Duration soFar, bool arterial, std::function<void()> wanted);

    Duration span() const { return span_; }
    /// `vitals` tell which have a sensor. An empty chart says `whenEmpty`, if that is given.
    void draw(const TrendPlots& plots, const Vitals& vitals, const QString& whenEmpty = {});

private:
    QWidget& addRow(QBoxLayout& page, int stretch, std::initializer_list<Vital> vitals);
    void addChart(QWidget& row, Vital vital);

    std::function<void()> wanted_;
    ButtonRow* spans_;
    std::vector<std::pair<Vital, PlotView*>> charts_;
    Duration span_{};
    std::optional<Vital> alone_;
};

} // namespace pulseward
