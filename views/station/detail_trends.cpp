#include "views/station/detail_trends.h"

#include "models/ward/station.h"
#include "views/bedside/trend_charts.h"
#include "views/widgets/controls.h"

#include <QBoxLayout>
#include <QTimer>

#include <utility>

namespace pulseward {
namespace {

/// As often as the bed's own trends are redrawn.
constexpr std::chrono::seconds kFetchTrendsEvery = 5s;

class DetailTrends : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(DetailTrends)

public:
    DetailTrends(StationContext context, const WardBed& bed)
        : context_(std::move(context)), bed_(bed.name),
          charts_(new TrendCharts(bed.state.now.time_since_epoch(),
                                  findRole(bed.details.channels, Role::Arterial).has_value(),
                                  [this] { fetch(); })) {
        setLayout(newColumn());
        layout()->addWidget(charts_);
        connect(&timer_, &QTimer::timeout, this, &DetailTrends::fetch);
    }

protected:
    void showEvent(QShowEvent* /*event*/) override {
        timer_.start(kFetchTrendsEvery);
        fetch();
    }

    void hideEvent(QHideEvent* /*event*/) override { timer_.stop(); }

private:
    void fetch() {
        const Duration span = charts_->span();
        if (std::exchange(askedSpan_, span) != span) {
            sheet_.reset();
            unanswered_ = false;
        }
        draw();
        context_.station.fetchTrends(bed_, span, this, [this, span](const std::optional<TrendSheet>& sheet) {
            if (span == askedSpan_) {
                sheet_ = sheet;
                unanswered_ = !sheet;
                draw();
            }
        });
    }

    void draw() {
        const WardBed* bed = context_.station.bed(bed_);
        if (bed == nullptr) {
            return;
        }
        const BedState& state = bed->state;
        const TrendSheet sheet = sheet_.value_or(TrendSheet{state.now});
        const TrendHistory history{
            sheet.now, [&](Vital vital, Instant, Instant, int) { return sheet.runs[vital]; },
            sheet.cuffReadings,
            [&](Instant time) { return state.wall.addMSecs(qRound64(milliseconds(time - state.now))); }};
        const QString without = unanswered_ ? tr("The bed did not answer") : tr("Asking the bed…");
        charts_->draw(TrendPlots(history, Formatter(context_.settings.get()), askedSpan_), state.vitals,
                      sheet_ ? QString() : without);
    }

    StationContext context_;
    QString bed_;
    TrendCharts* charts_;
    Duration askedSpan_{};
    std::optional<TrendSheet> sheet_;
    bool unanswered_ = false;
    QTimer timer_;
};

} // namespace

QWidget* newDetailTrends(const StationContext& context, const WardBed& bed) {
    return new DetailTrends(context, bed);
}

} // namespace pulseward
