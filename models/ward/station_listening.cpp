// The part of StationCore that runs on the link's thread. Payloads are decoded before the mutex is taken.

#include "models/ward/station_core.h"

namespace pulseward {
namespace {

/// 16 MB, or half a minute of 64 beds' traces. A stalled window loses the oldest.
constexpr std::size_t kMostWaitingSamples = 2'000'000;
/// What a wave or a block costs to hold, counted in samples.
constexpr std::size_t kOverheadSamples = 16;

std::size_t weightOf(const wire::Wave& wave) {
    std::size_t samples = kOverheadSamples;
    for (const SampleBlock& block : wave.blocks) {
        samples += kOverheadSamples + block.values.size();
    }
    return samples;
}

} // namespace

template <typename Message, typename Take>
void StationCore::listenFor(const char* leaf, Take take) {
    const auto hear = [this, take](const WardMessage& message) {
        QString problem;
        std::optional<Message> decoded = wire::decode<Message>(message.payload, &problem);
        const QString name = WardTopics::senderOf(message.topic);
        const std::scoped_lock lock(mutex_);
        const Instant now = lastMessage_ = steadyNow();
        if (FollowedBed* bed = decoded ? findOrAdd(name, now) : find(name)) {
            if (decoded) {
                take(*bed, std::move(*decoded), message.retained, now);
                settle(*bed);
            } else {
                bed->noteMalformed(problem);
            }
        }
    };
    subscriptions_.push_back(link_->subscribe(topics_.ofBed(std::nullopt, leaf), hear));
}

void StationCore::listen() {
    subscriptions_.push_back(link_->followState([this](const QString& problem) { hearLink(problem); }));
    subscriptions_.push_back(
        link_->subscribe(topics_.ofStation(options_.name, "presence"), [this](const WardMessage& /*echo*/) {
            const std::scoped_lock lock(mutex_);
            lastMessage_ = steadyNow();
        }));
    // What is retained arrives in this order.
    listenFor<wire::Presence>("presence", [](FollowedBed& bed, wire::Presence presence, bool retained,
                                             Instant now) { bed.hear(presence, retained, now); });
    listenFor<BedDetails>("details", [](FollowedBed& bed, BedDetails details, bool retained,
                                        Instant /*now*/) { bed.hear(std::move(details), retained); });
    subscriptions_.push_back(link_->subscribe(topics_.ofBed(std::nullopt, "event"),
                                              [this](const WardMessage& message) { hearEvent(message); }));
    listenFor<wire::Wave>("wave", [this](FollowedBed& bed, wire::Wave wave, bool retained, Instant /*now*/) {
        if (!retained) {
            hearWave(bed, std::move(wave));
        }
    });
    listenFor<wire::Reply>(
        "reply", [this](FollowedBed& bed, wire::Reply reply, bool retained, Instant /*now*/) {
            const auto awaited = awaited_.find(reply.id);
            if (!retained && awaited != awaited_.end() && awaited->second == bed.known().name) {
                awaited_.erase(awaited);
                mail_.replies.push_back(std::move(reply));
                stir();
            }
        });
    listenFor<wire::State>("state", [](FollowedBed& bed, wire::State state, bool retained, Instant now) {
        bed.hear(std::move(state), retained, now);
    });
}

void StationCore::hearLink(const QString& problem) {
    const std::scoped_lock lock(mutex_);
    linkProblem_ = problem;
    const Instant now = steadyNow();
    if (problem.isEmpty()) {
        lastMessage_ = now;
        announce(wire::Presence::Status::Online, true);
    }
    passTime(now);
}

void StationCore::hearEvent(const WardMessage& message) {
    const auto event = wire::decode<wire::Event>(message.payload);
    const auto place = event ? std::optional(event->place) : wire::decode<wire::EventPlace>(message.payload);
    const std::scoped_lock lock(mutex_);
    const Instant now = lastMessage_ = steadyNow();
    if (FollowedBed* bed = find(WardTopics::senderOf(message.topic));
        bed != nullptr && place && !keeper_->isFull()) {
        bed->hear(*place, event, now);
        settle(*bed);
    }
}

void StationCore::hearWave(const FollowedBed& bed, wire::Wave wave) {
    const QString& name = bed.known().name;
    if (wantedOf(name) == Watching::Nothing || !bed.isDrawable(wave)) {
        return;
    }
    waitingSamples_ += weightOf(wave);
    mail_.waves.emplace_back(name, std::move(wave));
    while (waitingSamples_ > kMostWaitingSamples) {
        waitingSamples_ -= weightOf(mail_.waves.front().second);
        mail_.waves.pop_front();
    }
    stir();
}

} // namespace pulseward
