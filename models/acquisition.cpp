#include "models/acquisition.h"

#include "models/link_watchdog.h"

#include <QScopeGuard>

#include <algorithm>
#include <utility>

namespace pulseward {
namespace {

/// Each delivery is a frame of the sweeping traces.
constexpr std::chrono::nanoseconds kFramePeriod = std::chrono::nanoseconds(1s) / 60;
/// Bounds the memory of one delivery, and how long a request waits, however fast the replay.
constexpr Duration kLongestStep = 1s;
/// An engine that has stood still for this long cannot see the cuff, so its last command must not hold.
constexpr Duration kLongestBlindCommand = 300ms;

EngineSettings engineSettings(const SourceInfo& source, const Settings& settings,
                              const Bed::Options& options) {
    return {.limits = settings.limits,
            .oximeterCurve = options.oximeterCurve.value_or(source.oximeterCurve.value_or(OximeterCurve{})),
            .drivesCuff = source.obeysCuff,
            .automaticCuff = source.automaticCuff,
            .cuff = settings.cuff,
            .physique = source.physique,
            .alarmOptions = settings.alarmOptions,
            .activityModel = options.activityModel};
}

} // namespace

Acquisition::Acquisition(std::unique_ptr<Source> source, const Settings& settings, Bed::Options options,
                         std::function<void()> wakeReader)
    : source_(std::move(source)), options_(std::move(options)), wakeReader_(std::move(wakeReader)),
      mailbox_(settings.limits),
      engine_(source_->info().channels, engineSettings(source_->info(), settings, options_)),
      speed_(options_.speed), due_(source_->info().preRoll),
      end_(options_.duration ? due_ + *options_.duration : Instant::max()), signaller_([this] {
          mailbox_.postNudge();
          this->wakeReader();
      }),
      sounder_({.makeSpeaker = options_.makeSpeaker,
                .cue = [this] { return signaller_.cue(); },
                .report = [this](const Alarm& alarm) { reportOutside(alarm); }}) {
    sounder_.set(settings.alarmVolume, settings.beatTone);
    for (const CuffReading& reading : options_.cuffReadings) {
        engine_.addCuffReading(reading);
    }
}

void Acquisition::start() {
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

void Acquisition::run(const std::stop_token& stop) {
    QString error;
    {
        LinkWatchdog watchdog(options_.longestSilence, [this](const Alarm& alarm) {
            mailbox_.postSilence(!alarm.end);
            reportOutside(alarm);
        });
        try {
            const auto vent = qScopeGuard([this] { source_->command(CuffCommand{}); });
            runToEnd(stop, watchdog);
        } catch (const std::exception& failure) {
            error = QString::fromUtf8(failure.what());
            watchdog.fail(failure.what());
        }
    }
    mailbox_.postWarnings(source_->takeWarnings());
    mailbox_.postEnd(error);
    wakeReader();
}

void Acquisition::runToEnd(const std::stop_token& stop, LinkWatchdog& watchdog) {
    const Instant preRollEnd = due_;
    Clock::time_point pacedUntil = Clock::now();
    Clock::time_point frameEnd = pacedUntil;
    while (!stop.stop_requested()) {
        const Clock::time_point now = Clock::now();
        frameEnd = std::max(frameEnd + kFramePeriod, now + kFramePeriod / 4);
        const double speedBefore = speed_;
        obeyRequests();
        passOnAsked();
        if (reached_ >= preRollEnd) {
            // A replay that could not keep up owes nothing once its speed changes.
            due_ =
                speed_ == speedBefore ? std::min(end_, due_ + speed_ * Duration(now - pacedUntil)) : reached_;
        }
        pacedUntil = now;

        if (reached_ >= due_) {
            watchdog.heard(engine_.now());
        }
        while (reached_ < due_) {
            if (!step(std::min(due_, nextStop()), watchdog)) {
                return;
            }
            passOnAsked();
            if (Clock::now() >= frameEnd) {
                break;
            }
        }
        mailbox_.postWarnings(source_->takeWarnings());
        wakeReader();

        std::unique_lock lock(requestMutex_);
        sleep_.wait_until(lock, stop, frameEnd, [] { return false; });
    }
}

void Acquisition::obeyRequests() {
    Requests requests;
    {
        const std::scoped_lock lock(requestMutex_);
        std::swap(requests, requests_);
    }
    speed_ = requests.speed.value_or(speed_);
    if (requests.limits) {
        engine_.setLimits(*requests.limits);
    }
    for (CuffReading& reading : requests.cuffReadings) {
        reading.time = engine_.now();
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
        }
    }
    if (!asked.empty()) {
        publish();
    }
}

/// A cuff gets its commands on the ticks, so that a cycle is the same at any speed.
Instant Acquisition::nextStop() const {
    if (!source_->info().obeysCuff) {
        return reached_ + kLongestStep;
    }
    constexpr double kRoundingSlack = 1e-6;
    return atSecond((std::floor(seconds(reached_) * kTicksPerSecond + kRoundingSlack) + 1.0) /
                    kTicksPerSecond);
}

void Acquisition::commandCuff(bool engineAdvanced) {
    if (engineAdvanced) {
        advancedAt_ = reached_;
        source_->command(engine_.cuffCommand());
        source_->prompt(engine_.status().arm.prompt);
        source_->promptPose(engine_.status().pose.prompt);
    } else if (reached_ - advancedAt_ >= kLongestBlindCommand) {
        source_->command(CuffCommand{});
    }
}

bool Acquisition::step(Instant until, LinkWatchdog& watchdog) {
    if (!source_->read(until, delivery_)) {
        return false;
    }
    reached_ = until;
    const Instant before = engine_.now();
    for (const CuffReading& reading : delivery_.cuffReadings) {
        engine_.addCuffReading(reading);
    }
    for (const SampleBlock& block : delivery_.blocks) {
        engine_.push(block);
    }
    commandCuff(engine_.now() > before);
    // The link is judged by the engine's progress, since one silent channel is enough to freeze every number.
    if (engine_.now() > before || until - before < 2 * kTickLength) {
        watchdog.heard(engine_.now());
    }
    publish();
    return reached_ < end_;
}

void Acquisition::publish() {
    const EngineOutput output = engine_.takeOutput();
    signaller_.followEngine(engine_.activeAlarms(), output.alarms);
    sounder_.follow(output, engine_.lastBeat(), engine_.now());
    mailbox_.post(delivery_.blocks, output, engine_);
    tellListener(output);
}

void Acquisition::reportOutside(const Alarm& alarm) {
    signaller_.followOutside(alarm);
    mailbox_.postOutsideAlarm(alarm);
    wakeReader();
    EngineOutput output;
    output.alarms.push_back(alarm);
    tellListener(output);
}

void Acquisition::tellListener(const EngineOutput& output) {
    if (options_.listener) {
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
