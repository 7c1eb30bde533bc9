#pragma once

#include "algorithms/signal/phrase.h"
#include "models/ward/voice/voice_packet.h"

#include <QStringList>

namespace pulseward {

/// The voice line as one of its ends knows it.
struct VoiceState {
    enum class Phase { Closed, Calling, Open };

    Phase phase = Phase::Closed;
    /// The station that is calling.
    QString station{};
    VoiceStatus atStation{};
    /// At the bed, `speaking` is set first, and sound is sent only once the screen has shown it.
    VoiceStatus atBed{};
    /// How the last call ended, while the line is closed.
    std::optional<VoiceFarewell> farewell{};

    bool operator==(const VoiceState&) const = default;
};

/// The caller's name, if there is one, and the station's.
QString callerOf(const VoiceState& state);
/// What keeps the two ends from hearing each other, with the causes.
QStringList problemsOf(const VoiceState& state);
Phrase wordsForEnding(const VoiceFarewell& farewell);

} // namespace pulseward
