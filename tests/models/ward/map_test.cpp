#include "devices/file_error.h"
#include "models/ward/demo_patient.h"
#include "models/ward/demo_radio.h"
#include "models/ward/map/heard_report.h"
#include "models/ward/map/patient_finder.h"
#include "models/ward/topics.h"
#include "tests/support/patience.h"
#include "tests/support/registry.h"

#include <QTest>

#include <algorithm>
#include <atomic>

using namespace pulseward;

namespace {

using Basis = Whereabouts::Basis;

constexpr const char* kOneRoom = "version = 1\n[[room]]\nname = \"1\"\nx = 0\ny = 0\nwidth = 6\ndepth = 5\n";

WardBed bedWearing(const QString& name, const QString& sensor) {
    WardBed bed{name};
    bed.state.sensors = {{.address = sensor}};
    return bed;
}

/// The included plan's access points, a finder that listens to them, and a clock that the test moves.
struct Floor {
    const FloorPlan plan = loadFloorPlan();
    const WardTopics topics{"4 East"};
    DemoRadio radio{plan};
    std::atomic<int> second = 100;
    std::atomic<int> echoes = 0;
    const std::unique_ptr<MessageLink> link = inProcessLinks()({.clientId = "test"});
    PatientFinder finder{plan, *link, topics, [this] { return atSecond(second); }};
    const MessageLink::Subscription echo = link->subscribe("echo", [this](const WardMessage&) { ++echoes; });

    /// Waits until all that was published has been delivered.
    bool settle() {
        const int before = echoes;
        return link->publish({"echo", "."}) && QTest::qWaitFor([&] { return echoes > before; }, kPatienceMs);
    }

    bool hear(const QString& sensor, Spot spot, int seconds) {
        for (int round = 0; round < seconds; ++round) {
            ++second;
            for (std::size_t point = 0; point < plan.points.size(); ++point) {
                if (const auto dbm = radio.read(point, spot)) {
                    link->publish({topics.ofAccessPoint(plan.points[point].name, kHeardLeaf),
                                   encodeHeard({{sensor, *dbm}})});
                }
            }
            if (!settle()) {
                return false;
            }
        }
        return true;
    }
};

} // namespace

class MapTest : public QObject {
    Q_OBJECT

private slots:
    void readsAPlan() {
        const FloorPlan plan =
            parseFloorPlan(QString(kOneRoom) + "[[bed]]\nname = \"7 ä\"\nx = 1.5\ny = 2\n", "plan.toml");
        QCOMPARE(plan.bounds(), QRectF(0, 0, 6, 5));
        QVERIFY(plan.bed("7 ä")->spot == (Spot{1.5, 2}));
        QCOMPARE(plan.roomAt({1, 1})->name, "1");
        QVERIFY(plan.roomAt({7, 1}) == nullptr);
        QVERIFY(plan.bed("8") == nullptr);
    }

