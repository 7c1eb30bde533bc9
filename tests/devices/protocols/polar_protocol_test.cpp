#include "devices/protocols/polar/pmd.h"
#include "devices/protocols/polar/polar_protocol.h"
#include "devices/protocols/standard/standard_protocol.h"
#include "devices/recordings/little_endian.h"
#include "tests/devices/protocols/played_sensor.h"
#include "tests/devices/protocols/polar_frames.h"
#include "tests/support/registry.h"

#include <QTest>

#include <algorithm>
#include <numeric>
#include <random>

using namespace pulseward;
using namespace pulseward::testing;

namespace {

const char* const kEcgSettings = "F0 01 00 00 00 00018200 01010E00";
const char* const kAccelerationSettings = "F0 01 02 00 00 0004190032006400C800 01011000 0203020004000800";
const char* const kStartEcg = "02 00 00018200 01010E00";
const char* const kStartAcceleration = "02 02 0001C800 01011000 02010800";

class Strap : public PlayedSensor {
public:
    Strap()
        : PlayedSensor(makePolarProtocol(), {kPolarControlEndpoint, kPolarDataEndpoint, kHeartRateEndpoint}) {
    }

    /// Replies, and returns whether that command, and no other, had been sent.
    bool answers(const char* command, const char* reply) {
        const bool asked =
            std::exchange(news.toSend, {}) == std::vector<Packet>{{kPolarControlEndpoint, hex(command)}};
        send(kPolarControlEndpoint, hex(reply));
        return asked;
    }
    bool describes() { return answers("01 00", kEcgSettings) && answers("01 02", kAccelerationSettings); }
    bool starts() {
        return describes() && answers(kStartEcg, "F0 02 00 00 00 00") &&
               answers(kStartAcceleration, "F0 02 02 00 00 01");
    }

    void sendFrame(PmdStream stream, double second, const std::vector<int>& values) {
        const bool ecg = stream == PmdStream::Ecg;
        const std::int64_t stamp = 599616000000000000 + std::llround(second * 1e9);
        QByteArray frame = hex(ecg ? "00" : "02");
        appendInteger(frame, static_cast<std::int32_t>(stamp), 4);
        appendInteger(frame, static_cast<std::int32_t>(stamp >> 32), 4);
        frame += hex(ecg ? "00" : "01");
        std::ranges::for_each(values, [&](int value) { appendInteger(frame, value, ecg ? 3 : 2); });
        send(kPolarDataEndpoint, frame);
    }
};

/// The count, the first three, the last, the largest, its index and the sum.
std::vector<long> summary(const std::vector<int>& v) {
    const auto top = std::ranges::max_element(v);
    return {
        std::ssize(v), v[0], v[1], v[2], v.back(), *top, top - v.begin(), std::reduce(v.begin(), v.end())};
}

} // namespace

class PolarProtocolTest : public QObject {
    Q_OBJECT

private slots:
    void decodesRealFrames() {
        const PmdFrame first = decodePmdFrame(hex(kFirstPolarEcg)).value();
        QCOMPARE(first.nanoseconds, 599622173760485265U);
        QCOMPARE(summary(first.values), (std::vector<long>{73, 122, 103, 131, -20, 2233, 17, 6115}));
        const PmdFrame next = decodePmdFrame(hex(kNextPolarEcg)).value();
        QCOMPARE(next.nanoseconds, 599622174321294204U);
        QCOMPARE(summary(next.values), (std::vector<long>{73, -18, -11, -11, -198, 1856, 67, 4309}));

        const auto [stream, stamp, mg] = decodePmdFrame(hex(kPolarAcceleration)).value();
        QVERIFY(stream == PmdStream::Acceleration && stamp == 599616035520846242U && mg.size() == 108);
        QCOMPARE(std::vector(mg.begin(), mg.begin() + 3), (std::vector{958, 14, -330}));
        QCOMPARE(std::vector(mg.end() - 3, mg.end()), (std::vector{989, -5, -255}));
        double sum = 0.0;
        for (std::size_t i = 0; i < mg.size(); i += 3) {
            sum += std::hypot(mg[i], mg[i + 1], mg[i + 2]);
        }
        QCOMPARE(std::lround(sum / 36), 1021);
    }

