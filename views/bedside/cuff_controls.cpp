#include "views/bedside/cuff_controls.h"

#include "views/bedside/cuff_words.h"

namespace pulseward {
namespace {

/// A cycle that is this close is counted down on the button, which can call it off.
constexpr Duration kCountdown = 10s;

} // namespace

CuffButton::CuffButton(Bed& bed, SettingsStore& settings)
    : Button({}, [this] { touched(); }), bed_(bed), settings_(settings) {
    setCheckable(true);
    guard_.setSingleShot(true);
    guard_.setInterval(kCuffGuardTime);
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
    const QString detail = stoppableCuffWork(bed_.status().cuff, bed_.now(), Formatter(settings_.get()));
    const bool stops = !detail.isEmpty();
    if (isChecked() && !stops) {
        guard_.start();
    }
    setChecked(stops);
    setEnabled(stops || (isLive(bed_) && !guard_.isActive()));
    setLabel(stops ? tr("Stop cuff") : tr("Start cuff"), "cuff");
    setDetail(detail);
}

QString stoppableCuffWork(const CuffStatus& cuff, Instant now, const Formatter& format) {
    if (isCycling(cuff)) {
        return CuffButton::tr("%1 %2 %3")
            .arg(CuffWords::phase(cuff), CuffWords::pressure(cuff, format), format.unit(Quantity::MmHg));
    }
    if (cuff.automatic && cuff.nextDue && *cuff.nextDue > now && *cuff.nextDue - now < kCountdown) {
        return CuffButton::tr("starts in %1").arg(Formatter::duration(*cuff.nextDue - now));
    }
    return {};
}

NumberTile::Content cuffTileContent(const CuffStatus& cuff, const std::optional<CuffReading>& last,
                                    const QString& age, const QString& failure, const Formatter& format) {
    NumberTile::Content content{.title = CuffButton::tr("Cuff"),
                                .colour = theme::kText,
                                .unit = format.unit(Quantity::MmHg),
                                .number = "--/--",
                                .footer = CuffButton::tr("No reading so far")};
    if (isCycling(cuff)) {
        content.number = CuffWords::pressure(cuff, format);
        content.footer = CuffWords::phase(cuff);
    } else if (!failure.isEmpty()) {
        content.footer = failure;
    } else if (last) {
        content.number = CuffWords::numbers(*last, format);
        content.footer =
            CuffButton::tr("Mean %1 · %2").arg(format.number(Quantity::MmHg, last->mean().mmHg), age);
    }
    return content;
}

NumberTile::Content cuffTileContent(const Bed& bed, const SettingsStore& settings, bool brief) {
    const Formatter format(settings.get());
    const CuffStatus& cuff = bed.status().cuff;
    const auto last = bed.cuffReadings().empty() ? std::nullopt : std::optional(bed.cuffReadings().back());
    const CuffCycle* cycle = bed.cuffCycles().empty() ? nullptr : &bed.cuffCycles().back();
    QString failure;
    if (cycle != nullptr && !cycle->reading && (!last || last->time < cycle->end)) {
        failure = cycle->note ? format.phrase(*cycle->note) : CuffButton::tr("The cycle gave no reading");
    }
    NumberTile::Content content = cuffTileContent(
        cuff, last, last ? CuffWords(bed, format).age(last->time) : QString(), failure, format);
    if (bed.isPaused()) {
        content.colour = theme::kDisabledText;
    }
    if (brief && last && failure.isEmpty() && !isCycling(cuff)) {
        // With no footer to give its age, the reading would pass for a current one.
        content.title = Formatter::timeOfDay(bed.wallTime(last->time));
    }
    return content;
}

} // namespace pulseward
