#pragma once

#include <QString>

#include <optional>

namespace pulseward {

/// How one of a bed's sensors is doing.
struct SensorStatus {
    /// Its address, without the secret.
    QString address;
    /// Empty until it has described itself.
    QString model{};
    /// Whether its data are arriving.
    bool live = false;
    /// Whether it connects only to hand over a reading, so that not being live is no fault.
    bool intermittent = false;
    /// Why it is not live, in plain words.
    QString problem{};
    /// Absent when not known, or no longer current.
    std::optional<int> batteryPercent{};
    std::optional<int> signalDbm{};

    bool operator==(const SensorStatus&) const = default;
};

} // namespace pulseward
