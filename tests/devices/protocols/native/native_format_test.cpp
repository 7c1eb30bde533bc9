#include "devices/protocols/native/fields.h"
#include "devices/protocols/native/handshake.h"
#include "devices/protocols/native/record_items.h"
#include "tests/devices/protocols/native/bench.h"
#include "tests/support/registry.h"

#include <QDir>
#include <QRegularExpression>
#include <QTest>

using namespace pulseward;
using namespace pulseward::native;
using namespace pulseward::testing;

namespace {

QString manual() {
    QDir folder(QT_TESTCASE_SOURCEDIR);
    while (!folder.exists("docs/protocol.md") && folder.cdUp()) {
    }
    QFile file(folder.filePath("docs/protocol.md"));
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

QByteArray example(const QString& name) {
    const QRegularExpression row("\\n\\| " + name + " \\|[^|]*\\| `([0-9a-f ]+)` \\|");
    return QByteArray::fromHex(row.match(manual()).captured(1).toLatin1());
}

QByteArray bytesOf(const CheckKey& key) {
    return {reinterpret_cast<const char*>(key.data()), std::ssize(key)};
}

QByteArray number(std::uint64_t value, int size) {
    return MessageWriter().integer(value, size).bytes();
}

} // namespace

class NativeFormatTest : public QObject {
    Q_OBJECT

private slots:
    void theManualsExamplesAreWhatTheCodeSends() {
        QVERIFY(manual().contains(kNativeService.toString(QUuid::WithoutBraces)));
        const Handshake handshake{kBenchSecret, QByteArray(16, '\xaa'), QByteArray(16, '\xbb')};
        QCOMPARE(bytesOf(handshake.keyOf(Party::Monitor)), example("Monitor key"));
        QCOMPARE(bytesOf(handshake.keyOf(Party::Sensor)), example("Sensor key"));
        QCOMPARE(sealFrame(handshake.hello()), example("Hello"));
        QCOMPARE(sealFrame(handshake.challenge()), example("Challenge"));
        QCOMPARE(sealFrame({MessageType::Proof, 0, handshake.proofBy(Party::Monitor)}), example("Proof"));

        KeyedSession sensor(handshake, Party::Sensor);
        const StatusMessage status{QByteArray(8, 0x11), 1000ms, 0, 20, false, 50ms, 80, -60};
        QCOMPARE(sensor.seal(MessageType::Status, status.encode()), example("Status"));
        const SensorDescription patch{.model = "Patch",
                                      .serialNumber = "7",
                                      .channels = {{{"II", "mV", 100, Role::Ecg, 0.001}}},
                                      .obeysCuff = true,
                                      .backlog = 60s};
        Delivery samples;
        samples.blocks = {{0, 100, {0.100, 0.102, 0.099, kMissing, 0.099}}};
        const RecordMessage record{20, 1, 1050ms, packItems(samples, {1, patch, 1}).at(0)};
        QCOMPARE(sensor.seal(MessageType::Record, record.encode()), example("Record"));
        QCOMPARE(sensor.seal(MessageType::Description, DescriptionMessage{1, patch}.encode()),
                 example("Description"));

        KeyedSession monitor(handshake, Party::Monitor);
        QCOMPARE(monitor.seal(MessageType::Start, number(20, 4)), example("Start"));
        QCOMPARE(monitor.seal(MessageType::Describe, number(1, 2)), example("Describe"));
        QCOMPARE(monitor.seal(MessageType::Acknowledge, AcknowledgeMessage{21, 0, 3}.encode()),
                 example("Acknowledge"));
        QCOMPARE(monitor.seal(MessageType::Cuff, CuffMessage{1050ms, {0.5, 0.0, false}}.encode()),
                 example("Cuff"));
        QCOMPARE(monitor.seal(MessageType::Configure, number(100, 2)), example("Configure"));
        QCOMPARE(monitor.seal(MessageType::Stop, {}), example("Stop"));
    }

    void bodiesOfAnyLengthSurviveStuffing() {
        for (const char filler : {'\0', '\xff'}) {
            for (qsizetype size = 0; size <= kLargestBody; size += size < 600 ? 1 : 200) {
                const QByteArray body(size, filler);
                FrameCutter cutter;
                std::optional<QByteArray> stuffed;
                for (const char byte : sealFrame({MessageType::Record, 7, body})) {
                    stuffed = cutter.take(byte);
                }
                QCOMPARE(openFrame(stuffed.value()).value().body, body);
            }
        }
    }

    void anyFlippedBitFailsTheCheck() {
        const QByteArray frame = framesIn(example("Hello")).at(0);
        QVERIFY(openFrame(frame));
        for (qsizetype bit = 0; bit < 8 * frame.size(); ++bit) {
            QByteArray damaged = frame;
            damaged[bit / 8] = static_cast<char>(damaged[bit / 8] ^ (1 << bit % 8));
            QVERIFY(!openFrame(damaged));
        }
    }

    void anEndlessFrameIsNotKept() {
        FrameCutter cutter;
        for (int i = 0; i < 1'000'000; ++i) {
            cutter.take('x');
        }
        QCOMPARE(cutter.take(0).value().size(), 4096);
    }

    void aFastChannelIsSpreadOverRecords() {
        const DescriptionMessage channels{
            1, {.model = {}, .channels = {{namedChannel("MIC", "Pa", 48'000)}}}, 1};
        Delivery sent;
        sent.blocks = {{0, 0, std::vector(2400, 0.1)}};
        std::vector<double> values;
        for (const QByteArray& items : packItems(sent, channels)) {
            QVERIFY(items.size() <= 1000);
            const Delivery delivery = unpackItems({0, 1, 50ms, items}, channels).value();
            for (const SampleBlock& block : delivery.blocks) {
                QCOMPARE(block.first, std::ssize(values));
                values.insert(values.end(), block.values.begin(), block.values.end());
            }
        }
        QVERIFY(values == sent.blocks[0].values);
    }

    void refusesItemsAndChannelsThatMakeNoSense() {
        const DescriptionMessage channels{
            1, {.model = {}, .channels = {{{"II", "mV", 100, Role::Ecg, 0.001}}}}, 1};
        const auto fits = [&](const char* items) {
            return unpackItems({0, 1, 50ms, QByteArray::fromHex(items)}, channels).has_value();
        };
        QVERIFY(fits("00 00 01 03"));
        QVERIFY(!fits("01 00 01 03"));                      // No such channel.
        QVERIFY(!fits("00 00 02 03"));                      // Cut short.
        QVERIFY(!fits("00 ff 7f 01 03"));                   // From the future.
        QVERIFY(!fits("00 00 01 ff ff ff ff ff ff ff 01")); // Too long a varint.
        for (const double rateHz : {0.0, -1.0, 1e9, kMissing}) {
            const DescriptionMessage message{1,
                                             {.model = "", .channels = {{namedChannel("II", "mV", rateHz)}}}};
            QVERIFY(!DescriptionMessage::decode(message.encode()));
        }
    }
};

PULSEWARD_TEST(NativeFormatTest)
#include "native_format_test.moc"
