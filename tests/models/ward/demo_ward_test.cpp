#include "algorithms/engine.h"
#include "devices/simulator/simulator.h"
#include "models/ward/demo_patient.h"
#include "models/ward/demo_ward.h"
#include "models/ward/map/patient_finder.h"
#include "models/ward/station.h"
#include "tests/support/patience.h"
#include "tests/support/registry.h"

#include <QSet>
#include <QTest>

#include <algorithm>

using namespace pulseward;

namespace {

struct DemoFindings {
    /// Of the alarms about the patient that sounded.
    QStringList kinds;
    bool walked = false;
};

DemoFindings watchDemoPatient(const DemoPatient& patient, Duration length) {
    const std::unique_ptr<Source> source = makeSimulator(patient.scenario);
    Engine engine(source->info().channels,
                  {.oximeterCurve = source->info().oximeterCurve.value_or(OximeterCurve())});
    Delivery delivery;
    source->read(Instant(patient.scenario.preRoll + length), delivery);
    for (const CuffReading& reading : delivery.cuffReadings) {
        engine.addCuffReading(reading);
    }
    for (const SampleBlock& block : delivery.blocks) {
        engine.push(block);
    }
    const EngineOutput output = engine.takeOutput();
    DemoFindings findings;
    for (const Alarm& alarm : output.alarms) {
        if (alarm.outcome == Outcome::Sounded && !isTechnical(alarm.kind)) {
            findings.kinds << QString::fromStdString(std::string(nameOf(alarm.kind)));
        }
    }
    findings.walked = std::ranges::count(output.vitals, Activity::Walking, &Vitals::activity) > 10;
    return findings;
}

} // namespace

class DemoWardTest : public QObject {
    Q_OBJECT

private slots:
    void theEngineFindsEachStoryEarly_data() {
        QTest::addColumn<int>("bed");
        QTest::addColumn<QString>("alarm");
        QTest::addColumn<bool>("walks");
        QTest::newRow("calm") << 1 << "" << false;
        QTest::newRow("walk") << 5 << "" << true;
        QTest::newRow("fall") << 3 << "fall" << true;
        QTest::newRow("decline") << 4 << "sys_low" << false;
    }

    void theEngineFindsEachStoryEarly() {
        QFETCH(int, bed);
        QFETCH(QString, alarm);
        QFETCH(bool, walks);
        const DemoFindings findings = watchDemoPatient(demoPatient(loadFloorPlan(), bed - 1), 1min);
        QCOMPARE(findings.kinds.value(0), alarm);
        QCOMPARE(findings.walked, walks);
    }

    void everyStoryEndsWhereItBeganAndRepeats() {
        const FloorPlan plan = loadFloorPlan();
        QCOMPARE(std::ssize(plan.beds), DemoWard::kMostBeds);
        QSet<QString> names;
        for (int index = 0; index < DemoWard::kMostBeds; ++index) {
            const DemoPatient demo = demoPatient(plan, index);
            names << demo.patient.name << demo.sensor;
            const Scenario& scenario = demo.scenario;
            QVERIFY(std::ranges::is_sorted(scenario.ramps, {}, &Ramp::start));
            QVERIFY(std::ranges::is_sorted(scenario.suddenChanges, {}, &SuddenChange::time));
            const Duration round = scenario.repeatsAfter.value_or(0s);
            const BodyCondition last = scenario.conditionAt(Instant(round - 1s));
            QCOMPARE(last.sysMmHg, scenario.initial.sysMmHg);
            QCOMPARE(last.heartRate, scenario.initial.heartRate);
            QCOMPARE(last.spo2, scenario.initial.spo2);
            QCOMPARE(last.posture, scenario.initial.posture);
            for (Instant time; time < Instant(round); time += 7s) {
                const Instant later = time + 30 * round;
                QVERIFY(plan.roomAt(demo.spotAt(time)) != nullptr);
                QCOMPARE(scenario.conditionAt(later).activity, scenario.conditionAt(time).activity);
                QVERIFY(demo.batteryPercentAt(later) > 25);
            }
        }
        QCOMPARE(names.size(), 2 * DemoWard::kMostBeds);
        const DemoPatient caller = demoPatient(plan, 8);
        QCOMPARE(caller.callsBy(Instant(caller.scenario.preRoll)), 0);
        QCOMPARE(caller.callsBy(Instant(caller.scenario.preRoll + 1min)), 1);
        QCOMPARE(caller.callsBy(Instant(caller.scenario.preRoll + 1h)), 2);
    }

    void aStationSeesAndLocatesThePatients() {
        const LinkFactory links = inProcessLinks();
        Station station(links, {.ward = DemoWard::kName});
        PatientFinder finder(loadFloorPlan(), station.link(), station.topics());
        const DemoWard ward(2, links);
        QTRY_VERIFY_WITH_TIMEOUT(station.bed("1") && station.bed("1")->state.vitals[Vital::Sys].value(),
                                 kPatienceMs);
        QTRY_VERIFY_WITH_TIMEOUT(station.bed("1")->state.news2.complete, kPatienceMs);
        const WardBed bed = *station.bed("1");
        QCOMPARE(bed.details.patient.value_or(Patient()).name, "DEMO, Patient A");
        QCOMPARE(bed.details.place.room, "A1");
        QCOMPARE(bed.details.origin, Origin::Simulated);
        QVERIFY(bed.state.sensors.at(0).batteryPercent && bed.state.sensors.at(0).signalDbm);
        QTRY_COMPARE_WITH_TIMEOUT(finder.find(station.beds()).at("1").basis, Whereabouts::Basis::AtBed,
                                  kPatienceMs);
    }
};

PULSEWARD_TEST(DemoWardTest)
#include "demo_ward_test.moc"
