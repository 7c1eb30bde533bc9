#pragma once

#include "models/sound/microphone.h"
#include "models/ward/voice/voice_codec.h"

#include <condition_variable>
#include <functional>
#include <mutex>
#include <thread>

namespace pulseward {

/// They throw if there is none to be had. Where one is empty, the audio device is used.
struct VoiceDevices {
    std::function<std::unique_ptr<Speaker>()> makeSpeaker{};
    std::function<std::unique_ptr<Microphone>()> makeMicrophone{};

    /// Each fails with this cause.
    static VoiceDevices none(const QString& cause);
};

/// The speaker and the microphone of one call, each on a thread of its own. A device that fails is tried
/// again. It shares nothing with the sound of alarms; the audio server mixes the two.
class VoiceAudio {
public:
    /// `heard` gets each block from the microphone, on the microphone's thread.
    VoiceAudio(VoiceDevices devices, bool chimes, std::function<void(const AudioBlock&)> heard);

    void play(const VoiceFrame& frame);
    /// The microphone is open only while this is set.
    void listen(bool wanted);

    struct Condition {
        /// The speaker has played the whole chime.
        bool chimed = false;
        /// The other end's voice is in the room, where the microphone would pick it up.
        bool sounding = false;
        /// The microphone is delivering sound.
        bool listening = false;
        QString speakerProblem{};
        QString microphoneProblem{};
    };
    Condition condition() const;

private:
    void keepTrying(const std::stop_token& stop, QString Condition::*problem, bool Condition::*working,
                    void (VoiceAudio::*work)(const std::stop_token&));
    void runSpeaker(const std::stop_token& stop);
    void runMicrophone(const std::stop_token& stop);

    const VoiceDevices devices_;
    const bool chimes_;
    const std::function<void(const AudioBlock&)> heard_;

    mutable std::mutex mutex_;
    std::condition_variable_any wake_;
    JitterBuffer buffer_;
    Condition condition_;
    bool wanted_ = false;

    std::jthread speakerThread_;
    std::jthread microphoneThread_;
};

} // namespace pulseward
