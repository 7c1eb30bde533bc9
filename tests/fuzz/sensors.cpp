#include "algorithms/signal/detector_grid.h"
#include "devices/live/aligner.h"
#include "devices/protocols/berrymed.h"
#include "devices/protocols/healthypi.h"
#include "devices/protocols/native/handshake.h"
#include "devices/protocols/native/messages.h"
#include "devices/protocols/native/monitor_side.h"
#include "devices/protocols/native/record_items.h"
#include "devices/protocols/polar/polar_protocol.h"
#include "devices/protocols/standard/standard_protocol.h"
#include "tests/devices/protocols/polar_frames.h"
#include "tests/fuzz/fuzzing.h"

using namespace pulseward;
using namespace pulseward::fuzzing;
using namespace pulseward::native;

// Each part is a packet: a byte for its endpoint or message type, a byte for the time before it, and its
// body.
namespace {

enum Kind : unsigned { Native, NativeUnsealed, Polar, Standard, BerryMed, HealthyPi, Kinds };

constexpr Duration kDelayStep = 10ms;

/// Runs a protocol, checks what SensorNews promises, and lays the samples on a bed's clock.
class Listener {
public:
    Listener(std::unique_ptr<Protocol> protocol, const QList<QUuid>& endpoints)
        : protocol_(std::move(protocol)) {
        aligner_.setSensors({{0, "sensor"}}, time_.steady);
        SensorNews news;
        protocol_->opened({endpoints}, time_, news);
        take(news);
        greeting = news.toSend;
    }

    /// False once the protocol has given up the link.
    bool hear(const Packet& packet, Duration delay) {
        time_.steady += delay;
        SensorNews news;
        protocol_->poll(time_, news);
        if (news.failure.isEmpty()) {
            protocol_->receive(packet, time_, news);
        }
        take(news);
        return news.failure.isEmpty();
    }

    std::vector<Packet> greeting;

private:
    void take(const SensorNews& news) {
        if (news.description) {
            channels_ = news.description->channels.size();
        }
        for (const SampleBlock& block : news.samples) {
            require(block.channel < channels_);
            require(std::ranges::none_of(block.values, [](double value) { return std::isinf(value); }));
        }
        require(std::ranges::all_of(news.cuffReadings, &CuffReading::isPlausible));
        require(news.batteryPercent.value_or(0) >= 0 && news.batteryPercent.value_or(0) <= 100);
        aligner_.receive(0, news, time_.steady);
        Delivery delivery;
        aligner_.read(aligner_.advance(time_.steady).due, delivery);
    }

    std::unique_ptr<Protocol> protocol_;
    LinkTime time_{0s, QDateTime(QDate(2020, 1, 20), QTime(8, 43))};
    Aligner aligner_{0s};
    std::size_t channels_ = 0;
};

template <typename MakePacket>
void play(Listener& listener, const QByteArrayList& parts, const MakePacket& makePacket) {
    for (const QByteArray& part : parts) {
        if (part.size() >= 2 && !listener.hear(makePacket(static_cast<std::uint8_t>(part[0]), part.mid(2)),
                                               kDelayStep * static_cast<std::uint8_t>(part[1]))) {
            return;
        }
    }
}

void playPlain(std::unique_ptr<Protocol> protocol, const QList<QUuid>& endpoints,
               const QByteArrayList& parts) {
    Listener listener(std::move(protocol), endpoints);
    play(listener, parts, [&](qsizetype endpoint, const QByteArray& body) {
        return Packet{endpoints.isEmpty() ? QUuid() : endpoints[endpoint % endpoints.size()], body};
    });
}

/// No mutation would pass a frame's check, so this shakes hands and seals each body as a sensor does.
void playSealed(const QByteArrayList& parts) {
    Listener listener(makeNativeProtocol({}), {});
    QByteArray hello;
    for (const Packet& packet : listener.greeting) {
        hello += packet.bytes;
    }
    const Handshake handshake{
        {}, openFrame(hello.mid(1).chopped(1)).value().body.mid(1), QByteArray(kNonceSize, 'n')};
    require(listener.hear({{}, sealFrame(handshake.challenge())}, 0s));
    KeyedSession session(handshake, Party::Sensor);
    play(listener, parts, [&](std::uint8_t type, const QByteArray& body) {
        AcknowledgeMessage::decode(body);
        if (const auto message = CuffMessage::decode(body)) {
            require(message->command.pump <= 1.0);
        }
        if (const auto message = FingerCuffMessage::decode(body)) {
            require(message->command.level <= kHighestFingerPressure);
        }
        return Packet{{}, session.seal(static_cast<MessageType>(type), body.left(kLargestBody))};
    });
}

QByteArray part(int selector, const QByteArray& body, char delay = 5) {
    return QByteArray(1, static_cast<char>(selector)) + delay + body;
}

QByteArray hexPart(int endpoint, const char* hex, char delay = 5) {
    return part(endpoint, QByteArray::fromHex(hex), delay);
}

void seedNative(int gridSide) {
    DescriptionMessage described{
        1, {"Patch", "7", {{namedChannel("II", "mV", 100.0)}}, true, OximeterCurve{}, 30s}};
    std::vector<SensorChannel>& channels = described.description.channels;
    channels.push_back({namedChannel("CUFF", "mmHg", 50.0)});
    channels.back().channel.resolution = 0.01;
    described.listed = channels.size();
    for (int place = 0; place < gridSide * gridSide; ++place) {
        channels.push_back({namedChannel(detectorName({place / gridSide, place % gridSide}), "mmHg", 20.0)});
        channels.back().channel.resolution = 0.1;
    }
    const StatusMessage status{"12345678", 100ms, 0, 0, true, kUsualInterval, 80, -60};
    QByteArrayList parts{part(int(MessageType::Status), status.encode())};
    std::uint32_t number = 0;
    for (std::int64_t first = 0; first < 6; first += 2) {
        Delivery delivery{{}, {{.time = {}, .sys = 120_mmHg, .dia = 80_mmHg}}};
        for (std::size_t channel = 0; channel < channels.size(); ++channel) {
            delivery.blocks.push_back({channel, first, {1.5, kMissing}});
        }
        for (const QByteArray& items : packItems(delivery, described)) {
            parts << part(int(MessageType::Record),
                          RecordMessage{number++, 1, 100ms + 50ms * first, items}.encode());
        }
    }
    parts.insert(2, part(int(MessageType::Description), described.encode()));
    seed(Native, parts);
}

} // namespace

