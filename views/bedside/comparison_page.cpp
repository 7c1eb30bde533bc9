#include "views/bedside/comparison_view.h"
#include "views/bedside/pages.h"
#include "views/bedside/trend_plots.h"
#include "views/widgets/controls.h"

#include <QBoxLayout>

namespace pulseward {
namespace {

class ComparisonPage : public Page {
public:
    explicit ComparisonPage(const PageContext& context) : Page(context.bed, context.settings, 3s) {
        QBoxLayout* page = newColumn();
        setLayout(page);
        page->addWidget(parts_);
        for (std::size_t i = 0; i < kComparedParts.size(); ++i) {
            parts_->add(Formatter::name(kComparedParts[i].cuffless), [this, i] {
                part_ = i;
                refresh();
            });
        }
        page->addWidget(view_, 1);
    }

private:
    void refresh() override {
        parts_->choose(static_cast<std::ptrdiff_t>(part_));
        const TrendPlots trends(bed(), format(), TrendPlots::spanSoFar(bed(), ArterialComparison::kSpan));
        view_->setComparison(bed().comparison(), kComparedParts[part_], trends, format());
    }

    ButtonRow* parts_ = new ButtonRow;
    ComparisonView* view_ = new ComparisonView(newFoldingRow());
    std::size_t part_ = 0;
};

} // namespace

QWidget* newComparisonPage(const PageContext& context) {
    return new ComparisonPage(context);
}

} // namespace pulseward
