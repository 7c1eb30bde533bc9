#include "models/ward/link_handler.h"

#include <mosquitto.h>

#include <stdexcept>

namespace pulseward {
namespace {

constexpr qsizetype kMostWaitingBytes = 8 << 20;
constexpr qsizetype kMostWaitingUnreliableBytes = 2 << 20;
constexpr qsizetype kBookkeepingBytes = 128;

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
    call([&] { onMessage_(message); });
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
