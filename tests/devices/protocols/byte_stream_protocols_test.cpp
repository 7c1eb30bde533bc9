#include "devices/protocols/berrymed.h"
#include "devices/protocols/healthypi.h"
#include "tests/devices/protocols/played_sensor.h"
#include "tests/support/registry.h"

#include <QTest>

#include <algorithm>

using namespace pulseward;
using namespace pulseward::testing;

namespace {

const QByteArray kBerry = hex("85 31 07 58 5F");
const QByteArray kBerryFast = hex("C8 64 4E 0C 62");
const QByteArray kBerryOff = hex("90 00 70 7F 7F");
const QByteArray kPi4 = hex("0AFA 1400 02 88FF 5901 90D00300 20BF0200 420E 10 62 48 50 78 00 000B");
const QByteArray kPi5 = hex("0AFA 1600 02 50FBFFFF 07870000 00 20BF0200 90D00300 420E 62 48 10 000B");

QByteArray with(QByteArray frame, qsizetype payloadOffset, const char* bytes) {
    return frame.replace(5 + payloadOffset, hex(bytes).size(), hex(bytes));
}

/// As text, in which missing samples compare equal.
QString textOf(const std::vector<double>& samples) {
    QStringList words;
    for (const double sample : samples) {
        words << (isMissing(sample) ? "-" : QString::number(sample));
    }
    return words.join(' ');
}

void checkEverySplit(std::unique_ptr<Protocol> (*make)(), const QByteArray& bytes) {
    PlayedSensor whole(make());
    whole.send(bytes);
    QVERIFY(!whole.news.samples.empty() && !whole.news.values.empty());
    for (qsizetype size = 1; size < bytes.size(); ++size) {
        PlayedSensor cut(make());
        for (qsizetype at = 0; at < bytes.size(); at += size) {
            cut.send(bytes.mid(at, size));
        }
        QCOMPARE(cut.news.values, whole.news.values);
        QCOMPARE(cut.news.warnings, whole.news.warnings);
        for (std::size_t channel = 0; channel < 4; ++channel) {
            QCOMPARE(textOf(cut.samples(channel)), textOf(whole.samples(channel)));
        }
    }
}

} // namespace

class ByteStreamProtocolsTest : public QObject {
    Q_OBJECT

private slots:
    void decodesBerryMedPackets() {
        QCOMPARE(decodeBerryMedPacket(kBerry),
                 (BerryMedPacket{.strength = 5, .bar = 7, .pleth = 49, .pulseRate = 88, .spo2 = 95}));
        QCOMPARE(decodeBerryMedPacket(kBerryFast),
                 (BerryMedPacket{
                     .strength = 8, .bar = 14, .beep = true, .pleth = 100, .pulseRate = 140, .spo2 = 98}));
        QCOMPARE(decodeBerryMedPacket(kBerryOff), (BerryMedPacket{.off = true, .searching = true}));
    }

    void aBerryMedRepeatsItsNumbersEachSecondUntilTheFingerLeaves() {
        PlayedSensor oximeter(makeBerryMedProtocol());
        oximeter.send(kBerryMedEndpoint, kBerry.repeated(300));
        QCOMPARE(oximeter.news.values.size(), 6U);
        QCOMPARE(oximeter.reading(Vital::Spo2), Reading(95.0));
        QCOMPARE(oximeter.reading(Vital::PulseRate), Reading(88.0));
        oximeter.send(kBerryMedEndpoint, kBerryOff.repeated(2));
        QCOMPARE(oximeter.reading(Vital::Spo2), Reading(Absence::NoSignal));
        QVERIFY(oximeter.samples(0).at(299) == 49.0 && isMissing(oximeter.samples(0).at(300)));
    }

    void aBerryMedGetsBackInStepAndKeepsTime() {
        PlayedSensor oximeter(makeBerryMedProtocol());
        oximeter.send(kBerry.repeated(6) + kBerry.left(4) + kBerryFast.repeated(6));
        QCOMPARE(textOf(oximeter.samples(0)), "- - - 49 49 49 - - - - 100 100");
    }

