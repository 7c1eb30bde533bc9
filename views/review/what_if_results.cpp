#include "views/review/what_if_results.h"

#include "views/review/entry_list.h"
#include "views/review/stay_words.h"
#include "views/widgets/theme.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QTreeWidget>

#include <algorithm>

namespace pulseward {
namespace {

using Change = AlarmDifference::Change;

/// More rows of counts scroll, to leave room for the list.
constexpr int kMostCountRows = 5;
constexpr int kCountWidth = 92;
constexpr int kLeastListHeight = 110;

QString priorityName(Priority priority) {
    return priority == Priority::High     ? WhatIfResults::tr("high")
           : priority == Priority::Medium ? WhatIfResults::tr("medium")
                                          : WhatIfResults::tr("low");
}

} // namespace

WhatIfResults::WhatIfResults(const Settings& settings, const std::function<void(Instant)>& chosen)
    : format_(settings), warning_(new QLabel), counts_(new QTreeWidget),
      list_(new EntryList(tr("Alarms that would differ"), EntryList::Detail::Wrapped,
                          [this, chosen](int row) { chosen(list_->entries().at(row).time); })) {
    warning_->setAccessibleName(tr("Urgent alarms lost"));
    warning_->setWordWrap(true);
    warning_->setStyleSheet(
        QString("QLabel { background: %1; color: %2; border-radius: 7px; padding: 6px; font-weight: 700; }")
            .arg(theme::colourOf(Priority::High).name(), theme::inkOn(Priority::High).name()));
    counts_->setAccessibleName(tr("Alarms by kind"));
    counts_->setHeaderLabels({tr("Alarms that sound"), tr("At the bed"), tr("What if")});
    counts_->setRootIsDecorated(false);
    counts_->setSelectionMode(QAbstractItemView::NoSelection);
    counts_->header()->setStretchLastSection(false);
    counts_->header()->setSectionResizeMode(QHeaderView::Fixed);
    for (const int column : {1, 2}) {
        counts_->headerItem()->setTextAlignment(column, Qt::AlignRight | Qt::AlignVCenter);
        counts_->setColumnWidth(column, kCountWidth);
    }
    counts_->setStyleSheet("QTreeView::item { padding: 1px 4px; }");
    counts_->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    list_->setMinimumHeight(kLeastListHeight);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(warning_);
    column->addWidget(counts_);
    column->addWidget(list_, 1);
}

void WhatIfResults::setResult(const WhatIfResult& result, const StayInfo& stay) {
    const auto lost = std::ranges::count_if(result.differences, &AlarmDifference::losesUrgentAlarm);
    warning_->setVisible(lost > 0);
    warning_->setText(lost == 1 ? tr("1 urgent alarm would be lost or lowered")
                                : tr("%1 urgent alarms would be lost or lowered").arg(lost));
    showCounts(result);

    QList<ListEntry> entries;
    for (const AlarmDifference& difference : result.differences) {
        const Instant time = difference.alarm().start;
        entries.append({time, StayWords(stay).moment(time), titleOf(difference), detailOf(difference),
                        difference.losesUrgentAlarm() ? theme::colourOf(Priority::High) : QColor()});
    }
    // What would be lost must not hide far down a long list.
    std::ranges::stable_partition(entries, [](const ListEntry& entry) { return entry.mark.isValid(); });
    list_->selectRow(-1);
    list_->setEntries(entries, result.counts.empty() ? tr("No patient alarm, before or after.")
                                                     : tr("The same alarms, at the same moments."));
    list_->scrollToTop();
}

void WhatIfResults::showCounts(const WhatIfResult& result) {
    counts_->clear();
    const auto addRow = [this](const QString& name, AlarmCounts counts) {
        auto* row = new QTreeWidgetItem(
            counts_, {name, QString::number(counts.before), QString::number(counts.after)});
        QFont bold = counts_->font();
        bold.setBold(counts.before != counts.after);
        for (const int column : {0, 1, 2}) {
            row->setFont(column, bold);
            row->setTextAlignment(column, Qt::AlignVCenter | (column == 0 ? Qt::AlignLeft : Qt::AlignRight));
        }
    };
    AlarmCounts all;
    for (const auto& [kind, counts] : result.counts) {
        all = {all.before + counts.before, all.after + counts.after};
    }
    addRow(tr("All"), all);
    for (const bool changed : {true, false}) {
        for (const auto& [kind, counts] : result.counts) {
            if ((counts.before != counts.after) == changed) {
                addRow(Formatter::title(kind), counts);
            }
        }
    }
    counts_->ensurePolished();
    counts_->setFixedHeight(counts_->header()->sizeHint().height() + 2 * counts_->frameWidth() + 4 +
                            std::min(kMostCountRows, counts_->topLevelItemCount()) *
                                counts_->sizeHintForRow(0));
}

QString WhatIfResults::titleOf(const AlarmDifference& difference) const {
    const Alarm alarm = difference.alarm();
    const Alarm after = difference.after.value_or(alarm);
    const QString name = Formatter::marks(alarm.priority) + ' ' + Formatter::title(alarm.kind);
    const QString shift =
        Formatter::duration(std::max<Duration>(1s, std::chrono::abs(after.start - alarm.start)));
    switch (difference.change) {
    case Change::New:
        return tr("New: %1").arg(name);
    case Change::Gone:
        return tr("Gone: %1").arg(name);
    case Change::Earlier:
        return tr("%1 earlier: %2").arg(shift, name);
    case Change::Later:
        return tr("%1 later: %2").arg(shift, name);
    case Change::Priority:
        break;
    }
    return (after.priority > alarm.priority ? tr("Raised: %1") : tr("Lowered: %1")).arg(name);
}

QString WhatIfResults::detailOf(const AlarmDifference& difference) const {
    const Alarm alarm = difference.alarm();
    const Alarm after = difference.after.value_or(alarm);
    const QString reason = format_.phrase(after.reason);
    return after.priority == alarm.priority
               ? reason
               : tr("Would reach %1 priority instead of %2. %3")
                     .arg(priorityName(after.priority), priorityName(alarm.priority), reason);
}

} // namespace pulseward
