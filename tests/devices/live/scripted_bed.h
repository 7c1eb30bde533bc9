#pragma once

#include "devices/live/aligner.h"

#include <random>

namespace pulseward::testing {

/// A sensor whose every sample is the true time at which it was taken, so that alignment can be read off.
struct ScriptedSensor {
    std::vector<std::string> channels{"II"};
    double rateHz = 100.0;
    std::optional<double> resolution{};
    /// How much faster than nominal its clock runs.
    double drift = 0.0;
    Duration frame = 40ms;
    /// Each frame is delayed by up to this.
    Duration jitter{};
    Duration backlog{};
    /// How many times faster than real time it sends its backlog.
    double backFillSpeed = 20.0;
    bool linked = true;

    /// Of its first channel.
    std::vector<double> sent{};
    std::optional<Duration> origin{};
    std::int64_t next = 0;
    Duration sendAt{};

    /// What it sends at `now`, if anything.
    std::optional<SensorNews> news(Duration now, std::mt19937& random) {
        if (!linked || now < sendAt) {
            return std::nullopt;
        }
        SensorNews news;
        if (!origin) {
            origin = now - frame;
            next = 0;
            news.clockRestarted = true;
            news.description = {.model = "Scripted", .backlog = backlog};
            for (const std::string& name : channels) {
                news.description->channels.push_back({namedChannel(name, "s", rateHz)});
                news.description->channels.back().channel.resolution = resolution;
            }
        }
        const Duration delay = jitter * (static_cast<double>(random() % 1000) / 1000.0);
        const Duration own = (now - delay - *origin) * (1.0 + drift);
        const auto count = [&](Duration length) { return samplesBefore(Instant(length), rateHz); };
        next = std::max(next, count(own - std::max<Duration>(backlog, 2 * frame + jitter + 1s)));
        const std::int64_t end =
            backlog > 0s ? std::min(count(own), next + count(backFillSpeed * frame)) : count(own);
        SampleBlock block{0, next, {}};
        for (; next < end; ++next) {
            sent.push_back(seconds(*origin) + static_cast<double>(next) / rateHz / (1.0 + drift));
            block.values.push_back(sent.back());
        }
        for (; block.channel < channels.size(); ++block.channel) {
            news.samples.push_back(block);
        }
        if (backlog > 0s) {
            news.sensorTime = own;
        }
        sendAt = now + frame;
        return news;
    }
};

/// An aligner that is fed by scripted sensors and read as a bed reads it.
struct AlignedBed {
    static constexpr Duration kStep = 20ms;

    std::vector<ScriptedSensor> sensors;
    Duration now = 1000s;
    Aligner aligner{now};
    LiveState state{};
    std::mt19937 random{1}; // NOLINT(cert-msc32-c,cert-msc51-cpp)
    /// Each channel's samples by their number, since the channels last changed.
    std::vector<std::vector<double>> read{};
    Delivery numbers{};
    /// Whether each block began where the last had ended.
    bool seamless = true;
    /// In the last pass().
    Duration longestStandstill{};
    Duration longestLag{};

    explicit AlignedBed(std::initializer_list<ScriptedSensor> scripted) : sensors(scripted) {
        pair(sensors.size());
    }

    /// The first `count` of them; any beyond the scripted ones send what the test gives the aligner.
    void pair(std::size_t count) {
        std::vector<NamedSensor> named;
        for (SensorId id = 0; id < count; ++id) {
            named.push_back({id, QString("serial:%1").arg(id)});
        }
        aligner.setSensors(named, now);
    }

    void pass(Duration length) {
        longestStandstill = longestLag = {};
        Duration movedAt = now;
        for (const Duration end = now + length - kStep / 2; now < end;) {
            now += kStep;
            for (SensorId id = 0; id < sensors.size(); ++id) {
                if (const auto news = sensors[id].news(now, random)) {
                    aligner.receive(id, *news, now);
                }
            }
            const LiveState before = std::exchange(state, aligner.advance(now));
            take(state.layout != before.layout);
            movedAt = state.due > before.due ? now : movedAt;
            longestStandstill = std::max(longestStandstill, now - movedAt);
            longestLag = std::max(longestLag, state.present - state.due);
        }
    }

    void take(bool channelsAreNew) {
        Delivery delivery;
        aligner.read(state.due, delivery);
        if (channelsAreNew) {
            read.clear();
            for (const SampleBlock& block : delivery.blocks) {
                read.emplace_back(static_cast<std::size_t>(block.first), kMissing);
            }
        }
        for (const SampleBlock& block : delivery.blocks) {
            std::vector<double>& values = read[block.channel];
            seamless = seamless && block.first == std::ssize(values);
            values.insert(values.end(), block.values.begin(), block.values.end());
        }
        std::ranges::copy(delivery.values, std::back_inserter(numbers.values));
        std::ranges::copy(delivery.cuffReadings, std::back_inserter(numbers.cuffReadings));
    }

    /// A channel's samples without its gaps.
    std::vector<double> present(std::size_t channel) const {
        std::vector<double> values = read[channel];
        std::erase_if(values, isMissing);
        return values;
    }

    /// Whether the first channel holds all that the first sensor sent, but for what is still on its way.
    bool passedEachOnce() const {
        const std::vector<double> got = present(0);
        const std::vector<double>& sent = sensors[0].sent;
        return got.size() <= sent.size() && std::equal(got.begin(), got.end(), sent.begin()) &&
               sent.back() - got.back() < 2.0;
    }

    double rateOf(std::size_t channel) const { return aligner.layout().info.channels[channel].rateHz; }

    /// How much of the channel is missing after its first sample.
    Duration gaps(std::size_t channel) const {
        const auto first = std::ranges::find_if_not(read[channel], isMissing);
        return 1s * static_cast<double>(std::count_if(first, read[channel].end(), isMissing)) /
               rateOf(channel);
    }

    /// How far the channel's last 5 s are out of step with the first channel; endless if either has a gap.
    Duration misalignment(std::size_t channel) const {
        Duration worst{};
        const auto end = static_cast<std::size_t>(seconds(state.due));
        for (std::size_t second = end - 5; second < end; ++second) {
            const auto at = [&](std::size_t i) {
                return read[i][second * static_cast<std::size_t>(rateOf(i))];
            };
            const double error = std::abs(at(channel) - at(0));
            worst = std::max(worst, isMissing(error) ? Duration::max() : Duration(error));
        }
        return worst;
    }
};

} // namespace pulseward::testing
