#pragma once

#include "models/ward/station_board.h"
#include "models/ward/station_record.h"

#include <map>
#include <utility>

namespace pulseward {

/// Three states in a row are missing, so the numbers are no longer shown.
inline constexpr Duration kBedUnheardAfter = 3500ms;
/// Long enough for a bed to reconnect, and within the 10 s in which a lost link must alarm.
inline constexpr Duration kBedLostAfter = 7s;

/// Follows one bed for a station. It has no thread, link or clock: `now` is the station's steady time, and
/// what is to be done comes out of takeNews().
class FollowedBed {
public:
    struct News {
        bool viewChanged = false;
        bool alarmsChanged = false;
        bool recordChanged = false;
        std::vector<StationEntry> entries{};
        std::vector<wire::Ask> asks{};
        std::optional<wire::Watch> watch{};
    };

    FollowedBed(KnownBed known, Instant now);

    void hear(const wire::Presence& presence, bool retained, Instant now);
    void hear(BedDetails details, bool retained);
    void hear(wire::State state, bool retained, Instant now);
    /// `event` is absent if only its place could be read.
    void hear(const wire::EventPlace& place, const std::optional<wire::Event>& event, Instant now);
    /// The cause is given if the bed goes on to be lost.
    void noteMalformed(const QString& problem) { malformed_ = problem; }
    /// `brokerUpSince` is absent while the broker is lost, which is no fault of the bed's.
    void passTime(Instant now, std::optional<Instant> brokerUpSince);

    void want(Watching what, Instant now);
    /// Acknowledges those of the ids that the station gave, and takes them out of the list.
    void acknowledgeOwn(std::vector<std::uint64_t>& ids, const QString& who, Instant now);
    /// `departed` chooses the alarms that are shown apart from the bed, instead of all the others.
    void acknowledgeHere(bool departed, const QString& who, Instant now);
    void forget(const QString& who);
    void noteEscalation(const WardAlarm& alarm, const QString& to);

    const KnownBed& known() const { return known_; }
    bool isHeard() const { return heard_; }
    bool isDrawable(const wire::Wave& wave) const;
    WardBed view(Instant now) const;
    void addAlarms(AlarmRoll& roll, Instant now) const;
    News takeNews() { return std::exchange(news_, {}); }

private:
    /// Another monitor that uses this bed's name.
    struct Namesake {
        Instant lastHeard;
        BedDetails details;
        std::vector<PostedAlarm> alarms;
        bool paused = false;
    };

    bool isCurrent(const BedState& state, Instant now);
    void adopt(BedState state, Instant now);
    void noteShown(const QString& session, const PostedAlarm& gone);
    bool hasDetails() const { return details_.session == known_.state.session; }
    void askForDetails(Instant now);
    void joinDetails();
    void fallSilent();
    void renewWatch(Instant now);
    void setFault(std::optional<PostedAlarm>& fault, const std::optional<Phrase>& reason, Instant now);
    Phrase silenceReason() const;
    void mute(PostedAlarm& alarm, const QString& who, Instant now);
    void log(AlarmEvent::Change change, const AlarmSignal& signal, const QString& who = {});
    void touchAlarms() { news_.viewChanged = news_.alarmsChanged = true; }

    // These are in station_journal.cpp.
    void followJournal(const wire::JournalSpan& span, Instant now);
    void askForEvents(Instant now);
    bool wasShown(const AlarmEvent& event) const;
    void addMissed(const WardEvent& event, Instant now);
    void announceLost(std::uint64_t count, Instant now);
    void dropMissed(std::size_t index);
    bool isOfDeparted(std::size_t index) const;
    /// It names no patient, so that it may go into the history and to a pager.
    AlarmSignal missedSignal(std::size_t index) const;

    // These are in station_namesake.cpp.
    void hearNamesake(const BedState& state, Instant now);
    void logNamesake(const QString& session, AlarmEvent::Change change, const AlarmSignal& signal,
                     const QString& who = {});
    void passNamesakesTime(Instant now);
    void acknowledgeNamesakes(const QString& who, Instant now);

    KnownBed known_;
    /// The details that go with the state, which a newer session's do not replace until its state has come.
    BedDetails details_;
    /// The highest state number of each of the sessions before this one, the latest last.
    std::deque<OccurrenceName> pastSessions_;
    bool heard_ = false;
    /// Or when the station began to expect it.
    Instant lastHeard_;
    /// How and when it was said to have gone.
    std::optional<std::pair<wire::Presence::Status, Instant>> farewell_;
    bool stoppedBeforeKnown_ = false;
    QString malformed_;
    std::int64_t silentSecondsShown_ = 0;

    /// One for each of the state's signals, and one for each of known_.missed.
    std::vector<PostedAlarm> alarms_;
    std::vector<PostedAlarm> missed_;
    std::optional<PostedAlarm> linkFault_;
    std::optional<PostedAlarm> journalFault_;
    std::optional<PostedAlarm> nameFault_;
    /// When another monitor was last heard under this name.
    Instant lastNamesake_;
    /// By their sessions.
    std::map<QString, Namesake> namesakes_;
    /// Where it stopped in the journals that it has left, to one of which a namesake's end takes it back.
    std::deque<JournalCursor> pastCursors_;

    Watching wanted_ = Watching::Nothing;
    Instant nextWatch_;
    Instant nextDetailsAsk_;
    Instant nextEventsAsk_;
    std::uint64_t askedUpTo_ = 0;
    /// When the cursor last moved, or had no need to.
    Instant lastProgress_;

    News news_;
};

} // namespace pulseward
