#include "tests/algorithms/alarms/story.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace pulseward;
using testing::Story;

namespace {

Limits adaptive(Vital vital) {
    Limits limits = defaultLimits();
    limits[vital].adaptive = true;
    return limits;
}

} // namespace

class AlarmMonitorTest : public QObject {
    Q_OBJECT

private slots:
    void aWellPatientIsLeftInPeace() {
        Story story;
        story.pass(1h);
        QVERIFY(story.events.empty());
    }

    void everyLimitSoundsAfterItsDelay() {
        struct Row {
            Vital vital;
            QString kind;
            double inner;
            double outer;
        };
        for (const auto& [vital, kind, inner, outer] :
             std::vector<Row>{{Vital::Sys, "sys_low", 86.67, 80},
                              {Vital::Sys, "sys_high", 166.67, 180},
                              {Vital::Map, "map_low", 66.67, 60},
                              {Vital::Map, "map_high", 123.33, 130},
                              {Vital::Dia, "dia_low", 56.67, 50},
                              {Vital::Dia, "dia_high", 113.33, 120},
                              {Vital::HeartRate, "hr_low", 43.33, 40},
                              {Vital::HeartRate, "hr_high", 140, 150},
                              {Vital::Resp, "resp_low", 6.33, 5},
                              {Vital::Resp, "resp_high", 26.67, 30},
                              {Vital::Temp, "temp_low", 35.53, 35},
                              {Vital::Temp, "temp_high", 38.67, 39.4},
                              {Vital::Spo2, "spo2_low", 90.33, 85}}) {
            const double further = outer < inner ? -0.02 : 0.02;
            const bool slow = vital == Vital::Temp;
            Story story;
            QCOMPARE(story.set(vital, inner - further).pass(11min), "");
            QCOMPARE(story.set(vital, inner + further).pass(slow ? 600s : 120s), "");
            QCOMPARE(story.pass(1s), kind + "!!");
            QCOMPARE(story.set(vital, outer).pass(6min), kind + "!!");
            QCOMPARE(story.set(vital, outer + further).pass(slow ? 300s : 10s), kind + "!!");
            QCOMPARE(story.pass(1s), kind + "!!!");
        }
    }

    void onlyABriefReturnKeepsTheWait() {
        for (const Duration inside : {2s, 3s}) {
            Story story;
            story.set(Vital::Spo2, 80).pass(7s);
            story.set(Vital::Spo2, 97).pass(inside);
            QCOMPARE(story.set(Vital::Spo2, 80).pass(2s), inside == 2s ? "spo2_low!!!" : "");
        }
    }

    void aRecoveryStepsDownWithoutAGap() {
        Story story;
        QCOMPARE(story.set(Vital::Sys, 72).pass(11s), "sys_low!!!");
        QCOMPARE(story.set(Vital::Sys, 70).pass(1s), "sys_low!!!");
        QCOMPARE(story.reason(), "Continuous systolic is 70 mmHg; the low limit is 80 mmHg");
        QCOMPARE(story.set(Vital::Sys, 84).pass(3s), "sys_low!!");
        QCOMPARE(story.set(Vital::Sys, 110).pass(3s), "");

        QCOMPARE(story.events.size(), 4U);
        QCOMPARE(story.events[1].breach, (Breach{Vital::Sys, 72, 80}));
        QCOMPARE(story.events[1].end, story.events[2].start);
        QCOMPARE(story.events[2].onset, atSecond(1));
        QCOMPARE(story.events[3].end, story.now());
    }

    void aQuickRecoverySkipsTheMediumStep() {
        Story story;
        story.set(Vital::Sys, 72).pass(11s);
        story.set(Vital::Sys, 84).pass(2s);
        QCOMPARE(story.set(Vital::Sys, 110).pass(3s), "");
        QCOMPARE(story.events.size(), 2U);
    }

