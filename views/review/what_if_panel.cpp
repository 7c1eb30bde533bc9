#include "views/review/what_if_panel.h"

#include "models/review/background_job.h"
#include "models/review/review.h"
#include "views/review/desk_parts.h"
#include "views/review/share_bar.h"
#include "views/review/stay_words.h"
#include "views/review/what_if_form.h"
#include "views/review/what_if_results.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>

namespace pulseward {
namespace {

constexpr int kLeastFormHeight = 130;
constexpr int kFullFormHeight = 320;
/// The place of "the whole stay" in the list of spans.
constexpr int kWholeStay = 0;

QLabel* newParagraph(const QString& name, const QString& text = {}) {
    auto* label = new QLabel(text);
    label->setAccessibleName(name);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

class WhatIfPanel : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(WhatIfPanel)

public:
    WhatIfPanel(Review& review, const Settings& settings)
        : review_(review), form_(new WhatIfForm(
                               settings, [this] { showState(); }, [this] { run(); })),
          results_(new WhatIfResults(settings, [this](Instant time) { review_.goTo(time); })) {
        setAccessibleName(tr("What if"));
        scope_->setAccessibleName(tr("Time to run"));
        scope_->addItems({tr("The whole stay"), tr("What the trends show")});
        progress_->setAccessibleName(tr("Progress"));
        form_->setMinimumHeight(kLeastFormHeight);
        form_->setMaximumHeight(kFullFormHeight);
        layOut();

        connect(scope_, &QComboBox::currentIndexChanged, this, [this] { loadSetups(); });
        connect(&review_, &Review::stayChanged, this, [this] { loadSetups(); });
        connect(&review_, &Review::spansChanged, this, [this] {
            if (scope_->currentIndex() != kWholeStay) {
                loadSetups();
            }
        });
        connect(&job_, &BackgroundJob::runningChanged, this, [this] { showState(); });
        connect(&job_, &BackgroundJob::progressed, this,
                [this](double share) { showShare(*progress_, share); });
        connect(&job_, &BackgroundJob::failed, this, [this](const QString& error) {
            failure_ = error;
            showState();
        });
        loadSetups();
    }

    ~WhatIfPanel() override { job_.disconnect(this); }

private:
    struct Asked {
        TimeSpan span;
        SettingChanges changes;
    };

    void layOut() {
        auto* actions = new QHBoxLayout;
        actions->addWidget(scope_, 1);
        actions->addWidget(progress_, 1);
        for (QPushButton* button : {reset_, cancel_, run_}) {
            actions->addWidget(button);
        }
        auto* column = new QVBoxLayout(this);
        column->setContentsMargins({});
        column->setSpacing(kDeskGap);
        column->addWidget(help_);
        column->addWidget(form_, 2);
        column->addLayout(actions);
        column->addWidget(status_);
        column->addWidget(results_, 3);
        column->addStretch();
    }

    TimeSpan span() const {
        return scope_->currentIndex() == kWholeStay ? review_.stay().whole() : review_.overview();
    }

    void loadSetups() {
        review_.guarded([this] {
            form_->setSetups(setupsIn(review_.stay().alarmSetups(), withLeadIn(review_.stay(), span())));
        });
        showState();
    }

    void run() {
        const WhatIfForm::Draft draft = form_->draft();
        if (!draft.problem.isEmpty()) {
            return;
        }
        forgetResult();
        progress_->setValue(0);
        const Asked asked{span(), draft.changes};
        job_.start([this, asked, path = review_.stay().info().path](const ReportProgress& progress) {
            const WhatIfResult result = runWhatIf(StayReader(path), asked.span, asked.changes, progress);
            return [this, asked, result] { showResult(asked, result); };
        });
        showState();
    }

    void showResult(const Asked& asked, const WhatIfResult& result) {
        shown_ = asked;
        results_->setResult(result, review_.stay().info());
        review_.setSupposedAlarms(result.occurrences);
        showState();
    }

    void forgetResult() {
        shown_.reset();
        failure_.clear();
        review_.setSupposedAlarms(std::nullopt);
    }

    void reset() {
        job_.cancel();
        forgetResult();
        form_->clear();
        showState();
    }

    void showState() {
        const WhatIfForm::Draft draft = form_->draft();
        const bool running = job_.isRunning();
        const StayWords words(review_.stay().info());
        QString problem = draft.problem.isEmpty() ? failure_ : draft.problem;
        if (draft.problemFrom) {
            problem += ' ' + tr("That is with the limits set at %1.").arg(words.moment(*draft.problemFrom));
        }
        if (problem.isEmpty() && shown_ && shown_->changes != draft.changes) {
            problem = tr("The result below is for other settings. Run again.");
        }
        QString status = tr("The stay is never changed. The cuff inflates when it did at the bed.");
        if (shown_) {
            status = tr("From %1 to %2. The cuff inflates when it did at the bed.")
                         .arg(words.moment(shown_->span.from), words.moment(shown_->span.to));
        }
        status_->setText(problem.isEmpty() ? status : problem);
        status_->setStyleSheet(QString("QLabel { font-weight: %1; }").arg(problem.isEmpty() ? 400 : 700));
        status_->setForegroundRole(problem.isEmpty() ? QPalette::PlaceholderText : QPalette::WindowText);

        run_->setEnabled(draft.problem.isEmpty());
        // Hiding the button that has the focus would hand it to any other widget.
        QPushButton* const shownButton = running ? cancel_ : run_;
        QPushButton* const hiddenButton = running ? run_ : cancel_;
        shownButton->show();
        if (hiddenButton->hasFocus()) {
            shownButton->setFocus();
        }
        hiddenButton->hide();
        scope_->setVisible(!running);
        progress_->setVisible(running);
        results_->setVisible(shown_.has_value());
        help_->setVisible(!shown_);
    }

    Review& review_;
    WhatIfForm* form_;
    QLabel* help_ = newParagraph(
        tr("How it works"), tr("A value that you enter holds for the whole run. An empty box stays as it "
                               "was at the bed, in grey, with any changes made there."));
    QComboBox* scope_ = new QComboBox;
    QProgressBar* progress_ = new QProgressBar;
    QPushButton* reset_ = newDeskButton(tr("Reset"), [this] { reset(); });
    QPushButton* cancel_ = newDeskButton(tr("Cancel"), [this] { job_.cancel(); });
    QPushButton* run_ = newMainButton(tr("Run"), [this] { run(); });
    QLabel* status_ = newParagraph(tr("Status"));
    WhatIfResults* results_;
    std::optional<Asked> shown_;
    QString failure_;
    BackgroundJob job_;
};

} // namespace

QWidget* newWhatIfPanel(Review& review, const Settings& settings) {
    return new WhatIfPanel(review, settings);
}

} // namespace pulseward
