#include "tests/devices/live/scripted_bed.h"
#include "tests/support/registry.h"

#include <QTest>

#include <rapidcheck.h>

using namespace pulseward;
using namespace pulseward::testing;

namespace {

ScriptedSensor oximeter() {
    return {.channels = {"PLETH"}, .rateHz = 60.0};
}

SensorNews heartRate() {
    SensorNews news;
    news.values.push_back({Vital::HeartRate, 59.0, 3s});
    return news;
}

bool onlyRises(const std::vector<double>& values) {
    return std::ranges::adjacent_find(values, std::greater_equal()) == values.end();
}

} // namespace

class AlignerTest : public QObject {
    Q_OBJECT

private slots:
    void timePassesWithoutAnyChannel() {
        AlignedBed bed({{.linked = false}});
        bed.pass(3s);
        QVERIFY(!bed.state.sensors[0].overdue);
        bed.pass(1s);
        QVERIFY(bed.state.sensors[0].overdue);
        QVERIFY(bed.aligner.layout().info.channels.empty());
        QVERIFY(bed.state.due > atSecond(3.9));
    }

    void theLeaderPassesUnchangedAndPromptly() {
        AlignedBed bed({{.drift = 0.02, .jitter = 30ms}});
        bed.pass(10s);
        bed.pass(5min);
        QVERIFY(bed.passedEachOnce() && bed.seamless);
        QCOMPARE(bed.gaps(0), 0s);
        QVERIFY(bed.longestLag < 120ms);
        QVERIFY(std::abs(seconds(bed.state.present) - 310 * 1.02) < 0.2);
    }

    void longFramesStillGiveAnEvenTrace() {
        AlignedBed bed({{.rateHz = 130.0, .frame = 560ms, .jitter = 50ms}});
        bed.pass(10s);
        bed.pass(1min);
        QVERIFY(bed.longestStandstill < 70ms);
        QVERIFY(bed.longestLag < 700ms);
    }

    void clocksThatDriftApartStayAligned() {
        AlignedBed bed({{.drift = -0.02, .jitter = 60ms}, oximeter()});
        bed.sensors[1].drift = 0.02;
        bed.sensors[1].jitter = 100ms;
        bed.pass(5min);
        QVERIFY(bed.misalignment(1) < 15ms);
        QCOMPARE(bed.gaps(1), 0s);
        QVERIFY(!bed.aligner.layout().info.commonClock);
    }

    void resamplingKeepsAWavesHeight() {
        SampleQueue queue;
        SampleBlock block;
        const auto wave = [](double number) { return std::sin(number * 2 * M_PI * 15.0 / 130.0); };
        for (int i = 0; i < 50; ++i) {
            block.values.push_back(i == 40 ? kMissing : wave(i));
        }
        queue.add(block);
        for (int i = 1; i < 38; ++i) {
            QVERIFY(std::abs(queue.between(i + 0.5) - wave(i + 0.5)) < 0.01);
        }
        QVERIFY(isMissing(queue.between(39.5)) && isMissing(queue.between(40.5)));
    }

    void resampledValuesAreWholeStepsOfTheirConverter() {
        AlignedBed bed({{.drift = 0.01}, {.channels = {"PLETH"}, .resolution = 1.0 / 1024}});
        bed.pass(10s);
        const std::vector<double> values = bed.present(1);
        QVERIFY(values.size() > 900 && onlyRises(values));
        QVERIFY(
            std::ranges::all_of(values, [](double value) { return std::fmod(value * 1024, 1.0) == 0.0; }));
    }

    void theEcgLeadsAndNamesAreUnique() {
        AlignedBed bed({{.channels = {"RESP"}}, {.channels = {"II", "PLETH", "resp"}}});
        bed.pass(1s);
        const ChannelLayout& layout = bed.aligner.layout();
        QVERIFY(layout.leader == SensorClock(1, 0));
        QVERIFY(layout.info.commonClock);
        QCOMPARE(layout.info.channels[3].name, "resp (2)");
    }

