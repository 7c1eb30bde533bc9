#include "views/review/entry_list.h"
#include "views/review/panels.h"

#include <QBoxLayout>

namespace pulseward {
namespace {

/// Who changed or silenced what.
class LogPanel : public StayPanel {
    Q_DECLARE_TR_FUNCTIONS(LogPanel)

public:
    LogPanel(Review& review, const Settings& settings) : StayPanel(review, settings) {
        column().addWidget(list_);
    }

private:
    void reload() override {
        QList<ListEntry> entries;
        for (const LogEntry& entry : stay().log()) {
            entries.append({entry.time, moment(entry.time), entry.who.isEmpty() ? tr("No badge") : entry.who,
                            format().phrase(entry.what)});
        }
        list_->setEntries(entries, tr("Nothing was changed or silenced."));
    }

    EntryList* list_ = new EntryList(tr("Log entries"), EntryList::Detail::Wrapped,
                                     [this](int row) { review().goTo(list_->entries()[row].time); });
};

} // namespace

QWidget* newLogPanel(Review& review, const Settings& settings) {
    return new LogPanel(review, settings);
}

} // namespace pulseward
