#pragma once

#include "devices/protocols/protocol.h"

namespace pulseward::native {

/// The sensor's clock, which counts from its start.
using SensorTime = std::chrono::milliseconds;
constexpr int kTimeSize = 5;

/// The most records that may be on their way and unacknowledged.
constexpr int kRecordWindow = 32;

/// The signal in one record. The cuff is steered ten times a second, so the default is half of that step.
constexpr SensorTime kUsualInterval{50};
constexpr SensorTime kShortestInterval{20};
constexpr SensorTime kLongestInterval{200};

/// How far `number` is ahead of `base`, for record numbers, which wrap.
constexpr std::int32_t recordsAhead(std::uint32_t number, std::uint32_t base) {
    return static_cast<std::int32_t>(number - base);
}

// Each decode() returns nothing for a body that is too short or out of range, and ignores bytes at its end.

struct StatusMessage {
    /// Drawn at each start of the sensor.
    QByteArray runId;
    SensorTime time{};
    std::uint32_t oldestRecord = 0;
    std::uint32_t nextRecord = 0;
    bool streaming = false;
    SensorTime interval{};
    std::optional<int> batteryPercent{};
    std::optional<int> signalDbm{};

    static constexpr qsizetype kRunIdSize = 8;
    QByteArray encode() const;
    static std::optional<StatusMessage> decode(const QByteArray& body);
};

struct AcknowledgeMessage {
    /// All before it have arrived, or are given up.
    std::uint32_t nextRecord = 0;
    /// Bit n: record nextRecord + n has arrived.
    std::uint32_t arrived = 0;
    /// What the sensor sent before this frame, and has not arrived, is lost.
    std::uint32_t newestFrame = 0;

    QByteArray encode() const;
    static std::optional<AcknowledgeMessage> decode(const QByteArray& body);
};

struct CuffMessage {
    /// The time of the newest record that the monitor had passed on.
    SensorTime basis{};
    CuffCommand command{};

    QByteArray encode() const;
    static std::optional<CuffMessage> decode(const QByteArray& body);
};

struct FingerCuffMessage {
    SensorTime basis{};
    FingerCuffCommand command{};

    QByteArray encode() const;
    static std::optional<FingerCuffMessage> decode(const QByteArray& body);
};

/// How many of the channels are described one by one. The rest, at the end, are a whole grid of like
/// detectors, row by row.
std::size_t listedChannels(const std::vector<SensorChannel>& channels);

struct DescriptionMessage {
    std::uint16_t revision = 0;
    SensorDescription description{};
    /// Set by decode(): the channels before the grid, if there is one. The grid has this number in records.
    std::size_t listed = 0;

    /// A grid counts as one.
    static constexpr std::size_t kMostChannels = 255;
    QByteArray encode() const;
    static std::optional<DescriptionMessage> decode(const QByteArray& body);
};

struct RecordMessage {
    std::uint32_t number = 0;
    /// Of the description that numbers its channels.
    std::uint16_t revision = 0;
    /// Its samples were taken before this.
    SensorTime time{};
    /// See record_items.h.
    QByteArray items{};

    QByteArray encode() const;
    static std::optional<RecordMessage> decode(const QByteArray& body);
};

} // namespace pulseward::native
