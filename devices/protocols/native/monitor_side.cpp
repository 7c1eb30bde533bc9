#include "devices/protocols/native/monitor_side.h"

#include "devices/protocols/native/fields.h"
#include "devices/protocols/native/handshake.h"
#include "devices/protocols/native/record_stream.h"
#include "devices/recordings/limits.h"

namespace pulseward {
namespace {

using namespace native;

constexpr Duration kHelloEvery = 500ms;
/// Ten statuses in a row are missing: the sensor may have restarted behind a port that stayed open.
constexpr Duration kGreetAgainAfter = 2s;
constexpr Duration kGiveUpAfter = 5s;
/// Keeps the window moving in a back-fill.
constexpr int kRecordsPerAcknowledgement = kRecordWindow / 4;
/// Fewer and fuller records spare a radio's battery.
constexpr SensorTime kRadioInterval{100};

class NativeProtocol : public Protocol {
public:
    explicit NativeProtocol(const QByteArray& secret) : handshake_{secret, {}} {}

    QList<QUuid> toSubscribe() const override { return {kNativeFromSensor}; }

    void opened(const LinkOffer& offer, const LinkTime& time, SensorNews& news) override {
        endpoint_ = offer.endpoints.isEmpty() ? QUuid() : kNativeToSensor;
        largestPacket_ = std::max(offer.largestPacket, 1);
        cutter_ = {};
        heardAt_ = time.steady;
        greet(time.steady, news);
    }

    void receive(const Packet& packet, const LinkTime& time, SensorNews& news) override {
        if (!packet.endpoint.isNull() && packet.endpoint != kNativeFromSensor) {
            return;
        }
        for (const char byte : packet.bytes) {
            const std::optional<QByteArray> stuffed = cutter_.take(byte);
            if (stuffed && phase_ != Phase::Closed) {
                hear(*stuffed, time.steady, news);
            }
        }
    }

    void poll(const LinkTime& time, SensorNews& news) override {
        const Duration silence = time.steady - heardAt_;
        if (phase_ == Phase::Running && silence >= kGreetAgainAfter) {
            heardAt_ = time.steady - kGreetAgainAfter; // A stalled monitor gives the sensor time to answer.
            greet(time.steady, news);
        } else if (phase_ == Phase::Greeting && silence >= kGiveUpAfter) {
            fail("The sensor does not answer. Check that it is switched on, and that it speaks Pulseward's "
                 "protocol.",
                 news);
        } else if (phase_ == Phase::Greeting && time.steady - helloAt_ >= kHelloEvery) {
            sayHello(time.steady, news);
        }
    }

    void command(const CuffCommand& command, const LinkTime& /*time*/, SensorNews& news) override {
        if (phase_ == Phase::Running) {
            const std::optional<SensorTime> basis = stream_.passedOnUntil();
            send(MessageType::Cuff, (basis ? CuffMessage{*basis, command} : CuffMessage{}).encode(), news);
        }
    }

    void commandFingerCuff(const FingerCuffCommand& command, SensorNews& news) override {
        if (phase_ == Phase::Running) {
            const std::optional<SensorTime> basis = stream_.passedOnUntil();
            send(MessageType::FingerCuff,
                 (basis ? FingerCuffMessage{*basis, command} : FingerCuffMessage{}).encode(), news);
        }
    }

    void closing(SensorNews& news) override {
        if (phase_ == Phase::Running) {
            send(MessageType::Stop, {}, news);
        }
        phase_ = Phase::Closed;
    }

private:
    enum class Phase { Closed, Greeting, Running };

    void greet(Duration now, SensorNews& news) {
        phase_ = Phase::Greeting;
        session_.reset();
        stream_.beginSession();
        handshake_.monitorNonce = randomBytes(kNonceSize);
        sayHello(now, news);
    }

    void sayHello(Duration now, SensorNews& news) {
        helloAt_ = now;
        write(sealFrame(handshake_.hello()), news);
    }

    void hear(const QByteArray& stuffed, Duration now, SensorNews& news) {
        if (const std::optional<NativeFrame> keyed = session_ ? session_->open(stuffed) : std::nullopt) {
            phase_ = Phase::Running;
            const bool newest = session_->noteNewest(*keyed);
            heardAt_ = newest ? now : heardAt_;
            if (keyed->type == MessageType::Status && newest) {
                hearStatus(keyed->body, news);
            } else if (keyed->type == MessageType::Description) {
                hearDescription(keyed->body, news);
            } else if (keyed->type == MessageType::Record) {
                hearRecord(keyed->body, news);
            }
        } else if (phase_ == Phase::Greeting) {
            const std::optional<NativeFrame> plain = openFrame(stuffed);
            if (plain && plain->type == MessageType::Challenge) {
                hearChallenge(plain->body, news);
            }
        }
    }

