#include "algorithms/pressure/impedance/pre_ejection_timer.h"
#include "tests/support/registry.h"
#include "tests/support/waveform_player.h"

#include <QTest>

using namespace pulseward;
using namespace pulseward::testing;

namespace {

/// A breathing chest in which each beat sends an ejection wave of height 1.
class Chest {
public:
    explicit Chest(const std::string& name = "ICG", double rateHz = 250.0)
        : channels_{namedChannel(name, "", rateHz)}, timer_(channels_),
          player_(channels_, [this](std::size_t, double time) { return sample(time); }) {}

    /// The PEP of each beat in this time, in ms; missing where there was none.
    std::vector<double> play(Duration duration) {
        std::vector<double> peps;
        player_.play(duration, [&](const Tick& tick) {
            timer_.process(tick);
            const Duration rr(60.0 / heartRate);
            if (const Instant time(rr * beats_); tick.end - time >= 500ms) {
                const auto pep = timer_.time({.time = time, .kind = kind, .quality = 1.0, .rr = rr});
                peps.push_back(pep ? milliseconds(*pep) : kMissing);
                ++beats_;
            }
        });
        return peps;
    }

    bool reads(Duration duration, double expectedMs, double toleranceMs) {
        return std::ranges::all_of(play(duration), [&](double shown) {
            const bool near = std::abs(shown - expectedMs) <= toleranceMs;
            if (!near) {
                qWarning("%g ms, not %g", shown, expectedMs);
            }
            return near;
        });
    }

    bool readsNothing(Duration duration) { return std::ranges::all_of(play(duration), isMissing); }
    double noise() { return player_.noise(); }

    double heartRate = 71.0;
    double pepMs = 90.0;
    double gain = 1.0;
    double mains = 0.0;
    /// The height of a smaller wave just before the ejection.
    double shoulder = 0.0;
    BeatKind kind = BeatKind::Normal;
    /// Replaces the signal.
    std::function<double(double time)> fault;

private:
    double sample(double time) {
        if (fault) {
            return fault(time);
        }
        constexpr double kWidth = 0.13;
        const double period = 60.0 / heartRate;
        const double since = std::fmod(time + period - pepMs / 1000.0, period);
        const double phase = 2.0 * std::numbers::pi * std::min(since / kWidth, 1.0);
        const double hum = mains * (sineAt(time, 3000.0) + sineAt(time, 3600.0));
        if (channels_[0].role == Role::Impedance) {
            const double filled = phase - std::sin(phase) - 2.0 * std::numbers::pi * since / period;
            return gain * (30.0 - 0.1 * filled / (2.0 * std::numbers::pi) + 0.5 * sineAt(time, 15.0) +
                           0.1 * hum + 0.0002 * noise());
        }
        return gain * (0.5 - 0.5 * std::cos(phase) + 0.2 * sineAt(time, 15.0) + hum + 0.02 * noise() +
                       shoulder * bumpAt(time, heartRate, pepMs / 1000.0 - 0.01, 0.02));
    }

    Channels channels_;
    PreEjectionTimer timer_;
    WaveformPlayer player_;
    int beats_ = 1;
};

} // namespace

class PreEjectionTimerTest : public QObject {
    Q_OBJECT

private slots:
    void readsAlikeFromAnySensor() {
        Chest plain;
        const double expected = plain.play(20s).back();
        QVERIFY2(std::abs(expected - plain.pepMs) < 8.0, qPrintable(QString::number(expected)));
        for (const char* name : {"ICG", "Z"}) {
            for (const double rateHz : {100.0, 128.0, 250.0, 1000.0}) {
                for (const double gain : {1e-3, -500.0}) {
                    Chest chest(name, rateHz);
                    chest.gain = gain;
                    chest.mains = 1.0;
                    chest.play(20s);
                    QVERIFY2(chest.reads(20s, expected, 3.5),
                             qPrintable(QString("%1 %2").arg(name).arg(rateHz)));
                }
            }
        }
    }

    void followsAChangeAtAnyHeartRate() {
        for (const double heartRate : {41.0, 71.0, 190.0}) {
            Chest chest;
            chest.heartRate = heartRate;
            const double before = chest.play(30s).back();
            for (const double change : {-30.0, 0.0}) {
                chest.pepMs = 90.0 + change;
                QVERIFY(chest.reads(20s, before - 15.0, 20.0));
                QVERIFY(chest.reads(20s, before + change, 4.0));
            }
        }
    }

    void movesSmoothlyWhileAShoulderGrows() {
        Chest chest;
        double last = chest.play(20s).back();
        for (int step = 0; step < 50; ++step) {
            chest.shoulder = 0.01 * step;
            for (const double pep : chest.play(3s)) {
                QVERIFY2(std::abs(pep - last) < 3.0, qPrintable(QString("%1 to %2").arg(last).arg(pep)));
                last = pep;
            }
        }
    }

    void skipsOddCyclesAndEctopicBeats() {
        Chest chest;
        const double before = chest.play(20s).back();
        chest.pepMs = 60.0;
        chest.gain = 10.0;
        QVERIFY(chest.reads(1s, before, 2.0));
        chest.gain = 1.0;
        chest.kind = BeatKind::Ventricular;
        QVERIFY(chest.readsNothing(6s));
        chest.pepMs = 90.0;
        chest.play(1s);
        chest.kind = BeatKind::Normal;
        QVERIFY(chest.reads(10s, before, 2.0));
    }

    void learnsAnewAfterTheElectrodesChange() {
        for (const double gain : {0.1, -1.0, 8.0}) {
            Chest chest;
            const double before = chest.play(20s).back();
            chest.gain = gain;
            chest.play(20s);
            QVERIFY(chest.reads(10s, before, 2.0));
        }
    }

    void givesNothingWithoutAPulseAndRecovers() {
        for (const char* name : {"ICG", "Z"}) {
            Chest chest(name);
            const double before = chest.play(20s).back();
            double drift = 0.0;
            const std::vector<std::function<double(double)>> faults{
                [](double) { return kMissing; },
                [](double) { return 5.0; },
                [&](double) { return 1e300 * chest.noise(); },
                [&](double) { return chest.noise(); },
                [&](double) { return drift += 0.05 * chest.noise(); },
                [](double time) { return sineAt(time, 15.0); },
                [&](double time) { return bumpAt(time, chest.heartRate, 0.0, 0.015); }};
            for (const auto& fault : faults) {
                chest.fault = fault;
                chest.play(3s);
                QVERIFY2(chest.readsNothing(300s),
                         qPrintable(QString("%1 %2").arg(name).arg(&fault - faults.data())));
                chest.fault = nullptr;
                chest.play(25s);
                QVERIFY(chest.reads(5s, before, 3.0));
            }
        }
    }

    void needsAFastChannel() {
        QVERIFY(PreEjectionTimer({namedChannel("Z", "", 100.0)}).hasChannel());
        QVERIFY(!PreEjectionTimer({namedChannel("Z", "", 25.0)}).hasChannel());
        QVERIFY(Chest("RESP").readsNothing(20s));
    }

    void drawsAFallInImpedanceUpward() {
        IcgFilter filter(namedChannel("Z", "", 250.0));
        QVERIFY(std::abs(filter(30.0)) < 1e-6);
        QVERIFY(filter(29.0) > 0.0);
        QVERIFY(isMissing(filter(kMissing)));
        QVERIFY(std::abs(filter(50.0)) < 1e-6);
    }
};

PULSEWARD_TEST(PreEjectionTimerTest)
#include "pre_ejection_timer_test.moc"
