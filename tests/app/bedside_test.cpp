#include "tests/support/patience.h"
#include "tests/support/registry.h"

#include <QImage>
#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QTest>

#include <csignal>

class BedsideTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;
    QProcess program_;
    QString out_;
    QString errors_;

    void start(const QStringList& arguments, bool withDisplay = true) {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.remove("DISPLAY");
        environment.remove("WAYLAND_DISPLAY");
        if (!withDisplay) {
            environment.remove("QT_QPA_PLATFORM");
        }
        program_.setProcessEnvironment(environment);
        program_.setWorkingDirectory(folder_.path());
        program_.start(QCoreApplication::applicationDirPath() + "/pulseward",
                       arguments + QStringList{"--no-sound"});
    }

    /// The exit code, or -1 after a crash or a hang.
    int finish() {
        if (!program_.waitForFinished(kPatienceMs)) {
            program_.kill();
            program_.waitForFinished();
        }
        out_ = program_.readAllStandardOutput();
        errors_ = program_.readAllStandardError();
        return program_.exitStatus() == QProcess::NormalExit ? program_.exitCode() : -1;
    }

    void write(const QString& name, const QByteArray& content) {
        QFile file(folder_.filePath(name));
        QVERIFY(file.open(QIODevice::WriteOnly));
        file.write(content);
    }

private slots:
    void headlessPrintsVitalsAndAlarmsUnderTheSavedLimits() {
        write("settings.toml", "version = 1\nlimits.hr.low = { inner = 120, outer = 110 }");
        start({"--headless", "--duration", "20", "--speed", "1000", "--data", "."}, false);
        QCOMPARE(finish(), 0);
        QVERIFY2(out_.startsWith("Simulated data") && out_.contains("ALARM hr_low (high)"), qPrintable(out_));
        QCOMPARE(out_.count(QRegularExpression(R"(HR \d+ .* BP )")), 5);
        QVERIFY(out_.contains(QRegularExpression(R"(BP \d+/\d+)")));
    }

    void headlessSaysThatSoundIsOffAndPrintsThePosture() {
        start({"--headless", "--source", "sim:asystole", "--duration", "5", "--speed", "1000", "--data", "."},
              false);
        QCOMPARE(finish(), 0);
        QVERIFY2(out_.contains("Sound is off") && out_.contains("On back"), qPrintable(out_));
    }

    void leavesCleanlyOnASignal() {
        for (const int signal : {SIGINT, SIGTERM}) {
            start({"bedside", "--headless"});
            for (QByteArray printed; !printed.contains("HR"); printed += program_.readAll()) {
                QVERIFY(program_.waitForReadyRead(kPatienceMs));
            }
            kill(static_cast<pid_t>(program_.processId()), signal);
            QCOMPARE(finish(), 0);
        }
    }

    void savesAScreenshotOnLeaving() {
        start({"--duration", "2", "--speed", "100", "--size", "800x480", "--screenshot", "screen.png"});
        QCOMPARE(finish(), 0);
        QCOMPARE(QImage(folder_.filePath("screen.png")).size(), QSize(800, 480));
    }

    void saysHowToRunWithoutADisplay() {
        start({}, false);
        QCOMPARE(finish(), 1);
        QVERIFY2(errors_.contains("no display") && errors_.contains("--headless"), qPrintable(errors_));
    }

    void aRecordThatIsCutOffFails() {
        write("cut.hea", "cut 1 250 25000\ncut.dat 16 200/mV 16 0 0 0 0 II\n");
        write("cut.dat", QByteArray(5'000, '\0'));
        for (const QStringList& mode : {QStringList{"--headless"}, QStringList{"--duration", "90"}}) {
            start(QStringList{"--source", "cut.hea", "--speed", "1000"} + mode);
            QCOMPARE(finish(), 1);
            QVERIFY2(errors_.contains("cut.dat"), qPrintable(errors_));
        }
    }

    void mistakesAreNamed_data() {
        QTest::addColumn<QString>("arguments");
        QTest::addColumn<int>("code");
        QTest::addColumn<QString>("message");
        QTest::newRow("two sources") << "--source sim:stable --source sim:stable" << 2 << "Only one --source";
        QTest::newRow("speed") << "--speed 0" << 2 << "--speed";
        QTest::newRow("size") << "--size big" << 2 << "--size";
        QTest::newRow("headless picture") << "--headless --screenshot a.png" << 2 << "--screenshot";
        QTest::newRow("record option") << "--rate 250" << 2 << "--rate";
        QTest::newRow("no record") << "--source absent.hea" << 1 << "absent.hea";
        QTest::newRow("no scenario") << "--source sim:absent" << 1 << "absent";
        QTest::newRow("no cuff file") << "--cuff absent.csv" << 1 << "absent.csv";
        QTest::newRow("no model") << "--activity-model absent.txt" << 1 << "absent.txt";
        QTest::newRow("no folder") << "--screenshot absent/a.png" << 1 << "absent/a.png";
    }

    void mistakesAreNamed() {
        QFETCH(QString, arguments);
        QFETCH(int, code);
        QFETCH(QString, message);
        start(arguments.split(' '));
        QCOMPARE(finish(), code);
        QVERIFY2(errors_.contains(message), qPrintable(errors_));
    }
};

PULSEWARD_TEST(BedsideTest)
#include "bedside_test.moc"
