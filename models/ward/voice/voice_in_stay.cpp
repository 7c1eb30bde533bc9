#include "models/ward/voice/voice_in_stay.h"

#include "models/bed_space.h"
#include "models/ward/voice/bed_voice.h"

#include <QPointer>

namespace pulseward {

void tieToStay(BedVoice& voice, BedSpace& space) {
    QObject::connect(&space, &BedSpace::bedReplaced, &voice,
                     [&voice] { voice.hangUp(VoiceEnding::PatientChanged); });
    const auto log = [&voice, &space, wasOpen = false, called = QPointer<Bed>()]() mutable {
        const VoiceState& state = voice.state();
        const bool isOpen = state.phase == VoiceState::Phase::Open;
        if (std::exchange(wasOpen, isOpen) == isOpen) {
            return;
        }
        if (isOpen) {
            called = &space.bed();
            called->actAs(state.atStation.who, [&] {
                called->logAction(
                    {PULSEWARD_TEXT("Opened the voice line from %1"), {state.station.toStdString()}});
            });
        } else if (called && state.farewell) {
            // Never in the next patient's stay.
            called->actAs({},
                          [&called, words = wordsForEnding(*state.farewell)] { called->logAction(words); });
        }
    };
    QObject::connect(&voice, &VoiceLine::changed, &space, log);
}

} // namespace pulseward
