#include "algorithms/pressure/finger/finger_cuff_status.h"
#include "algorithms/pressure/finger/finger_driver.h"
#include "tests/devices/monitored_patient.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace pulseward;

namespace {

Scenario onFinger(const QString& more = {}, const QString& pressure = "sys = 120\ndia = 74\n") {
    return story("[patient]\n" + pressure + "[finger_cuff]\nworn = true\n[cuff]\nenabled = false\n" + more);
}

FingerPhase phaseOf(MonitoredPatient& patient) {
    return patient.engine().status().fingerCuff->phase;
}

} // namespace

class FingerCuffTest : public QObject {
    Q_OBJECT

private slots:
    void calibratesWithinItsLimits_data() {
        QTest::addColumn<int>("sys");
        QTest::addColumn<int>("dia");
        QTest::newRow("shock") << 78 << 46;
        QTest::newRow("normal") << 120 << 74;
        QTest::newRow("crisis") << 205 << 130;
    }

    void calibratesWithinItsLimits() {
        QFETCH(int, sys);
        QFETCH(int, dia);
        MonitoredPatient patient(onFinger({}, QString("sys = %1\ndia = %2\n").arg(sys).arg(dia)));
        std::vector<FingerPhase> phases;
        int occluded = 0;
        for (int tick = 1; tick <= 900; ++tick) {
            patient.runTo(tick / 10.0);
            const FingerCuffCommand command = patient.engine().fingerCuffCommand();
            QVERIFY(command.level <= 300_mmHg);
            occluded += !command.vents() && command.swing == 0_mmHg ? 1 : 0;
            if (phases.empty() || phases.back() != phaseOf(patient)) {
                phases.push_back(phaseOf(patient));
            }
        }
        using enum FingerPhase;
        QVERIFY((phases == std::vector{CalibratingDiastolic, CalibratingSystolic, Monitoring}));
        QVERIFY(occluded < 600);
        QVERIFY2(std::abs(patient.mean(Vital::Sys, 75) - sys) < 10,
                 qPrintable(QString::number(patient.mean(Vital::Sys, 75))));
        QVERIFY2(std::abs(patient.mean(Vital::Dia, 75) - dia) < 12,
                 qPrintable(QString::number(patient.mean(Vital::Dia, 75))));
        const double ratio =
            *patient.engine().status().fingerCuff->inducedPerMinute / patient.mean(Vital::HeartRate, 80);
        QVERIFY(std::abs(ratio - 1.5) < 0.08);
    }

    void followsAStepAndIgnoresTone_data() {
        QTest::addColumn<bool>("closedLoop");
        QTest::newRow("closed") << true;
        QTest::newRow("open") << false;
    }

    /// Each is compared with a twin to whom nothing happens, since a simulated pressure wanders too.
    void followsAStepAndIgnoresTone() {
        QFETCH(bool, closedLoop);
        const auto meanAfter = [&](const QString& change, int from, int to) {
            MonitoredPatient patient(onFinger(change.isEmpty() ? change : "[[change]]\nat_s = 70\n" + change),
                                     {.fingerCuff = {.closedLoop = closedLoop}});
            patient.runTo(to);
            return patient.mean(Vital::Map, from);
        };
        const double steady = meanAfter({}, 84, 85);
        const double rise = meanAfter("sys = 150\ndia = 104\n", 84, 85) - steady;
        const double fall = meanAfter("sys = 90\ndia = 44\n", 84, 85) - steady;
        qInfo("Steps of 30 mmHg read %.1f and %.1f after 15 s", rise, fall);
        QVERIFY(std::abs(rise - 30) < (closedLoop ? 4 : 8) && std::abs(fall + 30) < (closedLoop ? 4 : 8));
        const double calm = meanAfter({}, 90, 110);
        for (const char* tone : {"0.7", "1.3"}) {
            const double moved = meanAfter(QString("over_s = 10\nfinger_tone = ") + tone, 90, 110) - calm;
            qInfo("A tone of %s moves it by %.1f", tone, moved);
            QVERIFY(std::abs(moved) < 5);
        }
    }

    void aFallIsAlarmedOnBeforeItCalibratesAgain() {
        MonitoredPatient patient(onFinger("[[change]]\nat_s = 240\nover_s = 5\nsys = 70\ndia = 42\n"));
        patient.runTo(270);
        QVERIFY(patient.isActive(AlarmKind::SysLow));
        QCOMPARE(phaseOf(patient), FingerPhase::Monitoring);
        patient.runTo(295);
        QVERIFY(patient.engine().status().fingerCuff->why);
        QCOMPARE(patient.latest()[Vital::Sys].absence(), Absence::FingerCalibrating);
    }

