#include "algorithms/pulse/oximeter.h"
#include "algorithms/pulse/pulse_monitor.h"
#include "tests/support/registry.h"
#include "tests/support/waveform_player.h"

#include <QTest>

using namespace pulseward;
using namespace pulseward::testing;

namespace {

/// A finger between two lights. With the default curve, a ratio of 0.52 is 97 %.
class Finger {
public:
    explicit Finger(double rateHz = 100.0, OximeterCurve curve = {})
        : channels_{namedChannel("RED", "", rateHz), namedChannel("IR", "", rateHz)}, pulse_(channels_),
          oximeter_(channels_, curve),
          player_(channels_, [this](std::size_t channel, double time) { return light(channel == 0, time); }) {
    }

    Reading after(Duration duration) {
        player_.play(duration, [this](const Tick& tick) { oximeter_.process(tick, pulse_.process(tick)); });
        return oximeter_.spo2();
    }

    bool readsAfter(Duration duration, double percent) {
        return std::abs(after(duration).value().value_or(0.0) - percent) < 0.7;
    }

    double ratio = 0.52;
    double perfusion = 0.02;
    double pulseRate = 75.0;
    double redPulseRate = 75.0;
    double movement = 0.0;
    double gain = 1.0;

private:
    double light(bool red, double time) {
        const double pulse =
            red ? ratio * bumpAt(time, redPulseRate, 0.3, 0.11) : bumpAt(time, pulseRate, 0.3, 0.11);
        const double common =
            0.005 * sineAt(time, 14.0) + movement * (sineAt(time, 97.0) + sineAt(time, 151.0));
        return gain * (red ? 90e3 : 250e3) * (1.0 - perfusion * pulse + common + 2e-4 * player_.noise());
    }

    Channels channels_;
    PulseMonitor pulse_;
    Oximeter oximeter_;
    WaveformPlayer player_;
};

} // namespace

class OximeterTest : public QObject {
    Q_OBJECT

private slots:
    void readsWithinThreeSecondsAtAnyRate() {
        for (const double rateHz : {25.0, 64.0, 500.0}) {
            Finger finger(rateHz);
            QCOMPARE(finger.after(1s).absence(), Absence::Learning);
            QVERIFY(finger.readsAfter(2s, 97.0));
            QVERIFY(finger.readsAfter(30s, 97.0));
        }
    }

    void readsSlowAndFastPulses() {
        for (const double rate : {30.0, 180.0}) {
            Finger finger;
            finger.pulseRate = finger.redPulseRate = rate;
            QVERIFY(finger.readsAfter(30s, 97.0));
        }
    }

    void readsInvertedLight() {
        Finger finger;
        finger.gain = -1e-5;
        QVERIFY(finger.readsAfter(20s, 97.0));
    }

    void usesTheSensorsCurveUpToAHundred() {
        Finger finger(100.0, {120.0, -20.0, -10.0});
        QCOMPARE(finger.after(10s).value(), 100.0);
        finger.ratio = 1.2;
        QVERIFY(finger.readsAfter(10s, 81.6));
    }

    void followsADesaturationWithinSixSeconds() {
        Finger finger;
        finger.after(20s);
        finger.ratio = 1.4;
        QVERIFY(finger.readsAfter(6s, 75.0));
    }

    void showsDashesWithoutAPulse() {
        Finger finger;
        finger.after(20s);
        finger.perfusion = 0.0;
        finger.after(8s);
        for (int second = 0; second < 120; ++second) {
            QCOMPARE(finger.after(1s).absence(), Absence::PoorSignal);
        }
    }

    void showsDashesWhenTheColoursDisagree() {
        Finger finger;
        finger.redPulseRate = 110.0;
        QCOMPARE(finger.after(20s).absence(), Absence::PoorSignal);
    }

    void showsAProbeOffAndRecovers() {
        for (const double gain : {0.0, kMissing}) {
            Finger finger;
            finger.after(20s);
            finger.gain = gain;
            QCOMPARE(finger.after(2s).absence(), Absence::NoSignal);
            finger.gain = 2.0;
            QVERIFY(finger.readsAfter(4s, 97.0));
        }
    }

    void doesNotReadMovementAsADesaturation() {
        Finger finger;
        finger.after(20s);
        finger.movement = 0.04;
        for (int second = 0; second < 30; ++second) {
            QVERIFY(finger.after(1s).value().value_or(97.0) > 95.0);
        }
        finger.movement = 0.0;
        QVERIFY(finger.readsAfter(20s, 97.0));
    }

    void keepsReadingWhenOnlyThePerfusionGrows() {
        Finger finger;
        finger.after(20s);
        finger.perfusion *= 4.0;
        for (int second = 0; second < 20; ++second) {
            QVERIFY(finger.readsAfter(1s, 97.0));
        }
    }

    void needsBothColours() {
        QCOMPARE(Oximeter({namedChannel("IR", "", 100)}, {}).spo2().absence(), Absence::NoSensor);
    }
};

PULSEWARD_TEST(OximeterTest)
#include "oximeter_test.moc"
