#include "models/sound/sounder.h"

#include "models/settings.h"
#include "models/sound/device_speaker.h"

#include <algorithm>
#include <utility>

namespace pulseward {
namespace {

/// Plainly heard, yet it leaves the lowest volume audible.
constexpr double kVolumeStepDb = 4.0;
/// The wait doubles from one to the other: a hiccup costs little sound, and a missing device little work.
constexpr Duration kFirstRetry = 100ms;
constexpr Duration kSlowestRetry = 5s;
/// A second of sound, which is more than a dead device's buffer takes in.
constexpr std::int64_t kBlocksThatProveASpeaker = kAudioRateHz / std::tuple_size_v<AudioBlock>;

} // namespace

void Sounder::start() {
    if (!thread_.joinable()) {
        thread_ = std::jthread([this](const std::stop_token& stop) { run(stop); });
    }
}

void Sounder::set(int volume, bool beatTone) {
    const std::scoped_lock lock(mutex_);
    attenuationDb_ =
        kVolumeStepDb * (kHighestAlarmVolume - std::clamp(volume, kLowestAlarmVolume, kHighestAlarmVolume));
    beatTone_ = beatTone;
}

void Sounder::test() {
    const std::scoped_lock lock(mutex_);
    testAsked_ = true;
}

void Sounder::follow(const EngineOutput& output, std::optional<Instant> lastBeat, Instant now) {
    const std::scoped_lock lock(mutex_);
    now_ = now;
    if (!output.vitals.empty()) {
        spo2_ = output.vitals.back()[Vital::Spo2].value();
    }
    if (std::exchange(lastBeat_, lastBeat) != lastBeat && lastBeat && beatTone_) {
        // Beats come out on the ticks. Their places within a tick restore the heart's own rhythm.
        beatDelay_ = Duration(std::fmod(seconds(*lastBeat), seconds(kTickLength)));
    }
}

void Sounder::run(const std::stop_token& stop) {
    while (!stop.stop_requested()) {
        try {
            playOn(*(wiring_.makeSpeaker ? wiring_.makeSpeaker() : std::make_unique<DeviceSpeaker>()), stop);
        } catch (const std::exception& failure) {
            raiseFault(failure.what());
        }
        retryAfter_ = std::clamp(2 * retryAfter_, kFirstRetry, kSlowestRetry);
        std::unique_lock lock(mutex_);
        sleep_.wait_for(lock, stop, retryAfter_, [] { return false; });
        testAsked_ = false;
        beatDelay_.reset();
    }
}

void Sounder::playOn(Speaker& speaker, const std::stop_token& stop) {
    // A fresh one starts the burst that may have gone unheard.
    ToneSynthesiser synthesiser;
    AudioBlock block{};
    for (std::int64_t played = 0; !stop.stop_requested(); ++played) {
        synthesiser.follow(wiring_.cue());
        {
            const std::scoped_lock lock(mutex_);
            synthesiser.setAttenuation(attenuationDb_);
            if (std::exchange(testAsked_, false)) {
                synthesiser.test();
            }
            if (const auto delay = std::exchange(beatDelay_, std::nullopt)) {
                synthesiser.beat(spo2_, *delay);
            }
        }
        synthesiser.render(block);
        speaker.play(block);
        if (played == kBlocksThatProveASpeaker) {
            clearFault();
        }
    }
}

void Sounder::raiseFault(const std::string& cause) {
    if (!fault_) {
        const Instant start = now();
        fault_ = Alarm{.id = nextId_++,
                       .kind = AlarmKind::NoAudio,
                       .priority = Priority::Low,
                       .onset = start,
                       .start = start,
                       .reason = {PULSEWARD_TEXT("Alarms cannot be heard: %1"), {cause}}};
        wiring_.report(*fault_);
    }
}

void Sounder::clearFault() {
    retryAfter_ = {};
    if (fault_) {
        fault_->end = now();
        wiring_.report(*fault_);
        fault_.reset();
    }
}

Instant Sounder::now() {
    const std::scoped_lock lock(mutex_);
    return now_;
}

} // namespace pulseward
