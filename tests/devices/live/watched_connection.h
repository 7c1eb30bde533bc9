#pragma once

#include "devices/live/sensor_connection.h"

#include <QMutex>
#include <QTest>
#include <QThread>

#include <map>

/// Waits long enough for a loaded machine.
#define EVENTUALLY(condition) QVERIFY2(QTest::qWaitFor([&] { return (condition); }, 60'000), #condition)

namespace pulseward::testing {

/// All that a connection has told its listener.
struct LinkStory {
    LinkState state = LinkState::Waiting;
    QString problem;
    QStringList problems;
    std::vector<std::chrono::steady_clock::time_point> attempts;
    std::optional<SensorDescription> description;
    /// For each channel, the number after that of its last sample.
    std::map<std::size_t, std::int64_t> reached;
    /// Blocks that did not start where the last one of their channel ended.
    int breaks = 0;
    std::map<QString, double> latest;
    std::vector<SensorValue> values;
    std::vector<CuffReading> cuffReadings;
    std::optional<int> batteryPercent;
    std::optional<int> signalDbm;

    bool connected() const { return state == LinkState::Connected; }
    bool said(const QString& words) const { return !problems.filter(words).isEmpty(); }
    std::int64_t samples() const { return reached.contains(0) ? reached.at(0) : 0; }

    void add(const SensorNews& news) {
        description = news.description ? news.description : description;
        batteryPercent = news.batteryPercent ? news.batteryPercent : batteryPercent;
        signalDbm = news.signalDbm ? news.signalDbm : signalDbm;
        values.insert(values.end(), news.values.begin(), news.values.end());
        cuffReadings.insert(cuffReadings.end(), news.cuffReadings.begin(), news.cuffReadings.end());
        for (const SampleBlock& block : news.samples) {
            breaks += reached.contains(block.channel) && reached[block.channel] != block.first ? 1 : 0;
            reached[block.channel] = block.first + std::ssize(block.values);
            if (!block.values.empty()) {
                const std::string& name = description->channels.at(block.channel).channel.name;
                latest[QString::fromStdString(name)] = block.values.back();
            }
        }
    }

    void add(LinkState newState, const QString& why) {
        state = newState;
        problem = why;
        if (state == LinkState::Connecting) {
            attempts.push_back(std::chrono::steady_clock::now());
        } else if (state == LinkState::Waiting) {
            problems << why;
        }
    }
};

/// Tries again at once, and is otherwise as patient as the product.
inline LinkTiming eagerTiming() {
    return {.shortestBackOff = 20ms, .longestBackOff = 50ms, .longestIntermittentBackOff = 50ms};
}

/// A connection on a thread of its own, as in the product.
class WatchedConnection {
public:
    explicit WatchedConnection(const SensorAddress& address, const LinkTiming& timing = eagerTiming()) {
        onThread_.moveToThread(&thread_);
        thread_.start();
        const SensorConnection::Listener listener{
            [this](const SensorNews& news, const LinkTime&) { note(news); },
            [this](LinkState state, const QString& problem) { note(state, problem); }};
        run([&] { connection_.emplace(address, listener, timing); });
    }

    ~WatchedConnection() {
        run([&] { connection_.reset(); });
        thread_.quit();
        thread_.wait();
    }

    void command(const CuffCommand& command) {
        run([&] { connection_->command(command); });
    }

    LinkStory story() const {
        const QMutexLocker lock(&mutex_);
        return story_;
    }

private:
    template <typename Action>
    void run(Action action) {
        QMetaObject::invokeMethod(&onThread_, std::move(action), Qt::BlockingQueuedConnection);
    }

    template <typename... Parts>
    void note(const Parts&... parts) {
        const QMutexLocker lock(&mutex_);
        story_.add(parts...);
    }

    QThread thread_;
    QObject onThread_;
    mutable QMutex mutex_;
    LinkStory story_;
    std::optional<SensorConnection> connection_;
};

} // namespace pulseward::testing