    void aSilentSensorLeavesAGapAndFreezesNoOther_data() {
        QTest::addColumn<int>("silent");
        QTest::newRow("the leader") << 0;
        QTest::newRow("another") << 1;
    }

    void aSilentSensorLeavesAGapAndFreezesNoOther() {
        QFETCH(int, silent);
        const auto lost = static_cast<std::size_t>(silent);
        AlignedBed bed({{.drift = 0.01, .backlog = 60s}, oximeter()});
        bed.pass(20s);
        bed.sensors[lost].linked = false;
        bed.pass(4s);
        QVERIFY(bed.state.sensors[lost].overdue && !bed.state.sensors[1 - lost].overdue);
        QVERIFY(bed.longestStandstill < 1200ms);
        bed.pass(26s);
        QVERIFY(bed.longestStandstill < 100ms);
        bed.sensors[lost].linked = true;
        bed.pass(20s);
        QVERIFY(bed.state.sensors[lost].status.live);
        QVERIFY(bed.gaps(lost) > 28s && bed.gaps(lost) < 33s);
        QCOMPARE(bed.gaps(1 - lost), 0s);
        QVERIFY(bed.misalignment(1) < 20ms);
    }

    void aBackFillIsWaitedFor() {
        AlignedBed bed({{.jitter = 20ms, .backlog = 60s}});
        bed.pass(10s);
        bed.sensors[0].linked = false;
        bed.pass(30s);
        QVERIFY(bed.state.due < atSecond(10.2) && bed.state.sensors[0].overdue);
        bed.sensors[0].linked = true;
        bed.pass(1s);
        QVERIFY2(bed.state.sensors[0].overdue, "Old signal is not the present");
        bed.pass(3s);
        QVERIFY(bed.state.present - bed.state.due < 2s && !bed.state.sensors[0].overdue);
        QVERIFY(bed.passedEachOnce());
        QCOMPARE(bed.gaps(0), 0s);
    }

    void aSlowBackFillIsSkipped() {
        AlignedBed bed({{.backlog = 60s, .backFillSpeed = 2.0}});
        bed.pass(10s);
        bed.sensors[0].linked = false;
        bed.pass(30s);
        bed.sensors[0].linked = true;
        bed.pass(5500ms);
        QVERIFY(bed.state.present - bed.state.due < 1s);
        QCOMPARE(bed.state.sensors[0].status.problem, "It is still sending old signal");
        bed.pass(1min);
        QVERIFY(!isMissing(bed.read[0].back()) && onlyRises(bed.present(0)));
    }

    void anOutageLongerThanTheBacklogIsNotWaitedOut() {
        AlignedBed bed({{.backlog = 20s}});
        bed.pass(10s);
        bed.sensors[0].linked = false;
        bed.pass(21s);
        QVERIFY(bed.state.present - bed.state.due < 1s);
    }

    void numbersNeverWaitForAnotherSensorsBackFill() {
        AlignedBed bed({{.backlog = 60s}});
        bed.pair(2);
        bed.pass(10s);
        bed.sensors[0].linked = false;
        for (std::size_t second = 1; second <= 10; ++second) {
            bed.aligner.receive(1, heartRate(), bed.now);
            bed.pass(1s);
            QCOMPARE(bed.numbers.values.size(), second);
            QVERIFY(bed.longestLag < 1200ms && bed.state.sensors[1].watchesHeart);
        }
    }

    void aCuffReadingEndsTheWaitForABackFill() {
        AlignedBed bed({{.backlog = 60s}});
        bed.pair(2);
        bed.pass(10s);
        bed.sensors[0].linked = false;
        bed.pass(20s);
        SensorNews news;
        news.description = {.model = "Cuff", .intermittent = true};
        news.cuffReadings.push_back({.time = {}, .sys = 70_mmHg, .dia = 40_mmHg});
        bed.aligner.receive(1, news, bed.now);
        bed.pass(100ms);
        QVERIFY(bed.numbers.cuffReadings.at(0).time > atSecond(29));
        bed.pass(1min);
        QVERIFY2(!bed.state.sensors[1].overdue, "A cuff may sleep");
    }

