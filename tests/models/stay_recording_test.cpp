#include "models/bed_space.h"
#include "models/storage/stay_folder.h"
#include "models/storage/stay_reader.h"
#include "models/storage/stay_recorder.h"
#include "tests/models/storage/stay_log.h"
#include "tests/models/ward.h"
#include "tests/models/wired_sensor.h"
#include "tests/support/full_disk.h"
#include "tests/support/registry.h"

#include <QScopeGuard>
#include <QSignalSpy>

#include <ctime>

using namespace pulseward;
using namespace pulseward::testing;

namespace {

std::unique_ptr<Source> recordingOf(const QString& scenario, Duration length) {
    return makeSimulator(loadScenario(scenario), {.duration = length});
}

/// Keeps a copy of all the samples that it yields.
class CopiedSource : public Source {
public:
    CopiedSource(std::unique_ptr<Source> source, std::vector<SampleBlock>& copy)
        : source_(std::move(source)), copy_(copy) {}

    const SourceInfo& info() const override { return source_->info(); }
    bool read(Instant until, Delivery& delivery) override {
        const bool goesOn = source_->read(until, delivery);
        copy_.insert(copy_.end(), delivery.blocks.begin(), delivery.blocks.end());
        return goesOn;
    }

private:
    std::unique_ptr<Source> source_;
    std::vector<SampleBlock>& copy_;
};

QByteArray contentOf(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

} // namespace

class StayRecordingTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> folder_;
    std::optional<SettingsStore> settings_;
    /// How far the bed's clock is ahead of the true one.
    std::atomic<qint64> aheadMs_ = 0;
    std::optional<BedSpace> space_;
    const Patient patient_{.id = "41", .name = "Demo patient"};

    SensorAddress absentSensor(int number = 1) const {
        return {Transport::Serial, folder_->filePath(QString("port%1").arg(number))};
    }
    Bed& bed() { return space_->bed(); }
    bool alarms(AlarmKind kind) { return std::ranges::count(bed().activeAlarms(), kind, &Alarm::kind) > 0; }

    void restart(std::vector<SensorAddress> given, std::unique_ptr<Source> source = nullptr,
                 double speed = 1.0) {
        const auto clock = [this] { return QDateTime::currentDateTime().addMSecs(aheadMs_); };
        space_.emplace(
            std::move(source), *settings_,
            BedSpace::Options{folder_->path(), {.speed = speed, .clock = clock}, std::move(given)});
        space_->start();
    }

    bool runsFor(Duration time) {
        return eventually([this, until = bed().now() + time] { return bed().now() >= until; });
    }

    /// Returns the stay's path.
    QString leave() {
        QString path = bed().stayPath();
        space_.reset();
        return path;
    }

    void setLowHeartRate(std::optional<LimitPair> limits) {
        Settings changed = settings_->get();
        changed.limits[Vital::HeartRate].low = limits;
        settings_->set(changed);
    }

private slots:
    void init() {
        folder_.emplace();
        settings_.emplace(folder_->filePath("settings.toml"));
        aheadMs_ = 0;
    }

    void cleanup() { space_.reset(); }

