#include "algorithms/pressure/impedance/icg_filter.h"

#include "algorithms/signal/samples.h"

#include <numeric>

namespace pulseward {
namespace {

/// The SD of a Gaussian that removes hiss above the mains, and leaves the notch before the ejection.
constexpr Duration kSmoothing = 4ms;
/// Above most breathing, and far below the ejection wave.
constexpr double kBreathingCornerHz = 0.6;
/// No sensor gives more, and sums of such values would overflow.
constexpr double kLargestSample = 1e30;
/// Bounds the kernel's length.
constexpr double kHighestRateHz = 20000.0;

/// Convolves with `taps`, set `spacing` samples apart.
std::vector<double> convolved(const std::vector<double>& kernel, std::initializer_list<double> taps,
                              std::size_t spacing) {
    std::vector<double> result(kernel.size() + (taps.size() - 1) * spacing);
    std::size_t shift = 0;
    for (const double tap : taps) {
        for (std::size_t i = 0; i < kernel.size(); ++i) {
            result[i + shift] += tap * kernel[i];
        }
        shift += spacing;
    }
    return result;
}

std::vector<double> kernelFor(const Channel& channel) {
    const double rateHz = std::clamp(channel.rateHz, 1.0, kHighestRateHz);
    const double width = seconds(kSmoothing) * rateHz;
    const auto reach = static_cast<int>(3.0 * width);
    std::vector<double> kernel;
    for (int i = -reach; i <= reach; ++i) {
        kernel.push_back(std::exp(-0.5 * (i / width) * (i / width)));
    }
    for (const double mainsHz : {50.0, 60.0}) {
        // Three taps about a quarter period apart null the mains, or its alias, and amplify nothing.
        const double spacing = std::max(1.0, std::round(rateHz / mainsHz / 4.0));
        const double middle = -2.0 * std::cos(2.0 * std::numbers::pi * mainsHz * spacing / rateHz);
        // At a very low rate the alias lies among the heart's own frequencies.
        if (middle > -1.0) {
            kernel = convolved(kernel, {1.0, middle, 1.0}, static_cast<std::size_t>(spacing));
        }
    }
    const double gain = std::accumulate(kernel.begin(), kernel.end(), 0.0);
    // The impedance falls as blood enters the aorta.
    return channel.role == Role::Impedance ? convolved(kernel, {-rateHz / gain, rateHz / gain}, 1)
                                           : convolved(kernel, {1.0 / gain}, 1);
}

} // namespace

IcgFilter::IcgFilter(const Channel& channel)
    : kernel_(kernelFor(channel)), delay_(static_cast<double>(kernel_.size() - 1) / 2.0 / channel.rateHz),
      samples_(kernel_.size()) {
    if (channel.role == Role::Impedance) {
        breathingFilter_ = Biquad::highPass(kBreathingCornerHz, channel.rateHz);
    }
}

double IcgFilter::operator()(double sample) {
    if (isMissing(sample) || std::abs(sample) > kLargestSample) {
        afterGap_ = true;
        return kMissing;
    }
    for (std::size_t copies = afterGap_ ? kernel_.size() : 1; copies > 0; --copies) {
        samples_.push(sample);
    }
    double sum = 0.0;
    std::int64_t number = samples_.count();
    for (const double tap : kernel_) {
        sum += tap * samples_[--number];
    }
    if (breathingFilter_) {
        sum = afterGap_ ? breathingFilter_->settle(sum) : (*breathingFilter_)(sum);
    }
    afterGap_ = false;
    return sum;
}

} // namespace pulseward