    void hearChallenge(const QByteArray& body, SensorNews& news) {
        MessageReader reader(body);
        const int version = reader.u8();
        if (reader.raw(kNonceSize) != handshake_.monitorNonce) {
            return; // It answers an earlier attempt, or is a recording of one.
        }
        const bool hasSecret = (reader.u8() & 1U) != 0;
        handshake_.sensorNonce = reader.raw(kNonceSize);
        if (version != kProtocolVersion) {
            fail(
                QString(
                    "The sensor speaks version %1 of Pulseward's protocol, and this monitor only version %2. "
                    "Update the older one.")
                    .arg(version)
                    .arg(int{kProtocolVersion}),
                news);
        } else if (hasSecret && handshake_.secret.isEmpty()) {
            fail("The sensor asks for its secret, and the monitor has none. Scan the sensor's label.", news);
        } else if (!hasSecret && !handshake_.secret.isEmpty()) {
            fail("The sensor has no secret, so it is not the one on the label. Scan the label of the sensor "
                 "that "
                 "the patient wears.",
                 news);
        } else if (!handshake_.isProofBy(Party::Sensor, reader.rest())) {
            fail("The sensor's secret is not the one on the label. Scan the label of the sensor that the "
                 "patient "
                 "wears.",
                 news);
        } else {
            session_.emplace(handshake_, Party::Monitor);
            write(sealFrame({MessageType::Proof, 0, handshake_.proofBy(Party::Monitor)}), news);
        }
    }

    /// Each status shows what the sensor has yet to hear, so requests need no timers of their own.
    void hearStatus(const QByteArray& body, SensorNews& news) {
        const std::optional<StatusMessage> status = StatusMessage::decode(body);
        if (!status) {
            fail("The sensor's status cannot be read. Its firmware is at fault.", news);
            return;
        }
        stream_.take(*status, news);
        const SensorTime interval = endpoint_.isNull() ? kUsualInterval : kRadioInterval;
        if (status->interval != interval) {
            send(MessageType::Configure,
                 MessageWriter().integer(static_cast<std::uint64_t>(interval.count()), 2).bytes(), news);
        }
        if (status->streaming) {
            acknowledge(news);
            askForDescription(news);
        } else {
            send(MessageType::Start, MessageWriter().integer(stream_.nextRecord(), 4).bytes(), news);
        }
    }

    void hearDescription(const QByteArray& body, SensorNews& news) {
        const std::optional<DescriptionMessage> message = DescriptionMessage::decode(body);
        if (!message) {
            fail("The sensor's description of its channels cannot be read. Its firmware is at fault.", news);
            return;
        }
        double totalHz = 0.0;
        for (const SensorChannel& each : message->description.channels) {
            totalHz += each.channel.rateHz;
        }
        if (totalHz > kHighestTotalRateHz) {
            fail("The sensor's channels have more than 2 million samples a second. Its firmware is at fault.",
                 news);
            return;
        }
        stream_.take(*message, news);
        acknowledge(news);
    }

    void hearRecord(const QByteArray& body, SensorNews& news) {
        std::optional<RecordMessage> record = RecordMessage::decode(body);
        if (!record) {
            fail("The sensor's samples cannot be read. Its firmware is at fault.", news);
            return;
        }
        const std::optional<std::uint16_t> wanted = stream_.wantedRevision();
        const bool inOrder = stream_.waiting() == 0;
        stream_.take(std::move(*record), news);
        if (stream_.wantedRevision() != wanted) {
            askForDescription(news);
        }
        if (++unacknowledged_ >= kRecordsPerAcknowledgement || (inOrder && stream_.waiting() != 0)) {
            acknowledge(news);
        }
    }

    void acknowledge(SensorNews& news) {
        unacknowledged_ = 0;
        if (stream_.knowsSensor()) {
            send(
                MessageType::Acknowledge,
                AcknowledgeMessage{stream_.nextRecord(), stream_.waiting(), session_->newestHeard()}.encode(),
                news);
        }
    }

    void askForDescription(SensorNews& news) {
        if (const std::optional<std::uint16_t> revision = stream_.wantedRevision()) {
            send(MessageType::Describe, MessageWriter().integer(*revision, 2).bytes(), news);
        }
    }

    void send(MessageType type, const QByteArray& body, SensorNews& news) {
        write(session_->seal(type, body), news);
    }

    void write(const QByteArray& bytes, SensorNews& news) const {
        for (qsizetype at = 0; at < bytes.size(); at += largestPacket_) {
            news.toSend.push_back({endpoint_, bytes.mid(at, largestPacket_)});
        }
    }

    void fail(const QString& reason, SensorNews& news) {
        phase_ = Phase::Closed;
        news.failure = reason;
    }

    Handshake handshake_;
    RecordStream stream_;
    Phase phase_ = Phase::Closed;
    QUuid endpoint_;
    int largestPacket_ = 1;
    FrameCutter cutter_;
    std::optional<KeyedSession> session_;
    Duration heardAt_{};
    Duration helloAt_{};
    int unacknowledged_ = 0;
};

} // namespace

std::unique_ptr<Protocol> makeNativeProtocol(const QByteArray& secret) {
    return std::make_unique<NativeProtocol>(secret);
}

} // namespace pulseward
