#include "views/bedside/look_back_page.h"

#include "views/bedside/page.h"
#include "views/bedside/past_numbers.h"
#include "views/bedside/past_traces.h"
#include "views/bedside/stay_query.h"
#include "views/widgets/controls.h"

#include <QBoxLayout>
#include <QPainter>

#include <algorithm>
#include <cmath>

namespace pulseward {
namespace {

/// So wide a second keeps the beats of a tachycardia apart, in the design's pixels.
constexpr double kSecondWidth = 90.0;
constexpr Duration kShortestStrip = 4s;
constexpr Duration kLongestStrip = 12s;
/// The share of the strip that comes before the moment looked at.
constexpr double kShareBefore = 0.3;
/// Earlier and Later move by this share of the strip, so that no beat falls between two.
constexpr double kStepShare = 0.75;

/// "PAST", when it was, and how long ago.
class PastHeading : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(PastHeading)

public:
    PastHeading() { setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed); }

    void setAgo(Duration ago) {
        setAccessibleDescription(tr("PAST: %1 ago").arg(Formatter::duration(ago)));
        update();
    }

    QSize sizeHint() const override { return {0, std::max(22, theme::scaled(*this, 34))}; }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        const int pad = height() / 4;
        painter.setFont(theme::font(*this, 16, QFont::Bold));
        const QString mark = theme::isCompact(*this) ? tr("PAST") : accessibleDescription();
        const QRect tag(0, 0, painter.fontMetrics().horizontalAdvance(mark) + 2 * pad, height());
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        painter.setBrush(theme::kText);
        painter.drawRoundedRect(tag, pad, pad);
        painter.setPen(theme::kBackground);
        drawLine(painter, tag, Qt::AlignHCenter, mark);
        const QRect rest = rect().adjusted(tag.width() + pad, 0, 0, 0);
        painter.setPen(theme::kText);
        painter.setFont(fitted(theme::font(*this, 18, QFont::DemiBold), accessibleName(), rest.width()));
        drawLine(painter, rest, Qt::AlignLeft, accessibleName());
    }
};

class LookBackPage : public Page {
    Q_DECLARE_TR_FUNCTIONS(LookBackPage)

public:
    LookBackPage(Bed& bed, SettingsStore& settings, const Alarm& alarm, const std::function<void()>& back)
        : Page(bed, settings, 1s), alarm_(alarm), timeOfDay_(Formatter::timeOfDay(bed.wallTime(alarm.start))),
          focus_(alarm.onset), traces_(new PastTraces(alarm, bed.wallTime(alarm.onset), settings)) {
        QBoxLayout* page = newColumn();
        setLayout(page);
        page->addWidget(heading_);
        page->addWidget(reason_);
        page->addWidget(traces_, 1);
        page->addWidget(numbers_);
        QBoxLayout* actions = newRow();
        page->addLayout(actions);
        for (Button* button : {new Button(tr("Back"), back, "alarms"), earlier_, later_, jump_, details_}) {
            actions->addWidget(button);
        }
        details_->setCheckable(true);
        showWords();
        numbers_->setNumbers({}, {}, format());
        traces_->setMessage(bed.stayPath().isEmpty()
                                ? tr("This stay is not being recorded, so there is no strip.")
                                : tr("Reading the stay…"));
    }

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { lookAt(focus_); }

private:
    TimeSpan span() const {
        const Duration fits(std::round(width() / (kSecondWidth * std::max(0.75, theme::scaleOf(*this)))));
        const Duration length = std::clamp(fits, kShortestStrip, kLongestStrip);
        const Instant from =
            std::max(Instant(), focus_ - Duration(std::round(kShareBefore * seconds(length))));
        return {from, from + length};
    }

    void showWords() {
        heading_->setAccessibleName(timeOfDay_ + "  " + format().headline(alarm_));
        heading_->update();
        reason_->setText(format().explanation(alarm_));
    }

    void lookAt(Instant time) {
        focus_ = time;
        isComplete_ = false;
        read();
        refresh();
    }

    void read() {
        if (bed().stayPath().isEmpty()) {
            return;
        }
        query_.ask(bed().stayPath(), [this, alarm = alarm_, span = span()](const StayReader& stay) {
            return [this, strip = std::make_shared<const PastStrip>(readPastStrip(stay, alarm, span))] {
                isComplete_ = strip->isComplete;
                traces_->setStrip(strip);
                std::optional<Limits> limits;
                if (const std::optional<StoredAlarm>& stored = strip->stored) {
                    limits = stored->limitsInForce;
                    // The list has the latest value of an alarm that goes on, and the stay that of the time.
                    alarm_.breach = stored->alarm.breach;
                    alarm_.reason = stored->alarm.reason;
                    showWords();
                }
                numbers_->setNumbers(strip->vitals, limits, format());
            };
        });
    }

    /// A compact page has room for the strip or for the words and numbers.
    void showDetails(bool wanted) {
        const bool compact = theme::isCompact(*this);
        details_->setChecked(wanted);
        details_->setVisible(compact);
        reason_->setVisible((!compact || wanted) && !reason_->text().isEmpty());
        numbers_->setVisible(!compact || wanted);
        traces_->setVisible(!compact || !wanted);
        numbers_->setSizePolicy(QSizePolicy::Expanding,
                                compact ? QSizePolicy::Expanding : QSizePolicy::Fixed);
    }

    bool jumpsToStart() const { return span().contains(alarm_.onset) && !span().contains(alarm_.start); }

    void refresh() override {
        heading_->setAgo(bed().now() - alarm_.start);
        showDetails(details_->isChecked());
        const bool canMove = !bed().stayPath().isEmpty() && !traces_->isHidden();
        earlier_->setEnabled(canMove && span().from > Instant());
        later_->setEnabled(canMove && span().to < bed().now());
        const QString start = alarm_.outcome == Outcome::Held ? tr("Held") : tr("Sounded");
        jump_->setLabel(jumpsToStart() ? start : tr("Onset"), "flag");
        jump_->setEnabled(canMove && (jumpsToStart() || focus_ != alarm_.onset));
        // The last seconds may not have reached the disk yet.
        if (!isComplete_ && !query_.isBusy()) {
            read();
        }
    }

    void step(double direction) {
        lookAt(focus_ + Duration(direction * std::floor(kStepShare * seconds(span().length()))));
    }

    Alarm alarm_;
    QString timeOfDay_;
    Instant focus_;
    bool isComplete_ = false;
    PastHeading* heading_ = new PastHeading;
    Label* reason_ = new Label({}, theme::kText);
    PastTraces* traces_;
    PastNumbers* numbers_ = new PastNumbers;
    Button* earlier_ = new Button(
        tr("Earlier"), [this] { step(-1.0); }, "earlier");
    Button* later_ = new Button(
        tr("Later"), [this] { step(1.0); }, "later");
    Button* jump_ = new Button({}, [this] { lookAt(jumpsToStart() ? alarm_.start : alarm_.onset); });
    Button* details_ = new Button(
        tr("Details"),
        [this] {
            details_->setChecked(!details_->isChecked());
            refresh();
        },
        "score");
    StayQuery query_{
        [this](const QString& error) { traces_->setMessage(tr("The strip cannot be read: %1").arg(error)); }};
};

} // namespace

QWidget* newLookBackPage(Bed& bed, SettingsStore& settings, const Alarm& alarm,
                         const std::function<void()>& back) {
    return new LookBackPage(bed, settings, alarm, back);
}

} // namespace pulseward
