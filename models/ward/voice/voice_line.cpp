#include "models/ward/voice/voice_line.h"

#include "models/ward/topics.h"

#include <QRandomGenerator>

#include <algorithm>
#include <utility>

namespace pulseward {
namespace {

/// Several may be lost in a row before anything turns stale.
constexpr std::chrono::milliseconds kTellEvery = 250ms;
/// Openings and closings that wait for a stalled window.
constexpr std::size_t kMostStatesWaiting = 256;

} // namespace

VoiceLine::VoiceLine(MessageLink& link, QString topic, VoiceOptions options)
    : link_(link), topic_(std::move(topic)), options_(std::move(options)),
      firstStamp_(QRandomGenerator::system()->generate64() / 2 + 1) {}

void VoiceLine::start(const QString& filter) {
    loop_.start([this] { return tick(); });
    subscriptions_.push_back(link_.subscribe(filter, [this](const WardMessage& message) {
        if (const auto packet = readVoicePacket(message.payload); packet && !message.retained) {
            loop_.offer([this, sender = WardTopics::senderOf(message.topic), packet = *packet] {
                receive(sender, packet);
            });
        }
    }));
    subscriptions_.push_back(link_.followState(
        [this](const QString& problem) { post([this, down = !problem.isEmpty()] { linkIsDown_ = down; }); }));
}

void VoiceLine::stop(VoiceEnding ending) {
    subscriptions_.clear();
    post([this, ending] { end({ending}); });
    loop_.stop();
}

VoiceLine::Call& VoiceLine::begin(std::uint64_t id) {
    call_ = std::make_unique<Call>();
    call_->id = id;
    return *call_;
}

void VoiceLine::openAudio(Call& call, bool chimes) {
    const auto heard = [this, id = call.id](const AudioBlock& block) {
        loop_.offer([this, id, block] {
            if (call_ && call_->id == id && maySend()) {
                send(id, call_->echo, call_->encoder.encode(block));
            }
        });
    };
    call.audio = std::make_unique<VoiceAudio>(options_.devices, chimes, heard);
}

void VoiceLine::take(Call& call, const VoicePacket& packet) {
    // However old it is: closing is the safe way to be wrong.
    if (const auto* farewell = std::get_if<VoiceFarewell>(&packet.body)) {
        end(*farewell);
        return;
    }
    // Even a stale packet moves the echo on, or neither end could be fresh again after a delay.
    const bool isLatest = packet.stamp >= call.echo;
    call.echo = std::max(call.echo, packet.stamp);
    if (!isFresh(packet)) {
        return;
    }
    call.heardAt = Clock::now();
    if (const auto* status = std::get_if<VoiceStatus>(&packet.body); status != nullptr && isLatest) {
        call.other = *status;
    } else if (const auto* frame = std::get_if<VoiceFrame>(&packet.body); frame != nullptr && call.audio) {
        call.audio->play(*frame);
    }
}

void VoiceLine::tell(Call& call, const VoiceStatus& status) {
    if (call.told != status || Clock::now() - call.toldAt >= kTellEvery) {
        call.told = status;
        call.toldAt = Clock::now();
        send(call.id, call.echo, status);
    }
}

void VoiceLine::end(const VoiceFarewell& farewell) {
    if (const std::unique_ptr<Call> call = std::move(call_)) {
        send(call->id, call->echo, farewell);
        ended(*call, farewell);
        // The microphone is shut before the screen stops showing it.
        call->audio.reset();
        show({.farewell = farewell});
    }
}

void VoiceLine::send(std::uint64_t call, std::uint64_t echo, const VoicePacket::Body& body) {
    link_.publish({topic_, writeVoicePacket({call, stamp(), echo, body})});
}

std::uint64_t VoiceLine::stamp() const {
    return firstStamp_ + static_cast<std::uint64_t>((Clock::now() - made_) / 1ms);
}

bool VoiceLine::isFresh(const VoicePacket& packet) const {
    // An echo from the future wraps round to a great age.
    return packet.echo >= firstStamp_ &&
           stamp() - packet.echo <= static_cast<std::uint64_t>(options_.freshFor.count());
}

bool VoiceLine::tick() {
    if (!call_) {
        return false;
    }
    if (linkIsDown_) {
        end({VoiceEnding::LinkLost});
    } else if (Clock::now() - call_->heardAt > options_.goneAfter) {
        end({call_->audio ? VoiceEnding::OtherEndGone : VoiceEnding::NoAnswer});
    } else {
        review(*call_);
    }
    return call_ != nullptr;
}

void VoiceLine::show(const VoiceState& state) {
    // Each ending is news, even if it is like the last.
    if (std::exchange(shown_, state) == state && !state.farewell) {
        return;
    }
    const std::scoped_lock lock(mutex_);
    if (toShow_.empty()) {
        QMetaObject::invokeMethod(this, &VoiceLine::collect, Qt::QueuedConnection);
    } else if (toShow_.back().phase == state.phase || toShow_.size() == kMostStatesWaiting) {
        toShow_.pop_back();
    }
    toShow_.push_back(state);
}

void VoiceLine::collect() {
    std::unique_lock lock(mutex_);
    const std::deque<VoiceState> states = std::exchange(toShow_, {});
    lock.unlock();
    for (const VoiceState& state : states) {
        state_ = state;
        emit changed();
    }
}

} // namespace pulseward
