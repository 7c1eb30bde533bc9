#include "models/ward/in_process_broker.h"

#include "models/ward/link_handler.h"

#include <QCoreApplication>
#include <QHash>

#include <condition_variable>
#include <deque>
#include <map>
#include <set>
#include <thread>
#include <vector>

namespace pulseward {
namespace {

using Handlers = std::vector<std::shared_ptr<LinkHandler>>;

/// Calls handlers in order, on the thread that runs it.
class Deliveries {
public:
    void post(qsizetype bytes, std::function<void()> call) {
        const std::scoped_lock lock(mutex_);
        bytes_ += bytes;
        waiting_.emplace_back(bytes, std::move(call));
        changed_.notify_one();
    }

    qsizetype waitingBytes() {
        const std::scoped_lock lock(mutex_);
        return bytes_;
    }

    void stop() {
        const std::scoped_lock lock(mutex_);
        stopped_ = true;
        changed_.notify_one();
    }

    void run() {
        while (const auto call = next()) {
            call();
        }
    }

private:
    std::function<void()> next() {
        std::unique_lock lock(mutex_);
        changed_.wait(lock, [this] { return stopped_ || !waiting_.empty(); });
        if (stopped_) {
            return {};
        }
        auto first = std::move(waiting_.front());
        waiting_.pop_front();
        bytes_ -= first.first;
        return std::move(first.second);
    }

    std::mutex mutex_;
    std::condition_variable changed_;
    std::deque<std::pair<qsizetype, std::function<void()>>> waiting_;
    qsizetype bytes_ = 0;
    bool stopped_ = false;
};

struct Client {
    LinkIdentity identity;
    Handlers handlers{};
};

} // namespace

class InProcessBroker::Hub {
public:
    ~Hub() {
        deliveries_->stop();
        if (thread_.get_id() == std::this_thread::get_id()) {
            thread_.detach();
        } else {
            thread_.join();
        }
    }

    bool publish(const Client& client, const WardMessage& message) {
        const std::scoped_lock lock(mutex_);
        if (isCut(client) || !mayQueue(message, deliveries_->waitingBytes())) {
            return false;
        }
        route(message);
        return true;
    }

    void add(Client& client, const std::shared_ptr<LinkHandler>& handler) {
        const std::scoped_lock lock(mutex_);
        client.handlers.push_back(handler);
        routes_.clear();
        greet(client, handler);
    }

    void remove(const std::shared_ptr<LinkHandler>& handler) {
        const std::scoped_lock lock(mutex_);
        for (Client* client : clients_) {
            std::erase(client->handlers, handler);
        }
        routes_.clear();
    }

    void join(Client& client) {
        const std::scoped_lock lock(mutex_);
        clients_.push_back(&client);
    }

    Handlers leave(Client& client) {
        const std::scoped_lock lock(mutex_);
        std::erase(clients_, &client);
        routes_.clear();
        return client.handlers;
    }

    void setCut(const QString& clientId, bool cut) {
        const std::scoped_lock lock(mutex_);
        if (cut ? !cut_.insert(clientId).second : cut_.erase(clientId) == 0) {
            return;
        }
        routes_.clear();
        for (const Client* client : clients_) {
            if (client->identity.clientId != clientId) {
                continue;
            }
            // As on a real link, the state is told before any message.
            for (const bool followsState : {true, false}) {
                for (const auto& handler : client->handlers) {
                    if (handler->filter().isEmpty() == followsState) {
                        greet(*client, handler);
                    }
                }
            }
            if (cut && client->identity.lastWill) {
                route(*client->identity.lastWill);
            }
        }
    }

private:
    bool isCut(const Client& client) const { return cut_.contains(client.identity.clientId); }

    /// Tells a handler how things stand: the link's state, or the retained messages.
    void greet(const Client& client, const std::shared_ptr<LinkHandler>& handler) {
        if (handler->filter().isEmpty()) {
            const QString problem =
                isCut(client) ? QCoreApplication::translate("Link", "The connection to the broker was lost.")
                              : QString();
            deliveries_->post(0, [handler, problem] { handler->tell(problem); });
        } else if (!isCut(client)) {
            for (const auto& [topic, message] : retained_) {
                if (topicMatches(handler->filter(), topic)) {
                    deliveries_->post(queuedBytes(message),
                                      [handler, kept = message] { handler->deliver(kept); });
                }
            }
        }
    }

    void route(WardMessage message) {
        if (message.retained && message.payload.isEmpty()) {
            retained_.erase(message.topic);
        } else if (message.retained) {
            retained_[message.topic] = message;
        }
        message.retained = false;
        if (const Handlers& handlers = subscribersOf(message.topic); !handlers.empty()) {
            deliveries_->post(queuedBytes(message), [handlers, message] {
                for (const auto& handler : handlers) {
                    handler->deliver(message);
                }
            });
        }
    }

    const Handlers& subscribersOf(const QString& topic) {
        if (const auto known = routes_.constFind(topic); known != routes_.constEnd()) {
            return *known;
        }
        Handlers& found = routes_[topic];
        for (const Client* client : clients_) {
            for (const auto& handler : client->handlers) {
                if (!isCut(*client) && !handler->filter().isEmpty() &&
                    topicMatches(handler->filter(), topic)) {
                    found.push_back(handler);
                }
            }
        }
        return found;
    }

    std::mutex mutex_;
    std::vector<Client*> clients_;
    std::set<QString> cut_;
    std::map<QString, WardMessage> retained_;
    /// Who hears each topic, remembered until a subscription changes.
    QHash<QString, Handlers> routes_;
    std::shared_ptr<Deliveries> deliveries_ = std::make_shared<Deliveries>();
    std::thread thread_{[deliveries = deliveries_] { deliveries->run(); }};
};

class InProcessBroker::Link : public MessageLink {
public:
    Link(std::shared_ptr<Hub> hub, const LinkIdentity& identity) : hub_(std::move(hub)), client_{identity} {
        hub_->join(client_);
    }

    ~Link() override {
        for (const auto& handler : hub_->leave(client_)) {
            handler->cancel();
        }
    }

    bool publish(const WardMessage& message) override { return hub_->publish(client_, message); }

    Subscription subscribe(const QString& filter, MessageHandler handler) override {
        return add(std::make_shared<LinkHandler>(filter, std::move(handler)));
    }

    Subscription followState(StateHandler handler) override {
        return add(std::make_shared<LinkHandler>(std::move(handler)));
    }

private:
    Subscription add(const std::shared_ptr<LinkHandler>& handler) {
        hub_->add(client_, handler);
        return subscriptionOf(handler, hub_);
    }

    std::shared_ptr<Hub> hub_;
    Client client_;
};

InProcessBroker::InProcessBroker() : hub_(std::make_shared<Hub>()) {}

LinkFactory InProcessBroker::links() const {
    return [hub = hub_](const LinkIdentity& identity) { return std::make_unique<Link>(hub, identity); };
}

void InProcessBroker::cut(const QString& clientId) {
    hub_->setCut(clientId, true);
}

void InProcessBroker::mend(const QString& clientId) {
    hub_->setCut(clientId, false);
}

LinkFactory inProcessLinks() {
    return InProcessBroker().links();
}

} // namespace pulseward
