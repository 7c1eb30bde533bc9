#include "devices/file_error.h"
#include "models/sound/speaker.h"
#include "models/storage/database.h"
#include "models/ward/in_process_broker.h"
#include "models/ward/station.h"
#include "models/ward/station_bed.h"
#include "models/ward/station_file.h"
#include "tests/support/patience.h"
#include "tests/support/registry.h"
#include "tests/support/scripted_ward.h"

#include <QFile>
#include <QTemporaryDir>
#include <QTest>

#include <atomic>
#include <mutex>
#include <thread>

namespace pulseward {
namespace {

#define EVENTUALLY(condition) QTRY_VERIFY_WITH_TIMEOUT(condition, kPatienceMs)

using Result = CommandOutcome::Result;

/// A ward, and a station that can be restarted and cut off.
struct StationDesk {
    QTemporaryDir folder;
    InProcessBroker broker;
    ScriptedWard ward;
    QString clientId;
    std::mutex mutex;
    std::vector<WardEvent> events;
    std::unique_ptr<Station> station;

    explicit StationDesk(int beds) : ward(beds, "demo", broker.links()) { start(); }

    void start(Station::Options options = {}) {
        options.ward = ward.name;
        options.dataFolder = folder.path();
        options.listener = [this](const WardEvent& event) {
            const std::scoped_lock lock(mutex);
            events.push_back(event);
        };
        station.reset();
        station = std::make_unique<Station>(
            [this](const LinkIdentity& identity) {
                clientId = identity.clientId;
                return ward.links(identity);
            },
            options);
    }

    bool hears(const QString& name) const {
        const WardBed* bed = station->bed(name);
        return bed != nullptr && !bed->silentFor;
    }

    /// Absent kinds give an alarm with the id 0.
    WardAlarm alarm(AlarmKind kind) const {
        const auto& all = station->alarms();
        const auto found =
            std::ranges::find(all, kind, [](const WardAlarm& each) { return each.signal.alarm.kind; });
        return found == all.end() ? WardAlarm() : *found;
    }
    bool has(AlarmKind kind) const { return alarm(kind).signal.alarm.id != 0; }
    QString reasonOf(AlarmKind kind) const {
        return QString::fromStdString(inEnglish(alarm(kind).signal.alarm.reason));
    }

    bool heardJournalOf(const ScriptedBed& bed) {
        const std::scoped_lock lock(mutex);
        return std::ranges::equal(events, bed.journal, [](const WardEvent& heard, const wire::Event& sent) {
            return heard.event.change == sent.event.change && heard.event.signal == sent.event.signal;
        });
    }
};

/// One bed on a clock that the test moves.
struct BedStory {
    Instant now = Instant(1h);
    FollowedBed bed{{"1"}, now};
    wire::State state{{.session = "a"}, {"j"}};

    void speak(bool retained = false) {
        ++state.bed.number;
        state.bed.vitals[Vital::HeartRate] = 70.0;
        bed.hear(state, retained, now);
    }
    void wait(Duration time) { bed.passTime(now += time, Instant()); }
    bool showsNumbers() const { return bed.view(now).state.vitals[Vital::HeartRate].value().has_value(); }
    SignalState shown() const { return bed.view(now).state.signalState; }
    std::string firstReason() const { return inEnglish(shown().signalled.at(0).alarm.reason); }
};

class LoudnessMeter : public Speaker {
public:
    explicit LoudnessMeter(std::atomic<bool>& heard) : heard_(heard) {}