    void aRestartKeepsTheChannelsAndTheGap() {
        AlignedBed bed({{}, oximeter()});
        bed.pass(20s);
        const std::uint64_t layout = bed.state.layout;
        bed.sensors[0].linked = false;
        bed.pass(10s);
        bed.sensors[0].linked = true;
        bed.sensors[0].origin.reset();
        bed.pass(20s);
        QCOMPARE(bed.state.layout, layout);
        QVERIFY(bed.passedEachOnce());
        QVERIFY(std::chrono::abs(bed.gaps(0) - 10s) < 200ms);
        QVERIFY(bed.misalignment(1) < 20ms);
    }

    void aCounterThatSlipsOrJumpsIsFoundAgain_data() {
        QTest::addColumn<int>("sensor");
        QTest::addColumn<double>("slip");
        QTest::newRow("the leader loses half a second") << 0 << 0.5;
        QTest::newRow("the leader loses 8 s") << 0 << 8.0;
        QTest::newRow("another loses 8 s") << 1 << 8.0;
        QTest::newRow("the leader jumps a day") << 0 << -86'400.0;
        QTest::newRow("another jumps a day") << 1 << -86'400.0;
    }

    void aCounterThatSlipsOrJumpsIsFoundAgain() {
        QFETCH(int, sensor);
        QFETCH(double, slip);
        AlignedBed bed({{}, oximeter()});
        bed.pass(30s);
        std::optional<Duration>& origin = bed.sensors[static_cast<std::size_t>(sensor)].origin;
        origin = origin.value_or(0s) + Duration(slip);
        bed.pass(40s);
        QVERIFY(bed.longestStandstill < 1500ms);
        QVERIFY(bed.misalignment(1) < 20ms);
        QVERIFY(std::abs(seconds(bed.state.present) - 70.0) < 2.0);
    }

    void removingASensorLeavesTheOtherWhole() {
        AlignedBed bed({{}, oximeter()});
        bed.pass(10s);
        bed.pair(1);
        bed.pass(10s);
        QCOMPARE(bed.read.size(), 1U);
        QCOMPARE(bed.gaps(0), 0s);
        QVERIFY(std::abs(std::ssize(bed.present(0)) - 1000) < 20);
    }

    void whateverTheLinksDoNothingIsRepeatedAndAllRecovers() {
        const auto property = [] {
            AlignedBed bed({{}, oximeter()});
            for (ScriptedSensor& sensor : bed.sensors) {
                const auto pick = [](int from, int to) {
                    return *rc::gen::resize(100, rc::gen::inRange(from, to));
                };
                sensor.drift = pick(-20, 21) / 1000.0;
                sensor.frame = 1ms * pick(20, 600);
                sensor.jitter = 1ms * pick(0, 100);
                sensor.backlog = *rc::gen::element(0, 30) * 1s;
                sensor.backFillSpeed = 50.0;
            }
            bed.pass(2s);
            for (int events = *rc::gen::inRange(0, 8); events > 0; --events) {
                ScriptedSensor& sensor = bed.sensors[*rc::gen::element(0U, 1U)];
                sensor.linked = !sensor.linked;
                if (*rc::gen::element(false, false, true)) {
                    sensor.origin.reset();
                }
                bed.pass(100ms * *rc::gen::inRange(1, 80));
            }
            bed.sensors[0].linked = bed.sensors[1].linked = true;
            bed.pass(30s);
            RC_ASSERT(bed.seamless);
            RC_ASSERT(onlyRises(bed.present(0)));
            RC_ASSERT(std::ranges::includes(bed.sensors[0].sent, bed.present(0)));
            RC_ASSERT(onlyRises(bed.present(1)));
            RC_ASSERT(seconds(bed.misalignment(1)) < 0.15);
            RC_ASSERT(seconds(bed.state.present - bed.state.due) < 1.0);
        };
        QVERIFY(rc::check(property));
    }
};

PULSEWARD_TEST(AlignerTest)
#include "aligner_test.moc"
