#include "views/station/detail_buttons.h"

#include "models/ward/station.h"
#include "views/bedside/cuff_controls.h"
#include "views/station/bed_orders.h"
#include "views/station/detail_alarms.h"
#include "views/widgets/formatter.h"

#include <QBoxLayout>

#include <algorithm>
#include <utility>

namespace pulseward {

DetailButtons::DetailButtons(StationContext context, const WardBed& bed, Actions actions)
    : context_(std::move(context)), bed_(bed), actions_(std::move(actions)),
      acknowledge_(new Button({}, [this] { acknowledge(); })),
      pause_(new Button({},
                        [this] {
                            actions_.order(pause_->isChecked() ? BedCommand(command::ResumeAudio{})
                                                               : command::PauseAudio{});
                        })),
      cuff_(new Button({}, [this] {
          actions_.order(cuff_->isChecked() ? BedCommand(command::VentCuff{}) : command::BeginCuffCycle{});
      })) {
    QBoxLayout* row = newRow();
    setLayout(row);
    const auto add = [row](Button* button, int share) {
        button->setCheckable(true);
        button->keepIconAbove();
        button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
        row->addWidget(button, share);
    };
    const auto addPage = [&](DetailPage page, const QString& name, const QString& icon) {
        add(pages_[page] = new Button(
                name, [this, page] { actions_.toggle(page); }, icon),
            2);
    };
    for (Button* button : {acknowledge_, pause_, cuff_}) {
        add(button, 3);
    }
    addPage(DetailPage::Alarms, tr("Alarm list"), "alarms");
    addPage(DetailPage::Limits, tr("Limits"), "limits");
    addPage(DetailPage::Removal, tr("Remove bed"), "discharge");
    addPage(DetailPage::Trends, tr("Trends"), "trends");
    if (!context_.isDemo) {
        addPage(DetailPage::Staff, tr("Staff"), "badge");
    }
}

void DetailButtons::acknowledge() const {
    if (bed_.silentFor) {
        actions_.acknowledgeHere();
        return;
    }
    command::Acknowledge seen;
    for (const WardAlarm& alarm : signalsOfBed(context_.station, bed_.name)) {
        seen.ids.push_back(alarm.signal.alarm.id);
    }
    actions_.order(seen);
}

void DetailButtons::refresh(const BedOrders& orders, DetailPage page) {
    refreshAcknowledge(orders);
    refreshPause(orders);
    refreshCuff(orders);
    for (const auto& [id, button] : pages_) {
        button->setChecked(id == page);
    }
    pages_[DetailPage::Limits]->setVisible(!bed_.silentFor);
    pages_[DetailPage::Removal]->setVisible(bed_.silentFor.has_value());
}

void DetailButtons::refreshAcknowledge(const BedOrders& orders) {
    const std::vector<WardAlarm> all = signalsOfBed(context_.station, bed_.name);
    const auto first =
        std::ranges::find(all, false, [](const WardAlarm& one) { return one.signal.acknowledged; });
    const bool due = first != all.end();
    QString label = tr("Acknowledge");
    if (bed_.silentFor) {
        label = tr("Acknowledge here");
    } else if (due && first->signal.latched) {
        label = tr("Reset");
    } else if (due && first->signal.alarm.kind == AlarmKind::NurseCall) {
        label = tr("Answer call");
    }
    const bool waiting = !bed_.silentFor && orders.isWaiting(command::Acknowledge{});
    acknowledge_->setLabel(label, "apply");
    acknowledge_->setDetail(waiting ? tr("waiting…") : QString());
    acknowledge_->setAlarm(due ? std::optional(first->signal.alarm.priority) : std::nullopt);
    acknowledge_->setEnabled(due && !waiting);
    const std::size_t count = all.size() + bed_.state.held.size();
    pages_[DetailPage::Alarms]->setLabel(count > 1 ? tr("%1 alarms").arg(count) : tr("Alarm list"), "alarms");
}

void DetailButtons::refreshPause(const BedOrders& orders) {
    const std::optional<Duration> left = bed_.silentFor ? std::nullopt : bed_.state.signalState.pausedFor;
    const bool waiting =
        left ? orders.isWaiting(command::ResumeAudio{}) : orders.isWaiting(command::PauseAudio{});
    const QString countdown =
        left ? tr("Paused %1").arg(QTime(0, 0).addSecs(qRound(seconds(*left))).toString("m:ss")) : QString();
    pause_->setChecked(left.has_value());
    pause_->setLabel(left ? tr("Resume audio") : tr("Pause audio"), "muted");
    pause_->setDetail(waiting ? tr("waiting…") : countdown);
    pause_->setEnabled(!bed_.silentFor && !waiting);
}

void DetailButtons::refreshCuff(const BedOrders& orders) {
    const CuffStatus& cuff = bed_.state.cuff;
    const bool reachable = cuff.canCommand && !bed_.silentFor;
    const QString work =
        reachable ? stoppableCuffWork(cuff, bed_.state.now, Formatter(context_.settings.get())) : QString();
    const bool stops = !work.isEmpty();
    const bool waiting =
        stops ? orders.isWaiting(command::VentCuff{}) : orders.isWaiting(command::BeginCuffCycle{});
    if (cuff_->isChecked() && !stops) {
        cuffGuard_.setRemainingTime(kCuffGuardTime);
    }
    cuff_->setChecked(stops);
    cuff_->setLabel(stops ? tr("Stop cuff") : tr("Start cuff"), "cuff");
    cuff_->setDetail(waiting ? tr("waiting…") : work);
    cuff_->setEnabled(reachable && !waiting && (stops || cuffGuard_.hasExpired()));
}

} // namespace pulseward
