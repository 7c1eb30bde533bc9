#include "devices/live/clock_track.h"

#include <algorithm>
#include <numeric>

namespace pulseward {
namespace {

/// A slower channel holds a level, such as a temperature, whose exact timing does not matter.
constexpr double kSlowestWaveHz = 10.0;
/// No sensor known sends more signal than this at once, except in a back-fill.
constexpr Duration kLongestFrame = 1500ms;
/// A channel that is this much further behind its clock's others than a frame explains has stopped.
constexpr Duration kChannelStopped = 1s;
/// A counter that is this far ahead of its own clock has been set anew.
constexpr Duration kCounterJump = 10s;
/// A new estimate of the offset is reached by stretching time by at most this share, which no rate shows.
constexpr double kLargestStretch = 0.01;
/// A larger error is put right at once, behind a gap, so that no interval is measured across the jump.
constexpr Duration kLargestError = 250ms;
constexpr Duration kGapAtJump = 50ms;
/// Bounds the memory when nothing is read. It is more than is ever waited for.
constexpr Duration kLongestQueue = 3min;
/// The cubic needs the two samples on each side.
constexpr std::int64_t kNeighbours = 2;

Instant timeOf(std::int64_t number, double rateHz) {
    return atSecond(static_cast<double>(number) / rateHz);
}

/// Digits finer than the converter's step say nothing, and would make a stored stay ten times as large.
double onSteps(double value, std::optional<double> step) {
    return step ? std::rint(value / *step) * *step : value;
}

} // namespace

ClockTrack::ClockTrack(const SensorDescription& sensor, int clock) : clock_(clock) {
    for (std::size_t i = 0; i < sensor.channels.size(); ++i) {
        if (sensor.channels[i].clock == clock) {
            const Channel& channel = sensor.channels[i].channel;
            lanes_.push_back({.channel = i, .rateHz = channel.rateHz, .resolution = channel.resolution});
        }
    }
}

void ClockTrack::setLeading(bool leads) {
    if (leads && !leads_) {
        clear();
    }
    leads_ = leads;
}

void ClockTrack::restart() {
    if (leads_) {
        // Its samples are already numbered in the bed's time, so those that wait stay good.
        tracker_ = {};
    } else {
        clear();
    }
}

void ClockTrack::clear() {
    tracker_ = {};
    shift_ = {};
    newest_.reset();
    place_.reset();
    blankBefore_ = Instant::min();
    for (Lane& lane : lanes_) {
        lane.queue = {};
    }
}

ClockLine ClockTrack::line() const {
    ClockLine line = tracker_.line();
    line.own += shift_;
    return line;
}

void ClockTrack::receive(const SensorNews& news, Duration now, BedTime& bed) {
    Instant oldest = Instant::max();
    Instant newest = Instant::min();
    for (const SampleBlock& block : news.samples) {
        const auto lane = std::ranges::find(lanes_, block.channel, &Lane::channel);
        if (lane != lanes_.end() && !block.values.empty()) {
            oldest = std::min(oldest, timeOf(block.first, lane->rateHz));
            newest = std::max(newest, timeOf(block.first + std::ssize(block.values) - 1, lane->rateHz));
        }
    }
    if (newest < oldest) {
        return;
    }
    const Instant sensorNow =
        clock_ == 0 && news.sensorTime ? std::max(newest, Instant(*news.sensorTime)) : newest;
    if (tracker_.isKnown() && sensorNow - tracker_.line().ownAt(now) > kCounterJump) {
        restart();
    }
    const bool isNew = !tracker_.isKnown();
    const bool slipped = tracker_.observe(sensorNow, now);
    if (leads_) {
        if (isNew || (slipped && oldest + shift_ < bed.read)) {
            anchor(oldest, sensorNow, now, bed);
        }
        bed.line = line();
    }
    store(news);
    newest_ = std::max(newest_.value_or(Instant::min()), newest + shift_);

    if (age(now) < kLongestFrame) {
        // It follows longer frames at once, and shorter ones slowly.
        constexpr double kKept = 0.9;
        frame_ = std::min(kLongestFrame, std::max(newest - oldest, kKept * frame_));
        backFillSince_.reset();
    } else if (backFillingFor(now) == 0s && backFillSince_ != now) {
        backFillSince_ = now;
    }
    arrivedAt_ = now;
}

/// Lays the sensor's time on the bed's so that the present stays the present, no fresh sample falls in what
/// has been read, and all waves move by whole samples and so keep their timing against each other.
void ClockTrack::anchor(Instant oldest, Instant sensorNow, Duration now, const BedTime& bed) {
    Instant free = bed.read;
    std::int64_t commonHz = 0;
    for (const Lane& lane : lanes_) {
        if (lane.rateHz >= kSlowestWaveHz) {
            free = std::max(free, timeOf(lane.queue.end(), lane.rateHz));
            commonHz = std::gcd(commonHz, std::llround(lane.rateHz));
        }
    }
    const Duration least =
        std::max(bed.line.ownAt(now) - sensorNow, free - std::max(oldest, sensorNow - kLongestFrame));
    const Duration step = 1.0s / static_cast<double>(std::max<std::int64_t>(commonHz, 1));
    shift_ = std::ceil(least / step) * step;
}

void ClockTrack::store(const SensorNews& news) {
    for (const SampleBlock& block : news.samples) {
        const auto lane = std::ranges::find(lanes_, block.channel, &Lane::channel);
        if (lane != lanes_.end() && !block.values.empty()) {
            lane->queue.add(
                {block.channel, block.first + std::llround(seconds(shift_) * lane->rateHz), block.values});
            lane->queue.dropBefore(lane->queue.end() - samplesBefore(Instant(kLongestQueue), lane->rateHz));
        }
    }
}

Duration ClockTrack::age(Duration now) const {
    if (!newest_) {
        return Duration::max();
    }
    return now - (tracker_.isKnown() ? line().steadyAt(*newest_) : arrivedAt_);
}

Duration ClockTrack::backFillingFor(Duration now) const {
    return backFillSince_ && now - arrivedAt_ < kLongestFrame ? now - *backFillSince_ : 0s;
}

Instant ClockTrack::placeOf(Instant time, const BedTime& bed) const {
    return line().ownAt(bed.line.steadyAt(time));
}

bool ClockTrack::isInStep(const BedTime& bed) const {
    return place_ && std::chrono::abs(placeOf(bed.read, bed) - *place_) <= kLargestError;
}

Instant ClockTrack::reach(const BedTime& bed) const {
    if (!newest_) {
        return Instant::min();
    }
    Instant reach = *newest_ + kLongestFrame;
    for (const Lane& lane : lanes_) {
        const std::int64_t needed = leads_ || lane.rateHz < kSlowestWaveHz ? 0 : kNeighbours;
        const Instant end = timeOf(lane.queue.end() - needed, lane.rateHz);
        if (end > *newest_ - frame_ - kChannelStopped) {
            reach = std::min(reach, end);
        }
    }
    if (leads_) {
        return reach;
    }
    if (place_ && isInStep(bed)) {
        reach -= std::max<Duration>(0s, *place_ - placeOf(bed.read, bed));
    }
    return bed.line.ownAt(line().steadyAt(reach));
}

void ClockTrack::read(const BedTime& bed, Instant until, std::span<SampleBlock> blocks) {
    for (Lane& lane : lanes_) {
        SampleBlock& block = blocks[lane.channel];
        block.first = samplesBefore(bed.read, lane.rateHz);
        const std::int64_t end = samplesBefore(until, lane.rateHz);
        block.values.assign(static_cast<std::size_t>(end - block.first), kMissing);
        if (leads_) {
            std::ranges::generate(block.values,
                                  [&, next = block.first]() mutable { return lane.queue.at(next++); });
            lane.queue.dropBefore(end);
        }
    }
    if (!leads_ && newest_ && until > bed.read) {
        resample(bed, until, blocks);
    }
}

void ClockTrack::resample(const BedTime& bed, Instant until, std::span<SampleBlock> blocks) {
    const Instant wanted = placeOf(bed.read, bed);
    const Instant from = isInStep(bed) ? place_.value_or(wanted) : wanted;
    if (place_ && from != *place_) {
        blankBefore_ = std::max({blankBefore_, *place_, wanted + kGapAtJump});
    }
    const Duration length = until - bed.read;
    const Instant to = from + (placeOf(until, bed) - wanted) +
                       std::clamp(wanted - from, -kLargestStretch * length, kLargestStretch * length);
    for (Lane& lane : lanes_) {
        SampleBlock& block = blocks[lane.channel];
        std::int64_t number = block.first;
        for (double& value : block.values) {
            const Instant place = from + (to - from) * ((timeOf(number++, lane.rateHz) - bed.read) / length);
            const double own = seconds(place) * lane.rateHz;
            if (place >= blankBefore_) {
                value = lane.rateHz < kSlowestWaveHz ? lane.queue.at(std::llround(std::floor(own)))
                                                     : onSteps(lane.queue.between(own), lane.resolution);
            }
        }
        lane.queue.dropBefore(samplesBefore(to, lane.rateHz) - kNeighbours);
    }
    place_ = to;
}

} // namespace pulseward
