#include "algorithms/pressure/arterial_line.h"
#include "algorithms/pulse/pulse_monitor.h"
#include "algorithms/signal/ticker.h"
#include "tests/support/registry.h"

#include <QTest>

#include <random>

using namespace pulseward;

namespace {

constexpr double kUpstrokeS = 0.12;

/// From 0 to 1. Each cycle is a half-cosine upstroke, a decay and a dicrotic wave.
double wave(double t, double period) {
    const double since = std::fmod(t, period);
    if (since < kUpstrokeS) {
        return 0.5 - 0.5 * std::cos(std::numbers::pi * since / kUpstrokeS);
    }
    const double share = (since - kUpstrokeS) / (period - kUpstrokeS);
    return std::pow(1.0 - share, 3) + 0.2 * std::exp(-std::pow((since - 0.42) / 0.05, 2)) * (period > 0.7);
}

struct Heard {
    std::vector<Pulse> pulses;
    Reading rate;
    Vitals arterial;
};

Heard listen(const char* name, double rateHz, double length, const std::function<double(double)>& signal) {
    const Channels channels{namedChannel(name, "", rateHz)};
    SampleBlock block;
    for (int i = 0; i < length * rateHz; ++i) {
        block.values.push_back(signal(i / rateHz));
    }
    Ticker ticker(channels);
    ticker.push(block);
    PulseMonitor monitor(channels);
    ArterialLine line(channels);
    Heard heard;
    while (const auto tick = ticker.next()) {
        std::ranges::copy(monitor.process(*tick), std::back_inserter(heard.pulses));
        line.process(*tick);
    }
    heard.rate = monitor.pulseRate();
    line.report(heard.arterial);
    return heard;
}

} // namespace

class PulseMonitorTest : public QObject {
    Q_OBJECT

private slots:
    void countsEachPulseOnce_data() {
        QTest::addColumn<double>("rateHz");
        QTest::addColumn<double>("period");
        QTest::newRow("slow") << 125.0 << 1.713;
        QTest::newRow("usual") << 64.0 << 0.811;
        QTest::newRow("fast") << 500.0 << 0.333;
    }

    void countsEachPulseOnce() {
        QFETCH(double, rateHz);
        QFETCH(double, period);
        const Heard heard = listen("PLETH", rateHz, 30, [&](double t) { return wave(t, period); });
        QVERIFY(std::abs(heard.rate.value().value_or(0) - 60 / period) < 0.2);
    }

    void timesTheFootBetweenSamples() {
        const double period = 0.8013;
        const Heard heard = listen("IR", 125, 30, [&](double t) { return 5e4 - 900 * wave(t, period); });
        std::vector<double> offsetsMs;
        for (const Pulse& pulse : std::span(heard.pulses).subspan(2)) {
            offsetsMs.push_back(1000 * std::remainder(seconds(pulse.foot), period));
        }
        QCOMPARE(offsetsMs.size(), 35U);
        // The tangent of a half cosine meets the trough (1/2 - 1/pi) of the way up.
        QVERIFY(std::abs(mean(offsetsMs) - 1000 * kUpstrokeS * (0.5 - std::numbers::inv_pi)) < 6);
        QVERIFY(standardDeviation(offsetsMs) < 0.5);
    }

    void findsPulsesThatHaveShrunk() {
        const Heard heard =
            listen("PLETH", 125, 40, [](double t) { return wave(t, 1) * (t < 20 ? 1 : 0.05); });
        QCOMPARE(std::round(heard.rate.value().value_or(0)), 60.0);
    }

    void givesNoRateForNoiseOrSilence() {
        std::mt19937 random(1);
        std::normal_distribution<double> noise;
        const auto after20s = [](const std::function<double()>& next) {
            return listen("PLETH", 125, 31, [&](double t) { return t < 20 ? wave(t, 1) : next(); }).rate;
        };
        QVERIFY(after20s([&] { return 0.01 * noise(random); }) == Absence::PoorSignal);
        QVERIFY(after20s([] { return 0.3; }) == Absence::NoSignal);
        QVERIFY(after20s([] { return kMissing; }) == Absence::NoSignal);
    }

    void readsAnArterialLine() {
        const Vitals vitals =
            listen("ABP", 250, 20, [](double t) { return 70 + 50 * wave(t, 0.6); }).arterial;
        QVERIFY(std::abs(vitals[Vital::ArterialSys].value().value_or(0) - 120) < 1);
        QVERIFY(std::abs(vitals[Vital::ArterialDia].value().value_or(0) - 70) < 1);
        QVERIFY(std::abs(vitals[Vital::ArterialMap].value().value_or(0) - 85) < 1);
    }

    void aFlushIsNotThePatientsPressure() {
        for (const double swing : {0.5, 15.0}) {
            const auto flush = [=](double t) {
                return t < 10 ? 70 + 50 * wave(t, 0.6) : 200 + swing * wave(t, 0.6);
            };
            const Vitals vitals = listen("ABP", 125, 20, flush).arterial;
            QVERIFY(vitals[Vital::ArterialSys] == Absence::PoorSignal);
            QVERIFY(vitals[Vital::ArterialMap] == Absence::PoorSignal);
        }
    }

    void aFewQuickWavesAtTheStartGiveNoRate() {
        QVERIFY(listen("PLETH", 125, 2, [](double t) { return wave(t, 0.25); }).rate == Absence::Learning);
    }

    void aPulselessLineKeepsItsMean() {
        const auto arrest = [](double t) {
            return t < 10 ? 70 + 50 * wave(t, 0.6) : 20 + 0.3 * std::sin(40 * t);
        };
        const Vitals vitals = listen("ABP", 125, 20, arrest).arterial;
        QVERIFY(!vitals[Vital::ArterialSys].value());
        QCOMPARE(std::round(vitals[Vital::ArterialMap].value().value_or(0)), 20.0);
    }
};

PULSEWARD_TEST(PulseMonitorTest)
#include "pulse_monitor_test.moc"
