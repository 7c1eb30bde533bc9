#include "algorithms/pressure/pressure_chooser.h"
#include "tests/algorithms/alarms/story.h"
#include "tests/support/registry.h"

#include <QRegularExpression>
#include <QTest>

using namespace pulseward;
using namespace pulseward::testing;

namespace {

PressureEstimate measured(double sys) {
    return {EstimatedPressure{{sys}, {sys * 0.6}, {sys * 0.75}, 4_mmHg, 4_mmHg}};
}

/// A bed with a finger cuff and pulse timing, whose pressure goes to an alarm monitor.
struct TwoMethods {
    QString pass(Duration duration) {
        for (const Instant end = story.now() + duration; story.now() < end;) {
            const std::array<MethodEstimate, 2> both{
                {{PressureMethod::FingerCuff, finger}, {PressureMethod::Timing, timing}}};
            story.inputs.blankedPressure.reset();
            chooser.update(both, defaultLimits(), story.inputs);
            story.pass(1s);
        }
        return story.active();
    }
    std::optional<PressureMethod> inUse() const { return story.inputs.vitals.pressureMethod; }
    const Reading& sys() const { return story.inputs.vitals[Vital::Sys]; }

    PressureEstimate finger = measured(124);
    PressureEstimate timing = measured(118);
    PressureChooser chooser{std::nullopt};
    Story story;
};

} // namespace

class PressureChooserTest : public QObject {
    Q_OBJECT

private slots:
    void usesTheMostDirectMethodUntilAnotherIsChosen() {
        TwoMethods bed;
        QCOMPARE(bed.pass(60s), "");
        QVERIFY(bed.inUse() == PressureMethod::FingerCuff && bed.sys().value() == 124.0);
        QCOMPARE(bed.chooser.sources().methods.at(1).sys.value(), 118.0);
        bed.chooser.choose(PressureMethod::Timing);
        bed.pass(1s);
        QVERIFY(bed.inUse() == PressureMethod::Timing && bed.sys().value() == 118.0);
    }

    void anotherStandsInAtOnceAndHandsBackWithoutFlicker() {
        TwoMethods bed;
        bed.pass(10s);
        for (int i = 0; i < 3; ++i) {
            bed.finger = {.absence = Absence::FingerCalibrating};
            bed.pass(1s);
            QCOMPARE(bed.sys().value(), 118.0);
            bed.finger = measured(124);
            bed.pass(4s);
            QCOMPARE(bed.inUse(), PressureMethod::Timing);
        }
        bed.pass(2s);
        QCOMPARE(bed.inUse(), PressureMethod::FingerCuff);
    }

    void dashesAreExplainedByTheMethodThatCouldWork() {
        TwoMethods bed;
        bed.timing = {.absence = Absence::NeedsCuff};
        bed.finger = {.absence = Absence::FingerResting};
        bed.pass(1s);
        QCOMPARE(bed.sys().absence(), Absence::FingerResting);
        bed.finger = {.absence = Absence::FingerStopped};
        bed.pass(1s);
        QVERIFY(bed.inUse() == PressureMethod::Timing && bed.sys().absence() == Absence::NeedsCuff);
    }

    void anUncertainEstimateStillReachesTheAlarms() {
        TwoMethods bed;
        bed.finger = {.absence = Absence::FingerCalibrating};
        bed.timing = {measured(60).value, Absence::TooUncertain};
        bed.pass(1s);
        QVERIFY(!bed.sys().value());
        QCOMPARE(bed.story.inputs.blankedPressure->sys.mmHg, 60.0);
    }

    void aLastingDisagreementIsPointedOut() {
        TwoMethods bed;
        bed.finger = measured(140);
        QCOMPARE(bed.pass(25s), "");
        QCOMPARE(bed.pass(10s), "pressures_disagree!");
        QVERIFY2(
            bed.story.reason().contains(QRegularExpression("^Finger cuff reads systolic 140.* reads 118")),
            qPrintable(bed.story.reason()));
        QVERIFY(bed.chooser.sources().disagreement);
        bed.finger = measured(130);
        QCOMPARE(bed.pass(20s), "");
        QVERIFY(!bed.chooser.sources().disagreement);
    }

    void aDisagreementThatHidesAnAlarmIsMoreUrgent() {
        TwoMethods bed;
        bed.timing = measured(70);
        QCOMPARE(bed.pass(35s), "pressures_disagree!!");
    }

    void limitsApplyWhicheverMethodIsInUse() {
        TwoMethods bed;
        bed.timing = {.absence = Absence::NeedsCuff};
        bed.finger = measured(65);
        QVERIFY(bed.pass(60s).contains("sys_low"));
    }
};

PULSEWARD_TEST(PressureChooserTest)
#include "pressure_chooser_test.moc"
