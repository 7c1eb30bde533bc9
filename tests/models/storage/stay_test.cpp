#include "devices/file_error.h"
#include "models/storage/database.h"
#include "models/storage/stay_folder.h"
#include "models/storage/stay_reader.h"
#include "tests/support/made_stay.h"
#include "tests/support/registry.h"

#include <QDir>
#include <QScopeGuard>
#include <QTemporaryDir>
#include <QTest>
#include <QTimeZone>

#include <atomic>
#include <csignal>
#include <random>
#include <rapidcheck.h>
#include <sys/resource.h>
#include <thread>
#include <unistd.h>

using namespace pulseward;

namespace {

const TimeSpan kEver{Instant(), Instant(1000h)};
const StayWriter::Beginning kScratch{.scratch = true};

QByteArray contentOf(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

void writeFile(const QString& path, const QByteArray& content) {
    QFile file(path);
    file.open(QIODevice::WriteOnly);
    file.write(content);
}

QString errorOf(const std::function<void()>& work) {
    try {
        work();
    } catch (const FileError& error) {
        return QString::fromUtf8(error.what());
    }
    return {};
}

QDateTime iso(const char* text) {
    return QDateTime::fromString(text, Qt::ISODate);
}

SourceInfo sourceOf(const Channels& channels) {
    return {.name = "test", .channels = channels};
}

/// To the precision that a stay keeps.
Vitals randomVitals(int second, std::mt19937& random) {
    Vitals vitals;
    vitals.time = atSecond(second);
    for (const Vital vital : kAllVitals) {
        vitals[vital] = random() % 8 == 0 || second / 700 % 3 == 2
                            ? Reading(static_cast<Absence>(random() % 10))
                            : Reading((static_cast<double>(random() % 30'000) - 2000.0) / 100.0);
    }
    if (vitals[Vital::Sys].value()) {
        vitals.sysSd = Pressure{static_cast<double>(random() % 2000) / 100.0};
        vitals.pep = Duration(static_cast<double>(random() % 20'000) / 1e5);
    }
    vitals.posture = static_cast<Posture>(second / 50 % 8);
    vitals.activity = static_cast<Activity>(second / 100 % 6);
    return vitals;
}

Alarm alarmAt(std::uint64_t id, double start, std::optional<Instant> end = {}) {
    return {.id = id,
            .kind = AlarmKind::SysLow,
            .priority = Priority::High,
            .onset = atSecond(start - 0.7),
            .start = atSecond(start),
            .end = end,
            .reason = {Text{"%1 of %2 in %3"},
                       {Measure{79.123456789, Quantity::MmHg}, Text{"Systolic"}, "Müller"}},
            .breach = Breach{Vital::Sys, 79.123456789, 80.0}};
}

void addAlarm(StayWriter& writer, const Alarm& alarm, const Limits& limits = defaultLimits()) {
    EngineOutput output;
    output.alarms = {alarm};
    writer.add(output, limits);
}

void addSecond(StayWriter& writer, int second, std::mt19937& random) {
    SampleBlock block{0, second * 100LL, std::vector<double>(100)};
    std::ranges::generate(block.values, [&] { return static_cast<double>(random() % 4096); });
    writer.add(block);
    EngineOutput output;
    output.vitals = {randomVitals(second + 1, random)};
    output.beats = {{.time = atSecond(second + 0.5)}};
    writer.add(output, {});
}

void readEverything(const QString& path) {
    const StayReader stay(path);
    stay.vitals(kEver);
    stay.beats(kEver);
    stay.trend(Vital::Sys, kEver, 5000);
    stay.postures(kEver);
    stay.alarms(kEver);
    stay.sensorValues(kEver);
    stay.engineRuns();
    stay.alarmSetups();
    stay.notes();
    stay.samples(0, 0, 1000);
    stay.minMax(0, stay.whole(), 100);
    stay.info().clock.wallTime(stay.whole().to);
}

bool areAlike(const std::vector<TrendRun>& stored, const std::vector<TrendRun>& held) {
    const auto alike = [](const TrendPoint& a, const TrendPoint& b) {
        const auto near = [](double x, double y) { return std::abs(x - y) < 1e-3; };
        return a.time == b.time && near(a.mean, b.mean) && near(a.lowest, b.lowest) &&
               near(a.highest, b.highest) && near(a.sd.value_or(-1.0), b.sd.value_or(-1.0));
    };
    return !stored.empty() && std::ranges::equal(stored, held, [&](const TrendRun& a, const TrendRun& b) {
        return std::ranges::equal(a, b, alike);
    });
}

} // namespace

class StayTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> folder_;
    QString path_;
    std::mt19937 random_{1};

    QStringList files() const { return QFileInfo(path_).dir().entryList(QDir::Files); }

    std::unique_ptr<StayWriter> begin(int length, const StayWriter::Beginning& beginning = kScratch) {
        auto writer = std::make_unique<StayWriter>(path_, beginning);
        writer->beginRun(Instant(), sourceOf({namedChannel("II", "mV", 100)}));
        writer->markClock(Instant(), madeStayStart());
        for (int second = 0; second < length; ++second) {
            addSecond(*writer, second, random_);
        }
        writer->commit();
        return writer;
    }

    QString stayThatEnded(const char* time) {
        const QString path = newStayPath(folder_->path(), iso(time));
        StayWriter writer(path, kScratch);
        writer.markClock(Instant(), iso(time));
        writer.close(true);
        Database(path, Database::Access::Write).run("UPDATE stay SET closed = ?", {QString(time)});
        return path;
    }

private slots:
    void init() {
        folder_.emplace();
        path_ = folder_->filePath("stays/a #1?%20 ü.pulseward");
    }

    void aFreshStayIsEmpty() {
        StayWriter(path_, {Origin::Simulated, "demo"}).close(false);
        const StayReader stay(path_);
        QCOMPARE(stay.info().id.size(), 36);
        QVERIFY(stay.info().origin == Origin::Simulated && stay.info().sourceName == "demo");
        QVERIFY(!stay.info().patient && !stay.info().closed.isValid() && stay.info().length == 0s);
        QVERIFY(stay.vitals(kEver).empty() && stay.trend(Vital::Sys, kEver, 10).empty());
        QVERIFY(stay.alarms(kEver).empty() && stay.resumeState().isEmpty());
        QVERIFY(errorOf([&] { StayWriter(path_, kScratch).commit(); }).endsWith("exists already"));
    }

    void recordsComeBackHoweverTheyWereCommitted() {
        QVERIFY(rc::check([&] {
            QDir(QFileInfo(path_).path()).removeRecursively();
            std::mt19937 random(*rc::gen::arbitrary<unsigned>());
            auto writer = std::make_unique<StayWriter>(path_, kScratch);
            EngineOutput all;
            std::vector<StoredValue> values;
            int second = 0;
            for (int left = *rc::gen::inRange(1, 60); left > 0; --left) {
                second += 1 + (random() % 8 == 0 ? static_cast<int>(random() % 1500) : 0);
                EngineOutput output;
                output.vitals = {all.vitals.emplace_back(randomVitals(second, random))};
                output.beats = {
                    all.beats.emplace_back(Beat{atSecond(second - 0.25), static_cast<BeatKind>(random() % 4),
                                                0.93, -1.234, Duration(0.8123), Duration(0.21234)})};
                writer->add(output, {});
                const Reading reading = left % 2 == 0 ? Reading(second / 7.0) : Reading(Absence::NoSignal);
                writer->add(values.emplace_back(
                    StoredValue{atSecond(second - 0.5), {Vital::Temp, reading, 5s, left % 3 == 0}}));
                if (random() % 4 == 0) {
                    writer->commit();
                } else if (random() % 60 == 0) {
                    writer->close(false);
                    writer.reset();
                    writer = std::make_unique<StayWriter>(path_);
                }
            }
            writer->commit();
            const StayReader stay(path_);
            RC_ASSERT(stay.vitals(stay.whole()) == all.vitals);
            RC_ASSERT(stay.beats(stay.whole()) == all.beats);
            RC_ASSERT(stay.sensorValues(stay.whole()) == values);
        }));
    }

    void trendsAndPosturesAgreeWithTheSeconds() {
        auto writer = std::make_unique<StayWriter>(path_, kScratch);
        Trends held;
        for (int second = 1; second <= 6000; ++second) {
            EngineOutput output;
            held.add(output.vitals.emplace_back(randomVitals(second, random_)));
            writer->add(output, {});
            if (second == 2900) {
                writer->close(false);
                writer.reset();
                writer = std::make_unique<StayWriter>(path_);
            } else if (second % 333 == 0 || second == 6000) {
                writer->commit();
            }
        }
        const StayReader stay(path_);
        const TimeSpan span{atSecond(77), atSecond(77 + 5120)};
        for (const int step : {1, 5, 32, 64, 256, 1024}) {
            for (const Vital vital : {Vital::Sys, Vital::Spo2}) {
                const int points = 5120 / step + 1;
                QVERIFY(
                    areAlike(stay.trend(vital, span, points), held.runs(vital, span.from, span.to, points)));
            }
        }
        for (const int most : {1, 2, 7, 100}) {
            std::size_t points = 0;
            for (const TrendRun& run : stay.trend(Vital::Resp, span, most)) {
                points += run.size();
            }
            QVERIFY(points >= 1 && points <= static_cast<std::size_t>(most));
        }
        const std::vector<PostureSpell> spells{
            {{atSecond(2849), atSecond(2899)}, Posture::Upright, Activity::Convulsing},
            {{atSecond(2899), atSecond(2949)}, Posture::Sitting, Activity::Falling}};
        QVERIFY(stay.postures({atSecond(2860), atSecond(2949)}) == spells);
        QVERIFY(stay.postures({atSecond(0), atSecond(49)}).empty());
    }

    void textStaysText() {
        const auto writer = begin(2);
        std::vector<Note> notes;
        std::vector<LogEntry> log;
        for (const QString& name : {QString("=1+1"), QString("O'Brien <b>"), QString("Müller 李😀"),
                                    QString("\"'); DROP TABLE stay; --\n%1") + QChar(0) + "x"}) {
            const Patient patient{name, name,           QDate(1950, 2, 28), {76, Sex::Female, 161.5, {}},
                                  name, madeStayStart()};
            writer->setPatient(patient);
            writer->add(
                log.emplace_back(LogEntry{atSecond(1), name, {Text{"Set %1"}, {name.toStdString()}}}));
            writer->setResumeState(name.toUtf8());
            writer->commit();
            addNoteTo(path_, notes.emplace_back(Note{atSecond(1), name, name, madeStayStart()}));
            const StayReader stay(path_);
            QVERIFY(stay.info().patient == patient && stay.notes() == notes && stay.log() == log);
            QCOMPARE(stay.resumeState(), name.toUtf8());
        }
    }

    void eventsComeBackWhole() {
        const auto writer = begin(100);
        const CuffReading reading{atSecond(50), CuffMethod::Inflation, {120.123}, {80.456}, Pressure{93.3}};
        EngineOutput output;
        output.cuffReadings = {reading};
        output.cuffCycles = {{atSecond(20),
                              atSecond(50),
                              CycleKind::Intermediate,
                              {150.5},
                              reading,
                              0.9,
                              Phrase{Text{"Moved"}},
                              SlopeEvidence{-1.1, 0.2},
                              {{{60.1}, 1.0 / 3.0, false}},
                              GaussianFit{2.0, {90.0}, {20.0}, 0.1},
                              {{{61.0}, 0.5}},
                              LineFit{1.0, -0.01},
                              {{{5.0}, 210.0}},
                              LineFit{200.0, 0.5}}};
        writer->add(output, {});
        const AlarmSetup setup{
            .time = atSecond(3), .options = {.apneaAfter = 25s, .onFall = false}, .physique = {40}};
        writer->add(setup);
        writer->add(Annotation{atSecond(10), 5s, "+ (AFIB"});
        writer->commit();
        const StayReader stay(path_);
        QVERIFY(stay.cuffReadings() == output.cuffReadings && stay.alarmSetups() == std::vector{setup});
        QVERIFY(stay.cuffCycles({atSecond(49), atSecond(60)}) == output.cuffCycles);
        QVERIFY(stay.cuffCycles({atSecond(50), atSecond(60)}).empty());
        QCOMPARE(stay.annotations({atSecond(14), atSecond(20)}).at(0).text, "+ (AFIB");
    }

    void aResumedStayEndsItsAlarmsAndKeepsItsChannels() {
        Limits adapted = defaultLimits();
        adapted[Vital::Sys].low->inner = 91.0 / 1.01;
        auto writer = begin(10);
        addAlarm(*writer, alarmAt(7, 2));
        addAlarm(*writer, alarmAt(7, 2, atSecond(4)));
        addAlarm(*writer, alarmAt(8, 5), adapted);
        writer->commit();
        StayReader stay(path_);
        QVERIFY(
            (stay.alarms({atSecond(8), atSecond(9)}) == std::vector<StoredAlarm>{{alarmAt(2, 5), adapted}}));
        QVERIFY(!stay.refresh());

        writer.reset();
        writer = std::make_unique<StayWriter>(path_);
        const Channel lead = namedChannel("II", "mV", 100);
        writer->beginRun(atSecond(20), sourceOf({namedChannel("II", "mV", 250), lead, lead}), "learnt");
        writer->add(SampleBlock{1, 2000, {1.5, 2.5}});
        addAlarm(*writer, alarmAt(8, 21));
        addAlarm(*writer, alarmAt(8, 22));
        writer->close(true);
        QCOMPARE(stay.engineRuns().size(), 1U);
        QVERIFY(stay.refresh() && stay.info().closed.isValid());
        QCOMPARE(stay.info().soundedAlarms, 4);
        QVERIFY((stay.alarms(stay.whole()) ==
                 std::vector<StoredAlarm>{{alarmAt(1, 2, atSecond(4)), defaultLimits()},
                                          {alarmAt(2, 5, atSecond(10)), adapted},
                                          {alarmAt(3, 21, atSecond(22)), defaultLimits()},
                                          {alarmAt(4, 22, atSecond(22)), defaultLimits()}}));
        QCOMPARE(stay.engineRuns().at(1).channels, (std::vector<std::size_t>{1, 0, 2}));
        QCOMPARE(stay.engineRuns().at(1).calibration, "learnt");
        const std::vector<double> samples = stay.samples(0, 1999, 3);
        QVERIFY(isMissing(samples[0]) && samples[1] == 1.5 && samples[2] == 2.5);
    }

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

    void theClockFollowsDaylightSavingAndBeingSetBack() {
        const QTimeZone berlin("Europe/Berlin");
        for (const auto& [change, before, after] :
             {std::tuple("2026-03-29T01:00:00Z", "2026-03-29T01:59:59+01:00", "2026-03-29T03:00:00+02:00"),
              std::tuple("2026-10-25T01:00:00Z", "2026-10-25T02:59:59+02:00", "2026-10-25T02:00:00+01:00")}) {
            QFile::remove(path_);
            StayWriter writer(path_, kScratch);
            writer.markClock(Instant(), iso(change).addSecs(-3600).toTimeZone(berlin));
            writer.markClock(Instant(1h), iso(change).toTimeZone(berlin));
            writer.close(true);
            const StayClock clock = StayReader(path_).info().clock;
            QCOMPARE(clock.wallTime(Instant(1h - 1s)).toString(Qt::ISODate), before);
            QCOMPARE(clock.wallTime(Instant(1h)).toString(Qt::ISODate), after);
            QVERIFY(clock.signalTime(iso(before)) == Instant(1h - 1s) &&
                    clock.signalTime(iso(after)) == Instant(1h));
        }
        StayClock clock;
        QVERIFY(!clock.wallTime(Instant()).isValid() && !clock.signalTime(madeStayStart()));
        clock.mark(Instant(), iso("2026-05-01T12:00:00Z"));
        clock.mark(Instant(1h), iso("2026-05-01T12:30:00Z"));
        clock.mark(Instant(2h), iso("2026-05-01T18:00:00Z"));
        QCOMPARE(clock.wallTime(Instant(75min)), iso("2026-05-01T12:45:00Z"));
        QVERIFY(clock.signalTime(iso("2026-05-01T12:45:00Z")) == Instant(45min));
        QVERIFY(clock.signalTime(iso("2026-05-01T13:15:00Z")) == Instant(105min));
        QVERIFY(clock.signalTime(iso("2026-05-01T15:00:00Z")) == Instant(2h));
        QVERIFY(clock.signalTime(iso("2026-05-01T09:00:00Z")) == Instant());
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

PULSEWARD_TEST(StayTest)
#include "stay_test.moc"
