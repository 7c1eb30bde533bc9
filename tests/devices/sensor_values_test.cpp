#include "algorithms/engine.h"
#include "devices/simulator/scenario_parser.h"
#include "devices/simulator/simulator.h"
#include "tests/support/registry.h"

#include <QTest>

#include <algorithm>

using namespace pulseward;

namespace {

/// An engine that gets sensors' own numbers, beside those channels of a simulated patient that it `wears`.
class Bedside {
public:
    Bedside() : engine_({}) {}
    Bedside(const QByteArray& story, Role wears)
        : source_(makeSimulator(parseScenario("version = 1\n" + story, "a.toml"))),
          worn_(findRole(source_->info().channels, wears).value()),
          engine_({source_->info().channels[worn_]}, {.drivesCuff = source_->info().obeysCuff}) {}

    Engine& engine() { return engine_; }
    /// The lead reads a constant from now on.
    void stickAt(double value) { stuckAt_ = value; }

    void pass(Duration duration, const std::vector<SensorValue>& eachSecond = {}) {
        for (long i = 0; i < std::lround(duration / kTickLength); ++i) {
            if (ticks_ % kTicksPerSecond == 0) {
                std::ranges::for_each(eachSecond, [&](const auto& value) { engine_.addSensorValue(value); });
            }
            tick(atSecond(static_cast<double>(++ticks_) / kTicksPerSecond));
        }
        vitals_ = engine_.takeOutput().vitals.back();
    }

    Reading shows(Vital vital) const { return vitals_[vital]; }
    bool isQuiet() const { return engine_.activeAlarms().empty(); }
    bool sounds(AlarmKind kind, Priority priority) const {
        return std::ranges::any_of(engine_.activeAlarms(), [&](const Alarm& alarm) {
            return alarm.kind == kind && alarm.priority == priority && alarm.outcome == Outcome::Sounded;
        });
    }

private:
    void tick(Instant end) {
        engine_.advanceTo(end);
        if (!source_) {
            return;
        }
        Delivery delivery;
        source_->read(end, delivery);
        for (SampleBlock& block : delivery.blocks) {
            if (block.channel == worn_) {
                block.channel = 0;
                if (stuckAt_) {
                    std::ranges::fill(block.values, *stuckAt_);
                }
                engine_.push(block);
            }
        }
        source_->command(engine_.cuffCommand());
    }

    std::unique_ptr<Source> source_;
    std::size_t worn_ = 0;
    Engine engine_;
    Vitals vitals_;
    std::optional<double> stuckAt_;
    long ticks_ = 0;
};

SensorValue strap(Reading rate) {
    return {Vital::HeartRate, rate, 4s};
}

const std::vector<SensorValue> kOximeter{{Vital::Spo2, 97.0, 4s}, {Vital::PulseRate, 70.0, 4s}};

} // namespace

class SensorValuesTest : public QObject {
    Q_OBJECT

private slots:
    void aStrapAloneIsShownAndAlarms() {
        Bedside bed;
        bed.pass(5min, {strap(72.0)});
        QCOMPARE(bed.engine().now(), atSecond(300));
        QCOMPARE(bed.shows(Vital::HeartRate), Reading(72.0));
        QCOMPARE(bed.shows(Vital::Spo2), Reading(Absence::NoSensor));
        QVERIFY(bed.isQuiet());
        bed.pass(12s, {strap(30.0)});
        QVERIFY(bed.sounds(AlarmKind::HrLow, Priority::High));
    }

    void aNumberThatLapsesIsAFault() {
        Bedside bed;
        bed.pass(10s, {strap(72.0)});
        bed.pass(4s);
        QCOMPARE(bed.shows(Vital::HeartRate), Reading(Absence::NoSignal));
        bed.pass(4s);
        QVERIFY(bed.sounds(AlarmKind::LeadOff, Priority::High));
    }

