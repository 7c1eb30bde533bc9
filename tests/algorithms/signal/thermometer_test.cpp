#include "algorithms/signal/thermometer.h"
#include "tests/support/registry.h"
#include "tests/support/waveform_player.h"

#include <QTest>

using namespace pulseward;
using namespace pulseward::testing;

namespace {

Reading readingAfter(Duration duration, double rateHz, const std::function<double(double)>& celsius) {
    const Channels channels{namedChannel("TEMP", "°C", rateHz)};
    Thermometer thermometer(channels);
    WaveformPlayer(channels, [&](std::size_t, double time) {
        return celsius(time);
    }).play(duration, [&](const Tick& tick) { thermometer.process(tick); });
    return thermometer.temperature();
}

} // namespace

class ThermometerTest : public QObject {
    Q_OBJECT

private slots:
    void ignoresAGlitch() {
        QCOMPARE(readingAfter(10s, 1.0, [](double time) { return time == 9.0 ? 85.0 : 37.0; }).value(), 37.0);
    }

    void followsAChange() {
        QCOMPARE(readingAfter(16s, 50.0, [](double time) { return time < 10.0 ? 37.0 : 39.5; }).value(),
                 39.5);
    }

    void keepsASlowProbesValueUntilTheNextIsDue() {
        const auto once = [](double time) { return time == 0.0 ? 36.5 : kMissing; };
        QCOMPARE(readingAfter(59s, 1.0 / 60.0, once).value(), 36.5);
        QCOMPARE(readingAfter(63s, 1.0 / 60.0, once).absence(), Absence::NoSignal);
        QCOMPARE(readingAfter(4s, 1.0, once).absence(), Absence::NoSignal);
    }

    void showsDeepHypothermiaButNotTheRoom() {
        QCOMPARE(readingAfter(5s, 1.0, [](double) { return 26.0; }).value(), 26.0);
        for (const double celsius : {0.0, 21.0, 60.0}) {
            QCOMPARE(readingAfter(5s, 1.0, [=](double) { return celsius; }).absence(), Absence::NoSignal);
        }
    }

    void distrustsALooseContact() {
        const auto jumping = [](double time) { return 36.0 + 3.0 * sineAt(time, 50.0); };
        QCOMPARE(readingAfter(10s, 10.0, jumping).absence(), Absence::PoorSignal);
    }

    void needsASensor() { QCOMPARE(Thermometer({}).temperature().absence(), Absence::NoSensor); }
};

PULSEWARD_TEST(ThermometerTest)
#include "thermometer_test.moc"
