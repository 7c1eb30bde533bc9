#include "devices/protocols/native/record_items.h"
#include "tests/devices/monitored_patient.h"
#include "tests/devices/protocols/native/bench.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace pulseward;
using namespace pulseward::native;
using namespace pulseward::testing;

namespace {

std::unique_ptr<NativeBench> benchOn(const Scenario& scenario) {
    auto bench = std::make_unique<NativeBench>();
    bench->sensor =
        std::make_unique<NativeSensor>(makeSimulator(scenario), NativeSensorOptions{kBenchSecret});
    bench->open();
    return bench;
}

} // namespace

class NativePressureTest : public QObject {
    Q_OBJECT

private slots:
    void theLargestGridArrivesWholeOverALossyLink() {
        const Scenario scenario =
            story("[tonometer]\nworn = true\nrows = 32\ncolumns = 32\nframes_per_s = 20\n");
        const auto bench = benchOn(scenario);
        bench->run(500ms);
        bench->down.faults = 0.05;
        bench->run(2s);
        QCOMPARE(bench->failure + bench->warnings.join(' '), "");
        const auto twin = makeSimulator(scenario);
        Delivery truth;
        twin->read(atSecond(3), truth);
        QCOMPARE(bench->traces.size(), truth.blocks.size());
        for (const SampleBlock& block : truth.blocks) {
            const Channel& channel = twin->info().channels[block.channel];
            const NativeBench::Trace& trace = bench->traces.at(channel.name);
            QVERIFY(trace.gaps == 0 && trace.overlaps == 0 && !trace.values.empty());
            for (std::size_t i = 0; i < trace.values.size(); ++i) {
                QVERIFY(std::abs(trace.values[i] -
                                 block.values.at(static_cast<std::size_t>(trace.first) + i)) < 1e-9);
            }
        }
    }

    void aGridItemStaysInsideItsGrid() {
        DescriptionMessage grid;
        for (int place = 0; place < 36; ++place) {
            const QString name = QString("TONO_%1_%2").arg(place / 6 + 1).arg(place % 6 + 1);
            grid.description.channels.push_back({{name.toStdString(), "V", 50, Role::Detector, 0.5}});
        }
        const DescriptionMessage read = DescriptionMessage::decode(grid.encode()).value();
        QCOMPARE(read.listed, 0U);
        const auto unpacked = [&](const char* item) {
            return unpackItems({0, 1, 50ms, QByteArray::fromHex(item)}, read);
        };
        const Delivery two = unpacked("00 01 01 2200 02 05 02").value();
        QCOMPARE(two.blocks.at(1).channel, 35U);
        QCOMPARE(two.blocks.at(1).values, std::vector{0.5});
        QVERIFY(!unpacked("00 01 01 2300 02 05 02"));
        QVERIFY(!unpacked("00 01 01 0000 00"));
    }

    void aFingerCuffObeysAndVentsByItself() {
        const auto bench = benchOn(story("[finger_cuff]\nworn = true\n"));
        const auto hold = [&](int steps) {
            for (; steps > 0; --steps) {
                bench->act([&](SensorNews& news) {
                    bench->monitor->commandFingerCuff({.sleeve = true, .level = 80_mmHg}, news);
                });
                bench->run(100ms);
            }
        };
        const auto sleeve = [&] { return bench->traces.at("FINGER_SLEEVE").values.back(); };
        bench->run(1s);
        QVERIFY(bench->descriptions.at(0).obeysFingerCuff);
        hold(20);
        QVERIFY(std::abs(sleeve() - 80) < 1 && bench->traces.at("FINGER_CUFF").values.back() < 1);
        bench->run(3s);
        QVERIFY(sleeve() < 1);

        // A monitor that does not see the present pressure is not obeyed.
        hold(20);
        bench->down.bytesPerStep = 0;
        hold(40);
        bench->down.bytesPerStep = 1'000'000;
        bench->run(300ms);
        QVERIFY(std::ranges::min(std::span(bench->traces.at("FINGER_SLEEVE").values).last(60)) < 5);
    }

    void aFingerCommandAboveItsLimitIsMalformed() {
        const FingerCuffMessage message{1050ms, {false, true, 40_mmHg, 20_mmHg, 1.8}};
        QCOMPARE(message.encode().toHex(' '), "1a 04 00 00 00 02 90 01 c8 00 08 07");
        QVERIFY(FingerCuffMessage::decode(message.encode())->command == message.command);
        QVERIFY(!FingerCuffMessage::decode(QByteArray::fromHex("1a04000000 01 b90b 0000 0000")));
    }
};

PULSEWARD_TEST(NativePressureTest)
#include "native_pressure_test.moc"
