#include "views/station/map_page.h"

#include "models/ward/station.h"
#include "views/bedside/patient_words.h"
#include "views/station/map_view.h"
#include "views/station/station_context.h"
#include "views/widgets/controls.h"
#include "views/widgets/language.h"

#include <QBoxLayout>
#include <QTimer>

#include <algorithm>

namespace pulseward {
namespace {

constexpr std::chrono::milliseconds kMapRefresh = 1s;
/// A patient who is found this far outside the rooms in view has left them, whatever the locator's error.
constexpr double kLeftViewM = 4.0;

class MapPage : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(MapPage)

public:
    MapPage(const StationContext& context, const FloorPlan& plan, bool isIncluded,
            std::function<void(const QString&)> open)
        : station_(context.station), settings_(context.settings), open_(std::move(open)),
          isExample_(isIncluded && !context.isDemo), finder_(plan, station_.link(), station_.topics()) {
        setAccessibleName(tr("Map"));
        wholeFloor_->setCheckable(true);
        unplacedRow_->addWidget(unplacedTitle_);
        unplacedTitle_->setWordWrap(false);
        QBoxLayout* foot = newRow();
        foot->addWidget(note_, 6);
        foot->addWidget(wholeFloor_, 1);
        QBoxLayout* column = newColumn();
        column->addWidget(view_, 1);
        column->addLayout(unplacedRow_);
        column->addLayout(foot);
        setLayout(column);
        timer_.callOnTimeout(this, &MapPage::locate);
        connect(&station_, &Station::bedsChanged, this, &MapPage::locate);
        connect(&station_, &Station::alarmsChanged, this, &MapPage::refresh);
    }

protected:
    void showEvent(QShowEvent* /*event*/) override {
        timer_.start(kMapRefresh);
        locate();
    }

    void hideEvent(QHideEvent* /*event*/) override { timer_.stop(); }

private:
    void locate() {
        if (isVisible()) {
            places_ = finder_.find(station_.beds());
            refresh();
        }
    }

    void toggleWholeFloor() {
        wholeFloor_->setChecked(!wholeFloor_->isChecked());
        refresh();
    }

    const WardAlarm* worstAlarmOf(const QString& bed) const {
        const auto found = std::ranges::find(station_.alarms(), bed, &WardAlarm::bed);
        return found != station_.alarms().end() ? &*found : nullptr;
    }

    MapMarker::Content contentOf(const WardBed& bed, const Whereabouts& where) const {
        const PostureWords posture(bed.state.vitals.posture, bed.state.vitals.activity);
        MapMarker::Content content{.bed = bed.name,
                                   .icon = bed.silentFor ? "signal-lost" : posture.icon,
                                   .isAssumed = where.basis == Whereabouts::Basis::Assumed};
        if (const std::optional<Patient>& patient = bed.details.patient) {
            content.patient = patient->name.isEmpty() ? patient->id : patient->name;
        }
        QStringList words;
        if (posture.known) {
            words << posture.title;
        }
        if (where.basis != Whereabouts::Basis::Away) {
            words << (content.isAssumed ? tr("assumed to be at the bed") : tr("at the bed"));
        } else if (const PlanRoom* room = finder_.plan().roomAt(where.spot)) {
            words << tr("in or near %1").arg(room->name);
        }
        content.description = words.join(", ");
        if (const WardAlarm* alarm = worstAlarmOf(bed.name)) {
            content.alarm = AlarmLook(*alarm, &bed, Formatter(settings_.get()));
        }
        return content;
    }

    /// The rooms of this ward's beds, and their corridors.
    QRectF areaInUse() const {
        const FloorPlan& plan = finder_.plan();
        QRectF area;
        for (const WardBed& bed : station_.beds()) {
            if (const PlanItem* item = plan.bed(bed.name)) {
                const PlanRoom& room = *plan.roomAt(item->spot);
                const PlanRoom* corridor = plan.corridorOf(room);
                area |= corridor != nullptr ? room.area | corridor->area : room.area;
            }
        }
        return area.isEmpty() ? plan.bounds() : area;
    }

    void refresh() {
        if (!isVisible()) {
            return;
        }
        const QRectF inUse = areaInUse();
        const QRectF near = inUse + QMarginsF(1, 1, 1, 1) * kLeftViewM;
        std::vector<MapView::Entry> entries;
        QStringList unplaced;
        for (const WardBed& bed : station_.beds()) {
            const auto place = places_.find(bed.name);
            if (place == places_.end()) {
                unplaced << bed.name;
                continue;
            }
            const Whereabouts& where = place->second;
            entries.push_back({contentOf(bed, where), where});
            if (!near.contains(where.spot.x, where.spot.y)) {
                wholeFloor_->setChecked(true);
            }
        }
        const QRectF floor = finder_.plan().bounds();
        wholeFloor_->setVisible(inUse != floor);
        view_->display(wholeFloor_->isChecked() ? floor : inUse, std::move(entries));
        list(unplaced);

        QStringList notes{isExample_ ? tr("This is an example plan, not your ward's: give that with --plan")
                                     : QString(),
                          translatedMessage(finder_.problem())};
        notes.removeAll(QString());
        note_->setColour(notes.isEmpty() ? theme::kMutedText : theme::kText);
        note_->setText(notes.isEmpty()
                           ? tr("Places are estimates from radio signals. A dashed outline means that the "
                                "sensor is not located, and the bed is assumed.")
                           : notes.join(" · "));
    }

    void list(const QStringList& beds) {
        if (beds != unplaced_) {
            unplaced_ = beds;
            unplacedButtons_.clear();
            delete unplacedList_;
            unplacedList_ = new ButtonRow;
            for (const QString& bed : beds) {
                unplacedButtons_ << unplacedList_->add(AlarmLook::placeOf(bed), [this, bed] { open_(bed); });
            }
            unplacedRow_->addWidget(unplacedList_, 1);
            unplacedList_->setVisible(!beds.isEmpty());
        }
        unplacedTitle_->setVisible(!beds.isEmpty());
        for (qsizetype i = 0; i < beds.size(); ++i) {
            const WardAlarm* alarm = worstAlarmOf(beds[i]);
            unplacedButtons_[i]->setAlarm(alarm != nullptr ? std::optional(alarm->signal.alarm.priority)
                                                           : std::nullopt);
        }
    }

    Station& station_;
    SettingsStore& settings_;
    const std::function<void(const QString&)> open_;
    const bool isExample_;
    PatientFinder finder_;
    std::map<QString, Whereabouts> places_;
    QTimer timer_;

    MapView* view_ = new MapView(finder_.plan(), open_);
    Label* note_ = new Label;
    Button* wholeFloor_ = new Button(tr("Whole floor"), [this] { toggleWholeFloor(); });
    QBoxLayout* unplacedRow_ = newRow();
    Label* unplacedTitle_ = new Label(tr("Not on the plan"), theme::kText);
    QStringList unplaced_;
    ButtonRow* unplacedList_ = nullptr;
    QList<Button*> unplacedButtons_;
};

} // namespace

QWidget* newMapPage(const StationContext& context, const FloorPlan& plan, bool isIncluded,
                    std::function<void(const QString&)> open) {
    return new MapPage(context, plan, isIncluded, std::move(open));
}

} // namespace pulseward
