#pragma once

#include "algorithms/alarms/audio_cue.h"
#include "algorithms/alarms/tones.h"

namespace pulseward {

/// Of the synthesiser's mono, 16-bit sound.
constexpr int kAudioRateHz = 48'000;

/// Makes one endless stream of alarm bursts, beat tones and silence. Its time is the count of its samples. It
/// plays one tone at a time and never cuts one off.
class ToneSynthesiser {
public:
    /// A burst is finished even if its alarm ends, so that a brief alarm can be recognised.
    void follow(const AudioCue& cue);
    /// How far below the loudest volume to play.
    void setAttenuation(double decibels) { attenuationDb_ = decibels; }
    /// Plays one medium burst, unless an alarm is sounding.
    void test();
    /// The tone is left out if a burst or another tone is playing when it is due.
    void beat(std::optional<double> spo2, Duration delay);

    void render(std::span<std::int16_t> samples);

private:
    struct Scheduled {
        Tone tone;
        std::int64_t start = 0;
        double gain = 0.0;
    };

    bool isBurstDue() const;
    void startBurst(Priority priority, double insistence);
    void startNextTone();
    double gainAt(double decibelsDown) const;

    AudioCue cue_;
    double attenuationDb_ = 0.0;
    std::int64_t now_ = 0;
    std::optional<Scheduled> playing_;
    /// What is left of the burst, the next pulse last.
    std::vector<Scheduled> pulses_;
    std::optional<Scheduled> beat_;
    /// Up to this priority, the next burst waits its turn.
    std::optional<Priority> announced_;
    std::int64_t burstEnd_ = 0;
};

} // namespace pulseward
