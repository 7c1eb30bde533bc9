#pragma once

#include "models/ward/message_link.h"

#include <QStringList>

#include <mutex>

namespace pulseward::testing {

/// A link, and what it has heard.
class LinkListener {
public:
    LinkListener(const LinkFactory& links, const LinkIdentity& identity, const QStringList& filters = {})
        : link_(links(identity)) {
        for (const QString& filter : filters) {
            subscriptions_ << link_->subscribe(filter, [this](const WardMessage& message) {
                const std::scoped_lock lock(mutex_);
                heard_ << message.topic + '=' + message.payload + (message.retained ? " kept" : "");
            });
        }
        subscriptions_ << link_->followState([this](const QString& problem) {
            const std::scoped_lock lock(mutex_);
            states_ << problem;
        });
    }

    MessageLink& link() { return *link_; }

    /// Each is TOPIC=PAYLOAD, followed by " kept" if it was retained.
    QStringList heard() {
        const std::scoped_lock lock(mutex_);
        return heard_;
    }

    bool isUp() {
        const std::scoped_lock lock(mutex_);
        return !states_.isEmpty() && states_.last().isEmpty();
    }

    /// All so far.
    QString problems() {
        const std::scoped_lock lock(mutex_);
        return states_.join(QString());
    }

private:
    std::mutex mutex_;
    QStringList heard_;
    QStringList states_;
    std::unique_ptr<MessageLink> link_;
    QList<MessageLink::Subscription> subscriptions_;
};

} // namespace pulseward::testing
