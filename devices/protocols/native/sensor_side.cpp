#include "devices/protocols/native/sensor_side.h"

#include "devices/protocols/native/device_rack.h"
#include "devices/protocols/native/fields.h"
#include "devices/protocols/native/record_backlog.h"
#include "devices/protocols/native/record_items.h"

#include <utility>

namespace pulseward {
namespace {

using namespace native;

constexpr SensorTime kStatusEvery{200};
/// A monitor answers each status, so one that is silent for this long has gone.
constexpr SensorTime kMonitorGoneAfter{5000};
/// A cuff command that rests on older signal was held up, or comes from a monitor that is catching up.
constexpr SensorTime kOldestCuffBasis{1000};
/// Enough to send a lost record again several times.
constexpr Duration kShortestBacklog = 2s;

} // namespace

class NativeSensor::Parts {
public:
    Parts(std::unique_ptr<Source> source, const NativeSensorOptions& options)
        : secret_(options.secret), rack_({.model = options.model,
                                          .serialNumber = options.serialNumber,
                                          .backlog = std::max(options.backlog, kShortestBacklog)},
                                         std::move(source)),
          backlog_(options.firstRecord, rack_.described().description.backlog),
          status_{.runId = randomBytes(StatusMessage::kRunIdSize),
                  .interval = kUsualInterval,
                  .batteryPercent = options.batteryPercent,
                  .signalDbm = options.signalDbm} {}

    void receive(const QByteArray& bytes, Duration now) {
        sampleUntil(now);
        for (const char byte : bytes) {
            if (const std::optional<QByteArray> stuffed = cutter_.take(byte)) {
                hear(*stuffed);
            }
        }
    }

    QByteArray advance(Duration now) {
        sampleUntil(now);
        QByteArray bytes;
        if (std::exchange(challengeDue_, false) && offered_) {
            bytes += sealFrame(offered_->challenge());
        }
        if (!session_) {
            return bytes;
        }
        if (!descriptionDue_.isEmpty()) {
            bytes += session_->seal(MessageType::Description, std::exchange(descriptionDue_, {}));
        }
        if (status_.streaming) {
            bytes += backlog_.sendDue(*session_);
        }
        if (now_ >= statusDue_) {
            status_.oldestRecord = backlog_.oldest();
            status_.nextRecord = backlog_.next();
            bytes += session_->seal(MessageType::Status, status_.encode());
            statusDue_ = now_ + kStatusEvery;
        }
        return bytes;
    }

    void linkDropped() {
        endSession();
        offered_.reset();
        cutter_ = {};
    }

    void attach(const QString& origin, std::unique_ptr<Source> source) {
        vent();
        ventFinger();
        rack_.attach(origin, std::move(source), Instant(std::chrono::ceil<std::chrono::seconds>(now_)));
    }

    void detach(const QString& origin) {
        vent();
        ventFinger();
        rack_.detach(origin);
    }

    void setBattery(std::optional<int> percent) { status_.batteryPercent = percent; }

private:
    void sampleUntil(Duration now) {
        origin_ = origin_.value_or(now);
        now_ = std::max(now_, std::chrono::round<SensorTime>(now - *origin_));
        const auto nextEnd = [&] { return (status_.time / status_.interval + 1) * status_.interval; };
        for (SensorTime end = nextEnd(); end <= now_; end = nextEnd()) {
            if (ventAt_ && end > *ventAt_) {
                vent();
            }
            if (ventFingerAt_ && end > *ventFingerAt_) {
                ventFinger();
            }
            const DescriptionMessage& described = rack_.described();
            if (encodedRevision_ != described.revision) {
                encodedRevision_ = described.revision;
                encodedDescription_ = described.encode();
            }
            for (const QByteArray& items : packItems(rack_.read(Instant(end)), described)) {
                backlog_.add(end, described.revision, encodedDescription_, items);
            }
            status_.time = end;
        }
        if (session_ && now_ - heardAt_ > kMonitorGoneAfter) {
            endSession();
        }
    }

    void hear(const QByteArray& stuffed) {
        if (const std::optional<NativeFrame> keyed = session_ ? session_->open(stuffed) : std::nullopt) {
            if (session_->noteNewest(*keyed)) {
                heardAt_ = now_;
                obey(*keyed);
            }
        } else if (const std::optional<NativeFrame> plain = openFrame(stuffed)) {
            greet(*plain);
        }
    }

