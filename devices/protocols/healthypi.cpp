#include "devices/protocols/healthypi.h"

#include "devices/protocols/field_reader.h"
#include "devices/protocols/reporting.h"

#include <cctype>
#include <utility>

namespace pulseward {
namespace {

struct Board {
    int version;
    int payloadSize;
    int rateHz;

    /// Two marker bytes, the length and the type come before the payload, and two marker bytes after it.
    int frameSize() const { return payloadSize + 7; }
};

constexpr Board kVersion4{4, 20, 125};
constexpr Board kVersion5{5, 22, 128};
constexpr int kHeaderSize = 5;
/// About a second's worth.
constexpr int kBytesBeforeWarning = 3500;

enum Waveform : std::size_t { Ecg, Respiration, Red, Infrared };

const Board* boardOfHeader(QByteArrayView bytes) {
    constexpr std::uint32_t kStart = 0xfa0a;
    constexpr int kSingleSamples = 2;
    FieldReader fields(bytes);
    const std::uint32_t start = fields.takeUnsigned(2);
    const int size = fields.takeSigned(2);
    if (start != kStart || fields.takeByte() != kSingleSamples) {
        return nullptr;
    }
    return size == kVersion4.payloadSize ? &kVersion4 : size == kVersion5.payloadSize ? &kVersion5 : nullptr;
}

HealthyPiFrame takeVersion4(FieldReader& fields) {
    HealthyPiFrame frame{kVersion4.version, fields.takeSigned(2), fields.takeSigned(2)};
    frame.infrared = fields.takeSigned(4);
    frame.red = fields.takeSigned(4);
    frame.celsius = fields.takeSigned(2) / 100.0;
    frame.breathRate = fields.takeByte();
    frame.spo2 = fields.takeByte();
    frame.heartRate = fields.takeByte();
    // Always 80 and 120. The board measures no pressure.
    fields.skip(2);
    frame.leadOff = (fields.takeByte() & 0x1f) != 0;
    return frame;
}

HealthyPiFrame takeVersion5(FieldReader& fields) {
    HealthyPiFrame frame{kVersion5.version, fields.takeSigned(4), fields.takeSigned(4)};
    frame.respirationSkipped = fields.takeByte() != 0;
    frame.red = fields.takeSigned(4);
    frame.infrared = fields.takeSigned(4);
    frame.celsius = fields.takeSigned(2) / 100.0;
    frame.spo2 = fields.takeByte();
    frame.heartRate = fields.takeByte();
    frame.breathRate = fields.takeByte();
    return frame;
}

/// The ECG and the light come from two converters. A frame pairs the latest of each, after delays that are
/// neither known nor steady, and 8 ms of that would pass for a change of pressure. So they are two clocks.
SensorDescription describe(const Board& board) {
    const auto channel = [&](const char* name, int clock) {
        SensorChannel result{namedChannel(name, kCounts, board.rateHz), clock};
        result.channel.resolution = 1.0;
        return result;
    };
    return {.model = QString("HealthyPi %1").arg(board.version),
            .channels = {channel("ECG", 0), channel("RESP", 0), channel("RED", 1), channel("IR", 1)}};
}

class HealthyPiProtocol : public Protocol {
public:
    void opened(const LinkOffer& /*offer*/, const LinkTime& /*time*/, SensorNews& /*news*/) override {
        *this = {};
    }

    void receive(const Packet& packet, const LinkTime& time, SensorNews& news) override {
        pending_ += packet.bytes;
        QByteArrayView rest(pending_);
        while (rest.size() >= kHeaderSize) {
            const Board* board = boardOfHeader(rest);
            if (board != nullptr && rest.size() < board->frameSize()) {
                break;
            }
            const auto frame = decodeHealthyPiFrame(rest);
            if (frame && board != nullptr && (board_ == nullptr || board_ == board)) {
                count(*board, time, news);
                report(*frame, board->rateHz, news);
                rest = rest.sliced(board->frameSize());
            } else {
                skip(static_cast<unsigned char>(rest.front()), time, news);
                rest = rest.sliced(1);
            }
        }
        pending_ = rest.toByteArray();
    }

private:
    void skip(unsigned char byte, const LinkTime& time, SensorNews& news) {
        const bool text = byte < 0x80 && (std::isprint(byte) != 0 || std::isspace(byte) != 0);
        damaged_ = damaged_ || !text;
        if (++skipped_ > kBytesBeforeWarning) {
            warnings_.warn("The sensor does not send the frames of a HealthyPi 4 or 5", time, news);
        }
    }

    /// Frames carry no number. A line of text between two takes no frame's place, but other bytes did.
    void count(const Board& board, const LinkTime& time, SensorNews& news) {
        if (board_ == nullptr) {
            board_ = &board;
            news.description = describe(board);
            news.clockRestarted = true;
        } else if (damaged_) {
            number_ += 1 + std::max<std::int64_t>(1, (skipped_ + board.frameSize() / 2) / board.frameSize());
            warnings_.warn("Damaged frames were left out", time, news);
        } else {
            ++number_;
        }
        skipped_ = 0;
        damaged_ = false;
    }

    /// The board's rates and SpO2 are not passed on: the engine has the waveforms that they come from.
    void report(const HealthyPiFrame& frame, int rateHz, SensorNews& news) {
        addSample(news, Ecg, number_, frame.leadOff ? kMissing : frame.ecg);
        addSample(news, Respiration, number_, respirationOf(frame));
        addSample(news, Red, number_, frame.red);
        addSample(news, Infrared, number_, frame.infrared);
        if (frame.celsius != 0.0 && number_ >= temperatureDue_) {
            news.values.push_back({Vital::Temp, frame.celsius, kNumberStandsFor});
            temperatureDue_ = number_ + rateHz;
        }
    }

    double respirationOf(const HealthyPiFrame& frame) {
        if (frame.respirationSkipped) {
            // It is sampled at half the frame rate, so the last sample still holds, once.
            return std::exchange(respiration_, kMissing);
        }
        if (frame.leadOff) {
            respiration_ = kMissing;
        } else if (frame.version == kVersion4.version && !isMissing(respiration_)) {
            // Only the low 16 bits are sent, so they wrap.
            respiration_ += std::remainder(frame.respiration - respiration_, 65536.0);
        } else {
            respiration_ = frame.respiration;
        }
        return respiration_;
    }

    QByteArray pending_;
    const Board* board_ = nullptr;
    std::int64_t number_ = 0;
    /// Since the last frame.
    std::int64_t skipped_ = 0;
    bool damaged_ = false;
    std::int64_t temperatureDue_ = 0;
    double respiration_ = kMissing;
    WarningThrottle warnings_;
};

} // namespace

std::optional<HealthyPiFrame> decodeHealthyPiFrame(QByteArrayView bytes) {
    constexpr std::uint32_t kEnd = 0x0b00;
    const Board* board = boardOfHeader(bytes);
    if (board == nullptr) {
        return std::nullopt;
    }
    FieldReader fields(bytes.sliced(kHeaderSize));
    const HealthyPiFrame frame = board == &kVersion4 ? takeVersion4(fields) : takeVersion5(fields);
    return fields.takeUnsigned(2) == kEnd && !fields.ranOut() ? std::optional(frame) : std::nullopt;
}

std::unique_ptr<Protocol> makeHealthyPiProtocol() {
    return std::make_unique<HealthyPiProtocol>();
}

} // namespace pulseward
