#include "devices/protocols/native/handshake.h"
#include "devices/protocols/native/messages.h"
#include "tests/devices/protocols/native/bench.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace pulseward;
using namespace pulseward::native;
using namespace pulseward::testing;

namespace {

constexpr CuffCommand kInflate{.pump = 0.7, .bleed = 0.1, .dump = false};

NativeFrame firstFrame(const QByteArray& bytes) {
    return openFrame(framesIn(bytes).at(0)).value();
}

/// Plays a monitor that goes on whatever the sensor's proof.
KeyedSession proveTo(NativeSensor& sensor, const QByteArray& secret) {
    Handshake handshake{secret, randomBytes(kNonceSize)};
    sensor.receive(sealFrame(handshake.hello()), 0s);
    handshake.sensorNonce = firstFrame(sensor.advance(0s)).body.mid(2 + kNonceSize, kNonceSize);
    sensor.receive(sealFrame({MessageType::Proof, 0, handshake.proofBy(Party::Monitor)}), 0s);
    return {handshake, Party::Monitor};
}

void startInflating(NativeBench& bench) {
    bench.open();
    bench.run(1s);
    bench.command(kInflate);
    bench.run(50ms);
    QCOMPARE(bench.cuff, kInflate);
}

} // namespace

class NativeSafetyTest : public QObject {
    Q_OBJECT

private slots:
    void theMonitorTakesOnlyASensorWithItsSecret_data() {
        QTest::addColumn<QByteArray>("sensors");
        QTest::addColumn<QByteArray>("monitors");
        QTest::addColumn<QString>("failure");
        QTest::newRow("same") << kBenchSecret << kBenchSecret << "";
        QTest::newRow("bench work") << QByteArray() << QByteArray() << "";
        QTest::newRow("wrong") << QByteArray("other") << kBenchSecret << "not the one on the label";
        QTest::newRow("padded") << kBenchSecret + '\0' << kBenchSecret << "not the one on the label";
        QTest::newRow("sensor has none") << QByteArray() << kBenchSecret << "The sensor has no secret";
        QTest::newRow("monitor has none") << kBenchSecret << QByteArray() << "the monitor has none";
    }

    void theMonitorTakesOnlyASensorWithItsSecret() {
        QFETCH(QByteArray, sensors);
        QFETCH(QByteArray, monitors);
        QFETCH(QString, failure);
        NativeBench bench({.secret = sensors}, monitors);
        bench.open();
        bench.run(1s);
        bench.command(kInflate);
        bench.run(1s);
        QVERIFY2(bench.failure.contains(failure), qPrintable(bench.failure));
        QCOMPARE(bench.failure.isEmpty(), failure.isEmpty());
        QCOMPARE(!bench.descriptions.empty(), failure.isEmpty());
        QCOMPARE(!bench.traces.empty(), failure.isEmpty());
        QCOMPARE(bench.cuff == kInflate, failure.isEmpty());
    }

    void theSensorServesOnlyAMonitorWithItsSecret() {
        for (const QByteArray& secret : {kBenchSecret, QByteArray("other"), QByteArray()}) {
            NativeBench bench;
            KeyedSession session = proveTo(*bench.sensor, secret);
            bench.sensor->receive(session.seal(MessageType::Start, QByteArray(4, 0)), 0s);
            bench.sensor->receive(session.seal(MessageType::Cuff, CuffMessage{0ms, kInflate}.encode()), 0s);
            QCOMPARE(!bench.sensor->advance(1s).isEmpty(), secret == kBenchSecret);
            QCOMPARE(bench.cuff == kInflate, secret == kBenchSecret);
        }
    }

    void aRecordedConversationConvincesNeitherSide() {
        NativeBench recorded;
        startInflating(recorded);
        recorded.sensor->linkDropped();
        recorded.sensor->receive(recorded.up.log, recorded.now());
        QCOMPARE(recorded.cuff, CuffCommand{});
        const QByteArray answer = recorded.sensor->advance(recorded.now() + 1s);
        QCOMPARE(framesIn(answer).size(), 1);
        QCOMPARE(firstFrame(answer).type, MessageType::Challenge);

        NativeBench fresh;
        fresh.open();
        fresh.toMonitor(recorded.down.log);
        QVERIFY(fresh.descriptions.empty() && fresh.traces.empty());
        QCOMPARE(framesIn(fresh.up.log).size(), 1);
    }

    void anotherPairsFramesDisturbNothing() {
        NativeBench other;
        startInflating(other);
        other.run(5s);
        NativeBench bench;
        bench.open();
        bench.run(1s);
        bench.toMonitor(other.down.log);
        QVERIFY(bench.lag() >= 0s);
        bench.up.put(other.up.log);
        bench.run(1s);
        QCOMPARE(bench.cuff, CuffCommand{});
        QCOMPARE(bench.descriptions.size(), 1U);
        QVERIFY(bench.failure.isEmpty() && bench.isWhole("II", 250) && bench.lag() < 200ms);
    }

    void aNewerVersionIsRefusedByName() {
        NativeBench bench;
        bench.open();
        QByteArray body = firstFrame(bench.up.log).body;
        body[0] = 2;
        bench.toMonitor(sealFrame({MessageType::Challenge, 0, body}));
        QVERIFY(bench.failure.contains("version 2") && bench.failure.contains("version 1"));

        // A newer monitor learns what the sensor speaks.
        bench.sensor->receive(sealFrame({MessageType::Hello, 0, body + "more"}), 0s);
        QCOMPARE(firstFrame(bench.sensor->advance(0s)).body.at(0), '\1');
    }

