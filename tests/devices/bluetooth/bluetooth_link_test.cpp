#include "tests/devices/live/watched_connection.h"
#include "tests/support/registry.h"
#include "tests/support/simulated_sensor.h"

using namespace pulseward;
using namespace pulseward::testing;

namespace {

using Notify = StandInDevice::Notify;

constexpr const char* kAddress = "00:00:5E:00:53:01";
constexpr QUuid kHeartRate = sigUuid(0x2A37);
constexpr QUuid kPressure = sigUuid(0x2A35);

SensorAddress ble(const QByteArray& secret = {}) {
    return {.transport = Transport::Bluetooth, .location = kAddress, .secret = secret};
}

/// It sends 59/min, and has 90 % of its battery left.
StandInDevice strap(const QString& address = kAddress) {
    return {.address = address,
            .services = {{sigUuid(0x180D), {{kHeartRate, {"notify"}}}},
                         {sigUuid(0x180F), {{sigUuid(0x2A19), {"read"}, QByteArray::fromHex("5A")}}}},
            .onTick = [](const Notify& notify) { notify(kHeartRate, QByteArray::fromHex("103B5304")); }};
}

/// It hands over 127/79 the moment that it is listened to.
StandInDevice cuff() {
    return {.address = kAddress,
            .services = {{sigUuid(0x1810), {{kPressure, {"indicate"}}}}},
            .onSubscribe = [](const QUuid& uuid, const Notify& notify) {
                notify(uuid, QByteArray::fromHex("00 F6F4 16F3 FF07"));
            }};
}

/// It answers each command, and once its ECG is started sends a frame of 13 samples of 500 µV.
StandInDevice polar() {
    const QUuid control("FB005C81-02E7-F387-1CAD-8ACD2D8DF0C8");
    const QUuid data("FB005C82-02E7-F387-1CAD-8ACD2D8DF0C8");
    StandInDevice device = strap();
    device.services.push_back(
        {QUuid("FB005C80-02E7-F387-1CAD-8ACD2D8DF0C8"),
         {{control, {"read", "write", "indicate"}, QByteArray::fromHex("0F05")}, {data, {"notify"}}}});
    device.onWrite = [=](const QUuid&, const QByteArray& command, const Notify& notify) {
        const QMap<QByteArray, QByteArray> settings{
            {"0100", "00018200 01010E00"}, {"0102", "0004190032006400C800 01011000 0203020004000800"}};
        notify(control,
               QByteArray::fromHex("F0" + command.left(2).toHex() + "0000" + settings[command.toHex()]));
        if (command.startsWith(QByteArray::fromHex("0200"))) {
            notify(data, QByteArray::fromHex("00 91F770AA30495208 00" + QByteArray("F40100").repeated(13)));
        }
    };
    return device;
}

} // namespace

class BluetoothLinkTest : public QObject {
    Q_OBJECT

private slots:
    void ourSensorLosesNoSampleToAnOutage() {
        const QByteArray secret(16, 's');
        BluezStandIn bluez;
        bluez.add(nativeDevice(kAddress, loadScenario("stable"), {.secret = secret}));
        const WatchedConnection link(ble(secret));
        EVENTUALLY(link.story().samples() > 0);
        QCOMPARE(link.story().description->model, "Pulseward simulator");

        bluez.setInRange(kAddress, false);
        EVENTUALLY(link.story().said("link was lost"));
        const std::int64_t before = link.story().samples();
        QTest::qWait(200);
        bluez.setInRange(kAddress, true);
        EVENTUALLY(link.story().samples() > before + 200);
        QCOMPARE(link.story().breaks, 0);
        QCOMPARE(link.story().problem, "");
    }

    void aNeighboursSensorIsNeverConnected() {
        BluezStandIn bluez;
        bluez.add(nativeDevice(kAddress, loadScenario("stable"), {.secret = QByteArray(16, 'a')}));
        const WatchedConnection link(ble(QByteArray(16, 'b')));
        EVENTUALLY(link.story().problems.size() >= 2);
        QCOMPARE(link.story().samples(), 0);
        QVERIFY(!link.story().connected());
    }

    void aStrapIsDiscoveredReadAndLetGo() {
        BluezStandIn bluez;
        StandInDevice unseen = strap();
        unseen.known = false;
        unseen.signalDbm = -71;
        bluez.add(unseen);
        {
            const WatchedConnection link(ble());
            EVENTUALLY(!link.story().values.empty() && link.story().batteryPercent == 90);
            QCOMPARE(link.story().values.front().reading.value(), 59.0);
            QCOMPARE(link.story().signalDbm, -71);
            QVERIFY(!bluez.isDiscovering());
        }
        EVENTUALLY(!bluez.isConnected(kAddress));
    }

    void findingOneSensorDoesNotEndTheSearchForAnother() {
        const QString other = "00:00:5E:00:53:02";
        BluezStandIn bluez;
        const WatchedConnection first(ble());
        const WatchedConnection second({.location = other});
        for (const QString& address : {QString(kAddress), other}) {
            StandInDevice unseen = strap(address);
            unseen.known = false;
            bluez.add(unseen);
            EVENTUALLY(bluez.isConnected(address));
        }
        EVENTUALLY(first.story().connected() && second.story().connected());
    }

