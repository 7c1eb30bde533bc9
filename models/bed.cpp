#include "models/bed.h"

#include "models/acquisition.h"

#include <algorithm>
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

/// The status without what only holds while samples arrive. Without them the cuff is vented.
EngineStatus withoutLiveValues(EngineStatus status) {
    if (status.cuff.phase != CuffPhase::Absent) {
        status.cuff.phase = CuffPhase::Resting;
    }
    status.cuff.canCommand = false;
    status.cuff.pressure.reset();
    status.cuff.why.reset();
    status.cuff.nextDue.reset();
    status.arm = {
        .available = status.arm.available, .outcome = status.arm.outcome, .slope = status.arm.slope};
    return status;
}

} // namespace

Bed::Bed(std::unique_ptr<Source> source, SettingsStore& settings, Options options)
    : source_(source->info()), hasSound_(options.sound),
      start_(source_.start.isValid()
                 ? source_.start
                 : QDateTime::currentDateTime().addMSecs(-qRound64(milliseconds(source_.preRoll)))),
      limitsInForce_(settings.get().limits), applied_(settings.get()), physique_(source_.physique),
      speed_(options.speed), acquisition_(std::make_unique<Acquisition>(
                                 std::move(source), settings.get(), std::move(options), [this] {
                                     QMetaObject::invokeMethod(this, &Bed::collect, Qt::QueuedConnection);
                                 })) {
    quiet_.setSingleShot(true);
    quiet_.setInterval(kQuietTime);
    connect(&quiet_, &QTimer::timeout, this, &Bed::announce);
    connect(&settings, &SettingsStore::changed, this, [this, &settings] { apply(settings.get()); });
}

Bed::~Bed() = default;

void Bed::apply(const Settings& settings) {
    const Settings before = std::exchange(applied_, settings);
    acquisition_->sounder().set(settings.alarmVolume, settings.beatTone);
    if (settings.cuff != before.cuff) {
        ask(settings.cuff);
    }
    if (settings.alarmOptions != before.alarmOptions) {
        ask(settings.alarmOptions);
    }
    if (settings.limits != before.limits) {
        acquisition_->setLimits(settings.limits);
        if (ended_) {
            limitsInForce_ = settings.limits;
            emit vitalsChanged();
        }
    }
}

void Bed::start() {
    acquisition_->start();
}

QDateTime Bed::wallTime(Instant time) const {
    return start_.addMSecs(qRound64(milliseconds(time.time_since_epoch())));
}

bool Bed::hasArterialLine() const {
    return findRole(source_.channels, Role::Arterial).has_value();
}

void Bed::enterCuffReading(Pressure sys, Pressure dia, std::optional<Pressure> map) {
    acquisition_->enterCuffReading(
        {.time = now_, .method = CuffMethod::Typed, .sys = sys, .dia = dia, .map = map});
}

void Bed::ask(const Request& request) {
    acquisition_->ask(request);
    if (const auto* physique = std::get_if<Physique>(&request)) {
        physique_ = *physique;
        emit statusChanged();
    }
}

void Bed::setSensors(const std::vector<SensorAddress>& sensors) {
    sensors_.clear();
    for (const SensorAddress& address : sensors) {
        sensors_.push_back({.address = address.location});
    }
    emit sensorsChanged();
}

void Bed::dropCalibration() {
    ask(StopCuff{});
}

void Bed::callNurse() {
    if (!call_) {
        call_ = Alarm{.id = nextCallId_++,
                      .kind = AlarmKind::NurseCall,
                      .priority = Priority::Medium,
                      .onset = now_,
                      .start = now_,
                      .reason = {PULSEWARD_TEXT("The patient is calling")}};
        acquisition_->reportOutside(*call_);
        followSignals();
        announce();
    }
}

void Bed::acknowledge() {
    std::vector<std::uint64_t> seen;
    seen.reserve(signalState_.signalled.size());
    for (const AlarmSignal& signal : signalState_.signalled) {
        seen.push_back(signal.alarm.id);
    }
    acquisition_->signaller().acknowledge(seen);
    if (std::optional<Alarm> call = std::exchange(call_, std::nullopt)) {
        call->end = now_;
        acquisition_->reportOutside(*call);
    }
    followSignals();
    announce();
}

void Bed::pauseAudio() {
    acquisition_->signaller().pauseAudio();
    followSignals();
    announce();
}

void Bed::resumeAudio() {
    acquisition_->signaller().resumeAudio();
    followSignals();
    announce();
}

void Bed::testSound() {
    acquisition_->sounder().test();
}

void Bed::setObservations(const NurseObservations& observations) {
    observations_ = observations;
    observedAt_ = now_;
    emit vitalsChanged();
}

void Bed::setPaused(bool paused) {
    paused_ = paused;
    setSpeed(speed_);
}

void Bed::setSpeed(double speed) {
    speed_ = speed;
    acquisition_->setSpeed(paused_ ? 0.0 : speed_);
    emit playbackChanged();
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
        cuffReadings_.insert(std::ranges::upper_bound(cuffReadings_, reading.time, {}, &CuffReading::time),
                             reading);
        if (cuffReadings_.size() > kKeptCuffReadings) {
            cuffReadings_.erase(cuffReadings_.begin());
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
        comparison_.add(vitals, cuffReadings_);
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
    const EngineStatus shown =
        status.silent || status.ended ? withoutLiveValues(status.engine) : status.engine;
    statusIsNews_ |= std::exchange(status_, shown) != shown;

    if (status.silent) {
        withdrawNumbers();
    }
    followAlarms(status);
}

void Bed::followAlarms(const MonitorStatus& status) {
    // The patient's alarms go on while the link is lost: nothing says that their conditions have ended.
    const bool hasRunOut = ended_ && error_.isEmpty();
    std::vector<Alarm> active = hasRunOut ? std::vector<Alarm>() : status.activeAlarms;
    for (const Alarm& outside : status.outsideAlarms) {
        if (!hasRunOut || outlastsSource(outside.kind)) {
            const auto place = std::ranges::find_if(active, [&](const Alarm& alarm) {
                return alarm.outcome == Outcome::Held || alarm.priority < outside.priority;
            });
            active.insert(place, outside);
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
    Vitals dashes;
    dashes.time = vitals_.time;
    for (const Vital vital : kAllVitals) {
        if (vitals_[vital].absence() != Absence::NoSensor) {
            dashes[vital] = Absence::NoSignal;
        }
    }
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
