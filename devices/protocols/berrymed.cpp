#include "devices/protocols/berrymed.h"

#include "devices/protocols/field_reader.h"
#include "devices/protocols/reporting.h"

namespace pulseward {
namespace {

constexpr int kPacketSize = 5;
constexpr int kRateHz = 100;
/// Only the first byte of a packet has it.
constexpr int kSyncBit = 7;
/// There is no checksum, so packets are trusted from this many in a row of the right length.
constexpr int kPacketsToLock = 4;
/// A second's worth.
constexpr int kPacketBytesBeforeWarning = kPacketSize * kRateHz;

std::optional<int> validUpTo(int highest, int value) {
    return value > 0 && value <= highest ? std::optional(value) : std::nullopt;
}

Reading readingOf(const BerryMedPacket& packet, std::optional<int> value) {
    if (packet.off) {
        return Absence::NoSignal;
    }
    return value && !packet.searching ? Reading(*value) : Absence::PoorSignal;
}

class BerryMedProtocol : public Protocol {
public:
    QList<QUuid> toSubscribe() const override { return {kBerryMedEndpoint}; }

    void opened(const LinkOffer& /*offer*/, const LinkTime& /*time*/, SensorNews& news) override {
        *this = {};
        news.description = {.model = "BerryMed oximeter",
                            .channels = {{namedChannel("PLETH", kCounts, kRateHz)}}};
        news.clockRestarted = true;
    }

    void receive(const Packet& packet, const LinkTime& time, SensorNews& news) override {
        if (!packet.endpoint.isNull() && packet.endpoint != kBerryMedEndpoint) {
            return;
        }
        for (const char byte : packet.bytes) {
            if (hasBit(static_cast<unsigned char>(byte), kSyncBit)) {
                endPacket(news);
            }
            // Bytes before the first sync are no packet, and one more than a packet's are enough to tell.
            if (hasBit(static_cast<unsigned char>(byte), kSyncBit) ||
                (!pending_.isEmpty() && pending_.size() <= kPacketSize)) {
                pending_ += byte;
            }
            if (++received_ - lastTrusted_ > kPacketBytesBeforeWarning) {
                warnings_.warn("The sensor does not send the 5-byte packets of a BerryMed oximeter", time,
                               news);
            }
        }
    }

private:
    void endPacket(SensorNews& news) {
        inStep_ = pending_.size() == kPacketSize ? std::min(inStep_ + 1, kPacketsToLock) : 0;
        if (inStep_ == kPacketsToLock) {
            // With no counter, the bytes that have come are the only clock, and they span a damaged packet.
            report(decodeBerryMedPacket(pending_), (received_ - kPacketSize + kPacketSize / 2) / kPacketSize,
                   news);
            lastTrusted_ = received_;
        }
        pending_.resize(0);
    }

    void report(const BerryMedPacket& packet, std::int64_t number, SensorNews& news) {
        addSample(news, 0, number, packet.pleth && !packet.off ? *packet.pleth : kMissing);
        const std::vector<SensorValue> values{
            {Vital::Spo2, readingOf(packet, packet.spo2), kNumberStandsFor},
            {Vital::PulseRate, readingOf(packet, packet.pulseRate), kNumberStandsFor}};
        if (values != reported_ || number - reportedAt_ >= kRateHz) {
            news.values.insert(news.values.end(), values.begin(), values.end());
            reported_ = values;
            reportedAt_ = number;
        }
    }

    QByteArray pending_;
    int inStep_ = 0;
    /// In bytes.
    std::int64_t received_ = 0;
    std::int64_t lastTrusted_ = 0;
    std::vector<SensorValue> reported_;
    std::int64_t reportedAt_ = 0;
    WarningThrottle warnings_;
};

} // namespace

BerryMedPacket decodeBerryMedPacket(QByteArrayView bytes) {
    FieldReader fields(bytes);
    const std::uint32_t signal = fields.takeUnsigned(1);
    const int pleth = fields.takeByte();
    const std::uint32_t finger = fields.takeUnsigned(1);
    const int pulseRate = fields.takeByte() + (hasBit(finger, 6) ? 128 : 0);
    return {.strength = static_cast<int>(signal & 0x0f),
            .bar = static_cast<int>(finger & 0x0f),
            .beep = hasBit(signal, 6),
            .off = hasBit(signal, 4) || hasBit(signal, 5) || hasBit(finger, 4),
            .searching = hasBit(finger, 5),
            .pleth = validUpTo(100, pleth),
            .pulseRate = validUpTo(254, pulseRate),
            .spo2 = validUpTo(100, fields.takeByte())};
}

std::unique_ptr<Protocol> makeBerryMedProtocol() {
    return std::make_unique<BerryMedProtocol>();
}

} // namespace pulseward
