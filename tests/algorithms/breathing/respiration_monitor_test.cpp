#include "algorithms/breathing/respiration_monitor.h"
#include "algorithms/ecg/ecg_monitor.h"
#include "algorithms/pulse/pulse_monitor.h"
#include "tests/support/registry.h"
#include "tests/support/waveform_player.h"

#include <QTest>

using namespace pulseward;
using namespace pulseward::testing;

namespace {

/// A patient whose breathing shows in the chest channel, the size of the QRS, and the pulse.
class Patient {
public:
    explicit Patient(const QString& names, double chestRateHz = 62.5)
        : channels_(channelsOf(names, chestRateHz)), ecg_(channels_), pulse_(channels_), monitor_(channels_),
          player_(channels_, [this](std::size_t channel, double time) { return sample(channel, time); }) {}

    Reading after(Duration duration) {
        player_.play(duration, [this](const Tick& tick) {
            monitor_.process(tick, ecg_.process(tick), pulse_.process(tick));
        });
        return monitor_.rate();
    }

    /// Whether each second of this long reads the rate of breathing.
    bool readsTrueFor(int secondCount, double tolerance = 1.0) {
        for (int second = 0; second < secondCount; ++second) {
            const double shown = after(1s).value().value_or(-1.0);
            if (std::abs(shown - (depth > 0.0 ? breathRate : 0.0)) > tolerance) {
                qWarning("%g /min after %d s", shown, second);
                return false;
            }
        }
        return true;
    }

    const RespirationMonitor& monitor() const { return monitor_; }

    double breathRate = 15.0;
    double heartRate = 72.0;
    double depth = 1.0;
    double ripple = 0.2;
    double noiseLevel = 0.01;
    /// Replaces the chest channel.
    std::function<double(double time)> chestFault;

private:
    static Channels channelsOf(const QString& names, double chestRateHz) {
        Channels channels;
        for (const QString& name : names.split(' ')) {
            channels.push_back(namedChannel(name.toStdString(), "", name == "RESP" ? chestRateHz : 125.0));
        }
        return channels;
    }

    double sample(std::size_t channel, double time) {
        const double breath = depth * sineAt(time, breathRate) / 2.0;
        const double noise = noiseLevel * player_.noise();
        const double pulse = bumpAt(time, heartRate, 0.3, 0.11);
        switch (channels_[channel].role) {
        case Role::Ecg:
            return (1.0 + 0.15 * breath) * bumpAt(time, heartRate, 0.0, 0.015) + noise;
        case Role::Pleth:
            return (1.0 + 0.15 * breath) * pulse + 0.15 * breath + noise;
        case Role::Impedance:
            return 30.0 + 0.005 * time + breath + ripple * pulse + noise;
        default:
            return chestFault ? chestFault(time) : breath + ripple * pulse + noise;
        }
    }

    Channels channels_;
    EcgMonitor ecg_;
    PulseMonitor pulse_;
    RespirationMonitor monitor_;
    WaveformPlayer player_;
};

} // namespace

class RespirationMonitorTest : public QObject {
    Q_OBJECT

private slots:
    void readsTheRate_data() {
        QTest::addColumn<QString>("channels");
        QTest::addColumn<double>("breathRate");
        QTest::addColumn<double>("heartRate");
        QTest::newRow("slowest") << "II RESP" << 4.0 << 72.0;
        QTest::newRow("fastest") << "II RESP" << 60.0 << 130.0;
        QTest::newRow("close to the heart") << "II RESP" << 45.0 << 60.0;
        QTest::newRow("slow heart") << "II RESP" << 20.0 << 35.0;
        QTest::newRow("fastest, alone") << "RESP" << 60.0 << 130.0;
        QTest::newRow("drifting impedance") << "II Z" << 12.0 << 72.0;
        QTest::newRow("ECG alone") << "II" << 18.0 << 72.0;
        QTest::newRow("pulse alone") << "PLETH" << 18.0 << 72.0;
        QTest::newRow("derived, slow") << "II PLETH" << 5.0 << 72.0;
        QTest::newRow("derived, fast") << "II PLETH" << 45.0 << 120.0;
    }

