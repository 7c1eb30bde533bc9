#include "models/review/stay_replay.h"

#include "models/review/engine_watcher.h"
#include "models/review/spell_replay.h"

#include <algorithm>
#include <deque>

namespace pulseward {
namespace {

constexpr Duration kHalfTick = kTickLength / 2;

/// Whether an engine that only watches the run's signals raises this kind as the bed did.
bool followsFromSignals(AlarmKind kind, const EngineRun& run) {
    switch (kind) {
    case AlarmKind::NurseCall:
    case AlarmKind::SensorLinkLost:
    case AlarmKind::NoAudio:
    case AlarmKind::BatteryLow:
    case AlarmKind::NoSensor:
    case AlarmKind::NotRecording:
    case AlarmKind::WardLinkLost:
    case AlarmKind::HospitalLinkLost:
    case AlarmKind::EscalationFailed:
        return false;
    case AlarmKind::CalibrationNeeded:
    case AlarmKind::CuffFault:
        return !run.source.obeysCuff;
    case AlarmKind::FingerCuffFault:
        return !run.source.obeysFingerCuff;
    default:
        return true;
    }
}

/// The stay's readings, and those of `more` that it does not have.
std::vector<CuffReading> allReadings(const StayReader& stay, const std::vector<CuffReading>& more) {
    std::vector<CuffReading> readings = stay.cuffReadings();
    for (const CuffReading& reading : more) {
        if (std::ranges::find(readings, reading) == readings.end()) {
            readings.push_back(reading);
        }
    }
    return readings;
}

/// Makes one stream of the engines' occurrences and of the stored ones that no replay can raise.
class AlarmMerger {
public:
    AlarmMerger(const StayReader& stay, TimeSpan span, const std::vector<MonitoredSpell>& spells) {
        span.from = spells.empty() ? span.from : std::min(span.from, spells.front().span.from);
        for (const StoredAlarm& stored : stay.alarms({span.from - kHalfTick, span.to + kHalfTick})) {
            const Alarm& alarm = stored.alarm;
            const auto raises = [&](const MonitoredSpell& spell) {
                return alarm.start > spell.span.from && alarm.start < spell.span.to + kHalfTick &&
                       followsFromSignals(alarm.kind, spell.run);
            };
            if (std::ranges::none_of(spells, raises)) {
                kept_.push_back(alarm);
            }
        }
    }

    /// Renumbers what the engine of that run found, and adds the stored ones that had started by `now`.
    void merge(std::vector<Alarm>& events, const EngineRun& run, Instant now) {
        std::erase_if(events, [&](const Alarm& alarm) { return !followsFromSignals(alarm.kind, run); });
        for (Alarm& alarm : events) {
            alarm.id = 2 * (idsBefore_ + alarm.id);
            lastId_ = std::max(lastId_, alarm.id / 2);
        }
        addKept(events, now);
    }

    void addKept(std::vector<Alarm>& events, Instant now) {
        for (; !kept_.empty() && kept_.front().start <= now; kept_.pop_front()) {
            Alarm alarm = kept_.front();
            alarm.id = 2 * alarm.id + 1;
            events.emplace_back(alarm).end.reset();
            if (alarm.end) {
                events.push_back(alarm);
            }
        }
    }

    void beginEngine() { idsBefore_ = lastId_; }

private:
    std::deque<Alarm> kept_;
    std::uint64_t idsBefore_ = 0;
    std::uint64_t lastId_ = 0;
};

} // namespace

void replayStay(const StayReader& stay, TimeSpan span, const std::vector<AlarmSetup>& setups,
                const AnalysisOptions& options, EngineWatcher& watcher) {
    const std::vector<MonitoredSpell> spells =
        monitoredSpells(stay, span, [&](double share) { watcher.progressed(share); });
    const std::vector<CuffReading> readings = allReadings(stay, options.cuffReadings);
    AlarmMerger alarms(stay, span, spells);
    Duration total = kTickLength;
    for (const MonitoredSpell& spell : spells) {
        total += spell.span.length();
    }

    Duration done{};
    std::optional<RunCalibration> carried;
    Limits inForce = defaultLimits();
    for (const MonitoredSpell& spell : spells) {
        const bool goesOn = spell.followsLoss && carried && carried->taken >= spell.run.time;
        SpellReplay replay(stay, spell, setups, readings,
                           goesOn ? carried : runCalibrationIn(spell.run.calibration), options, watcher);
        RenewableEngine& engine = replay.engine();
        const auto pass = [&](EngineOutput output) {
            alarms.merge(output.alarms, spell.run, replay.reached());
            inForce = engine.limitsInForce();
            watcher.found(output, inForce);
        };
        alarms.beginEngine();
        while (replay.step()) {
            pass(engine.takeOutput());
            watcher.progressed((done + (replay.reached() - spell.span.from)) / total);
        }
        done += spell.span.length();
        carried = RunCalibration{engine.calibration(), engine.now()};
        if (spell.span.to < std::min(span.to, stay.whole().to) - 1s || &spell != &spells.back()) {
            EngineOutput ends;
            for (const Alarm& alarm : engine.activeAlarms()) {
                ends.alarms.emplace_back(alarm).end = engine.now();
            }
            pass(ends);
        }
    }
    EngineOutput rest;
    alarms.addKept(rest.alarms, Instant::max());
    watcher.found(rest, inForce);
}

} // namespace pulseward
