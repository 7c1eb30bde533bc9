// The engine's promises, on signals from the simulator.

#include "algorithms/engine.h"
#include "devices/simulator/simulator.h"
#include "tests/support/registry.h"

#include <QTest>
#include <rapidcheck.h>

#include <random>

using namespace pulseward;

namespace {

struct Record {
    Channels channels;
    std::vector<std::vector<double>> samples;
    std::vector<CuffReading> cuffReadings;
};

/// Two minutes with a cuff reading, a collapse and a lead that comes off.
Record eventfulRecord(std::uint64_t seed) {
    Scenario scenario = loadScenario("stable");
    scenario.seed = seed;
    scenario.ownCuff.worn = false;
    scenario.cuff.first = atSecond(30);
    scenario.ramps = {{&BodyCondition::sysMmHg, atSecond(40), 20s, 70},
                      {&BodyCondition::diaMmHg, atSecond(40), 20s, 40}};
    scenario.losses = {{"II", atSecond(80), atSecond(95)}};
    const auto source = makeSimulator(scenario, {.withTruePressure = true});
    Delivery delivery;
    source->read(atSecond(120), delivery);
    Record record{source->info().channels, {}, delivery.cuffReadings};
    record.samples.resize(record.channels.size());
    for (const SampleBlock& block : delivery.blocks) {
        std::ranges::copy(block.values, std::back_inserter(record.samples[block.channel]));
    }
    return record;
}

/// Pushes the record up to `end`, the channels in random order and in blocks of up to `longest` samples.
EngineOutput run(const Record& record, Instant end, std::int64_t longest, unsigned seed) {
    Engine engine(record.channels);
    for (const CuffReading& reading : record.cuffReadings) {
        engine.addCuffReading(reading);
    }
    std::mt19937 random(seed);
    std::vector<std::int64_t> pushed(record.channels.size());
    while (engine.now() + kTickLength < end - 1ms) {
        const std::size_t channel = random() % pushed.size();
        const std::int64_t first = pushed[channel];
        pushed[channel] = std::min(samplesBefore(end, record.channels[channel].rateHz),
                                   first + std::uniform_int_distribution<std::int64_t>(0, longest)(random));
        const auto begin = record.samples[channel].begin();
        engine.push({channel, first, {begin + first, begin + pushed[channel]}});
    }
    return engine.takeOutput();
}

constexpr Instant kEnd = atSecond(119.95);
constexpr std::int64_t kWhole = 100'000'000;

template <typename T>
bool startsWith(const std::vector<T>& whole, const std::vector<T>& part) {
    return part.size() <= whole.size() && std::equal(part.begin(), part.end(), whole.begin());
}

} // namespace

class EnginePropertiesTest : public QObject {
    Q_OBJECT

    const Record record_ = eventfulRecord(7);
    const EngineOutput whole_ = run(record_, kEnd, kWhole, 0);

private slots:
    void theRecordExercisesEveryOutput() {
        QVERIFY(whole_.beats.size() > 100 && whole_.beats.back().pat);
        QCOMPARE(whole_.cuffReadings.size(), 1U);
        for (const Vital vital : kAllVitals) {
            QVERIFY(whole_.vitals[40][vital].value());
        }
        for (const AlarmKind kind : {AlarmKind::SysLow, AlarmKind::LeadOff}) {
            QVERIFY(std::ranges::count(whole_.alarms, kind, &Alarm::kind) > 0);
        }
    }

    void anyCuttingGivesTheSameOutput() {
        QVERIFY(rc::check([this](unsigned seed) {
            const auto longest = *rc::gen::element<std::int64_t>(3, 40, 900, 20'000);
            RC_ASSERT(static_cast<bool>(run(record_, kEnd, longest, seed) == whole_));
        }));
    }

    void aRecordCutShortGivesTheSameOutputUpToTheCut() {
        QVERIFY(rc::check([this](unsigned seed) {
            const int tenths = *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(0, 1199));
            const EngineOutput part = run(record_, atSecond(tenths / 10.0 + 0.05), 5000, seed);
            RC_ASSERT(std::ssize(part.vitals) == tenths / 10);
            RC_ASSERT(startsWith(whole_.vitals, part.vitals));
            RC_ASSERT(startsWith(whole_.beats, part.beats));
            RC_ASSERT(startsWith(whole_.alarms, part.alarms));
        }));
    }

    void theArterialLineNeverFeedsTheEstimate() {
        Record without = record_;
        without.channels[*findRole(without.channels, Role::Arterial)].role = Role::Unknown;
        const EngineOutput output = run(without, kEnd, kWhole, 0);
        QVERIFY(std::ranges::equal(output.vitals, whole_.vitals, [](const Vitals& a, const Vitals& b) {
            return a[Vital::Sys] == b[Vital::Sys] && a[Vital::Dia] == b[Vital::Dia];
        }));
    }

    void damagedSignalsGiveOnlyFiniteNumbers() {
        QVERIFY(rc::check([this](unsigned seed) {
            std::mt19937 random(seed);
            Record damaged = record_;
            for (std::vector<double>& samples : damaged.samples) {
                for (int spell = 0; spell < 6; ++spell) {
                    const double value = std::array{kMissing, 0.0, 1e11, -1e300, 1e-300}[random() % 5];
                    const std::size_t first = random() % samples.size();
                    const std::size_t length =
                        std::min(samples.size() - first, random() % (samples.size() / 15));
                    std::ranges::fill(std::span(samples).subspan(first, length), value);
                }
            }
            for (const Vitals& vitals : run(damaged, kEnd, kWhole, 0).vitals) {
                for (const Vital vital : kAllVitals) {
                    RC_ASSERT(std::abs(vitals[vital].value().value_or(0)) < 1000);
                }
            }
        }));
    }
};

PULSEWARD_TEST(EnginePropertiesTest)
#include "engine_properties_test.moc"
