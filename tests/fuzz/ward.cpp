#include "devices/file_error.h"
#include "models/ward/map/floor_plan.h"
#include "models/ward/map/heard_report.h"
#include "models/ward/topics.h"
#include "models/ward/voice/voice_packet.h"
#include "tests/fuzz/fuzzing.h"
#include "tests/models/ward/full_messages.h"

using namespace pulseward;
using namespace pulseward::full_messages;
using namespace pulseward::fuzzing;

namespace {

enum Kind : unsigned {
    Presence,
    Details,
    State,
    Event,
    Wave,
    Watch,
    Ask,
    Command,
    Reply,
    Voice,
    Heard,
    Topic,
    Plan,
    Kinds
};

/// A refusal has a reason, and what is accepted is fit to be stored and read again.
template <typename Message>
std::optional<Message> decodeChecked(const QByteArray& payload) {
    QString problem;
    std::optional<Message> message = wire::decode<Message>(payload, &problem);
    require(message ? wire::decode<Message>(wire::encode(*message)).has_value() : !problem.isEmpty());
    return message;
}

void readEvent(const QByteArray& payload) {
    const bool hasPlace = wire::decode<wire::EventPlace>(payload).has_value();
    if (const auto event = decodeChecked<wire::Event>(payload)) {
        require(hasPlace);
        inEnglish(event->event.signal.alarm.reason);
    }
}

void readPlan(const QByteArray& text) {
    try {
        const FloorPlan plan = parseFloorPlan(QString::fromUtf8(text), "plan.toml");
        for (const PlanItem& bed : plan.beds) {
            require(plan.roomAt(bed.spot) != nullptr);
        }
    } catch (const FileError& refusal) {
        require(QString(refusal.what()).contains("plan.toml"));
    }
}

} // namespace

extern "C" int LLVMFuzzerInitialize(int* /*argc*/, char*** /*argv*/) {
    seed(Presence, {wire::encode(wire::Presence{})});
    seed(Details, {wire::encode(fullDetails())});
    seed(State, {wire::encode(fullState())});
    seed(Event, {wire::encode(fullEvent())});
    seed(Wave, {wire::encode(wire::Wave{"s", 1, {{0, 250, {0.5, kMissing, -1.0}}, {3, 7, {80.0}}}})});
    seed(Watch, {wire::encode(wire::Watch{Watching::All, "s", 9})});
    for (const wire::Ask& ask : {wire::Ask{wire::AskDetails{}}, wire::Ask{wire::AskEvents{"j", 3}},
                                 wire::Ask{wire::AskTrends{"i", "s", 1h}}}) {
        seed(Ask, {wire::encode(ask)});
    }
    const VitalLimits limits = defaultLimits()[Vital::Sys];
    for (const BedCommand& action :
         {BedCommand{command::Acknowledge{{1, 2}}}, BedCommand{command::VentCuff{}},
          BedCommand{command::SetLimits{Vital::Sys, limits, limits}}}) {
        seed(Command, {wire::encode(wire::Command{"c", "s", 8, "N", action})});
    }
    seed(Reply, {wire::encode(fullReply())});
    using Body = VoicePacket::Body;
    for (const Body& body : {Body{VoiceStatus{"Nurse", true, false, "muted", ""}}, Body{VoiceChallenge{}},
                             Body{VoiceFrame{4, "opus"}}, Body{VoiceFarewell{VoiceEnding::Busy, "desk"}}}) {
        seed(Voice, {writeVoicePacket({1, 2, 3, body})});
    }
    seed(Heard, {encodeHeard({{"ble:AA:BB:CC:DD:EE:FF", -61.5}})});
    seed(Topic, {WardTopics("W/3").ofBed("1 +", "state").toUtf8()});
    seed(Plan, {contentsOf(":/plans/demo.toml")});
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const auto [kind, parts] = splitInput(data, size, Kinds);
    const QByteArray& payload = parts.first();
    switch (kind) {
    case Presence:
        decodeChecked<wire::Presence>(payload);
        break;
    case Details:
        decodeChecked<BedDetails>(payload);
        break;
    case State:
        decodeChecked<wire::State>(payload);
        break;
    case Event:
        readEvent(payload);
        break;
    case Wave:
        decodeChecked<wire::Wave>(payload);
        break;
    case Watch:
        decodeChecked<wire::Watch>(payload);
        break;
    case Ask:
        decodeChecked<wire::Ask>(payload);
        break;
    case Command:
        decodeChecked<wire::Command>(payload);
        break;
    case Reply:
        decodeChecked<wire::Reply>(payload);
        break;
    case Voice:
        if (const auto packet = readVoicePacket(payload)) {
            require(writeVoicePacket(*packet) == payload);
        }
        break;
    case Heard:
        if (const auto heard = decodeHeard(payload)) {
            require(decodeHeard(encodeHeard(*heard)).has_value());
        }
        break;
    case Topic: {
        const QString sender = WardTopics::senderOf(QString::fromUtf8(payload));
        require(WardTopics::senderOf(WardTopics("W").ofBed(sender, "state")) == sender);
        break;
    }
    default:
        readPlan(payload);
        break;
    }
    return 0;
}
