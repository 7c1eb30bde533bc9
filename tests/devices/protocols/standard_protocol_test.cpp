#include "devices/protocols/standard/measurements.h"
#include "devices/protocols/standard/standard_protocol.h"
#include "tests/devices/protocols/played_sensor.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace pulseward;
using namespace pulseward::testing;

namespace {

const QByteArray kCuffPacket = hex("DE F6F4 16F3 FF07 E4070114082B00 B2F2 01 8000");
const QDateTime kCuffTime(QDate(2020, 1, 20), QTime(8, 43));
const QByteArray kSpotCheck = hex("17 6100 6000 E1070101012213 2000 200000");
const QByteArray kContinuous = hex("0C 6200 4E00 2000 000000");
const QByteArray kTemperature = hex("06 B00E00FE DC070C050B321B 04");

std::vector<long> hundredthsOfMs(const HeartRateMeasurement& measured) {
    std::vector<long> all(measured.intervals.size());
    std::ranges::transform(measured.intervals, all.begin(),
                           [](Duration d) { return std::lround(100 * milliseconds(d)); });
    return all;
}

PlayedSensor cuffAt(const QDateTime& wall) {
    return PlayedSensor(makeStandardProtocol(), {kBloodPressureEndpoint}, wall);
}

} // namespace

class StandardProtocolTest : public QObject {
    Q_OBJECT

private slots:
    void decodesHeartRates() {
        const auto one = decodeHeartRate(hex("10 3B 5304")).value();
        QVERIFY(one.perMinute == 59 && !one.skinContact);
        QCOMPARE(hundredthsOfMs(one), std::vector<long>{108105});
        const auto two = decodeHeartRate(hex("10 49 5E03 9603")).value();
        QCOMPARE(two.perMinute, 73);
        QCOMPARE(hundredthsOfMs(two), (std::vector<long>{84180, 89648}));
        const auto touching = decodeHeartRate(hex("16 4E 1B03 1203")).value();
        QVERIFY(touching.perMinute == 78 && touching.skinContact == true);
        QCOMPARE(hundredthsOfMs(touching), (std::vector<long>{77637, 76758}));
        const auto full = decodeHeartRate(hex("1F 0101 3201 0100 0201 FFFF")).value();
        QVERIFY(full.perMinute == 257 && full.skinContact == true && full.kilojoules == 306);
        QCOMPARE(full.intervals, (std::vector<Duration>{1.0s / 1024, 258.0s / 1024, 65535.0s / 1024}));
        const auto off = decodeHeartRate(hex("04 FF")).value();
        QVERIFY(off.perMinute == 255 && off.skinContact == false);
        QVERIFY(!decodeHeartRate(hex("17 0101")));
    }

    void decodesAPressure() {
        const auto measured = decodeBloodPressure(kCuffPacket).value();
        QVERIFY(measured.sys == 127_mmHg && measured.dia == 79_mmHg && isMissing(measured.map.mmHg));
        QVERIFY(measured.taken == kCuffTime && measured.pulseRate == 69.0 && measured.user == 1);
        QCOMPARE(measured.status, 0x80U);
        QCOMPARE(decodeBloodPressure(hex("01 A0F0 6BF0 7DF0")).value().sys.mmHg, 16 * kMmHgPerKpa);
    }

    void decodesAnOximeter() {
        const auto spot = decodeOximeterSpotCheck(kSpotCheck).value();
        QVERIFY(spot.spo2 == 97 && spot.pulseRate == 96 && spot.clockNeverSet);
        QVERIFY(spot.taken == QDateTime(QDate(2017, 1, 1), QTime(1, 34, 19)));
        QVERIFY(spot.measurementStatus == 0x20 && spot.deviceStatus == 0x20);
        const auto now = decodeOximeterContinuous(kContinuous).value();
        QVERIFY(now.spo2 == 98 && now.pulseRate == 78 && now.measurementStatus == 0x20 &&
                now.deviceStatus == 0);
        const auto full =
            decodeOximeterContinuous(hex("1F 6200 4E00 61004D00 60004C00 8000 000800 1EF0")).value();
        QVERIFY(full.spo2 == 98 && full.measurementStatus == 0x80 && full.deviceStatus == 0x800);
    }

    void decodesTemperaturesAndBatteries() {
        const auto measured = decodeTemperature(kTemperature).value();
        QCOMPARE(measured.celsius, 37.6);
        QVERIFY(measured.taken == QDateTime(QDate(2012, 12, 5), QTime(11, 50, 27)) && measured.site == 4);
        QCOMPARE(decodeTemperature(hex("00 710E00FE")).value().celsius, 36.97);
        QCOMPARE(decodeTemperature(hex("01 DA0300FF")).value().celsius, 37.0);
        QVERIFY(decodeBatteryLevel(hex("5A")) == 90);
        QVERIFY(!decodeBatteryLevel(hex("65")) && !decodeBatteryLevel({}));
    }

    void specialCodesAreNoNumbers() {
        for (const char* code : {"FE07", "FF07", "0008", "0108", "0208"}) {
            QVERIFY(isMissing(decodeOximeterContinuous(hex("00") + hex(code) + hex("4E00")).value().spo2));
        }
        for (const char* code : {"FEFF7F00", "FFFF7F00", "00008000", "01008000", "02008000"}) {
            QVERIFY(isMissing(decodeTemperature(hex("00") + hex(code)).value().celsius));
        }
    }

