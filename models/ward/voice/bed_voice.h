#pragma once

#include "models/ward/topics.h"
#include "models/ward/voice/voice_line.h"

#include <QCoreApplication>

namespace pulseward {

/// A bed's end of the voice line. It answers one station at a time, by itself. What its microphone hears is
/// sent only after the chime has been played, while the nurse is not talking, and while a screen keeps
/// confirming that it says so.
class BedVoice final : public VoiceLine {
    Q_DECLARE_TR_FUNCTIONS(BedVoice)

public:
    /// How long a confirmation holds.
    static constexpr std::chrono::milliseconds kShownFor = 1s;

    BedVoice(MessageLink& link, const WardTopics& topics, const QString& bed, VoiceOptions options = {});
    ~BedVoice() override;

    /// The screen calls it each time that it has drawn state().
    void confirmShown();
    void hangUp(VoiceEnding ending = VoiceEnding::BedHungUp);

private:
    void receive(const QString& sender, const VoicePacket& packet) override;
    void review(Call& call) override;
    bool maySend() const override;
    void ended(const Call& call, const VoiceFarewell& farewell) override;
    void answer(const QString& station, const VoicePacket& packet);
    bool isShown() const;

    // Only the line's thread touches these.
    QString station_;
    Clock::time_point talkedAt_;
    bool speaking_ = false;
    std::optional<Clock::time_point> shownAt_;
    bool shownSpeaking_ = false;
    /// The latest calls. None is ever opened again.
    std::deque<std::pair<std::uint64_t, VoiceFarewell>> past_;
};

} // namespace pulseward
