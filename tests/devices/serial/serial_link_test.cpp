#include "tests/devices/live/watched_connection.h"
#include "tests/support/registry.h"
#include "tests/support/serial_cable.h"
#include "tests/support/simulated_sensor.h"

#include <QScopeGuard>
#include <QTemporaryFile>
#include <QTimer>

using namespace pulseward;
using namespace pulseward::testing;

namespace {

SensorAddress serial(const QString& port, const QString& protocol = "healthypi") {
    return {.transport = Transport::Serial, .location = port, .protocol = protocol};
}

/// Whatever is on the far end of a cable, acting every 10 ms.
struct FarEnd {
    explicit FarEnd(const std::function<void(const SerialCable&)>& act) {
        timer.callOnTimeout([this, act] { act(cable); });
        timer.start(10);
    }

    SerialCable cable;
    QTimer timer;
};

void healthyPi(const SerialCable& cable) {
    cable.send(QByteArray::fromHex("0AFA1400 02 88FF 5901 90D00300 20BF0200 420E 10 62 48 5078 00 000B"));
}

} // namespace

class SerialLinkTest : public QObject {
    Q_OBJECT

private slots:
    void aHealthyPiIsUnpluggedAndPluggedInAgain() {
        FarEnd board(healthyPi);
        const WatchedConnection link(serial(board.cable.port()));
        EVENTUALLY(link.story().latest.contains("IR"));
        QCOMPARE(link.story().latest.at("IR"), 250000.0);
        const termios line = board.cable.settings();
        QCOMPARE(cfgetospeed(&line), speed_t{B115200});
        QCOMPARE(line.c_cflag & (CSIZE | PARENB | CSTOPB), tcflag_t{CS8});

        board.cable.unplug();
        EVENTUALLY(link.story().said("There is no port"));
        QVERIFY(link.story().said("was unplugged"));
        board.cable.plugIn();
        EVENTUALLY(link.story().connected());
    }

    void aDeviceThatSendsTooManyPacketsIsDisconnected() {
        const FarEnd board(healthyPi);
        const WatchedConnection link(serial(board.cable.port()), {.mostPacketsPerSecond = 0.5});
        EVENTUALLY(link.story().said("far more packets"));
    }

    void ourSensorObeysItsCuffAndLosesNothingWhileUnplugged() {
        Scenario scenario = loadScenario("stable");
        scenario.ownCuff.worn = true;
        SimulatedSensor sensor(scenario, {}, 2.0);
        FarEnd end([&](const SerialCable& cable) {
            sensor.receive(cable.take());
            cable.send(sensor.advance());
        });
        WatchedConnection link(serial(end.cable.port(), {}));
        EVENTUALLY(link.story().latest.contains("CUFF"));
        QTimer pumping;
        pumping.callOnTimeout([&] { link.command({.pump = 1.0, .dump = false}); });
        pumping.start(50);
        EVENTUALLY(link.story().latest.at("CUFF") > 10.0);

        end.cable.unplug();
        EVENTUALLY(link.story().said("There is no port"));
        const std::int64_t before = link.story().samples();
        end.cable.plugIn();
        EVENTUALLY(link.story().samples() > before + 200);
        QCOMPARE(link.story().breaks, 0);
    }

    void aBusyPortIsTakenOnceItIsFree() {
        const FarEnd board(healthyPi);
        std::optional<WatchedConnection> first(serial(board.cable.port()));
        EVENTUALLY(first->story().connected());
        const WatchedConnection second(serial(QFile::symLinkTarget(board.cable.port())));
        EVENTUALLY(second.story().said("is in use"));
        first.reset();
        EVENTUALLY(second.story().connected());
    }

    void aForbiddenPortNamesItsGroup() {
        const SerialCable cable;
        const QFileInfo port(QFile::symLinkTarget(cable.port()));
        QVERIFY(QFile::setPermissions(port.filePath(), {}));
        // Nothing is forbidden to root.
        constexpr uid_t kNobody = 65534;
        const uid_t user = geteuid();
        if (user == 0 && seteuid(kNobody) != 0) {
            QSKIP("This root cannot act as another user.");
        }
        const auto restore = qScopeGuard([&] { QCOMPARE(seteuid(user), 0); });
        const WatchedConnection link(serial(port.filePath()));
        EVENTUALLY(link.story().said("group \"" + port.group() + "\""));
    }

    void anOrdinaryFileIsLeftAlone() {
        QTemporaryFile file;
        QVERIFY(file.open());
        const WatchedConnection link(serial(file.fileName(), {}));
        EVENTUALLY(link.story().said("is not a serial port"));
        QCOMPARE(file.size(), 0);
    }

    void silenceAndGibberishAreToldApart() {
        QByteArray output;
        const FarEnd device([&](const SerialCable& cable) { cable.send(output); });
        LinkTiming timing = eagerTiming();
        timing.firstData = 200ms;
        const WatchedConnection link(serial(device.cable.port()), timing);
        EVENTUALLY(link.story().said("sends nothing"));
        output = "$GPGGA,,,,,,0,00,,,M,,M,,*66\r\n";
        EVENTUALLY(link.story().said("no measurements that Pulseward understands"));
    }

    void attemptsSlowDownButNeverStop() {
        const QTemporaryDir empty;
        // Without the cap, the 20th attempt would come after hours.
        const WatchedConnection link(serial(empty.filePath("port")),
                                     {.shortestBackOff = 10ms, .longestBackOff = 40ms});
        EVENTUALLY(link.story().attempts.size() >= 20);
        const LinkStory story = link.story();
        QVERIFY(story.attempts[19] - story.attempts[9] > 10 * 30ms);
        QVERIFY(story.problem.contains("There is no port"));
    }
};

PULSEWARD_TEST(SerialLinkTest)
#include "serial_link_test.moc"
