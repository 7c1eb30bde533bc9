#pragma once

#include <QByteArray>
#include <QString>

#include <functional>
#include <memory>
#include <optional>

namespace pulseward {

struct WardMessage {
    QString topic;
    QByteArray payload;
    /// At least once, while the link lasts; otherwise at most once.
    bool reliable = false;
    /// The broker keeps it for later subscribers. On arrival: it was kept, and so may be old.
    bool retained = false;
};

/// A connection to the ward's broker that mends itself. Any thread may call it, and no call waits for the
/// network. Handlers are called one at a time, on the link's own thread, and may call the link.
class MessageLink {
public:
    using MessageHandler = std::function<void(const WardMessage&)>;
    /// `problem` is why the link is down, in plain words; empty when it has come up.
    using StateHandler = std::function<void(const QString& problem)>;
    /// Its handler is called until it is destroyed, and never after that.
    using Subscription = std::shared_ptr<void>;

    virtual ~MessageLink() = default;

    /// False if the message was dropped, because the link is down or too much is waiting. Nothing is kept
    /// across an outage.
    virtual bool publish(const WardMessage& message) = 0;
    /// `filter` may hold MQTT's wildcards. It holds across outages.
    [[nodiscard]] virtual Subscription subscribe(const QString& filter, MessageHandler handler) = 0;
    /// The handler is told of the present state too, once that is known.
    [[nodiscard]] virtual Subscription followState(StateHandler handler) = 0;
};

struct LinkIdentity {
    /// Unique on the broker.
    QString clientId;
    /// The broker publishes it when the link breaks, but not when it is closed.
    std::optional<WardMessage> lastWill{};
};

using LinkFactory = std::function<std::unique_ptr<MessageLink>(const LinkIdentity&)>;

/// Its links reach each other, and nothing else, as if through a broker. They share one thread.
LinkFactory inProcessLinks();

} // namespace pulseward
