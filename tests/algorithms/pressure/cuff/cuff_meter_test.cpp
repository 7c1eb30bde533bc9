#include "algorithms/pressure/cuff/cuff_meter.h"
#include "algorithms/pressure/cuff/distal_pulses.h"
#include "algorithms/signal/ticker.h"
#include "tests/support/registry.h"

#include <QTest>

#include <numbers>
#include <random>

using namespace pulseward;

namespace {

constexpr double kSys = 130.0;
constexpr double kDia = 75.0;
constexpr double kPeriod = 0.8;
constexpr double kPat = 0.25;
constexpr double kMsPerCuffMmHg = 0.75;
constexpr double kBegins = 12.0;

using Profile = std::function<double(double)>;

/// A ramp to `top`, a fall at `fallRate` down to 40 mmHg, and a dump.
Profile ramps(double riseRate, double top, double fallRate) {
    return [=](double time) {
        const double falling = time - kBegins - top / riseRate;
        const double dumped = 40.0 - 100.0 * (falling - (top - 40.0) / fallRate);
        return std::max(0.0, std::min({riseRate * (time - kBegins), top - fallRate * falling,
                                       std::max(dumped, top - 100.0 * falling)}));
    };
}

double pulseShape(double sinceFoot) {
    const double phase = std::fmod(sinceFoot + 10.0 * kPeriod, kPeriod);
    constexpr double kRise = 0.14;
    return phase < kRise ? 0.5 - 0.5 * std::cos(std::numbers::pi * phase / kRise)
                         : std::pow((kPeriod - phase) / (kPeriod - kRise), 1.5);
}

enum class Finger { OnCuffArm, OnOtherArm, Absent, FreezesAt90 };

/// An arm at 130/75 mmHg under a cuff that follows a profile.
struct SqueezedArm {
    Profile applied = ramps(6, 160, 100);
    double rateHz = 125.0;
    Finger finger = Finger::OnCuffArm;
    bool hasEcg = true;
    double oscillationMmHg = 3.0;
    CuffSettings settings{};

    std::vector<CuffCycle> cycles{};
    std::optional<double> completeAt{};
    std::optional<double> finishedAt{};
    bool disturbed = false;

    double cuff(double time) const {
        const double transmural = kDia + (kSys - kDia) * pulseShape(time - 0.12) - applied(time);
        return applied(time) + oscillationMmHg / (1.0 + std::exp(-transmural / 9.0));
    }

    double optical(double time) const {
        if (finger == Finger::Absent || (finger == Finger::FreezesAt90 && applied(time) > 90.0)) {
            return finger == Finger::Absent ? kMissing : 0.0;
        }
        const double squeeze = finger == Finger::OnOtherArm ? 0.0 : std::max(0.0, applied(time) - kDia);
        return std::max(0.0, 1.0 - squeeze / (kSys - kDia)) *
               pulseShape(time - kPat - kMsPerCuffMmHg * squeeze / 1000.0);
    }

    void run(double duration = 90.0) {
        const Channels channels{namedChannel("CUFF", "mmHg", rateHz), namedChannel("PLETH", "", rateHz)};
        Ticker ticker(channels);
        std::mt19937 random(1); // NOLINT(cert-msc32-c,cert-msc51-cpp): the test is to repeat.
        std::normal_distribution<double> noise(0.0, 0.02);
        for (int i = 0; i < duration * rateHz; ++i) {
            ticker.push({0, i, {cuff(i / rateHz) + noise(random)}});
            ticker.push({1, i, {optical(i / rateHz) + 0.1 * noise(random)}});
        }
        CuffMeter meter(channels, settings);
        Instant nextBeat;
        while (const auto tick = ticker.next()) {
            std::vector<Beat> beats;
            std::vector<Pulse> pulses;
            if (tick->end > nextBeat + 450ms) {
                beats.resize(hasEcg ? 1 : 0, Beat{.time = nextBeat, .rr = Duration(kPeriod)});
                pulses.emplace_back().foot = nextBeat + Duration(kPat);
                nextBeat += Duration(kPeriod);
            }
            if (auto cycle = meter.process(*tick, beats, pulses, Duration(kPat))) {
                cycles.push_back(std::move(*cycle));
            }
            note(meter, applied(seconds(tick->end)));
        }
    }

    void note(const CuffMeter& meter, double mmHg) {
        completeAt = meter.findings().complete ? completeAt.value_or(mmHg) : completeAt;
        finishedAt = meter.hasFinishedDeflation() ? finishedAt.value_or(mmHg) : finishedAt;
        disturbed |= meter.findings().disturbed;
    }

    bool reads(CuffMethod method, double tolerance) const {
        const CuffReading found = reading();
        qInfo("%zu cycles, %.1f/%.1f", cycles.size(), found.sys.mmHg, found.dia.mmHg);
        return found.method == method && std::abs(found.sys.mmHg - kSys) < tolerance &&
               std::abs(found.dia.mmHg - kDia) < 10.0;
    }

    CuffReading reading() const {
        return cycles.size() == 1 ? cycles[0].reading.value_or(CuffReading{}) : CuffReading{};
    }

    bool says(std::string_view words) const {
        return cycles.size() == 1 &&
               inEnglish(cycles[0].note.value_or(Phrase{})).find(words) != std::string::npos;
    }

    bool failsSaying(std::string_view words) const { return says(words) && !cycles[0].reading; }
};

SqueezedArm ran(SqueezedArm arm, double duration = 90.0) {
    arm.run(duration);
    return arm;
}

} // namespace

