#include "app/command_line.h"
#include "app/commands.h"
#include "devices/file_error.h"
#include "devices/protocols/native/monitor_side.h"
#include "devices/recordings/cuff_file.h"
#include "devices/recordings/recording.h"
#include "devices/simulator/simulator.h"
#include "tests/support/patience.h"
#include "tests/support/registry.h"

#include <QDir>
#include <QProcess>
#include <QTemporaryDir>
#include <QTest>

#include <fcntl.h>
#include <unistd.h>

using namespace pulseward;

namespace {

/// Acts as a monitor until the first samples or a failure, and leaves without a word.
SensorNews listen(const QString& path, const QByteArray& secret) {
    const int port = open(QFile::encodeName(path).constData(), O_RDWR | O_NOCTTY | O_NONBLOCK);
    const auto monitor = makeNativeProtocol(QByteArray::fromHex(secret));
    SensorNews news;
    monitor->opened({}, {}, news);
    std::ignore = QTest::qWaitFor(
        [&] {
            for (const Packet& packet : std::exchange(news.toSend, {})) {
                std::ignore =
                    write(port, packet.bytes.constData(), static_cast<std::size_t>(packet.bytes.size()));
            }
            QByteArray bytes(4096, 0);
            bytes.truncate(read(port, bytes.data(), 4096));
            monitor->receive({{}, bytes}, {}, news);
            return !news.samples.empty() || !news.failure.isEmpty();
        },
        kPatienceMs);
    close(port);
    return news;
}

} // namespace

class SimulateTest : public QObject {
    Q_OBJECT

private slots:
    void writesTheTruePressureAndTheCuffReadings_data() {
        QTest::addColumn<QString>("extension");
        for (const char* extension : {"hea", "EDF", "csv"}) {
            QTest::newRow(extension) << extension;
        }
    }

    void writesTheTruePressureAndTheCuffReadings() {
        QFETCH(QString, extension);
        const QTemporaryDir folder;
        const QString path = folder.filePath("demo." + extension);
        QCOMPARE(runSimulate({"--scenario", "hypotension", "--seed", "5", "--to", path, "--duration", "61"}),
                 0);

        Scenario scenario = loadScenario("hypotension");
        scenario.seed = 5;
        Delivery live;
        makeSimulator(scenario, {.withTruePressure = true})->read(atSecond(61), live);
        QCOMPARE(live.cuffReadings.size(), 1U);
        QVERIFY(readCuffFile(folder.filePath("demo.cuff.csv")) == live.cuffReadings);

        const auto recording = openRecording(path);
        Delivery stored;
        QVERIFY(recording->read(atSecond(100), stored));
        const auto& pressure =
            stored.blocks.at(findRole(recording->info().channels, Role::Arterial).value()).values;
        QVERIFY(std::ranges::equal(pressure, live.blocks.back().values,
                                   [](double a, double b) { return std::abs(a - b) < 0.02; }));
    }

    void servesOneMonitorAfterAnotherAndRemovesItsLink() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("sensor");
        QProcess sensor;
        sensor.start(QCoreApplication::applicationDirPath() + "/pulseward",
                     {"simulate", "--serial", path, "--secret", "00FF17"});
        QTRY_VERIFY_WITH_TIMEOUT(QFile::exists(path), kPatienceMs);

        const SensorNews first = listen(path, "00ff17");
        QVERIFY(!first.samples.empty());
        QCOMPARE(first.description.value().channels.at(0).channel.name, "II");
        QVERIFY(listen(path, "00ff18").failure.contains("secret"));
        const SensorNews second = listen(path, "00ff17");
        QVERIFY(second.samples.at(0).first > first.samples[0].first);

        sensor.terminate();
        QVERIFY(sensor.waitForFinished(kPatienceMs));
        QCOMPARE(sensor.exitStatus(), QProcess::NormalExit);
        QCOMPARE(sensor.exitCode(), 0);
        QVERIFY(!QFileInfo(path).isSymLink());
    }

    void aSensorWithNoReaderLeavesAfterItsDuration() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("sensor");
        QCOMPARE(runSimulate({"--serial", path, "--duration", "1"}), 0);
        QVERIFY(!QFileInfo(path).isSymLink());
    }

    void refusesWrongArgumentsAndWritesNothing() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("demo.hea");
        const QList<QStringList> wrong{{"--to", path},
                                       {"--duration", "5"},
                                       {"--to", path, "--duration", "5", "--serial", path},
                                       {"--to", path, "--duration", "5", "--secret", "00ff"},
                                       {"--serial", path, "--duration", "1", "--secret", "0ff"},
                                       {"--serial", path, "--duration", "1", "--secret", "secret"},
                                       {"--serial", path, "--duration", "1", "--secret", ""},
                                       {"--to", path, "--duration", "1e30"},
                                       {"--to", path, "--duration", "5", "--seed", "-1"},
                                       {"--to", folder.filePath("demo.txt"), "--duration", "5"}};
        for (const QStringList& arguments : wrong) {
            QVERIFY_THROWS_EXCEPTION(UsageError, runSimulate(arguments));
        }
        QVERIFY_THROWS_EXCEPTION(FileError,
                                 runSimulate({"--scenario", "stabel", "--to", path, "--duration", "5"}));
        QVERIFY(QDir(folder.path()).isEmpty());
    }
};

PULSEWARD_TEST(SimulateTest)
#include "simulate_test.moc"
