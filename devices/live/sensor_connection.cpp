#include "devices/live/sensor_connection.h"

#include "devices/bluetooth/bluetooth_link.h"
#include "devices/protocols/protocol_choice.h"
#include "devices/rate_limit.h"
#include "devices/serial/serial_link.h"

#include <QCoreApplication>
#include <QTimer>

#include <algorithm>

namespace pulseward {
namespace {

using Span = LinkTiming::Span;
using SteadyClock = std::chrono::steady_clock;

constexpr Span kPollInterval = 100ms;
/// A link that lasted this long was sound, so the back-off starts afresh. One that flaps is still slowed.
constexpr Span kSoundAfter = 10s;

LinkTime now() {
    return {SteadyClock::now().time_since_epoch(), QDateTime::currentDateTime()};
}

/// A battery level is not data: it goes on when the measurements have stopped.
bool hasData(const SensorNews& news) {
    return !news.samples.empty() || !news.values.empty() || !news.cuffReadings.empty() || news.sensorTime;
}

bool worthTelling(const SensorNews& news) {
    return hasData(news) || news.description || news.clockRestarted || news.batteryPercent ||
           news.signalDbm || !news.warnings.isEmpty();
}

} // namespace

class SensorConnection::Parts {
    Q_DECLARE_TR_FUNCTIONS(SensorConnection)

public:
    Parts(SensorAddress address, Listener listener, const LinkTiming& timing)
        : address_(std::move(address)), listener_(std::move(listener)), timing_(timing),
          backOff_(timing.shortestBackOff) {
        retry_.setSingleShot(true);
        retry_.callOnTimeout([this] { attempt(); });
        cleanUp_.setSingleShot(true);
        cleanUp_.callOnTimeout([this] { link_.reset(); });
        poll_.callOnTimeout([this] { poll(); });
        retry_.start(0ms);
    }

    ~Parts() {
        if (std::exchange(phase_, Phase::Down) == Phase::Open) {
            SensorNews news;
            protocol_->closing(news);
            send(news);
        }
    }

    void command(const CuffCommand& command) {
        step([&](const LinkTime& time, SensorNews& news) { protocol_->command(command, time, news); });
    }

    void command(const FingerCuffCommand& command) {
        step(
            [&](const LinkTime& /*time*/, SensorNews& news) { protocol_->commandFingerCuff(command, news); });
    }

private:
    enum class Phase { Down, Opening, Open };

    void attempt() {
        cleanUp_.stop();
        link_.reset();
        Link::Events events{
            .opened = [this](const LinkOffer& offer, std::optional<int> dbm) { opened(offer, dbm); },
            .received = [this](const Packet& packet) { received(packet); },
            .failed = [this](const QString& problem) { fail(problem); }};
        link_ = address_.transport == Transport::Serial
                    ? makeSerialLink(address_.location, std::move(events))
                    : makeBluetoothLink(address_.location, timing_, std::move(events));
        phase_ = Phase::Opening;
        attemptStart_ = SteadyClock::now();
        enter(LinkState::Connecting);
        link_->open();
    }

    void opened(const LinkOffer& offer, std::optional<int> signalDbm) {
        if (phase_ != Phase::Opening) {
            return;
        }
        if (!protocol_) {
            protocol_ = chooseProtocol(address_, offer);
        }
        if (!protocol_) {
            fail(address_.secret.isEmpty()
                     ? tr("This device is not a sensor that Pulseward can read. Check its address.")
                     : tr("This device is not the Pulseward sensor that its label describes."));
            return;
        }
        phase_ = Phase::Open;
        heardBytes_ = false;
        quietFor_ = {};
        poll_.start(kPollInterval);
        for (const QUuid& endpoint : protocol_->toSubscribe()) {
            link_->subscribe(endpoint);
        }
        step([&](const LinkTime& time, SensorNews& news) {
            news.signalDbm = signalDbm;
            protocol_->opened(offer, time, news);
        });
        for (const QUuid& endpoint : protocol_->toRead()) {
            link_->read(endpoint);
        }
    }

