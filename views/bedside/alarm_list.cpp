#include "views/bedside/alarm_list.h"

#include "views/bedside/look_back_page.h"
#include "views/bedside/pages.h"
#include "views/bedside/signal_order.h"
#include "views/widgets/pager.h"

#include <QBoxLayout>
#include <QPainter>

namespace pulseward {
namespace {

/// One occurrence with its reason.
class AlarmCard : public QAbstractButton {
    Q_DECLARE_TR_FUNCTIONS(AlarmCard)

public:
    AlarmCard(QWidget* parent, const std::function<void(const Alarm&)>& touched) : QAbstractButton(parent) {
        setAttribute(Qt::WA_OpaquePaintEvent);
        setFocusPolicy(Qt::NoFocus);
        connect(this, &QAbstractButton::clicked, this, [this, touched] { touched(alarm_); });
    }

    void setAlarm(const AlarmSignal& signal, const Bed& bed, const Formatter& format) {
        if (isDown()) {
            return; // The list may move under a finger.
        }
        const Alarm& alarm = alarm_ = signal.alarm;
        const bool held = alarm.outcome == Outcome::Held;
        const Content content{.headline = Formatter::timeOfDay(bed.wallTime(alarm.start)) + "   " +
                                          format.headline(alarm),
                              .state = stateOf(signal, bed.now()),
                              .reason = format.explanation(alarm),
                              .priority = alarm.priority,
                              .held = held,
                              .current = !alarm.end || signal.latched};
        if (std::exchange(content_, content) != content) {
            setAccessibleName(content.headline);
            setAccessibleDescription(content.state + ". " + content.reason);
            update();
        }
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        drawCard(painter, *this, isDown() ? theme::kButton : theme::kPanel);
        const QColor colour = content_.held ? theme::kMutedText : theme::colourOf(content_.priority);
        if (content_.current) {
            drawFrame(painter, *this, colour);
        }
        const int pad = theme::scaled(*this, 12);
        painter.setPen(theme::kMutedText);
        painter.setFont(theme::font(*this, 24));
        const int arrow = drawLine(painter, rect().adjusted(0, 0, -pad, 0), Qt::AlignRight, "›") + pad;
        painter.setFont(theme::font(*this, 18, QFont::DemiBold));
        QRect top(pad, pad * 2 / 3, width() - 2 * pad - arrow, painter.fontMetrics().height());
        if (content_.held) {
            drawIcon(painter, {top.topLeft(), QSize(top.height(), top.height())}, "muted", colour);
        } else {
            painter.setPen(colour);
            drawLine(painter, top, Qt::AlignLeft, Formatter::marks(content_.priority));
        }
        top.setLeft(top.left() + top.height() * 5 / 4);
        painter.setPen(theme::kText);
        const int used = drawLine(painter, top, Qt::AlignLeft, content_.headline);
        painter.setFont(theme::font(*this, 15));
        painter.setPen(theme::kMutedText);
        const bool stateFits =
            used + pad + painter.fontMetrics().horizontalAdvance(content_.state) <= top.width();
        if (stateFits) {
            drawLine(painter, top, Qt::AlignRight, content_.state);
        }
        painter.drawText(QRect(top.bottomLeft() + QPoint(0, 2), QPoint(top.right(), height())),
                         Qt::TextWordWrap, stateFits ? content_.reason : accessibleDescription());
    }

private:
    struct Content {
        QString headline{};
        QString state{};
        QString reason{};
        Priority priority = Priority::Low;
        bool held = false;
        bool current = false;

        bool operator==(const Content&) const = default;
    };

    static QString stateOf(const AlarmSignal& signal, Instant now) {
        const Alarm& alarm = signal.alarm;
        const QString length = Formatter::duration(alarm.end.value_or(now) - alarm.onset);
        if (signal.latched) {
            return alarm.end ? tr("Lasted %1, not reset").arg(length) : tr("Ended, not reset");
        }
        if (alarm.end) {
            return tr("Lasted %1").arg(length);
        }
        return (signal.acknowledged ? tr("Now, for %1, acknowledged") : tr("Now, for %1")).arg(length);
    }

    Alarm alarm_;
    Content content_;
};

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
                cards_[i]->setAlarm(*(alarms.begin() + first + i), bed(), format());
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
