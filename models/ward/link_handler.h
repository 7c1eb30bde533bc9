#pragma once

// What the two kinds of link have in common.

#include "devices/rate_limit.h"
#include "models/ward/message_link.h"

#include <map>
#include <mutex>

namespace pulseward {

constexpr qsizetype kLargestPayloadBytes = 1 << 20;

/// Whether a message may join those that are waiting to be sent. Part of the room is kept for reliable ones,
/// so that waveforms cannot crowd out an alarm.
bool mayQueue(const WardMessage& message, qsizetype waitingBytes);
/// What it counts for while it waits.
qsizetype queuedBytes(const WardMessage& message);
bool topicMatches(const QString& filter, const QString& topic);

/// A subscriber's function, for either messages or states, that any thread can cancel.
class LinkHandler {
public:
    /// Throws std::invalid_argument if that is no MQTT filter.
    LinkHandler(QString filter, MessageLink::MessageHandler handler);
    explicit LinkHandler(MessageLink::StateHandler handler);

    /// Empty if it follows the state.
    const QString& filter() const { return filter_; }
    /// Drops what is beyond the rate that one topic may have.
    void deliver(const WardMessage& message);
    /// Does nothing if this is what it was last told.
    void tell(const QString& problem);
    /// Waits for a call that is under way on another thread.
    void cancel();

private:
    struct TopicRate {
        RateLimit limit;
        bool warned = false;
    };

    bool admits(const QString& topic);
    void call(const std::function<void()>& function);

    const QString filter_;
    std::recursive_mutex mutex_;
    const MessageLink::MessageHandler onMessage_{};
    const MessageLink::StateHandler onState_{};
    std::optional<QString> told_;
    std::map<QString, TopicRate> rates_;
    bool cancelled_ = false;
};

/// When it ends, it cancels the handler and has the owner, if that still exists, `remove` it.
template <class Owner>
MessageLink::Subscription subscriptionOf(const std::shared_ptr<LinkHandler>& handler,
                                         const std::shared_ptr<Owner>& owner) {
    return {handler.get(), [handler, weak = std::weak_ptr(owner)](void*) {
                handler->cancel();
                if (const auto living = weak.lock()) {
                    living->remove(handler);
                }
            }};
}

} // namespace pulseward
