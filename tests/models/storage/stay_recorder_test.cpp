#include "models/stay_keeper.h"
#include "models/storage/records.h"
#include "models/storage/stay_folder.h"
#include "models/storage/stay_reader.h"
#include "models/storage/stay_recorder.h"
#include "tests/models/storage/stay_log.h"
#include "tests/support/patience.h"
#include "tests/support/registry.h"

#include <QDir>
#include <QTemporaryDir>
#include <QTest>

#include <algorithm>
#include <atomic>
#include <filesystem>

using namespace pulseward;
using namespace pulseward::testing;

class StayRecorderTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> folder_;

    QString stayPath() const { return staysFolder(folder_->path()) + "/stay.pulseward"; }

    /// Stores that second's samples, each of which is its number.
    static void storeSecond(StayRecorder& recorder, std::int64_t second) {
        recorder.add({{{0, 250 * second, std::vector(250, static_cast<double>(second))}}, {}}, {}, {});
        recorder.log({}, {PULSEWARD_TEXT("Stopped the cuff")});
        recorder.waitUntilStored(recorder.ticket(), std::chrono::steady_clock::now() + 1ms * kPatienceMs);
    }

private slots:
    void init() { folder_.emplace(); }

    void whatWaitsForTheDiskIsBoundedButAlarmsAreKept() {
        const QString path = stayPath();
        {
            StayRecorder recorder({.path = path, .mostBytes = 100'000});
            recorder.beginRun({}, {.name = "demo", .channels = {{"II", "mV", 250.0}}}, {});
            recorder.add(Alarm{.id = 1, .kind = AlarmKind::Asystole, .onset = {}, .start = {}});
            for (std::int64_t second = 0; second < 1'000; ++second) {
                recorder.add({{{0, 250 * second, std::vector(250, 1.0)}}, {}}, {}, {});
            }
            QVERIFY(!QFile::exists(path));
            recorder.start();
        }
        const StayReader stay(path);
        const auto kept = std::ranges::count(stay.samples(0, 0, 250'000), 1.0);
        QVERIFY(kept > 0 && kept <= 100'000 / 8);
        QCOMPARE(stay.info().soundedAlarms, 1);
        QCOMPARE(logOf(path).filter("was lost").size(), 1);
    }

    void aChangeOfOffsetAloneIsMarked() {
        const QString path = stayPath();
        const QDateTime summer = QDateTime::fromString("2026-10-25T02:59:58+02:00", Qt::ISODate);
        {
            StayRecorder recorder({.path = path});
            recorder.followClock(atSecond(0), summer);
            recorder.followClock(atSecond(1), summer.addMSecs(1'200));
            recorder.followClock(atSecond(2), summer.addSecs(2).toOffsetFromUtc(3'600));
            recorder.start();
        }
        const StayClock clock = StayReader(path).info().clock;
        QCOMPARE(clock.marks().size(), 2U);
        QCOMPARE(clock.wallTime(atSecond(3)).toString(Qt::ISODate), "2026-10-25T02:00:01+01:00");
    }

    void aLostFileIsAnnouncedAndTheStayGoesOnInANewOne_data() {
        QTest::addColumn<QString>("fate");
        for (const char* fate : {"deleted", "moved", "replaced", "cut short"}) {
            QTest::newRow(fate) << fate;
        }
    }

    void aLostFileIsAnnouncedAndTheStayGoesOnInANewOne() {
        QFETCH(QString, fate);
        const QString path = stayPath();
        const QString moved = folder_->filePath("moved.pulseward");
        const QString aside = staysFolder(folder_->path()) + "/stay_part1.pulseward";
        const QDateTime began = QDateTime::fromString("2026-03-03T14:00:00+01:00", Qt::ISODate);
        std::atomic<int> announced = 0;
        std::atomic<bool> alarmed = false;
        {
            StayRecorder recorder(
                {.path = path, .beginning = {.id = "demo-stay"}, .beganAgain = [&](const QString& message) {
                     announced += message.startsWith(path) ? 1 : 0;
                 }});
            recorder.reportTo([&](const Alarm& alarm) { alarmed = alarm.kind == AlarmKind::NotRecording; });
            recorder.beginRun({}, {.name = "demo", .channels = {{"II", "mV", 250.0}}}, {});
            recorder.followClock({}, began);
            recorder.setPatient({.id = "41", .name = "Demo patient"});
            recorder.add(Alarm{.id = 1, .kind = AlarmKind::Asystole, .onset = {}, .start = {}});
            recorder.start();
            storeSecond(recorder, 1);

            if (fate == "deleted") {
                QVERIFY(QDir(staysFolder(folder_->path())).removeRecursively());
            } else if (fate == "cut short") {
                std::filesystem::resize_file(path.toStdString(), 0);
            } else {
                QVERIFY(QFile::rename(path, moved));
            }
            if (fate == "replaced") {
                StayWriter(folder_->filePath("other"), {.id = "another"}).close(true);
                std::filesystem::rename(folder_->filePath("other").toStdString(), path.toStdString());
            }
            QVERIFY(eventually([&] { return announced > 0 && alarmed; }));
            storeSecond(recorder, 2);
        }
        const StayReader stay(path);
        QCOMPARE(stay.info().id, "demo-stay");
        QCOMPARE(stay.info().patient.value_or(Patient{}).name, "Demo patient");
        QCOMPARE(stay.info().clock.wallTime({}), began);
        QCOMPARE(stay.alarms(stay.whole()).at(0).alarm.kind, AlarmKind::Asystole);
        QVERIFY(isMissing(stay.samples(0, 250, 1)[0]));
        QCOMPARE(stay.samples(0, 500, 250), std::vector(250, 2.0));
        QVERIFY(!logOf(path).filter("file was lost").isEmpty());
        if (fate == "moved") {
            QCOMPARE(StayReader(moved).samples(0, 250, 250), std::vector(250, 1.0));
        } else if (fate == "replaced") {
            QCOMPARE(StayReader(aside).info().id, "another");
        } else {
            QCOMPARE(QFile::exists(aside), fate == "cut short");
        }
    }

    void aCopyWithoutItsLogWarnsThatItsEndMayBeMissing() {
        const QString copy = folder_->filePath("copy.pulseward");
        StayWriter writer(stayPath(), {});
        writer.add(LogEntry{atSecond(5), {}, {PULSEWARD_TEXT("Stopped the cuff")}});
        writer.commit();
        QVERIFY(QFile::copy(stayPath(), copy));
        QCOMPARE(StayReader(copy).log().size(), 0U);
        QCOMPARE(openRecord(copy)->takeWarnings().filter("copy.pulseward-wal is not beside it").size(), 1);

        QVERIFY(QFile::copy(stayPath() + "-wal", copy + "-wal"));
        QCOMPARE(StayReader(copy).log().size(), 1U);
        QCOMPARE(warningsAboutStay(copy) + warningsAboutStay(stayPath()), QStringList());
        writer.close(false);
        QCOMPARE(warningsAboutStay(stayPath()), QStringList());
    }

    void onlyAnAbandonedDraftIsDeleted() {
        const QDir stays(staysFolder(folder_->path()));
        QVERIFY(stays.mkpath("."));
        for (const auto& [name, ageS] : {std::pair{"a.pulseward", 3'600},
                                         {"b.pulseward.new", 3'600},
                                         {"b.pulseward.new-wal", 3'600},
                                         {"c.pulseward.new", 0}}) {
            QFile file(stays.filePath(name));
            QVERIFY(file.open(QIODevice::WriteOnly));
            QVERIFY(
                file.setFileTime(QDateTime::currentDateTime().addSecs(-ageS), QFile::FileModificationTime));
        }
        StayKeeper(folder_->path(), [](const QString&) {}).tidy(0, QDateTime::currentDateTime());
        QCOMPARE(stays.entryList(QDir::Files), (QStringList{"a.pulseward", "c.pulseward.new"}));
    }
};

PULSEWARD_TEST(StayRecorderTest)
#include "stay_recorder_test.moc"