    void namesTheLineOfAMistake_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("message");
        const QString room = kOneRoom;
        const QString bed = "[[bed]]\nname = \"1\"\nx = 1\ny = 1\n";
        QTest::newRow("newer") << "version = 2"
                               << "line 1: \"version\" must be the number 1";
        QTest::newRow("empty") << ""
                               << "\"version\" is missing";
        QTest::newRow("no rooms") << "version = 1"
                                  << "\"room\" is missing";
        QTest::newRow("syntax") << room + "[[bed"
                                << "line 8: This is not valid TOML";
        QTest::newRow("typo") << room + "coridor = true"
                              << "line 8: Unknown key \"coridor\"";
        QTest::newRow("twice") << room + bed + bed << "line 12: There is a bed named \"1\" already";
        QTest::newRow("outside") << room + "[[point]]\nname = \"p\"\nx = 9\ny = 1"
                                 << "line 8: The point \"p\" is in no room";
        QTest::newRow("no y") << room + "[[bed]]\nname = \"1\"\nx = 1"
                              << "line 8: \"y\" is missing";
        QTest::newRow("nan") << room + "[[bed]]\nname = \"1\"\nx = nan"
                             << "line 10: \"x\" must be a number";
        QTest::newRow("bare name") << room + "[[bed]]\nname = 1"
                                   << "line 9: \"name\" must be text";
    }

    void namesTheLineOfAMistake() {
        QFETCH(QString, text);
        QFETCH(QString, message);
        QString said;
        try {
            parseFloorPlan(text, "plan.toml");
        } catch (const FileError& error) {
            said = error.what();
        }
        QVERIFY2(said.startsWith("plan.toml") && said.contains(message), qPrintable(said));
    }

    void readsOnlyWellFormedReports() {
        const std::vector<HeardSensor> sensors{{"ble:C0:00:00:00:00:01", -61}};
        QVERIFY(decodeHeard(R"({"version":1,"heard":[{"sensor":"ble:C0:00:00:00:00:01","dbm":-61}]})") ==
                sensors);
        QVERIFY(decodeHeard(encodeHeard(sensors)) == sensors);
        for (const char* payload :
             {"", "[]", R"({"version":2,"heard":[]})", R"({"version":1})", R"({"version":1,"heard":[3]})",
              R"({"version":1,"heard":[{"sensor":"a"}]})", R"({"version":1,"heard":[{"dbm":-50}]})",
              R"({"version":1,"heard":[{"sensor":"a","dbm":127}]})"}) {
            QVERIFY2(!decodeHeard(payload), payload);
        }
    }

    void followsSimulatedWalks_data() {
        QTest::addColumn<double>("sensorDb");
        QTest::addColumn<double>("badPointDb");
        QTest::addColumn<double>("mostErrorM");
        QTest::newRow("sound points") << 0.0 << 0.0 << 3.2;
        QTest::newRow("a stronger sensor") << 10.0 << 0.0 << 3.2;
        QTest::newRow("one point 25 dB high") << 0.0 << 25.0 << 4.5;
        QTest::newRow("one point 25 dB low") << 0.0 << -25.0 << 4.5;
    }

    void followsSimulatedWalks() {
        QFETCH(double, sensorDb);
        QFETCH(double, badPointDb);
        QFETCH(double, mostErrorM);
        const FloorPlan plan = loadFloorPlan();
        DemoRadio radio(plan);
        std::vector<double> errors;
        for (const int index : {4, 13, 20, 29, 36, 45, 52, 61}) {
            const DemoPatient walker = demoPatient(plan, index);
            const QString badPoint = "corridor-" + walker.room.left(1) + "2";
            Locator locator(plan.pathLossExponent);
            for (int second = 0; second < 120; ++second) {
                const Instant now = walker.route.at(1).time + Duration(second);
                for (std::size_t point = 0; point < plan.points.size(); ++point) {
                    if (const auto dbm = radio.read(point, walker.spotAt(now))) {
                        const double fault = plan.points[point].name == badPoint ? badPointDb : 0.0;
                        locator.hear(plan.points[point].spot, *dbm + sensorDb + fault, now);
                    }
                }
                const std::optional<Spot> spot = locator.place(now);
                errors.push_back(spot ? metresBetween(*spot, walker.spotAt(now)) : plan.bounds().width());
            }
        }
        std::ranges::sort(errors);
        const double usualWorst = errors[errors.size() * 95 / 100];
        qInfo("median %.1f m, 95th percentile %.1f m", errors[errors.size() / 2], usualWorst);
        QVERIFY(usualWorst < mostErrorM);
    }

    void needsThreePoints() {
        Locator locator(3.0);
        locator.hear({0, 0}, -50, {});
        locator.hear({10, 0}, -75, {});
        QVERIFY(!locator.place({}));
        locator.hear({0, 10}, -75, {});
        QVERIFY(metresBetween(locator.place({}).value_or(Spot{9, 9}), {0, 0}) < 1.0);
    }

    void assumesTheBedOnceStrengthsAreStale() {
        Floor floor;
        const std::vector beds{bedWearing("1", "ble:AA"), bedWearing("annex", "ble:BB")};
        const Spot bed = floor.plan.bed("1")->spot;
        QVERIFY(floor.finder.find(beds).at("1") == (Whereabouts{bed, Basis::Assumed}));
        QVERIFY(!floor.finder.find(beds).contains("annex"));

        QVERIFY(floor.hear("ble:aa", bed, 5));
        QVERIFY(floor.finder.find(beds).at("1") == (Whereabouts{bed, Basis::AtBed}));

        const Spot corridor{16, 6.5};
        QVERIFY(floor.hear("ble:AA", corridor, 9));
        QCOMPARE(floor.finder.find(beds).at("1").basis, Basis::Away);
        QVERIFY(metresBetween(floor.finder.find(beds).at("1").spot, corridor) < 3.0);
        // Nobody can tell which of two beds has the sensor.
        QCOMPARE(floor.finder.find({beds[0], bedWearing("2", "ble:AA")}).at("1").basis, Basis::Assumed);

        QVERIFY(floor.hear("ble:BB", corridor, 7));
        QVERIFY(floor.finder.find(beds).at("1") == (Whereabouts{bed, Basis::Assumed}));
        QCOMPARE(floor.finder.find(beds).at("annex").basis, Basis::Away);
    }

    void ignoresKeptReports() {
        Floor floor;
        for (const char* point : {"A1", "A2", "A3"}) {
            floor.link->publish(
                {floor.topics.ofAccessPoint(point, kHeardLeaf), encodeHeard({{"s", -60}}), true, true});
        }
        QVERIFY(floor.settle());
        PatientFinder later(floor.plan, *floor.link, floor.topics);
        QVERIFY(floor.settle());
        QCOMPARE(floor.finder.find({bedWearing("16", "s")}).at("16").basis, Basis::Away);
        QCOMPARE(later.find({bedWearing("16", "s")}).at("16").basis, Basis::Assumed);
    }

    void saysWhichPointIsAtFault() {
        Floor floor;
        floor.link->publish({floor.topics.ofAccessPoint("lift/2", kHeardLeaf), encodeHeard({})});
        QVERIFY(floor.settle());
        QCOMPARE(floor.finder.problem(), "Access point lift/2 is not on the plan");
        floor.link->publish({floor.topics.ofAccessPoint("A1", kHeardLeaf), "-61"});
        QVERIFY(floor.settle());
        QCOMPARE(floor.finder.problem(), "Access point A1 sends reports that cannot be read");
        floor.second += 11;
        QCOMPARE(floor.finder.problem(), "");
    }
};

PULSEWARD_TEST(MapTest)
#include "map_test.moc"
