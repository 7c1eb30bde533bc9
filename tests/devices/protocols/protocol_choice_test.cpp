#include "devices/protocols/berrymed.h"
#include "devices/protocols/native/monitor_side.h"
#include "devices/protocols/polar/polar_protocol.h"
#include "devices/protocols/protocol_choice.h"
#include "devices/protocols/standard/standard_protocol.h"
#include "tests/devices/protocols/played_sensor.h"
#include "tests/support/registry.h"

#include <QTest>

#include <malloc.h>
#include <random>

using namespace pulseward;
using namespace pulseward::testing;

namespace {

const QString kBluetooth = "ble:A0:9E:1A:12:34:56";

bool listensTo(const QUuid& endpoint, const QString& address, const QList<QUuid>& offered) {
    const auto protocol = chooseProtocol(parseSensorAddress(address), {offered});
    return protocol && protocol->toSubscribe().contains(endpoint);
}

} // namespace

class ProtocolChoiceTest : public QObject {
    Q_OBJECT

private slots:
    void theServicesChooseUnlessTheAddressDoes() {
        const QList<QUuid> h10{kHeartRateEndpoint, kPolarControlEndpoint, kPolarDataEndpoint};
        QVERIFY(listensTo(kPolarDataEndpoint, kBluetooth, h10));
        QVERIFY(listensTo(kTemperatureEndpoint, kBluetooth + "?protocol=standard", h10));
        QVERIFY(listensTo(kBerryMedEndpoint, kBluetooth, {kBerryMedEndpoint}));
        QVERIFY(listensTo(kBloodPressureEndpoint, kBluetooth, {kBloodPressureEndpoint}));
        QVERIFY(!chooseProtocol(parseSensorAddress(kBluetooth), {{kBatteryEndpoint}}));
        QVERIFY(!chooseProtocol({Transport::Serial, "/dev/ttyUSB0", "polar"}, {}));
    }

    void ourOwnComesFirstAndAloneProvesASecret() {
        QVERIFY(listensTo(kNativeFromSensor, kBluetooth, {kHeartRateEndpoint, kNativeFromSensor}));
        QVERIFY(listensTo(kNativeFromSensor, "serial:/dev/ttyUSB0", {}));
        QVERIFY(!chooseProtocol(parseSensorAddress(kBluetooth + "?secret=c0ffee"), {{kHeartRateEndpoint}}));
        QVERIFY(!chooseProtocol({Transport::Serial, "/dev/ttyUSB0", "berrymed", "secret"}, {}));
    }

    void randomBytesNeitherCrashNorPileUp_data() {
        QTest::addColumn<QString>("address");
        for (const char* name : {"standard", "polar", "berrymed"}) {
            QTest::newRow(name) << kBluetooth + "?protocol=" + name;
        }
        QTest::newRow("healthypi") << "serial:/dev/ttyUSB0?protocol=healthypi";
    }

    void randomBytesNeitherCrashNorPileUp() {
        QFETCH(QString, address);
        auto protocol = chooseProtocol(parseSensorAddress(address), {});
        const QList<QUuid> endpoints = protocol->toSubscribe();
        PlayedSensor sensor(std::move(protocol), endpoints);
        std::mt19937 random(1);
        const auto play = [&](int packets) {
            for (int i = 0; i < packets; ++i) {
                QByteArray bytes(static_cast<qsizetype>(random() % 64), 0);
                // Long stretches have no top bit, and so no start of a packet.
                const unsigned range = i < packets / 2 ? 256 : 128;
                std::ranges::generate(bytes, [&] { return static_cast<char>(random() % range); });
                sensor.send(endpoints.isEmpty() ? QUuid() : endpoints[i % endpoints.size()], bytes);
                sensor.news = {};
            }
            const auto heap = mallinfo2();
            return heap.uordblks + heap.hblkhd;
        };
        const std::size_t settled = play(2000);
        QVERIFY(play(20000) < settled + 100000);
    }
};

PULSEWARD_TEST(ProtocolChoiceTest)
#include "protocol_choice_test.moc"