    void aFastReplayBehindAFrozenWindowLosesNothing() {
        constexpr Duration kLength = 60s;
        setLowHeartRate(LimitPair{120, 110});
        const QString path = folder_->filePath("stay.pulseward");
        std::vector<SampleBlock> given;
        EngineOutput heard;
        std::atomic<std::size_t> secondsHeard = 0;
        {
            // The queue holds only a few seconds, so the replay has to wait for the disk.
            const auto recorder = std::make_shared<StayRecorder>(StayRecorder::Options{
                .path = path, .beginning = StayWriter::Beginning{}, .mostBytes = 1 << 20});
            const auto listener = [&](const EngineOutput& output) {
                std::ranges::copy(output.beats, std::back_inserter(heard.beats));
                std::ranges::copy(output.alarms, std::back_inserter(heard.alarms));
                secondsHeard += output.vitals.size();
            };
            Bed replay(std::make_unique<CopiedSource>(recordingOf("stable", kLength), given), *settings_,
                       {.speed = kFlatOut, .listener = listener, .recorder = recorder});
            replay.start();
            QVERIFY(stallUntil([&] { return static_cast<double>(secondsHeard) >= seconds(kLength); }));
        }
        const StayReader stay(path);
        const TimeSpan all{Instant(), Instant(2 * kLength)};
        QCOMPARE(stay.vitals(all).size(), secondsHeard);
        QCOMPARE(stay.beats(all).size(), heard.beats.size());
        QCOMPARE(std::ssize(stay.alarms(all)),
                 std::ranges::count_if(heard.alarms, [](const Alarm& alarm) { return !alarm.end; }));
        QVERIFY(stay.info().soundedAlarms > 0);

        const auto isSame = [](double a, double b) { return a == b || (isMissing(a) && isMissing(b)); };
        for (const SampleBlock& block : given) {
            QVERIFY(std::ranges::equal(stay.samples(block.channel, block.first, std::ssize(block.values)),
                                       block.values, isSame));
        }
    }

    void theLogSaysWhoDidWhat() {
        restart({absentSensor()});
        setLowHeartRate(LimitPair{50, 40});
        space_->setUser("Nurse A");
        space_->admit(patient_);
        space_->actAs("Station B", [this] { setLowHeartRate(LimitPair{55, 40}); });
        bed().callNurse();
        bed().acknowledge();
        bed().pauseAudio();
        bed().resumeAudio();
        bed().ask(StopCuff{});
        bed().enterCuffReading(120_mmHg, 80_mmHg, {});
        bed().setObservations({.onOxygen = true});
        bed().addNote("O'Brien <b>");
        space_->pair(absentSensor(2));
        space_->unpair(absentSensor(2));
        const QString path = bed().stayPath();
        space_->discharge();
        QCOMPARE(bed().user(), "Nurse A");
        leave();

        const QStringList log = logOf(path);
        const QString sensor = displayText(absentSensor(2));
        for (const QString& line :
             QStringList{"Nurse A|Admitted the patient",
                         "Station B|Heart rate: inner low limit changed from 50/min to 55/min",
                         "Nurse A|Acknowledged: Nurse call", "Nurse A|Paused the alarm sound",
                         "Nurse A|Resumed the alarm sound", "Nurse A|Stopped the cuff",
                         "Nurse A|Typed a cuff reading of 120 mmHg over 80 mmHg",
                         "Nurse A|NEWS2: on oxygen changed from not entered to yes",
                         "Nurse A|Paired " + sensor, "Nurse A|Unpaired " + sensor}) {
            QVERIFY2(log.contains(line), qPrintable(line + " in\n" + log.join('\n')));
        }
        QCOMPARE(log.last(), "Nurse A|Discharged the patient");
        const StayReader stay(path);
        QVERIFY(stay.info().closed.isValid() && stay.info().patient->name == patient_.name);
        QCOMPARE(stay.notes().at(0).text + stay.notes().at(0).author, "O'Brien <b>Nurse A");
    }

    void aVacantBedHasNoStayAndEachScenarioHasItsOwn() {
        restart({});
        space_->startScenario("apnea");
        space_->pair(absentSensor());
        space_->discharge();
        QVERIFY(runsFor(200ms) && bed().stayPath().isEmpty());
        space_->admit(patient_);
        const QString open = leave();
        const std::vector<ListedStay> stays = listStays(folder_->path());
        QCOMPARE(stays.size(), 4U);
        for (const ListedStay& stay : stays) {
            QCOMPARE(stay.info.closed.isValid(), stay.info.path != open);
            QCOMPARE(stay.info.patient.has_value(), stay.info.path == open);
        }
    }

