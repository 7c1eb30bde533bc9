#include "devices/simulator/simulator.h"
#include "tests/devices/protocols/native/bench.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace pulseward;
using namespace pulseward::testing;

class NativeStreamTest : public QObject {
    Q_OBJECT

private slots:
    void carriesASimulatedPatientUnchanged() {
        const Scenario scenario = loadScenario("stable");
        NativeBench bench;
        bench.sensor = std::make_unique<NativeSensor>(
            makeSimulator(scenario),
            NativeSensorOptions{.secret = kBenchSecret, .batteryPercent = 80, .signalDbm = -61});
        bench.open();
        bench.run(500ms);
        QVERIFY(!bench.traces.empty());
        bench.sensor->setBattery(79);
        bench.run(61s);

        const auto source = makeSimulator(scenario);
        Delivery truth;
        source->read(Instant(bench.sensorTime), truth);
        QCOMPARE(bench.descriptions.size(), 1U);
        const SensorDescription& description = bench.descriptions[0];
        QCOMPARE(description.channels.size(), truth.blocks.size());
        for (const SampleBlock& block : truth.blocks) {
            const Channel& channel = source->info().channels[block.channel];
            QCOMPARE(description.channels[block.channel].channel.role, channel.role);
            QCOMPARE(description.channels[block.channel].channel.unit, channel.unit);
            const NativeBench::Trace& trace = bench.traces.at(channel.name);
            QVERIFY(std::ranges::equal(
                trace.values, std::span(block.values).subspan(static_cast<std::size_t>(trace.first))));
        }
        QVERIFY(description.obeysCuff && description.oximeterCurve == source->info().oximeterCurve);
        QCOMPARE(bench.readings.size(), 1U);
        QVERIFY(bench.readings[0].sys == truth.cuffReadings.at(0).sys);
        QVERIFY(bench.readings[0].map == truth.cuffReadings.at(0).map);
        QCOMPARE(bench.battery, 79);
        QCOMPARE(bench.signalDbm, -61);
        QCOMPARE(bench.warnings, QStringList());
        // Half of a line at 115200 baud is left for back-fill.
        QVERIFY(bench.down.log.size() < 61 * 5760);
    }

    void deliversEverySampleOnceThroughFaultsWrapAndOutage_data() {
        QTest::addColumn<unsigned>("seed");
        for (unsigned seed = 1; seed <= 12; ++seed) {
            QTest::addRow("%u", seed) << seed;
        }
    }

    void deliversEverySampleOnceThroughFaultsWrapAndOutage() {
        QFETCH(unsigned, seed);
        // The record number wraps before, in or after the outage.
        NativeBench bench({.secret = kBenchSecret, .firstRecord = 0U - 100 * seed});
        bench.up.faults = bench.down.faults = 0.05;
        bench.up.random.seed(seed);
        bench.down.random.seed(seed + 100);
        bench.open();
        bench.run(20s);
        QCOMPARE(bench.failure, QString());
        bench.outage(30s);
        QVERIFY(bench.failure.contains("does not answer"));
        bench.open();
        bench.run(25s);

        QCOMPARE(bench.failure, QString());
        QVERIFY(bench.traces.at("II").first < 3 * 250);
        QVERIFY(bench.isWhole("II", 250) && bench.isWhole("II slow", 2));
        QVERIFY(std::ranges::any_of(bench.traces.at("II").values, isMissing));
        QVERIFY(bench.lag() < 1s);
        QCOMPARE(bench.restarts, 0);
        QCOMPARE(bench.warnings, QStringList());
    }

    void backFillsOverASlowLinkWithoutFloodingIt() {
        NativeBench bench;
        bench.down.bytesPerStep = 150;
        bench.open();
        bench.run(2s);
        bench.outage(30s);
        bench.open();
        bench.run(3s);
        QVERIFY(bench.lag() > 10s);
        QVERIFY(bench.now() - bench.sensorTime < 2s);
        QVERIFY(bench.down.queued.size() < 3000);
        bench.run(40s);
        QVERIFY(bench.isWhole("II", 250) && bench.lag() < 200ms);
    }

    void anOutageLongerThanTheBacklogLeavesOneGapAndSaysSo() {
        NativeBench bench({.secret = kBenchSecret, .backlog = 5s});
        bench.open();
        bench.run(2s);
        bench.outage(20s);
        bench.open();
        bench.run(3s);
        const NativeBench::Trace& trace = bench.traces.at("II");
        QCOMPARE(trace.gaps, 1);
        QCOMPARE(trace.overlaps, 0);
        QVERIFY(trace.values.size() > 9 * 250 && bench.lag() < 200ms);
        QCOMPARE(bench.warnings.size(), 1);
        QVERIFY(bench.warnings[0].contains("lost"));
    }