    void theCuffVentsOnSilence() {
        NativeBench bench;
        startInflating(bench);
        bench.run(1900ms);
        QCOMPARE(bench.cuff, kInflate);
        bench.run(200ms);
        QCOMPARE(bench.cuff, CuffCommand{});
    }

    void theCuffVentsAtOnceWhenTheMonitorLeaves() {
        NativeBench dropped;
        startInflating(dropped);
        dropped.sensor->linkDropped();
        QCOMPARE(dropped.cuff, CuffCommand{});

        NativeBench closed;
        startInflating(closed);
        closed.act([&](SensorNews& news) { closed.monitor->closing(news); });
        closed.run(50ms);
        QCOMPARE(closed.cuff, CuffCommand{});
        closed.run(6s);
        QVERIFY(closed.sensor->advance(closed.now() + 1s).isEmpty());
    }

    void aCuffCommandThatWasHeldUpOrOvertakenIsIgnored() {
        NativeBench bench;
        bench.open();
        bench.run(1s);
        bench.up.bytesPerStep = 0;
        bench.command(kInflate);
        bench.run(1200ms);
        bench.up.bytesPerStep = 1000;
        bench.run(200ms);
        QCOMPARE(bench.cuff, CuffCommand{});

        bench.up.log.clear();
        bench.command(kInflate);
        const QByteArray inflate = bench.up.log;
        bench.run(50ms);
        QCOMPARE(bench.cuff, kInflate);
        bench.command({});
        bench.up.put(inflate);
        bench.run(50ms);
        QCOMPARE(bench.cuff, CuffCommand{});
    }

    void aMonitorThatIsCatchingUpCannotPump() {
        NativeBench bench;
        bench.open();
        bench.run(1s);
        bench.outage(30s);
        bench.down.bytesPerStep = 300;
        bench.open();
        bench.run(2s);
        QVERIFY(bench.lag() > 5s && bench.lag() < 31s);
        bench.command(kInflate);
        bench.run(100ms);
        QCOMPARE(bench.cuff, CuffCommand{});
    }

    void aFloodOfRequestsGetsOneAnswerAndOneWindow() {
        NativeBench bench;
        KeyedSession session = proveTo(*bench.sensor, kBenchSecret);
        bench.sensor->receive(session.seal(MessageType::Start, QByteArray(4, 0)), 4s);
        for (int i = 0; i < 2000; ++i) {
            bench.sensor->receive(sealFrame(Handshake{{}, randomBytes(kNonceSize)}.hello()), 4s);
            bench.sensor->receive(session.seal(MessageType::Describe, QByteArray::fromHex("0100")), 4s);
        }
        // A challenge, a description and a status come with the records.
        QCOMPARE(framesIn(bench.sensor->advance(4s)).size(), 3 + kRecordWindow);
    }

    void faultyFirmwareNeverYieldsASampleTwice() {
        std::mt19937 random(5);
        const auto below = [&](unsigned limit) { return static_cast<std::uint32_t>(random() % limit); };
        NativeBench bench;
        bench.open();
        const Handshake handshake{kBenchSecret, firstFrame(bench.up.log).body.mid(1),
                                  randomBytes(kNonceSize)};
        bench.toMonitor(sealFrame(handshake.challenge()));
        KeyedSession firmware(handshake, Party::Sensor);
        const DescriptionMessage described{1,
                                           {.model = "", .channels = {{{"II", "mV", 250, Role::Ecg, 1.0}}}}};
        for (std::uint32_t at = 0; at < 5000; ++at) {
            const StatusMessage status{QByteArray(8, 1), 1s, at - below(40), at, true, 50ms};
            QByteArray items(below(7), 0);
            std::ranges::generate(items, [&] { return static_cast<char>(below(3)); });
            const RecordMessage record{at + below(80) - 40, static_cast<std::uint16_t>(below(9) == 0 ? 2 : 1),
                                       1s, items};
            bench.toMonitor(firmware.seal(MessageType::Status, status.encode()));
            bench.toMonitor(firmware.seal(MessageType::Record, record.encode()));
            bench.toMonitor(firmware.seal(MessageType::Description, described.encode()));
        }
        QCOMPARE(bench.traces.at("II").overlaps, 0);
        QCOMPARE(bench.warnings.size(), 3);
        bench.toMonitor(firmware.seal(MessageType::Status, "short"));
        QVERIFY(bench.failure.contains("firmware"));
    }

    void aSensorWithTooManySamplesASecondIsRefused() {
        NativeBench bench;
        bench.open();
        const Handshake handshake{kBenchSecret, firstFrame(bench.up.log).body.mid(1),
                                  randomBytes(kNonceSize)};
        bench.toMonitor(sealFrame(handshake.challenge()));
        KeyedSession firmware(handshake, Party::Sensor);
        DescriptionMessage described;
        described.description.channels.assign(20, {namedChannel("MIC", "Pa", 100'000)});
        bench.toMonitor(firmware.seal(MessageType::Description, described.encode()));
        QCOMPARE(bench.failure, "");
        described.description.channels.push_back({namedChannel("II", "mV", 250)});
        bench.toMonitor(firmware.seal(MessageType::Description, described.encode()));
        QVERIFY(bench.failure.contains("2 million samples a second"));
    }
};

PULSEWARD_TEST(NativeSafetyTest)
#include "native_safety_test.moc"
