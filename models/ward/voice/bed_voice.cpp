#include "models/ward/voice/bed_voice.h"

#include <algorithm>
#include <utility>

namespace pulseward {
namespace {

/// Far more than can end while one of their packets is still fresh.
constexpr std::size_t kCallsRemembered = 64;

} // namespace

BedVoice::BedVoice(MessageLink& link, const WardTopics& topics, const QString& bed, VoiceOptions options)
    : VoiceLine(link, topics.ofBed(bed, "voice"), std::move(options)) {
    start(topics.toBed(std::nullopt, bed, "voice"));
}

BedVoice::~BedVoice() {
    stop(VoiceEnding::OtherEndGone);
}

void BedVoice::confirmShown() {
    if (state().phase == VoiceState::Phase::Open) {
        post([this, now = Clock::now(), speaking = state().atBed.speaking] {
            shownAt_ = now;
            shownSpeaking_ = speaking;
        });
    }
}

void BedVoice::hangUp(VoiceEnding ending) {
    post([this, ending] { end({ending}); });
}

void BedVoice::receive(const QString& sender, const VoicePacket& packet) {
    if (Call* const current = call(); current != nullptr && packet.call == current->id) {
        if (sender == station_) {
            take(*current, packet);
        }
    } else if (std::holds_alternative<VoiceStatus>(packet.body)) {
        answer(sender, packet);
    }
}

void BedVoice::answer(const QString& station, const VoicePacket& packet) {
    const auto past = std::ranges::find(past_, packet.call, &decltype(past_)::value_type::first);
    if (past != past_.end()) {
        send(packet.call, packet.stamp, past->second);
    } else if (call() != nullptr) {
        send(packet.call, packet.stamp, VoiceFarewell{VoiceEnding::Busy, station_});
    } else if (!isFresh(packet)) {
        send(packet.call, packet.stamp, VoiceChallenge{});
    } else {
        Call& opened = begin(packet.call);
        station_ = station;
        talkedAt_ = opened.began;
        shownAt_.reset();
        openAudio(opened, true);
        take(opened, packet);
        review(opened);
    }
}

void BedVoice::review(Call& call) {
    const Clock::time_point now = Clock::now();
    if (call.other.speaking) {
        talkedAt_ = now;
    }
    if (const bool idle = now - talkedAt_ > options().idleAfter;
        idle || now - call.began > options().longestCall) {
        end({idle ? VoiceEnding::Idle : VoiceEnding::TooLong});
        return;
    }

    const VoiceAudio::Condition audio = call.audio->condition();
    const bool mayListen = audio.chimed && isShown();
    call.audio->listen(mayListen);
    // One way at a time, so that nothing echoes.
    speaking_ = mayListen && audio.listening && !call.other.speaking && !audio.sounding;
    VoiceStatus status{.speaking = speaking_,
                       .ringing = !audio.chimed && audio.speakerProblem.isEmpty(),
                       .microphoneProblem = audio.microphoneProblem,
                       .speakerProblem = audio.speakerProblem};
    if (!mayListen && !status.ringing) {
        status.microphoneProblem = audio.chimed ? tr("its microphone is off while no screen shows the call")
                                                : tr("its microphone is off without a chime");
    }
    show({VoiceState::Phase::Open, station_, call.other, status});
    status.speaking = maySend();
    tell(call, status);
}

bool BedVoice::isShown() const {
    return shownAt_ && Clock::now() - *shownAt_ <= kShownFor;
}

bool BedVoice::maySend() const {
    return speaking_ && shownSpeaking_ && isShown();
}

void BedVoice::ended(const Call& call, const VoiceFarewell& farewell) {
    speaking_ = false;
    if (past_.size() == kCallsRemembered) {
        past_.pop_front();
    }
    past_.emplace_back(call.id, farewell);
}

} // namespace pulseward
