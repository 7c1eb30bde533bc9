#include "models/storage/bed_file.h"
#include "tests/support/patience.h"
#include "tests/support/program.h"
#include "tests/support/registry.h"
#include "tests/support/serial_cable.h"

#include <QRegularExpression>
#include <QTest>

using namespace pulseward;
using namespace pulseward::testing;

namespace {

const QString kSecret = "00112233445566778899aabbccddeeff";

/// The real program, left running.
class Running {
public:
    explicit Running(const QStringList& arguments) {
        process_.setProcessChannelMode(QProcess::MergedChannels);
        process_.start(QCoreApplication::applicationDirPath() + "/pulseward", arguments);
    }
    ~Running() { stop(); }

    /// Waits for it, after what the last call found.
    bool prints(const QString& pattern) {
        const QRegularExpression wanted(pattern);
        QRegularExpressionMatch match;
        const auto found = [&] {
            printed += process_.readAll();
            match = wanted.match(printed, seen_);
            return match.hasMatch();
        };
        if (!QTest::qWaitFor(found, kPatienceMs)) {
            return false;
        }
        seen_ = match.capturedEnd();
        return true;
    }

    /// The exit code, or -1 after a crash or a hang.
    int stop() {
        process_.terminate();
        const bool exited =
            process_.waitForFinished(kPatienceMs) && process_.exitStatus() == QProcess::NormalExit;
        printed += process_.readAll();
        return exited ? process_.exitCode() : -1;
    }

    QString printed;

private:
    QProcess process_;
    qsizetype seen_ = 0;
};

} // namespace

class LiveBedsideTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> folder_;

    QString port() const { return folder_->filePath("port"); }
    QString label() const { return "serial:" + port() + "?secret=" + kSecret; }
    QStringList sensor() const { return {"simulate", "--serial", port(), "--secret", kSecret}; }
    QStringList headless(const QStringList& more = {}) const {
        return QStringList{"--headless", "--no-sound", "--data", folder_->path()} + more;
    }

private slots:
    void init() { folder_.emplace(); }

    void followsASerialSensorThatComesAndGoes() {
        Running monitor(headless({"--source", label()}));
        QVERIFY2(monitor.prints("^Live data") && monitor.prints("LINK .*port down: .+"),
                 qPrintable(monitor.printed));
        Running first(sensor());
        QVERIFY2(monitor.prints("LINK .* live: Pulseward") && monitor.prints(R"(HR \d+)"),
                 qPrintable(monitor.printed));
        first.stop();
        QVERIFY2(monitor.prints("ALARM sensor_link_lost"), qPrintable(monitor.printed));
        const Running second(sensor());
        QVERIFY2(monitor.prints("ENDED sensor_link_lost"), qPrintable(monitor.printed));
        QCOMPARE(monitor.stop(), 0);
        QVERIFY(!monitor.printed.contains(kSecret, Qt::CaseInsensitive));
    }

    void aScannedLabelPairsAndSurvivesARestart() {
        const Running simulated(sensor());
        const SerialCable scanner;
        Running monitor(headless({"--scanner", scanner.port()}));
        QVERIFY2(monitor.prints("Simulated data") && monitor.prints("HR"), qPrintable(monitor.printed));
        QVERIFY(scanner.send(label().toUtf8() + '\r'));
        QVERIFY2(monitor.prints("SCAN paired") && monitor.prints("Live data") &&
                     monitor.prints("LINK .* live"),
                 qPrintable(monitor.printed));
        QVERIFY(scanner.send(label().toUtf8() + '\r'));
        QVERIFY2(monitor.prints("SCAN refused: .* paired already"), qPrintable(monitor.printed));
        QCOMPARE(monitor.stop(), 0);
        QVERIFY(!monitor.printed.contains(kSecret, Qt::CaseInsensitive));

        Running again(headless());
        QVERIFY2(again.prints("^Live data") && again.prints("LINK .* live"), qPrintable(again.printed));
    }

    void anOccupiedFolderHasOneMonitorButAnyNumberOfDemos() {
        writeBedFile(folder_->filePath("bed.json"), {Patient{"41"}});
        const ProgramRun hurried = runProgram(headless({"--speed", "2"}));
        QVERIFY2(hurried.exitCode == 2 && hurried.err.contains("--speed"), qPrintable(hurried.err));

        Running monitor(headless());
        QVERIFY2(monitor.prints("^Live data") && monitor.prints("No sensor is paired"),
                 qPrintable(monitor.printed));
        const ProgramRun second = runProgram(headless());
        QVERIFY2(second.exitCode == 1 && second.err.contains("another Pulseward"), qPrintable(second.err));
        QCOMPARE(
            runProgram(headless({"--source", "sim:stable", "--duration", "1", "--speed", "100"})).exitCode,
            0);
    }

    void mistakesAreNamedWithoutTheSecret_data() {
        QTest::addColumn<QString>("arguments");
        QTest::addColumn<QString>("message");
        QTest::newRow("speed") << "--source LABEL --speed 2"
                               << "--speed";
        QTest::newRow("cuff file") << "--source LABEL --cuff a.csv"
                                   << "--cuff";
        QTest::newRow("record option") << "--source LABEL --rate 250"
                                       << "--rate";
        QTest::newRow("mixed") << "--source LABEL --source sim:stable"
                               << "Only one --source";
        QTest::newRow("twice") << "--source LABEL --source LABEL"
                               << "twice";
        QTest::newRow("bad secret") << "--source LABELz"
                                    << "hexadecimal";
        QTest::newRow("bad prefix") << "--source xLABEL"
                                    << "ble: or serial:";
        QTest::newRow("no option") << "LABEL"
                                   << "--source of its own";
    }

    void mistakesAreNamedWithoutTheSecret() {
        QFETCH(QString, arguments);
        QFETCH(QString, message);
        const ProgramRun run = runProgram(headless(arguments.split(' ').replaceInStrings("LABEL", label())));
        QCOMPARE(run.exitCode, 2);
        QVERIFY2(run.err.contains(message) && !run.err.contains(kSecret), qPrintable(run.err));
    }
};

PULSEWARD_TEST(LiveBedsideTest)
#include "live_bedside_test.moc"
