#include "algorithms/engine.h"
#include "devices/simulator/simulator.h"
#include "tests/support/registry.h"

#include <QTest>

#include <algorithm>
#include <map>
#include <numeric>
#include <random>

using namespace pulseward;

namespace {

struct Trace {
    double rateHz = 0.0;
    std::vector<double> values;

    std::span<const double> between(double from, double to) const {
        return {values.begin() + samplesBefore(atSecond(from), rateHz),
                values.begin() + samplesBefore(atSecond(to), rateHz)};
    }
    double highest(double from, double to) const { return std::ranges::max(between(from, to)); }
    double lowest(double from, double to) const { return std::ranges::min(between(from, to)); }
    double modulation(double from, double to) const { return std::log(highest(from, to) / lowest(from, to)); }

    /// The times at which it rises through `level`, at least `gap` seconds apart.
    std::vector<double> crossings(double level, double gap) const {
        std::vector<double> times;
        for (std::size_t i = 1; i < values.size(); ++i) {
            const double time = static_cast<double>(i) / rateHz;
            if (values[i - 1] < level && values[i] >= level && (times.empty() || time - times.back() > gap)) {
                times.push_back(time);
            }
        }
        return times;
    }

    /// The time of its steepest rise, or with a `sign` of -1, fall.
    double steepest(double from, double to, double sign) const {
        const auto part = between(from, to);
        std::size_t best = 1;
        for (std::size_t i = 1; i < part.size(); ++i) {
            if (sign * (part[i] - part[i - 1]) > sign * (part[best] - part[best - 1])) {
                best = i;
            }
        }
        return static_cast<double>(&part[best] - values.data()) / rateHz;
    }
};

struct Recording {
    std::map<std::string, Trace> traces;
    std::vector<CuffReading> cuffReadings;

    const Trace& operator[](const std::string& name) const { return traces.at(name); }
    std::vector<double> beats() const { return traces.at("II").crossings(0.7, 0.2); }

    /// The mean delay in ms from the R waves to the steepest change of a channel.
    double delayMs(const std::string& name, double sign) const {
        const std::vector<double> times = beats();
        double sum = 0.0;
        for (std::size_t i = 2; i + 1 < times.size(); ++i) {
            sum += traces.at(name).steepest(times[i] + 0.1, times[i] + 0.6, sign) - times[i];
        }
        return 1000.0 * sum / static_cast<double>(times.size() - 3);
    }
};

/// Reads in steps of random length up to `longestRead` seconds, and checks the promises of a Source.
Recording record(const Scenario& scenario, double length, double longestRead = 10.0) {
    const auto source = makeSimulator(scenario, {.withTruePressure = true, .duration = Duration(length)});
    std::mt19937 random(1);
    std::uniform_real_distribution<double> step(0.0, longestRead);
    Recording result;
    Delivery delivery;
    for (double until = step(random); source->read(atSecond(until), delivery); until += step(random)) {
        for (const SampleBlock& block : delivery.blocks) {
            const Channel& channel = source->info().channels[block.channel];
            Trace& trace = result.traces[channel.name];
            trace.rateHz = channel.rateHz;
            const bool follows = block.first == std::ssize(trace.values);
            trace.values.insert(trace.values.end(), block.values.begin(), block.values.end());
            if (!follows || std::ssize(trace.values) !=
                                samplesBefore(atSecond(std::min(until, length)), channel.rateHz)) {
                throw std::logic_error("A block is out of place in " + channel.name);
            }
        }
        std::ranges::copy(delivery.cuffReadings, std::back_inserter(result.cuffReadings));
    }
    return result;
}

/// A patient with no swings of their own, seen by perfect sensors.
Scenario steady() {
    Scenario scenario;
    BodyCondition& condition = scenario.initial;
    condition.variability = condition.toneDrift = condition.noise = condition.baselineDrift =
        condition.mainsMv = 0.0;
    return scenario;
}

std::vector<double> intervals(std::vector<double> times) {
    std::adjacent_difference(times.begin(), times.end(), times.begin());
    return {times.begin() + 1, times.end()};
}

} // namespace

#define VERIFY_NEAR(actual, expected, tolerance)                                                             \
    QVERIFY2(std::abs((actual) - (expected)) <= (tolerance), qPrintable(QString::number(actual)))

class SimulatorTest : public QObject {
    Q_OBJECT

private slots:
    void givesTheSameSamplesHoweverItIsRead() {
        Scenario scenario = loadScenario("hypotension");
        scenario.initial.ectopicsPerMinute = 6;
        const Recording whole = record(scenario, 100.5, 1e6);
        const Recording cut = record(scenario, 100.5, 0.03);
        QCOMPARE(whole.traces.size(), 7U);
        for (const auto& [name, trace] : whole.traces) {
            QVERIFY2(trace.values == cut[name].values, name.c_str());
        }
        QCOMPARE(whole.cuffReadings.size(), 1U);
        QVERIFY(whole.cuffReadings == cut.cuffReadings);
        ++scenario.seed;
        QVERIFY(record(scenario, 100.5)["II"].values != whole["II"].values);
    }

