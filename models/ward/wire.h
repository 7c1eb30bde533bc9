#pragma once

// The payloads of the ward's topics, and the rules that both ends keep. docs/ward-protocol.md has the fields.
//
// No rule needs two clocks to agree. Whatever arrives `retained` is history: it proves nobody alive, and is
// never obeyed.

#include "models/ward/bed_command.h"
#include "models/ward/bed_report.h"

#include <QByteArray>

namespace pulseward::wire {

/// A station sends each bed that it hears a Watch this often, and at once when it first hears it.
inline constexpr Duration kWatchEvery = 2s;
/// Three Watches may be late before a lease ends, and a lost link still alarms within 10 s.
inline constexpr Duration kLease = 7s;
/// A command is obeyed only if the state that it names was published this recently.
inline constexpr Duration kCommandFreshFor = 5s;
/// A bed answers one AskEvents with at most this many.
inline constexpr std::uint64_t kEventsPerAsk = 100;
/// For each vital sign in a Reply.
inline constexpr int kMostTrendPoints = 720;
/// In one Wave. A bed splits what is larger.
inline constexpr std::size_t kMostSamples = 65'535;
inline constexpr std::size_t kMostBlocks = 1024;

/// What a kind of alarm from a later version is decoded as. Its title is "Unknown alarm", it keeps its
/// priority, and its reason begins with the name that was sent.
inline constexpr auto kUnknownAlarmKind = static_cast<AlarmKind>(static_cast<int>(kLastAlarmKind) + 1);

/// bed/BED/presence and station/NAME/presence, reliable and retained.
///
/// Each party sends Online when its link comes up, has Lost as its last will, and sends Stopped before it
/// closes the link. A station repeats Online each second, neither reliable nor retained, as its heartbeat; a
/// bed's heartbeat is its State. Lost or Stopped, unless retained, ends that station's leases at once.
struct Presence {
    enum class Status { Online, Lost, Stopped };

    Status status = Status::Online;
};

// bed/BED/details, reliable and retained, is a BedDetails. It is sent when the link comes up, when asked for,
// and on each change, before any State or Wave that names its revision. Its session is never empty.

/// Which events a bed can still send. They are numbered from 1, with no gaps, across sessions.
struct JournalSpan {
    /// Random, never empty, and new whenever the numbering starts again.
    QString id{};
    /// With nothing in the journal, `first` is `last` + 1.
    std::uint64_t first = 1;
    std::uint64_t last = 0;

    bool operator==(const JournalSpan&) const = default;
};

/// bed/BED/state, retained and not reliable: each second, and at once after each event. It never waits for
/// the journal's disk, so `journal` may lag behind it.
///
/// Its number rises with each one, from 1. A station takes it as current only if it is not retained, and its
/// number is above any that the station has seen in that session. Readings are cut to three decimals.
struct State {
    BedState bed{};
    JournalSpan journal{};
};

/// Where an event stands in a journal. It can be decoded from an Event whose other fields cannot.
struct EventPlace {
    QString journal{};
    std::uint64_t number = 0;
};

/// bed/BED/event, reliable: once when it has been put in the journal, and again whenever it is asked for. A
/// number is never used for two events. A station takes only the one after its cursor, and asks for the rest.
struct Event {
    EventPlace place{};
    AlarmEvent event{};
    /// From the details at the time; the patient's id and name are empty before an admission.
    QString stayId{};
    QString patientId{};
    QString patientName{};
};

/// bed/BED/wave, neither reliable nor retained, and only while a lease asks for it: the most that any station
/// wants. It is binary. Each block is rounded to 65,535 steps between its extremes; gaps stay gaps.
struct Wave {
    /// These two name the details whose channels the blocks are of.
    QString session{};
    std::uint64_t revision = 0;
    std::vector<SampleBlock> blocks{};
};

/// station/NAME/to/BED/watch, not reliable. It replaces that station's last, and holds for kLease.
///
/// It is also the bed's proof of being heard, and so is sent even for Watching::Nothing. It is proof only if
/// it names a state that the bed published within kLease. A bed without proof for kLease raises WardLinkLost.
struct Watch {
    Watching what = Watching::Nothing;
    /// The last State that the station took as current.
    QString session{};
    std::uint64_t seen = 0;
};

/// The bed sends its details again.
struct AskDetails {};
/// The bed sends again, in order, up to kEventsPerAsk events from this number on, or from its first if that
/// is later. It ignores an ask about another journal. The station asks again for as long as it lacks any.
struct AskEvents {
    QString journal{};
    std::uint64_t from = 1;
};
/// The bed sends a Reply with its trends, or a refusal if the session is over.
struct AskTrends {
    QString id{};
    QString session{};
    /// Above zero, and Trends::kSpan at most.
    Duration span{};
};
/// station/NAME/to/BED/ask, reliable. It changes nothing at the bed, so a repeat is harmless.
using Ask = std::variant<AskDetails, AskEvents, AskTrends>;

/// station/NAME/to/BED/command, reliable, and sent once.
///
/// The bed refuses it if it is retained, its session is not the present one, its id has come before, or
/// `seen` is not a state that the bed published within kCommandFreshFor. So ids need be kept only that long,
/// and a command that was held up is never obeyed after the station has given up on it.
struct Command {
    /// Random.
    QString id{};
    QString session{};
    /// The number of the last State that the station took as current.
    std::uint64_t seen = 0;
    /// For the bed's log.
    QString who{};
    /// Absent if it is of a later version, or its arguments are malformed. The bed refuses that with a Reply.
    std::optional<BedCommand> action{};
};

/// bed/BED/reply, reliable: the answer to the Command or AskTrends with this id. Only the first counts.
struct Reply {
    QString id{};
    /// Confirmed or Refused.
    CommandOutcome outcome{};
    std::optional<TrendSheet> trends{};
};

QByteArray encode(const Presence& presence);
QByteArray encode(const BedDetails& details);
QByteArray encode(const State& state);
QByteArray encode(const Event& event);
QByteArray encode(const Wave& wave);
QByteArray encode(const Watch& watch);
QByteArray encode(const Ask& ask);
QByteArray encode(const Command& command);
QByteArray encode(const Reply& reply);

/// Reads any of those, or the EventPlace of an Event. Absent if the payload is malformed or too large, and
/// then `problem` says why. Unknown fields are ignored. Sessions and ids have 1 to 64 characters.
template <typename Message>
std::optional<Message> decode(const QByteArray& payload, QString* problem = nullptr);

} // namespace pulseward::wire
