#pragma once

#include "devices/protocols/native/frames.h"
#include "devices/protocols/native/monitor_side.h"
#include "devices/protocols/native/sensor_side.h"

#include <map>
#include <random>

namespace pulseward::testing {

inline const QByteArray kBenchSecret = QByteArray::fromHex("000102030405060708090a0b0c0d0e0f");

/// Each sample follows from its number, and a lead is off for one second in seven.
class PatternSource : public Source {
public:
    explicit PatternSource(CuffCommand* cuff = nullptr, const std::string& name = "II") : cuff_(cuff) {
        info_.channels = {namedChannel(name, "mV", 250), namedChannel(name + " slow", "degC", 2)};
        info_.channels[0].resolution = 0.001;
        info_.obeysCuff = cuff != nullptr;
    }

    static double valueOf(std::int64_t number, double rateHz) {
        const bool off = number / static_cast<std::int64_t>(rateHz) % 7 == 6;
        return off ? kMissing : static_cast<double>(number * 7919 % 4001 - 2000) * 0.001;
    }

    const SourceInfo& info() const override { return info_; }
    void command(const CuffCommand& command) override { *cuff_ = command; }

    bool read(Instant until, Delivery& delivery) override {
        delivery = {};
        for (std::size_t channel = 0; channel < info_.channels.size(); ++channel) {
            const double rateHz = info_.channels[channel].rateHz;
            SampleBlock block{channel, samplesBefore(at_, rateHz), {}};
            for (std::int64_t number = block.first; number < samplesBefore(until, rateHz); ++number) {
                block.values.push_back(valueOf(number, rateHz));
            }
            delivery.blocks.push_back(block);
        }
        at_ = until;
        return true;
    }

private:
    SourceInfo info_;
    CuffCommand* cuff_;
    Instant at_;
};

inline bool sameSample(double a, double b) {
    return a == b || (isMissing(a) && isMissing(b));
}

/// The frames in the bytes, each without its zeros.
inline QList<QByteArray> framesIn(const QByteArray& bytes) {
    QList<QByteArray> frames = bytes.split('\0');
    frames.removeAll(QByteArray());
    return frames;
}

/// One direction of a link.
struct BenchWire {
    /// The share of frames that are lost, and as many again duplicated, and as many overtaken.
    double faults = 0.0;
    bool cut = false;
    /// Bytes wait while it is 0.
    qsizetype bytesPerStep = 1'000'000;
    QByteArray queued{};
    /// All that was put on it.
    QByteArray log{};
    std::mt19937 random{};
    std::multimap<int, QByteArray> delayed{};
    int step = 0;

    void put(const QByteArray& bytes) {
        log += bytes;
        for (const QByteArray& frame : framesIn(cut ? QByteArray() : bytes)) {
            const double draw = static_cast<double>(random()) / static_cast<double>(std::mt19937::max());
            if (draw >= faults && draw < 3 * faults) {
                delayed.emplace(step + 2 + static_cast<int>(random() % 8), frame);
            }
            if (draw >= 2 * faults) {
                delayed.emplace(step, frame);
            }
        }
    }

    QByteArray take() {
        for (; !delayed.empty() && delayed.begin()->first <= step; delayed.erase(delayed.begin())) {
            queued.append('\0').append(delayed.begin()->second).append('\0');
        }
        ++step;
        QByteArray bytes = queued.left(bytesPerStep);
        queued.remove(0, bytes.size());
        return bytes;
    }
};

/// A sensor and a monitor, joined by two wires, on a clock that the test turns.
struct NativeBench {
    static constexpr Duration kStep = 50ms;

    struct Trace {
        std::int64_t first = 0;
        std::int64_t next = 0;
        std::vector<double> values{};
        int gaps = 0;
        int overlaps = 0;
    };

    explicit NativeBench(const NativeSensorOptions& options = {.secret = kBenchSecret},
                         const QByteArray& secret = kBenchSecret)
        : sensor(std::make_unique<NativeSensor>(std::make_unique<PatternSource>(&cuff), options)),
          monitor(makeNativeProtocol(secret)) {
        down.random.seed(2);
    }