    /// Nothing short of a right proof disturbs the session that is running.
    void greet(const NativeFrame& frame) {
        if (frame.type == MessageType::Hello && frame.body.size() > kNonceSize) {
            const QByteArray nonce = frame.body.mid(1, kNonceSize);
            if (!offered_ || offered_->monitorNonce != nonce) {
                offered_ = Handshake{secret_, nonce, randomBytes(kNonceSize)};
            }
            challengeDue_ = true;
        } else if (frame.type == MessageType::Proof && offered_ &&
                   offered_->isProofBy(Party::Monitor, frame.body)) {
            endSession();
            session_.emplace(*offered_, Party::Sensor);
            offered_.reset();
            heardAt_ = statusDue_ = now_;
        }
    }

    void obey(const NativeFrame& frame) {
        MessageReader reader(frame.body);
        switch (frame.type) {
        case MessageType::Start:
            if (const std::uint32_t from = reader.u32(); reader.ok() && !status_.streaming) {
                backlog_.startAt(from);
                status_.streaming = true;
            }
            break;
        case MessageType::Stop:
            stop();
            break;
        case MessageType::Configure:
            if (const SensorTime interval(reader.u16()); reader.ok()) {
                status_.interval = std::clamp(interval, kShortestInterval, kLongestInterval);
            }
            break;
        case MessageType::Cuff:
            driveCuff(CuffMessage::decode(frame.body));
            break;
        case MessageType::FingerCuff:
            driveFingerCuff(FingerCuffMessage::decode(frame.body));
            break;
        case MessageType::Acknowledge:
            if (const auto message = AcknowledgeMessage::decode(frame.body)) {
                backlog_.acknowledge(*message);
            }
            break;
        case MessageType::Describe:
            if (const std::uint16_t revision = reader.u16(); reader.ok()) {
                descriptionDue_ = backlog_.description(revision);
            }
            break;
        default:
            break;
        }
    }

    void driveCuff(const std::optional<CuffMessage>& message) {
        if (!message || message->command == CuffCommand{}) {
            vent();
        } else if (isFresh(message->basis)) {
            rack_.command(message->command);
            ventAt_ = commandExpiry();
        }
    }

    void driveFingerCuff(const std::optional<FingerCuffMessage>& message) {
        if (!message || message->command.vents()) {
            ventFinger();
        } else if (isFresh(message->basis)) {
            rack_.command(message->command);
            ventFingerAt_ = commandExpiry();
        }
    }

    bool isFresh(SensorTime basis) const {
        return status_.streaming && basis <= now_ && now_ - basis <= kOldestCuffBasis;
    }
    SensorTime commandExpiry() const {
        return status_.time + std::chrono::round<SensorTime>(kCuffVentsAfterSilence);
    }

    void ventFinger() {
        ventFingerAt_.reset();
        rack_.command(FingerCuffCommand{});
    }

    void vent() {
        ventAt_.reset();
        rack_.command(CuffCommand{});
    }

    void stop() {
        status_.streaming = false;
        if (ventAt_) {
            vent();
        }
        ventFinger();
    }

    void endSession() {
        stop();
        session_.reset();
        descriptionDue_.clear();
    }

    QByteArray secret_;
    DeviceRack rack_;
    RecordBacklog backlog_;
    StatusMessage status_;
    std::optional<std::uint16_t> encodedRevision_;
    QByteArray encodedDescription_;

    std::optional<Duration> origin_;
    SensorTime now_{};
    SensorTime heardAt_{};
    SensorTime statusDue_{};
    /// Set while each cuff is being driven.
    std::optional<SensorTime> ventAt_;
    std::optional<SensorTime> ventFingerAt_;

    FrameCutter cutter_;
    std::optional<Handshake> offered_;
    std::optional<KeyedSession> session_;
    // Answers wait as one of each kind, so no flood of requests can fill the memory.
    bool challengeDue_ = false;
    QByteArray descriptionDue_;
};

NativeSensor::NativeSensor(std::unique_ptr<Source> source, const NativeSensorOptions& options)
    : parts_(std::make_unique<Parts>(std::move(source), options)) {}

NativeSensor::~NativeSensor() = default;

void NativeSensor::receive(const QByteArray& bytes, Duration now) {
    parts_->receive(bytes, now);
}

QByteArray NativeSensor::advance(Duration now) {
    return parts_->advance(now);
}

void NativeSensor::linkDropped() {
    parts_->linkDropped();
}

void NativeSensor::attach(const QString& origin, std::unique_ptr<Source> source) {
    parts_->attach(origin, std::move(source));
}

void NativeSensor::detach(const QString& origin) {
    parts_->detach(origin);
}

void NativeSensor::setBattery(std::optional<int> percent) {
    parts_->setBattery(percent);
}

} // namespace pulseward
