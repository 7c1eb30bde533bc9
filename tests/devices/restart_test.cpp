#include "algorithms/engine.h"
#include "algorithms/signal/memo.h"
#include "devices/simulator/simulator.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace pulseward;

namespace {

/// A simulated patient, whose monitor can be switched off and on again.
struct RestartedBed {
    explicit RestartedBed(const Scenario& scenario) : patient(makeSimulator(scenario, {.duration = 24h})) {
        switchOn({}, 0s);
    }

    void switchOn(const std::string& calibration, Duration ago) {
        engine = std::make_unique<Engine>(channels, EngineSettings{.drivesCuff = patient->info().obeysCuff});
        engine->restoreCalibration(calibration, ago);
        origin = Duration(std::round(seconds(now())));
        everShown = false;
    }

    void restart(Duration away) {
        const std::string calibration = engine->calibration();
        ticks += std::lround(away / kTickLength);
        patient->read(now(), delivery);
        switchOn(calibration, away);
    }

    void pass(Duration length) {
        for (const long end = ticks + std::lround(length / kTickLength); ticks++ < end;) {
            patient->read(now(), delivery);
            for (SampleBlock& block : delivery.blocks) {
                block.first -= samplesBefore(Instant(origin), channels[block.channel].rateHz);
                if (channels[block.channel].role == Role::Ecg && ecgIsReversed) {
                    std::ranges::transform(block.values, block.values.begin(), std::negate());
                }
                engine->push(block);
            }
            patient->command(engine->cuffCommand());
            for (const Vitals& second : engine->takeOutput().vitals) {
                vitals = second;
                everShown = everShown || vitals[Vital::Sys].value();
            }
        }
        --ticks;
    }

    void calibrate() {
        pass(30s);
        cuff(120);
        pass(20s);
    }

    void cuff(double sys) const {
        engine->addCuffReading({engine->now(), CuffMethod::Typed, {sys}, 75_mmHg});
    }
    Instant now() const { return Instant(static_cast<double>(ticks) * kTickLength); }
    double sys() const { return vitals[Vital::Sys].value().value_or(kMissing); }
    bool says(Absence absence) const { return vitals[Vital::Sys].absence() == absence; }
    bool rings(AlarmKind kind) const {
        return std::ranges::count(engine->activeAlarms(), kind, &Alarm::kind) > 0;
    }

    std::unique_ptr<Source> patient;
    Channels channels = patient->info().channels;
    std::unique_ptr<Engine> engine;
    Delivery delivery;
    long ticks = 0;
    Duration origin{};
    Vitals vitals;
    bool ecgIsReversed = false;
    bool everShown = false;
};

Scenario steady(std::vector<Ramp> ramps = {}) {
    Scenario scenario;
    scenario.initial.variability = 0.3;
    scenario.initial.toneDrift = 0.0;
    scenario.cuff.enabled = false;
    scenario.ramps = std::move(ramps);
    return scenario;
}

const std::string& steadyCalibration() {
    static const std::string text = [] {
        RestartedBed bed(steady());
        bed.calibrate();
        return bed.engine->calibration();
    }();
    return text;
}

RestartedBed restored(const std::string& text, Duration ago) {
    RestartedBed bed(steady());
    bed.switchOn(text, ago);
    bed.pass(25s);
    return bed;
}

} // namespace

class RestartTest : public QObject {
    Q_OBJECT

private slots:
    void thereIsNothingToKeepAtFirst() {
        RestartedBed bed(steady());
        bed.pass(20s);
        QCOMPARE(bed.engine->calibration(), "");
    }

    void thePressureReturnsAndShowsAFallThatNobodySaw() {
        const Scenario scenario = steady({{&BodyCondition::sysMmHg, atSecond(55), 10s, 108.0},
                                          {&BodyCondition::diaMmHg, atSecond(55), 10s, 67.0}});
        RestartedBed unbroken(scenario);
        unbroken.calibrate();
        unbroken.pass(70s);
        RestartedBed bed(scenario);
        bed.calibrate();
        bed.restart(40s);
        bed.pass(3s);
        QVERIFY(bed.says(Absence::Learning));
        bed.pass(27s);
        QVERIFY(bed.sys() < 116.0);
        QVERIFY(std::abs(bed.sys() - unbroken.sys()) < 1.0);
        bed.pass(60s);
        QVERIFY(!bed.rings(AlarmKind::CalibrationNeeded));
    }

    void itIsLessSureTheLongerItWasAway() {
        const RestartedBed soon = restored(steadyCalibration(), 5s);
        const RestartedBed late = restored(steadyCalibration(), 25min);
        QVERIFY(std::abs(soon.sys() - 120) < 3 && std::abs(late.sys() - 120) < 3);
        QVERIFY(late.vitals.sysSd > soon.vitals.sysSd.value() + 2_mmHg);
    }

    void oneRestartStraightAfterAnotherLosesNothingAndAddsUpTheTime() {
        RestartedBed bed(steady());
        bed.switchOn(steadyCalibration(), 20min);
        const std::string again = bed.engine->calibration();
        QVERIFY(restored(again, 0s).vitals == restored(steadyCalibration(), 20min).vitals);
        QVERIFY(restored(again, 20min).says(Absence::NeedsCuff));
    }