    void play(const AudioBlock& block) override {
        if (std::ranges::any_of(block, [](std::int16_t sample) { return sample != 0; })) {
            heard_ = true;
        }
        std::this_thread::sleep_for(5ms);
    }

private:
    std::atomic<bool>& heard_;
};

} // namespace

class StationTest : public QObject {
    Q_OBJECT

private slots:
    void silenceBlanksTheNumbersAndThenAlarms() {
        BedStory story;
        const Alarm asystole{
            .id = 1, .kind = AlarmKind::Asystole, .priority = Priority::High, .onset = {}, .start = {}};
        story.state.bed.signalState = {.signalled = {{asystole, true}}, .pausedFor = 1min};
        story.speak();
        story.wait(3s);
        QVERIFY(story.showsNumbers() && !story.shown().audible);
        story.wait(1s);
        QVERIFY(!story.showsNumbers() && story.shown().audible == Priority::High);
        QCOMPARE(story.shown().signalled.size(), 1U);
        story.wait(4s);
        QCOMPARE(story.shown().signalled.at(1).alarm.kind, AlarmKind::WardLinkLost);

        story.bed.acknowledgeHere(false, "N", story.now);
        story.wait(2min);
        QVERIFY(!story.shown().audible);
        story.wait(1min);
        QVERIFY(story.shown().audible == Priority::High);
        story.speak();
        QVERIFY(story.showsNumbers() && story.shown().signalled.size() == 1 && !story.shown().audible);
    }

    void aRetainedOrReplayedStateIsNeverCurrent() {
        BedStory story;
        story.speak(true);
        QVERIFY(story.bed.known().expected && !story.showsNumbers());
        story.speak();
        const wire::State old = story.state;
        story.wait(4s);
        story.bed.hear(old, false, story.now);
        QVERIFY(!story.showsNumbers());
        story.state.bed = {.session = "b"};
        story.speak();
        story.wait(4s);
        story.bed.hear(old, false, story.now);
        QVERIFY(!story.showsNumbers());

        story.bed.forget("N");
        story.speak(true);
        QVERIFY(!story.bed.known().expected);
        story.speak();
        QVERIFY(story.bed.known().expected);
    }

    void sessionsAreNeverJoined() {
        BedStory story;
        story.bed.hear(BedDetails{.session = "a", .patient = Patient{"first"}}, false);
        story.speak();
        story.bed.hear(BedDetails{.session = "b", .patient = Patient{"second"}}, false);
        QVERIFY(story.bed.view(story.now).details.patient == Patient{"first"});
        story.bed.takeNews();
        story.state.bed.session = "c";
        story.speak();
        QVERIFY(!story.bed.view(story.now).details.patient);
        QVERIFY(std::holds_alternative<wire::AskDetails>(story.bed.takeNews().asks.at(0)));
        QVERIFY(!story.bed.isDrawable({"a", 0, {}}));

        story.state.bed.session = "a";
        story.speak();
        QCOMPARE(story.bed.view(story.now).state.session, "c");
        QVERIFY(story.firstReason().starts_with("Two monitors"));
    }

    void aNamesakesAlarmsAreShownApartAndItsEventsComeOnce() {
        BedStory story;
        story.speak();
        story.bed.hear(wire::EventPlace{"j", 1}, wire::Event(), story.now);
        story.state.journal.last = 1;
        wire::State later{{.session = "b"}, {"k"}};
        const auto bothSpeak = [&] {
            ++later.bed.number;
            story.bed.hear(later, false, story.now);
            // With one login, each is thrown off the broker by the other.
            story.bed.hear(wire::Presence{wire::Presence::Status::Lost}, false, story.now);
            story.speak();
            story.wait(1s);
        };
        const auto apart = [&] {
            AlarmRoll roll;
            story.bed.addAlarms(roll, story.now);
            std::erase_if(roll.audible, [](const WardAlarm& each) { return !each.bed.isEmpty(); });
            return roll.audible;
        };
        story.bed.hear(BedDetails{.session = "b"}, false);
        story.wait(2s);
        story.bed.takeNews();
        bothSpeak();
        QVERIFY(std::holds_alternative<wire::AskDetails>(story.bed.takeNews().asks.at(0)));
        story.bed.hear(BedDetails{.session = "a", .patient = Patient{"first"}}, false);
        const Alarm asystole{
            .id = 1, .kind = AlarmKind::Asystole, .priority = Priority::High, .onset = {}, .start = {}};
        story.state.bed.signalState.signalled = {{asystole}};
        bothSpeak();
        QCOMPARE(story.bed.view(story.now).state.session, "b");
        QVERIFY(story.shown().signalled.size() == 1 && story.firstReason().starts_with("Two monitors"));
        QCOMPARE(apart().at(0).signal.alarm.kind, AlarmKind::Asystole);
        QVERIFY(inEnglish(apart().at(0).signal.alarm.reason).ends_with("Patient: first"));
        QVERIFY(inEnglish(apart().at(0).namelessReason.value()).ends_with("bed 1. Room: not known"));
        story.bed.acknowledgeHere(true, "N", story.now);
        bothSpeak();
        QVERIFY(apart().empty());

        // The later one is stopped.
        story.bed.takeNews();
        story.wait(kBedLostAfter - 2s);
        story.speak();
        story.wait(2s);
        story.speak();
        QVERIFY(story.bed.view(story.now).details.patient == Patient{"first"} && apart().empty());
        QCOMPARE(story.shown().signalled.at(0).alarm.kind, AlarmKind::Asystole);
        QVERIFY(story.bed.known().cursor.taken == 1 && story.bed.takeNews().asks.empty());
    }

