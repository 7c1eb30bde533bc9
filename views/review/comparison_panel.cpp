#include "models/review/background_job.h"
#include "views/bedside/comparison_view.h"
#include "views/bedside/trend_plots.h"
#include "views/review/desk_parts.h"
#include "views/review/panels.h"

#include <QBoxLayout>
#include <QComboBox>

#include <algorithm>

namespace pulseward {
namespace {

ArterialComparison compare(const QString& path, TimeSpan span, const ReportProgress& progress) {
    // Days of vital signs are never in memory at once.
    constexpr Duration kPiece = 30min;
    const StayReader stay(path);
    // Each method is compared with holding the readings that calibrate it.
    std::vector<CuffReading> onArm;
    std::vector<CuffReading> onFinger;
    for (const CuffReading& reading : stay.cuffReadings()) {
        (reading.method == CuffMethod::Finger ? onFinger : onArm).push_back(reading);
    }
    ArterialComparison comparison(Duration::max());
    // A second's vital signs are stamped with its end.
    const Instant end = span.to + 1ms;
    for (Instant from = span.from + 1ms; from < end; from += kPiece) {
        progress((from - span.from) / span.length());
        for (const Vitals& vitals : stay.vitals({from, std::min(from + kPiece, end)})) {
            comparison.add(vitals, vitals.pressureMethod == PressureMethod::FingerCuff ? onFinger : onArm);
        }
    }
    return comparison;
}

class ComparisonPanel : public StayPanel {
    Q_DECLARE_TR_FUNCTIONS(ComparisonPanel)

public:
    ComparisonPanel(Review& review, const Settings& settings) : StayPanel(review, settings) {
        part_->setAccessibleName(tr("Pressure"));
        for (const ComparedPart& part : kComparedParts) {
            part_->addItem(Formatter::name(part.cuffless));
        }
        range_->setAccessibleName(tr("Range"));
        range_->addItems({tr("Whole stay"), tr("Range of the trends")});
        status_->setAlignment(Qt::AlignCenter);
        auto* row = new QHBoxLayout;
        row->addWidget(part_, 1);
        row->addWidget(range_, 1);
        column().addLayout(row);
        column().addWidget(status_, 1);
        column().addWidget(view_, 1);
        setFocusProxy(part_);
        connect(part_, &QComboBox::currentIndexChanged, this, &ComparisonPanel::draw);
        connect(range_, &QComboBox::currentIndexChanged, this, &ComparisonPanel::reloadIfShown);
        connect(&review, &Review::spansChanged, this, &ComparisonPanel::reloadIfShown);
        connect(&job_, &BackgroundJob::failed, this, &ComparisonPanel::showStatus);
    }

private:
    void reload() override {
        if (!findRole(stay().info().channels, Role::Arterial)) {
            showStatus(tr("This stay has no arterial line to compare the continuous pressure with."));
            return;
        }
        const TimeSpan span = range_->currentIndex() == 0 ? stay().whole() : review().overview();
        // A stay that is being written need not be compared again until it has another window.
        const bool grown =
            asked_ && span.from == asked_->from && span.to == stay().whole().to && asked_->to >= end_;
        if (asked_ == span ||
            (grown && (job_.isRunning() || span.to - asked_->to < ArterialComparison::kWindow))) {
            return;
        }
        if (!grown) {
            result_.reset();
            showStatus(tr("Comparing…"));
        }
        asked_ = span;
        end_ = stay().whole().to;
        job_.start(
            [this, span, path = stay().info().path](const ReportProgress& progress) -> BackgroundJob::Finish {
                return [this, span, comparison = compare(path, span, progress)] {
                    result_ = {span, comparison};
                    draw();
                };
            });
    }

    void showStatus(const QString& status) {
        status_->setText(status);
        view_->hide();
        status_->show();
    }

    void draw() {
        if (!result_) {
            return;
        }
        const TimeSpan span = result_->span;
        if (result_->comparison.pairs().size() < 2) {
            showStatus(
                tr("The continuous pressure and the arterial line's are never known together in this range. "
                   "The continuous pressure needs an ECG, a pulse and a cuff reading."));
            return;
        }
        review().guarded([&] {
            TrendHistory history{span.to,
                                 [this](Vital vital, Instant from, Instant to, int points) {
                                     return stay().trend(vital, {from, to}, points);
                                 },
                                 stay().cuffReadings(),
                                 [this](Instant time) { return stay().info().clock.wallTime(time); }};
            std::erase_if(history.cuffReadings, [&](const CuffReading& one) { return one.time > span.to; });
            view_->setComparison(result_->comparison,
                                 kComparedParts.at(static_cast<std::size_t>(part_->currentIndex())),
                                 TrendPlots(history, format(), span.length()), format());
            status_->hide();
            view_->show();
        });
    }

    struct Result {
        TimeSpan span;
        ArterialComparison comparison;
    };

    QComboBox* part_ = new QComboBox;
    QComboBox* range_ = new QComboBox;
    Label* status_ = new Label;
    ComparisonView* view_ = new ComparisonView(newColumn());
    /// What was last asked for, and where the stay ended then.
    std::optional<TimeSpan> asked_;
    Instant end_;
    std::optional<Result> result_;
    BackgroundJob job_;
};

} // namespace

QWidget* newComparisonPanel(Review& review, const Settings& settings) {
    return new ComparisonPanel(review, settings);
}

} // namespace pulseward
