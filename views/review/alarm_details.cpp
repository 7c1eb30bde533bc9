#include "views/review/alarm_details.h"

#include "algorithms/alarms/limited_by.h"
#include "models/review/silencing.h"
#include "views/review/stay_words.h"
#include "views/widgets/controls.h"

#include <QBoxLayout>

namespace pulseward {

AlarmDetails::AlarmDetails(const StayReader& stay, const Formatter& format) : stay_(stay), format_(format) {
    auto* card = new QWidget;
    setStyleSheet(
        QString("QScrollArea { background: %1; border-radius: 8px; } #card { background: transparent; }")
            .arg(theme::kPanel.name()));
    card->setObjectName("card");
    auto* column = new QVBoxLayout(card);
    column->setContentsMargins(14, 10, 10, 10);
    column->setSpacing(3);
    const auto add = [column](const QString& heading, const QColor& colour) {
        if (!heading.isEmpty()) {
            column->addSpacing(6);
            column->addWidget(new Label(heading));
        }
        auto* label = new Label({}, colour);
        label->setTextInteractionFlags(Qt::TextSelectableByMouse);
        column->addWidget(label);
        return label;
    };
    headline_ = add({}, theme::kText);
    headline_->setFont(theme::font(16, QFont::DemiBold));
    times_ = add({}, theme::kMutedText);
    reason_ = add({}, theme::kText);
    silencing_ = add(tr("Response"), theme::kText);
    limits_ = add(tr("Limits in force"), theme::kText);
    column->addStretch();
    setAccessibleName(tr("The chosen alarm"));
    setWidget(card);
    setWidgetResizable(true);
    viewport()->setAutoFillBackground(false);
}

QString AlarmDetails::state(const Alarm& alarm) {
    const QStringList priorities{tr("Low priority"), tr("Medium priority"), tr("High priority")};
    return tr("%1 · %2").arg(alarm.outcome == Outcome::Held ? tr("Held, not sounded")
                                                            : priorities[static_cast<int>(alarm.priority)],
                             alarm.end ? tr("lasted %1").arg(Formatter::duration(*alarm.end - alarm.start))
                                       : tr("not ended"));
}

void AlarmDetails::setAlarm(const StoredAlarm& stored, const std::vector<StoredAlarm>& all) {
    const Alarm& alarm = stored.alarm;
    const StayWords words(stay_.info());
    headline_->setText(format_.headline(alarm));
    times_->setText(state(alarm) + '\n' +
                    (alarm.outcome == Outcome::Held ? tr("Began %1, held %2") : tr("Began %1, sounded %2"))
                        .arg(words.moment(alarm.onset), words.moment(alarm.start)));
    reason_->setText(format_.explanation(alarm));
    silencing_->setText(silencing(alarm, all));
    limits_->setText(limits(stored));
}

QString AlarmDetails::silencing(const Alarm& alarm, const std::vector<StoredAlarm>& all) const {
    QStringList lines;
    for (const LogEntry& entry : silencingOf(alarm, all, stay_.log())) {
        lines << tr("%1 · %2 · %3")
                     .arg(StayWords(stay_.info()).moment(entry.time), format_.phrase(entry.what),
                          entry.who.isEmpty() ? tr("no badge") : entry.who);
    }
    if (lines.isEmpty()) {
        return alarm.outcome == Outcome::Held ? tr("It made no sound.") : tr("Nobody silenced it.");
    }
    return lines.join('\n');
}

QString AlarmDetails::limitsOf(Vital vital, const VitalLimits& limits) const {
    const Quantity quantity = quantityOf(vital);
    const auto tier = [&](double LimitPair::*which, Duration delay) {
        QStringList sides;
        if (limits.low) {
            sides << "< " + format_.number(quantity, *limits.low.*which);
        }
        if (limits.high) {
            sides << "> " + format_.number(quantity, *limits.high.*which);
        }
        return tr("%1 for %2").arg(sides.join(tr(" or ")), Formatter::duration(delay));
    };
    const QString name = tr("%1, %2").arg(Formatter::name(vital), format_.unit(quantity));
    if (!limits.low && !limits.high) {
        return tr("%1: off").arg(name);
    }
    return tr("%1\n    Inner: %2\n    Outer: %3")
        .arg(name, tier(&LimitPair::inner, limits.innerDelay), tier(&LimitPair::outer, limits.outerDelay));
}

QString AlarmDetails::limits(const StoredAlarm& stored) const {
    const Alarm& alarm = stored.alarm;
    AlarmOptions options;
    for (const AlarmSetup& setup : stay_.alarmSetups()) {
        options = setup.time <= alarm.start ? setup.options : options;
    }
    const auto rate = [this](double perMinute) { return format_.measure(Quantity::PerMinute, perMinute); };
    switch (alarm.kind) {
    case AlarmKind::Bradycardia:
        return tr("Below %1").arg(rate(options.bradycardiaBelow));
    case AlarmKind::Tachycardia:
        return tr("Above %1").arg(rate(options.tachycardiaAbove));
    case AlarmKind::Vtach:
        return tr("Ventricular beats above %1").arg(rate(options.vtachAbove));
    case AlarmKind::Apnea:
        return tr("No breath for %1").arg(Formatter::duration(options.apneaAfter));
    case AlarmKind::Immobility:
        return tr("No turn for %1").arg(Formatter::duration(options.immobileAfter));
    default:
        break;
    }
    if (alarm.breach) {
        const Vital vital = limitedBy(alarm.breach->vital);
        return limitsOf(vital, stored.limitsInForce[vital]);
    }
    QStringList lines{tr("This alarm rests on no measured limit. The others were:")};
    for (const Vital vital : kLimitedVitals) {
        lines << limitsOf(vital, stored.limitsInForce[vital]);
    }
    return lines.join('\n');
}

} // namespace pulseward