    void aNewMonitorGetsNoSignalFromBeforeItCame() {
        NativeBench bench;
        bench.open();
        bench.run(10s);
        bench.monitor = makeNativeProtocol(kBenchSecret);
        bench.traces.clear();
        bench.open();
        bench.run(1s);
        QVERIFY(bench.traces.at("II").first >= 10 * 250);
    }

    void recognisesARestartBehindAPortThatStaysOpen() {
        NativeBench bench;
        bench.open();
        bench.run(10s);
        bench.sensor = std::make_unique<NativeSensor>(std::make_unique<PatternSource>(),
                                                      NativeSensorOptions{.secret = kBenchSecret});
        bench.run(4s);
        QCOMPARE(bench.failure, QString());
        QCOMPARE(bench.restarts, 1);
        QCOMPARE(bench.traces.at("II").first, 0);
        QVERIFY(bench.isWhole("II", 250) && bench.sensorTime < 4s);
    }

    void anAncillaryDeviceThatCameAndWentInAnOutageIsBackFilled() {
        NativeBench bench;
        bench.open();
        bench.run(2s);
        bench.outage(1500ms);
        bench.sensor->attach("patch", std::make_unique<PatternSource>(nullptr, "V5"));
        bench.outage(5s);
        bench.sensor->detach("patch");
        bench.outage(2s);
        bench.open();
        bench.run(3s);

        QCOMPARE(bench.descriptions.size(), 4U);
        QCOMPARE(bench.descriptions[2].channels.at(2).origin, "patch");
        QCOMPARE(bench.descriptions[3].channels.size(), 2U);
        QCOMPARE(bench.traces.at("V5").first, 4 * 250);
        QVERIFY(bench.traces.at("V5").values.size() > 4 * 250);
        QVERIFY(bench.isWhole("V5", 250, 4 * 250) && bench.isWhole("II", 250) && bench.lag() < 200ms);
    }

    void leavesOutACuffReadingFromAnOutage() {
        Scenario scenario = loadScenario("stable");
        scenario.cuff.first = atSecond(20);
        NativeBench bench;
        bench.sensor = std::make_unique<NativeSensor>(makeSimulator(scenario),
                                                      NativeSensorOptions{.secret = kBenchSecret});
        bench.open();
        bench.run(1s);
        bench.outage(29s);
        bench.open();
        bench.run(3s);
        QVERIFY(bench.readings.empty());
        QVERIFY(bench.warnings.join(' ').contains("cuff reading"));
    }

    void givesTheSameResultHoweverTheBytesAreCut() {
        const auto outcome = [](qsizetype cutEvery) {
            NativeBench bench;
            bench.cutEvery = cutEvery;
            bench.open();
            bench.run(1s);
            return std::tuple(bench.traces.at("II").values, bench.descriptions.size(),
                              framesIn(bench.up.log).size());
        };
        const auto whole = outcome(1'000'000);
        for (qsizetype cutEvery = 1; cutEvery < 200; ++cutEvery) {
            QVERIFY(outcome(cutEvery) == whole);
        }
    }

    void getsBackInStepAfterGarbage() {
        NativeBench bench;
        bench.down.bytesPerStep = 400;
        std::mt19937 random(3);
        bench.open();
        for (int round = 0; round < 40; ++round) {
            QByteArray garbage(1 + random() % 300, 0);
            std::ranges::generate(garbage, [&] { return static_cast<char>(random()); });
            // The second lands inside a frame as often as not.
            bench.up.queued += garbage;
            bench.down.queued += garbage;
            bench.run(100ms);
            bench.down.bytesPerStep = 30;
            bench.run(50ms);
            bench.down.bytesPerStep = 400;
            bench.toMonitor(garbage);
            bench.run(250ms);
        }
        bench.run(1s);
        QCOMPARE(bench.descriptions.size(), 1U);
        QVERIFY(bench.isWhole("II", 250) && bench.lag() < 200ms);
    }

    void overBluetoothPacketsFitAndRecordsAreFuller() {
        NativeBench bench;
        bench.offer = {{kNativeToSensor, kNativeFromSensor}, 20};
        QCOMPARE(bench.monitor->toSubscribe(), QList<QUuid>{kNativeFromSensor});
        bench.open();
        bench.run(1s);
        bench.down.log.clear();
        bench.run(10s);
        QCOMPARE(framesIn(bench.down.log).size(), 100 + 50); // Records and statuses.
        QVERIFY(bench.isWhole("II", 250));
        QVERIFY(std::ranges::all_of(bench.packets, [](const Packet& packet) {
            return packet.endpoint == kNativeToSensor && packet.bytes.size() <= 20;
        }));
    }
};

PULSEWARD_TEST(NativeStreamTest)
#include "native_stream_test.moc"
