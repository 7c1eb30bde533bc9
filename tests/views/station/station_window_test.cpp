#include "views/station/station_window.h"

#include "devices/scanner/scanners.h"
#include "models/settings.h"
#include "models/staff.h"
#include "models/ward/station.h"
#include "models/ward/wire.h"
#include "tests/support/registry.h"
#include "tests/views/touchscreen.h"
#include "views/widgets/formatter.h"

#include <QTemporaryDir>
#include <QTimer>

#include <map>
#include <mutex>

using namespace pulseward;

namespace {

/// The real window and station, on beds numbered from 1 that say what the test tells them to.
struct WatchedWard : Touchscreen {
    WatchedWard(int count, QSize size, const LinkFactory& stationLinks = {})
        : station(stationLinks ? stationLinks : links, {.ward = "East <i>"}) {
        for (int i = 1; i <= count; ++i) {
            states[i].session = "s";
            states[i].vitals[Vital::HeartRate] = 60 + i;
            const QString name = QString::number(i);
            const BedDetails details{.session = "s",
                                     .place = {"East <i>", "", name},
                                     .patient = Patient{.id = name, .name = "O'Brien <b>" + name}};
            link->publish({station.topics().ofBed(name, "details"), wire::encode(details), true, true});
        }
        QObject::connect(&beat, &QTimer::timeout, [this] {
            for (auto& [bed, state] : states) {
                ++state.number;
                state.now += 200ms;
                state.wall = QDateTime::currentDateTime();
                link->publish({station.topics().ofBed(QString::number(bed), "state"),
                               wire::encode(wire::State{state, {"journal"}})});
            }
        });
        beat.start(200ms);
        window.resize(size);
        window.show();
    }

    const QWidget& screen() const override { return window; }

    bool says(const QString& words) const {
        return eventually([&] { return shows(words); });
    }

    void raise(int bed, AlarmKind kind, Priority priority) {
        std::vector<AlarmSignal>& signalled = states[bed].signalState.signalled;
        signalled.push_back({{.id = signalled.size() + 1,
                              .kind = kind,
                              .priority = priority,
                              .onset = states[bed].now,
                              .start = states[bed].now,
                              .reason = {PULSEWARD_TEXT("The test's reason")}}});
    }

    /// Whether the bed's alarm is on a tile, a chip or the bar, with nothing cut off.
    bool alarmInView(int bed) const {
        const QString name = QString("Bed %1").arg(bed);
        const QWidget* holder = find("Alarm at " + name) != nullptr ? find("Alarm at " + name) : find(name);
        return wordsOf("Alarm bar").startsWith(name + ':') ||
               (holder != nullptr && holder->accessibleDescription().contains('!') &&
                holder->visibleRegion().boundingRect() == holder->rect());
    }

    bool alarmsInView(int first, int last, int step = 1) const {
        return eventually([&] {
            bool all = true;
            for (int bed = first; bed <= last; bed += step) {
                all = all && alarmInView(bed);
            }
            return all;
        });
    }

    bool isAskedFor(const QString& bed, Watching what) {
        return eventually([&] {
            const std::scoped_lock lock(mutex);
            return watched.contains(station.topics().toBed("station", bed, "watch")) &&
                   watched[station.topics().toBed("station", bed, "watch")] == what;
        });
    }

    QTemporaryDir folder;
    SettingsStore settings{folder.filePath("settings.toml")};
    Staff staff{folder.path()};
    Scanners scanners;
    LinkFactory links = inProcessLinks();
    std::unique_ptr<MessageLink> link = links({"beds"});
    Station station;
    std::map<int, BedState> states;
    QTimer beat;
    std::mutex mutex;
    std::map<QString, Watching> watched;
    MessageLink::Subscription watches =
        link->subscribe(station.topics().toBed({}, {}, "watch"), [this](const WardMessage& message) {
            const std::scoped_lock lock(mutex);
            watched[message.topic] = wire::decode<wire::Watch>(message.payload).value_or(wire::Watch{}).what;
        });
    StationWindow window{{station, settings, staff, scanners}};
};

/// A link that never comes up.
class RefusedLink : public MessageLink {
public:
    bool publish(const WardMessage& /*message*/) override { return false; }
    Subscription subscribe(const QString& /*filter*/, MessageHandler /*handler*/) override { return {}; }
    Subscription followState(StateHandler handler) override {
        handler("The login <b> was refused");
        return {};
    }
};

} // namespace

class StationWindowTest : public QObject {
    Q_OBJECT

private slots:
    void anEmptyWardSaysSo() {
        const WatchedWard ward(0, {800, 480});
        QVERIFY(ward.says("No beds on this ward yet") && ward.shows("East <i>") &&
                ward.shows("Research software"));
        QCOMPARE(ward.wordsOf("Alarm bar"), "No alarms");
    }

