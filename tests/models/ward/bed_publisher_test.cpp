#include "models/bed_space.h"
#include "models/storage/stay_reader.h"
#include "models/ward/bed_publisher.h"
#include "models/ward/outside_alarm.h"
#include "tests/models/ward/wire_station.h"
#include "tests/support/broker.h"
#include "tests/support/registry.h"

#include <QElapsedTimer>

#include <set>

using namespace pulseward;
using namespace pulseward::testing;

class BedPublisherTest : public QObject {
    Q_OBJECT

    using Change = AlarmEvent::Change;
    using Changes = std::vector<Change>;

    struct LinkedBed {
        LinkedBed(const LinkFactory& links, const QString& folder, std::unique_ptr<Source> source,
                  double speed)
            : space(std::move(source), settings,
                    {.dataFolder = folder, .bed = {.speed = speed}, .records = !folder.isEmpty()}),
              publisher(space, settings, WireStation::kPlace, links, folder),
              feed(space, settings, WireStation::kPlace, {&publisher}) {
            space.start();
        }

        bool alarms(AlarmKind kind) {
            return std::ranges::count(space.bed().activeAlarms(), kind, &Alarm::kind) == 1;
        }

        SettingsStore settings{QString()};
        BedSpace space;
        BedPublisher publisher;
        BedFeed feed;
    };

    std::optional<QTemporaryDir> folder_;
    std::atomic<Feed> signal_ = Feed::Working;
    LinkFactory links_;
    std::optional<WireStation> station_;
    std::optional<LinkedBed> bed_;

    static std::unique_ptr<Source> scenario(const QString& name) { return makeSimulator(loadScenario(name)); }

    /// Returns once the station has heard the new session, with `numbers` if it is to have any.
    bool startBed(std::unique_ptr<Source> source, double speed = 1.0, bool numbers = true) {
        const QString before = station_->state().session;
        bed_.emplace(links_, folder_->path(), std::move(source), speed);
        return eventually(
            [&] { return station_->state().session != before && (!numbers || hearsHeartRate()); });
    }

    bool hearsHeartRate() { return station_->state().vitals[Vital::HeartRate].value().has_value(); }

    bool becomesWatched() {
        return eventually([&] {
            station_->watch(Watching::Nothing);
            return bed_->space.wardMark().link == WardMark::Link::Watched &&
                   !bed_->alarms(AlarmKind::WardLinkLost);
        });
    }

private slots:
    void init() {
        folder_.emplace();
        links_ = inProcessLinks();
        station_.emplace(links_);
    }

    void cleanup() {
        signal_ = Feed::Working;
        bed_.reset();
        station_.reset();
        links_ = {};
    }

    void anAlarmReachesTheWardPastAFrozenWindowAndIsResetFromThere() {
        bed_.emplace(links_, folder_->path(), scenario("asystole"), 40.0);
        QVERIFY(stallUntil([&] { return station_->changesOf(AlarmKind::Asystole).size() == 2; }));
        bed_->space.bed().setPaused(true);
        QVERIFY(eventually([&] { return station_->signalOf(AlarmKind::Asystole).value().latched; }));

        const command::Acknowledge reset{{station_->signalOf(AlarmKind::Asystole)->alarm.id}};
        QCOMPARE(station_->order(reset), "Confirmed");
        QVERIFY(eventually([&] { return station_->changesOf(AlarmKind::Asystole).size() == 3; }));
        QCOMPARE(station_->changesOf(AlarmKind::Asystole),
                 (Changes{Change::Started, Change::Ended, Change::Reset}));
        QCOMPARE(station_->order(reset), "The alarm is no longer there");
        QVERIFY(eventually([&] { return !hearsHeartRate(); }));

        const QString stay = bed_->space.bed().stayPath();
        bed_.reset();
        const StayReader reader(stay);
        QCOMPARE(std::ranges::count(reader.log(), QString("Demo nurse (desk)"), &LogEntry::who), 1);
        QCOMPARE(station_->last<BedDetails>("details").stayId, reader.info().id);
        QVERIFY(eventually([&] {
            return station_->last<wire::Presence>("presence").status == wire::Presence::Status::Stopped;
        }));
    }

    void aHangingSourceGivesDashesAndStaleCommandsAreRefused() {
        QVERIFY(startBed(std::make_unique<FlakySource>(signal_)));
        const wire::Command early = station_->command(command::PauseAudio{});
        QElapsedTimer sinceEarly;
        sinceEarly.start();
        signal_ = Feed::Hanging;
        QVERIFY(stallUntil([&] { return station_->signalOf(AlarmKind::SensorLinkLost).has_value(); }));
        QVERIFY(!hearsHeartRate());

        QVERIFY(eventually([&] {
            return bed_->alarms(AlarmKind::WardLinkLost) &&
                   sinceEarly.elapsed() * 1ms > wire::kCommandFreshFor;
        }));
        QCOMPARE(station_->verdictOn(wire::encode(early)), "The command came too late");
        QVERIFY(!bed_->space.bed().signalState().pausedFor);
        QCOMPARE(bed_->space.wardMark().link, WardMark::Link::NoStation);
        QVERIFY(becomesWatched());
    }