    void theHistoryOnDiskNamesNobodyAfterADay() {
        StationDesk desk(0);
        desk.station.reset();
        const QString path = desk.folder.filePath("stations/station@demo.sqlite");
        const QDateTime now = QDateTime::currentDateTime();
        StationFile(path).save(
            {}, {{{"1", {.session = "a", .wall = now.addDays(-1)}, "stay", "id", "Demo earlier"}},
                 {{"1", {.session = "a", .wall = now}, "stay", "id", "Demo recent"}}});
        desk.start();
        desk.station.reset();
        QFile file(path);
        QVERIFY(file.open(QIODevice::ReadOnly));
        const QByteArray bytes = file.readAll();
        QVERIFY(bytes.contains("Demo recent") && !bytes.contains("Demo earlier"));
    }

    void aJournalThatCannotBeReadIsAnnounced() {
        BedStory story;
        story.speak();
        story.state.journal.last = 2;
        for (int second = 0; second <= 30; ++second) {
            story.wait(1s);
            story.speak();
        }
        QCOMPARE(story.firstReason(), "The bed's past alarms are not arriving");
        story.bed.hear(wire::EventPlace{"j", 1}, std::nullopt, story.now);
        QVERIFY(story.firstReason().starts_with("Alarm events that never reached this station: 1."));
        story.state.journal = {"new", 3, 2};
        story.speak();
        QVERIFY(story.firstReason().starts_with("Alarm events that never reached this station: 3."));
    }

    void eventsComeOnceAndInOrderAcrossGapsAndRestarts() {
        StationDesk desk(1);
        ScriptedBed& bed = desk.ward.bed(1);
        EVENTUALLY(desk.hears("1"));
        const auto seen = bed.raise(AlarmKind::HrHigh, Priority::Medium);
        bed.publish("event", wire::encode(bed.journal.back()));
        EVENTUALLY(desk.has(AlarmKind::HrHigh) && desk.heardJournalOf(bed));

        desk.station.reset();
        bed.end(seen);
        for (int round = 0; round < 120; ++round) {
            bed.end(bed.raise(AlarmKind::Vtach, Priority::High));
        }
        desk.start();
        bed.raise(AlarmKind::NurseCall, Priority::Medium);
        EVENTUALLY(desk.heardJournalOf(bed) && desk.station->history().size() == bed.journal.size());
        EVENTUALLY(desk.station->alarms().size() == 2 && desk.alarm(AlarmKind::Vtach).signal.latched);

        desk.start();
        QCOMPARE(desk.station->history().size(), bed.journal.size());
        const WardAlarm missed = desk.alarm(AlarmKind::Vtach);
        QCOMPARE(missed.bed, "1");
        desk.station->send("1", missed.session, "N", command::Acknowledge{{missed.signal.alarm.id}}, this,
                           {});
        EVENTUALLY(desk.hears("1") && !desk.has(AlarmKind::Vtach));
        QVERIFY(desk.heardJournalOf(bed) && bed.commands.empty());
    }

