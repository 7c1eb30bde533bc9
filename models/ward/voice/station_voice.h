#pragma once

#include "models/ward/topics.h"
#include "models/ward/voice/voice_line.h"

namespace pulseward {

/// A station's end of the voice line to one bed. Destroying it hangs up.
class StationVoice final : public VoiceLine {
public:
    StationVoice(MessageLink& link, const WardTopics& topics, const QString& station, const QString& bed,
                 VoiceOptions options = {});
    ~StationVoice() override;

    /// The bed shows and logs `who`.
    void open(const QString& who);
    /// The nurse is heard only while this is set. Each call begins without it.
    void setTalking(bool talking);
    void hangUp();

private:
    void receive(const QString& sender, const VoicePacket& packet) override;
    void review(Call& call) override;
    bool maySend() const override { return talking_; }

    const QString station_;
    // Only the line's thread touches these.
    QString who_;
    bool talking_ = false;
};

} // namespace pulseward