class CuffMeterTest : public QObject {
    Q_OBJECT

private slots:
    void findsSysWhereThePulseVanishesAtAnyRate() {
        for (const double rateHz : {25.0, 62.5, 1000.0}) {
            for (const bool hasEcg : {true, false}) {
                const SqueezedArm arm = ran({.rateHz = rateHz, .hasEcg = hasEcg});
                QVERIFY(arm.reads(CuffMethod::Inflation, 3.0));
                QVERIFY(arm.completeAt > kSys && arm.completeAt < kSys + 20.0);
                QVERIFY(!arm.disturbed);
            }
        }
    }

    void describesTheCycleAndMeasuresTheSlope() {
        const CuffCycle cycle = ran({}).cycles.at(0);
        QVERIFY(cycle.envelope && cycle.vanishing && cycle.arrivalLine && !cycle.note);
        QVERIFY(cycle.oscillations.size() > 20 && cycle.opticalPulses.size() > 20 &&
                cycle.arrivals.size() > 3);
        QVERIFY(std::abs(cycle.peak.mmHg - 160.0) < 2.0);
        QVERIFY(cycle.confidence > 0.9);
        QCOMPARE(cycle.reading.value().time, cycle.end);
        QVERIFY(std::abs(cycle.slope.value().mmHgPerMs + 1.0) < cycle.slope.value().sd);
    }

    void extrapolatesWithLessConfidenceWhenDumpedEarly() {
        const SqueezedArm early = ran({.applied = ramps(6, 128, 100)});
        QVERIFY(early.reads(CuffMethod::Intermediate, 4.0));
        QVERIFY(early.cycles[0].confidence < ran({}).cycles.at(0).confidence);
        QVERIFY(ran({.applied = ramps(6, 85, 100)}).failsSaying(""));
    }

    void staysCompleteWhenDumpedAtOnce() {
        for (const double rate : {5.3, 6.0, 7.0, 8.0}) {
            const double top = ran({.applied = ramps(rate, 170, 100)}).completeAt.value();
            QVERIFY(ran({.applied = ramps(rate, top, 100)}).reads(CuffMethod::Inflation, 3.0));
        }
    }

    void findsSysWhenTheLastPulsesDoNotFallInOrder() {
        std::vector<CyclePoint> shares;
        for (const double share : {1.0, 0.6, 0.2, 0.21, 0.22, 0.25, 0.2, 0.23, 0.0, 0.0}) {
            shares.push_back({{100.0 + 5.0 * static_cast<double>(shares.size())}, share});
        }
        QVERIFY(std::abs(findVanishingPoint(shares).value().sys.mmHg - 140.0) < 5.0);
    }

    void fallsBackOnTheEnvelopeAndSaysSo() {
        for (const Finger finger : {Finger::Absent, Finger::OnOtherArm, Finger::FreezesAt90}) {
            const SqueezedArm arm = ran({.finger = finger});
            QVERIFY(arm.reads(CuffMethod::Inflation, 8.0));
            QVERIFY(arm.says("cuff alone"));
            QVERIFY(arm.completeAt);
        }
    }

    void readsADeflationBeforeTheCuffIsEmpty() {
        const SqueezedArm arm =
            ran({.applied = ramps(40, 175, 3), .finger = Finger::Absent, .hasEcg = false});
        QVERIFY(arm.reads(CuffMethod::Deflation, 8.0));
        QVERIFY(arm.finishedAt > 40.0 && arm.finishedAt < kDia);
    }

    void readsAStepwiseDeflationThatBeginsInflated() {
        const auto stairs = [](double time) {
            const double step = time / 2.1;
            return 180.0 - 8.0 * (std::floor(step) + std::min(1.0, 10.0 * (step - std::floor(step))));
        };
        QVERIFY(ran({.applied = stairs, .finger = Finger::Absent, .hasEcg = false}, 45.0)
                    .reads(CuffMethod::Deflation, 10.0));
    }

    void followsItsSettings() {
        const CuffReading usual = ran({}).reading();
        const CuffReading matched = ran({.settings = {.matchDeflationDevices = true}}).reading();
        QCOMPARE(matched.mean().mmHg, usual.mean().mmHg - 4.0);
        QCOMPARE(matched.sys, usual.sys);
        const CuffReading other =
            ran({.settings = {.diastolicFormula = DiastolicFormula::HeartRate}}).reading();
        QVERIFY(other.dia != usual.dia && std::abs(other.dia.mmHg - kDia) < 10.0);
    }

    void givesAReasonAndNoReadingWhenItCannotMeasure() {
        QVERIFY(ran({.oscillationMmHg = 0.0}).failsSaying("No clear pulses"));
        QVERIFY(ran({.applied = ramps(40, 175, 3), .oscillationMmHg = 0.0}).failsSaying("No clear pulses"));
        QVERIFY(ran({.applied = ramps(40, 118, 2)}).failsSaying("not inflated above"));
        QVERIFY(ran({.applied = [](double) { return 150.0; }}, 230.0).failsSaying("did not deflate"));
        for (const double fault : {kMissing, 1e300}) {
            const auto lost = [=](double time) { return time > 28.0 ? fault : ramps(6, 160, 100)(time); };
            QVERIFY(ran({.applied = lost}).failsSaying("lost"));
        }
    }

    void noticesAKnockAndReadsPastIt() {
        const auto knocked = [](double time) {
            return ramps(6, 160, 100)(time) + 20.0 * std::exp(-std::pow((time - 27.4) / 0.12, 2));
        };
        const SqueezedArm arm = ran({.applied = knocked});
        QVERIFY(arm.disturbed);
        QVERIFY(arm.reads(CuffMethod::Inflation, 4.0));
    }
};

PULSEWARD_TEST(CuffMeterTest)
#include "cuff_meter_test.moc"