    void decodesRealReplies() {
        using enum PmdSetting;
        QCOMPARE(decodePmdSettings(decodePmdReply(hex(kEcgSettings)).value().parameters),
                 (PmdSettings{{RateHz, {130}}, {ResolutionBits, {14}}}));
        QCOMPARE(decodePmdSettings(decodePmdReply(hex(kAccelerationSettings)).value().parameters),
                 (PmdSettings{{RateHz, {25, 50, 100, 200}}, {ResolutionBits, {16}}, {RangeG, {2, 4, 8}}}));
        QCOMPARE(decodePmdReply(hex("F0 02 00 05 00")).value().status, 5);
        QCOMPARE(decodePmdReply(hex("F0 03 00 00 00")).value().status, 0);
        QCOMPARE(decodePmdReply(hex("F0 03 02 06 00")).value().status, 6);
        const QByteArray features = hex("0F 05") + QByteArray(15, 0);
        QVERIFY(!decodePmdReply(features) && !isPmdStopNotice(features));
    }

    void startsBothStreamsAndStopsThemOnLeaving() {
        Strap strap;
        QVERIFY(strap.starts());
        QVERIFY(strap.news.clockRestarted && strap.news.description->channels.size() == 4);
        strap.send(kPolarDataEndpoint, hex(kFirstPolarEcg));
        strap.send(kPolarDataEndpoint, hex(kNextPolarEcg));
        strap.send(kHeartRateEndpoint, hex("10 3B 5304"));
        QCOMPARE(strap.samples(0).size(), 146U);
        QCOMPARE(strap.samples(0)[17], 2.233);
        QCOMPARE(strap.reading(Vital::HeartRate), Reading(59.0));
        strap.protocol->closing(strap.news);
        QCOMPARE(strap.news.toSend, (std::vector<Packet>{{kPolarControlEndpoint, hex("03 00")},
                                                         {kPolarControlEndpoint, hex("03 02")}}));
        QVERIFY(strap.news.failure.isEmpty() && strap.news.warnings.isEmpty());
    }

    void aStreamLeftRunningIsRestartedOnce() {
        Strap strap;
        QVERIFY(strap.describes() && strap.answers(kStartEcg, "F0 02 00 06") &&
                strap.answers("03 00", "F0 03 00 00 00"));
        QVERIFY(strap.news.failure.isEmpty() && strap.answers(kStartEcg, "F0 02 00 06"));
        QVERIFY(strap.news.failure.contains("other app") && strap.news.toSend.empty());
    }

    void settingsMayComeInParts() {
        Strap strap;
        QVERIFY(strap.answers("01 00", "F0 01 00 00 01 00018200") && strap.news.toSend.empty());
        strap.send(kPolarControlEndpoint, hex("F0 01 00 00 00 01010E00"));
        QVERIFY(strap.answers("01 02", "F0 01 02 03"));
        QVERIFY(strap.news.description->channels.size() == 1 && strap.warnedOf("no accelerometer"));
    }

    void aModelWithNoEcgIsAHeartRateSensor() {
        Strap strap;
        QVERIFY(strap.answers("01 00", "F0 01 00 02") && strap.news.toSend.empty());
        QCOMPARE(strap.news.description->model, "Heart-rate sensor");
    }

