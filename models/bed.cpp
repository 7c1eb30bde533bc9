#include "models/bed.h"

#include "models/acquisition.h"
#include "models/derived_waves.h"

#include <algorithm>
#include <span>
#include <utility>

namespace pulseward {
namespace {

/// Nobody reads a number that changes faster, and repainting it would starve the traces.
constexpr std::chrono::milliseconds kQuietTime = 100ms;
constexpr std::size_t kLoggedAlarms = 1'000;
/// One a minute for as long as the trends reach.
constexpr auto kKeptCuffReadings = static_cast<std::size_t>(Trends::kSpan / 1min);
/// Two days of a cycle every quarter of an hour.
constexpr std::size_t kKeptCuffCycles = 200;
/// NEWS2 asks for a set of observations at least this often.
constexpr Duration kObservationsHoldFor = 12h;
/// Times of day are shown to the second.
constexpr qint64 kLargestClockErrorMs = 1'000;
/// A clock that is 2 % out needs about half as many for as long as the trends reach.
constexpr std::size_t kKeptClockCorrections = 10'000;
/// Keeps the occurrences from before a restart apart from all that come after it.
constexpr std::uint64_t kEarlierAlarmIds = 1ULL << 62;

/// The time of day that signal time counts from, if it was `wall` at `time`.
QDateTime startOf(Instant time, const QDateTime& wall) {
    return wall.addMSecs(-qRound64(milliseconds(time.time_since_epoch())));
}

} // namespace

Bed::Bed(std::unique_ptr<Source> source, SettingsStore& settings, Options options)
    : source_(withDerivedChannels(source->info())), hasSound_(options.sound), recorder_(options.recorder),
      clock_(options.clock), limitsInForce_(settings.get().limits), applied_(settings.get()),
      physique_(source_.physique), trends_(options.trendSpan),
      speed_(source_.origin == Origin::Live ? 1.0 : options.speed) {
    if (options.resumed) {
        restore(*options.resumed);
    }
    acquisition_ =
        std::make_unique<Acquisition>(std::move(source), settings.get(), std::move(options), [this] {
            QMetaObject::invokeMethod(this, &Bed::collect, Qt::QueuedConnection);
        });
    now_ = acquisition_->origin();
    starts_[now_] = startOf(now_, acquisition_->wallAtOrigin());
    starts_.emplace(Instant::min(), starts_.begin()->second);
    sensors_ = acquisition_->firstSensors();
    quiet_.setSingleShot(true);
    quiet_.setInterval(kQuietTime);
    connect(&quiet_, &QTimer::timeout, this, &Bed::announce);
    connect(&settings, &SettingsStore::changed, this, [this, &settings] { apply(settings.get()); });
}

Bed::~Bed() = default;

void Bed::restore(const Resumption& resumed) {
    for (const auto& [time, wall] : resumed.info.clock.marks()) {
        starts_[time] = startOf(time, wall.toLocalTime());
    }
    trends_ = resumed.trends;
    comparison_ = resumed.comparison;
    observations_ = resumed.state.observations;
    observedAt_ = resumed.state.observedAt;
    Mail history;
    history.cuffReadings.assign(resumed.cuffReadings.begin(), resumed.cuffReadings.end());
    history.cuffCycles.assign(resumed.cuffCycles.begin(), resumed.cuffCycles.end());
    for (const Alarm& alarm :
         std::span(resumed.alarms).last(std::min(resumed.alarms.size(), kLoggedAlarms))) {
        history.alarms.emplace_back(alarm).id += kEarlierAlarmIds;
    }
    record(history);
}

void Bed::start() {
    acquisition_->start();
}

void Bed::setTap(std::shared_ptr<BedTap> tap) {
    acquisition_->setTap(std::move(tap));
}

Instant Bed::monitoredUntil() const {
    return acquisition_->now();
}

void Bed::reportOutside(const Alarm& alarm) {
    acquisition_->reportOutside(alarm);
}

void Bed::rewordOutside(const Alarm& alarm) {
    acquisition_->rewordOutside(alarm);
}

QDateTime Bed::wallTime(Instant time) const {
    return std::prev(starts_.upper_bound(time))
        ->second.addMSecs(qRound64(milliseconds(time.time_since_epoch())));
}

bool Bed::hasArterialLine() const {
    return findRole(source_.channels, Role::Arterial).has_value();
}

void Bed::collect() {
    auto [mail, status] = acquisition_->mailbox().take();
    followSignals();
    if (ended_) {
        // Only the speaker and a nurse call can still have news.
        record(mail);
        followAlarms(status);
        announce();
        return;
    }
    record(mail);
    follow(status);
    if (mail.source) {
        source_ = *mail.source;
        emit sourceChanged();
    }
    followSensors(status);
    if (!mail.blocks.empty()) {
        emit samplesArrived({std::move_iterator(mail.blocks.begin()), std::move_iterator(mail.blocks.end())});
    }
    if (!mail.cuffReadings.empty() || !mail.cuffCycles.empty()) {
        emit cuffReadingsChanged();
    }
    if (!mail.warnings.isEmpty()) {
        emit warned(mail.warnings);
    }
    if (status.ended) {
        finish(status.error);
    } else if (!quiet_.isActive()) {
        announce();
    }
}

void Bed::record(const Mail& mail) {
    for (const CuffReading& reading : mail.cuffReadings) {
        std::vector<CuffReading>& kept =
            reading.method == CuffMethod::Finger ? fingerReadings_ : cuffReadings_;
        kept.insert(std::ranges::upper_bound(kept, reading.time, {}, &CuffReading::time), reading);
        if (kept.size() > kKeptCuffReadings) {
            kept.erase(kept.begin());
        }
    }
    for (const CuffCycle& cycle : mail.cuffCycles) {
        cuffCycles_.push_back(cycle);
        if (cuffCycles_.size() > kKeptCuffCycles) {
            cuffCycles_.pop_front();
        }
    }
    for (const Vitals& vitals : mail.vitals) {
        trends_.add(vitals);
        comparison_.add(vitals, vitals.pressureMethod == PressureMethod::FingerCuff ? fingerReadings_
                                                                                    : cuffReadings_);
    }
    if (!mail.vitals.empty()) {
        vitals_ = mail.vitals.back();
        vitalsAreNews_ = true;
    }
    for (const Alarm& alarm : mail.alarms) {
        log(alarm);
    }
}

void Bed::log(const Alarm& alarm) {
    const auto entry = std::ranges::find(alarmLog_, alarm.id, &Alarm::id);
    if (entry != alarmLog_.end()) {
        *entry = alarm;
    } else {
        alarmLog_.push_back(alarm);
    }
    if (alarmLog_.size() > kLoggedAlarms) {
        alarmLog_.pop_front();
    }
    alarmsAreNews_ = true;
}

void Bed::follow(const MonitorStatus& status) {
    now_ = status.now;
    if (now_ - observedAt_ >= kObservationsHoldFor) {
        const NurseObservations missing{.spo2Scale2 = observations_.spo2Scale2};
        vitalsAreNews_ |= std::exchange(observations_, missing) != missing;
    }
    vitalsAreNews_ |= std::exchange(limitsInForce_, status.limitsInForce) != status.limitsInForce;
    const bool current = !status.silent && !status.behind && !status.ended;
    statusIsNews_ |= std::exchange(current_, current) != current;
    const EngineStatus shown = current ? status.engine : withoutLiveValues(status.engine);
    statusIsNews_ |= std::exchange(status_, shown) != shown;

    if (status.silent || status.behind) {
        withdrawNumbers();
    }
    followAlarms(status);
}

void Bed::followSensors(const MonitorStatus& status) {
    if (status.start.isValid() &&
        std::abs(starts_.rbegin()->second.msecsTo(status.start)) > kLargestClockErrorMs) {
        starts_[now_] = status.start;
        if (starts_.size() > kKeptClockCorrections) {
            starts_.begin()->second = std::next(starts_.begin())->second;
            starts_.erase(std::next(starts_.begin()));
        }
    }
    // The list itself is the one last set, which the acquisition thread may not have seen yet.
    bool changed = false;
    for (SensorStatus& sensor : sensors_) {
        const auto news = std::ranges::find(status.sensors, sensor.address, &SensorStatus::address);
        changed |= news != status.sensors.end() && std::exchange(sensor, *news) != *news;
    }
    if (changed) {
        emit sensorsChanged();
    }
}

void Bed::followAlarms(const MonitorStatus& status) {
    // The patient's alarms go on while the link is lost: nothing says that their conditions have ended.
    const bool hasRunOut = ended_ && error_.isEmpty();
    std::vector<Alarm> active = hasRunOut ? std::vector<Alarm>() : status.activeAlarms;
    for (const Alarm& outside : status.outsideAlarms) {
        if (!hasRunOut || outlastsSource(outside.kind)) {
            insertByUrgency(active, outside);
        }
    }
    alarmsAreNews_ |= active != activeAlarms_;
    activeAlarms_ = std::move(active);
}

void Bed::followSignals() {
    const SignalState state = acquisition_->signaller().state();
    alarmsAreNews_ |= std::exchange(signalState_, state) != state;
}

void Bed::finish(const QString& error) {
    if (error.isEmpty()) {
        announce();
        emit aboutToEnd();
        // A source that has run out leaves nothing to signal, but one that has failed does.
        acquisition_->signaller().clear();
        for (Alarm& alarm : std::exchange(activeAlarms_, {})) {
            if (outlastsSource(alarm.kind)) {
                activeAlarms_.push_back(alarm);
            } else {
                alarm.end = now_;
                log(alarm);
            }
        }
    }
    ended_ = true;
    error_ = error;
    followSignals();
    withdrawNumbers();
    announce();
    emit playbackChanged();
    emit ended(error);
}

void Bed::withdrawNumbers() {
    const Vitals dashes = withoutNumbers(vitals_);
    vitalsAreNews_ |= std::exchange(vitals_, dashes) != dashes;
}

void Bed::announce() {
    if (vitalsAreNews_ || alarmsAreNews_ || statusIsNews_) {
        quiet_.start();
    }
    if (std::exchange(vitalsAreNews_, false)) {
        emit vitalsChanged();
    }
    if (std::exchange(alarmsAreNews_, false)) {
        emit alarmsChanged();
    }
    if (std::exchange(statusIsNews_, false)) {
        emit statusChanged();
    }
}

} // namespace pulseward
