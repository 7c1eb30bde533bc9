#include "tests/support/program.h"
#include "tests/support/registry.h"

#include <QDir>
#include <QImage>
#include <QTemporaryDir>
#include <QTest>

using namespace pulseward::testing;

class StationCommandTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    ProgramRun station(const QString& arguments) const {
        QStringList all = arguments.split(' ', Qt::SkipEmptyParts);
        return runProgram(QStringList{"station", "--no-sound", "--data", folder_.filePath("data")} +
                          all.replaceInStrings("@", folder_.path() + '/'));
    }

private slots:
    void theDemoDrawsPatientsAndStoresNothing() {
        const ProgramRun run = station("--demo 2 --duration 1 --size 800x480 --screenshot @ward.png");
        QVERIFY2(run.exitCode == 0, qPrintable(run.err));
        const QImage screen(folder_.filePath("ward.png"));
        QCOMPARE(screen.size(), QSize(800, 480));
        // Two tiles stand side by side, over two empty places.
        QVERIFY(screen.pixel(200, 240) != screen.pixel(200, 440));
        QCOMPARE(QDir(folder_.path()).entryList(QDir::AllEntries | QDir::NoDotAndDotDot), {"ward.png"});
    }

    void headlessTellsOfTheLink() {
        const ProgramRun run = station("--demo 1 --headless --duration 0.5");
        QVERIFY2(run.exitCode == 0, qPrintable(run.err));
        QCOMPARE(run.out.count("Z  LINK UP\n"), 1);
    }

    void mistakesAreNamed_data() {
        QTest::addColumn<QString>("arguments");
        QTest::addColumn<int>("code");
        QTest::addColumn<QString>("words");
        QTest::newRow("nothing") << "" << 2 << "or --demo BEDS";
        QTest::newRow("too many") << "--demo 65" << 2 << "from 1 to 64";
        QTest::newRow("no number") << "--demo many" << 2 << "\"many\"";
        QTest::newRow("both") << "--demo 4 --ward East" << 2 << "--ward";
        QTest::newRow("an operand") << "--demo 4 East" << 2 << "\"East\"";
        QTest::newRow("no window") << "--demo 4 --headless --fullscreen" << 2 << "needs a window";
        QTest::newRow("no folder") << "--demo 4 --screenshot @none/a.png" << 1 << "a.png: ";
    }

    void mistakesAreNamed() {
        QFETCH(QString, arguments);
        QFETCH(QString, words);
        const ProgramRun run = station(arguments);
        QTEST(run.exitCode, "code");
        QVERIFY2(run.err.contains(words), qPrintable(run.err));
    }
};

PULSEWARD_TEST(StationCommandTest)
#include "station_command_test.moc"
