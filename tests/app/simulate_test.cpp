#include "app/command_line.h"
#include "app/commands.h"
#include "devices/file_error.h"
#include "devices/recordings/cuff_file.h"
#include "devices/recordings/recording.h"
#include "devices/simulator/simulator.h"
#include "tests/support/registry.h"

#include <QDir>
#include <QTemporaryDir>
#include <QTest>

using namespace pulseward;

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

    void refusesWrongArgumentsAndWritesNothing() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("demo.hea");
        const QList<QStringList> wrong{{"--to", path},
                                       {"--duration", "5"},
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
