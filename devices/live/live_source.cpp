#include "devices/live/live_source.h"

#include "devices/live/aligner.h"
#include "devices/live/sensor_connection.h"

#include <QThread>

#include <map>
#include <mutex>

namespace pulseward {
namespace {

/// Minutes of packets. The inbox only fills if nothing reads the source.
constexpr std::size_t kMostWaiting = 50'000;

Duration steadyNow() {
    return std::chrono::steady_clock::now().time_since_epoch();
}

class BedSensors : public LiveSource {
public:
    BedSensors() {
        thread_.setObjectName("sensor links");
        linkSide_.moveToThread(&thread_);
        thread_.start();
    }

    ~BedSensors() override {
        QMetaObject::invokeMethod(&linkSide_, [this] {
            connections_.clear();
            thread_.quit();
        });
        thread_.wait();
    }

    const SourceInfo& info() const override { return aligner_.layout().info; }

    bool read(Instant until, Delivery& delivery) override {
        aligner_.read(until, delivery);
        return true;
    }

    void command(const CuffCommand& command) override { steer(commanded_, aligner_.layout().cuff, command); }

    void commandFingerCuff(const FingerCuffCommand& command) override {
        steer(commandedFinger_, aligner_.layout().fingerCuff, command);
    }

    QStringList takeWarnings() override { return aligner_.takeWarnings(); }
    void stopWaiting() override { aligner_.stopWaiting(steadyNow()); }

    LiveState advance() override {
        std::unique_lock lock(mutex_);
        const std::vector<Step> steps = std::exchange(inbox_, {});
        const Duration now = steadyNow();
        lock.unlock();
        for (const Step& step : steps) {
            step();
        }
        return aligner_.advance(now);
    }

    void setSensors(const std::vector<SensorAddress>& sensors) override {
        const std::scoped_lock lock(mutex_);
        Paired paired;
        std::vector<NamedSensor> named;
        for (const SensorAddress& address : sensors) {
            if (std::ranges::count(named, displayText(address), &NamedSensor::address) == 0) {
                const auto known = std::ranges::find(paired_, address, &Paired::value_type::second);
                const SensorId id = known != paired_.end() ? known->first : nextId_++;
                paired.emplace(id, address);
                named.push_back({id, displayText(address)});
            }
        }
        paired_ = paired;
        inbox_.emplace_back([this, named, now = steadyNow()] { aligner_.setSensors(named, now); });
        QMetaObject::invokeMethod(&linkSide_, [this, paired] { connectTo(paired); });
    }

private:
    using Paired = std::map<SensorId, SensorAddress>;
    /// Something to tell the aligner, on the reader's thread.
    using Step = std::function<void()>;

    void connectTo(const Paired& paired) {
        std::erase_if(connections_, [&](const auto& entry) { return !paired.contains(entry.first); });
        for (const auto& [id, address] : paired) {
            connections_.try_emplace(id, address, listenerFor(id));
        }
    }

    SensorConnection::Listener listenerFor(SensorId id) {
        return {.news =
                    [this, id](const SensorNews& news, const LinkTime& /*time*/) {
                        post([this, id, news, now = steadyNow()] { aligner_.receive(id, news, now); },
                             news.description || news.clockRestarted);
                    },
                .state =
                    [this, id](LinkState /*state*/, const QString& problem) {
                        post([this, id, problem] { aligner_.setProblem(id, problem); }, false);
                    }};
    }

    void post(Step step, bool laterOnesNeedIt) {
        const std::scoped_lock lock(mutex_);
        if (inbox_.size() < kMostWaiting || laterOnesNeedIt) {
            inbox_.push_back(std::move(step));
        }
    }

    template <typename Command>
    void steer(std::optional<SensorId>& last, std::optional<SensorId> now, const Command& command) {
        // A cuff that has lost its place to another still has to be let down.
        if (last && last != now) {
            send(*last, Command{});
        }
        last = now;
        if (now) {
            send(*now, command);
        }
    }

    template <typename Command>
    void send(SensorId id, const Command& command) {
        QMetaObject::invokeMethod(&linkSide_, [this, id, command] {
            if (const auto connection = connections_.find(id); connection != connections_.end()) {
                connection->second.command(command);
            }
        });
    }

    // Only the reader touches these.
    Aligner aligner_{steadyNow()};
    std::optional<SensorId> commanded_;
    std::optional<SensorId> commandedFinger_;

    std::mutex mutex_;
    std::vector<Step> inbox_;
    Paired paired_;
    SensorId nextId_ = 0;

    // Only the links' thread touches these.
    std::map<SensorId, SensorConnection> connections_;
    QThread thread_;
    QObject linkSide_;
};

} // namespace

std::unique_ptr<Source> openSensors(const std::vector<SensorAddress>& sensors) {
    auto source = std::make_unique<BedSensors>();
    source->setSensors(sensors);
    return source;
}

} // namespace pulseward
