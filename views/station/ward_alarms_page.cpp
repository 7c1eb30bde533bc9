#include "views/station/ward_alarms_page.h"

#include "models/ward/station.h"
#include "views/bedside/bands.h"
#include "views/station/station_badge.h"
#include "views/station/ward_words.h"
#include "views/widgets/pager.h"
#include "views/widgets/text_list.h"

#include <QBoxLayout>
#include <QPainter>

#include <algorithm>

namespace pulseward {
namespace {

/// One occurrence with its reason.
class WardAlarmCard : public QAbstractButton {
public:
    struct Content {
        QString bed;
        QString headline;
        QString reason;
        QString state;
        QColor colour;
        /// What a touch does, where that is not to open the bed.
        QString action{};

        bool operator==(const Content&) const = default;
    };

    WardAlarmCard(QWidget* parent, const std::function<void(const QString& bed)>& touched)
        : QAbstractButton(parent) {
        setAttribute(Qt::WA_OpaquePaintEvent);
        connect(this, &QAbstractButton::clicked, this, [this, touched] { touched(QString(content_.bed)); });
    }

    void setContent(const Content& content) {
        // The list may move under a finger.
        if (!isDown() && std::exchange(content_, content) != content) {
            setAccessibleName(content.headline);
            setAccessibleDescription(QStringList{content.state, content.reason, content.action}.join('\n'));
            update();
        }
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        drawCard(painter, *this, isDown() ? theme::kButton : theme::kPanel);
        drawFrame(painter, *this, content_.colour);
        const int pad = theme::scaled(*this, 12);
        QRect box = rect().adjusted(pad, pad / 2, -pad, -pad / 2);
        painter.setFont(theme::font(*this, content_.action.isEmpty() ? 24 : 16, QFont::DemiBold));
        const QString action = content_.action.isEmpty() ? "›" : content_.action;
        QRect button = box.adjusted(0, pad / 2, 0, -pad / 2);
        button.setLeft(box.right() - painter.fontMetrics().horizontalAdvance(action) - pad);
        if (!content_.action.isEmpty()) {
            painter.setPen(Qt::NoPen);
            painter.setBrush(theme::kButton);
            painter.drawRoundedRect(button, pad / 2.0, pad / 2.0);
        }
        painter.setPen(theme::kText);
        drawLine(painter, button, Qt::AlignHCenter, action);
        box.setRight(button.left() - pad / 2);

        painter.setFont(theme::font(*this, 15));
        QRect top = cutTop(box, painter.fontMetrics().height() * 4 / 3, 0);
        top.setRight(top.right() - drawLine(painter, top, Qt::AlignRight, content_.state) - pad);
        painter.setPen(theme::kMutedText);
        painter.drawText(box, Qt::TextWordWrap, content_.reason);
        painter.setPen(theme::kText);
        painter.setFont(fitted(theme::font(*this, 19, QFont::DemiBold), content_.headline, top.width()));
        drawLine(painter, top, Qt::AlignLeft, content_.headline);
    }

private:
    Content content_;
};

class WardAlarmsPage : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(WardAlarmsPage)

public:
    WardAlarmsPage(const StationContext& context, std::function<void(const QString& bed)> open)
        : context_(context), open_(std::move(open)) {
        QBoxLayout* row = newRow();
        setLayout(newColumn());
        layout()->addWidget(lists_);
        lists_->setLayout(row);
        const auto addColumn = [row](const QString& title, QWidget* list, Pager* pager, int share) {
            QBoxLayout* column = newColumn();
            row->addLayout(column, share);
            column->addWidget(new Label(title));
            column->addWidget(list, 1);
            column->addWidget(pager);
        };
        addColumn(tr("Alarms and calls now"), list_, pager_, 3);
        addColumn(tr("History"), history_, history_->pager(), 2);
        const Station* station = &context.station;
        connect(station, &Station::alarmsChanged, this, &WardAlarmsPage::showActive);
        connect(station, &Station::historyChanged, this, &WardAlarmsPage::showHistory);
        // Holds come and go with no change in the alarms.
        startTimer(1s);
    }

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { showActive(); }
    void hideEvent(QHideEvent* /*event*/) override { closeGate(); }
    void timerEvent(QTimerEvent* /*event*/) override { showActive(); }

    void showEvent(QShowEvent* /*event*/) override {
        showActive();
        showHistory();
    }

private:
    std::vector<WardAlarmCard::Content> listed() const {
        const Formatter format(context_.settings.get());
        std::vector<WardAlarmCard::Content> all;
        for (const WardAlarm& alarm : context_.station.alarms()) {
            const WardBed* bed = context_.station.bed(alarm.bed);
            const AlarmLook look(alarm, bed, format);
            const bool paused = bed != nullptr && !bed->silentFor && bed->state.signalState.pausedFor;
            const QString state =
                look.acknowledged ? tr("Acknowledged") : (paused ? tr("Audio paused") : QString());
            const QString escalated = alarm.escalatedTo.isEmpty()
                                          ? QString()
                                          : tr("Escalated to %1").arg(alarm.escalatedTo) + " · ";
            all.push_back(
                {alarm.bed,
                 (look.marks + ' ' + AlarmLook::placeOf(alarm.bed) + "   " + look.headline).trimmed(),
                 withPatient(bed, escalated + format.explanation(alarm.signal.alarm)),
                 (state + "  " + look.age).trimmed(), look.colour,
                 alarm.bed.isEmpty() && !look.acknowledged ? tr("Acknowledge") : QString()});
        }
        for (const WardBed& bed : context_.station.beds()) {
            for (const Alarm& held : bed.silentFor ? std::vector<Alarm>() : bed.state.held) {
                all.push_back({bed.name, AlarmLook::placeOf(bed.name) + "   " + format.headline(held),
                               withPatient(&bed, format.explanation(held)),
                               AlarmLook::stopwatch(bed.state.now - held.start), theme::kButton});
            }
        }
        return all;
    }

