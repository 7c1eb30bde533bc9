#pragma once

// The packets of Polar's measurement data (PMD) service.

#include <QByteArray>

#include <cstdint>
#include <map>
#include <optional>
#include <vector>

namespace pulseward {

/// Other values can arrive, from other models.
enum class PmdStream : std::uint8_t { Ecg = 0, Acceleration = 2 };
enum class PmdOperation : std::uint8_t { AskSettings = 1, Start = 2, Stop = 3 };
enum class PmdSetting : std::uint8_t { RateHz = 0, ResolutionBits = 1, RangeG = 2 };

using PmdSettings = std::map<PmdSetting, std::vector<int>>;

QByteArray encodePmdCommand(PmdOperation operation, PmdStream stream, const PmdSettings& settings = {});

struct PmdReply {
    PmdOperation operation = PmdOperation::AskSettings;
    PmdStream stream = PmdStream::Ecg;
    /// 0 for success.
    int status = 0;
    bool moreFollows = false;
    QByteArray parameters{};
};

/// Nothing for any other packet from the control point.
std::optional<PmdReply> decodePmdReply(QByteArrayView packet);
/// As many whole settings as the parameters start with.
PmdSettings decodePmdSettings(QByteArrayView parameters);
/// Whether the packet from the control point says that the sensor stopped a stream by itself.
bool isPmdStopNotice(QByteArrayView packet);

struct PmdFrame {
    PmdStream stream = PmdStream::Ecg;
    /// When the last sample was taken, by the strap's clock.
    std::uint64_t nanoseconds = 0;
    /// In µV; or x, y and z in turn, in thousandths of g. Never empty.
    std::vector<int> values{};
};

/// Nothing for a frame that is damaged, compressed, or of another stream.
std::optional<PmdFrame> decodePmdFrame(QByteArrayView packet);

} // namespace pulseward
