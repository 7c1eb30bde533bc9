#include "models/ward/link_handler.h"

#include <mosquitto.h>

#include <stdexcept>

namespace pulseward {
namespace {

constexpr qsizetype kMostWaitingBytes = 8 << 20;
constexpr qsizetype kMostWaitingUnreliableBytes = 2 << 20;
constexpr qsizetype kBookkeepingBytes = 128;
/// Voice, the busiest, has 50. A topic has one sender and one purpose, so a flood costs no other its
/// messages.
constexpr int kMostPerTopicPerSecond = 1000;
/// Twice the beds that a station follows. Beyond that, the counting starts afresh.
constexpr std::size_t kMostRatedTopics = 8192;

} // namespace

qsizetype queuedBytes(const WardMessage& message) {
    return message.payload.size() + 2 * message.topic.size() + kBookkeepingBytes;
}

bool mayQueue(const WardMessage& message, qsizetype waitingBytes) {
    const QByteArray topic = message.topic.toUtf8();
    return !topic.isEmpty() && mosquitto_pub_topic_check(topic.constData()) == MOSQ_ERR_SUCCESS &&
           mosquitto_validate_utf8(topic.constData(), static_cast<int>(topic.size())) == MOSQ_ERR_SUCCESS &&
           message.payload.size() <= kLargestPayloadBytes &&
           waitingBytes + queuedBytes(message) <=
               (message.reliable ? kMostWaitingBytes : kMostWaitingUnreliableBytes);
}

bool topicMatches(const QString& filter, const QString& topic) {
    bool matches = false;
    mosquitto_topic_matches_sub(filter.toUtf8().constData(), topic.toUtf8().constData(), &matches);
    return matches;
}

LinkHandler::LinkHandler(QString filter, MessageLink::MessageHandler handler)
    : filter_(std::move(filter)), onMessage_(std::move(handler)) {
    if (filter_.isEmpty() || mosquitto_sub_topic_check(filter_.toUtf8().constData()) != MOSQ_ERR_SUCCESS) {
        throw std::invalid_argument(QString("\"%1\" is not an MQTT filter.").arg(filter_).toStdString());
    }
}

LinkHandler::LinkHandler(MessageLink::StateHandler handler) : onState_(std::move(handler)) {}

void LinkHandler::deliver(const WardMessage& message) {
    call([&] {
        if (admits(message.topic)) {
            onMessage_(message);
        }
    });
}

bool LinkHandler::admits(const QString& topic) {
    if (rates_.size() > kMostRatedTopics) {
        rates_.clear();
    }
    TopicRate& rate = rates_.try_emplace(topic, TopicRate{RateLimit(kMostPerTopicPerSecond)}).first->second;
    const bool admitted = rate.limit.admits(std::chrono::steady_clock::now().time_since_epoch());
    if (!admitted && !std::exchange(rate.warned, true)) {
        qWarning("%s has more than %d messages a second. The rest are dropped.", qUtf8Printable(topic),
                 kMostPerTopicPerSecond);
    }
    return admitted;
}

void LinkHandler::tell(const QString& problem) {
    if (onState_ && told_ != problem) {
        told_ = problem;
        call([&] { onState_(problem); });
    }
}

void LinkHandler::call(const std::function<void()>& function) {
    const std::scoped_lock lock(mutex_);
    if (cancelled_) {
        return;
    }
    try {
        function();
    } catch (const std::exception& error) {
        // One bad message must not end the link, let alone the monitor.
        qWarning("A ward message could not be handled: %s", error.what());
    }
}

void LinkHandler::cancel() {
    const std::scoped_lock lock(mutex_);
    cancelled_ = true;
}

} // namespace pulseward
