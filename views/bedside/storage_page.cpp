#include "models/bed_space.h"
#include "models/storage/stay_folder.h"
#include "views/bedside/pages.h"
#include "views/widgets/controls.h"
#include "views/widgets/steps.h"

#include <QBoxLayout>

#include <algorithm>
#include <array>

namespace pulseward {
namespace {

/// In days. 0 is for ever.
constexpr std::array kKeepingTimes{0, 365, 90, 30, 7};

/// How long stays are kept.
class StoragePage : public Steps {
    Q_DECLARE_TR_FUNCTIONS(StoragePage)

public:
    explicit StoragePage(const PageContext& context) : space_(context.space), settings_(context.settings) {
        showChoices();
    }

private:
    static QString lengthOf(int days) { return days == 1 ? tr("1 day") : tr("%1 days").arg(days); }

    void showChoices() {
        const int inForce = settings_.get().keepStaysDays;
        auto* choices = new ButtonRow;
        for (const int days : kKeepingTimes) {
            choices->add(days == 0 ? tr("For ever") : lengthOf(days), [this, days, inForce] {
                days == 0 || days == inForce ? keepFor(days) : confirm(days);
            });
        }
        choices->choose(std::ranges::find(kKeepingTimes, inForce) - kKeepingTimes.begin());

        auto* step = new QWidget;
        QBoxLayout* column = newColumn();
        step->setLayout(column);
        column->addWidget(new Label(tr("Keep the recordings of past stays")));
        column->addWidget(choices);
        column->addWidget(new Label(inForce == 0
                                        ? tr("No stay is ever deleted.")
                                        : tr("A stay is deleted %1 after it ended.").arg(lengthOf(inForce)),
                                    theme::kText));
        column->addWidget(new Label(tr("They are in %1").arg(staysFolder(space_.dataFolder()))));
        column->addStretch();
        showStep(step);
    }

    void confirm(int days) {
        showMessage(
            "folder", tr("Delete stays after %1?").arg(lengthOf(days)),
            tr("Every stay that ended more than %1 ago will be deleted, with its waveforms, alarms and "
               "notes. That includes those stored now, and cannot be undone.")
                .arg(lengthOf(days)),
            {{tr("Cancel"), [this] { showChoices(); }},
             {tr("Delete old stays"), [this, days] { keepFor(days); }}});
    }

    void keepFor(int days) {
        Settings changed = settings_.get();
        changed.keepStaysDays = days;
        settings_.set(changed);
        showChoices();
    }

    BedSpace& space_;
    SettingsStore& settings_;
};

} // namespace

QWidget* newStoragePage(const PageContext& context) {
    return new StoragePage(context);
}

} // namespace pulseward
