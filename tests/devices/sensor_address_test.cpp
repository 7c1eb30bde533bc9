#include "devices/sensor_address.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace pulseward;

class SensorAddressTest : public QObject {
    Q_OBJECT

private slots:
    void readsABluetoothAddressHoweverItIsTyped() {
        for (const char* text : {"ble:A0:9E:1A:12:34:5F", " BLE: a0-9e-1a-12-34-5f\n",
                                 "Ble:a0 9e 1a 12 34 5f", "ble:a09e1a12345f?"}) {
            QVERIFY(namesSensor(text));
            QCOMPARE(labelText(parseSensorAddress(text)), "ble:A0:9E:1A:12:34:5F");
        }
    }

    void keepsAPortsNameAsItIs() {
        const QString port = "/dev/serial/by-path/pci-0000:00:14.0-usb-0:2:1.0-Port0";
        const SensorAddress expected{Transport::Serial, port, "healthypi"};
        QCOMPARE(parseSensorAddress("SERIAL:" + port + "?Protocol=HealthyPi"), expected);
    }

    void showsTheSecretOnlyOnALabel() {
        const SensorAddress address =
            parseSensorAddress("serial:/dev/ttyACM0?secret=00C0FFEE&protocol=pulseward");
        QCOMPARE(address.secret, QByteArray::fromHex("00c0ffee"));
        QCOMPARE(displayText(address), "serial:/dev/ttyACM0?protocol=pulseward");
        QCOMPARE(parseSensorAddress(labelText(address)), address);
    }

    void leavesOtherSourcesAlone() {
        for (const char* text : {"sim:stable", "ble", "serial.hea", "records/ble:1.edf", ""}) {
            QVERIFY(!namesSensor(text));
        }
    }

    void namesTheMistakeButNeverTheSecret_data() {
        QTest::addColumn<QString>("cause");
        const auto row = [](const char* text, const char* cause) { QTest::newRow(text) << cause; };
        row("usb:1?secret=c0ffee", "starts with ble: or serial:");
        row("ble:A0:9E:1A:12:34?secret=c0ffee", "six pairs");
        row("ble:A0:9E:1A:12:34:5G", "six pairs");
        row("ble:A0:9E:1A:12:34:56&secret=c0ffee", "six pairs");
        row("serial:?secret=c0ffee", "needs a port");
        row("serial:/dev/tty\tUSB0", "cannot be printed");
        row("serial:/dev/ttyUSB0&secret=c0ffee", "question mark");
        row("serial:/dev/ttyUSB0?c0ffee", "only options");
        row("serial:/dev/ttyUSB0?secret=c0ffee0", "pairs of hexadecimal");
        row("serial:/dev/ttyUSB0?secret=", "empty");
        row("serial:/dev/ttyUSB0?secret=c0ffee&secret=c0ffee", "twice");
        row("serial:/dev/ttyUSB0?protocol=pulseward?secret=c0ffee", "one of");
        row("serial:/dev/ttyUSB0?protocol=polar", "one of: pulseward, berrymed, healthypi");
        row("serial:/dev/ttyUSB0?protocol=healthypi&secret=c0ffee", "cannot prove a secret");
    }

    void namesTheMistakeButNeverTheSecret() {
        QFETCH(QString, cause);
        QString message;
        try {
            parseSensorAddress(QTest::currentDataTag());
        } catch (const AddressError& error) {
            message = error.what();
        }
        QVERIFY2(message.contains(cause) && !message.contains("c0ffee"), qPrintable(message));
    }
};

PULSEWARD_TEST(SensorAddressTest)
#include "sensor_address_test.moc"
