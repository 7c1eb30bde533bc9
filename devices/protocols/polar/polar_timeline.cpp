#include "devices/protocols/polar/polar_timeline.h"

#include <algorithm>

namespace pulseward {
namespace {

/// No link survives a longer silence, so the clock must have been set.
constexpr Duration kLongestGap = 60s;
/// Straps have been seen 2 % off their nominal rates.
constexpr double kLargestRateError = 0.05;

/// From the strap's axes to ours, with its logo upright: its x points to the feet.
constexpr std::array kAxisSigns{-1.0, 1.0, 1.0};

} // namespace

std::vector<SensorChannel> polarChannels(bool withAccelerometer) {
    std::vector<SensorChannel> channels{{namedChannel("ECG", "mV", kPolarEcgHz), 0}};
    if (withAccelerometer) {
        for (const char* name : {"ACC_CHEST_X", "ACC_CHEST_Y", "ACC_CHEST_Z"}) {
            channels.push_back({namedChannel(name, "g", kPolarAccelerationHz), 1});
            channels.back().channel.resolution = 0.001;
        }
    }
    return channels;
}

std::int64_t PolarTimeline::Track::advance(double frameEnd, std::int64_t count) {
    const double elapsed = frameEnd - end.value_or(-period);
    const std::int64_t lost = std::llround(elapsed / period) - count;
    // Frames are lost whole. Less than half of one is jitter in the stamps.
    const bool followsOn = end && 2 * lost < count;
    const double measured = elapsed / static_cast<double>(count);
    if (followsOn && std::abs(measured / nominalPeriod - 1.0) < kLargestRateError) {
        period = measured;
    }
    end = frameEnd;
    return followsOn ? 0 : lost;
}

bool PolarTimeline::add(const PmdFrame& frame, SensorNews& news) {
    const bool isEcg = frame.stream == PmdStream::Ecg;
    const Track& track = isEcg ? ecg_ : acceleration_;
    if (!firstStamp_) {
        const std::size_t count = frame.values.size() / (isEcg ? 1 : kAxisSigns.size());
        firstStamp_ = frame.nanoseconds;
        firstEnd_ = static_cast<double>(count - 1) * track.period;
    }
    const double end =
        firstEnd_ +
        seconds(std::chrono::nanoseconds(static_cast<std::int64_t>(frame.nanoseconds - *firstStamp_)));
    if (std::abs(end - latestEnd_) > seconds(kLongestGap)) {
        return false;
    }
    if (track.end && end <= *track.end) {
        // A frame that comes again, or after a later one.
        return true;
    }
    latestEnd_ = std::max(latestEnd_, end);
    if (isEcg) {
        addEcg(frame, end, news);
    } else {
        addAcceleration(frame, end, news);
    }
    return true;
}

/// The samples are counted and passed on as they are. Resampling would make the height of the QRS beat
/// slowly, like breathing.
void PolarTimeline::addEcg(const PmdFrame& frame, double end, SensorNews& news) {
    ecg_.next += ecg_.advance(end, std::ssize(frame.values));
    SampleBlock block{0, std::max<std::int64_t>(ecg_.next, 0), {}};
    for (const int microvolts : frame.values) {
        if (ecg_.next++ >= 0) {
            block.values.push_back(microvolts / 1000.0);
        }
    }
    if (!block.values.empty()) {
        news.samples.push_back(std::move(block));
    }
}

/// The accelerometer runs too far from its nominal rate to be counted, so it is resampled by the stamps.
void PolarTimeline::addAcceleration(const PmdFrame& frame, double end, SensorNews& news) {
    const std::size_t count = frame.values.size() / kAxisSigns.size();
    const std::optional<double> lastEnd = acceleration_.end;
    const bool followsOn = acceleration_.advance(end, static_cast<std::int64_t>(count)) == 0 && lastEnd;
    // Point 0 is the last sample of the frame before, where this one follows on.
    const double step = followsOn ? (end - *lastEnd) / static_cast<double>(count) : acceleration_.period;
    const double start = end - step * static_cast<double>(count);
    const std::int64_t first =
        followsOn ? acceleration_.next
                  : std::max(acceleration_.next, samplesBefore(atSecond(start + step), kPolarAccelerationHz));
    acceleration_.next = std::max(first, samplesBefore(atSecond(end), kPolarAccelerationHz));

    for (std::size_t axis = 0; axis < kAxisSigns.size(); ++axis) {
        const auto own = [&](std::size_t i) {
            return kAxisSigns.at(axis) * frame.values[i * kAxisSigns.size() + axis] / 1000.0;
        };
        const double before = followsOn ? lastAxes_.at(axis) : own(0);
        SampleBlock block{1 + axis, first, {}};
        for (std::int64_t n = first; n < acceleration_.next; ++n) {
            const double point = std::clamp((static_cast<double>(n) / kPolarAccelerationHz - start) / step,
                                            0.0, static_cast<double>(count));
            const std::size_t i = std::min(static_cast<std::size_t>(point), count - 1);
            block.values.push_back(
                std::lerp(i == 0 ? before : own(i - 1), own(i), point - static_cast<double>(i)));
        }
        lastAxes_.at(axis) = own(count - 1);
        if (!block.values.empty()) {
            news.samples.push_back(std::move(block));
        }
    }
}

} // namespace pulseward
