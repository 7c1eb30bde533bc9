#include "algorithms/pressure/finger/finger_signal.h"

#include <algorithm>

namespace pulseward {
namespace {

constexpr double kFingerCornerHz = 10.0;
/// The two sections of a Butterworth filter of the fourth order, which leaves a 600th of the mains.
constexpr double kFirstSectionQ = 0.5412;
constexpr double kSecondSectionQ = 1.3066;

} // namespace

FingerSignal::Smoother::Smoother(double rateHz)
    : sections{Biquad::lowPass(kFingerCornerHz, rateHz, kFirstSectionQ),
               Biquad::lowPass(kFingerCornerHz, rateHz, kSecondSectionQ)} {}

double FingerSignal::Smoother::operator()(double x, bool afterGap) {
    return afterGap ? sections[1].settle(sections[0].settle(x)) : sections[1](sections[0](x));
}

double FingerSignal::Gauge::at(const Tick& tick, Instant time) const {
    const Slice& slice = tick.slices[channel];
    const std::int64_t place = std::llround(seconds(time) * rateHz) - slice.first;
    if (place < 0 || slice.values.empty()) {
        return last;
    }
    return slice.values[std::min(static_cast<std::size_t>(place), slice.values.size() - 1)];
}

FingerSignal::FingerSignal(const Channels& channels)
    : light_(*findRole(channels, Role::FingerLight)), rateHz_(channels[light_].rateHz),
      millivoltsPerUnit_(channels[light_].unit == "mV" ? 1.0 : 1000.0), smoothBlood_(rateHz_),
      smoothCuff_(rateHz_), smoothSleeve_(rateHz_) {
    if (const auto channel = findRole(channels, Role::FingerCuff)) {
        cuff_ = Gauge{*channel, channels[*channel].rateHz};
    }
    if (const auto channel = findRole(channels, Role::FingerSleeve)) {
        sleeve_ = Gauge{*channel, channels[*channel].rateHz};
    }
}

std::span<const FingerSample> FingerSignal::process(const Tick& tick) {
    samples_.clear();
    std::int64_t number = tick.slices[light_].first;
    for (const double light : tick.slices[light_].values) {
        FingerSample& sample = samples_.emplace_back();
        sample.time = atSecond(static_cast<double>(number++) / rateHz_);
        const double cuff = cuff_ ? cuff_->at(tick, sample.time) : kMissing;
        const double sleeve = sleeve_ ? sleeve_->at(tick, sample.time) : kMissing;
        if (isMissing(light) || light <= 0.0 || isMissing(cuff) || isMissing(sleeve)) {
            afterGap_ = true;
            continue;
        }
        sample.blood = smoothBlood_(-std::log(light), afterGap_);
        sample.millivolts = millivoltsPerUnit_ * light;
        sample.cuff = Pressure{smoothCuff_(cuff, afterGap_)};
        sample.sleeve = Pressure{smoothSleeve_(sleeve, afterGap_)};
        afterGap_ = false;
    }
    for (std::optional<Gauge>* gauge : {&cuff_, &sleeve_}) {
        if (*gauge && !tick.slices[(*gauge)->channel].values.empty()) {
            (*gauge)->last = tick.slices[(*gauge)->channel].values.back();
        }
    }
    return samples_;
}

} // namespace pulseward