    void commandsAreObeyedOnceOrRefusedWithAReason() {
        QVERIFY(startBed(scenario("stable")));
        const Bed& bed = bed_->space.bed();
        wire::Command pause = station_->command(command::PauseAudio{});
        QCOMPARE(station_->verdictOn(wire::encode(pause)), "Confirmed");
        QVERIFY(bed.signalState().pausedFor);
        QCOMPARE(station_->order(command::ResumeAudio{}), "Confirmed");
        QCOMPARE(station_->verdictOn(wire::encode(pause)), "This command has come before");

        pause = station_->command(command::PauseAudio{});
        pause.session = "another";
        QCOMPARE(station_->verdictOn(wire::encode(pause)),
                 "The patient has changed, or the monitor has restarted");
        pause = station_->command(command::PauseAudio{});
        pause.who = " \u200b\n";
        QCOMPARE(station_->verdictOn(wire::encode(pause)), "The command does not say who gave it");
        QVERIFY(station_->verdictOn(R"({"id":"x","session":7})").starts_with("The command is malformed"));
        QVERIFY(!bed.signalState().pausedFor);

        command::SetLimits limits{Vital::HeartRate, defaultLimits()[Vital::HeartRate],
                                  defaultLimits()[Vital::HeartRate]};
        limits.after.high = LimitPair{150, 140};
        QCOMPARE(station_->order(limits), "These limits are out of order or out of range");
        limits.after.high = LimitPair{131, 147};
        QCOMPARE(station_->order(limits), "Confirmed");
        QCOMPARE(station_->order(limits), "Someone has changed these limits meanwhile");
        QVERIFY(eventually(
            [&] { return station_->last<BedDetails>("details").limits[Vital::HeartRate] == limits.after; }));

        QVERIFY(eventually([&] {
            return bed.now() >= Instant(bed.source().preRoll) &&
                   bed.status().cuff.phase == CuffPhase::Resting;
        }));
        bed_->space.bed().setSpeed(20.0);
        QCOMPARE(station_->order(command::BeginCuffCycle{}), "Confirmed");
        QVERIFY(eventually([&] { return bed.status().cuff.phase != CuffPhase::Resting; }));
        QCOMPARE(station_->order(command::VentCuff{}), "Confirmed");
        QVERIFY(eventually([&] { return !bed.status().cuff.automatic; }));

        const wire::Ask ask = wire::AskTrends{"t", station_->state().session, 1h};
        const TrendSheet sheet = station_->answerTo("ask", wire::encode(ask)).trends.value();
        QVERIFY(!sheet.runs[Vital::HeartRate].empty() && !sheet.cuffReadings.empty());
    }

    void aRetainedCommandIsRefused() {
        station_->send("command",
                       wire::encode(wire::Command{"kept", "s", 1, "Demo nurse", command::PauseAudio{}}),
                       true);
        QVERIFY(startBed(scenario("stable"), 1.0, false));
        QVERIFY(eventually([&] { return station_->last<wire::Reply>("reply").id == "kept"; }));
        QCOMPARE(inEnglish(station_->last<wire::Reply>("reply").outcome.reason),
                 "The broker had kept this command, so it may be old");
    }

    void waveformsGoOnlyToThoseWhoWatch() {
        QVERIFY(startBed(scenario("stable")));
        QVERIFY(station_->all<wire::Wave>("wave").empty());
        const Channels channels = station_->last<BedDetails>("details").channels;
        std::set<Role> roles;
        const auto hearsWhileWatching = [&](Watching what, std::size_t count) {
            return eventually([&] {
                station_->watch(what);
                for (const SampleBlock& block : station_->last<wire::Wave>("wave").blocks) {
                    roles.insert(channels.at(block.channel).role);
                }
                return roles.size() >= count && station_->all<wire::Wave>("wave").size() > 2;
            });
        };
        QVERIFY(hearsWhileWatching(Watching::Trace, 1));
        QCOMPARE(roles, std::set{Role::Ecg});
        const std::vector<wire::Wave> waves = station_->all<wire::Wave>("wave");
        QCOMPARE(waves[1].blocks.at(0).first,
                 waves[0].blocks.at(0).first + std::ssize(waves[0].blocks[0].values));
        QVERIFY(hearsWhileWatching(Watching::All, 3));
        QVERIFY(!roles.contains(Role::ChestX));
    }

