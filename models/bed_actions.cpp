// The part of Bed that takes what people do, and logs it.

#include "models/acquisition.h"
#include "models/action_words.h"
#include "models/bed.h"
#include "models/review/silencing.h"
#include "models/storage/stay_recorder.h"

#include <QScopeGuard>

#include <algorithm>
#include <utility>

namespace pulseward {

QString Bed::stayPath() const {
    return recorder_ ? recorder_->path() : QString();
}

void Bed::actAs(const QString& name, const std::function<void()>& action) {
    const auto handBack = qScopeGuard([this, user = std::exchange(user_, name)] { user_ = user; });
    action();
}

void Bed::logAction(const Phrase& what) {
    if (recorder_) {
        recorder_->log(user_, what);
    }
}

void Bed::addNote(const QString& text) {
    if (recorder_) {
        recorder_->add(Note{now_, user_, text, clock_()});
    }
}

void Bed::apply(const Settings& settings) {
    const Settings before = std::exchange(applied_, settings);
    for (const Phrase& change : wordsForChanges(before, settings)) {
        logAction(change);
    }
    acquisition_->sounder().set(settings.alarmVolume, settings.beatTone);
    if (settings.cuff != before.cuff) {
        ask(settings.cuff);
    }
    if (settings.fingerCuff != before.fingerCuff) {
        ask(settings.fingerCuff);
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

void Bed::enterCuffReading(Pressure sys, Pressure dia, std::optional<Pressure> map) {
    logAction({PULSEWARD_TEXT("Typed a cuff reading of %1 over %2"),
               {Measure{sys.mmHg, Quantity::MmHg}, Measure{dia.mmHg, Quantity::MmHg}}});
    acquisition_->enterCuffReading(
        {.time = now_, .method = CuffMethod::Typed, .sys = sys, .dia = dia, .map = map});
}

void Bed::ask(const Request& request) {
    acquisition_->ask(request);
    if (const std::optional<Phrase> words = wordsForRequest(request)) {
        logAction(*words);
    }
    if (const auto* physique = std::get_if<Physique>(&request)) {
        physique_ = *physique;
        emit statusChanged();
    } else if (const auto* choice = std::get_if<ChoosePressure>(&request); choice && recorder_) {
        recorder_->remember([choice](ResumeState& state) { state.pressureChoice = choice->method; });
    }
}

void Bed::setSensors(const std::vector<SensorAddress>& sensors) {
    if (source_.origin != Origin::Live) {
        return;
    }
    acquisition_->setSensors(sensors);
    std::vector<SensorStatus> next;
    for (const SensorAddress& sensor : sensors) {
        const QString address = displayText(sensor);
        if (std::ranges::count(next, address, &SensorStatus::address) == 0) {
            const auto known = std::ranges::find(sensors_, address, &SensorStatus::address);
            next.push_back(known != sensors_.end() ? *known : SensorStatus{.address = address});
        }
    }
    if (std::exchange(sensors_, next) != next) {
        emit sensorsChanged();
    }
}

void Bed::dropCalibration() {
    acquisition_->dropCalibration();
    logAction({PULSEWARD_TEXT("Dropped the calibration")});
}

void Bed::callNurse() {
    if (!call_) {
        call_ = Alarm{.id = nextCallId_++,
                      .kind = AlarmKind::NurseCall,
                      .priority = Priority::Medium,
                      .onset = now_,
                      .start = now_,
                      .reason = {PULSEWARD_TEXT("The patient is calling")}};
        rememberCall();
        acquisition_->reportOutside(*call_);
        followSignals();
        announce();
    }
}

void Bed::rememberCall() {
    if (recorder_) {
        recorder_->remember([this](ResumeState& state) { state.callIsWaiting = call_.has_value(); });
    }
}

void Bed::acknowledge() {
    std::vector<std::uint64_t> seen;
    seen.reserve(signalState_.signalled.size());
    for (const AlarmSignal& signal : signalState_.signalled) {
        seen.push_back(signal.alarm.id);
    }
    acknowledgeOnly(seen);
}

bool Bed::acknowledgeOnly(std::span<const std::uint64_t> ids) {
    const auto isMeant = [ids](const Alarm& alarm) { return std::ranges::find(ids, alarm.id) != ids.end(); };
    // A station may have seen an occurrence that has not reached this thread yet.
    const SignalState latest = acquisition_->signaller().state();
    bool found = false;
    for (const AlarmSignal& signal : latest.signalled) {
        if (isMeant(signal.alarm)) {
            found = true;
            logAction(wordsForAcknowledging(signal.alarm.kind));
        }
    }
    acquisition_->signaller().acknowledge(ids, user_);
    if (call_ && isMeant(*call_)) {
        Alarm call = *std::exchange(call_, std::nullopt);
        call.end = now_;
        rememberCall();
        acquisition_->reportOutside(call);
    }
    followSignals();
    announce();
    return found;
}

void Bed::pauseAudio() {
    acquisition_->signaller().pauseAudio();
    logAction(wordsForPausingSound());
    followSignals();
    announce();
}

void Bed::resumeAudio() {
    acquisition_->signaller().resumeAudio();
    logAction(wordsForResumingSound());
    followSignals();
    announce();
}

void Bed::testSound() {
    acquisition_->sounder().test();
}

void Bed::setObservations(const NurseObservations& observations) {
    for (const Phrase& change : wordsForChanges(observations_, observations)) {
        logAction(change);
    }
    observations_ = observations;
    observedAt_ = now_;
    if (recorder_) {
        recorder_->remember([this](ResumeState& state) {
            state.observations = observations_;
            state.observedAt = observedAt_;
        });
    }
    emit vitalsChanged();
}

void Bed::setPaused(bool paused) {
    paused_ = paused && source_.origin != Origin::Live;
    setSpeed(speed_);
}

void Bed::setSpeed(double speed) {
    if (source_.origin == Origin::Live) {
        return;
    }
    speed_ = speed;
    acquisition_->setSpeed(paused_ ? 0.0 : speed_);
    emit playbackChanged();
}

} // namespace pulseward
