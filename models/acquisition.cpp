#include "models/acquisition.h"

#include "devices/live/live_source.h"
#include "models/bed_tap.h"
#include "models/derived_waves.h"
#include "models/link_watchdog.h"
#include "models/storage/stay_recorder.h"

#include <QScopeGuard>

#include <algorithm>
#include <iterator>
#include <utility>

namespace pulseward {
namespace {

EngineSettings engineSettings(const Settings& settings, const Bed::Options& options) {
    return {.limits = settings.limits,
            .cuff = settings.cuff,
            .alarmOptions = settings.alarmOptions,
            .activityModel = options.activityModel,
            .automaticFingerCuff = options.startsFingerCuff,
            .fingerCuff = settings.fingerCuff,
            .pressureChoice = options.resumed ? options.resumed->state.pressureChoice : std::nullopt};
}

} // namespace

Acquisition::Acquisition(std::unique_ptr<Source> source, const Settings& settings, Bed::Options options,
                         std::function<void()> wakeReader)
    : source_(std::move(source)), live_(dynamic_cast<LiveSource*>(source_.get())),
      options_(std::move(options)), wakeReader_(std::move(wakeReader)), recorder_(options_.recorder.get()),
      origin_(options_.resumed ? options_.resumed->time : Instant()), wallAtOrigin_(firstWallTime()),
      mailbox_(settings.limits, origin_), monitored_(withDerivedChannels(source_->info())),
      engine_(source_->info(), engineSettings(settings, options_), options_.oximeterCurve, origin_),
      speed_(options_.speed), reached_(origin_), advancedAt_(origin_),
      due_(origin_ + source_->info().preRoll),
      end_(options_.duration ? due_ + *options_.duration : Instant::max()), present_(origin_),
      signaller_([this] {
          mailbox_.postNudge();
          this->wakeReader();
      }),
      sounder_({.makeSpeaker = options_.makeSpeaker,
                .cue = [this] { return signaller_.cue(); },
                .report = [this](const Alarm& alarm) { reportOutside(alarm); }}) {
    sounder_.set(settings.alarmVolume, settings.beatTone);
    beginStay();
    for (CuffReading reading : options_.cuffReadings) {
        reading.time += origin_.time_since_epoch();
        engine_.addCuffReading(reading);
    }
}

Acquisition::~Acquisition() {
    if (recorder_ != nullptr) {
        recorder_->reportTo({});
    }
}

void Acquisition::setTap(std::shared_ptr<BedTap> tap) {
    tap_ = std::move(tap);
    signaller_.setListener(tap_);
}

void Acquisition::start() {
    if (recorder_ != nullptr) {
        recorder_->start();
    }
    if (options_.sound) {
        sounder_.start();
    }
    if (!thread_.joinable()) {
        thread_ = std::jthread([this](const std::stop_token& stop) { run(stop); });
    }
}

void Acquisition::setSpeed(double speed) {
    const std::scoped_lock lock(requestMutex_);
    requests_.speed = speed;
}

void Acquisition::setLimits(const Limits& limits) {
    const std::scoped_lock lock(requestMutex_);
    requests_.limits = limits;
}

void Acquisition::enterCuffReading(const CuffReading& reading) {
    const std::scoped_lock lock(requestMutex_);
    requests_.cuffReadings.push_back(reading);
}

void Acquisition::ask(const Request& request) {
    const std::scoped_lock lock(requestMutex_);
    asked_.push_back(request);
}

void Acquisition::dropCalibration() {
    const std::scoped_lock lock(requestMutex_);
    requests_.dropCalibration = true;
    requests_.cuffReadings.clear();
    std::erase_if(asked_, [](const Request& request) { return std::holds_alternative<StartCuff>(request); });
}

void Acquisition::run(const std::stop_token& stop) {
    QString error;
    {
        LinkWatchdog watchdog(options_.longestSilence, [this](const Alarm& alarm) {
            mailbox_.postSilence(!alarm.end);
            if (tap_) {
                tap_->takeSilence(!alarm.end);
            }
            reportOutside(alarm);
        });
        watchdog.heard(origin_);
        try {
            const auto vent = qScopeGuard([this] { ventCuffs(); });
            runToEnd(stop, watchdog);
        } catch (const std::exception& failure) {
            error = QString::fromUtf8(failure.what());
            watchdog.fail(failure.what());
        }
    }
    if (tap_) {
        tap_->takeSilence(true);
    }
    if (recorder_ != nullptr) {
        keepCalibration();
    }
    if (relay_) {
        relay_->drain();
    }
    mailbox_.postWarnings(source_->takeWarnings());
    mailbox_.postEnd(error);
    wakeReader();
}

void Acquisition::runToEnd(const std::stop_token& stop, LinkWatchdog& watchdog) {
    const auto framePeriod = std::chrono::nanoseconds(1s) / options_.framesPerSecond;
    Clock::time_point pacedUntil = Clock::now();
    Clock::time_point frameEnd = pacedUntil;
    while (!stop.stop_requested()) {
        const Clock::time_point now = Clock::now();
        frameEnd = std::max(frameEnd + framePeriod, now + framePeriod / 4);
        const Duration passed = now - std::exchange(pacedUntil, now);
        if (!(live_ != nullptr ? followLive(frameEnd, watchdog) : followClock(passed, frameEnd, watchdog))) {
            return;
        }
        mailbox_.postWarnings(source_->takeWarnings());
        wakeReader();
        if (recorder_ != nullptr) {
            recorder_->checkForStall();
        }

        std::unique_lock lock(requestMutex_);
        sleep_.wait_until(lock, stop, frameEnd, [] { return false; });
    }
}

bool Acquisition::followClock(Duration passed, Clock::time_point frameEnd, LinkWatchdog& watchdog) {
    const double speedBefore = speed_;
    obeyRequests();
    passOnAsked();
    if (reached_ >= origin_ + source_->info().preRoll) {
        // A replay that could not keep up owes nothing once its speed changes.
        due_ = speed_ == speedBefore ? std::min(end_, due_ + speed_ * passed) : reached_;
    }
    if (reached_ >= due_ || waitsForDisk()) {
        watchdog.heard(engine_.now());
    }
    while (reached_ < due_ && !waitsForDisk()) {
        if (!step(std::min(due_, nextStop()), watchdog)) {
            return false;
        }
        passOnAsked();
        if (Clock::now() >= frameEnd) {
            break;
        }
    }
    return true;
}

void Acquisition::renewEngine() {
    ventCuffs();
    engine_.renew(source_->info());
    beginRun();
    publish();
}

void Acquisition::obeyRequests() {
    Requests requests;
    {
        const std::scoped_lock lock(requestMutex_);
        std::swap(requests, requests_);
    }
    speed_ = requests.speed.value_or(speed_);
    if (requests.dropCalibration || requests.sensorsChanged) {
        inherited_.reset();
    }
    if (requests.dropCalibration) {
        renewEngine();
    }
    if (live_ != nullptr && !requests.cuffReadings.empty()) {
        live_->stopWaiting();
    }
    if (requests.limits) {
        engine_.setLimits(*requests.limits);
    }
    for (CuffReading& reading : requests.cuffReadings) {
        reading.time = isBehind() ? present_ : engine_.now();
        engine_.addCuffReading(reading);
    }
    if (requests.limits || !requests.cuffReadings.empty()) {
        publish();
    }
}

void Acquisition::passOnAsked() {
    std::vector<Request> asked;
    {
        const std::scoped_lock lock(requestMutex_);
        std::swap(asked, asked_);
    }
    for (const Request& request : asked) {
        engine_.obey(request);
        if (std::holds_alternative<StopCuff>(request)) {
            source_->command(CuffCommand{});
        } else if (const auto* key = std::get_if<FingerCuffKey>(&request);
                   key && *key == FingerCuffKey::Stop) {
            source_->commandFingerCuff({});
        }
    }
    if (!asked.empty()) {
        publish();
    }
}

bool Acquisition::step(Instant until, LinkWatchdog& watchdog) {
    if (!source_->read(until - origin_.time_since_epoch(), delivery_)) {
        return false;
    }
    reached_ = until;
    const Instant before = engine_.now();
    engine_.push(delivery_, until);
    engine_.dropRederived(delivery_.blocks);
    if (recorder_ != nullptr) {
        recorder_->add(delivery_, origin_, until);
    }
    if (live_ != nullptr) {
        commandLiveCuffs(engine_.now() > before);
    } else {
        commandCuffs(engine_.now() > before);
        // The link is judged by the engine's progress, since one silent channel is enough to freeze every
        // number.
        if (engine_.now() > before || until - before < 2 * kTickLength) {
            watchdog.heard(engine_.now());
        }
    }
    publish();
    return reached_ < end_;
}

void Acquisition::takeWaves(EngineOutput& output) {
    Delivery derived{std::exchange(output.waves, {}), {}};
    if (recorder_ != nullptr && !derived.blocks.empty()) {
        recorder_->add(derived, origin_, reached_);
    }
    std::erase_if(delivery_.blocks, [this](const SampleBlock& block) {
        return monitored_.channels.at(block.channel).role == Role::Detector;
    });
    std::ranges::move(derived.blocks, std::back_inserter(delivery_.blocks));
}

void Acquisition::publish() {
    EngineOutput output = engine_.takeOutput();
    takeWaves(output);
    for (Alarm& event : std::exchange(sensorEvents_, {})) {
        output.alarms.push_back(std::move(event));
    }
    EngineState state{engine_.now(), engine_.limitsInForce(), engine_.activeAlarms(), engine_.status(),
                      isBehind()};
    for (const Alarm& alarm : sensorAlarms_.active()) {
        insertByUrgency(state.activeAlarms, alarm);
    }
    published_ = state.now;
    record(output);
    if (tap_) {
        tap_->takeOutput(output, state);
    }
    signaller_.followEngine(state.activeAlarms, output.alarms);
    sounder_.follow(output, state.behind ? std::nullopt : engine_.lastBeat(), state.now);
    if (tap_ && !delivery_.blocks.empty()) {
        tap_->takeSamples(delivery_.blocks);
    }
    mailbox_.post(delivery_.blocks, output, std::move(state));
    tellListener(output);
}

void Acquisition::reportOutside(const Alarm& alarm) {
    if (recorder_ != nullptr) {
        recorder_->add(alarm);
    }
    rewordOutside(alarm);
    EngineOutput output;
    output.alarms.push_back(alarm);
    tellListener(output);
}

void Acquisition::rewordOutside(const Alarm& alarm) {
    signaller_.followOutside(alarm);
    mailbox_.postOutsideAlarm(alarm);
    wakeReader();
}

void Acquisition::tellListener(const EngineOutput& output) {
    if (relay_) {
        relay_->pass(output);
    } else if (options_.listener) {
        const std::scoped_lock lock(listenerMutex_);
        options_.listener(output);
    }
}

void Acquisition::wakeReader() {
    if (mailbox_.claimWakeUp()) {
        wakeReader_();
    }
}

} // namespace pulseward
