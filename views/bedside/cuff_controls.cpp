#include "views/bedside/cuff_controls.h"

#include "views/bedside/cuff_words.h"

namespace pulseward {
namespace {

constexpr std::chrono::milliseconds kGuardTime = 1500ms;
/// A cycle that is this close is counted down on the button, which can call it off.
constexpr Duration kCountdown = 10s;

} // namespace

CuffButton::CuffButton(Bed& bed, SettingsStore& settings)
    : Button({}, [this] { touched(); }), bed_(bed), settings_(settings) {
    setCheckable(true);
    guard_.setSingleShot(true);
    guard_.setInterval(kGuardTime);
    connect(&guard_, &QTimer::timeout, this, &CuffButton::refresh);
    for (const auto signal : {&Bed::statusChanged, &Bed::vitalsChanged, &Bed::playbackChanged}) {
        connect(&bed, signal, this, &CuffButton::refresh);
    }
    connect(&settings, &SettingsStore::changed, this, &CuffButton::refresh);
    refresh();
}

void CuffButton::touched() {
    bed_.ask(isChecked() ? Request(StopCuff{}) : Request(StartCuff{}));
}

void CuffButton::refresh() {
    const CuffStatus& cuff = bed_.status().cuff;
    const Formatter format(settings_.get());
    const CuffWords words(bed_, format);
    const bool cycling = isCycling(cuff);
    QString detail;
    if (cycling) {
        detail = tr("%1 %2 %3").arg(words.phase(), words.pressure(), format.unit(Quantity::MmHg));
    } else if (cuff.automatic && cuff.nextDue && *cuff.nextDue > bed_.now() &&
               *cuff.nextDue - bed_.now() < kCountdown) {
        detail = tr("starts in %1").arg(Formatter::duration(*cuff.nextDue - bed_.now()));
    }
    const bool stops = !detail.isEmpty();
    if (isChecked() && !stops) {
        guard_.start();
    }
    setChecked(stops);
    setEnabled(stops || (isLive(bed_) && !guard_.isActive()));
    setLabel(stops ? tr("Stop cuff") : tr("Start cuff"), "cuff");
    setDetail(detail);
}

NumberTile::Content cuffTileContent(const Bed& bed, const SettingsStore& settings, bool brief) {
    const Formatter format(settings.get());
    const CuffWords words(bed, format);
    const CuffStatus& cuff = bed.status().cuff;
    NumberTile::Content content{.title = CuffButton::tr("Cuff"),
                                .colour = bed.isPaused() ? theme::kDisabledText : theme::kText,
                                .unit = format.unit(Quantity::MmHg),
                                .number = "--/--",
                                .footer = CuffButton::tr("No reading so far")};
    if (isCycling(cuff)) {
        content.number = words.pressure();
        content.footer = words.phase();
        return content;
    }
    const CuffReading* last = bed.cuffReadings().empty() ? nullptr : &bed.cuffReadings().back();
    const CuffCycle* cycle = bed.cuffCycles().empty() ? nullptr : &bed.cuffCycles().back();
    if (cycle != nullptr && !cycle->reading && (last == nullptr || last->time < cycle->end)) {
        content.footer =
            cycle->note ? format.phrase(*cycle->note) : CuffButton::tr("The cycle gave no reading");
    } else if (last != nullptr) {
        content.number = words.numbers(*last);
        content.footer = CuffButton::tr("Mean %1 · %2")
                             .arg(format.number(Quantity::MmHg, last->mean().mmHg), words.age(last->time));
        if (brief) {
            // With no footer to give its age, the reading would pass for a current one.
            content.title = Formatter::timeOfDay(bed.wallTime(last->time));
        }
    }
    return content;
}

} // namespace pulseward
