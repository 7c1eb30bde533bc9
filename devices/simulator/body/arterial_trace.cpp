#include "devices/simulator/body/arterial_trace.h"

#include "algorithms/pulse/pulse_detector.h"

namespace pulseward {

ArterialTrace::ArterialTrace(std::vector<double> samples, double rateHz)
    : samples_(std::move(samples)), rateHz_(rateHz) {
    PulseDetector detector(rateHz, Polarity::Rises);
    for (const Pulse& pulse : detector.process({0, samples_})) {
        strokes_.push_back({pulse.foot, {pulse.base + pulse.height}, {pulse.base}});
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
