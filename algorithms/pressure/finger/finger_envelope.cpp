#include "algorithms/pressure/finger/finger_envelope.h"

#include "algorithms/signal/statistics.h"

namespace pulseward {
namespace {

constexpr Duration kUpstrokeTime = 200ms;
/// Below this a pulse cannot be told from the photocell's noise.
constexpr double kLeastEnvelopeMillivolts = 3.0;
/// One small beat may be a premature one, so two in a row must be small.
constexpr std::size_t kSmallBeats = 2;
constexpr double kPastThePeakShare = 0.8;
constexpr Pressure kPastThePeak = 25_mmHg;
constexpr double kNearThePeakShare = 0.9;
constexpr double kFarSideWeight = 0.25;
constexpr double kVanishedShare = 0.008;
constexpr double kVanishedMillivolts = 0.6;

double highestOf(std::span<const FingerEnvelopePoint> points) {
    return points.empty() ? 0.0 : std::ranges::max(points, {}, &FingerEnvelopePoint::height).height;
}

/// Beats differ in size, so each point is mixed with its neighbours.
std::vector<FingerEnvelopePoint> evenedOut(const std::vector<FingerEnvelopePoint>& points) {
    std::vector<FingerEnvelopePoint> even = points;
    for (std::size_t i = 0; i < points.size(); ++i) {
        const double before = points[i == 0 ? 0 : i - 1].height;
        const double after = points[std::min(i + 1, points.size() - 1)].height;
        even[i].height = 0.5 * points[i].height + 0.25 * (before + after);
    }
    return even;
}

} // namespace

PulseHeightGauge::PulseHeightGauge(double rateHz)
    : upstroke_(std::max<std::int64_t>(1, std::llround(seconds(kUpstrokeTime) * rateHz))),
      blood_(static_cast<std::size_t>(upstroke_ + 1)) {}

void PulseHeightGauge::restart(Instant from) {
    stretchStart_ = from;
    rises_.clear();
    stretch_.clear();
}

std::optional<FingerEnvelopePoint> PulseHeightGauge::add(const FingerSample& sample, Duration beat) {
    blood_.push(sample.blood);
    if (sample.time < stretchStart_ || blood_.count() <= upstroke_) {
        return std::nullopt;
    }
    rises_.push_back(sample.blood - blood_[blood_.count() - 1 - upstroke_]);
    stretch_.push_back(sample);
    if (sample.time - stretchStart_ < beat || rises_.size() < 2) {
        return std::nullopt;
    }
    // The veins fill ever more slowly, or the finger is pressed out. The medians of the halves show that
    // drift.
    std::vector<double> sorted = rises_;
    const std::size_t half = sorted.size() / 2;
    const double drift = (median(std::span(sorted).last(half)) - median(std::span(sorted).first(half))) /
                         static_cast<double>(half);
    for (std::size_t i = 0; i < rises_.size(); ++i) {
        rises_[i] -= drift * static_cast<double>(i);
    }
    const auto highest = std::ranges::max_element(rises_);
    const FingerSample& at = stretch_[static_cast<std::size_t>(highest - rises_.begin())];
    const double top = *highest;
    const FingerEnvelopePoint point{at.cuff, (top - median(rises_)) * at.millivolts};
    restart(sample.time);
    return point;
}

std::optional<Pressure> diastolicOf(const FingerEnvelope& envelope) {
    const std::vector<FingerEnvelopePoint> points = evenedOut(evenedOut(envelope.diastolic));
    if (points.size() <= kSmallBeats + 1) {
        return std::nullopt;
    }
    const FingerEnvelopePoint peak = std::ranges::max(points, {}, &FingerEnvelopePoint::height);
    if (peak.height < kLeastEnvelopeMillivolts || points.back().pressure < peak.pressure + kPastThePeak ||
        highestOf(std::span(envelope.diastolic).last(kSmallBeats)) > kPastThePeakShare * peak.height) {
        return std::nullopt;
    }
    Pressure sum;
    double weights = 0.0;
    for (const FingerEnvelopePoint& point : points) {
        // A wide pulse stays large well beyond DIA, so the far side of the peak counts less.
        const double side = point.pressure > peak.pressure ? kFarSideWeight : 1.0;
        const double weight = side * std::max(0.0, point.height - kNearThePeakShare * peak.height);
        sum = sum + weight * point.pressure;
        weights += weight;
    }
    return (1.0 / weights) * sum;
}

std::optional<Pressure> systolicOf(const FingerEnvelope& envelope) {
    const std::span points(envelope.systolic);
    const double vanished = std::max(kVanishedMillivolts, kVanishedShare * highestOf(envelope.diastolic));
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
