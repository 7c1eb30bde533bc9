#include "algorithms/pressure/finger/finger_envelope.h"

#include "algorithms/signal/statistics.h"

namespace pulseward {
namespace {

constexpr Duration kUpstrokeTime = 200ms;
/// Below this a pulse cannot be told from the photocell's noise.
constexpr double kLeastEnvelopeMillivolts = 3.0;
/// One small beat may be a premature one, so two in a row must be small.
constexpr std::size_t kSmallBeats = 2;
constexpr double kPastThePeakShare = 0.75;
constexpr double kNearThePeakShare = 0.9;
constexpr double kVanishedShare = 0.03;

double highestOf(std::span<const FingerEnvelopePoint> points) {
    return points.empty() ? 0.0 : std::ranges::max(points, {}, &FingerEnvelopePoint::height).height;
}

} // namespace

PulseHeightGauge::PulseHeightGauge(double rateHz)
    : upstroke_(std::max<std::int64_t>(1, std::llround(seconds(kUpstrokeTime) * rateHz))),
      blood_(static_cast<std::size_t>(upstroke_ + 1)) {}

void PulseHeightGauge::restart(Instant from) {
    stretchStart_ = from;
    rises_.clear();
}

std::optional<FingerEnvelopePoint> PulseHeightGauge::add(const FingerSample& sample, Duration beat) {
    blood_.push(sample.blood);
    if (sample.time < stretchStart_ || blood_.count() <= upstroke_) {
        return std::nullopt;
    }
    const double rise = sample.blood - blood_[blood_.count() - 1 - upstroke_];
    if (rises_.empty() || rise > highest_) {
        highest_ = rise;
        atHighest_ = sample;
    }
    rises_.push_back(rise);
    if (sample.time - stretchStart_ < beat) {
        return std::nullopt;
    }
    // The median is the drift, as the veins fill or the finger is pressed out.
    const FingerEnvelopePoint point{atHighest_.cuff, (highest_ - median(rises_)) * atHighest_.millivolts};
    restart(sample.time);
    return point;
}

std::optional<Pressure> diastolicOf(const FingerEnvelope& envelope) {
    const std::span points(envelope.diastolic);
    const double highest = highestOf(points);
    if (points.size() <= kSmallBeats + 1 || highest < kLeastEnvelopeMillivolts ||
        highestOf(points.last(kSmallBeats)) > kPastThePeakShare * highest) {
        return std::nullopt;
    }
    const auto first = std::ranges::find_if(points, [&](const FingerEnvelopePoint& point) {
        return point.height >= kNearThePeakShare * highest;
    });
    if (first == points.begin()) {
        return first->pressure;
    }
    const FingerEnvelopePoint& before = *(first - 1);
    return before.pressure + (kNearThePeakShare * highest - before.height) / (first->height - before.height) *
                                 (first->pressure - before.pressure);
}

std::optional<Pressure> systolicOf(const FingerEnvelope& envelope) {
    const std::span points(envelope.systolic);
    const double vanished = kVanishedShare * highestOf(envelope.diastolic);
    if (points.size() <= kSmallBeats || highestOf(points.last(kSmallBeats)) > vanished) {
        return std::nullopt;
    }
    const FingerEnvelopePoint& last = points[points.size() - kSmallBeats - 1];
    const FingerEnvelopePoint& gone = points[points.size() - kSmallBeats];
    if (last.height <= vanished) {
        return std::nullopt;
    }
    return last.pressure +
           (last.height - vanished) / (last.height - gone.height) * (gone.pressure - last.pressure);
}

} // namespace pulseward
