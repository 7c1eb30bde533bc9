#pragma once

#include "models/ward/voice/voice_audio.h"

#include <atomic>
#include <cmath>
#include <numbers>
#include <span>

namespace pulseward::testing {

/// A quarter of full scale.
constexpr double kTonePeak = 8192.0;

inline AudioBlock toneBlock(double hertz, std::int64_t number) {
    AudioBlock block{};
    auto sample = static_cast<double>(number * std::ssize(block));
    for (std::int16_t& value : block) {
        value = static_cast<std::int16_t>(kTonePeak *
                                          std::sin(2 * std::numbers::pi * hertz * sample++ / kAudioRateHz));
    }
    return block;
}

inline double powerOf(const AudioBlock& block) {
    double sum = 0.0;
    for (const double sample : block) {
        sum += sample * sample;
    }
    return sum / static_cast<double>(block.size());
}

struct ReceivedTone {
    /// The strongest, to 10 Hz, of all from 100 Hz to 4 kHz.
    double hertz = 0.0;
    /// Against a tone of kTonePeak.
    double levelDb = 0.0;
    /// The share of the power that is at that frequency.
    double purity = 0.0;
};

/// Block by block, so that a jump of phase between two blocks does not count.
inline ReceivedTone measureTone(std::span<const AudioBlock> blocks) {
    const auto powerAt = [](double hertz, std::span<const AudioBlock> among) {
        const double factor = 2 * std::cos(2 * std::numbers::pi * hertz / kAudioRateHz);
        double sum = 0.0;
        for (const AudioBlock& block : among) {
            // Goertzel's algorithm.
            double last = 0.0;
            double before = 0.0;
            for (const double sample : block) {
                const double next = sample + factor * last - before;
                before = last;
                last = next;
            }
            sum += 2 * (last * last + before * before - factor * last * before) / std::pow(block.size(), 2);
        }
        return sum;
    };
    ReceivedTone tone;
    double strongest = 0.0;
    for (int hertz = 100; hertz <= 4000; hertz += 10) {
        if (const double power = powerAt(hertz, blocks.last(10)); power > strongest) {
            strongest = power;
            tone.hertz = hertz;
        }
    }
    double total = 0.0;
    for (const AudioBlock& block : blocks) {
        total += powerOf(block);
    }
    tone.levelDb = 10 * std::log10(total / static_cast<double>(blocks.size()) / (kTonePeak * kTonePeak / 2));
    tone.purity = powerAt(tone.hertz, blocks) / total;
    return tone;
}

/// A place with a steady tone in the air, and a speaker whose sound is kept. It must outlive its devices.
class VoiceRoom {
public:
    explicit VoiceRoom(double hertz) : hertz_(hertz) {}

    VoiceDevices devices() {
        return {[this] { return std::make_unique<RoomSpeaker>(*this); },
                [this] { return std::make_unique<RoomMicrophone>(*this); }};
    }

    /// The blocks that were not silence.
    std::vector<AudioBlock> heard() const {
        const std::scoped_lock lock(mutex_);
        return heard_;
    }

    void forget() {
        const std::scoped_lock lock(mutex_);
        heard_.clear();
    }

    std::atomic<int> openMicrophones = 0;

private:
    struct Pace {
        void wait() { std::this_thread::sleep_until(due += 20ms); }
        std::chrono::steady_clock::time_point due = std::chrono::steady_clock::now();
    };

    struct RoomSpeaker : Speaker {
        explicit RoomSpeaker(VoiceRoom& place) : room(place) {}
        void play(const AudioBlock& block) override {
            pace.wait();
            if (block != AudioBlock{}) {
                const std::scoped_lock lock(room.mutex_);
                room.heard_.push_back(block);
            }
        }
        VoiceRoom& room;
        Pace pace;
    };

    struct RoomMicrophone : Microphone {
        explicit RoomMicrophone(VoiceRoom& place) : room(place) { ++room.openMicrophones; }
        ~RoomMicrophone() override { --room.openMicrophones; }
        AudioBlock hear() override {
            pace.wait();
            return toneBlock(room.hertz_, number++);
        }
        VoiceRoom& room;
        Pace pace;
        std::int64_t number = 0;
    };

    const double hertz_;
    mutable std::mutex mutex_;
    std::vector<AudioBlock> heard_;
};

} // namespace pulseward::testing
