#include "models/ward/voice/voice_audio.h"

#include "models/sound/device_microphone.h"
#include "models/sound/device_speaker.h"

#include <cmath>
#include <numbers>
#include <stdexcept>
#include <utility>

namespace pulseward {
namespace {

constexpr std::chrono::milliseconds kDevicePatience = 3s;
constexpr std::chrono::milliseconds kRetryAfter = 2s;
/// The speaker's buffer of 0.2 s, and a little for the room and the microphone.
constexpr int kBlocksUntilHeard = 15;
constexpr int kChimeBlocks = 25;

/// One struck chord, which no alarm sounds like: those are bursts of even pulses.
AudioBlock chime(int blockNumber) {
    constexpr double kPeak = 6000.0;
    constexpr double kRiseSeconds = 0.005;
    constexpr double kDecaySeconds = 0.11;
    AudioBlock block{};
    double time = blockNumber * static_cast<double>(block.size()) / kAudioRateHz;
    for (std::int16_t& sample : block) {
        double chord = 0.0;
        for (const double hertz : {784.0, 1175.0}) {
            chord += std::sin(2 * std::numbers::pi * hertz * time);
        }
        sample = static_cast<std::int16_t>(kPeak * chord * std::min(1.0, time / kRiseSeconds) *
                                           std::exp(-time / kDecaySeconds));
        time += 1.0 / kAudioRateHz;
    }
    return block;
}

} // namespace

VoiceDevices VoiceDevices::none(const QString& cause) {
    const std::string text = cause.toStdString();
    return {[text]() -> std::unique_ptr<Speaker> { throw std::runtime_error(text); },
            [text]() -> std::unique_ptr<Microphone> { throw std::runtime_error(text); }};
}

VoiceAudio::VoiceAudio(VoiceDevices devices, bool chimes, std::function<void(const AudioBlock&)> heard)
    : devices_(std::move(devices)), chimes_(chimes), heard_(std::move(heard)),
      speakerThread_([this](const std::stop_token& stop) {
          keepTrying(stop, &Condition::speakerProblem, &Condition::sounding, &VoiceAudio::runSpeaker);
      }),
      microphoneThread_([this](const std::stop_token& stop) {
          keepTrying(stop, &Condition::microphoneProblem, &Condition::listening, &VoiceAudio::runMicrophone);
      }) {}

void VoiceAudio::play(const VoiceFrame& frame) {
    const std::scoped_lock lock(mutex_);
    buffer_.add(frame);
}

void VoiceAudio::listen(bool wanted) {
    const std::scoped_lock lock(mutex_);
    if (std::exchange(wanted_, wanted) != wanted) {
        wake_.notify_all();
    }
}

VoiceAudio::Condition VoiceAudio::condition() const {
    const std::scoped_lock lock(mutex_);
    return condition_;
}

void VoiceAudio::keepTrying(const std::stop_token& stop, QString Condition::*problem,
                            bool Condition::*working, void (VoiceAudio::*work)(const std::stop_token&)) {
    while (!stop.stop_requested()) {
        try {
            (this->*work)(stop);
        } catch (const std::exception& failure) {
            std::unique_lock lock(mutex_);
            condition_.*problem = QString::fromUtf8(failure.what());
            condition_.*working = false;
            wake_.wait_for(lock, stop, kRetryAfter, [] { return false; });
        }
    }
}

void VoiceAudio::runSpeaker(const std::stop_token& stop) {
    const std::unique_ptr<Speaker> speaker =
        devices_.makeSpeaker
            ? devices_.makeSpeaker()
            : std::make_unique<DeviceSpeaker>(DeviceSpeaker::installedProgram(), kDevicePatience, stop);
    // A dead device takes in a buffer's worth, so the speaker counts as working only after more than that.
    const int chimeBlocks = chimes_ && !condition().chimed ? kChimeBlocks : 0;
    for (int i = 0; i < chimeBlocks + kBlocksUntilHeard && !stop.stop_requested(); ++i) {
        speaker->play(i < chimeBlocks ? chime(i) : AudioBlock{});
    }
    std::unique_lock lock(mutex_);
    condition_.chimed = true;
    condition_.speakerProblem.clear();
    buffer_.clear();
    for (int quiet = kBlocksUntilHeard; !stop.stop_requested();) {
        const std::optional<AudioBlock> block = buffer_.next();
        quiet = block ? 0 : std::min(quiet + 1, kBlocksUntilHeard);
        condition_.sounding = quiet < kBlocksUntilHeard;
        lock.unlock();
        speaker->play(block.value_or(AudioBlock{}));
        lock.lock();
    }
}

void VoiceAudio::runMicrophone(const std::stop_token& stop) {
    if (std::unique_lock lock(mutex_); !wake_.wait(lock, stop, [this] { return wanted_; })) {
        return;
    }
    const std::unique_ptr<Microphone> microphone =
        devices_.makeMicrophone
            ? devices_.makeMicrophone()
            : std::make_unique<DeviceMicrophone>(DeviceSpeaker::installedProgram(), kDevicePatience, stop);
    while (!stop.stop_requested()) {
        const AudioBlock block = microphone->hear();
        {
            const std::scoped_lock lock(mutex_);
            condition_.microphoneProblem.clear();
            condition_.listening = wanted_;
            if (!wanted_) {
                return;
            }
        }
        heard_(block);
    }
}

} // namespace pulseward
