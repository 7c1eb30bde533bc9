#pragma once

// What travels on the voice topics. docs/voice.md has the layout.

#include <QByteArray>
#include <QString>

#include <cstdint>
#include <optional>
#include <variant>

namespace pulseward {

/// The numbers are on the wire.
enum class VoiceEnding : std::uint8_t {
    StationHungUp = 0,
    BedHungUp = 1,
    Busy = 2,
    Idle = 3,
    TooLong = 4,
    PatientChanged = 5,
    NoAnswer = 6,
    OtherEndGone = 7,
    LinkLost = 8,
};

/// How one end stands. Each end repeats its own for as long as the call lasts.
struct VoiceStatus {
    /// Who is calling; a bed gives none.
    QString who{};
    /// What its microphone hears is being passed on.
    bool speaking = false;
    /// The bed's chime has yet to finish.
    bool ringing = false;
    /// Why this end cannot be heard, and why it cannot hear; empty while it can.
    QString microphoneProblem{};
    QString speakerProblem{};

    bool operator==(const VoiceStatus&) const = default;
};

/// A bed's answer to a call that it does not know. The line opens only when the caller echoes its stamp.
struct VoiceChallenge {
    bool operator==(const VoiceChallenge&) const = default;
};

/// One AudioBlock, in Opus.
struct VoiceFrame {
    std::uint32_t number = 0;
    QByteArray opus{};

    bool operator==(const VoiceFrame&) const = default;
};

struct VoiceFarewell {
    VoiceEnding ending = VoiceEnding::StationHungUp;
    /// If the bed is busy, the station that has the line.
    QString holder{};

    bool operator==(const VoiceFarewell&) const = default;
};

struct VoicePacket {
    /// The order is on the wire.
    using Body = std::variant<VoiceStatus, VoiceChallenge, VoiceFrame, VoiceFarewell>;

    /// Random, and chosen by the station.
    std::uint64_t call = 0;
    /// Milliseconds on the sender's own clock.
    std::uint64_t stamp = 0;
    /// The latest stamp that the sender has had from the other end. By it the receiver tells the packet's age
    /// on its own clock, so that no two clocks need agree.
    std::uint64_t echo = 0;
    Body body{};

    bool operator==(const VoicePacket&) const = default;
};

/// Five times what the encoder makes on average.
constexpr int kLongestVoiceFrameBytes = 400;

/// Texts are cut to fit, and their control characters become spaces.
QByteArray writeVoicePacket(const VoicePacket& packet);
/// Nothing for another version, or for anything that writeVoicePacket() would not have written.
std::optional<VoicePacket> readVoicePacket(const QByteArray& bytes);

} // namespace pulseward