    void tilesKeepTheirPlacesAndTheBarLeadsToTheBed() {
        WatchedWard ward(12, {1280, 800});
        QVERIFY(eventually([&] { return ward.station.beds().size() == 12; }) && ward.says("HR 72"));
        const QRect place = ward.placeOf(ward.find("Bed 10"));
        QVERIFY(ward.placeOf(ward.find("Bed 2")).top() < place.top());
        ward.raise(2, AlarmKind::LeadOff, Priority::Low);
        ward.raise(10, AlarmKind::Fall, Priority::High);
        QVERIFY(ward.says("+1 more"));
        QVERIFY(ward.wordsOf("Alarm bar").startsWith("Bed 10: !!! Fall"));
        QCOMPARE(ward.placeOf(ward.find("Bed 10")), place);

        ward.touch({"Alarm bar"});
        QVERIFY(ward.find("Bed 1") == nullptr && ward.shows("O'Brien <b>10"));
        ward.touch({"Alarm at Bed 2"});
        QVERIFY(ward.shows("O'Brien <b>2") && !ward.shows("O'Brien <b>10"));
        ward.touch({"Alarms"});
        QVERIFY(ward.shows("O'Brien <b>10 · The test's reason"));
        ward.touch(QStringList{"! Bed 2   Lead off", "Patients"});
        QCOMPARE(ward.placeOf(ward.find("Bed 10")), place);
    }

    void noAlarmIsOutOfSight_data() {
        QTest::addColumn<QSize>("size");
        QTest::addColumn<bool>("paged");
        QTest::newRow("smallest") << QSize(800, 480) << true;
        QTest::newRow("usual") << QSize(1280, 800) << false;
        QTest::newRow("4K") << QSize(3840, 2160) << false;
    }

    void noAlarmIsOutOfSight() {
        QFETCH(QSize, size);
        WatchedWard ward(64, size);
        for (int bed = 1; bed <= 64; bed += 7) {
            ward.raise(bed, AlarmKind::Apnea, Priority::High);
        }
        QVERIFY(ward.alarmsInView(1, 64, 7));
        QTEST(ward.find("Next") != nullptr, "paged");
        QCOMPARE(layoutFault(ward), "");
        for (const char* step : {"Next", "Alarms", "Alarm bar"}) {
            if (ward.find(step) != nullptr) {
                ward.touch(ward.find(step));
                QVERIFY2(ward.alarmsInView(1, 64, 7), step);
                QCOMPARE(layoutFault(ward), "");
            }
        }
        for (int bed = 1; bed <= 64; ++bed) {
            ward.raise(bed, AlarmKind::LeadOff, Priority::Low);
        }
        QVERIFY(ward.alarmsInView(1, 64));
        ward.touch({"Patients"});
        QVERIFY(ward.alarmsInView(1, 64));
    }

    void onlyBedsInViewSendTheirTrace() {
        WatchedWard ward(30, {800, 480});
        QVERIFY(ward.says("of 30") && ward.isAskedFor("1", Watching::Trace) &&
                ward.isAskedFor("30", Watching::Nothing));
        ward.touch({"Next"});
        QVERIFY(ward.isAskedFor("30", Watching::Trace) && ward.isAskedFor("1", Watching::Nothing));
        ward.touch({"Alarms"});
        QVERIFY(ward.isAskedFor("30", Watching::Nothing));
    }

    void aLostBedTurnsToDashes() {
        WatchedWard ward(1, {1280, 800});
        QVERIFY(ward.says("HR 61"));
        ward.beat.stop();
        ward.link->publish({ward.station.topics().ofBed("1", "presence"),
                            wire::encode(wire::Presence{wire::Presence::Status::Lost}), true});
        QVERIFY(ward.says("Bed 1: ") && ward.says("No data for") && ward.says("HR --"));
    }

    void aLostBrokerIsAnnouncedAndAcknowledgedAfterABadge() {
        WatchedWard ward(0, {800, 480}, [](const LinkIdentity&) { return std::make_unique<RefusedLink>(); });
        QCOMPARE(ward.staff.add("Demo nurse", "DAY-4711", {}), "");
        QVERIFY(ward.says("NO CONNECTION TO THE WARD") && ward.shows("The login <b> was refused"));
        QVERIFY(ward.says("Station: "));
        ward.touch({"Alarm bar"});
        ward.touch({Formatter::marks(ward.station.alarms().at(0).signal.alarm.priority) +
                    " Station   Ward link lost"});
        QVERIFY(!ward.wordsOf("Alarm bar").contains("acknowledged"));
        emit ward.scanners.scanned("DAY-4711");
        QVERIFY(eventually([&] { return ward.wordsOf("Alarm bar").contains("acknowledged"); }));
        QVERIFY(ward.says("acknowledged by Demo nurse"));
    }
};

PULSEWARD_TEST(StationWindowTest)
#include "station_window_test.moc"