    void berryMedsLongerPacketsAreNotMisread() {
        PlayedSensor oximeter(makeBerryMedProtocol());
        oximeter.send((kBerry + hex("10 20")).repeated(100));
        QVERIFY(oximeter.news.samples.empty() && oximeter.news.values.empty() && oximeter.warnedOf("5-byte"));
    }

    void decodesHealthyPiFrames() {
        QVERIFY(decodeHealthyPiFrame(kPi4) ==
                (HealthyPiFrame{4, -120, 345, 180000, 250000, 36.5, 98, 72, 16}));
        QVERIFY(decodeHealthyPiFrame(kPi5) ==
                (HealthyPiFrame{5, -1200, 34567, 180000, 250000, 36.5, 98, 72, 16}));
        QVERIFY(!decodeHealthyPiFrame(kPi5.chopped(1)));
    }

    void aHealthyPiClaimsNoMillivoltsNoPressureAndNoCommonClock() {
        for (const auto& [frame, rateHz] : {std::pair{kPi4, 125.0}, {kPi5, 128.0}}) {
            PlayedSensor board(makeHealthyPiProtocol());
            board.send(frame.repeated(2));
            const std::vector<SensorChannel>& channels = board.news.description.value().channels;
            const SensorChannel& ecg = channels.front();
            QVERIFY(ecg.channel.role == Role::Ecg && ecg.channel.unit == "counts" &&
                    ecg.channel.rateHz == rateHz);
            QVERIFY(channels.back().channel.role == Role::Infrared && channels.back().clock != ecg.clock);
            QCOMPARE(textOf(board.samples(3)), "250000 250000");
            QCOMPARE(board.news.values, (std::vector<SensorValue>{{Vital::Temp, 36.5, 4s}}));
            QVERIFY(board.news.cuffReadings.empty());
        }
    }

    void aHealthyPisDamagedFrameLeavesAGapButItsTextDoesNot() {
        PlayedSensor board(makeHealthyPiProtocol());
        board.send(kPi4.mid(9) + kPi4 + "Battery ok\r\n" + kPi4 + kPi4.left(20) + kPi4 +
                   with(kPi4, 19, "01") + with(kPi4, 4, "0AFA140002"));
        QCOMPARE(textOf(board.samples(0)), "-120 -120 - -120 - -120");
        QCOMPARE(textOf(board.samples(1)), "345 345 - 345 - 345");
    }

    void aHealthyPisBreathingIsUnwrappedAndItsSkippedSamplesAreNotUsed() {
        PlayedSensor board(makeHealthyPiProtocol());
        board.send(with(kPi4, 2, "FF7F") + with(kPi4, 2, "0180") + with(kPi4, 2, "FE7F"));
        QCOMPARE(textOf(board.samples(1)), "32767 32769 32766");
        board.connect();
        board.send(kPi5 + with(kPi5, 4, "00000000 FF").repeated(2) + kPi5);
        QCOMPARE(textOf(board.samples(1)), "34567 34567 - 34567");
    }

    void eachConnectionRestartsTheClock() {
        for (const auto& [make, bytes] :
             {std::pair{&makeBerryMedProtocol, kBerry}, {&makeHealthyPiProtocol, kPi5}}) {
            PlayedSensor sensor(make());
            sensor.send(bytes.repeated(9) + bytes.left(3));
            const QString first = textOf(sensor.samples(0));
            sensor.connect();
            sensor.send(bytes.repeated(9) + bytes.left(3));
            QVERIFY(sensor.news.clockRestarted && sensor.news.description);
            QCOMPARE(textOf(sensor.samples(0)), first);
        }
    }

    void theResultIsTheSameAtEverySplit() {
        const QByteArray garbage = hex("0AFA 14 00 FF 85 0A 0B 00");
        checkEverySplit(makeBerryMedProtocol,
                        kBerry.repeated(8) + garbage + kBerryFast.repeated(8) + kBerryOff.repeated(3));
        for (const QByteArray& frame : {kPi4, kPi5}) {
            checkEverySplit(makeHealthyPiProtocol,
                            garbage + frame + "text\n" + frame + frame.left(12) + frame + garbage + frame);
        }
    }
};

PULSEWARD_TEST(ByteStreamProtocolsTest)
#include "byte_stream_protocols_test.moc"