    static QString withPatient(const WardBed* bed, const QString& reason) {
        const bool named = bed != nullptr && bed->details.patient && !bed->details.patient->name.isEmpty();
        return named ? bed->details.patient->name.simplified() + " · " + reason : reason;
    }

    void touched(const QString& bed) {
        if (!bed.isEmpty()) {
            open_(bed);
        } else if (const QString holder = useBadge(context_); !holder.isEmpty()) {
            context_.station.acknowledgeHere({}, holder);
        } else {
            const auto accepted = [this](const QString& name) {
                context_.station.acknowledgeHere({}, name);
                closeGate();
            };
            gate_ = newBadgeGate(context_, accepted, [this] { closeGate(); });
            lists_->hide();
            layout()->addWidget(gate_);
            rescale(*this);
        }
    }

    void closeGate() {
        if (gate_ != nullptr) {
            gate_->hide();
            std::exchange(gate_, nullptr)->deleteLater();
            lists_->show();
        }
    }

    void showActive() {
        if (!isVisible()) {
            return;
        }
        const std::vector<WardAlarmCard::Content> all = listed();
        const int space = list_->height() + gapOf(*this);
        const int rows = std::max(1, space / std::max(62, theme::scaled(*this, 84)));
        const auto [first, shown] = pager_->fit(static_cast<int>(all.size()), rows);
        while (cards_.size() < shown) {
            cards_.append(new WardAlarmCard(list_, [this](const QString& bed) { touched(bed); }));
        }
        for (int i = 0; i < cards_.size(); ++i) {
            cards_[i]->setVisible(i < shown);
            if (i < shown) {
                cards_[i]->setGeometry(0, i * (space / rows), list_->width(), space / rows - gapOf(*this));
                cards_[i]->setContent(*(all.begin() + first + i));
            }
        }
    }

    static QString describe(const AlarmEvent& event, const Formatter& format) {
        const Alarm& alarm = event.signal.alarm;
        const QString title = Formatter::title(alarm.kind);
        switch (event.change) {
        case AlarmEvent::Change::Started:
            return alarm.outcome == Outcome::Held
                       ? format.headline(alarm)
                       : Formatter::marks(alarm.priority) + ' ' + format.headline(alarm);
        case AlarmEvent::Change::Acknowledged:
            return event.who.isEmpty() ? tr("%1: acknowledged").arg(title)
                                       : tr("%1: acknowledged by %2").arg(title, event.who);
        case AlarmEvent::Change::Resounded:
            return tr("%1: sounding again").arg(title);
        case AlarmEvent::Change::Ended:
            return (alarm.outcome == Outcome::Held ? tr("%1: hold ended") : tr("%1: ended")).arg(title);
        case AlarmEvent::Change::Reset:
            break;
        }
        return event.who.isEmpty() ? tr("%1: reset").arg(title) : tr("%1: reset by %2").arg(title, event.who);
    }

    void showHistory() {
        if (!isVisible()) {
            return;
        }
        const Formatter format(context_.settings.get());
        const QDate today = QDate::currentDate();
        const std::deque<WardEvent>& events = context_.station.history();
        QList<TextList::Entry> entries;
        for (auto one = events.rbegin(); one != events.rend(); ++one) {
            const QDateTime wall = one->event.wall.toLocalTime();
            entries.append(
                {QLocale().toString(wall, wall.date() == today ? tr("HH:mm:ss") : tr("d MMM HH:mm:ss")) +
                     "   " + (AlarmLook::placeOf(one->bed) + "   " + one->patientName.simplified()).trimmed(),
                 describe(one->event, format)});
        }
        history_->setEntries(entries, tr("No alarms so far"));
    }

    StationContext context_;
    std::function<void(const QString& bed)> open_;
    QWidget* lists_ = new QWidget;
    /// Takes the lists' place while a badge is asked for.
    QWidget* gate_ = nullptr;
    QWidget* list_ = new QWidget;
    QList<WardAlarmCard*> cards_;
    Pager* pager_ = new Pager(tr("No alarms or calls"), [this] { showActive(); });
    TextList* history_ = new TextList(tr("Alarm history"));
};

} // namespace

QWidget* newWardAlarmsPage(const StationContext& context, std::function<void(const QString& bed)> open) {
    return new WardAlarmsPage(context, std::move(open));
}

} // namespace pulseward
