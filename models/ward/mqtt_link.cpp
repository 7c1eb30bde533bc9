#include "models/ward/mqtt_link.h"

#include "models/ward/link_handler.h"
#include "models/ward/mqtt_connection.h"

#include <QCoreApplication>
#include <QFile>
#include <QHostAddress>

#include <poll.h>
#include <sys/eventfd.h>
#include <unistd.h>

#include <atomic>
#include <csignal>
#include <deque>
#include <future>
#include <system_error>
#include <thread>
#include <utility>

namespace pulseward {
namespace {

using namespace std::chrono_literals;
using Clock = std::chrono::steady_clock;
using Handlers = std::vector<std::shared_ptr<LinkHandler>>;

constexpr auto kReconnectAfter = 1s;
/// A refusal needs a person to mend it, so there is less hurry.
constexpr auto kRetryRefusedAfter = 3s;
/// How long a link that is being closed may take over its last messages.
constexpr auto kFarewell = 1000ms;
/// Mosquitto 2.0.11 does not say why it drops the older of two clients with one name. They then take turns,
/// which shows as this many connections in a row that are each this brief.
constexpr int kBriefSpellsOfNamesakes = 3;
constexpr auto kBriefSpell = 5s;

/// What the callers and the link's thread share. The thread keeps it alive.
class Exchange {
public:
    Exchange(BrokerAccess access, LinkIdentity identity)
        : access_(std::move(access)), identity_(std::move(identity)) {
        if (wakeFd_ < 0) {
            throw std::system_error(errno, std::generic_category(), "The ward link cannot be opened");
        }
    }
    ~Exchange() { ::close(wakeFd_); }
    Q_DISABLE_COPY_MOVE(Exchange)

    bool publish(const WardMessage& message) {
        const std::scoped_lock lock(mutex_);
        if (!up_ || !mayQueue(message, waitingBytes_)) {
            return false;
        }
        waitingBytes_ += queuedBytes(message);
        waiting_.push_back(message);
        wake();
        return true;
    }

    void add(const std::shared_ptr<LinkHandler>& handler) {
        const std::scoped_lock lock(mutex_);
        handlers_.push_back(handler);
        renewed_.insert(handler->filter());
        handlersChanged_ = true;
        wake();
    }

    void remove(const std::shared_ptr<LinkHandler>& handler) {
        const std::scoped_lock lock(mutex_);
        std::erase(handlers_, handler);
        handlersChanged_ = true;
        wake();
    }

    void stop() {
        for (const auto& handler : handlers()) {
            handler->cancel();
        }
        stopping_ = true;
        wake();
    }

    void run() {
        bool onlyIpv4 = false;
        while (!stopping_) {
            const auto [cause, problem] = attempt(onlyIpv4);
            // The library tries only a name's first address, which may be IPv6 where the broker has none.
            const bool isName = QHostAddress(access_.host).isNull();
            onlyIpv4 = isName && !onlyIpv4 && cause == MqttConnection::Cause::Unreachable;
            if (!onlyIpv4 || state_ == QString()) {
                setState(problem);
            }
            if (!onlyIpv4) {
                rest(cause == MqttConnection::Cause::Refused ? kRetryRefusedAfter : kReconnectAfter);
            }
        }
    }

private:
    void wake() const { eventfd_write(wakeFd_, 1); }

    void clearWake() const {
        eventfd_t count = 0;
        eventfd_read(wakeFd_, &count);
    }

    Handlers handlers() {
        const std::scoped_lock lock(mutex_);
        return handlers_;
    }

    MqttConnection::Failure attempt(bool onlyIpv4) {
        MqttConnection connection(access_, identity_, onlyIpv4);
        const auto began = Clock::now();
        handlersChanged_ = true;
        while (!connection.failure() && !stopping_) {
            connection.turn(wakeFd_);
            clearWake();
            send(connection);
            if (connection.isAccepted() && !connection.awaitsSubscriptions() && state_ != QString()) {
                setState({});
            }
            tellState();
            if (state_ == QString()) {
                deliver(connection.takeArrivals());
            }
        }
        if (stopping_) {
            sayFarewell(connection);
            return {MqttConnection::Cause::Lost, QCoreApplication::translate("Link", "The link is closed.")};
        }
        MqttConnection::Failure failure = *connection.failure();
        const bool brief = failure.cause == MqttConnection::Cause::Lost && Clock::now() - began < kBriefSpell;
        briefSpells_ = brief ? briefSpells_ + 1 : 0;
        if (briefSpells_ >= kBriefSpellsOfNamesakes) {
            failure.problem = QCoreApplication::translate(
                "Link", "The broker keeps hanging up. Another client may have the same name or login.");
        }
        return failure;
    }

    void sayFarewell(MqttConnection& connection) {
        const auto deadline = Clock::now() + kFarewell / 2;
        send(connection);
        while (connection.isAccepted() && !connection.hasSentAll() && Clock::now() < deadline) {
            connection.turn(-1);
            send(connection);
        }
        connection.close();
    }

