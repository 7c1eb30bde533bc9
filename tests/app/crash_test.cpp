// Kills the real program at random moments. PULSEWARD_KILLS sets how often, and PULSEWARD_KILL_SEED when.

#include "models/storage/stay_folder.h"
#include "models/storage/stay_reader.h"
#include "tests/support/patience.h"
#include "tests/support/program.h"
#include "tests/support/registry.h"

#include <QDir>
#include <QRandomGenerator>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QTest>

using namespace pulseward;
using namespace pulseward::testing;

namespace {

constexpr Duration kMostLost = 2s;

int numberFrom(const char* variable, int otherwise) {
    return qEnvironmentVariableIsSet(variable) ? qEnvironmentVariableIntValue(variable) : otherwise;
}

/// Returns all that it printed. The time counts from when it has printed `awaited`.
QString runAndKill(const QStringList& arguments, const QByteArray& awaited, int afterMs) {
    QProcess program;
    program.setProcessChannelMode(QProcess::MergedChannels);
    program.start(QCoreApplication::applicationDirPath() + "/pulseward", arguments);
    QByteArray printed;
    while (!printed.contains(awaited) && program.waitForReadyRead(kPatienceMs)) {
        printed += program.readAll();
    }
    program.waitForFinished(afterMs);
    program.kill();
    program.waitForFinished(kPatienceMs);
    return printed + program.readAll();
}

/// What a stay lacks of the alarms and the signal that were printed; empty if nothing.
QString whatIsLost(const StayReader& stay, const QString& printed, int& alarmsSeen) {
    static const QRegularExpression kLine(R"(^ *([\d.]+) s  (?:ALARM (\w+))?)",
                                          QRegularExpression::MultilineOption);
    const std::vector<StoredAlarm> stored = stay.alarms({Instant(), Instant(stay.info().length + 1h)});
    std::optional<Instant> first;
    Instant last;
    for (const QRegularExpressionMatch& line : kLine.globalMatch(printed)) {
        const Instant time = atSecond(line.captured(1).toDouble());
        first = first.value_or(time);
        last = std::max(last, time);
        const auto isIt = [&](const StoredAlarm& one) {
            return nameOf(one.alarm.kind) == line.captured(2).toStdString() &&
                   one.alarm.outcome == Outcome::Sounded && std::chrono::abs(one.alarm.start - time) < 100ms;
        };
        if (line.hasCaptured(2)) {
            ++alarmsSeen;
            if (std::ranges::none_of(stored, isIt)) {
                return line.captured();
            }
        }
    }
    for (std::size_t channel = 0; first && channel < stay.info().channels.size(); ++channel) {
        const double rate = stay.info().channels[channel].rateHz;
        const std::int64_t from = samplesBefore(*first, rate);
        const std::int64_t count = std::max<std::int64_t>(0, samplesBefore(last - kMostLost, rate) - from);
        if (std::ranges::any_of(stay.samples(channel, from, count), isMissing)) {
            return "samples of " + QString::fromStdString(stay.info().channels[channel].name);
        }
    }
    return {};
}

} // namespace

class CrashTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> folder_;

    QStringList headless(const QString& source, const QStringList& more = {}) const {
        return QStringList{"--headless", "--no-sound", "--data", folder_->path(), "--source", source} + more;
    }

private slots:
    void init() { folder_.emplace(); }

    void aKilledMonitorKeepsEveryAlarmAndItsSignal() {
        constexpr int kKillsOfOneStay = 5;
        QRandomGenerator random(static_cast<quint32>(numberFrom("PULSEWARD_KILL_SEED", 1)));
        const int kills = numberFrom("PULSEWARD_KILLS", kKillsOfOneStay);
        int alarmsSeen = 0;
        for (int kill = 0; kill < kills; ++kill) {
            if (kill % kKillsOfOneStay == 0) {
                folder_.emplace();
                QFile settings(folder_->filePath("settings.toml"));
                QVERIFY(settings.open(QIODevice::WriteOnly));
                settings.write("version = 1\nlimits.hr.low = { inner = 120, outer = 110 }");
            }
            const QString speed = QStringList{"1", "20", "1000"}[random.bounded(3)];
            // Some die while they make or recover the file, and the others while alarms come and go.
            const bool early = kill % kKillsOfOneStay == 0 || random.bounded(4) == 0;
            const QString printed =
                runAndKill(headless("sim:vtach", {"--speed", speed}), early ? ".pulseward" : "ALARM",
                           random.bounded(early ? 60 : 1'200));

            const std::vector<ListedStay> stays = listStays(folder_->path());
            QVERIFY2(stays.size() == 1 || (stays.empty() && !printed.contains(" s  ")), qPrintable(printed));
            for (const ListedStay& stay : stays) {
                QCOMPARE(stay.error, "");
                const QString lost = whatIsLost(StayReader(stay.info.path), printed, alarmsSeen);
                QVERIFY2(lost.isEmpty(),
                         qPrintable(QString("Kill %1 lost %2\n%3").arg(kill).arg(lost, printed)));
            }
        }
        qInfo("%d kills, and all %d alarms that were printed are stored", kills, alarmsSeen);
        QVERIFY(alarmsSeen > 0);
    }

    void aKilledSimulationIsResumedButNotOneThatEnded() {
        const QStringList briefly = headless("sim:stable", {"--duration", "1", "--speed", "100"});
        runAndKill(headless("sim:stable"), "HR", 0);
        const ProgramRun resumed = runProgram(briefly);
        QVERIFY2(resumed.out.contains("Stay resumed") && resumed.err.isEmpty(),
                 qPrintable(resumed.out + resumed.err));
        QVERIFY(listStays(folder_->path()).at(0).info.length > 2 * 50s); // Each run has a pre-roll.
        QCOMPARE(QDir(staysFolder(folder_->path())).entryList(QDir::Files | QDir::Hidden).size(), 1);
        QVERIFY(runProgram(briefly).out.contains("New stay"));
        QCOMPARE(listStays(folder_->path()).size(), 2U);
    }

    void aKilledReplayIsClosedAndPlayedIntoANewStay() {
        const QString record = folder_->filePath("demo.hea");
        QCOMPARE(runProgram({"simulate", "--to", record, "--duration", "30"}).exitCode, 0);
        runAndKill(headless(record), "HR", 0);
        QCOMPARE(runProgram(headless(record, {"--speed", "1000"})).exitCode, 0);
        const std::vector<ListedStay> stays = listStays(folder_->path());
        QCOMPARE(stays.size(), 2U);
        QVERIFY(stays[0].info.closed.isValid() && stays[1].info.closed.isValid());
        QCOMPARE(seconds(std::max(stays[0].info.length, stays[1].info.length)), 30.0);
    }
};

PULSEWARD_TEST(CrashTest)
#include "crash_test.moc"
