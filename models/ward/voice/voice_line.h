#pragma once

#include "models/ward/message_link.h"
#include "models/ward/voice/voice_audio.h"
#include "models/ward/voice/voice_loop.h"
#include "models/ward/voice/voice_state.h"

#include <QObject>

#include <deque>

namespace pulseward {

struct VoiceOptions {
    VoiceDevices devices{};
    /// An older packet is refused: words that come late could be taken for an answer to something else.
    std::chrono::milliseconds freshFor = 2s;
    /// The line closes after so long without a fresh packet. A call is given as long to be answered.
    std::chrono::milliseconds goneAfter = 4s;
    /// The bed closes the line when the nurse has not talked for so long. Sound in the room does not count,
    /// or a television would keep a forgotten line open.
    std::chrono::milliseconds idleAfter = 90s;
    /// Against a button that is stuck.
    std::chrono::milliseconds longestCall = 15min;
};

/// What the two ends of the voice line have in common. The public part is for the GUI thread. The protected
/// part runs on the line's own thread, so a stalled window holds up neither sound nor closing.
class VoiceLine : public QObject {
    Q_OBJECT

public:
    const VoiceState& state() const { return state_; }

signals:
    void changed();

protected:
    using Clock = std::chrono::steady_clock;

    struct Call {
        std::uint64_t id = 0;
        Clock::time_point began = Clock::now();
        Clock::time_point heardAt = began;
        std::uint64_t echo = 0;
        VoiceStatus other{};
        /// Absent until both ends have agreed on the call.
        std::unique_ptr<VoiceAudio> audio{};
        VoiceEncoder encoder{};
        std::optional<VoiceStatus> told{};
        Clock::time_point toldAt{};
    };

    /// Publishes on `topic`. The link must outlive the line.
    VoiceLine(MessageLink& link, QString topic, VoiceOptions options);
    /// The last thing in a constructor, and the first in a destructor.
    void start(const QString& filter);
    void stop(VoiceEnding ending);
    /// Any thread may call it.
    void post(VoiceLoop::Task task) { loop_.post(std::move(task)); }

    /// Gets each packet that is well formed and not retained.
    virtual void receive(const QString& sender, const VoicePacket& packet) = 0;
    /// Comes often during a call.
    virtual void review(Call& call) = 0;
    /// Asked for each block that the microphone has heard.
    virtual bool maySend() const = 0;
    virtual void ended(const Call& /*call*/, const VoiceFarewell& /*farewell*/) {}

    const VoiceOptions& options() const { return options_; }
    Call* call() { return call_.get(); }
    Call& begin(std::uint64_t id);
    void openAudio(Call& call, bool chimes);
    /// Takes a packet of this call from its other end.
    void take(Call& call, const VoicePacket& packet);
    /// Sends the status if it is new or due.
    void tell(Call& call, const VoiceStatus& status);
    /// Ends the call, if there is one, and tells the other end.
    void end(const VoiceFarewell& farewell);
    void send(std::uint64_t call, std::uint64_t echo, const VoicePacket::Body& body);
    bool isFresh(const VoicePacket& packet) const;
    /// Passes it to the GUI thread.
    void show(const VoiceState& state);

private:
    std::uint64_t stamp() const;
    bool tick();
    void collect();

    MessageLink& link_;
    const QString topic_;
    const VoiceOptions options_;
    /// Random, so that nothing from before a restart is fresh.
    const std::uint64_t firstStamp_;
    const Clock::time_point made_ = Clock::now();
    VoiceState state_;

    std::mutex mutex_;
    std::deque<VoiceState> toShow_;

    // Only the line's thread touches these.
    VoiceState shown_;
    bool linkIsDown_ = false;
    std::unique_ptr<Call> call_;

    VoiceLoop loop_;
    std::vector<MessageLink::Subscription> subscriptions_;
};

} // namespace pulseward
