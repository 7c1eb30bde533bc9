#include "tests/models/ward.h"
#include "tests/support/registry.h"

#include <QSignalSpy>
#include <QTemporaryDir>
#include <QTest>

using namespace pulseward;
using namespace pulseward::testing;

namespace {

/// A thermometer alone, so that half a day passes in a moment.
class ThermometerSource : public Source {
public:
    const SourceInfo& info() const override { return info_; }
    bool read(Instant until, Delivery& delivery) override {
        const std::int64_t first = std::exchange(next_, samplesBefore(until, 1.0));
        delivery.blocks = {{0, first, std::vector(static_cast<std::size_t>(next_ - first), 37.0)}};
        return true;
    }

private:
    SourceInfo info_{.name = "thermometer", .channels = {{"TEMP", "degC", 1.0, roleOfName("TEMP")}}};
    std::int64_t next_ = 0;
};

/// Notes how a source with a cuff that obeys is read, commanded and prompted.
struct CuffLog {
    Duration longestRead{};
    int commands = 0;
    CuffCommand last{.pump = 1};
    std::atomic<bool> pumped = false;
    std::atomic<PosePrompt> pose = PosePrompt::None;
};

class CuffedSource : public Source {
public:
    explicit CuffedSource(CuffLog& log) : log_(log) {
        info_.obeysCuff = true;
        info_.preRoll = {};
    }

    const SourceInfo& info() const override { return info_; }
    bool read(Instant until, Delivery& delivery) override {
        log_.longestRead = std::max(log_.longestRead, until - std::exchange(reached_, until));
        return patient_->read(until, delivery);
    }
    void command(const CuffCommand& command) override {
        ++log_.commands;
        log_.last = command;
        log_.pumped = log_.pumped || command.pump > 0;
        patient_->command(command);
    }
    void promptPose(PosePrompt prompt) override { log_.pose = prompt; }

private:
    CuffLog& log_;
    std::unique_ptr<Source> patient_ = makeSimulator(loadScenario("stable"));
    SourceInfo info_ = patient_->info();
    Instant reached_;
};

} // namespace

Q_DECLARE_METATYPE(Feed)

class BedTest : public QObject {
    Q_OBJECT

private slots:
    void runsThePreRollAtOnceAndThenStandsWhilePaused() {
        Ward ward({});
        const Instant preRollEnd(ward.bed.source().preRoll);
        ward.bed.setPaused(true);
        ward.bed.start();
        QVERIFY(eventually([&] { return ward.bed.now() >= preRollEnd && ward.showsHeartRate(); }));
        QTest::qWait(250);
        QCOMPARE(seconds(ward.bed.now()), seconds(preRollEnd));

        ward.bed.setSpeed(kFlatOut);
        QVERIFY(ward.bed.isPaused());
        ward.bed.setPaused(false);
        QVERIFY(eventually([&] { return ward.bed.now() > preRollEnd + 30s; }));
    }

    void neverRunsAheadOfTheClock() {
        Ward ward({.speed = 5, .duration = 1s});
        QElapsedTimer timer;
        timer.start();
        ward.bed.start();
        QVERIFY(eventually([&] { return ward.bed.hasEnded(); }));
        QVERIFY(timer.elapsed() >= 199);
    }

    void showsTheLastNumbersAndThenWithdrawsThem() {
        Ward ward({.speed = kFlatOut, .duration = 20s});
        ward.makeTheHeartRateTooLow();
        bool wasLive = false;
        connect(&ward.bed, &Bed::aboutToEnd,
                [&] { wasLive = ward.showsHeartRate() && ward.alarms(AlarmKind::HrLow); });
        ward.bed.start();
        QVERIFY(eventually([&] { return ward.bed.hasEnded(); }));
        QVERIFY(wasLive);
        QCOMPARE(seconds(ward.bed.now()), seconds(ward.bed.source().preRoll + 20s));
        QVERIFY(ward.showsOnlyDashes());
        QVERIFY(ward.bed.activeAlarms().empty());
        QVERIFY(ward.bed.alarmLog().back().end);
        QVERIFY(!ward.bed.trends().runs(Vital::HeartRate, {}, ward.bed.now(), 10).empty());
    }

    void aStalledWindowCostsTheEngineNothing() {
        constexpr int kSeconds = 1'200;
        std::atomic<int> seconds = 0;
        std::atomic<bool> alarmed = false;
        Ward ward(
            {.speed = kFlatOut, .duration = Duration(kSeconds), .listener = [&](const EngineOutput& output) {
                 alarmed = alarmed || std::ranges::count(output.alarms, AlarmKind::HrLow, &Alarm::kind) > 0;
                 seconds += static_cast<int>(output.vitals.size());
             }});
        const int total = kSeconds + static_cast<int>(ward.bed.source().preRoll.count());
        std::optional<std::int64_t> firstSampleShown;
        connect(&ward.bed, &Bed::samplesArrived, [&](const std::vector<SampleBlock>& blocks) {
            firstSampleShown = firstSampleShown.value_or(blocks.front().first);
        });
        ward.makeTheHeartRateTooLow();
        ward.bed.start();
        QVERIFY(stallUntil([&] { return seconds == total; }));
        QVERIFY(alarmed);

        QVERIFY(eventually([&] { return ward.bed.hasEnded(); }));
        QVERIFY2(firstSampleShown > 0, "The queue of samples for the trace is bounded");
        const auto runs = ward.bed.trends().runs(Vital::HeartRate, atSecond(61), ward.bed.now(), 2 * total);
        QCOMPARE(std::ssize(runs.at(0)), total - 60);
    }

