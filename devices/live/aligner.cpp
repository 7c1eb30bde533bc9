#include "devices/live/aligner.h"

#include <algorithm>

namespace pulseward {
namespace {

/// How long the others wait for a frame that is due: enough for it to be sent again.
constexpr Duration kPatience = 1s;
/// When no other is kept waiting, even a sensor without a backlog gets this long, since links buffer.
constexpr Duration kLongestHiccup = 2500ms;
constexpr Duration kLongestOutage = 2min;
/// A back-fill that takes longer is not worth keeping the present from the screen.
constexpr Duration kLongestBackFill = 5s;
/// A corrected offset can put a track's reach this far behind what has been read of it.
constexpr Duration kReachSlack = 100ms;
constexpr std::size_t kMostNumbers = 1'000;
constexpr qsizetype kMostWarnings = 100;

} // namespace

Aligner::Aligner(Duration now) : layout_(layOutChannels({})), bed_{.line = {.steady = now}} {}

void Aligner::setSensors(const std::vector<NamedSensor>& sensors, Duration now) {
    bool changed = false;
    std::erase_if(sensors_, [&](const LiveSensor& sensor) {
        const bool leaves = std::ranges::count(sensors, sensor.id(), &NamedSensor::id) == 0;
        changed = changed || (leaves && !sensor.tracks().empty());
        return leaves;
    });
    for (const NamedSensor& sensor : sensors) {
        if (std::ranges::count(sensors_, sensor.id, &LiveSensor::id) == 0) {
            sensors_.emplace_back(sensor.id, sensor.address, now);
        }
    }
    if (changed) {
        layOut();
    }
}

void Aligner::layOut() {
    layout_ = layOutChannels(sensors_);
    ++layouts_;
    for (LiveSensor& sensor : sensors_) {
        for (ClockTrack& track : sensor.tracks()) {
            track.setLeading(layout_.leader == SensorClock{sensor.id(), track.clock()});
        }
    }
}

void Aligner::receive(SensorId id, const SensorNews& news, Duration now) {
    const auto sensor = std::ranges::find(sensors_, id, &LiveSensor::id);
    if (sensor == sensors_.end()) {
        return;
    }
    if (news.description && sensor->describe(*news.description)) {
        layOut();
    }
    sensor->receive(news, now, bed_);
    if (!news.values.empty() || !news.cuffReadings.empty()) {
        numbers_.push_back({bed_.line.ownAt(now), news.values, news.cuffReadings});
        if (numbers_.size() > kMostNumbers) {
            numbers_.pop_front();
        }
        if (sensor->tracks().empty()) {
            stopWaiting(now);
        }
    }
    for (const QString& warning : news.warnings.mid(0, kMostWarnings - warnings_.size())) {
        warnings_ += sensorName(sensor->health(now, {}).status) + ": " + warning;
    }
}

void Aligner::setProblem(SensorId id, const QString& problem) {
    if (const auto sensor = std::ranges::find(sensors_, id, &LiveSensor::id); sensor != sensors_.end()) {
        sensor->setProblem(problem);
    }
}

void Aligner::stopWaiting(Duration now) {
    if (standstill(now) && bed_.line.ownAt(now) - bed_.read > kPatience) {
        givenUpTo_ = bed_.line.ownAt(now);
    }
}

std::optional<Instant> Aligner::standstill(Duration now) const {
    std::optional<Instant> stand;
    for (const LiveSensor& sensor : sensors_) {
        const SensorDescription& description = sensor.description();
        if (sensor.tracks().empty() && !description.intermittent && sensor.isLive(now)) {
            return std::nullopt;
        }
        for (const ClockTrack& track : sensor.tracks()) {
            // Half the patience, so that of tracks that stop together none is given up before the others.
            if (track.age(now) < track.frame() + kPatience / 2) {
                return std::nullopt;
            }
            const Instant reach = track.reach(bed_);
            if (reach < std::max(bed_.read, givenUpTo_) - kReachSlack) {
                continue;
            }
            if (track.age(now) > std::clamp(description.backlog, kLongestHiccup, kLongestOutage) ||
                track.backFillingFor(now) > kLongestBackFill) {
                return std::nullopt;
            }
            stand = std::min(stand.value_or(reach), reach);
        }
    }
    return stand;
}

Instant Aligner::horizon(Duration now) const {
    if (const auto stand = standstill(now)) {
        return *stand;
    }
    Instant horizon = bed_.line.ownAt(now);
    for (const LiveSensor& sensor : sensors_) {
        for (const ClockTrack& track : sensor.tracks()) {
            if (track.age(now) < track.frame() + kPatience) {
                horizon = std::min(horizon, track.reach(bed_));
            }
        }
    }
    return horizon;
}

LiveState Aligner::advance(Duration now) {
    const Instant present = bed_.line.ownAt(now);
    const Instant complete = horizon(now);
    const Instant even = present - playout_.delay(present - complete, now);
    LiveState state{present, std::max(bed_.read, std::min(complete, even)), layouts_};
    for (const LiveSensor& sensor : sensors_) {
        std::vector<int> heartClocks;
        for (const SensorClock& clock : layout_.heart) {
            if (clock.sensor == sensor.id()) {
                heartClocks.push_back(clock.clock);
            }
        }
        state.sensors.push_back(sensor.health(now, heartClocks));
    }
    return state;
}

void Aligner::read(Instant until, Delivery& delivery) {
    until = std::max(until, bed_.read);
    delivery = {};
    for (std::size_t i = 0; i < layout_.info.channels.size(); ++i) {
        delivery.blocks.push_back({.channel = i, .first = 0, .values = {}});
    }
    std::span<SampleBlock> blocks = delivery.blocks;
    for (LiveSensor& sensor : sensors_) {
        for (ClockTrack& track : sensor.tracks()) {
            track.read(bed_, until, blocks);
        }
        blocks = blocks.subspan(sensor.description().channels.size());
    }
    // Numbers do not wait for the waveforms' frames, but are never laid on a back-fill's old signal.
    for (; !numbers_.empty() && numbers_.front().time - until < kSilentAfter; numbers_.pop_front()) {
        Numbers& numbers = numbers_.front();
        delivery.values.insert(delivery.values.end(), numbers.values.begin(), numbers.values.end());
        for (CuffReading& reading : numbers.cuffReadings) {
            reading.time = until;
            delivery.cuffReadings.push_back(reading);
        }
    }
    bed_.read = until;
}

} // namespace pulseward
