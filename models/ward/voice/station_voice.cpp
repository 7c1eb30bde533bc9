#include "models/ward/voice/station_voice.h"

#include <QRandomGenerator>

#include <utility>

namespace pulseward {

StationVoice::StationVoice(MessageLink& link, const WardTopics& topics, const QString& station,
                           const QString& bed, VoiceOptions options)
    : VoiceLine(link, topics.toBed(station, bed, "voice"), std::move(options)), station_(station) {
    start(topics.ofBed(bed, "voice"));
}

StationVoice::~StationVoice() {
    stop(VoiceEnding::StationHungUp);
}

void StationVoice::open(const QString& who) {
    post([this, who] {
        if (call() == nullptr) {
            who_ = who;
            talking_ = false;
            begin(QRandomGenerator::system()->generate64());
        }
    });
}

void StationVoice::setTalking(bool talking) {
    post([this, talking] { talking_ = talking; });
}

void StationVoice::hangUp() {
    post([this] { end({VoiceEnding::StationHungUp}); });
}

void StationVoice::receive(const QString& /*sender*/, const VoicePacket& packet) {
    Call* const current = call();
    if (current == nullptr || packet.call != current->id) {
        return;
    }
    if (std::holds_alternative<VoiceChallenge>(packet.body)) {
        // Later on it comes from a bed that has restarted, perhaps with another patient, and is left
        // unanswered.
        if (!current->audio && isFresh(packet)) {
            current->echo = packet.stamp;
            current->told.reset();
        }
        return;
    }
    if (!current->audio && std::holds_alternative<VoiceStatus>(packet.body) && isFresh(packet)) {
        openAudio(*current, false);
        current->audio->listen(true);
    }
    take(*current, packet);
}

void StationVoice::review(Call& call) {
    const VoiceAudio::Condition audio = call.audio ? call.audio->condition() : VoiceAudio::Condition{};
    const VoiceStatus status{.who = who_,
                             .speaking = talking_ && audio.listening,
                             .microphoneProblem = audio.microphoneProblem,
                             .speakerProblem = audio.speakerProblem};
    tell(call, status);
    // Until then the nurse's first words would be lost.
    const bool isReady = call.audio && !call.other.ringing;
    show({isReady ? VoiceState::Phase::Open : VoiceState::Phase::Calling, station_, status, call.other});
}

} // namespace pulseward
