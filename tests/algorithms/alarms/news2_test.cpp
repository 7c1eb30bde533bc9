#include "algorithms/alarms/news2.h"
#include "tests/algorithms/alarms/story.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace pulseward;
using testing::Story;

namespace {

constexpr NurseObservations kAlertOnAir{.onOxygen = false, .alert = true};

/// The points for each value in turn, as digits.
QString pointsAt(Vital vital, News2Input input, const std::vector<double>& values,
                 const NurseObservations& observations = kAlertOnAir) {
    QString digits;
    for (const double value : values) {
        const News2 score = scoreNews2(Story().set(vital, value).inputs.vitals, observations);
        const std::optional<int> points = std::ranges::find(score.parts, input, &News2Part::input)->points;
        digits += points ? QString::number(*points) : "-";
    }
    return digits;
}

} // namespace

class News2Test : public QObject {
    Q_OBJECT

private slots:
    void everyBandEdge() {
        QCOMPARE(pointsAt(Vital::Resp, News2Input::Respiration, {0, 8, 9, 11, 12, 20, 21, 24, 25}),
                 "331100223");
        QCOMPARE(pointsAt(Vital::Spo2, News2Input::Spo2, {91, 92, 93, 94, 95, 96, 100}), "3221100");
        QCOMPARE(pointsAt(Vital::Sys, News2Input::Systolic, {90, 91, 100, 101, 110, 111, 219, 220}),
                 "32211003");
        QCOMPARE(pointsAt(Vital::HeartRate, News2Input::Pulse, {40, 41, 50, 51, 90, 91, 110, 111, 130, 131}),
                 "3110011223");
        QCOMPARE(
            pointsAt(Vital::Temp, News2Input::Temperature, {35.0, 35.1, 36.0, 36.1, 38.0, 38.1, 39.0, 39.1}),
            "31100112");
    }

    void everyBandEdgeOfScaleTwo() {
        const auto points = [](std::optional<bool> onOxygen) {
            return pointsAt(Vital::Spo2, News2Input::Spo2, {83, 84, 85, 86, 87, 88, 92, 93, 94, 95, 96, 97},
                            {.onOxygen = onOxygen, .spo2Scale2 = true});
        };
        QCOMPARE(points(false), "322110000000");
        QCOMPARE(points(true), "322110011223");
        QCOMPARE(points(std::nullopt), "3221100-----");
    }

    void roundsBeforeBanding() {
        QCOMPARE(pointsAt(Vital::Resp, News2Input::Respiration, {8.4, 8.6, 20.4, 20.6}), "3102");
        QCOMPARE(pointsAt(Vital::Temp, News2Input::Temperature, {35.04, 35.06, 38.04, 38.06}), "3101");
    }

    void theRiskFollowsTheTotalAndAnySingleThree() {
        Story story;
        const auto is = [&](int total, News2Risk risk, NurseObservations observations = kAlertOnAir) {
            const News2 score = scoreNews2(story.inputs.vitals, observations);
            return score.complete && score.total == total && score.risk == risk;
        };
        const NurseObservations onOxygen{.onOxygen = true, .alert = true};
        const NurseObservations confused{.onOxygen = false, .alert = false};
        QVERIFY(is(0, News2Risk::None));
        QVERIFY(is(3, News2Risk::UrgentReview, confused));
        story.set(Vital::HeartRate, 95);
        QVERIFY(is(1, News2Risk::Low));
        QVERIFY(is(4, News2Risk::UrgentReview, confused));
        story.set(Vital::Resp, 22).set(Vital::Spo2, 95);
        QVERIFY(is(4, News2Risk::Low));
        QVERIFY(is(6, News2Risk::Medium, onOxygen));
        story.set(Vital::Temp, 38.5);
        QVERIFY(is(5, News2Risk::Medium));
        QVERIFY(is(7, News2Risk::High, onOxygen));
    }

    void aMissingInputMakesItIncomplete() {
        QVERIFY(!scoreNews2(Story().inputs.vitals, {.onOxygen = false}).complete);
        QVERIFY(!scoreNews2(Story().inputs.vitals, {.alert = true}).complete);
        const News2 score = scoreNews2(
            Story().set(Vital::Temp, std::nan("")).set(Vital::Resp, 30).inputs.vitals, kAlertOnAir);
        QVERIFY(!score.complete && score.total == 3);
    }

    void takesTheMostDirectSourceThatWorks() {
        Story story;
        story.set(Vital::ArterialSys, 95).set(Vital::HeartRate, Absence::NoSignal).set(Vital::PulseRate, 45);
        const News2 score = scoreNews2(story.inputs.vitals, kAlertOnAir);
        QVERIFY(score.complete && score.total == 3);
    }

    void aRecentCuffReadingStandsInForTheContinuousPressure() {
        Vitals vitals = Story().inputs.vitals;
        vitals.time = Instant(10min);
        const std::array cuff{CuffReading{.time = Instant(), .sys = 95_mmHg, .dia = 60_mmHg}};
        QCOMPARE(scoreNews2(vitals, kAlertOnAir, cuff).total, 0);
        vitals[Vital::Sys] = Absence::NoSensor;
        QCOMPARE(scoreNews2(vitals, kAlertOnAir, cuff).total, 2);
        vitals.time = Instant(16min);
        QVERIFY(!scoreNews2(vitals, kAlertOnAir, cuff).complete);
    }
};

PULSEWARD_TEST(News2Test)
#include "news2_test.moc"
