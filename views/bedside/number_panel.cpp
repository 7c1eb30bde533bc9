#include "views/bedside/number_panel.h"

#include "views/bedside/cuff_controls.h"
#include "views/bedside/cuff_words.h"
#include "views/widgets/controls.h"
#include "views/widgets/formatter.h"

#include <numeric>

namespace pulseward {
namespace {

/// The tile that shows a vital sign.
Vital tileOf(Vital vital) {
    if (quantityOf(vital) != Quantity::MmHg) {
        return vital;
    }
    return isArterial(vital) ? Vital::ArterialSys : Vital::Sys;
}

/// The vital sign whose limits an alarm is about.
std::optional<Vital> limitsBehind(AlarmKind kind) {
    using enum AlarmKind;
    switch (kind) {
    case HrLow:
    case HrHigh:
        return Vital::HeartRate;
    case Spo2Low:
        return Vital::Spo2;
    case RespLow:
    case RespHigh:
        return Vital::Resp;
    case TempLow:
    case TempHigh:
        return Vital::Temp;
    case SysLow:
    case SysHigh:
        return Vital::Sys;
    case DiaLow:
    case DiaHigh:
        return Vital::Dia;
    case MapLow:
    case MapHigh:
        return Vital::Map;
    default:
        return std::nullopt;
    }
}

/// The vital sign whose limits watch a tile's number.
Vital limitsFor(Vital tile) {
    return tile == Vital::ArterialSys ? Vital::Sys : (tile == Vital::PulseRate ? Vital::HeartRate : tile);
}

bool concerns(const Alarm& alarm, Vital tile, std::optional<Absence> absence) {
    if (const std::optional<Vital> limited = limitsBehind(alarm.kind)) {
        return tileOf(alarm.breach ? alarm.breach->vital : *limited) == tile;
    }
    switch (alarm.kind) {
    case AlarmKind::Asystole:
    case AlarmKind::Vfib:
    case AlarmKind::Vtach:
    case AlarmKind::Bradycardia:
    case AlarmKind::Tachycardia:
    case AlarmKind::CheckElectrodes:
    case AlarmKind::LeadOff:
        return tile == Vital::HeartRate;
    case AlarmKind::NoPulse:
        return tile == Vital::PulseRate;
    case AlarmKind::Apnea:
        return tile == Vital::Resp;
    case AlarmKind::ProbeOff:
        return absence == Absence::NoSignal && tile != Vital::HeartRate && tile != Vital::Resp &&
               tile != Vital::Sys;
    case AlarmKind::PoorSignal:
        return absence == Absence::PoorSignal;
    case AlarmKind::CalibrationNeeded:
    case AlarmKind::PressuresDisagree:
        return tile == Vital::Sys;
    case AlarmKind::FingerCuffFault:
    case AlarmKind::CheckTonometer:
        return tile == Vital::Sys && absence;
    default:
        return false;
    }
}

NumberPanel::Facts factsOf(const Bed& bed, const SettingsStore& settings, bool brief) {
    return {.vitals = bed.vitals(),
            .limits = bed.limitsInForce(),
            .alarms = bed.activeAlarms(),
            .cuffAge = bed.cuffReadings().empty()
                           ? QString()
                           : CuffWords(bed, Formatter(settings.get())).age(bed.cuffReadings().back().time),
            .cuff = cuffTileContent(bed, settings, brief),
            .paused = bed.isPaused(),
            .whyMissing = bed.hasEnded() ? NumberPanel::tr("Stopped") : QString()};
}

} // namespace

NumberPanel::NumberPanel(const Channels& channels, SettingsStore& settings,
                         std::function<Facts(bool brief)> gather, OpenPage open)
    : gather_(std::move(gather)), settings_(settings), open_(std::move(open)),
      hasChoice_(findRole(channels, Role::FingerHeartPulse) || findRole(channels, Role::TonometerPressure)) {
    for (const Vital vital : kAllVitals) {
        if (tileOf(vital) == vital && (vital != Vital::ArterialSys || findRole(channels, Role::Arterial))) {
            tiles_[vital] = new NumberTile(quantityOf(vital) == Quantity::MmHg ? "000/00" : "000", this);
            connect(tiles_[vital], &QAbstractButton::clicked, this, [this, vital] { touched(vital); });
        }
    }
    if (findRole(channels, Role::Cuff)) {
        cuff_ = new NumberTile("000/00", this);
        connect(cuff_, &QAbstractButton::clicked, this, [this] { open_(PageId::Calibration, Vital::Sys); });
    }
    connect(&settings, &SettingsStore::changed, this, &NumberPanel::refresh);
    refresh();
}

NumberPanel::NumberPanel(Bed& bed, SettingsStore& settings, OpenPage open)
    : NumberPanel(
          bed.source().channels, settings,
          [&bed, &settings](bool brief) { return factsOf(bed, settings, brief); }, std::move(open)) {
    for (const auto signal : {&Bed::vitalsChanged, &Bed::alarmsChanged, &Bed::statusChanged,
                              &Bed::cuffReadingsChanged, &Bed::playbackChanged}) {
        connect(&bed, signal, this, &NumberPanel::refresh);
    }
    connect(&bed, &Bed::ended, this, &NumberPanel::refresh);
}

bool NumberPanel::isStrip() const {
    return height() < 2 * theme::kTouchTarget;
}

std::vector<NumberPanel::Row> NumberPanel::rows() const {
    using enum Vital;
    const bool compact = theme::isCompact(*this);
    std::vector<Row> rows;
    if (!compact) {
        rows = {{140, {{tiles_[HeartRate], 1}}},
                {112, {{tiles_[Spo2], 3}, {tiles_[PulseRate], 2}}},
                {104, {{tiles_[Resp], 1}, {tiles_[Temp], 1}}},
                {170, {{tiles_[Sys], 1}}}};
    } else if (isStrip()) {
        rows = {{1, {{tiles_[HeartRate], 6}, {tiles_[Spo2], 7}, {tiles_[PulseRate], 7}, {tiles_[Resp], 6}}},
                {1, {{tiles_[Temp], 3}, {tiles_[Sys], 4}}}};
    } else {
        rows = {{60, {{tiles_[HeartRate], 1}, {tiles_[Spo2], 1}}},
                {56, {{tiles_[PulseRate], 1}, {tiles_[Resp], 1}, {tiles_[Temp], 1}}},
                {74, {{tiles_[Sys], 4}}}};
    }
    if (!compact && (tiles_[ArterialSys] != nullptr || cuff_ != nullptr)) {
        rows.push_back({116, {}});
    }
    for (NumberTile* tile : {tiles_[ArterialSys], cuff_}) {
        if (tile != nullptr) {
            rows.back().tiles.emplace_back(tile, isStrip() ? 4 : 3);
        }
    }
    return rows;
}

void NumberPanel::resizeEvent(QResizeEvent* /*event*/) {
    const std::vector<Row> all = rows();
    const int gap = gapOf(*this);
    const int heights =
        std::accumulate(all.begin(), all.end(), 0, [](int sum, const Row& row) { return sum + row.height; });
    int above = 0;
    for (const Row& row : all) {
        const int top = (height() + gap) * above / heights;
        above += row.height;
        const int bottom = (height() + gap) * above / heights - gap;
        const int shares = std::accumulate(row.tiles.begin(), row.tiles.end(), 0,
                                           [](int sum, const auto& one) { return sum + one.second; });
        int before = 0;
        for (const auto& [tile, share] : row.tiles) {
            const int left = (width() + gap) * before / shares;
            before += share;
            tile->setGeometry(left, top, (width() + gap) * before / shares - gap - left, bottom - top);
            // Too small to be touched on purpose.
            tile->setEnabled(!isStrip() && bottom - top >= theme::kTouchTarget);
        }
    }
    refresh();
}

void NumberPanel::refresh() {
    facts_ = gather_(isStrip());
    for (const Vital vital : kAllVitals) {
        if (tiles_[vital] != nullptr) {
            tiles_[vital]->setContent(contentOf(vital));
        }
    }
    if (cuff_ != nullptr) {
        cuff_->setContent(facts_.cuff);
    }
}

void NumberPanel::touched(Vital vital) const {
    const std::optional<Absence> absence = facts_.vitals[vital].absence();
    const Alarm* alarm = alarmOn(vital);
    const PressureMethod method = facts_.vitals.pressureMethod.value_or(PressureMethod::Timing);
    if (absence == Absence::NeedsCuff || absence == Absence::TooUncertain) {
        open_(PageId::Cuff, vital);
    } else if (alarm != nullptr && alarm->kind == AlarmKind::PressuresDisagree) {
        open_(PageId::PressureSources, vital);
    } else if (vital == Vital::Sys && absence && method != PressureMethod::Timing) {
        open_(method == PressureMethod::FingerCuff ? PageId::FingerCuff : PageId::Tonometer, vital);
    } else {
        const std::optional<Vital> alarming = alarm != nullptr ? limitsBehind(alarm->kind) : std::nullopt;
        open_(PageId::Limits, alarming.value_or(limitsFor(vital)));
    }
}

const Alarm* NumberPanel::alarmOn(Vital vital) const {
    const auto& alarms = facts_.alarms;
    const auto found = std::ranges::find_if(alarms, [&](const Alarm& alarm) {
        return alarm.outcome == Outcome::Sounded && concerns(alarm, vital, facts_.vitals[vital].absence());
    });
    return found == alarms.end() ? nullptr : &*found;
}

QString NumberPanel::aboutCuffless() const {
    QStringList parts;
    if (const std::optional<Pressure> sd = facts_.vitals.sysSd) {
        parts << "±" + Formatter(settings_.get()).number(Quantity::MmHg, 2 * sd->mmHg);
    }
    // A finger cuff calibrates itself.
    if (!facts_.cuffAge.isEmpty() && facts_.vitals.pressureMethod != PressureMethod::FingerCuff) {
        parts << tr("cuff %1").arg(facts_.cuffAge);
    }
    return parts.join(" · ");
}

NumberTile::Content NumberPanel::contentOf(Vital vital) const {
    const Formatter format(settings_.get());
    const Quantity quantity = quantityOf(vital);
    const Vitals& vitals = facts_.vitals;
    const auto numberOf = [&](Vital which) {
        return vitals[which].value() ? format.number(quantity, *vitals[which].value()) : QString("--");
    };
    const std::optional<Absence> absence = vitals[vital].absence();
    NumberTile::Content content{.title = Formatter::name(vital),
                                .colour = facts_.paused ? theme::kDisabledText : theme::colourOf(vital),
                                .unit = format.unit(quantity),
                                .number = numberOf(vital)};
    if (vital == Vital::Sys) {
        content.title = isStrip() ? tr("BP") : tr("Continuous BP");
        if (hasChoice_ && vitals.pressureMethod && !isStrip()) {
            content.title = tr("BP · %1").arg(format.phrase({titleOf(*vitals.pressureMethod)}));
        }
        content.number += '/' + numberOf(Vital::Dia);
        content.footer = tr("Mean %1 · %2").arg(numberOf(Vital::Map), aboutCuffless());
    } else if (vital == Vital::ArterialSys) {
        content.title = isStrip() ? tr("Art") : tr("Arterial line");
        content.number += '/' + numberOf(Vital::ArterialDia);
        content.footer = tr("Mean %1").arg(numberOf(Vital::ArterialMap));
    }
    if (absence) {
        const bool starting = vitals.time == Instant();
        content.footer = !facts_.whyMissing.isEmpty()
                             ? facts_.whyMissing
                             : Formatter::reason(starting ? Absence::Learning : *absence, vital);
    }
    if (vital != Vital::PulseRate && absence != Absence::NoSensor) {
        const VitalLimits& limits = facts_.limits[limitsFor(vital)];
        const QString none = vital == Vital::Spo2 ? QString() : tr("off");
        const QString near = facts_.limitsAsSet && limits.adaptive ? "≈" : "";
        content.limits = {limits.high ? near + format.number(quantity, limits.high->inner) : none,
                          limits.low ? near + format.number(quantity, limits.low->inner) : tr("off")};
    }
    if (const Alarm* alarm = alarmOn(vital)) {
        content.alarm = alarm->priority;
    }
    return content;
}

} // namespace pulseward