    void aPacketCutAnywhereGivesOnlyAWarning() {
        for (const auto& [endpoint, whole] : {Packet{kBloodPressureEndpoint, kCuffPacket},
                                              {kOximeterSpotEndpoint, kSpotCheck},
                                              {kOximeterContinuousEndpoint, kContinuous},
                                              {kTemperatureEndpoint, kTemperature},
                                              {kHeartRateEndpoint, hex("10 3B 5304")}}) {
            for (qsizetype size = 0; size < whole.size(); ++size) {
                PlayedSensor sensor(makeStandardProtocol(), {endpoint}, kCuffTime);
                sensor.send(endpoint, whole.left(size));
                QVERIFY(sensor.news.values.empty() && sensor.news.cuffReadings.empty() &&
                        sensor.warnedOf("cut short"));
            }
        }
    }

    void oneDeviceMayHaveSeveralServices() {
        PlayedSensor sensor(makeStandardProtocol(),
                            {kHeartRateEndpoint, kTemperatureEndpoint, kBatteryEndpoint});
        QCOMPARE(sensor.news.description->model, "Heart-rate sensor + Thermometer");
        QVERIFY(!sensor.news.description->intermittent && sensor.news.description->channels.empty());
        sensor.send(kHeartRateEndpoint, hex("10 3B 5304"));
        sensor.send(kTemperatureEndpoint, hex("00 710E00FE"));
        sensor.send(kBatteryEndpoint, hex("5A"));
        const std::vector<SensorValue> expected{{Vital::HeartRate, 59.0, 4s},
                                                {Vital::Temp, 36.97, 15min, true}};
        QCOMPARE(sensor.news.values, expected);
        QVERIFY(sensor.news.batteryPercent == 90);
    }

    void aDeviceThatMeasuresNothingIsRefused() {
        QVERIFY(PlayedSensor(makeStandardProtocol(), {kBatteryEndpoint}).news.failure.contains("has no"));
    }

    void aStrapOffTheSkinHasNoRate() {
        for (const char* packet : {"04 48", "00 00"}) {
            PlayedSensor strap(makeStandardProtocol(), {kHeartRateEndpoint});
            strap.send(kHeartRateEndpoint, hex(packet));
            QCOMPARE(strap.reading(Vital::HeartRate), Reading(Absence::NoSignal));
        }
    }

    void aCuffsReadingCountsOnceHoweverOftenItConnects() {
        PlayedSensor cuff = cuffAt(kCuffTime.addSecs(50).toUTC());
        QVERIFY(cuff.news.description->intermittent);
        cuff.send(kBloodPressureEndpoint, kCuffPacket);
        QCOMPARE(cuff.news.cuffReadings,
                 (std::vector<CuffReading>{{{}, CuffMethod::External, 127_mmHg, 79_mmHg}}));
        cuff.wait(30s);
        cuff.connect();
        cuff.send(kBloodPressureEndpoint, kCuffPacket);
        QVERIFY(cuff.news.cuffReadings.empty() && cuff.warnedOf("no newer"));
    }

    void aCuffsMemoryIsLeftOutWithOneWarning() {
        for (const int age : {600, -600}) {
            PlayedSensor cuff = cuffAt(kCuffTime.addSecs(age));
            for (int i = 0; i < 60; ++i) {
                cuff.send(kBloodPressureEndpoint, kCuffPacket);
            }
            QVERIFY(cuff.news.cuffReadings.empty() && cuff.warnedOf("old reading"));
            QCOMPARE(cuff.news.warnings.size(), 1);
        }
    }

    void aCuffsDoubtsAreHonoured() {
        for (const char* packet : {"10 7800 5000 5D00 0100", "10 7800 5000 5D00 0200",
                                   "10 7800 5000 5D00 2000", "00 FF07 FF07 FF07", "00 5000 7800 5D00"}) {
            PlayedSensor cuff = cuffAt(kCuffTime);
            cuff.send(kBloodPressureEndpoint, hex(packet));
            QVERIFY2(cuff.news.cuffReadings.empty() && cuff.warnedOf("measure again"), packet);
        }
        PlayedSensor cuff = cuffAt(kCuffTime);
        cuff.send(kBloodPressureEndpoint, hex("10 7800 5000 5D00 0400"));
        QVERIFY(cuff.news.cuffReadings.at(0).map == 93_mmHg && cuff.warnedOf("irregular"));
    }

    void withNoClockOnlyAReadingWellAfterConnectingCounts() {
        PlayedSensor oximeter(makeStandardProtocol(), {kOximeterSpotEndpoint});
        QVERIFY(oximeter.news.description->intermittent);
        oximeter.send(kOximeterSpotEndpoint, kSpotCheck);
        QVERIFY(oximeter.news.values.empty() && oximeter.warnedOf("unknown age"));
        oximeter.wait(15s);
        oximeter.send(kOximeterSpotEndpoint, kSpotCheck);
        QCOMPARE(oximeter.news.values.at(0), (SensorValue{Vital::Spo2, 97.0, 3min, true}));
        QVERIFY(oximeter.warnedOf("low perfusion"));
    }

    void anOximetersDoubtsAreHonoured() {
        for (const auto& [status, expected] : {std::pair{"2000 000000", Reading(98.0)},
                                               {"4000 000000", Absence::Learning},
                                               {"0002 000000", Absence::NoSensor},
                                               {"0004 000000", Absence::PoorSignal},
                                               {"0020 000000", Absence::NoSignal},
                                               {"0040 000000", Absence::PoorSignal},
                                               {"0080 000000", Absence::PoorSignal},
                                               {"0000 100000", Absence::PoorSignal},
                                               {"0000 000800", Absence::NoSignal}}) {
            PlayedSensor oximeter(makeStandardProtocol(), {kOximeterContinuousEndpoint});
            oximeter.send(kOximeterContinuousEndpoint, kContinuous.left(5) + hex(status));
            QVERIFY2(oximeter.reading(Vital::Spo2) == expected, status);
        }
    }
};

PULSEWARD_TEST(StandardProtocolTest)
#include "standard_protocol_test.moc"