    void silenceRaisesAnAlarmAndWithdrawsTheNumbers_data() {
        QTest::addColumn<Feed>("fault");
        QTest::newRow("nothing is delivered") << Feed::Empty;
        QTest::newRow("one channel stops") << Feed::OneChannelSilent;
        QTest::newRow("the source hangs") << Feed::Hanging;
    }

    void silenceRaisesAnAlarmAndWithdrawsTheNumbers() {
        QFETCH(Feed, fault);
        std::atomic<bool> alarmed = false;
        Ward ward({.speed = 20, .longestSilence = 100ms, .listener = [&](const EngineOutput& output) {
                       if (std::ranges::count(output.alarms, AlarmKind::SensorLinkLost, &Alarm::kind) > 0) {
                           alarmed = true;
                       }
                   }});
        ward.makeTheHeartRateTooLow();
        ward.bed.start();
        QVERIFY(eventually([&] { return ward.alarms(AlarmKind::HrLow) && ward.showsHeartRate(); }));

        ward.link = fault;
        QVERIFY(stallUntil([&] { return alarmed.load(); }));
        QVERIFY(eventually([&] { return ward.alarms(AlarmKind::SensorLinkLost); }));
        QVERIFY(ward.showsOnlyDashes());
        QVERIFY(ward.alarms(AlarmKind::HrLow));

        ward.link = Feed::Working;
        QVERIFY(eventually([&] { return ward.showsHeartRate() && !ward.alarms(AlarmKind::SensorLinkLost); }));
    }

    void aFailureIsAnnounced() {
        Ward ward({});
        QSignalSpy ended(&ward.bed, &Bed::ended);
        ward.bed.start();
        QVERIFY(eventually([&] { return ward.showsHeartRate(); }));
        ward.link = Feed::Broken;
        QVERIFY(ended.wait(kPatienceMs));
        QCOMPARE(ended[0][0].toString(), "demo.dat: it is cut off");
        QVERIFY(ward.alarms(AlarmKind::SensorLinkLost));
        QVERIFY(ward.showsOnlyDashes());
    }

    void commandsTheCuffOnEachTickAndVentsItWhenDestroyed() {
        const QTemporaryDir folder;
        SettingsStore settings(folder.filePath("settings.toml"));
        CuffLog log;
        Instant reached;
        {
            Bed bed(std::make_unique<CuffedSource>(log), settings, {.speed = 30});
            bed.ask(StartCuff{});
            bed.start();
            QVERIFY(eventually([&] { return log.pumped && bed.status().cuff.phase != CuffPhase::Absent; }));
            reached = bed.now();
        }
        QVERIFY(log.longestRead < 1.001 * kTickLength);
        QVERIFY(log.commands >= reached.time_since_epoch() / kTickLength);
        QVERIFY(log.last == CuffCommand{});
    }

    void thePoseThatIsAskedForReachesTheSource() {
        const QTemporaryDir folder;
        SettingsStore settings(folder.filePath("settings.toml"));
        CuffLog log;
        Bed bed(std::make_unique<CuffedSource>(log), settings, {});
        bed.start();
        bed.ask(StartPoseCalibration{});
        QVERIFY(eventually([&] { return log.pose == PosePrompt::Stand; }));
        bed.ask(CancelPoseCalibration{});
        QVERIFY(eventually([&] { return log.pose == PosePrompt::None; }));
    }

    void observationsGoMissingAfterHalfADay() {
        const QTemporaryDir folder;
        SettingsStore settings(folder.filePath("settings.toml"));
        for (const auto& [duration, stillHold] :
             {std::pair<Duration, bool>(10min, true), {12h + 1s, false}}) {
            Bed bed(std::make_unique<ThermometerSource>(), settings,
                    {.speed = kFlatOut, .duration = duration});
            bed.setObservations({.onOxygen = true, .alert = true, .spo2Scale2 = true});
            bed.start();
            QVERIFY(eventually([&] { return bed.hasEnded(); }));
            QCOMPARE(bed.observations().onOxygen.has_value(), stillHold);
            QCOMPARE(bed.observations().alert.has_value(), stillHold);
            QVERIFY(bed.observations().spo2Scale2);
        }
    }

    void alarmOptionsReachTheEngineAtTheStartAndWhenChanged() {
        const QTemporaryDir folder;
        SettingsStore settings(folder.filePath("settings.toml"));
        settings.set({.alarmOptions = {.tachycardiaAbove = 100}});
        Scenario scenario = loadScenario("stable");
        scenario.initial.heartRate = 115;
        Bed bed(makeSimulator(scenario), settings, {.speed = 50});
        const auto alarms = [&] {
            return std::ranges::count(bed.activeAlarms(), AlarmKind::Tachycardia, &Alarm::kind) > 0;
        };
        bed.start();
        QVERIFY(eventually(alarms));
        settings.set({});
        QVERIFY(eventually([&] { return !alarms(); }));
    }

    void aTypedCuffReadingReachesTheEngine() {
        Ward ward({.speed = 10});
        ward.bed.start();
        QVERIFY(eventually([&] { return ward.bed.vitals()[Vital::Sys].value().has_value(); }));
        const Instant typedAt = ward.bed.now();
        ward.bed.enterCuffReading(150_mmHg, 95_mmHg, std::nullopt);
        QVERIFY(eventually([&] { return ward.bed.cuffReadings().back().method == CuffMethod::Typed; }));
        QVERIFY(ward.bed.cuffReadings().back().time >= typedAt);
        QVERIFY(eventually([&] { return ward.bed.vitals()[Vital::Sys].value() > 130.0; }));
    }
};

PULSEWARD_TEST(BedTest)
#include "bed_test.moc"