    void whatIsTooOldOrFromTheFutureNeedsACuff() {
        for (const Duration ago : std::to_array<Duration>({31min, 13h, -1min, Duration(kMissing)})) {
            RestartedBed bed = restored(steadyCalibration(), ago);
            QVERIFY(bed.says(Absence::NeedsCuff) && !bed.everShown);
            bed.cuff(140);
            bed.pass(2s);
            QVERIFY(std::abs(bed.sys() - 140) < 2);
        }
    }

    void aDamagedOrNewerTextIsIgnored() {
        const std::string& whole = steadyCalibration();
        QVERIFY(whole.starts_with("pulseward-calibration 1\n") && whole.size() < 3000);
        QCOMPARE(Memo(whole, 0s).text(), whole);
        for (std::size_t i = 0; i < whole.size(); ++i) {
            std::string changed = whole;
            ++changed[i];
            QCOMPARE(Memo(changed, 0s).text(), "");
            QCOMPARE(Memo(whole.substr(0, i), 0s).text(), "");
        }
        Memo unreal{Instant()};
        unreal.put("mean", {kMissing, 90.0});
        QCOMPARE(Memo(unreal.text(), 0s).text(), "");
        QVERIFY(restored(whole.substr(0, whole.size() / 2), 1s).says(Absence::NeedsCuff));
    }

    void otherChannelsNeedACuff() {
        RestartedBed otherLead(steady());
        otherLead.channels[findRole(otherLead.channels, Role::Ecg).value()].name = "V5";
        Scenario withImpedance = steady();
        withImpedance.hasImpedance = true;
        RestartedBed transitTime(withImpedance);
        for (RestartedBed* bed : {&otherLead, &transitTime}) {
            bed->switchOn(steadyCalibration(), 1s);
            bed->pass(25s);
            QVERIFY(bed->says(Absence::NeedsCuff) && !bed->everShown);
        }
    }

    void aProbeThatMayHaveMovedIsNotBelievedAndTeachesNothing() {
        RestartedBed bed(steady({{&BodyCondition::transitMs, atSecond(55), 1s, 120.0}}));
        bed.calibrate();
        bed.restart(20s);
        bed.pass(90s);
        QVERIFY(bed.says(Absence::TooUncertain) && !bed.everShown);
        QVERIFY(bed.rings(AlarmKind::CalibrationNeeded));
        QVERIFY(restored(bed.engine->calibration(), 1s).says(Absence::NeedsCuff));
        bed.cuff(120);
        bed.pass(2s);
        QVERIFY(std::abs(bed.sys() - 120) < 2);
    }

    void aQrsThatMayBeTimedAtAnotherWaveNeedsACuff() {
        RestartedBed bed(steady());
        bed.ecgIsReversed = true;
        bed.switchOn(steadyCalibration(), 1s);
        bed.pass(25s);
        QVERIFY(bed.says(Absence::NeedsCuff) && !bed.everShown);
    }

    void aCollapseWhileAwayStillAlarms() {
        RestartedBed bed(steady({{&BodyCondition::sysMmHg, atSecond(52), 10s, 62.0},
                                 {&BodyCondition::diaMmHg, atSecond(52), 10s, 40.0}}));
        bed.calibrate();
        bed.restart(20s);
        bed.pass(2min);
        QVERIFY(!bed.everShown);
        QVERIFY(bed.rings(AlarmKind::SysLow));
    }

    void aPulseWithAnotherDelayNeedsACuff() {
        RestartedBed bed(steady({{&BodyCondition::transitMs, atSecond(55), 1s, 340.0}}));
        bed.calibrate();
        bed.restart(20s);
        bed.pass(2min);
        QVERIFY(bed.says(Absence::NeedsCuff) && !bed.everShown);
    }

    void aReadingThatWasNotYetUsedVoidsTheLevelBeforeIt() {
        RestartedBed bed(steady());
        bed.calibrate();
        bed.cuff(80);
        bed.pass(500ms);
        QVERIFY(restored(bed.engine->calibration(), 1s).says(Absence::NeedsCuff));
    }

    void aChangeOfPreEjectionStaysOutOfThePressure() {
        Scenario scenario = steady({{&BodyCondition::preEjectionMs, atSecond(55), 30s, 80.0}});
        scenario.initial.preEjectionMs = 95.0;
        scenario.hasImpedance = true;
        RestartedBed bed(scenario);
        bed.calibrate();
        bed.pass(70s);
        const double before = bed.sys();
        bed.restart(10s);
        bed.pass(40s);
        QVERIFY(std::abs(bed.sys() - before) < 4);
    }

    void theCuffWaitsForANurse() {
        Scenario scenario = steady();
        scenario.ownCuff.worn = true;
        RestartedBed bed(scenario);
        bed.pass(20s);
        bed.engine->obey(StartCuff{});
        bed.pass(100s);
        QVERIFY(bed.everShown && bed.engine->status().cuff.automatic);
        const Instant due = bed.engine->status().cuff.nextDue.value();
        bed.restart(10s);
        for (int second = 0; second < 75; ++second) {
            bed.pass(1s);
            QVERIFY(bed.engine->cuffCommand().dump && !bed.engine->status().cuff.automatic);
        }
        QVERIFY(bed.everShown);
        QVERIFY(abs(bed.engine->status().cuff.nextDue.value() + bed.origin - due) < 1s);
    }
};

PULSEWARD_TEST(RestartTest)
#include "restart_test.moc"
