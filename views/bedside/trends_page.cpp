#include "views/bedside/pages.h"
#include "views/bedside/trend_charts.h"
#include "views/widgets/controls.h"

#include <QBoxLayout>

namespace pulseward {
namespace {

class TrendsPage : public Page {
public:
    explicit TrendsPage(const PageContext& context) : Page(context.bed, context.settings, 5s) {
        setLayout(newColumn());
        layout()->addWidget(charts_);
    }

private:
    void refresh() override { charts_->draw(TrendPlots(bed(), format(), charts_->span()), bed().vitals()); }

    TrendCharts* charts_ =
        new TrendCharts(bed().now().time_since_epoch(), bed().hasArterialLine(), [this] { refresh(); });
};

} // namespace

QWidget* newTrendsPage(const PageContext& context) {
    return new TrendsPage(context);
}

} // namespace pulseward
