#include "tests/algorithms/ecg/synthetic_ecg.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace pulseward;
using namespace pulseward::synthetic_ecg;

namespace {

using Signal = std::function<double(double)>;

constexpr double kOnsetS = 20.4;

/// Waves near 5 Hz that wander in rate and size.
double fibrillation(double t) {
    return (0.5 + 0.2 * sine(0.43, t)) * sine(5.0, t + 0.08 * sine(0.31, t)) + 0.15 * sine(3.7, t);
}

double flutter(double t) {
    return sine(4.2, t) + 0.15 * sine(8.4, t);
}

double sinusRhythm(double t) {
    static const SyntheticHeart kHeart = SyntheticHeart().beats(150, 0.8);
    return kHeart(t);
}

/// `inner` from one second to another, and `outer` around it.
Signal during(double fromS, double toS, const Signal& inner, const Signal& outer = sinusRhythm) {
    return [=](double t) { return t >= fromS && t < toS ? inner(t) : outer(t); };
}

Signal level(double mv) {
    return [mv](double) { return mv; };
}

bool everFibrillates(const Run& run) {
    return std::ranges::any_of(run.fibrillatingSince, &std::optional<Instant>::has_value);
}

/// Whether one episode, with one onset, covers these seconds.
bool fibrillatesThroughout(const Run& run, std::size_t from, std::size_t to) {
    const auto span = std::span(run.fibrillatingSince).subspan(from, to - from + 1);
    return span.front() && std::ranges::count(span, span.front()) == std::ssize(span);
}

} // namespace

class FibrillationTest : public QObject {
    Q_OBJECT

private slots:
    void isFoundAndDatedBack_data() {
        QTest::addColumn<bool>("regular");
        QTest::addColumn<double>("rateHz");
        QTest::addColumn<double>("gain");
        QTest::addColumn<QString>("unit");
        QTest::newRow("fibrillation") << false << 250.0 << 1.0 << "mV";
        QTest::newRow("flutter") << true << 360.0 << 1.0 << "mV";
        QTest::newRow("small and inverted") << false << 125.0 << -0.3 << "mV";
        QTest::newRow("tiny units") << false << 500.0 << 1e-3 << "NU";
    }

    void isFoundAndDatedBack() {
        QFETCH(bool, regular);
        QFETCH(double, rateHz);
        QFETCH(double, gain);
        QFETCH(QString, unit);
        const Signal ecg = during(kOnsetS, 99, regular ? flutter : fibrillation);
        const Run run = monitor(
            {{[&](double t) { return gain * ecg(t); }, rateHz, 0.01 * std::abs(gain), unit.toStdString()}},
            60);
        QVERIFY(!run.fibrillatingSince[23]);
        QVERIFY(fibrillatesThroughout(run, 27, 60));
        QVERIFY(std::abs(seconds(run.fibrillatingSince[27].value_or(Instant())) - kOnsetS) < 1.5);
        QCOMPARE(run.rates[27], Reading(Absence::Fibrillation));
        QVERIFY(std::ranges::all_of(run.beats, [](const Beat& beat) {
            return beat.time < atSecond(27) || beat.kind == BeatKind::Ventricular;
        }));
    }

    void isFoundIfItWasThereFromTheStart() {
        QVERIFY(fibrillatesThroughout(monitor({{fibrillation}}, 30), 7, 30));
    }

    void aShortBurstIsNoEpisode() {
        QVERIFY(!everFibrillates(monitor({{during(kOnsetS, kOnsetS + 2.5, flutter)}}, 40)));
    }

    void endsWhenBeatsReturn() {
        const Run run = monitor({{during(kOnsetS, 50, fibrillation)}}, 70);
        QVERIFY(fibrillatesThroughout(run, 27, 50));
        QVERIFY(!run.fibrillatingSince[58]);
        QCOMPARE(std::lround(run.rateAt(60)), 75);
        QCOMPARE(run.beats.back().kind, BeatKind::Normal);
    }

    void givesWayToAsystole() {
        const Run run = monitor({{during(40, 99, level(0), during(kOnsetS, 40, fibrillation))}}, 60);
        QVERIFY(fibrillatesThroughout(run, 27, 40));
        QCOMPARE(run.rates[48], Reading(0.0));
    }

    void outlastsAnArtefactOrAGap() {
        const Signal compressions = [](double t) { return 4.0 * std::pow(sine(0.9, t), 8); };
        for (const Signal& interruption : {compressions, level(kMissing)}) {
            const Run run = monitor({{during(35, 41, interruption, during(kOnsetS, 99, fibrillation))}}, 60);
            QVERIFY(fibrillatesThroughout(run, 27, 60));
        }
    }

    void aCleanLeadOverrulesOneThatSeemsToFibrillate() {
        const Run run = monitor({{during(kOnsetS, 99, fibrillation)}, {sinusRhythm}}, 60);
        QVERIFY(!everFibrillates(run));
        QCOMPARE(std::lround(run.rateAt(50)), 75);
    }

    void aUselessLeadDoesNotHideIt() {
        const Electrode good{during(kOnsetS, 99, fibrillation)};
        for (const Electrode& useless :
             {Electrode{level(kMissing)}, Electrode{level(0)}, Electrode{level(0), 250, 0.5}}) {
            QVERIFY(fibrillatesThroughout(monitor({useless, good}, 50), 29, 50));
        }
    }

    void tachycardiasAndNoiseAreNotFibrillation() {
        const SyntheticHeart wide = SyntheticHeart().beats(20, 0.8).beats(100, 0.4, kVentricular);
        const SyntheticHeart narrow =
            SyntheticHeart().beats(20, 0.8).beats(140, 0.28, {{0, 0.01, 1.0}, {0.15, 0.03, 0.3}});
        const Signal hum = [](double t) { return sine(50, t); };
        for (const Electrode& electrode :
             {Electrode{wide}, Electrode{narrow}, Electrode{hum}, Electrode{level(0), 250, 1.0}}) {
            QVERIFY(!everFibrillates(monitor({electrode}, 50)));
        }
    }
};

PULSEWARD_TEST(FibrillationTest)
#include "fibrillation_test.moc"
