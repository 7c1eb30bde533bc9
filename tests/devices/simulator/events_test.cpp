#include "devices/simulator/scenario_parser.h"
#include "tests/devices/simulator/simulated_recording.h"
#include "tests/support/registry.h"

using namespace pulseward;
using namespace pulseward::simulated;

namespace {

/// A patient with no swings of their own, and the changes in `story`.
Scenario told(const QString& story) {
    return parseScenario("version = 1\nsensors.accelerometers = true\npatient.variability = 0\n" + story,
                         "a.toml");
}

QString change(int second, const QString& keys) {
    return QString("[[change]]\nat_s = %1\n%2\n").arg(second).arg(keys);
}

double range(const Waveform& trace, double from, double to) {
    return trace.highest(from, to) - trace.lowest(from, to);
}

std::ptrdiff_t countBetween(const std::vector<double>& times, double from, double to) {
    return std::ranges::count_if(times, [&](double time) { return time >= from && time < to; });
}

} // namespace

class SimulatedEventsTest : public QObject {
    Q_OBJECT

private slots:
    void anArrestEmptiesTheArteriesAndStopsTheBreathing_data() {
        QTest::addColumn<int>("fewestWaves");
        QTest::addColumn<int>("mostWaves");
        QTest::newRow("asystole") << 0 << 0;
        QTest::newRow("pea") << 23 << 25;
        QTest::newRow("pulseless_vtach") << 55 << 58;
        QTest::newRow("vfib") << 70 << 115;
    }

    void anArrestEmptiesTheArteriesAndStopsTheBreathing() {
        QFETCH(int, fewestWaves);
        QFETCH(int, mostWaves);
        const Recording recording =
            record(told(change(10, QString("rhythm = '%1'").arg(QTest::currentDataTag())) +
                        change(50, "rhythm = 'sinus'")),
                   85);
        const auto waves = countBetween(recording["II"].crossings(0.36, 0.12), 15, 35);
        QVERIFY2(waves >= fewestWaves && waves <= mostWaves, qPrintable(QString::number(waves)));
        QVERIFY(std::ranges::is_sorted(recording["ABP"].between(30, 50), std::greater{}));
        QVERIFY(recording["ABP"].highest(35, 50) < 20);
        QVERIFY(range(recording["RESP"], 30, 50) < 0.2);
        VERIFY_NEAR(recording["ABP"].highest(80, 85), 120, 4);
        QVERIFY(range(recording["RESP"], 75, 85) > 0.8);
    }

    void theFasterAVentricularTachycardiaTheLowerThePressure() {
        const Recording recording =
            record(told(change(5, "rhythm = 'vtach'\nvtach_hr = 130") + change(25, "vtach_hr = 200")), 45);
        VERIFY_NEAR(countBetween(recording.beats(), 10, 25), 32, 1);
        VERIFY_NEAR(countBetween(recording.beats(), 30, 45), 50, 1);
        VERIFY_NEAR(recording["ABP"].highest(15, 25), 103, 8);
        VERIFY_NEAR(recording["ABP"].highest(35, 45), 75, 8);
    }

    void apneaLowersTheSaturationAfterADelay() {
        const Recording recording = record(
            told("sensors.baseline_drift = 0\n" + change(5, "resp = 0") + change(95, "resp = 14")), 150);
        const auto spo2At = [&](double second) {
            return 110 - 25 * recording["RED"].modulation(second, second + 1) /
                             recording["IR"].modulation(second, second + 1);
        };
        VERIFY_NEAR(spo2At(15), 97, 1);
        VERIFY_NEAR(spo2At(65), 85, 2);
        VERIFY_NEAR(spo2At(145), 97, 1);
    }

    void eachPostureTurnsItsOwnAxisUp_data() {
        QTest::addColumn<QString>("axis");
        QTest::addColumn<double>("reading");
        QTest::newRow("supine") << "Z" << 1.0;
        QTest::newRow("prone") << "Z" << -1.0;
        QTest::newRow("left") << "Y" << 1.0;
        QTest::newRow("right") << "Y" << -1.0;
        QTest::newRow("sitting") << "X" << 1.0;
    }

    void eachPostureTurnsItsOwnAxisUp() {
        QFETCH(QString, axis);
        QFETCH(double, reading);
        const Recording recording =
            record(told("patient.posture = 'standing'\n" +
                        change(2, QString("posture = '%1'").arg(QTest::currentDataTag()))),
                   12);
        const Waveform& trace = recording["ACC_CHEST_" + axis.toStdString()];
        VERIFY_NEAR(trace.values.back(), reading, 0.08);
        QVERIFY(trace.highest(0, 12) < 1.35 && trace.lowest(0, 12) > -1.35);
    }

    void eachStepShowsInEverySensor() {
        const Recording recording =
            record(told(change(5, "posture = 'standing'\nactivity = 'walking'\nsteps_per_min = 110")), 45);
        VERIFY_NEAR(countBetween(recording["ACC_CHEST_X"].crossings(1.1, 0.4), 15, 45), 55, 1);
        QVERIFY(recording["ACC_WRIST_X"].highest(15, 45) < -0.5);
        for (const char* name : {"ACC_ARM_X", "ACC_WRIST_Y", "II", "IR", "RESP"}) {
            QVERIFY2(range(recording[name], 15, 45) > 1.2 * range(recording[name], 0, 5), name);
        }
    }

    void aFallIsADropAnImpactAndStillness() {
        const Recording recording = record(
            told("patient.posture = 'standing'\n" + change(5, "activity = 'falling'\nposture = 'supine'")),
            20);
        const Waveform& outward = recording["ACC_CHEST_Z"];
        QVERIFY(recording["ACC_CHEST_X"].highest(5.85, 5.95) < 0.5 && outward.highest(5.85, 5.95) < 0.5);
        QVERIFY(outward.highest(6, 6.3) > 3);
        QVERIFY(range(recording["ACC_WRIST_X"], 6, 6.5) > 3);
        QVERIFY(outward.lowest(9, 20) > 0.95 && outward.highest(9, 20) < 1.05);
    }

    void aSeizuresJerksSlowDownAndStop() {
        const Recording recording =
            record(told(change(0, "activity = 'convulsing'") + change(60, "activity = 'resting'")), 75);
        const std::vector<double> jerks = recording["ACC_CHEST_Z"].crossings(1.0, 0.18);
        VERIFY_NEAR(countBetween(jerks, 6, 16), 41, 3);
        VERIFY_NEAR(countBetween(jerks, 50, 60), 34, 3);
        QVERIFY(range(recording["ACC_WRIST_Y"], 10, 20) > 2);
        QVERIFY(range(recording["ACC_WRIST_Y"], 68, 75) < 0.05);
    }

    void onlyAConsciousPatientFollowsAPosePrompt() {
        const auto standThenLie = [](Source& source, double time, double) {
            source.promptPose(time < 10 ? PosePrompt::Stand : PosePrompt::LieOnBack);
        };
        const Recording awake = drive(told("patient.posture = 'left'"), 20, standThenLie);
        QVERIFY(awake["ACC_CHEST_X"].lowest(8, 10) > 0.95);
        QVERIFY(awake["ACC_CHEST_Z"].lowest(18, 20) > 0.9);
        QVERIFY(drive(told("patient.rhythm = 'vfib'"), 10, standThenLie)["ACC_CHEST_X"].highest(0, 10) <
                0.35);
    }
};

PULSEWARD_TEST(SimulatedEventsTest)
#include "events_test.moc"