    void send(MqttConnection& connection) {
        while (connection.isAccepted()) {
            std::unique_lock lock(mutex_);
            // Subscriptions go first, so that the answer to a message is not missed.
            if (handlersChanged_.exchange(false)) {
                std::set<QString> wanted;
                for (const auto& handler : handlers_) {
                    wanted.insert(handler->filter());
                }
                wanted.erase(QString());
                const auto renewed = std::exchange(renewed_, {});
                lock.unlock();
                connection.setFilters(wanted, renewed);
            } else if (!waiting_.empty() && connection.hasRoom()) {
                const WardMessage message = std::move(waiting_.front());
                waiting_.pop_front();
                waitingBytes_ -= queuedBytes(message);
                lock.unlock();
                connection.publish(message);
            } else {
                return;
            }
        }
    }

    void deliver(const std::vector<MqttConnection::Arrival>& arrivals) {
        for (const auto& [filter, message] : arrivals) {
            for (const auto& handler : handlers()) {
                if (handler->filter() == filter) {
                    handler->deliver(message);
                }
            }
        }
    }

    void setState(const QString& problem) {
        state_ = problem;
        {
            const std::scoped_lock lock(mutex_);
            up_ = problem.isEmpty();
            waiting_.clear();
            waitingBytes_ = 0;
        }
        tellState();
    }

    void tellState() {
        if (state_) {
            for (const auto& handler : handlers()) {
                handler->tell(*state_);
            }
        }
    }

    void rest(std::chrono::milliseconds span) {
        const auto until = Clock::now() + span;
        while (!stopping_ && Clock::now() < until) {
            pollfd watched{wakeFd_, POLLIN, 0};
            const auto left = std::chrono::ceil<std::chrono::milliseconds>(until - Clock::now());
            poll(&watched, 1, std::max(0, static_cast<int>(left.count())));
            clearWake();
            tellState();
        }
    }

    const BrokerAccess access_;
    const LinkIdentity identity_;
    const int wakeFd_ = eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK);
    std::atomic<bool> stopping_ = false;
    std::atomic<bool> handlersChanged_ = false;

    std::mutex mutex_;
    Handlers handlers_;
    std::set<QString> renewed_;
    std::deque<WardMessage> waiting_;
    qsizetype waitingBytes_ = 0;
    bool up_ = false;

    // These are the thread's alone.
    std::optional<QString> state_;
    int briefSpells_ = 0;
};

class MqttLink : public MessageLink {
public:
    MqttLink(const BrokerAccess& access, const LinkIdentity& identity)
        : exchange_(std::make_shared<Exchange>(access, identity)) {
        std::packaged_task<void()> task([exchange = exchange_] {
            sigset_t brokenPipe;
            sigemptyset(&brokenPipe);
            sigaddset(&brokenPipe, SIGPIPE);
            pthread_sigmask(SIG_BLOCK, &brokenPipe, nullptr);
            exchange->run();
        });
        finished_ = task.get_future();
        thread_ = std::thread(std::move(task));
    }

    ~MqttLink() override {
        exchange_->stop();
        // Looking up a name cannot be interrupted. The thread then ends by itself, and calls nobody.
        if (thread_.get_id() != std::this_thread::get_id() &&
            finished_.wait_for(kFarewell) == std::future_status::ready) {
            thread_.join();
        } else {
            thread_.detach();
        }
    }

    bool publish(const WardMessage& message) override { return exchange_->publish(message); }

    Subscription subscribe(const QString& filter, MessageHandler handler) override {
        return add(std::make_shared<LinkHandler>(filter, std::move(handler)));
    }

    Subscription followState(StateHandler handler) override {
        return add(std::make_shared<LinkHandler>(std::move(handler)));
    }

private:
    Subscription add(const std::shared_ptr<LinkHandler>& handler) {
        exchange_->add(handler);
        return subscriptionOf(handler, exchange_);
    }

    std::shared_ptr<Exchange> exchange_;
    std::future<void> finished_;
    std::thread thread_;
};

void requireOfAccess(bool condition, const QString& cause) {
    if (!condition) {
        throw std::invalid_argument(cause.toStdString());
    }
}

} // namespace

bool isLoopback(const QString& host) {
    return host.compare("localhost", Qt::CaseInsensitive) == 0 || QHostAddress(host).isLoopback();
}

LinkFactory mqttLinks(const BrokerAccess& access) {
    requireOfAccess(!access.host.isEmpty() && access.port != 0, "The broker needs a host and a port.");
    requireOfAccess(
        access.tls || access.allowPlain || isLoopback(access.host),
        QString("A plain connection to %1 would show patients' data to the network. Use mqtts://, or "
                "--allow-plain if the site permits it.")
            .arg(access.host));
    if (access.tls && !access.authorityFile.isEmpty()) {
        QFile file(access.authorityFile);
        const bool opened = file.open(QIODevice::ReadOnly);
        requireOfAccess(opened, file.fileName() + ": " + file.errorString() + '.');
        requireOfAccess(file.read(kLargestPayloadBytes).contains("CERTIFICATE-----"),
                        file.fileName() + ": it holds no certificate in PEM form.");
    }
    return [access](const LinkIdentity& identity) { return std::make_unique<MqttLink>(access, identity); };
}

} // namespace pulseward