    void aNurseCallWaitsAcrossARestartForItsOwnAnswer() {
        const SensorAddress unplugged{Transport::Serial, folder_->filePath("port"), {}, {}};
        SettingsStore settings{QString()};
        QCOMPARE(BedSpace(nullptr, settings, {folder_->path()}).pair(unplugged), "");
        QVERIFY(startBed(nullptr, 1.0, false));
        bed_->space.bed().callNurse();
        bed_.reset();
        QVERIFY(eventually([&] { return station_->changesOf(AlarmKind::NurseCall).size() == 2; }));

        QVERIFY(startBed(nullptr, 1.0, false));
        OutsideAlarm other(bed_->space, AlarmKind::HospitalLinkLost, Priority::Low);
        other.raise({PULSEWARD_TEXT("No signal is arriving")});
        QVERIFY(eventually([&] { return station_->signalOf(AlarmKind::HospitalLinkLost).has_value(); }));
        const auto acknowledge = [&](AlarmKind kind) {
            return station_->order(command::Acknowledge{{station_->signalOf(kind).value().alarm.id}});
        };
        QCOMPARE(acknowledge(AlarmKind::HospitalLinkLost), "Confirmed");
        QVERIFY(eventually([&] { return station_->signalOf(AlarmKind::HospitalLinkLost)->acknowledged; }));
        QVERIFY(!station_->signalOf(AlarmKind::NurseCall).value().acknowledged);
        QCOMPARE(acknowledge(AlarmKind::NurseCall), "Confirmed");
        QVERIFY(eventually([&] { return station_->changesOf(AlarmKind::NurseCall).size() == 5; }));
        QCOMPARE(
            station_->changesOf(AlarmKind::NurseCall),
            (Changes{Change::Started, Change::Ended, Change::Started, Change::Acknowledged, Change::Ended}));
    }

    void anotherPatientIsAnotherSession() {
        QVERIFY(startBed(scenario("stable"), 1.0, false));
        OutsideAlarm alarm(bed_->space, AlarmKind::HospitalLinkLost, Priority::Low);
        alarm.raise({PULSEWARD_TEXT("No signal is arriving")});
        bed_->space.admit({.id = "41", .name = "Demo one"});
        QVERIFY(eventually([&] { return station_->last<BedDetails>("details").patient.has_value(); }));
        const wire::Command forTheFirst = station_->command(command::PauseAudio{});

        bed_->space.discharge();
        QCOMPARE(station_->verdictOn(wire::encode(forTheFirst)),
                 "The patient has changed, or the monitor has restarted");
        QVERIFY(eventually([&] { return station_->changesOf(AlarmKind::HospitalLinkLost).size() == 3; }));
        QCOMPARE(station_->changesOf(AlarmKind::HospitalLinkLost),
                 (Changes{Change::Started, Change::Ended, Change::Started}));
        const auto details = station_->last<BedDetails>("details");
        QVERIFY(details.session != forTheFirst.session && !details.patient);
    }

    void twoBedsOfOneNameBothSaySo_data() {
        QTest::addColumn<bool>("shareALogin");
        QTest::newRow("side by side") << false;
        QTest::newRow("throwing each other off") << true;
    }

    void twoBedsOfOneNameBothSaySo() {
        QFETCH(const bool, shareALogin);
        std::optional<Broker> broker;
        if (shareALogin) {
            station_.emplace(broker.emplace().links());
            links_ = [links = broker->links()](const LinkIdentity& identity) {
                return links({"login", identity.lastWill});
            };
        }
        QVERIFY(startBed(scenario("stable"), 1.0, false));
        LinkedBed twin(links_, {}, scenario("stable"), 1.0);
        QVERIFY(eventually([&] {
            return std::ranges::all_of(std::array{&*bed_, &twin}, [](LinkedBed* one) {
                return one->space.wardMark().link == WardMark::Link::NameTaken &&
                       one->alarms(AlarmKind::WardLinkLost);
            });
        }));
    }

    void whatHappenedWhileTheBrokerWasDeadIsReplayed() {
        Broker broker;
        links_ = broker.links();
        station_.emplace(links_);
        QVERIFY(startBed(scenario("stable"), 1.0, false));
        QVERIFY(becomesWatched());

        broker.kill();
        QVERIFY(eventually([&] { return bed_->space.wardMark().link == WardMark::Link::NoBroker; }));
        bed_->space.bed().callNurse();
        bed_->space.bed().acknowledge();
        const Instant killedAt =
            std::max(bed_->space.bed().monitoredUntil(), Instant(bed_->space.bed().source().preRoll));
        QVERIFY(stallUntil([&] { return bed_->space.bed().monitoredUntil() > killedAt + 1s; }));
        broker.start();
        QVERIFY(becomesWatched());

        QVERIFY(station_->changesOf(AlarmKind::NurseCall).empty());
        station_->send("ask", wire::encode(wire::Ask(
                                  wire::AskEvents{station_->last<wire::State>("state").journal.id, 1})));
        QVERIFY(eventually([&] { return station_->changesOf(AlarmKind::NurseCall).size() == 3; }));
        QCOMPARE(station_->changesOf(AlarmKind::NurseCall),
                 (Changes{Change::Started, Change::Acknowledged, Change::Ended}));
    }
};

PULSEWARD_TEST(BedPublisherTest)
#include "bed_publisher_test.moc"
