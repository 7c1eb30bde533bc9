#pragma once

#include "models/ward/message_link.h"
#include "models/ward/wire.h"

#include <map>

namespace pulseward {

class BedSpace;
class SettingsStore;

/// Checks and carries out what stations ask of a bed space. Only the GUI thread may call it.
class RemoteControl {
public:
    /// How a request stands at the moment when it is to be carried out.
    struct Standing {
        bool isPresentSession = false;
        /// Whether it names a state that was published within wire::kCommandFreshFor.
        bool isFresh = false;
    };

    RemoteControl(BedSpace& space, SettingsStore& settings) : space_(space), settings_(settings) {}

    /// `command` is what `message` holds. `now` is a steady clock's.
    wire::Reply obey(const WardMessage& message, const wire::Command& command, Standing standing,
                     Instant now);
    wire::Reply trends(const wire::AskTrends& ask, bool isPresentSession) const;

    static wire::Reply refusal(const QString& id, Phrase reason);
    /// For a command that cannot be decoded. Absent if not even its id can be made out.
    static std::optional<wire::Reply> refuseMalformed(const QByteArray& payload, const QString& problem);

private:
    /// Why it was not done; absent if it was.
    using Objection = std::optional<Text>;

    Objection carryOut(const command::Acknowledge& order);
    Objection carryOut(const command::PauseAudio& order);
    Objection carryOut(const command::ResumeAudio& order);
    Objection carryOut(const command::SetLimits& order);
    Objection carryOut(const command::BeginCuffCycle& order);
    Objection carryOut(const command::VentCuff& order);

    BedSpace& space_;
    SettingsStore& settings_;
    /// When each id came. One that is forgotten is stale by then.
    std::map<QString, Instant> obeyed_;
};

} // namespace pulseward