    void aMissedAlarmIsNotShownUnderALaterPatient() {
        StationDesk desk(1);
        ScriptedBed& bed = desk.ward.bed(1);
        EVENTUALLY(desk.hears("1"));
        bed.connected = false;
        bed.end(bed.raise(AlarmKind::HrLow, Priority::Medium));
        bed.span.first = 3;
        bed.end(bed.raise(AlarmKind::Fall, Priority::High));
        bed.admit("Demo later");
        bed.connected = true;
        EVENTUALLY(desk.has(AlarmKind::Fall) &&
                   desk.station->bed("1")->details.patient == bed.details.patient);
        QVERIFY(desk.alarm(AlarmKind::Fall).bed.isEmpty());
        QVERIFY(desk.reasonOf(AlarmKind::Fall).endsWith("earlier patient: Demo 1"));
        QVERIFY(inEnglish(desk.alarm(AlarmKind::Fall).namelessReason.value()).ends_with("earlier patient"));
        QCOMPARE(desk.station->bed("1")->state.signalState.signalled.size(), 1U);
        QVERIFY(desk.reasonOf(AlarmKind::WardLinkLost).contains("never reached this station: 2."));
        desk.station->acknowledgeHere({}, "N");
        EVENTUALLY(!desk.has(AlarmKind::Fall));
    }

    void aLostBrokerIsOneAlarmAndAWillIsTheBeds() {
        StationDesk desk(12);
        EVENTUALLY(desk.station->beds().size() == 12 && desk.hears("12"));
        QCOMPARE(desk.station->beds().at(9).name, "10");
        desk.broker.cut(desk.clientId);
        EVENTUALLY(desk.has(AlarmKind::WardLinkLost) && !desk.hears("1") &&
                   !desk.station->linkProblem().isEmpty());
        QVERIFY(desk.station->alarms().size() == 1 && desk.station->alarms()[0].bed.isEmpty());
        desk.broker.mend(desk.clientId);
        EVENTUALLY(desk.station->alarms().empty() && desk.hears("2"));

        desk.ward.bed(2).publish("presence", wire::encode(wire::Presence{wire::Presence::Status::Lost}));
        desk.ward.bed(2).connected = false;
        EVENTUALLY(desk.alarm(AlarmKind::WardLinkLost).bed == "2");
        QCOMPARE(desk.reasonOf(AlarmKind::WardLinkLost), "The bed has lost its connection");
        desk.station->forget("2", "N");
        EVENTUALLY(desk.station->bed("2") == nullptr && desk.station->alarms().empty());
        desk.start();
        QCOMPARE(desk.station->beds().size(), 11U);
    }

    void whatDoesNotAnswerIsMissedEvenAfterARestart() {
        StationDesk desk(2);
        ScriptedBed& dead = desk.ward.bed(1);
        dead.raise(AlarmKind::Apnea, Priority::High);
        EVENTUALLY(desk.hears("1") && desk.has(AlarmKind::Apnea));
        desk.station.reset();
        dead.publish("state", {}, true);
        dead.connected = false;
        desk.start();
        EVENTUALLY(desk.hears("2"));
        desk.station->link().publish({desk.station->topics().ofBed("1", "state"), "{}"});

        desk.ward.bed(2).outcome = {Result::NoAnswer};
        std::vector<Result> results;
        for (const int number : {2, 1}) {
            desk.station->send(QString::number(number), desk.ward.bed(number).state.session, "N",
                               command::VentCuff{}, this,
                               [&](const CommandOutcome& outcome) { results.push_back(outcome.result); });
        }
        EVENTUALLY(desk.alarm(AlarmKind::WardLinkLost).bed == "1" && results.size() == 2);
        QVERIFY(desk.has(AlarmKind::Apnea) &&
                desk.station->bed("1")->details.patient == dead.details.patient);
        QVERIFY(results == (std::vector{Result::Refused, Result::NoAnswer}));
    }