    void received(const Packet& packet) {
        heardBytes_ = true;
        if (!packets_.admits(SteadyClock::now().time_since_epoch())) {
            fail(
                tr("The device sends far more packets than any sensor. Check its address and its firmware."));
            return;
        }
        step([&](const LinkTime& time, SensorNews& news) { protocol_->receive(packet, time, news); });
    }

    /// Silence is counted in polls, so that a stall of this thread is not blamed on the sensor.
    void poll() {
        quietFor_ += kPollInterval;
        step([&](const LinkTime& time, SensorNews& news) { protocol_->poll(time, news); });
        if (state_ == LinkState::Connected) {
            if (quietFor_ > (intermittent_ ? timing_.intermittentSilence : timing_.silence)) {
                fail(tr("The sensor has stopped sending. Check its battery, and that it is in place."));
            }
        } else if (quietFor_ > timing_.firstData) {
            fail(heardBytes_ ? tr("The device sends no measurements that Pulseward understands. Check "
                                  "the protocol in its address.")
                             : tr("The sensor sends nothing. Check that it is switched on and in place."));
        }
    }

    /// Lets the protocol act, if the link is open, and deals with what comes of it.
    template <typename Action>
    void step(const Action& action) {
        if (phase_ != Phase::Open) {
            return;
        }
        const LinkTime time = now();
        SensorNews news;
        action(time, news);
        if (news.description) {
            intermittent_ = news.description->intermittent;
        }
        send(news);
        if (phase_ == Phase::Open && news.failure.isEmpty() &&
            (hasData(news) || (news.description && intermittent_))) {
            quietFor_ = {};
            if (state_ != LinkState::Connected) {
                connectedSince_ = SteadyClock::now();
                problem_.clear();
                enter(LinkState::Connected);
            }
        }
        const QString failure = std::exchange(news.failure, {});
        if (worthTelling(news)) {
            listener_.news(news, time);
        }
        if (!failure.isEmpty()) {
            fail(failure);
        }
    }

    void send(SensorNews& news) {
        for (const Packet& packet : std::exchange(news.toSend, {})) {
            link_->send(packet);
        }
    }

    void fail(const QString& problem) {
        if (std::exchange(phase_, Phase::Down) == Phase::Down) {
            return;
        }
        poll_.stop();
        cleanUp_.start(0ms);
        retry_.start(nextPause());
        problem_ = problem;
        enter(LinkState::Waiting);
    }

    /// The attempt's own length counts, so that the radio is hardly ever deaf to a sensor that it waits for.
    Span nextPause() {
        const auto end = SteadyClock::now();
        if (state_ == LinkState::Connected && end - connectedSince_ >= kSoundAfter) {
            backOff_ = timing_.shortestBackOff;
        }
        const Span pause = backOff_ - std::chrono::duration_cast<Span>(end - attemptStart_);
        backOff_ = std::min(2 * backOff_,
                            intermittent_ ? timing_.longestIntermittentBackOff : timing_.longestBackOff);
        return std::max(pause, timing_.shortestBackOff);
    }

    void enter(LinkState state) {
        state_ = state;
        listener_.state(state, problem_);
    }

    SensorAddress address_;
    Listener listener_;
    LinkTiming timing_;
    Span backOff_;
    RateLimit packets_{timing_.mostPacketsPerSecond};
    Phase phase_ = Phase::Down;
    LinkState state_ = LinkState::Waiting;
    QString problem_;
    bool intermittent_ = false;
    bool heardBytes_ = false;
    Span quietFor_{};
    SteadyClock::time_point attemptStart_;
    SteadyClock::time_point connectedSince_;
    QTimer retry_;
    QTimer cleanUp_;
    QTimer poll_;
    std::unique_ptr<Protocol> protocol_;
    std::unique_ptr<Link> link_;
};

SensorConnection::SensorConnection(const SensorAddress& address, Listener listener, const LinkTiming& timing)
    : parts_(std::make_unique<Parts>(address, std::move(listener), timing)) {}

SensorConnection::~SensorConnection() = default;

void SensorConnection::command(const CuffCommand& command) {
    parts_->command(command);
}

void SensorConnection::command(const FingerCuffCommand& command) {
    parts_->command(command);
}

} // namespace pulseward
