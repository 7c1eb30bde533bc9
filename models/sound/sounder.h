#pragma once

#include "algorithms/engine.h"
#include "models/sound/speaker.h"

#include <condition_variable>
#include <mutex>
#include <thread>

namespace pulseward {

/// Keeps a speaker playing, on a thread of its own, and raises NoAudio while it cannot. Silence is played
/// too, so that a fault shows before an alarm needs the speaker. Any thread may call it.
class Sounder {
public:
    /// They are called on the sound's thread.
    struct Wiring {
        /// Throws if there is none to be had. If empty, the audio device is used.
        std::function<std::unique_ptr<Speaker>()> makeSpeaker;
        std::function<AudioCue()> cue;
        /// Gets each occurrence of NoAudio as it starts and again as it ends.
        std::function<void(const Alarm&)> report;
    };

    explicit Sounder(Wiring wiring) : wiring_(std::move(wiring)) {}

    void start();
    /// `volume` is as in Settings.
    void set(int volume, bool beatTone);
    void test();
    /// Takes the beats and the saturation from what the engine has found up to `now`.
    void follow(const EngineOutput& output, std::optional<Instant> lastBeat, Instant now);

private:
    void run(const std::stop_token& stop);
    void playOn(Speaker& speaker, const std::stop_token& stop);
    void raiseFault(const std::string& cause);
    void clearFault();
    Instant now();

    const Wiring wiring_;

    std::mutex mutex_;
    std::condition_variable_any sleep_;
    double attenuationDb_ = 0.0;
    bool beatTone_ = false;
    bool testAsked_ = false;
    /// Of a beat that has yet to be played.
    std::optional<Duration> beatDelay_;
    std::optional<Instant> lastBeat_;
    std::optional<double> spo2_;
    Instant now_;

    // Only the sound's thread touches these.
    std::optional<Alarm> fault_;
    /// Far above any id that the engine or the link's watchdog gives.
    std::uint64_t nextId_ = 1ULL << 49;
    Duration retryAfter_{};

    std::jthread thread_;
};

} // namespace pulseward