    void aCuffIsCaughtWhenItComesOn() {
        BluezStandIn bluez;
        bluez.add(cuff());
        bluez.setInRange(kAddress, false);
        LinkTiming timing = eagerTiming();
        timing.silence = 100ms;
        const WatchedConnection link(ble(), timing);
        EVENTUALLY(link.story().state == LinkState::Connecting);

        bluez.setInRange(kAddress, true);
        EVENTUALLY(!link.story().cuffReadings.empty());
        QCOMPARE(link.story().cuffReadings.front().sys.mmHg, 127.0);
        QCOMPARE(link.story().cuffReadings.front().dia.mmHg, 79.0);
        QTest::qWait(400);
        QVERIFY2(link.story().connected(), "Its silence is no fault.");
    }

    void aPolarStrapIsToldToSendItsEcg() {
        BluezStandIn bluez;
        bluez.add(polar());
        const WatchedConnection link(ble());
        EVENTUALLY(link.story().samples() >= 13);
        QCOMPARE(link.story().description->channels.front().channel.rateHz, 130.0);
        QCOMPARE(link.story().latest.at("ECG"), 0.5);
    }

    void aLinkThatIsUpButSilentIsMadeAgain() {
        BluezStandIn bluez;
        bluez.add(strap());
        LinkTiming timing = eagerTiming();
        timing.silence = 200ms;
        const WatchedConnection link(ble(), timing);
        EVENTUALLY(link.story().connected());

        bluez.setMute(kAddress, true);
        EVENTUALLY(link.story().said("stopped sending") && bluez.connections(kAddress) > 1);
        QVERIFY(!link.story().connected());
        bluez.setMute(kAddress, false);
        EVENTUALLY(link.story().connected());
    }

    void troubleWithBluezIsExplainedAndOutlived_data() {
        QTest::addColumn<BluezCondition>("condition");
        QTest::addColumn<QString>("words");
        QTest::newRow("no adapter") << BluezCondition::NoAdapter << "no Bluetooth adapter";
        QTest::newRow("off") << BluezCondition::AdapterOff << "Bluetooth is switched off";
        QTest::newRow("forbidden") << BluezCondition::Forbidden << "group \"bluetooth\"";
        QTest::newRow("hung") << BluezCondition::Hung << "not answering";
    }

    void troubleWithBluezIsExplainedAndOutlived() {
        QFETCH(BluezCondition, condition);
        QFETCH(QString, words);
        BluezStandIn bluez;
        bluez.add(strap());
        LinkTiming timing = eagerTiming();
        timing.silence = timing.answer = 200ms;
        const WatchedConnection link(ble(), timing);
        EVENTUALLY(link.story().connected() && link.story().batteryPercent);

        bluez.setCondition(condition);
        bluez.drop(kAddress);
        EVENTUALLY(link.story().said(words));
        bluez.setCondition(BluezCondition::Working);
        EVENTUALLY(link.story().connected());
    }

    void aHangInTheMiddleOfAWriteDoesNotHoldUpTheCaller() {
        BluezStandIn bluez;
        bluez.add(nativeDevice(kAddress, loadScenario("stable")));
        LinkTiming timing = eagerTiming();
        timing.silence = 500ms;
        timing.answer = 300ms;
        WatchedConnection link(ble(), timing);
        EVENTUALLY(link.story().samples() > 0);

        bluez.setCondition(BluezCondition::Hung);
        link.command({});
        EVENTUALLY(link.story().said("not answering"));
        const std::int64_t before = link.story().samples();
        bluez.setCondition(BluezCondition::Working);
        EVENTUALLY(link.story().connected() && link.story().samples() > before);
        QCOMPARE(link.story().breaks, 0);
    }

    void bluezMayStartAfterTheMonitor() {
        const WatchedConnection link(ble());
        EVENTUALLY(link.story().said("service is not running"));
        BluezStandIn bluez;
        bluez.add(strap());
        EVENTUALLY(link.story().connected());
    }

    void aSensorOutOfRangeIsExplained_data() {
        QTest::addColumn<bool>("known");
        QTest::newRow("seen before") << true;
        QTest::newRow("never seen") << false;
    }

    void aSensorOutOfRangeIsExplained() {
        QFETCH(bool, known);
        BluezStandIn bluez;
        StandInDevice device = strap();
        device.known = known;
        bluez.add(device);
        bluez.setInRange(kAddress, false);
        LinkTiming timing = eagerTiming();
        timing.reach = 200ms;
        const WatchedConnection link(ble(), timing);
        EVENTUALLY(link.story().said("out of range"));
        bluez.setInRange(kAddress, true);
        EVENTUALLY(link.story().connected());
    }

    void aDeviceThatIsNoSensorIsExplained() {
        BluezStandIn bluez;
        bluez.add({.address = kAddress, .services = {{sigUuid(0x1812), {{sigUuid(0x2A4D), {"notify"}}}}}});
        const WatchedConnection link(ble());
        EVENTUALLY(link.story().said("not a sensor that Pulseward can read"));
    }

    void aStrapCannotPassForALabelledSensor() {
        BluezStandIn bluez;
        bluez.add(strap());
        const WatchedConnection link(ble(QByteArray(16, 's')));
        EVENTUALLY(link.story().said("not the Pulseward sensor"));
        QVERIFY(link.story().values.empty());
    }

    void aSensorThatWantsBondingIsExplained() {
        BluezStandIn bluez;
        StandInDevice device = cuff();
        device.refuses = true;
        bluez.add(device);
        const WatchedConnection link(ble());
        EVENTUALLY(link.story().said("may need pairing"));
    }
};

PULSEWARD_TEST(BluetoothLinkTest)
#include "bluetooth_link_test.moc"
