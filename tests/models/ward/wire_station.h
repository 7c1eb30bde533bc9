#pragma once

#include "models/ward/message_link.h"
#include "models/ward/topics.h"
#include "models/ward/wire.h"
#include "tests/models/ward.h"

#include <map>
#include <mutex>

namespace pulseward::testing {

/// The other end of one bed's link. It keeps all that the bed says, and sends only what the test tells it to.
class WireStation {
public:
    static inline const BedPlace kPlace{"North/1", "12", "7 #a"};

    explicit WireStation(const LinkFactory& links) : link_(links({"wire-station"})) {
        for (const char* leaf : {"presence", "details", "state", "event", "wave", "reply"}) {
            subscriptions_.push_back(
                link_->subscribe(topics_.ofBed(kPlace.bed, leaf), [this, leaf](const WardMessage& message) {
                    const std::scoped_lock lock(mutex_);
                    heard_[leaf].push_back(message.payload);
                }));
        }
    }

    template <typename Message>
    std::vector<Message> all(const char* leaf) {
        const std::scoped_lock lock(mutex_);
        std::vector<Message> messages;
        for (const QByteArray& payload : heard_[leaf]) {
            messages.push_back(wire::decode<Message>(payload).value());
        }
        return messages;
    }

    /// A default one until there is any.
    template <typename Message>
    Message last(const char* leaf) {
        const std::scoped_lock lock(mutex_);
        return heard_[leaf].empty() ? Message{} : wire::decode<Message>(heard_[leaf].back()).value();
    }

    void forget(const char* leaf) {
        const std::scoped_lock lock(mutex_);
        heard_[leaf].clear();
    }

    BedState state() { return last<wire::State>("state").bed; }

    std::optional<AlarmSignal> signalOf(AlarmKind kind) {
        const std::vector<AlarmSignal> shown = state().signalState.signalled;
        const auto found =
            std::ranges::find(shown, kind, [](const AlarmSignal& one) { return one.alarm.kind; });
        return found == shown.end() ? std::nullopt : std::optional(*found);
    }

    std::vector<AlarmEvent::Change> changesOf(AlarmKind kind) {
        std::vector<AlarmEvent::Change> changes;
        for (const wire::Event& entry : all<wire::Event>("event")) {
            if (entry.event.signal.alarm.kind == kind) {
                changes.push_back(entry.event.change);
            }
        }
        return changes;
    }

    void send(const char* leaf, const QByteArray& payload, bool retained = false) {
        link_->publish({topics_.toBed("desk", kPlace.bed, leaf), payload, true, retained});
    }

    void watch(Watching what) {
        const BedState seen = state();
        send("watch",
             wire::encode(wire::Watch{what, seen.session.isEmpty() ? "none" : seen.session, seen.number}));
    }

    /// A fresh one, with an id of its own.
    wire::Command command(BedCommand action) {
        const BedState seen = state();
        return {QString::number(++commands_), seen.session, seen.number, "Demo nurse", std::move(action)};
    }

    wire::Reply answerTo(const char* leaf, const QByteArray& payload) {
        forget("reply");
        send(leaf, payload);
        eventually([this] { return !last<wire::Reply>("reply").id.isEmpty(); });
        return last<wire::Reply>("reply");
    }

    /// "Confirmed", or why it was refused.
    std::string verdictOn(const QByteArray& payload) {
        const CommandOutcome outcome = answerTo("command", payload).outcome;
        return outcome.result == CommandOutcome::Result::Confirmed ? "Confirmed" : inEnglish(outcome.reason);
    }
    std::string order(BedCommand action) { return verdictOn(wire::encode(command(std::move(action)))); }

private:
    const WardTopics topics_{kPlace.ward};
    int commands_ = 0;
    std::mutex mutex_;
    std::map<std::string, std::vector<QByteArray>> heard_;
    std::unique_ptr<MessageLink> link_;
    std::vector<MessageLink::Subscription> subscriptions_;
};

} // namespace pulseward::testing