    Duration now() const { return steps * kStep; }

    void open() {
        failure.clear();
        act([&](SensorNews& news) { monitor->opened(offer, {now()}, news); });
    }

    void command(const CuffCommand& command) {
        act([&](SensorNews& news) { monitor->command(command, {now()}, news); });
    }

    void toMonitor(const QByteArray& bytes) {
        for (qsizetype at = 0; at < bytes.size(); at += cutEvery) {
            act([&](SensorNews& news) { monitor->receive({{}, bytes.mid(at, cutEvery)}, {now()}, news); });
        }
    }

    void run(Duration length) {
        for (auto left = std::lround(length / kStep); left > 0; --left) {
            ++steps;
            const QByteArray bytes = up.take();
            for (qsizetype at = 0; at < bytes.size(); at += cutEvery) {
                sensor->receive(bytes.mid(at, cutEvery), now());
            }
            down.put(sensor->advance(now()));
            toMonitor(down.take());
            act([&](SensorNews& news) { monitor->poll({now()}, news); });
        }
    }

    void outage(Duration length) {
        up.cut = down.cut = true;
        run(length);
        up.cut = down.cut = false;
    }

    /// Whether the channel came whole, once and unchanged, from a PatternSource that started at `start`.
    bool isWhole(const std::string& name, double rateHz, std::int64_t start = 0) const {
        const Trace& trace = traces.at(name);
        std::int64_t number = trace.first - start;
        return trace.gaps == 0 && trace.overlaps == 0 && std::ranges::all_of(trace.values, [&](double value) {
                   return sameSample(value, PatternSource::valueOf(number++, rateHz));
               });
    }

    /// How far lead II is behind the bench's clock.
    Duration lag() const { return now() - Duration(static_cast<double>(traces.at("II").next) / 250); }

    template <typename Call>
    void act(const Call& call) {
        SensorNews news;
        call(news);
        QByteArray bytes;
        for (const Packet& packet : news.toSend) {
            bytes += packet.bytes;
            packets.push_back(packet);
        }
        up.put(bytes);
        note(news);
    }

    void note(const SensorNews& news) {
        if (news.clockRestarted) {
            ++restarts;
            traces.clear();
        }
        if (news.description) {
            descriptions.push_back(*news.description);
        }
        for (const SampleBlock& block : news.samples) {
            const std::string& name =
                descriptions.at(descriptions.size() - 1).channels.at(block.channel).channel.name;
            Trace& trace = traces.try_emplace(name, Trace{block.first, block.first}).first->second;
            trace.gaps += block.first > trace.next ? 1 : 0;
            trace.overlaps += block.first < trace.next ? 1 : 0;
            trace.next = block.first + std::ssize(block.values);
            trace.values.insert(trace.values.end(), block.values.begin(), block.values.end());
        }
        readings.insert(readings.end(), news.cuffReadings.begin(), news.cuffReadings.end());
        battery = news.batteryPercent ? news.batteryPercent : battery;
        signalDbm = news.signalDbm ? news.signalDbm : signalDbm;
        sensorTime = news.sensorTime.value_or(sensorTime);
        warnings << news.warnings;
        failure += news.failure;
    }

    CuffCommand cuff;
    std::unique_ptr<NativeSensor> sensor;
    std::unique_ptr<Protocol> monitor;
    LinkOffer offer;
    BenchWire up;
    BenchWire down;
    qsizetype cutEvery = 1'000'000;
    int steps = 0;

    std::vector<Packet> packets;
    std::vector<SensorDescription> descriptions;
    std::map<std::string, Trace> traces;
    std::vector<CuffReading> readings;
    std::optional<int> battery;
    std::optional<int> signalDbm;
    Duration sensorTime{};
    int restarts = 0;
    QStringList warnings;
    QString failure;
};

} // namespace pulseward::testing
