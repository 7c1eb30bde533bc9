#include "algorithms/pressure/tonometer/cuff_correction.h"
#include "algorithms/pressure/tonometer/tonometer_status.h"
#include "tests/devices/monitored_patient.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace pulseward;

Q_DECLARE_METATYPE(TonometerOptions)

namespace {

/// Tightened by 15 s and calibrated at 35 s; `change` comes at 45 s. No other method stands in.
Scenario onWrist(const QString& change = "hr = 72", const QString& grid = {}) {
    return story("[tonometer]\nworn = true\n" + grid +
                 "[sensors]\nhold_down_mmhg = 45\n[cuff]\nfirst_s = 35\nerror_mmhg = 0\n"
                 "[[loss]]\nsignal = 'oximeter'\nat_s = 0\nfor_s = 900\n"
                 "[[change]]\nat_s = 3\nover_s = 12\nhold_down_mmhg = 70\n"
                 "[[change]]\nat_s = 45\nover_s = 2\n" +
                 change);
}

double sysAfter(const Scenario& scenario, const TonometerOptions& options = {}) {
    MonitoredPatient patient(scenario, {.tonometer = options});
    patient.runTo(70);
    return patient.mean(Vital::Sys, 60);
}

const TonometerStatus& statusOf(MonitoredPatient& patient) {
    return *patient.engine().status().tonometer;
}

} // namespace

class TonometerTest : public QObject {
    Q_OBJECT

    double undisturbed_ = 0.0;

private slots:
    void initTestCase() { undisturbed_ = sysAfter(onWrist()); }

    void eachCompensationMatters_data() {
        QTest::addColumn<QString>("change");
        QTest::addColumn<TonometerOptions>("without");
        QTest::newRow("hold-down") << "hold_down_mmhg = 59.5" << TonometerOptions{.holdDown = false};
        QTest::newRow("shift") << "slip_across_mm = 1.67" << TonometerOptions{.shift = false};
        QTest::newRow("rotation") << "turn_deg = 16" << TonometerOptions{.rotation = false};
        QTest::newRow("screening") << "dead_detectors_percent = 5" << TonometerOptions{.screening = false};
    }

    void eachCompensationMatters() {
        QFETCH(QString, change);
        QFETCH(TonometerOptions, without);
        const double with = std::abs(sysAfter(onWrist(change)) - undisturbed_);
        const double lacking = std::abs(sysAfter(onWrist(change), without) - undisturbed_);
        qInfo("It is off by %.1f mmHg with it, and %.1f without", with, lacking);
        QVERIFY(with < 5);
        QVERIFY(isMissing(lacking) || lacking > with + 1);
    }

    void followsAChangeOnTheSmallestGridAndTheUsualOne() {
        for (const char* grid : {"rows = 6\ncolumns = 6\nframes_per_s = 10\n", ""}) {
            const double rise = sysAfter(onWrist("sys = 150\ndia = 98", grid)) -
                                sysAfter(onWrist("sys = 120\ndia = 76", grid));
            QVERIFY2(std::abs(rise - 30) < 5, qPrintable(QString::number(rise)));
        }
    }

    void derivesItsMeasures() {
        MonitoredPatient patient(onWrist());
        patient.runTo(75);
        QVERIFY(std::abs(*patient.latest().complianceIndex - 1) < 0.15);
        QVERIFY(std::abs(patient.latest().pulseSpeed.value_or(0) - 9) < 2);
        MonitoredPatient slow(onWrist("hr = 72", "frames_per_s = 20\n"));
        slow.runTo(75);
        QVERIFY(slow.latest()[Vital::Sys].value() && !slow.latest().pulseSpeed);
    }

    void beyondItsRangeItShowsNoNumber_data() {
        QTest::addColumn<QString>("change");
        QTest::addColumn<QString>("advice");
        QTest::newRow("slip") << "slip_across_mm = 4"
                              << "mm to the left";
        QTest::newRow("other way") << "slip_across_mm = -4"
                                   << "mm to the right";
        QTest::newRow("turn") << "turn_deg = 25"
                              << "anticlockwise";
        QTest::newRow("loose") << "hold_down_mmhg = 30"
                               << "Tighten";
        QTest::newRow("off") << "hold_down_mmhg = 0"
                             << "off the wrist";
        QTest::newRow("tighter, but well placed") << "hold_down_mmhg = 95"
                                                  << "";
    }

    void beyondItsRangeItShowsNoNumber() {
        QFETCH(QString, change);
        QFETCH(QString, advice);
        MonitoredPatient patient(onWrist(change));
        patient.runTo(44);
        QCOMPARE(statusOf(patient).phase, TonometerPhase::Measuring);
        QVERIFY(!patient.isActive(AlarmKind::CalibrationNeeded));
        for (int second = 51; second < 62; ++second) {
            patient.runTo(second);
            QVERIFY(!patient.latest()[Vital::Sys].value());
        }
        QVERIFY(!statusOf(patient).calibratedAt);
        patient.runTo(115);
        const QString reason =
            patient.reasonOf(advice.isEmpty() ? AlarmKind::CalibrationNeeded : AlarmKind::CheckTonometer);
        QVERIFY2(reason.contains(advice.isEmpty() ? "strap has changed" : advice), qPrintable(reason));
    }

    void goesOnAfterAShortRestartOnly() {
        MonitoredPatient before(onWrist());
        before.runTo(45);
        const Scenario worn = story("[tonometer]\nworn = true\n[cuff]\nenabled = false\n");
        for (const Duration ago : std::array<Duration, 2>{10s, 1h}) {
            MonitoredPatient after(worn);
            after.engine().restoreCalibration(before.engine().calibration(), ago);
            after.runTo(10);
            QCOMPARE(statusOf(after).phase,
                     ago == 10s ? TonometerPhase::Measuring : TonometerPhase::NeedsCuff);
        }
    }

    void onlyReadingsAtOtherLevelsGiveSeparateSlopes() {
        const auto reading = [](double sys, double dia) {
            return CuffReading{.time = {}, .sys = {sys}, .dia = {dia}};
        };
        CuffCorrection correction(reading(120, 80));
        QVERIFY(correction.add({120, 80}, reading(124, 80)));
        QCOMPARE(correction.estimate({160, 100}, 120).sys.mmHg, 162.0);
        for (int i = 0; i < 8; ++i) {
            QVERIFY(correction.add({160, 100}, reading(172, 100)));
            QVERIFY(correction.add({120, 80}, reading(120, 80)));
        }
        const EstimatedPressure high = correction.estimate({160, 100}, 120);
        QVERIFY(high.sys > 169_mmHg && high.dia == 100_mmHg);
        QVERIFY(!correction.add({120, 80}, reading(150, 80)));
    }
};

PULSEWARD_TEST(TonometerTest)
#include "tonometer_test.moc"