    void eachFailureIsExplained() {
        Strap strap;
        strap.wait(11s);
        QVERIFY(strap.news.failure.contains("does not answer"));
        strap.connect();
        QVERIFY(strap.describes() && strap.answers(kStartEcg, "F0 02 00 0A") &&
                strap.news.failure.contains("232 bytes"));
        strap.connect();
        QVERIFY(strap.starts());
        strap.wait(16s);
        QVERIFY(strap.news.failure.contains("sends nothing"));
        strap.send(kPolarControlEndpoint, hex("01 00 02"));
        QVERIFY(strap.news.failure.contains("stopped"));
        strap.sendFrame(PmdStream::Ecg, 500.0, {1});
        strap.sendFrame(PmdStream::Ecg, 1.0, {1});
        QVERIFY(strap.news.failure.contains("clock"));
    }

    void lostAndRepeatedFramesLeaveEachSampleInItsPlace() {
        Strap strap;
        QVERIFY(strap.starts());
        for (const int frame : {0, 1, 1, 3, 2, 4, 40}) {
            std::vector<int> numbers(73);
            std::iota(numbers.begin(), numbers.end(), 73 * frame);
            strap.sendFrame(PmdStream::Ecg, numbers.back() / 129.7, numbers);
        }
        const std::vector<double> ecg = strap.samples(0);
        QCOMPARE(std::ranges::count_if(ecg, isMissing), 36 * 73);
        for (std::size_t i = 0; i < ecg.size(); ++i) {
            QVERIFY(isMissing(ecg[i]) || ecg[i] == static_cast<double>(i) / 1000.0);
        }
    }

    void compressedAndCutFramesAreLeftOut() {
        Strap strap;
        QVERIFY(strap.starts());
        strap.send(kPolarDataEndpoint, hex(kFirstPolarEcg).replace(9, 1, hex("80")));
        strap.send(kPolarDataEndpoint, hex(kFirstPolarEcg).chopped(1));
        QVERIFY(strap.news.samples.empty() && strap.warnedOf("left out"));
    }

    void aFastAccelerometerIsPutOnOurAxesAndItsNominalRate() {
        constexpr double kTrueHz = 203.7;
        Strap strap;
        QVERIFY(strap.starts());
        for (int frame = 0; frame < 50; ++frame) {
            std::vector<int> mg;
            for (int i = 36 * frame; i < 36 * (frame + 1); ++i) {
                mg.insert(mg.end(), {-1000, 20, static_cast<int>(std::lround(500.0 * i / kTrueHz))});
            }
            if (frame != 30) {
                strap.sendFrame(PmdStream::Acceleration, (36 * frame + 35) / kTrueHz, mg);
            }
        }
        QCOMPARE(strap.samples(1).front(), 1.0);
        QCOMPARE(strap.samples(2).back(), 0.02);
        const std::vector<double> ramp = strap.samples(3);
        QVERIFY(std::abs(static_cast<double>(ramp.size()) - 1800 * 200 / kTrueHz) < 2);
        QVERIFY(std::abs(std::ranges::count_if(ramp, isMissing) - 36) <= 1);
        for (std::size_t i = 0; i < ramp.size(); ++i) {
            QVERIFY(isMissing(ramp[i]) || std::abs(ramp[i] - 0.5 * static_cast<double>(i) / 200) < 0.003);
        }
    }

    void erraticStampsNeverMakeBlocksOverlap() {
        std::mt19937 random(1);
        for (int round = 0; round < 50; ++round) {
            Strap strap;
            QVERIFY(strap.starts());
            double second = 0.0;
            for (int i = 0; i < 40; ++i) {
                second += std::uniform_real_distribution(-0.3, 0.6)(random);
                strap.sendFrame(random() % 2 == 0 ? PmdStream::Ecg : PmdStream::Acceleration, second,
                                std::vector<int>(3 * (random() % 25), 7));
            }
            for (std::size_t channel = 0; channel < 4; ++channel) {
                QVERIFY(strap.samples(channel).size() < 8000);
            }
        }
    }
};

PULSEWARD_TEST(PolarProtocolTest)
#include "polar_protocol_test.moc"
