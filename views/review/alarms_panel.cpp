#include "views/review/alarm_details.h"
#include "views/review/entry_list.h"
#include "views/review/panels.h"
#include "views/widgets/theme.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLineEdit>

#include <algorithm>

namespace pulseward {
namespace {

class AlarmsPanel : public StayPanel {
    Q_DECLARE_TR_FUNCTIONS(AlarmsPanel)

public:
    AlarmsPanel(Review& review, const Settings& settings) : StayPanel(review, settings) {
        filter_->setAccessibleName(tr("Show"));
        filter_->addItems({tr("Alarms and holds"), tr("Sounded"), tr("High priority"),
                           tr("About the patient"), tr("Technical"), tr("Held")});
        search_->setAccessibleName(tr("Filter"));
        search_->setPlaceholderText(tr("Filter by words"));
        auto* row = new QHBoxLayout;
        row->addWidget(filter_, 1);
        row->addWidget(search_, 1);
        column().addLayout(row);
        column().addWidget(list_, 3);
        column().addWidget(details_, 2);
        setFocusProxy(list_);
        connect(filter_, &QComboBox::currentIndexChanged, this, &AlarmsPanel::reloadIfShown);
        connect(search_, &QLineEdit::textChanged, this, &AlarmsPanel::reloadIfShown);
        connect(&review, &Review::chosenAlarmChanged, this, [this, &review] {
            if (isVisible()) {
                review.guarded([this] { showChosen(); });
            }
        });
    }

private:
    /// In the order of the filter's items.
    enum class Filter { All, Sounded, High, Patient, Technical, Held };

    bool passes(const Alarm& alarm) const {
        const bool sounded = alarm.outcome == Outcome::Sounded;
        switch (static_cast<Filter>(filter_->currentIndex())) {
        case Filter::Sounded:
            return sounded;
        case Filter::High:
            return sounded && alarm.priority == Priority::High;
        case Filter::Patient:
            return !isTechnical(alarm.kind);
        case Filter::Technical:
            return isTechnical(alarm.kind);
        case Filter::Held:
            return !sounded;
        case Filter::All:
            break;
        }
        return true;
    }

    void reload() override {
        all_ = stay().alarms(everything());
        listed_.clear();
        QList<ListEntry> entries;
        for (const StoredAlarm& stored : all_) {
            const Alarm& alarm = stored.alarm;
            const QString headline = format().headline(alarm);
            const QString words = search_->text().trimmed();
            if (passes(alarm) && (headline.contains(words, Qt::CaseInsensitive) ||
                                  format().explanation(alarm).contains(words, Qt::CaseInsensitive))) {
                listed_.push_back(&stored);
                entries.append({alarm.start, moment(alarm.start), headline, AlarmDetails::state(alarm),
                                alarm.outcome == Outcome::Held ? theme::kDisabledText
                                                               : theme::colourOf(alarm.priority)});
            }
        }
        list_->setEntries(entries, all_.empty() ? tr("No alarm sounded, and none was held.")
                                                : tr("None of the %1 matches.").arg(all_.size()));
        showChosen();
    }

    void showChosen() {
        const std::optional<StoredAlarm>& chosen = review().chosenAlarm();
        const auto found = std::ranges::find_if(
            listed_, [&](const StoredAlarm* one) { return chosen && one->alarm.id == chosen->alarm.id; });
        details_->setVisible(chosen.has_value());
        column().activate();
        list_->selectRow(found == listed_.end() ? -1 : static_cast<int>(found - listed_.begin()));
        if (chosen) {
            // The list knows if it has ended since it was chosen.
            details_->setAlarm(found == listed_.end() ? *chosen : **found, all_);
        }
    }

    std::vector<StoredAlarm> all_;
    std::vector<const StoredAlarm*> listed_;
    QComboBox* filter_ = new QComboBox;
    QLineEdit* search_ = new QLineEdit;
    EntryList* list_ = new EntryList(tr("Alarms and holds"), EntryList::Detail::OneLine, [this](int row) {
        review().chooseAlarm(*listed_[static_cast<std::size_t>(row)]);
    });
    AlarmDetails* details_ = new AlarmDetails(stay(), format());
};

} // namespace

QWidget* newAlarmsPanel(Review& review, const Settings& settings) {
    return new AlarmsPanel(review, settings);
}

} // namespace pulseward
