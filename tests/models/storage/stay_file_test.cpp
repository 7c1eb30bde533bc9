#include "tests/models/storage/stay_fixture.h"
#include "tests/support/registry.h"

#include <QScopeGuard>
#include <QTest>

#include <atomic>
#include <csignal>
#include <sys/resource.h>
#include <thread>
#include <unistd.h>

using namespace pulseward;
using namespace pulseward::stay_fixture;

class StayFileTest : public QObject, StayFixture {
    Q_OBJECT

private slots:
    void init() { makeFolder(); }

    void aFailedCommitLosesNothing() {
        const auto writer = begin(1020, {});
        for (int second = 1020; second < 1030; ++second) {
            addSecond(*writer, second, random_);
        }
        addAlarm(*writer, alarmAt(1, 1025));
        {
            rlimit usual{};
            getrlimit(RLIMIT_FSIZE, &usual);
            const rlimit tight{static_cast<rlim_t>(QFileInfo(path_ + "-wal").size()) + 6000, usual.rlim_max};
            const auto handler = std::signal(SIGXFSZ, SIG_IGN);
            setrlimit(RLIMIT_FSIZE, &tight);
            const QString error = errorOf([&] { writer->commit(); });
            setrlimit(RLIMIT_FSIZE, &usual);
            std::signal(SIGXFSZ, handler);
            QVERIFY2(error.startsWith(path_ + ": the disk"), qPrintable(error));
        }
        StayReader stay(path_);
        QVERIFY(stay.info().length == 1020s && writer->waitingBytes() > 8000);
        writer->commit();
        QVERIFY(stay.refresh() && writer->waitingBytes() == 0);
        QCOMPARE(stay.beats(kEver).size(), 1030U);
        QCOMPARE(stay.info().soundedAlarms, 1);
        QVERIFY(std::ranges::none_of(stay.samples(0, 0, 103'000), isMissing));

        addSecond(*writer, 1030, random_);
        addAlarm(*writer, alarmAt(2, 1030.5));
        writer->dropWaitingSignal();
        writer->commit();
        QVERIFY(stay.vitals(kEver).size() == 1030 && stay.alarms(kEver).size() == 2);
    }

    void onlyItsOwnerCanReadItAndReadingLeavesNoTrace() {
        auto writer = begin(5);
        QCOMPARE(files().size(), 3);
        for (const QFileInfo& file : QFileInfo(path_).dir().entryInfoList(QDir::Files)) {
            QCOMPARE(file.permissions() & 0x7077, QFile::ReadOwner | QFile::WriteOwner);
        }
        for (const bool closed : {false, true}) {
            if (closed) {
                StayWriter(path_).close(true);
            }
            writer.reset();
            const QByteArray before = contentOf(path_);
            readEverything(path_);
            QVERIFY(files().size() == 1 && contentOf(path_) == before);
        }
    }

    void aCopyOfACrashedStayIsReadWithItsLog() {
        const auto writer = begin(5);
        const QString copy = folder_->filePath("copy");
        QFile::copy(path_, copy);
        for (const char* journal : {"-wal", "-shm"}) {
            QFile::copy(path_ + journal, copy + journal);
            const QByteArray before = contentOf(copy) + contentOf(copy + "-wal");
            const QStringList beside = QDir(folder_->path()).entryList();
            QCOMPARE(StayReader(copy).vitals(kEver).size(), 5U);
            QVERIFY(contentOf(copy) + contentOf(copy + "-wal") == before);
            QCOMPARE(QDir(folder_->path()).entryList(), beside);
        }
    }

    void itIsReadWhereNothingCanBeWritten() {
        const QDir stick(folder_->filePath("stick"));
        stick.mkpath(".");
        auto writer = begin(5);
        for (const char* part : {"", "-wal", "-shm"}) {
            QFile::copy(path_ + part, stick.filePath("crashed") + part);
            QFile::copy(path_ + part, stick.filePath("no-index") + part);
        }
        QFile::remove(stick.filePath("no-index-shm"));
        writer.reset();
        QFile::copy(path_, stick.filePath("left"));
        StayWriter(path_).close(true);
        QFile::copy(path_, stick.filePath("closed"));
        const QFile::Permissions readable = QFile::ReadOwner | QFile::ReadOther;
        for (const QFileInfo& file : stick.entryInfoList(QDir::Files)) {
            QFile::setPermissions(file.filePath(), readable);
        }
        const QFile::Permissions usual = QFile::permissions(folder_->path());
        QFile::setPermissions(folder_->path(), usual | QFile::ExeOther);
        QFile::setPermissions(stick.path(), readable | QFile::ExeOwner | QFile::ExeOther);
        // Permissions do not bind root.
        constexpr uid_t kNobody = 65534;
        const bool wasRoot = geteuid() == 0 && setegid(kNobody) == 0 && seteuid(kNobody) == 0;
        const auto restore = qScopeGuard([&] {
            QVERIFY(!wasRoot || (seteuid(0) == 0 && setegid(0) == 0));
            QFile::setPermissions(stick.path(), usual);
        });
        for (const char* name : {"crashed", "no-index", "left", "closed"}) {
            QCOMPARE(StayReader(stick.filePath(name)).vitals(kEver).size(), 5U);
        }
        QVERIFY(errorOf([&] { addNoteTo(stick.filePath("closed"), {}); }).endsWith("cannot be written to"));
    }

    void otherFilesAreRefusedByNameAndLeftAlone() {
        const auto isRefused = [&](const QString& cause) {
            const QByteArray before = contentOf(path_);
            const QStringList errors{errorOf([&] { readEverything(path_); }),
                                     errorOf([&] { StayWriter(path_).commit(); }),
                                     errorOf([&] { addNoteTo(path_, {}); })};
            return errors.filter(path_ + ": " + cause).size() == 3 && contentOf(path_) == before &&
                   files().size() <= 1;
        };
        QVERIFY(isRefused("there is no such file"));
        begin(5);
        Database(path_, Database::Access::Write).script("PRAGMA user_version = 2");
        QVERIFY(isRefused("it is from a newer version of Pulseward"));
        QFile::remove(path_);
        Database(path_, Database::Access::Create).script("CREATE TABLE stay (id); PRAGMA user_version = 1");
        QVERIFY(isRefused("it is not a Pulseward stay"));
        for (const QByteArray& content : {QByteArray(), QByteArray(5000, 'x')}) {
            writeFile(path_, content);
            QVERIFY(isRefused("it is not a Pulseward stay"));
        }
    }

    void damageIsAnErrorAndNeverACrash() {
        const auto writer = begin(2100);
        addAlarm(*writer, alarmAt(1, 5));
        writer->close(true);
        const QByteArray sound = contentOf(path_);
        const QString copy = folder_->filePath("damaged");
        for (const char* damage :
             {"DELETE FROM stay", "UPDATE stay SET length = 1e300", "UPDATE stay SET origin = 'moon'",
              "UPDATE stay SET patient = '{}'", "UPDATE clock SET utc_ms = 1 << 62",
              "UPDATE channels SET number = 9", "UPDATE channels SET body = replace(body, '100', '0')",
              "DELETE FROM channels", "DELETE FROM limits",
              "UPDATE alarms SET body = replace(body, 'sys_low', 'x')", "UPDATE events SET body = 'x'",
              "UPDATE postures SET posture = 99", "UPDATE series SET records = x'01ffffffff0000'",
              "UPDATE series SET records = x'00ffffffff0f40'", "UPDATE trends SET records = x'00010100'",
              "DROP TABLE events; CREATE VIEW events AS SELECT 1 id, 1 kind, 1 time, 1 until, 1 body"}) {
            writeFile(copy, sound);
            Database(copy, Database::Access::Write).script(damage);
            QVERIFY2(errorOf([&] { readEverything(copy); }).startsWith(copy + ": the file is damaged"),
                     damage);
        }
        int refused = 0;
        for (int attempt = 0; attempt < 12; ++attempt) {
            QByteArray bytes = sound;
            for (int left = 20; left > 0; --left) {
                bytes[static_cast<qsizetype>(random_() % static_cast<std::size_t>(bytes.size()))] ^= 0x55;
            }
            writeFile(copy, bytes);
            refused += errorOf([&] { readEverything(copy); }).isEmpty() ? 0 : 1;
        }
        QVERIFY(refused > 6);
    }

    void readersDoNotMakeTheLogGrowWithoutBound() {
        const auto writer = begin(1);
        const StayReader idle(path_);
        std::atomic<int> reads = 0;
        const auto read = [&](const std::stop_token& stop) {
            for (StayReader stay(path_); !stop.stop_requested(); ++reads) {
                stay.refresh();
                stay.vitals(stay.whole());
            }
        };
        const std::jthread first(read);
        const std::jthread second(read);
        qint64 largest = 0;
        // 100 MB in all goes through the log.
        for (int time = 1; time < 400 || reads < 10; ++time) {
            addSecond(*writer, time, random_);
            writer->setResumeState(QByteArray(250'000, static_cast<char>(time)));
            writer->commit();
            largest = std::max(largest, QFileInfo(path_ + "-wal").size());
        }
        QVERIFY2(largest < 25'000'000, QByteArray::number(largest));
    }

    void staysAreListedNewestFirst() {
        const QString newer = stayThatEnded("2026-05-02T10:00:00Z");
        const QString twin = stayThatEnded("2026-05-02T10:00:00Z");
        makeStay(path_, "stable", 20s, Patient{"7"});
        writeFile(folder_->filePath("stays/broken.pulseward"), "?");
        std::vector<ListedStay> stays = listStays(folder_->path());
        QCOMPARE(std::erase_if(stays, [](const ListedStay& stay) { return stay.error.contains("broken"); }),
                 1U);
        QCOMPARE(stays.size(), 3U);
        QVERIFY(stays[0].info.path == twin && stays[1].info.path == newer && twin != newer);
        QVERIFY(stays[2].info.patient->id == "7" && stays[2].info.length == 20s && stays[2].bytes > 0);
    }

    void onlyOldStaysThatNobodyWritesAreDeleted() {
        const QString old = stayThatEnded("2026-01-01T10:00:00Z");
        const QString toResume = stayThatEnded("2026-01-02T10:00:00Z");
        const QString recent = stayThatEnded("2026-02-20T10:00:00Z");
        const QString written = stayThatEnded("2026-01-03T10:00:00Z");
        Database writing(written, Database::Access::Write);
        writing.useWriteAheadLog();
        writeFile(path_, "unreadable");
        const QDateTime now = iso("2026-03-01T10:00:00Z");
        QVERIFY(deleteOldStays(folder_->path(), 0, now, {}).isEmpty() && QFile::exists(old));
        QCOMPARE(deleteOldStays(folder_->path(), 30, now, toResume), QStringList());
        QVERIFY(files().filter(QFileInfo(old).fileName()).isEmpty());
        for (const QString& kept : {toResume, recent, written, path_}) {
            QVERIFY2(QFile::exists(kept), qPrintable(kept));
        }
    }

    void aWrongClockDeletesNothing() {
        const QString neverSet = stayThatEnded("1970-01-01T00:10:00Z");
        const QString stay = stayThatEnded("2026-02-20T10:00:00Z");
        QVERIFY(
            deleteOldStays(folder_->path(), 30, iso("2026-03-01T10:00:00Z"), {}).at(0).startsWith(neverSet));
        stayThatEnded("2027-03-01T10:00:00Z");
        QCOMPARE(deleteOldStays(folder_->path(), 30, iso("2027-03-02T10:00:00Z"), {}).size(), 2);
        QCOMPARE(files().size(), 3);
        // A month of use later, it is believed.
        deleteOldStays(folder_->path(), 30, iso("2027-04-02T10:00:00Z"), {});
        QVERIFY(!QFile::exists(stay) && QFile::exists(neverSet));
    }
};

PULSEWARD_TEST(StayFileTest)
#include "stay_file_test.moc"