    void aSingleMeasurementAlarmsAndLapsesWithoutAFault() {
        Bedside bed;
        bed.engine().addSensorValue({Vital::Temp, 40.1, 15min, true});
        bed.pass(14min);
        QCOMPARE(bed.shows(Vital::Temp), Reading(40.1));
        QVERIFY(bed.sounds(AlarmKind::TempHigh, Priority::High));
        bed.pass(5min);
        QCOMPARE(bed.shows(Vital::Temp), Reading(Absence::NoSensor));
        QVERIFY(bed.isQuiet());
    }

    void aSingleMeasurementIsNoSignOfLife() {
        Bedside bed;
        bed.engine().addSensorValue({Vital::PulseRate, 70.0, 3min, true});
        bed.pass(10s, {strap(Absence::NoSignal)});
        QVERIFY(bed.sounds(AlarmKind::LeadOff, Priority::High));
    }

    void impossibleNumbersAndPressuresAreNotShown() {
        Bedside bed;
        bed.pass(1s, {strap(900.0),
                      {Vital::Spo2, 127.0, 4s},
                      {Vital::Temp, kMissing, 4s},
                      {Vital::PulseRate, Absence::CuffInflated, 4s},
                      {Vital::Sys, 120.0, 4s}});
        for (const Vital vital : {Vital::HeartRate, Vital::Spo2, Vital::Temp, Vital::PulseRate}) {
            QCOMPARE(bed.shows(vital), Reading(Absence::PoorSignal));
        }
        QVERIFY(!bed.shows(Vital::Sys).value());
    }

    void aStrapStandsInForALostEcgButDoesNotExcuseIt() {
        Bedside bed("[patient]\nhr = 60", Role::Ecg);
        bed.pass(30s, {strap(99.0)});
        QVERIFY(bed.shows(Vital::HeartRate).value().value() < 70.0);
        bed.stickAt(kMissing);
        bed.pass(15s, {strap(99.0)});
        QCOMPARE(bed.shows(Vital::HeartRate), Reading(99.0));
        QVERIFY(bed.sounds(AlarmKind::LeadOff, Priority::High));
    }

    void aStrapDoesNotHideAnEcgThatGoesFlat() {
        Bedside bed("", Role::Ecg);
        bed.pass(30s, {strap(70.0)});
        bed.stickAt(0.0);
        bed.pass(10s, {strap(70.0)});
        QVERIFY(bed.sounds(AlarmKind::Asystole, Priority::High));
        QCOMPARE(bed.shows(Vital::HeartRate), Reading(Absence::NoSignal));
    }

    void aStrapDoesNotHideAsystole() {
        Bedside bed("[[change]]\nat_s = 30\nrhythm = 'asystole'", Role::Ecg);
        bed.engine().addSensorValue({Vital::Spo2, 98.0, 3min, true});
        bed.pass(45s, {strap(70.0), kOximeter.back()});
        QVERIFY(bed.sounds(AlarmKind::Asystole, Priority::High));
        QVERIFY(bed.shows(Vital::HeartRate).value().value_or(0.0) < 20.0);
        QVERIFY(!bed.shows(Vital::Spo2).value());
    }

    void anOximetersNumbersAreWithheldWhileOurCuffSqueezes() {
        Bedside bed("[own_cuff]\nworn = true", Role::Cuff);
        bed.pass(10s, kOximeter);
        QCOMPARE(bed.shows(Vital::Spo2), Reading(97.0));
        bed.engine().obey(StartCuff{});
        bed.pass(12s, kOximeter);
        QCOMPARE(bed.shows(Vital::Spo2), Reading(Absence::CuffInflated));
        QCOMPARE(bed.shows(Vital::PulseRate), Reading(Absence::CuffInflated));
        bed.engine().obey(StopCuff{});
        bed.pass(20s, kOximeter);
        QCOMPARE(bed.shows(Vital::Spo2), Reading(97.0));
    }
};

PULSEWARD_TEST(SensorValuesTest)
#include "sensor_values_test.moc"
