#pragma once

#include <QByteArray>
#include <QString>

#include <optional>
#include <vector>

namespace pulseward {

/// The last level of the topic on which an access point reports.
inline constexpr const char* kHeardLeaf = "heard";

struct HeardSensor {
    /// As SensorStatus has it.
    QString address;
    double dbm = 0.0;

    bool operator==(const HeardSensor&) const = default;
};

QByteArray encodeHeard(const std::vector<HeardSensor>& sensors);
/// Nothing if any of it is malformed, or it is of another version.
std::optional<std::vector<HeardSensor>> decodeHeard(const QByteArray& payload);

} // namespace pulseward