    void readsTheRate() {
        QFETCH(QString, channels);
        QFETCH(double, breathRate);
        QFETCH(double, heartRate);
        Patient patient(channels);
        patient.breathRate = breathRate;
        patient.heartRate = heartRate;
        QCOMPARE(patient.after(1s).absence(), Absence::Learning);
        patient.after(50s);
        QVERIFY(patient.readsTrueFor(60));
    }

    void worksAtAnySampleRate() {
        for (const double rateHz : {2.0, 7.3, 1000.0}) {
            Patient patient("RESP", rateHz);
            patient.ripple = 0.0;
            patient.after(20s);
            QVERIFY(patient.readsTrueFor(10));
        }
    }

    void fallsToZeroInApnea_data() {
        QTest::addColumn<QString>("channels");
        QTest::addColumn<double>("heartRate");
        QTest::addColumn<double>("ripple");
        QTest::newRow("ripple as deep as a breath") << "II RESP" << 72.0 << 1.0;
        QTest::newRow("ripple as slow as a breath") << "II RESP" << 35.0 << 0.5;
        QTest::newRow("timed by the pulse") << "PLETH RESP" << 50.0 << 0.5;
        QTest::newRow("no heart signal") << "RESP" << 55.0 << 0.2;
        QTest::newRow("only noise") << "II RESP" << 72.0 << 0.0;
        QTest::newRow("drifting impedance") << "II Z" << 72.0 << 0.1;
    }

    void fallsToZeroInApnea() {
        QFETCH(QString, channels);
        QFETCH(double, heartRate);
        QFETCH(double, ripple);
        Patient patient(channels);
        patient.heartRate = heartRate;
        patient.ripple = ripple;
        patient.after(60s);
        patient.depth = 0.0;
        const double falling = patient.after(15s).value().value();
        QVERIFY(falling > 0.0 && falling < 12.0);
        QCOMPARE(patient.after(6s).value(), 0.0);
        QVERIFY(patient.readsTrueFor(300, 0.0));
        patient.depth = 1.0;
        QVERIFY(patient.after(10s).value() > 0.0);
        patient.after(10s);
        QVERIFY(patient.readsTrueFor(20, 1.5));
    }

    void timesTheWaitForABreath() {
        Patient patient("II RESP");
        patient.after(60s);
        for (int second = 0; second < 20; ++second) {
            patient.after(1s);
            QVERIFY(patient.monitor().sinceLastBreath().value() < 7s);
        }
        patient.depth = 0.0;
        patient.after(25s);
        QVERIFY(std::chrono::abs(patient.monitor().sinceLastBreath().value() - 27s) < 3s);
        QVERIFY(!patient.monitor().isChestLeadOff());
    }

    void timesNoWaitWithoutALiveChestChannel() {
        Patient patient("II PLETH RESP");
        patient.chestFault = [](double) { return kMissing; };
        QVERIFY(patient.after(60s).value());
        QVERIFY(!patient.monitor().sinceLastBreath() && patient.monitor().isChestLeadOff());

        Patient withoutChest("II PLETH");
        withoutChest.after(60s);
        QVERIFY(!withoutChest.monitor().sinceLastBreath() && !withoutChest.monitor().isChestLeadOff());
    }

    void findsAnApneaThatWasThereFromTheStart() {
        Patient patient("II RESP");
        patient.depth = 0.0;
        patient.after(30s);
        QVERIFY(patient.readsTrueFor(120, 0.0));
    }

    void relearnsMuchShallowerBreathing() {
        Patient patient("II RESP");
        patient.ripple = 0.02;
        patient.after(60s);
        patient.depth = 0.1;
        patient.after(45s);
        QVERIFY(patient.readsTrueFor(60));
    }

