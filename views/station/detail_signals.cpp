#include "views/station/detail_signals.h"

#include "models/ward/station.h"
#include "views/bedside/cuff_controls.h"
#include "views/bedside/cuff_words.h"
#include "views/widgets/controls.h"

#include <algorithm>
#include <utility>

namespace pulseward {
namespace {

SourceInfo sourceAtBed(const WardBed& bed) {
    return {.name = bed.name,
            .origin = bed.details.origin,
            .channels = bed.details.channels,
            .obeysCuff = bed.state.cuff.canCommand};
}

} // namespace

DetailSignals::DetailSignals(const StationContext& context, const WardBed& bed, OpenPage open)
    : settings_(context.settings), bed_(bed), channels_(bed.details.channels),
      traces_(sourceAtBed(bed), context.settings),
      numbers_(
          channels_, context.settings, [this](bool /*brief*/) { return facts(); }, std::move(open)),
      watching_(context.station.watch(bed.name, Watching::All)) {
    auto* none = new Label(tr("No waveforms from this bed"));
    none->setAlignment(Qt::AlignCenter);
    traces_.showWhenEmpty(none);
    QObject::connect(&context.station, &Station::samplesArrived, &traces_,
                     [this](const QString& name, const std::vector<SampleBlock>& blocks) {
                         if (name == bed_.name) {
                             traces_.append(blocks);
                         }
                     });
}

bool DetailSignals::fits() const {
    return std::ranges::equal(channels_, bed_.details.channels, [](const Channel& a, const Channel& b) {
        return a.name == b.name && a.unit == b.unit && a.rateHz == b.rateHz && a.role == b.role;
    });
}

void DetailSignals::refresh() {
    const auto& signalled = bed_.state.signalState.signalled;
    const bool hasNumber = std::ranges::any_of(
        kAllVitals, [this](Vital vital) { return bed_.state.vitals[vital].value().has_value(); });
    const bool sensorLost = std::ranges::any_of(
        signalled, [](const AlarmSignal& signal) { return signal.alarm.kind == AlarmKind::SensorLinkLost; });
    traces_.setStale(bed_.silentFor || (sensorLost && !hasNumber));
    traces_.showIntervals(bed_.state.vitals);
    numbers_.refresh();
}

NumberPanel::Facts DetailSignals::facts() const {
    const BedState& state = bed_.state;
    const Formatter format(settings_.get());
    NumberPanel::Facts facts{.vitals = state.vitals, .limits = bed_.details.limits, .limitsAsSet = true};
    if (bed_.silentFor) {
        facts.whyMissing = tr("Bed not heard");
        facts.cuff = cuffTileContent({}, {}, {}, facts.whyMissing, format);
        return facts;
    }
    for (const AlarmSignal& signal : state.signalState.signalled) {
        if (!signal.latched) {
            facts.alarms.push_back(signal.alarm);
        }
    }
    if (state.lastCuff) {
        facts.cuffAge = CuffWords::ago(state.now - state.lastCuff->time);
    }
    facts.cuff = cuffTileContent(state.cuff, state.lastCuff, facts.cuffAge,
                                 state.cuff.fault ? format.phrase(*state.cuff.fault) : QString(), format);
    return facts;
}

} // namespace pulseward
