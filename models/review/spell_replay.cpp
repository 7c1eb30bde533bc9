#include "models/review/spell_replay.h"

#include "devices/recordings/channel_choice.h"
#include "models/review/engine_watcher.h"
#include "models/review/what_if_changes.h"

#include <cmath>

namespace pulseward {
namespace {

/// Covers the rounding of stored times, and is shorter than any sample.
constexpr Duration kMoment{1e-6};
/// The times of sensors' numbers are stored more coarsely.
constexpr Duration kValueRounding = 1ms;
constexpr Duration kReadAhead = 30s;

Instant wholeSecondAt(Instant time) {
    return atSecond(std::floor(seconds(time + kMoment)));
}

Instant tickAt(Instant time) {
    return atSecond(std::floor(seconds(time + kMoment) * kTicksPerSecond) / kTicksPerSecond);
}

/// The run's source with the chosen channels, and a cuff that is only watched.
SourceInfo sourceOf(const EngineRun& run, const AnalysisOptions& options, std::vector<std::size_t>& places) {
    const ChannelChoice choice = chooseChannels(run.source.channels, options.recording);
    for (const std::size_t place : choice.places) {
        places.push_back(run.channels.at(place));
    }
    SourceInfo source = run.source;
    source.channels = choice.channels;
    source.oximeterCurve = options.oximeterCurve ? options.oximeterCurve : source.oximeterCurve;
    source.obeysCuff = source.automaticCuff = source.obeysFingerCuff = source.automaticFingerCuff = false;
    return source;
}

} // namespace

SpellReplay::SpellReplay(const StayReader& stay, const MonitoredSpell& spell,
                         const std::vector<AlarmSetup>& setups, const std::vector<CuffReading>& readings,
                         const std::optional<RunCalibration>& calibration, const AnalysisOptions& options,
                         EngineWatcher& watcher)
    : stay_(stay), watcher_(watcher), span_(spell.span), origin_(wholeSecondAt(span_.from)),
      source_(sourceOf(spell.run, options, places_)),
      engine_(source_, {.activityModel = options.activityModel, .tonometer = options.tonometer}, {}, origin_),
      readUntil_(span_.from), reached_(span_.from) {
    if (calibration) {
        engine_.restoreCalibration(calibration->text, calibration->taken);
    }
    watcher_.begun(span_.from, source_, calibration ? toStored(*calibration) : std::string());
    planSetups(setups);
    planCuff(readings);
    if (spell.run.source.obeysCuff) {
        // A cycle that was broken off must not give a reading now.
        for (const CuffCycle& cycle : stay_.cuffCycles(span_)) {
            if (!cycle.reading && span_.contains(cycle.start)) {
                planned_.emplace(tickAt(cycle.end - kTickLength), [this] { engine_.obey(StopCuff{}); });
            }
        }
    }
    obeyDue();
}

void SpellReplay::planSetups(const std::vector<AlarmSetup>& setups) {
    for (AlarmSetup setup : setupsIn(setups, span_)) {
        setup.time = std::max(setup.time, span_.from);
        planned_.emplace(setup.time, [this, setup] {
            engine_.setLimits(setup.limits);
            engine_.obey(setup.options);
            engine_.obey(setup.physique);
            engine_.obey(setup.cuff.value_or(CuffSettings{}));
            watcher_.setUp(setup);
        });
    }
}

void SpellReplay::planCuff(const std::vector<CuffReading>& readings) {
    for (const CuffReading& reading : readings) {
        // A typed reading comes after the tick of its time, and an outside one is known before it. Those of
        // our own cuff are measured again.
        const bool typed = reading.method == CuffMethod::Typed;
        const Instant time = reading.time + (typed ? kMoment : -kMoment);
        const bool hasBegun = time > tickAt(span_.from) || span_.from == Instant();
        if (hasBegun && time < tickAt(span_.to) && (typed || reading.method == CuffMethod::External)) {
            planned_.emplace(typed ? reading.time : span_.from,
                             [this, reading] { engine_.addCuffReading(reading); });
        }
    }
}

void SpellReplay::readAhead() {
    const Instant from = readUntil_;
    readUntil_ = std::min(span_.to, wholeSecondAt(from) + kReadAhead);
    ahead_.resize(places_.size());
    for (std::size_t i = 0; i < places_.size(); ++i) {
        const double rateHz = source_.channels[i].rateHz;
        const std::int64_t first = samplesBefore(from, rateHz);
        ahead_[i] = {i, first, stay_.samples(places_[i], first, samplesBefore(readUntil_, rateHz) - first)};
    }
    for (const StoredValue& stored : stay_.sensorValues({from - kTickLength, readUntil_ + kTickLength})) {
        if (stored.time > from + kValueRounding && stored.time <= readUntil_ + kValueRounding) {
            values_.emplace(stored.time, stored.value);
        }
    }
}

void SpellReplay::obeyDue() {
    while (!planned_.empty() && planned_.begin()->first <= reached_ + kMoment) {
        planned_.extract(planned_.begin()).mapped()();
    }
}

bool SpellReplay::step() {
    if (reached_ >= span_.to) {
        return false;
    }
    if (reached_ >= readUntil_) {
        readAhead();
    }
    Instant until = std::min(readUntil_, wholeSecondAt(reached_) + 1s);
    until = planned_.empty() ? until : std::min(until, planned_.begin()->first);
    until = values_.empty() ? until : std::min(until, values_.begin()->first);

    delivery_.blocks.resize(ahead_.size());
    for (const SampleBlock& all : ahead_) {
        const double rateHz = source_.channels[all.channel].rateHz;
        SampleBlock& block = delivery_.blocks[all.channel];
        block.channel = all.channel;
        block.first = samplesBefore(reached_, rateHz);
        block.values.assign(all.values.begin() + (block.first - all.first),
                            all.values.begin() + (samplesBefore(until, rateHz) - all.first));
    }
    delivery_.values.clear();
    while (!values_.empty() && values_.begin()->first <= until + kMoment) {
        delivery_.values.push_back(values_.extract(values_.begin()).mapped());
    }
    watcher_.fed(delivery_, until);
    for (SampleBlock& block : delivery_.blocks) {
        block.first -= samplesBefore(origin_, source_.channels[block.channel].rateHz);
    }
    engine_.push(delivery_, until + kMoment);
    reached_ = until;
    obeyDue();
    return true;
}

} // namespace pulseward
