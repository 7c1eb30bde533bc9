#include "algorithms/pressure/arterial_line.h"

namespace pulseward {
namespace {

constexpr Duration kLineAveragedOver = 8s;
constexpr Duration kLongestCycle = 3s;
constexpr std::size_t kFewestCycles = 2;
/// Low, so that the varied pulses of an irregular rhythm count.
constexpr double kLeastQuality = 0.2;
/// Outside these the line is being flushed or zeroed, or is open to the air.
constexpr Pressure kHighest = 280_mmHg;
constexpr Pressure kLowest = 5_mmHg;
/// A smaller swing is no pulse.
constexpr Pressure kLeastPulsePressure = 5_mmHg;
/// No heart holds a diastolic above this with so small a share of it as a pulse; a flushed or blocked line
/// does.
constexpr Pressure kPlateauAbove = 110_mmHg;
constexpr double kLeastPulseShareIfHigh = 0.15;
/// A line without a pulse still has a mean, taken over this long, which in an arrest is what matters.
constexpr Duration kPulselessMeanOver = 4s;

} // namespace

ArterialLine::ArterialLine(const Channels& channels)
    : channel_(findRole(channels, Role::Arterial)), rateHz_(channel_ ? channels[*channel_].rateHz : 1.0),
      detector_(rateHz_, Polarity::Rises),
      samples_(static_cast<std::size_t>(seconds(kPulselessMeanOver + 1s) * rateHz_) + 1) {}

void ArterialLine::process(const Tick& tick) {
    if (!channel_) {
        return;
    }
    now_ = tick.end;
    const Slice& slice = tick.slices[*channel_];
    for (const double sample : slice.values) {
        samples_.push(sample);
    }
    for (const Pulse& pulse : detector_.process(slice)) {
        if (lastPulse_ && lastPulse_->quality >= kLeastQuality &&
            pulse.foot - lastPulse_->foot < kLongestCycle) {
            const Cycle cycle = measure(lastPulse_->foot, pulse.foot);
            if (cycle.mean > cycle.dia && cycle.sys < kHighest.mmHg && cycle.dia > kLowest.mmHg &&
                cycle.sys - cycle.dia >= (cycle.dia > kPlateauAbove.mmHg ? kLeastPulseShareIfHigh * cycle.dia
                                                                         : kLeastPulsePressure.mmHg)) {
                cycles_.push_back(cycle);
            }
        }
        lastPulse_ = pulse;
    }
    while (!cycles_.empty() && now_ - cycles_.front().end > kLineAveragedOver) {
        cycles_.pop_front();
    }
}

ArterialLine::Cycle ArterialLine::measure(Instant from, Instant to) const {
    const std::int64_t first = std::max(samplesBefore(from, rateHz_), samples_.oldest());
    const std::int64_t end = std::min(samplesBefore(to, rateHz_), samples_.count());
    Cycle cycle{to, to - from, samples_[first], samples_[first], 0.0};
    for (std::int64_t i = first; i < end; ++i) {
        cycle.sys = std::max(cycle.sys, samples_[i]);
        cycle.dia = std::min(cycle.dia, samples_[i]);
        cycle.mean += samples_[i];
    }
    cycle.mean = end > first ? cycle.mean / static_cast<double>(end - first) : kMissing;
    return cycle;
}

Reading ArterialLine::meanWithoutPulses() const {
    if (now_ < Instant(kLineAveragedOver)) {
        return Absence::Learning;
    }
    const Cycle stretch = measure(now_ - kPulselessMeanOver, now_);
    if (isMissing(stretch.mean) || stretch.sys < kLowest.mmHg || detector_.isOff()) {
        return Absence::NoSignal;
    }
    const bool isLevel =
        stretch.sys - stretch.dia < 2.0 * kLeastPulsePressure.mmHg && stretch.mean < kPlateauAbove.mmHg;
    return isLevel ? Reading(stretch.mean) : Absence::PoorSignal;
}

void ArterialLine::report(Vitals& vitals) const {
    if (!channel_) {
        return;
    }
    if (cycles_.size() < kFewestCycles || now_ - cycles_.back().end > kPulselessMeanOver) {
        const Reading mean = meanWithoutPulses();
        vitals[Vital::ArterialMap] = mean;
        vitals[Vital::ArterialSys] = vitals[Vital::ArterialDia] =
            mean.absence().value_or(Absence::PoorSignal);
        return;
    }
    Cycle sum{};
    for (const Cycle& cycle : cycles_) {
        sum.length += cycle.length;
        sum.sys += cycle.sys;
        sum.dia += cycle.dia;
        sum.mean += cycle.mean * seconds(cycle.length);
    }
    const auto count = static_cast<double>(cycles_.size());
    vitals[Vital::ArterialSys] = sum.sys / count;
    vitals[Vital::ArterialDia] = sum.dia / count;
    vitals[Vital::ArterialMap] = sum.mean / seconds(sum.length);
}

} // namespace pulseward