    void liveItHidesTheTruthAndHasACuffReadingInItsPreRoll() {
        const auto source = makeSimulator(loadScenario("stable"));
        const SourceInfo& info = source->info();
        QCOMPARE(info.origin, Origin::Simulated);
        QVERIFY(!info.duration && info.oximeterCurve && !findRole(info.channels, Role::Arterial));
        QVERIFY(!findRole(info.channels, Role::Unknown));
        Delivery delivery;
        QVERIFY(source->read(Instant(info.preRoll), delivery));
        QCOMPARE(delivery.cuffReadings.size(), 1U);
        QVERIFY(source->read(atSecond(1000), delivery));
        QCOMPARE(seconds(delivery.cuffReadings.at(0).time), 960.0);
    }

    void meetsItsCondition_data() {
        QTest::addColumn<double>("sys");
        QTest::addColumn<double>("dia");
        QTest::addColumn<double>("rate");
        QTest::addColumn<double>("spo2");
        QTest::newRow("at rest") << 120.0 << 75.0 << 72.0 << 97.0;
        QTest::newRow("in shock") << 65.0 << 40.0 << 150.0 << 82.0;
        QTest::newRow("stiff and slow") << 220.0 << 80.0 << 35.0 << 100.0;
        QTest::newRow("racing") << 90.0 << 70.0 << 220.0 << 60.0;
    }

    void meetsItsCondition() {
        QFETCH(double, sys);
        QFETCH(double, dia);
        QFETCH(double, rate);
        QFETCH(double, spo2);
        Scenario scenario = steady();
        scenario.initial.sysMmHg = sys;
        scenario.initial.diaMmHg = dia;
        scenario.initial.heartRate = rate;
        scenario.initial.spo2 = spo2;
        const Recording recording = record(scenario, 60);
        const Trace& pressure = recording["ABP"];
        VERIFY_NEAR(pressure.highest(10, 60), sys, 0.025 * sys);
        VERIFY_NEAR(pressure.lowest(10, 60), dia, 0.025 * dia);
        VERIFY_NEAR(static_cast<double>(recording.beats().size()), rate, 1);
        VERIFY_NEAR(static_cast<double>(recording["RESP"].crossings(0.1, 2).size()), 14, 1);
        VERIFY_NEAR(recording["TEMP"].values.back(), 36.8, 0.01);
        const double ratio = recording["RED"].modulation(10, 60) / recording["IR"].modulation(10, 60);
        VERIFY_NEAR(OximeterCurve().spo2(ratio), spo2, 0.3);
    }

    void theLightDipsAMillisecondSoonerForEachMmHg() {
        Scenario scenario = steady();
        const Recording normal = record(scenario, 60);
        VERIFY_NEAR(normal.delayMs("IR", -1) - normal.delayMs("ABP", 1), 20, 20);
        scenario.initial.sysMmHg *= 1.2;
        scenario.initial.diaMmHg *= 1.2;
        VERIFY_NEAR((record(scenario, 60).delayMs("IR", -1) - normal.delayMs("IR", -1)) / 24.0, -1.0, 0.2);
    }

    void preEjectionDelaysThePulseAndLeavesThePressure() {
        Scenario scenario = steady();
        const Recording before = record(scenario, 60);
        scenario.initial.preEjectionMs += 30;
        const Recording after = record(scenario, 60);
        VERIFY_NEAR(after.delayMs("IR", -1) - before.delayMs("IR", -1), 30, 3);
        VERIFY_NEAR(after["ABP"].highest(10, 60), before["ABP"].highest(10, 60), 0.5);
    }

    void anEctopicBeatIsEarlyAndWeakAndFollowedByAPause() {
        Scenario scenario = steady();
        scenario.initial.heartRate = 60;
        scenario.initial.ectopicsPerMinute = 10;
        const Recording recording = record(scenario, 600);
        const std::vector<double> beats = recording.beats();
        int ectopics = 0;
        for (std::size_t i = 1; i + 1 < beats.size(); ++i) {
            if (beats[i] - beats[i - 1] < 0.8) {
                ++ectopics;
                VERIFY_NEAR(beats[i + 1] - beats[i - 1], 2.0, 0.01);
                QVERIFY(recording["ABP"].highest(beats[i] + 0.2, beats[i + 1]) < 105);
            }
        }
        VERIFY_NEAR(ectopics, 100, 25);
    }

    void fibrillationIsIrregularAtTheSameMeanRate() {
        Scenario scenario;
        const auto unevenShare = [&] {
            const std::vector<double> changes = intervals(intervals(record(scenario, 300).beats()));
            return static_cast<double>(
                       std::ranges::count_if(changes, [](double c) { return std::abs(c) > 0.1; })) /
                   360;
        };
        QVERIFY(unevenShare() < 0.01);
        scenario.initial.rhythm = Rhythm::AtrialFibrillation;
        QVERIFY(unevenShare() > 0.5);
        VERIFY_NEAR(static_cast<double>(record(scenario, 300).beats().size()), 360, 20);
    }