    void thePulseStandsInForTheHeartRate() {
        Story story;
        QCOMPARE(story.set(Vital::PulseRate, 30).pass(1min), "");
        QCOMPARE(story.set(Vital::HeartRate, Absence::NoSignal).pass(11s), "hr_low!!! lead_off!!");
        QCOMPARE(story.reason(), "Pulse rate is 30/min; the low limit is 40/min");
    }

    void twoSourcesOfPressureShareOneAlarm() {
        Story story;
        QCOMPARE(story.set(Vital::ArterialSys, 70).pass(11s), "sys_low!!!");
        story.set(Vital::Sys, 75).pass(1min);
        QCOMPARE(story.reason(), "Arterial systolic is 70 mmHg; the low limit is 80 mmHg");
        story.set(Vital::ArterialSys, 110).pass(5s);
        QCOMPARE(story.reason(), "Continuous systolic is 75 mmHg; the low limit is 80 mmHg");
        QCOMPARE(story.events.size(), 1U);
    }

    void anAlarmOutlivesItsNumberAndThenHandsOver() {
        Story story;
        story.set(Vital::Spo2, 78).pass(11s);
        QCOMPARE(story.set(Vital::Spo2, Absence::PoorSignal).pass(1min), "spo2_low!!! poor_signal!");
        QCOMPARE(story.reason(), "SpO2 was 78 % when its signal was lost; the low limit is 85 %");
        QVERIFY(!story.monitor.active()[0].breach);
        QCOMPARE(story.pass(1h), "poor_signal!!");
        QCOMPARE(story.reason(), "SpO2 was past its limit when its signal was lost: check the patient");
        QCOMPARE(story.set(Vital::Spo2, 96).pass(15s), "");
    }

    void aFallThatTakesTheSignalWithItIsAnnounced() {
        Story story;
        story.set(Vital::Sys, 60).pass(4s);
        QCOMPARE(story.set(Vital::Sys, Absence::PoorSignal).pass(61s), "poor_signal!!");
        QCOMPARE(story.cuff(115).pass(1s), "poor_signal!");
    }

    void dashesDoNotRestartTheWait() {
        Story story;
        story.set(Vital::Spo2, 80).pass(6s);
        story.set(Vital::Spo2, Absence::PoorSignal).pass(5s);
        QCOMPARE(story.set(Vital::Spo2, 80).pass(1s), "spo2_low!!!");
    }

    void aCuffReadingSoundsAtOnceAndStaysUntilTheNext() {
        Story story;
        story.set(Vital::Sys, Absence::NoSensor);
        QCOMPARE(story.cuff(76).active(), "sys_low!!!");
        QCOMPARE(story.reason(), "Cuff systolic is 76 mmHg; the low limit is 80 mmHg");
        QCOMPARE(story.pass(1h), "sys_low!!!");
        story.monitor.check({.time = atSecond(-5), .sys = 120_mmHg, .dia = 80_mmHg}, story.now(),
                            story.events);
        QCOMPARE(story.active(), "sys_low!!!");
        QCOMPARE(story.cuff(84).active(), "sys_low!!");
        QCOMPARE(story.cuff(110).active(), "");
    }

    void theContinuousPressureOverrulesTheCuffOnlyAfterAMinute() {
        Story story;
        QCOMPARE(story.cuff(76).pass(59s), "sys_low!!!");
        QCOMPARE(story.pass(1s), "");

        QCOMPARE(story.cuff(76).set(Vital::Sys, 84).pass(1min), "sys_low!!");
        QCOMPARE(story.set(Vital::Sys, 100).pass(9s), "sys_low!!");
        QCOMPARE(story.pass(1s), "");
    }

    void aBlankedCollapseSoundsWithoutANumber() {
        Story story;
        story.pass(5min);
        QCOMPARE(story.blank(71).pass(11s), "sys_low!!! calibration_needed!");
        QCOMPARE(
            story.reason(),
            "Continuous systolic is too uncertain to show and may be below 80 mmHg: take a cuff reading");
        QVERIFY(!story.monitor.active()[0].breach);
    }

