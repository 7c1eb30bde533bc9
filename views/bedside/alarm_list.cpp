#include "views/bedside/alarm_list.h"

#include "views/bedside/alarm_card.h"
#include "views/bedside/look_back_page.h"
#include "views/bedside/pages.h"
#include "views/bedside/signal_order.h"
#include "views/widgets/pager.h"

#include <QBoxLayout>
#include <QPainter>

namespace pulseward {
namespace {

/// What the alarm bar shows, then what is being held, then what has ended, the latest first.
class AlarmsPage : public Page {
    Q_DECLARE_TR_FUNCTIONS(AlarmsPage)

public:
    explicit AlarmsPage(const PageContext& context) : Page(context.bed, context.settings, 500ms) {
        setLayout(newColumn());
        layout()->addWidget(overview_);
        QBoxLayout* page = newColumn();
        overview_->setLayout(page);
        page->addWidget(list_, 1);
        QBoxLayout* actions = newRow();
        page->addLayout(actions);
        actions->addWidget(pager_, 3);
        actions->addWidget(new Button(
                               tr("Setup"), [open = context.open] { open(PageId::AlarmSetup); }, "sound"),
                           1);
    }

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { refresh(); }

private:
    void lookBack(const Alarm& alarm) {
        overview_->hide();
        lookBack_ = newLookBackPage(bed(), settings(), alarm, [this] {
            setFocus(); // Otherwise it passes to a button, which a stray key would press.
            lookBack_->hide();
            lookBack_->deleteLater();
            overview_->show();
            layout()->activate();
            refresh();
        });
        layout()->addWidget(lookBack_);
        rescale(*this);
    }

    std::vector<AlarmSignal> listed() const {
        const std::vector<AlarmSignal> signalled = signalsInOrder(bed());
        std::vector<AlarmSignal> alarms = signalled;
        const auto addOnce = [&](const Alarm& alarm) {
            if (std::ranges::none_of(signalled, [&](const auto& one) { return one.alarm.id == alarm.id; })) {
                alarms.push_back({alarm});
            }
        };
        std::ranges::for_each(bed().activeAlarms(), addOnce);
        for (auto alarm = bed().alarmLog().rbegin(); alarm != bed().alarmLog().rend(); ++alarm) {
            if (alarm->end) {
                addOnce(*alarm);
            }
        }
        return alarms;
    }

    void refresh() override {
        const std::vector<AlarmSignal> alarms = listed();
        const int total = static_cast<int>(alarms.size());
        const int space = list_->height() + gapOf(*this);
        const int rows =
            std::max(1, space / std::max(theme::isCompact(*this) ? 78 : 56, theme::scaled(*this, 80)));
        const auto [first, shown] = pager_->fit(total, rows);
        while (cards_.size() < shown) {
            cards_.append(new AlarmCard(list_, [this](const Alarm& alarm) { lookBack(alarm); }));
        }
        for (int i = 0; i < cards_.size(); ++i) {
            cards_[i]->setVisible(i < shown);
            if (i < shown) {
                cards_[i]->setGeometry(0, i * (space / rows), list_->width(), space / rows - gapOf(*this));
                const AlarmSignal& signal = *(alarms.begin() + first + i);
                cards_[i]->setAlarm(signal, bed().wallTime(signal.alarm.start), bed().now(), format());
            }
        }
    }

    QWidget* overview_ = new QWidget;
    QWidget* lookBack_ = nullptr;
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
            QStringList parts{Formatter::timeOfDay(bed.wallTime(timeOf(*last))), format.headline(*last)};
            if (!last->end || last->outcome == Outcome::Held) {
                parts << format.explanation(*last);
            }
            if (last->end) {
                parts << tr("Ended after %1.").arg(Formatter::duration(*last->end - last->onset));
            }
            line = parts.join("   ");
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