    void breathingStopsAndResumes() {
        Scenario scenario;
        scenario.ramps = {{&BodyCondition::respRate, atSecond(20), 10s, 0},
                          {&BodyCondition::respRate, atSecond(60), 0s, 15}};
        const Recording recording = record(scenario, 70);
        QVERIFY(recording["RESP"].highest(35, 60) < -0.2);
        QVERIFY(recording["RESP"].highest(60, 64) > 0.3);
    }

    void staysPhysicalAtTheEndsOfItsRanges() {
        for (int corner = 0; corner < 16; ++corner) {
            Scenario scenario;
            BodyCondition& condition = scenario.initial;
            condition.variability = 3;
            condition.ectopicsPerMinute = 40;
            condition.heartRate = (corner & 1) != 0 ? 220 : 20;
            condition.diaMmHg = (corner & 2) != 0 ? 160 : 20;
            condition.sysMmHg = (corner & 4) != 0 ? 260 : condition.diaMmHg + 20;
            condition.rhythm = (corner & 8) != 0 ? Rhythm::AtrialFibrillation : Rhythm::Sinus;
            const Recording recording = record(scenario, 60);
            for (const auto& [name, trace] : recording.traces) {
                QVERIFY(std::ranges::all_of(trace.values, [](double value) { return std::isfinite(value); }));
            }
            QVERIFY(recording["ABP"].lowest(0, 60) > 0);
            QVERIFY(recording["ABP"].highest(0, 60) < 1.7 * condition.sysMmHg);
        }
    }

    void aLossIsMissingSamplesAndChangesNothingElse() {
        Scenario scenario;
        const Recording intact = record(scenario, 10);
        scenario.losses = {{"II", atSecond(2), atSecond(5)}};
        const Recording lossy = record(scenario, 10);
        QVERIFY(std::ranges::all_of(lossy["II"].between(2, 5), isMissing));
        QVERIFY(std::ranges::equal(lossy["II"].between(0, 2), intact["II"].between(0, 2)));
        QVERIFY(std::ranges::equal(lossy["II"].between(5, 10), intact["II"].between(5, 10)));
        QVERIFY(lossy["V5"].values == intact["V5"].values);
    }

    void theCuffIsUnbiasedAndErrsAsStated() {
        Scenario scenario = steady();
        scenario.cuff = {.first = atSecond(30), .interval = 30s, .errorSd = 3_mmHg};
        const std::vector<CuffReading> readings = record(scenario, 3001).cuffReadings;
        QCOMPARE(readings.size(), 100U);
        double sys = 0.0;
        double dia = 0.0;
        double squares = 0.0;
        for (const CuffReading& reading : readings) {
            sys += reading.sys.mmHg / 100;
            dia += reading.dia.mmHg / 100;
            squares += std::pow(reading.sys.mmHg - 120, 2) / 100;
        }
        VERIFY_NEAR(sys, 120, 1);
        VERIFY_NEAR(dia, 75, 1);
        VERIFY_NEAR(std::sqrt(squares), 3, 0.6);
        scenario.cuff.enabled = false;
        QVERIFY(record(scenario, 100).cuffReadings.empty());
    }

    void hypotensionLingersBetweenTheLimitsThenCollapsesAndRecovers() {
        const Recording recording = record(loadScenario("hypotension"), 840);
        const Trace& pressure = recording["ABP"];
        for (int from = 180; from < 360; from += 10) {
            VERIFY_NEAR(pressure.highest(from, from + 10), 85, 4);
            VERIFY_NEAR(pressure.lowest(from, from + 10), 53.5, 3);
        }
        QVERIFY(pressure.highest(420, 540) < 75);
        QVERIFY(pressure.lowest(800, 840) > 63);
    }

    void onTheMonitorHypotensionSoundsMediumThenHighThenClears() {
        const auto source = makeSimulator(loadScenario("hypotension"));
        Engine engine(source->info().channels);
        std::map<Priority, Duration> firstSounded;
        Delivery delivery;
        for (Instant now = atSecond(1); now <= atSecond(900); now += 1s) {
            source->read(now, delivery);
            for (const CuffReading& reading : delivery.cuffReadings) {
                engine.addCuffReading(reading);
            }
            for (const SampleBlock& block : delivery.blocks) {
                engine.push(block);
            }
            for (const Alarm& alarm : engine.activeAlarms()) {
                firstSounded.emplace(alarm.priority, now - Instant(source->info().preRoll));
            }
        }
        QVERIFY(firstSounded.contains(Priority::Medium) && firstSounded.contains(Priority::High));
        QVERIFY(firstSounded[Priority::Medium] > 30s);
        QVERIFY(firstSounded[Priority::High] > firstSounded[Priority::Medium] + 30s);
        QVERIFY(firstSounded[Priority::High] < 6min);
        QVERIFY(engine.activeAlarms().empty());
    }
};

PULSEWARD_TEST(SimulatorTest)
#include "simulator_test.moc"
