#include "views/station/detail_alarms.h"

#include "models/ward/station.h"
#include "views/bedside/alarm_card.h"
#include "views/bedside/bands.h"
#include "views/widgets/pager.h"

#include <algorithm>
#include <iterator>
#include <utility>

namespace pulseward {

std::vector<WardAlarm> signalsOfBed(const Station& station, const QString& bed) {
    std::vector<WardAlarm> alarms;
    std::ranges::copy_if(station.alarms(), std::back_inserter(alarms),
                         [&](const WardAlarm& alarm) { return alarm.bed == bed; });
    return alarms;
}

DetailAlarms::DetailAlarms(StationContext context, QString bed, Form form)
    : context_(std::move(context)), bed_(std::move(bed)), none_(new Label(tr("No alarms"))) {
    none_->setParent(this);
    none_->setAlignment(Qt::AlignCenter);
    if (form == Form::List) {
        pager_ = new Pager({}, [this] { refresh(); });
        pager_->setParent(this);
    }
    connect(&context_.station, &Station::alarmsChanged, this, &DetailAlarms::refresh);
    connect(&context_.station, &Station::bedChanged, this, [this](const QString& name) {
        if (name == bed_) {
            refresh();
        }
    });
}

void DetailAlarms::resizeEvent(QResizeEvent* /*event*/) {
    none_->setGeometry(rect());
    none_->lower();
    refresh();
}

std::pair<QList<QRect>, int> DetailAlarms::placesFor(int total) {
    const int gap = gapOf(*this);
    QList<QRect> places;
    if (pager_ == nullptr) {
        const int columns = std::min(total, std::max(1, width() / theme::scaled(*this, 420)));
        for (int i = 0; i < columns; ++i) {
            const int step = (width() + gap) / columns;
            places.append({i * step, 0, step - gap, height()});
        }
        return {places, 0};
    }
    QRect space = rect();
    pager_->setGeometry(cutBottom(space, touchHeight(*this, 56), gap));
    const int card = std::max(56, theme::scaled(*this, 76));
    const auto [first, count] = pager_->fit(total, std::max(1, (space.height() + gap) / (card + gap)));
    for (int i = 0; i < count; ++i) {
        places.append(cutTop(space, card, gap));
    }
    return {places, first};
}

void DetailAlarms::refresh() {
    const WardBed* bed = context_.station.bed(bed_);
    if (bed == nullptr) {
        return;
    }
    std::vector<WardAlarm> alarms = signalsOfBed(context_.station, bed_);
    for (const Alarm& held : bed->state.held) {
        alarms.push_back(
            {bed_, bed->state.session, {held}, bed->state.now - held.start + bed->silentFor.value_or(0s)});
    }
    none_->setVisible(alarms.empty());
    const auto [places, first] = placesFor(static_cast<int>(alarms.size()));
    while (cards_.size() < places.size()) {
        cards_.append(new AlarmCard(this, {}));
    }
    for (int i = 0; i < cards_.size(); ++i) {
        cards_[i]->setVisible(i < places.size());
        if (i < places.size()) {
            const WardAlarm& listed = *(alarms.begin() + first + i);
            const Alarm& alarm = listed.signal.alarm;
            const bool known = !bed->silentFor || alarm.kind == AlarmKind::WardLinkLost;
            cards_[i]->setGeometry(places[i]);
            cards_[i]->setAlarm(listed.signal,
                                QDateTime::currentDateTime().addMSecs(-qRound64(milliseconds(listed.age))),
                                known ? std::optional(alarm.start + listed.age) : std::nullopt,
                                Formatter(context_.settings.get()));
        }
    }
}

} // namespace pulseward
