#include "algorithms/alarms/corrupted_numbers.h"
#include "tests/algorithms/alarms/story.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace pulseward;
using testing::Story;

class CorruptedNumbersTest : public QObject {
    Q_OBJECT

private slots:
    void cleanNumbersSurviveAGentleWalkEvenInStep() {
        const Vitals clean = Story().inputs.vitals;
        Vitals vitals = clean;
        withholdCorrupted(vitals, {.activity = Activity::Walking, .cadence = 72.0});
        QVERIFY(vitals == clean);
    }

    void aStrongMovementSpoilsAnyPulseThatMayNotBeTheHearts() {
        Vitals countable = Story().inputs.vitals;
        withholdCorrupted(countable,
                          {.activity = Activity::Walking, .disturbsPulse = true, .cadence = 110.0});
        QVERIFY(countable[Vital::PulseRate].value() && countable[Vital::Sys].value());

        for (const Reading pulse : {Reading(72.0), Reading(187.0), Reading(Absence::PoorSignal)}) {
            Vitals vitals = Story().set(Vital::PulseRate, pulse).inputs.vitals;
            withholdCorrupted(vitals, {.activity = Activity::Moving, .disturbsPulse = true, .cadence = 72.0});
            QCOMPARE(vitals[Vital::PulseRate].absence(), Absence::Movement);
            QCOMPARE(vitals[Vital::Sys].absence(), Absence::Movement);
        }
    }

    void aPulseThatFollowsTheStepsAndNotTheHeartIsWithheld() {
        for (const double pulse : {55.0, 110.0, 220.0}) {
            Vitals vitals = Story().set(Vital::PulseRate, pulse).inputs.vitals;
            vitals.sysSd = 5_mmHg;
            withholdCorrupted(vitals, {.activity = Activity::Walking, .cadence = 110.0});
            for (const Vital vital : {Vital::PulseRate, Vital::Spo2, Vital::Sys, Vital::Dia, Vital::Map}) {
                QCOMPARE(vitals[vital].absence(), Absence::Movement);
            }
            QVERIFY(!vitals.sysSd && vitals[Vital::HeartRate].value() && vitals[Vital::Resp].value());
        }
    }

    void aConvulsionLeavesOnlyTheTemperature() {
        Vitals vitals = Story().set(Vital::Spo2, Absence::NoSignal).inputs.vitals;
        withholdCorrupted(vitals, {.activity = Activity::Convulsing});
        for (const Vital vital : kAllVitals) {
            QCOMPARE(vitals[vital].value().has_value(), vital == Vital::Temp);
        }
        QCOMPARE(vitals[Vital::HeartRate].absence(), Absence::Movement);
        QCOMPARE(vitals[Vital::Spo2].absence(), Absence::NoSignal);
        QCOMPARE(vitals[Vital::ArterialSys].absence(), Absence::NoSensor);
    }

    void aPoorSignalIsBlamedOnMovementOnlyIfThereIsSome() {
        Vitals vitals = Story().set(Vital::Resp, Absence::PoorSignal).inputs.vitals;
        withholdCorrupted(vitals, {.activity = Activity::Resting});
        QCOMPARE(vitals[Vital::Resp].absence(), Absence::PoorSignal);
        withholdCorrupted(vitals, {.activity = Activity::Moving});
        QCOMPARE(vitals[Vital::Resp].absence(), Absence::Movement);
    }
};

PULSEWARD_TEST(CorruptedNumbersTest)
#include "corrupted_numbers_test.moc"
