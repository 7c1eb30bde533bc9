#include "views/bedside/alarm_list.h"

#include "views/bedside/pages.h"
#include "views/widgets/pager.h"

#include <QBoxLayout>
#include <QPainter>

namespace pulseward {
namespace {

/// One occurrence with its reason.
class AlarmCard : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(AlarmCard)

public:
    explicit AlarmCard(QWidget* parent) : QWidget(parent) { setAttribute(Qt::WA_OpaquePaintEvent); }

    void setAlarm(const Alarm& alarm, const Bed& bed, const Formatter& format) {
        const QString length = Formatter::duration(alarm.end.value_or(bed.now()) - alarm.onset);
        const QString headline =
            Formatter::timeOfDay(bed.wallTime(alarm.start)) + "   " + format.headline(alarm);
        const QString state = alarm.end ? tr("lasted %1").arg(length) : tr("now, for %1").arg(length);
        const QString reason = format.phrase(alarm.reason);
        if (headline != accessibleName() || state != state_ || reason != accessibleDescription() ||
            alarm.id != id_) {
            setAccessibleName(headline);
            setAccessibleDescription(reason);
            state_ = state;
            id_ = alarm.id;
            priority_ = alarm.priority;
            sounding_ = !alarm.end && alarm.outcome == Outcome::Sounded;
            update();
        }
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        drawCard(painter, *this, theme::kPanel);
        if (sounding_) {
            drawFrame(painter, *this, theme::colourOf(priority_));
        }
        const int pad = theme::scaled(*this, 12);
        painter.setFont(theme::font(*this, 18, QFont::DemiBold));
        QRect top(pad, pad * 2 / 3, width() - 2 * pad, painter.fontMetrics().height());
        painter.setPen(theme::colourOf(priority_));
        drawLine(painter, top, Qt::AlignLeft, Formatter::marks(priority_));
        top.setLeft(top.left() + top.height() * 5 / 4);
        painter.setPen(theme::kText);
        const int used = drawLine(painter, top, Qt::AlignLeft, accessibleName());
        painter.setFont(theme::font(*this, 15));
        painter.setPen(theme::kMutedText);
        drawLine(painter, top.adjusted(used + pad, 0, 0, 0), Qt::AlignRight, state_);
        painter.drawText(QRect(top.bottomLeft() + QPoint(0, 2), QPoint(top.right(), height())),
                         Qt::TextWordWrap, accessibleDescription());
    }

private:
    QString state_;
    std::uint64_t id_ = 0;
    Priority priority_ = Priority::Low;
    bool sounding_ = false;
};

/// The active alarms, the most urgent first, then those that have ended, the latest first.
class AlarmsPage : public Page {
    Q_DECLARE_TR_FUNCTIONS(AlarmsPage)

public:
    explicit AlarmsPage(const PageContext& context) : Page(context.bed, context.settings, 500ms) {
        QBoxLayout* page = newColumn();
        setLayout(page);
        page->addWidget(list_, 1);
        page->addWidget(pager_);
    }

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { refresh(); }

private:
    std::vector<const Alarm*> listed() const {
        std::vector<const Alarm*> alarms;
        for (const Alarm& alarm : bed().activeAlarms()) {
            alarms.push_back(&alarm);
        }
        for (auto alarm = bed().alarmLog().rbegin(); alarm != bed().alarmLog().rend(); ++alarm) {
            if (alarm->end) {
                alarms.push_back(&*alarm);
            }
        }
        return alarms;
    }

    void refresh() override {
        const std::vector<const Alarm*> alarms = listed();
        const int total = static_cast<int>(alarms.size());
        const int space = list_->height() + gapOf(*this);
        const int rows = std::max(1, space / std::max(56, theme::scaled(*this, 80)));
        const auto [first, shown] = pager_->fit(total, rows);
        while (cards_.size() < shown) {
            cards_.append(new AlarmCard(list_));
        }
        for (int i = 0; i < cards_.size(); ++i) {
            cards_[i]->setVisible(i < shown);
            if (i < shown) {
                cards_[i]->setGeometry(0, i * (space / rows), list_->width(), space / rows - gapOf(*this));
                cards_[i]->setAlarm(**(alarms.begin() + first + i), bed(), format());
            }
        }
    }

    QWidget* list_ = new QWidget;
    QList<AlarmCard*> cards_;
    Pager* pager_ = new Pager(tr("No alarms so far"), [this] { refresh(); });
};

} // namespace

QWidget* newAlarmsPage(const PageContext& context) {
    return new AlarmsPage(context);
}

LastEventLine::LastEventLine(Bed& bed, SettingsStore& settings) {
    setAttribute(Qt::WA_OpaquePaintEvent);
    setFocusPolicy(Qt::NoFocus);
    setAccessibleName(tr("Last event"));
    const auto refresh = [this, &bed, &settings] {
        const auto& log = bed.alarmLog();
        const auto timeOf = [](const Alarm& alarm) { return alarm.end.value_or(alarm.start); };
        // From the back, so that an occurrence wins over the one that it has just replaced.
        const auto last = std::ranges::max_element(log.rbegin(), log.rend(), {}, timeOf);
        QString line = tr("No alarms so far");
        if (last != log.rend()) {
            const Formatter format(settings.get());
            line = Formatter::timeOfDay(bed.wallTime(timeOf(*last))) + "   " + format.headline(*last) +
                   "   " +
                   (last->end ? tr("Ended after %1.").arg(Formatter::duration(*last->end - last->onset))
                              : format.phrase(last->reason));
        }
        if (line != accessibleDescription()) {
            setAccessibleDescription(line);
            update();
        }
    };
    connect(&bed, &Bed::alarmsChanged, this, refresh);
    connect(&settings, &SettingsStore::changed, this, refresh);
    refresh();
}

void LastEventLine::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    drawCard(painter, *this, isDown() ? theme::kButton : theme::kPanel);
    const int pad = theme::scaled(*this, 12);
    QRect box = rect().adjusted(pad, 0, -pad, 0);
    painter.setPen(theme::kMutedText);
    painter.setFont(theme::font(*this, 24));
    box.setRight(box.right() - drawLine(painter, box, Qt::AlignRight, "›") - pad);
    painter.setFont(theme::font(*this, 14));
    drawLine(painter, box, Qt::AlignLeft, accessibleDescription());
}

} // namespace pulseward