    void aRestartResumesWithTheStaysOwnLimitsAndHistory() {
        restart({absentSensor()});
        setLowHeartRate(LimitPair{55, 45});
        bed().enterCuffReading(120_mmHg, 80_mmHg, {});
        bed().setObservations({.spo2Scale2 = true});
        bed().callNurse();
        QVERIFY(runsFor(500ms));
        const QDateTime began = bed().wallTime(Instant());
        const QString path = leave();

        setLowHeartRate(std::nullopt); // As a demo in the same folder might.
        aheadMs_ = 3'600'000;
        restart({absentSensor()});
        QCOMPARE(bed().stayPath(), path);
        QVERIFY(bed().now() >= Instant(1h) && bed().now() < Instant(1h + 10min));
        QVERIFY((bed().limitsInForce()[Vital::HeartRate].low == LimitPair{55, 45}));
        QVERIFY(bed().cuffReadings().size() == 1 && bed().observations().spo2Scale2);
        QVERIFY(std::abs(bed().wallTime(Instant()).secsTo(began)) <= 1);
        bed().callNurse();
        QVERIFY(eventually(
            [&] { return std::ranges::count(bed().alarmLog(), AlarmKind::NurseCall, &Alarm::kind) == 2; }));
        QVERIFY(bed().alarmLog().front().end.has_value());

        restart({absentSensor(2)});
        QVERIFY2(bed().stayPath() != path, "An unnamed stay on other sensors may be another patient's.");
        leave();
        QVERIFY(StayReader(path).info().closed.isValid());
        QCOMPARE(logOf(path).filter("The monitor restarted after a gap of 36").size(), 1);
    }

    void theCalibrationSurvivesARestartUnlessTheClockWentBack() {
        OurSensor sensor;
        const SensorAddress address = sensor.address();
        const auto shows = [this](Vital vital) { return bed().vitals()[vital].value().has_value(); };
        restart({address});
        QVERIFY(eventually([&] { return shows(Vital::HeartRate) && shows(Vital::PulseRate); }));
        bed().enterCuffReading(151_mmHg, 93_mmHg, {});
        QVERIFY(eventually([&] { return shows(Vital::Sys); }));
        const Instant stopped = bed().now();
        const QString path = leave();

        aheadMs_ = 60'000;
        restart({address});
        QVERIFY(!bed().trends().runs(Vital::HeartRate, Instant(), stopped, 100).empty());
        QVERIFY(eventually([&] { return shows(Vital::HeartRate); }));
        const Instant resumed = bed().now();

        QVERIFY(!StayReader(leave()).engineRuns().back().calibration.empty());
        aheadMs_ = -3'600'000;
        restart({address});
        QVERIFY(bed().now() > resumed);
        QVERIFY(eventually([&] { return !bed().source().channels.empty(); }));
        QCOMPARE(leave(), path);
        const StayReader stay(path);
        QVERIFY(stay.engineRuns().back().calibration.empty());
        const auto isMissingAt = [&](Instant time) {
            return isMissing(stay.samples(0, samplesBefore(time, stay.info().channels[0].rateHz), 1)[0]);
        };
        QVERIFY(!isMissingAt(stopped - 1s) && isMissingAt(stopped + 30s) && !isMissingAt(resumed - 1s));
    }

    void aDamagedStayIsLeftAloneAndAnnounced() {
        restart({absentSensor()});
        const QString path = leave();
        QFile file(path);
        QVERIFY(file.open(QIODevice::ReadWrite) && file.write("Not a stay any more") > 0 && file.flush());
        const QByteArray damaged = contentOf(path);

        restart({absentSensor()});
        const QSignalSpy failed(&*space_, &BedSpace::earlierStayFailed);
        QVERIFY(eventually([&] { return !failed.isEmpty(); }));
        QVERIFY(failed[0][0].toString().contains(path));
        const QString fresh = leave();
        QVERIFY(fresh != path && !StayReader(fresh).info().closed.isValid());
        QCOMPARE(contentOf(path), damaged);
    }

    void aFullDiskAlarmsAndRecordingRecovers_data() {
        QTest::addColumn<bool>("fromTheStart");
        QTest::newRow("from the start") << true;
        QTest::newRow("later") << false;
    }