    void aBlankedEstimateSoundsOnlyIfItIsHeadingForALimit() {
        Story story;
        story.set(Vital::Sys, 102).pass(5min);
        QCOMPARE(story.blank(100).pass(10min), "calibration_needed!!");
        QCOMPARE(story.blank(94).pass(11s), "sys_low!! calibration_needed!!");
        QCOMPARE(story.pass(1h), "sys_low!! calibration_needed!!");
        QCOMPARE(story.blank(150).pass(11s), "sys_high!! calibration_needed!!");
    }

    void newLimitsApplyToWhatIsSounding() {
        Story story;
        QCOMPARE(story.cuff(76).set(Vital::Sys, 76).pass(20s), "sys_low!!!");
        Limits limits = defaultLimits();
        limits[Vital::Sys].low = LimitPair{70, 60};
        story.monitor.setLimits(limits);
        QCOMPARE(story.pass(3s), "");
    }

    void limitsOutOfOrderAreRefused() {
        Limits limits = defaultLimits();
        for (const Vital vital : kLimitedVitals) {
            QVERIFY(areValid(vital, limits[vital]));
        }
        limits[Vital::Sys].low = LimitPair{70, 80};
        limits[Vital::Dia].low->inner = 115;
        limits[Vital::Map].high->outer = 1000;
        limits[Vital::HeartRate].low->outer = std::nan("");
        limits[Vital::Resp].outerDelay = 2h;
        limits[Vital::Spo2].adaptive = true;
        limits[Vital::Temp].innerDelay = -1s;
        QCOMPARE(AlarmMonitor(limits).limitsInForce(), defaultLimits());
    }

    void adaptiveLimitsCloseInAndFreezeWhileExceeded() {
        Story story(adaptive(Vital::HeartRate));
        story.set(Vital::HeartRate, 90).pass(3min);
        const VitalLimits limits = story.monitor.limitsInForce()[Vital::HeartRate];
        QCOMPARE(limits.high->inner, 128.0);
        QCOMPARE(limits.high->outer, 150.0);
        QCOMPARE(story.set(Vital::HeartRate, 52).pass(30min), "hr_low!!");
        QCOMPARE(story.monitor.limitsInForce()[Vital::HeartRate], limits);
    }

    void adaptiveLimitsLearnAHabitualValue() {
        Story story(adaptive(Vital::Sys));
        story.set(Vital::Sys, 170).pass(10min);
        QVERIFY(story.events.empty());
    }

    void aSlowDeclineStillMeetsAnAdaptiveInnerLimit() {
        Story story(adaptive(Vital::Sys));
        for (int sys = 120; sys > 80; --sys) {
            story.set(Vital::Sys, sys).pass(2min);
        }
        QCOMPARE(story.active(), "sys_low!!");
    }

    void sensorsThatAreNotThereNeverAlarm() {
        Story story;
        story.inputs = {};
        story.pass(10min);
        QVERIFY(story.events.empty());
    }

    void leadOffGrowsWithWhatIsLost() {
        Story story;
        story.inputs.leadsOff = {"I", "V"};
        QCOMPARE(story.pass(4s), "lead_off!");
        QCOMPARE(story.reason(), "No ECG signal in I, V: check the electrodes");
        story.set(Vital::Sys, Absence::NoSignal).set(Vital::Resp, Absence::NoSignal);
        QCOMPARE(story.set(Vital::HeartRate, Absence::NoSignal).pass(5min), "lead_off!!");
        QCOMPARE(story.set(Vital::PulseRate, Absence::NoSignal).pass(4s), "lead_off!!! probe_off!!");
        QCOMPARE(story.set(Vital::HeartRate, 70).pass(5s), "probe_off!! lead_off!");
    }