    void commandsTrendsAndWavesReachTheirBed() {
        StationDesk desk(1);
        ScriptedBed& bed = desk.ward.bed(1);
        std::size_t blocks = 0;
        connect(desk.station.get(), &Station::samplesArrived,
                [&](const QString&, const std::vector<SampleBlock>& arrived) { blocks = arrived.size(); });
        auto trace = desk.station->watch("1", Watching::Trace);
        EVENTUALLY(blocks == 1);
        auto all = desk.station->watch("1", Watching::All);
        EVENTUALLY(blocks == 2);
        all.reset();
        EVENTUALLY(blocks == 1);

        std::vector<Result> results;
        const auto note = [&](const CommandOutcome& outcome) { results.push_back(outcome.result); };
        desk.station->send("1", "earlier", "N", command::BeginCuffCycle{}, this, note);
        EVENTUALLY(results.size() == 1);
        desk.station->send("1", bed.state.session, "N", command::PauseAudio{}, this, note);
        bool hasTrends = false;
        desk.station->fetchTrends("1", 1h, this, [&](const std::optional<TrendSheet>& sheet) {
            hasTrends = sheet && !sheet->runs[Vital::HeartRate].empty();
        });
        EVENTUALLY(hasTrends && results == (std::vector{Result::Refused, Result::Confirmed}));
        QVERIFY(bed.commands.size() == 1 && bed.commands[0].who == "N" && bed.commands[0].seen > 0);
    }

    void alarmsSoundWhileTheWindowIsStalled() {
        std::atomic<bool> heard = false;
        std::atomic<bool> told = false;
        StationDesk desk(1);
        desk.start({.ward = {},
                    .sound = true,
                    .makeSpeaker = [&] { return std::make_unique<LoudnessMeter>(heard); },
                    .alarmsListener = [&](const std::vector<WardAlarm>& alarms) { told = !alarms.empty(); }});
        EVENTUALLY(desk.hears("1"));
        QVERIFY(!heard);
        desk.ward.bed(1).raise(wire::kUnknownAlarmKind, Priority::High);
        for (int waited = 0; waited < kPatienceMs && !(heard && told); waited += 10) {
            std::this_thread::sleep_for(10ms);
        }
        QVERIFY(heard && told);
        EVENTUALLY(desk.has(wire::kUnknownAlarmKind));
        desk.station->noteEscalation(desk.alarm(wire::kUnknownAlarmKind), "Charge nurse");
        EVENTUALLY(desk.alarm(wire::kUnknownAlarmKind).escalatedTo == "Charge nurse");
    }

    void theStationHasAlarmsOfItsOwn() {
        StationDesk desk(0);
        desk.start({.ward = {}, .sound = true, .makeSpeaker = []() -> std::unique_ptr<Speaker> {
                        throw std::runtime_error("unplugged");
                    }});
        std::jthread([&] {
            desk.station->raiseOwn(AlarmKind::EscalationFailed, Priority::Medium, {});
        }).join();
        EVENTUALLY(desk.has(AlarmKind::EscalationFailed) &&
                   desk.reasonOf(AlarmKind::NoAudio).endsWith("unplugged"));
        desk.station->acknowledgeHere({}, "N");
        desk.station->clearOwn(AlarmKind::EscalationFailed);
        EVENTUALLY(!desk.has(AlarmKind::EscalationFailed) &&
                   desk.alarm(AlarmKind::NoAudio).signal.acknowledged);
    }

    void itsFileIsPrivateAndVersioned() {
        StationDesk desk(0);
        const QString path = desk.folder.filePath("stations/station@demo.sqlite");
        QVERIFY_THROWS_EXCEPTION(
            FileError, Station(desk.ward.links, {.ward = "demo", .dataFolder = desk.folder.path()}));
        desk.station.reset();
        QVERIFY(!(QFile::permissions(path) & (QFile::ReadGroup | QFile::ReadOther)));
        Database(path, Database::Access::Write).script("PRAGMA user_version = 2");
        QVERIFY_THROWS_EXCEPTION(FileError, desk.start());
        Database(path, Database::Access::Write)
            .script("PRAGMA user_version = 1; INSERT INTO beds VALUES ('1', '{')");
        QVERIFY_THROWS_EXCEPTION(FileError, desk.start());
    }
};

PULSEWARD_TEST(StationTest)

} // namespace pulseward

#include "station_test.moc"
