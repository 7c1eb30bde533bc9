#pragma once

#include "devices/protocols/protocol.h"

#include <memory>
#include <stdexcept>
#include <utility>

namespace pulseward::testing {

inline QByteArray hex(const char* text) {
    return QByteArray::fromHex(text);
}

/// Plays a sensor's side to a protocol, and gathers all that the protocol makes of it.
class PlayedSensor {
public:
    explicit PlayedSensor(std::unique_ptr<Protocol> made, QList<QUuid> endpoints = {},
                          const QDateTime& wall = QDate(2026, 3, 4).startOfDay())
        : protocol(std::move(made)), time{0s, wall}, offer_{std::move(endpoints)} {
        connect();
    }

    void connect() {
        news = {};
        protocol->opened(offer_, time, news);
    }
    void send(const QUuid& endpoint, const QByteArray& bytes) {
        protocol->receive({endpoint, bytes}, time, news);
    }
    void send(const QByteArray& bytes) { send({}, bytes); }
    void wait(std::chrono::seconds duration) {
        time = {time.steady + duration, time.wall.addSecs(duration.count())};
        protocol->poll(time, news);
    }

    /// A channel from its sample 0, with what was skipped as missing. Throws if its blocks overlap.
    std::vector<double> samples(std::size_t channel) const {
        std::vector<double> all;
        for (const SampleBlock& block : news.samples) {
            if (block.channel != channel) {
                continue;
            }
            if (block.first < std::ssize(all)) {
                throw std::logic_error("blocks overlap");
            }
            all.resize(static_cast<std::size_t>(block.first), kMissing);
            all.insert(all.end(), block.values.begin(), block.values.end());
        }
        return all;
    }

    /// The last that was reported.
    Reading reading(Vital vital) const {
        Reading last;
        for (const SensorValue& value : news.values) {
            last = value.vital == vital ? value.reading : last;
        }
        return last;
    }

    bool warnedOf(const char* words) const { return news.warnings.join('\n').contains(words); }

    std::unique_ptr<Protocol> protocol;
    LinkTime time;
    SensorNews news;

private:
    LinkOffer offer_;
};

} // namespace pulseward::testing