    void aFullDiskAlarmsAndRecordingRecovers() {
        QFETCH(bool, fromTheStart);
        std::optional<FullDisk> full;
        if (fromTheStart) {
            full.emplace();
        }
        restart({}, recordingOf("stable", 1h), 5.0);
        if (!fromTheStart) {
            QVERIFY(runsFor(3s));
            full.emplace();
        }
        const bool wentOn = eventually([&] { return alarms(AlarmKind::NotRecording); }) && runsFor(2s);
        full.reset();
        QVERIFY(wentOn);
        QVERIFY(eventually([&] { return !alarms(AlarmKind::NotRecording); }));

        const StayReader stay(leave());
        const std::vector<double> first =
            stay.samples(0, 0, samplesBefore(Instant(5s), stay.info().channels[0].rateHz));
        QVERIFY(std::ranges::none_of(first, isMissing));
        std::vector<StoredAlarm> stored = stay.alarms(stay.whole());
        std::erase_if(stored,
                      [](const StoredAlarm& one) { return one.alarm.kind != AlarmKind::NotRecording; });
        QCOMPARE(stored.size(), 1U);
        QVERIFY(QString::fromStdString(inEnglish(stored[0].alarm.reason)).contains(stay.info().path));
    }

    void signalTimeRunsOnWhenTheClockChanges_data() {
        QTest::addColumn<QString>("before");
        QTest::addColumn<QString>("after");
        QTest::newRow("set back") << "2026-01-10T12:00+01:00"
                                  << "2026-01-10T09:00+01:00";
        QTest::newRow("summer time") << "2026-03-29T01:59+01:00"
                                     << "2026-03-29T03:00+02:00";
        QTest::newRow("winter time") << "2026-10-25T02:59+02:00"
                                     << "2026-10-25T02:00+01:00";
    }

    void signalTimeRunsOnWhenTheClockChanges() {
        QFETCH(QString, before);
        QFETCH(QString, after);
        const auto backHome = qScopeGuard([zone = qgetenv("TZ")] {
            zone.isNull() ? qunsetenv("TZ") : qputenv("TZ", zone);
            tzset();
        });
        qputenv("TZ", "CET-1CEST,M3.5.0,M10.5.0/3");
        tzset();
        const auto setClock = [this](const QString& time) {
            aheadMs_ = QDateTime::currentDateTime().msecsTo(QDateTime::fromString(time, Qt::ISODate));
        };
        const auto toTheMinute = [](const QDateTime& time) {
            return time.toOffsetFromUtc(time.offsetFromUtc()).toString(Qt::ISODate).remove(16, 3);
        };
        setClock(before);
        aheadMs_ += 5'000;
        restart({absentSensor()});
        QVERIFY(runsFor(300ms));
        const Instant first = bed().now();
        setClock(after);
        aheadMs_ += 5'000;
        QVERIFY(eventually([&] { return toTheMinute(bed().wallTime(bed().now())) == after; }));
        QVERIFY(runsFor(2s));
        const Instant second = bed().now();

        const StayInfo info = StayReader(leave()).info();
        QCOMPARE(toTheMinute(info.clock.wallTime(first - 200ms)), before);
        QCOMPARE(toTheMinute(info.clock.wallTime(second)), after);
        QVERIFY(info.length < 55s);
    }

    void oldStaysGoOnlyUnderARetentionSettingAndNeverTheBedsOwn() {
        restart({absentSensor()});
        const QString own = leave();
        restart({}, recordingOf("stable", 1s));
        const QString old = leave();
        aheadMs_ = 40LL * 24 * 3'600'000;
        restart({}, recordingOf("stable", 1s));
        leave();
        QVERIFY(QFile::exists(old));

        settings_->set({.keepStaysDays = 30});
        restart({}, recordingOf("stable", 1s));
        leave();
        QVERIFY(!QFile::exists(old) && QFile::exists(own));
    }
};

PULSEWARD_TEST(StayRecordingTest)
#include "stay_recording_test.moc"
