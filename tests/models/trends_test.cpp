#include "models/arterial_comparison.h"
#include "models/trends.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace pulseward;

namespace {

Vitals pressures(double second, Reading cuffless, Reading arterial = {}) {
    Vitals vitals;
    vitals.time = atSecond(second);
    vitals[Vital::Sys] = vitals[Vital::Dia] = vitals[Vital::Map] = cuffless;
    vitals[Vital::ArterialSys] = vitals[Vital::ArterialDia] = vitals[Vital::ArterialMap] = arterial;
    vitals.sysSd = cuffless.value() ? std::optional(4_mmHg) : std::nullopt;
    return vitals;
}

} // namespace

class TrendsTest : public QObject {
    Q_OBJECT

private slots:
    void gapsStayGaps() {
        Trends trends;
        for (const int second : {1, 2, 3, 4, 5, 9}) {
            trends.add(
                pressures(second, second == 3 ? Reading(Absence::PoorSignal) : Reading(100.0 + second)));
        }
        const auto runs = trends.runs(Vital::Sys, atSecond(-50), atSecond(50), 200);
        QCOMPARE(runs.size(), 3U);
        QCOMPARE(runs[1].size(), 2U);
        QCOMPARE(seconds(runs[2][0].time), 9.0);
        QCOMPARE(runs[2][0].mean, 109.0);
        QCOMPARE(runs[2][0].sd, 4.0);
        QVERIFY(trends.runs(Vital::Temp, {}, atSecond(9), 200).empty());
    }

    void summariesKeepExtremesAndStayWithinTheCount() {
        Trends trends;
        for (int second = 1; second <= 1'000; ++second) {
            trends.add(pressures(second, second == 500 ? 200.0 : 100.0));
        }
        for (const int most : {1, 2, 7, 100, 899, 901}) {
            const TrendRun run = trends.runs(Vital::Sys, atSecond(33), atSecond(933), most).at(0);
            QVERIFY(std::ssize(run) <= most);
            QCOMPARE(std::ranges::max(run, {}, &TrendPoint::highest).highest, 200.0);
        }
    }

    void holdsThreeDaysAndNoMore() {
        Trends trends;
        const double span = seconds(Trends::kSpan);
        for (const double second : {1.0, 2.0, span + 1.0}) {
            trends.add(pressures(second, 100.0));
        }
        const auto runs = trends.runs(Vital::Sys, {}, atSecond(10), 100);
        QCOMPARE(runs.at(0).size(), 1U);
        QCOMPARE(seconds(runs[0][0].time), 2.0);
    }

    void comparesWithTheArterialLineAndWithTheHeldCuff() {
        const std::vector<CuffReading> cuffs{{.time = atSecond(11), .sys = 120_mmHg, .dia = 80_mmHg},
                                             {.time = atSecond(99), .sys = 60_mmHg, .dia = 40_mmHg}};
        ArterialComparison comparison;
        for (int second = 1; second <= 40; ++second) {
            const Reading cuffless = second <= 20 ? 104.0 : 108.0;
            const Reading arterial = second <= 20   ? Reading(100.0)
                                     : second <= 32 ? Reading(110.0)
                                                    : Reading();
            comparison.add(pressures(second, cuffless, arterial), cuffs);
            QCOMPARE(comparison.cuffless(&BloodPressure::sys).has_value(), second >= 30);
        }
        // The first window has no cuff reading, and the last too little of the arterial line.
        QCOMPARE(comparison.pairs().size(), 2U);
        const Agreement agreement = *comparison.cuffless(&BloodPressure::sys);
        QCOMPARE(agreement.bias, 1.0);
        QCOMPARE(agreement.sd, std::sqrt(18.0));
        QCOMPARE(agreement.meanAbsoluteError, 3.0);
        QCOMPARE(agreement.upperLimit, 1.0 + 1.96 * std::sqrt(18.0));
        QCOMPARE(comparison.heldCuff(&BloodPressure::sys)->bias, 15.0);

        comparison.add(pressures(seconds(ArterialComparison::kSpan) + 20, 100.0), cuffs);
        QCOMPARE(comparison.pairs().size(), 1U);
    }

    void eachMethodIsSetBesideTheCuffThatCalibratesIt() {
        const std::vector<CuffReading> cuffs{{atSecond(0), CuffMethod::Finger, 111_mmHg, 70_mmHg},
                                             {atSecond(11), CuffMethod::Typed, 122_mmHg, 80_mmHg},
                                             {atSecond(21), CuffMethod::Finger, 133_mmHg, 90_mmHg}};
        ArterialComparison comparison;
        for (int second = 1; second <= 30; ++second) {
            Vitals vitals = pressures(second, 104.0, 100.0);
            vitals.pressureMethod = second <= 20 ? PressureMethod::FingerCuff : PressureMethod::Tonometer;
            comparison.add(vitals, cuffs);
        }
        std::vector<double> held;
        for (const ComparedPressures& pair : comparison.pairs()) {
            held.push_back(pair.lastCuff.sys);
        }
        QVERIFY((held == std::vector{111.0, 111.0, 122.0}));
    }
};

PULSEWARD_TEST(TrendsTest)
#include "trends_test.moc"
