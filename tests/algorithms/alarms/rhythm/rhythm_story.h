#pragma once

#include "algorithms/alarms/rhythm/rhythm_monitor.h"

#include <deque>
#include <random>
#include <utility>

namespace pulseward::testing {

/// A patient whose ECG stage is played by the test, and whose pulse is a waveform. Change the fields, then
/// let time pass. Rates are per minute, and 0 is none.
class RhythmStory {
public:
    static constexpr double kRateHz = 50.0;

    explicit RhythmStory(const std::string& pulseChannel = "PLETH")
        : monitor({namedChannel("II", "mV", kRateHz), namedChannel(pulseChannel, "mmHg", kRateHz)}, {}) {}

    /// A story that begins after a quiet half minute.
    static RhythmStory settled(const std::string& pulseChannel = "PLETH") {
        RhythmStory story(pulseChannel);
        story.pass(30s);
        return story;
    }

    RhythmStory& rates(double ecg, double pulse) {
        ecgRate = ecg;
        pulseRate = pulse;
        return *this;
    }

    RhythmStory& walks(double cadence) {
        motion.activity = Activity::Walking;
        motion.disturbsPulse = true;
        motion.cadence = cadence;
        return *this;
    }

    RhythmStory& fibrillates() {
        fibrillatingSince = now();
        return *this;
    }

    /// Plays these beats at `rate`: V ventricular, o other, n normal, and - for one that is not found.
    /// Returns every state that the alarms went through.
    std::string beats(std::string_view letters, double rate) {
        const double usual = std::exchange(ecgRate, rate);
        script_.assign(letters.begin(), letters.end());
        std::string seen;
        while (!script_.empty()) {
            seen += pass(kTickLength);
        }
        ecgRate = usual;
        return seen + during(4s);
    }

    /// The alarms at the end, such as "vtach!! tachycardia(held)".
    std::string pass(Duration duration) {
        for (auto left = std::lround(duration / kTickLength); left > 0; --left) {
            tick();
        }
        std::string text;
        for (const AlarmKind alarm : kRhythmAlarmKinds) {
            if (const auto& condition = monitor.condition(alarm)) {
                const char* marks = condition->priority == Priority::High ? "!!!" : "!!";
                text += (text.empty() ? "" : " ") + std::string(nameOf(alarm)) +
                        (condition->outcome == Outcome::Held ? "(held)" : marks);
            }
        }
        return text;
    }

    /// The alarms of every tick, run together.
    std::string during(Duration duration) {
        std::string seen;
        for (auto left = std::lround(duration / kTickLength); left > 0; --left) {
            seen += pass(kTickLength);
        }
        return seen;
    }

    std::string reason(AlarmKind alarm) const {
        const auto& condition = monitor.condition(alarm);
        return condition ? inEnglish(condition->reason) : "";
    }

    Instant lastBeat() const { return lastBeat_.value_or(Instant()); }
    Instant now() const { return atSecond(static_cast<double>(ticks_) / kTicksPerSecond); }

    RhythmMonitor monitor;
    double ecgRate = 75.0;
    BeatKind kind = BeatKind::Normal;
    double quality = 1.0;
    std::optional<Instant> fibrillatingSince;
    bool ecgFlat = false;
    bool ecgMissing = false;
    double pulseRate = 75.0;
    double pulseHeight = 40.0;
    double pulseBase = 70.0;
    /// Waves that look just like pulses, from a movement or the cuff.
    double artefactRate = 0.0;
    bool probeOff = false;
    bool cuffSqueezing = false;
    MotionState motion;

private:
    static constexpr std::size_t kSamplesPerTick = 5;

    /// Waves that rise in 0.12 s and then fall away.
    struct Waves {
        double next(double rate) {
            phase += rate / 60.0 / kRateHz;
            age += 1.0 / kRateHz;
            if (phase >= 1.0) {
                phase -= 1.0;
                olderAge = std::exchange(age, phase * 60.0 / rate);
            }
            olderAge += 1.0 / kRateHz;
            return shape(age) + shape(olderAge);
        }
        static double shape(double age) { return std::pow(age / 0.12, 2) * std::exp(2.0 - age / 0.06); }

        double phase = 0.0;
        double age = 10.0;
        double olderAge = 10.0;
    };

    std::optional<Beat> nextBeat() {
        const double step = ecgRate / 60.0 / kTicksPerSecond;
        beatPhase_ += step;
        if (beatPhase_ < 1.0) {
            return std::nullopt;
        }
        beatPhase_ -= 1.0;
        Beat beat{.time = now() - beatPhase_ / step * kTickLength, .kind = kind, .quality = quality};
        if (!script_.empty()) {
            const char letter = script_.front();
            script_.pop_front();
            if (letter == '-') {
                return std::nullopt;
            }
            beat.kind = letter == 'V'   ? BeatKind::Ventricular
                        : letter == 'o' ? BeatKind::Other
                                        : BeatKind::Normal;
        }
        if (const auto last = std::exchange(lastBeat_, beat.time)) {
            beat.rr = beat.time - *last;
        }
        return beat;
    }

    void tick() {
        std::array<double, kSamplesPerTick> ecg{};
        std::array<double, kSamplesPerTick> pulse{};
        ecg.fill(ecgMissing ? kMissing : 0.0);
        for (double& value : pulse) {
            value = pulseBase + pulseHeight * pulses_.next(pulseRate) + 40.0 * artefacts_.next(artefactRate) +
                    0.3 * static_cast<double>(random_() % 1000) / 1000.0;
            value = probeOff ? kMissing : value;
        }
        const std::int64_t first = ticks_++ * std::ssize(ecg);
        const std::array slices{Slice{first, ecg}, Slice{first, pulse}};
        const bool off = ecgFlat || ecgMissing;
        const std::array leads{LeadStatus{0, off, quality}};
        const std::optional<Beat> beat = off ? std::nullopt : nextBeat();
        if (off) {
            lastBeat_.reset();
        }
        monitor.process({now(), slices}, {beat ? std::span(&*beat, 1) : std::span<const Beat>(), leads,
                                          fibrillatingSince, cuffSqueezing, motion});
    }

    std::int64_t ticks_ = 0;
    double beatPhase_ = 0.25;
    std::optional<Instant> lastBeat_;
    std::deque<char> script_;
    Waves pulses_;
    Waves artefacts_;
    std::minstd_rand random_{1};
};

inline bool mentions(const std::string& text, std::string_view part) {
    return text.find(part) != std::string::npos;
}

} // namespace pulseward::testing