    void aPulsingArterialLineIsAPulse() {
        Story story;
        story.set(Vital::ArterialSys, 120).set(Vital::ArterialDia, 70);
        story.set(Vital::HeartRate, Absence::NoSignal).set(Vital::PulseRate, Absence::NoSignal);
        QCOMPARE(story.pass(10s), "lead_off!! probe_off!!");
        QCOMPARE(story.set(Vital::ArterialDia, 112).pass(4s), "lead_off!!! probe_off!!");
    }

    void aChestLeadThatIsOffIsAnnouncedEvenWithADerivedRate() {
        Story story;
        story.inputs.chestLeadOff = true;
        QCOMPARE(story.pass(4s), "lead_off!!");
        QCOMPARE(story.reason(), "No breathing signal, so no apnea alarm: check the chest electrodes");
        story.inputs.leadsOff = {"V"};
        QCOMPARE(story.set(Vital::Resp, Absence::NoSignal).pass(5min), "lead_off!!");
        QCOMPARE(story.reason(), "No breathing signal, and no ECG signal in V: check the electrodes");
        story.inputs.chestLeadOff = false;
        QCOMPARE(story.set(Vital::Resp, 14).pass(5s), "lead_off!");
    }

    void aValueThatRoundsToItsLimitIsPutInWords() {
        Story story;
        story.set(Vital::Resp, 30.2).pass(11s);
        QCOMPARE(story.reason(), "Respiration is just above the high limit of 30/min");
        story.set(Vital::Resp, Absence::PoorSignal).pass(1s);
        QCOMPARE(story.reason(), "Respiration was just past its limit of 30/min when its signal was lost");

        Story cold;
        cold.set(Vital::Temp, 34.97).pass(301s);
        QCOMPARE(cold.reason(), "Temperature is just below the low limit of 35.0 °C");
        cold.set(Vital::Temp, 34.8).pass(1s);
        QCOMPARE(cold.reason(), "Temperature is 34.8 °C; the low limit is 35.0 °C");
    }

    void aFirstCuffReadingIsAskedForOnlyOnceItWouldHelp() {
        Story story;
        story.inputs.calibrationRequest = Phrase{{"The continuous pressure needs a cuff reading to start"}};
        story.set(Vital::Sys, Absence::NeedsCuff).set(Vital::PulseRate, Absence::NoSignal);
        QCOMPARE(story.pass(10min), "probe_off!!");
        QCOMPARE(story.set(Vital::PulseRate, 72).pass(5s), "calibration_needed!");
        QCOMPARE(story.set(Vital::PulseRate, Absence::PoorSignal).pass(10s), "calibration_needed!");
    }

    void aFlickeringSignalIsOneAlarm() {
        Story story;
        for (int i = 0; i < 50; ++i) {
            story.set(Vital::Spo2, Absence::PoorSignal).pass(8s);
            story.set(Vital::Spo2, 97).pass(4s);
        }
        QCOMPARE(story.active(), "poor_signal!");
        QCOMPARE(story.events.size(), 1U);
    }

    void aNumberThatNeverComesIsAPoorSignal() {
        Story story;
        QCOMPARE(story.set(Vital::Resp, Absence::Learning).pass(3min), "");
        QCOMPARE(story.pass(1s), "poor_signal!");
        QCOMPARE(Story().set(Vital::Spo2, std::nan("")).pass(21s), "poor_signal!");
    }

    void aCalibrationRequestIsPassedOn() {
        Story story;
        story.inputs.calibrationRequest = Phrase{{"The last cuff reading is 4 h old"}};
        QCOMPARE(story.pass(1s), "calibration_needed!");
        QCOMPARE(story.reason(), "The last cuff reading is 4 h old");
        story.inputs.calibrationRequest.reset();
        QCOMPARE(story.pass(3s), "");
    }
};

PULSEWARD_TEST(AlarmMonitorTest)
#include "alarm_monitor_test.moc"
