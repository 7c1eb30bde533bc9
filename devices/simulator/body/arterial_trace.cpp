#include "devices/simulator/body/arterial_trace.h"

#include "algorithms/pulse/pulse_detector.h"

namespace pulseward {

ArterialTrace::ArterialTrace(std::vector<double> samples, double rateHz)
    : samples_(std::move(samples)), rateHz_(rateHz) {
    PulseDetector detector(rateHz, Polarity::Rises);
    const std::span<const Pulse> pulses = detector.process({0, samples_});
    const auto sampleAt = [this](Instant time) {
        return samples_.begin() +
               std::clamp<std::int64_t>(samplesBefore(time, rateHz_), 0, std::ssize(samples_));
    };
    for (std::size_t i = 1; i < pulses.size(); ++i) {
        // The detector's own levels are of a smoothed waveform.
        const std::span beat(sampleAt(pulses[i - 1].foot), sampleAt(pulses[i].foot));
        if (!beat.empty()) {
            strokes_.push_back({pulses[i - 1].foot, {std::ranges::max(beat)}, {std::ranges::min(beat)}});
        }
    }
}

ArterialTrace::Stroke ArterialTrace::stroke(std::int64_t number) const {
    const auto [round, place] = std::div(number, static_cast<std::int64_t>(strokes_.size()));
    Stroke stroke = strokes_[static_cast<std::size_t>(place)];
    stroke.foot += Duration(static_cast<double>(round * std::ssize(samples_)) / rateHz_);
    return stroke;
}

Pressure ArterialTrace::at(Instant time) const {
    const double place = seconds(time) * rateHz_;
    const auto before = static_cast<std::size_t>(place);
    return {std::lerp(samples_[before % samples_.size()], samples_[(before + 1) % samples_.size()],
                      place - static_cast<double>(before))};
}

} // namespace pulseward