    void doesNotCallShakingAnApnea() {
        Patient patient("RESP");
        patient.after(60s);
        patient.chestFault = [](double time) { return 8.0 * sineAt(time, 115.0); };
        for (int second = 0; second < 40; ++second) {
            QVERIFY(patient.after(1s).value() != 0.0);
        }
        QCOMPARE(patient.after(1s).absence(), Absence::PoorSignal);
    }

    void tellsALeadOffFromAnApnea() {
        const std::vector<std::function<double(double)>> faults{
            [](double) { return kMissing; }, [](double) { return 5.0; },
            [](double time) { return sineAt(time, 700.0) > 0.0 ? 5.0 : 4.999; }};
        for (const auto& fault : faults) {
            Patient patient("RESP");
            patient.after(40s);
            patient.chestFault = fault;
            QCOMPARE(patient.after(11s).absence(), Absence::NoSignal);
            QCOMPARE(patient.after(30s).absence(), Absence::NoSignal);
            patient.chestFault = nullptr;
            patient.after(20s);
            QVERIFY(patient.readsTrueFor(10));
        }
    }

    void oneShortGapIsNoLeadOffButTwoAre() {
        Patient patient("RESP");
        for (const Absence expected : {Absence::Learning, Absence::NoSignal}) {
            patient.chestFault = [](double) { return kMissing; };
            patient.after(2500ms);
            patient.chestFault = nullptr;
            QCOMPARE(patient.after(3s).absence(), expected);
        }
    }

    void turnsToTheHeartWhileTheChestLeadIsOff() {
        Patient patient("II PLETH RESP");
        patient.after(60s);
        patient.chestFault = [](double) { return kMissing; };
        patient.breathRate = 24.0;
        patient.after(35s);
        QVERIFY(patient.readsTrueFor(20));
        patient.depth = 0.0;
        QCOMPARE(patient.after(15s).absence(), Absence::NoSignal);
    }

    void derivesNoRateWithoutBreathing() {
        for (const char* channels : {"II", "PLETH", "II PLETH", "II V PLETH"}) {
            Patient patient(channels);
            patient.after(60s);
            patient.depth = 0.0;
            int waited = 1;
            while (waited <= 20 && patient.after(1s).absence() != Absence::PoorSignal) {
                ++waited;
            }
            QVERIFY2(waited <= 20, channels);
            patient.after(Duration(20 - waited));
            int shown = 0;
            for (int second = 0; second < 400; ++second) {
                shown += patient.after(1s).value() ? 1 : 0;
            }
            // Noise agrees by chance now and then, which docs/vitals.md lists as a limit.
            QVERIFY2(shown <= 20, qPrintable(QString("%1: %2 s").arg(channels).arg(shown)));
        }
    }

    void derivesNoRateFromAnEvenHeart_data() {
        QTest::addColumn<double>("heartRate");
        QTest::addColumn<double>("noiseLevel");
        QTest::newRow("noise, with its hump at a slow heart") << 55.3 << 0.03;
        QTest::newRow("a clean signal that slips against the samples") << 55.3 << 0.001;
        QTest::newRow("both, at a fast heart") << 101.0 << 0.01;
    }

    void derivesNoRateFromAnEvenHeart() {
        QFETCH(double, heartRate);
        QFETCH(double, noiseLevel);
        Patient patient("II V PLETH");
        patient.heartRate = heartRate;
        patient.noiseLevel = noiseLevel;
        patient.depth = 0.0;
        int shown = 0;
        for (int second = 0; second < 1000; ++second) {
            shown += patient.after(1s).value() ? 1 : 0;
        }
        QVERIFY2(shown <= 50, qPrintable(QString::number(shown)));
    }

    void needsASensor() { QCOMPARE(Patient("TEMP").after(5s).absence(), Absence::NoSensor); }
};

PULSEWARD_TEST(RespirationMonitorTest)
#include "respiration_monitor_test.moc"