    void obeysItsKeys() {
        MonitoredPatient patient(story("[finger_cuff]\nworn = true\nautomatic = false\n"));
        patient.runTo(5);
        QVERIFY(patient.engine().fingerCuffCommand().vents());
        patient.engine().obey(FingerCuffKey::Start);
        patient.runTo(65);
        QCOMPARE(patient.latest().pressureMethod, PressureMethod::FingerCuff);
        patient.engine().obey(FingerCuffKey::Calibrate);
        patient.runTo(70);
        QCOMPARE(phaseOf(patient), FingerPhase::CalibratingDiastolic);
        patient.engine().obey(FingerCuffKey::Stop);
        QVERIFY(patient.engine().fingerCuffCommand().vents());
        patient.runTo(75);
        QCOMPARE(phaseOf(patient), FingerPhase::Waiting);
        QCOMPARE(patient.latest().pressureMethod, PressureMethod::Timing);
    }

    void announcesAFaultAndShowsNoNumber_data() {
        QTest::addColumn<QString>("fault");
        QTest::addColumn<QString>("reason");
        QTest::newRow("leak") << "[[finger_fault]]\nkind = 'leak'"
                              << "does not fill";
        QTest::newRow("off") << "[[finger_fault]]\nkind = 'off'"
                             << "finds no pulse";
        QTest::newRow("silent") << "[[loss]]\nsignal = 'finger_cuff'"
                                << "sends no signal";
    }

    void announcesAFaultAndShowsNoNumber() {
        QFETCH(QString, fault);
        QFETCH(QString, reason);
        MonitoredPatient patient(onFinger(fault + "\nat_s = 60\nfor_s = 35\n"));
        patient.runTo(68);
        QVERIFY(!patient.latest()[Vital::Sys].value());
        patient.runTo(92);
        QVERIFY2(patient.reasonOf(AlarmKind::FingerCuffFault).contains(reason),
                 qPrintable(patient.reasonOf(AlarmKind::FingerCuffFault)));
        patient.engine().obey(FingerCuffKey::Stop);
        patient.runTo(96);
        patient.engine().obey(FingerCuffKey::Start);
        patient.runTo(160);
        QVERIFY(patient.latest()[Vital::Sys].value() && !patient.isActive(AlarmKind::FingerCuffFault));
    }

    void aCuffThatWillNotEmptyIsUrgentEvenWhenStopped() {
        MonitoredPatient patient(onFinger("[[finger_fault]]\nkind = 'stuck_valve'\nat_s = 5\nfor_s = 100\n"));
        patient.runTo(10);
        patient.engine().obey(FingerCuffKey::Stop);
        patient.runTo(20);
        QVERIFY(patient.sounded(AlarmKind::FingerCuffFault, 14, 18));
    }

    void theGuardEndsALongOrHighOcclusion() {
        const auto check = [](Pressure level, int seconds) {
            FingerGuard guard;
            std::optional<Condition> fault;
            for (int second = 1; second <= seconds; ++second) {
                const FingerSample sample{atSecond(second), 0.1, 2000, level};
                fault = guard.check({&sample, 1}, {.cuff = true, .level = level}, sample.time);
            }
            return fault.has_value();
        };
        QVERIFY(!check(300_mmHg, 55));
        QVERIFY(check(150_mmHg, 59));
        QVERIFY(check(305_mmHg, 1));
    }

    void restsAfterHalfAnHourAndWarnsAfterAWeekAcrossARestart() {
        Memo memo{Instant()};
        memo.put("finger_cuff", {1, seconds(168h - 30s), seconds(25min), 0});
        MonitoredPatient patient(story("[finger_cuff]\nworn = true\nautomatic = false\n"));
        patient.engine().restoreCalibration(memo.text(), 2s);
        patient.runTo(236);
        QCOMPARE(phaseOf(patient), FingerPhase::Monitoring);
        QVERIFY(patient.reasonOf(AlarmKind::FingerCuffFault).contains("for a week"));
        for (int second = 239; second <= 297; ++second) {
            patient.runTo(second);
            QVERIFY(patient.engine().fingerCuffCommand().vents());
            QCOMPARE(phaseOf(patient), FingerPhase::Resting);
        }
        patient.runTo(302);
        QCOMPARE(phaseOf(patient), FingerPhase::CalibratingDiastolic);
    }
};

PULSEWARD_TEST(FingerCuffTest)
#include "finger_cuff_test.moc"