extern "C" int LLVMFuzzerInitialize(int* /*argc*/, char*** /*argv*/) {
    seedNative(0);
    seedNative(kLeastGridSide);
    const QByteArray nonce(kNonceSize, 'n');
    seed(NativeUnsealed, {part(0, sealFrame(Handshake{{}, nonce, nonce}.challenge()))});
    seed(Polar, {hexPart(0, "F0 01 00 00 00 00018200 01010E00"),
                 hexPart(0, "F0 01 02 00 00 0004190032006400C800 01011000 0203020004000800"),
                 hexPart(0, "F0 02 00 00 00 00"), hexPart(0, "F0 02 02 00 00 01"),
                 hexPart(1, testing::kFirstPolarEcg, 56), hexPart(1, testing::kNextPolarEcg, 56),
                 hexPart(1, testing::kPolarAcceleration), hexPart(2, "10 3B 5304")});
    seed(Standard,
         {hexPart(0, "1F 0101 3201 0100 0201"), hexPart(1, "DE F6F4 16F3 FF07 E4070114082B00 B2F2 01 8000"),
          hexPart(2, "17 6100 6000 E1070101012213 2000 200000"), hexPart(3, "0C 6200 4E00 2000 000000"),
          hexPart(4, "06 B00E00FE DC070C050B321B 04"), hexPart(5, "5A")});
    seed(BerryMed,
         {part(0, QByteArray::fromHex("85 32 05 48 61").repeated(12)), hexPart(0, "C5 33 05 48 61")});
    for (const int length : {20, 22}) {
        const QByteArray frame = QByteArray::fromHex("0AFA") + static_cast<char>(length) +
                                 QByteArray::fromHex("0002") + QByteArray(length, '\x10') +
                                 QByteArray::fromHex("000B");
        seed(HealthyPi, {part(0, frame.repeated(3)), part(0, frame)});
    }
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const auto [kind, parts] = splitInput(data, size, Kinds);
    switch (kind) {
    case Native:
        playSealed(parts);
        break;
    case NativeUnsealed:
        playPlain(makeNativeProtocol({}), {}, parts);
        break;
    case Polar:
        playPlain(makePolarProtocol(), {kPolarControlEndpoint, kPolarDataEndpoint, kHeartRateEndpoint},
                  parts);
        break;
    case Standard:
        playPlain(makeStandardProtocol(),
                  {kHeartRateEndpoint, kBloodPressureEndpoint, kOximeterSpotEndpoint,
                   kOximeterContinuousEndpoint, kTemperatureEndpoint, kBatteryEndpoint},
                  parts);
        break;
    case BerryMed:
        playPlain(makeBerryMedProtocol(), {}, parts);
        break;
    default:
        playPlain(makeHealthyPiProtocol(), {}, parts);
        break;
    }
    return 0;
}
