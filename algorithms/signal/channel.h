#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace pulseward {

/// What a channel measures. The engine leaves Unknown channels alone; they are still shown and stored.
enum class Role {
    Unknown,
    Ecg,
    Pleth,
    Red,
    Infrared,
    Arterial,
    Respiration,
    Icg,
    Impedance,
    Cuff,
    Temperature,
    ChestX,
    ChestY,
    ChestZ,
    ArmX,
    ArmY,
    ArmZ,
    WristX,
    WristY,
    WristZ,
    FingerCuff,   ///< The pressure in a finger cuff's proximal chamber.
    FingerSleeve, ///< The pressure in its sleeve around the fingertip.
    FingerLight,  ///< Its photocell, which sees less light when the finger holds more blood.
    Detector,     ///< One of a tonometer's grid.
    HoldDown,     ///< The pressure with which its strap holds it down.
    // Worked out by the engine, which ignores them in its input.
    FingerHeartPulse,
    FingerInducedPulse,
    TonometerPressure,
};

constexpr bool isAcceleration(Role role) {
    return role >= Role::ChestX && role <= Role::WristZ;
}

struct Channel {
    std::string name;
    std::string unit;
    double rateHz = 0.0;
    Role role = Role::Unknown;
    /// The size of one step of the converter, in `unit`, where the source knows it.
    std::optional<double> resolution{};
};

using Channels = std::vector<Channel>;

/// Recognises a channel's name, whatever its case.
Role roleOfName(std::string_view name);

/// A channel with the role that its name implies.
Channel namedChannel(std::string name, std::string unit, double rateHz);

/// The index of the first channel with this role.
std::optional<std::size_t> findRole(const Channels& channels, Role role);

/// Turns a channel's values into the engine's unit for its role: mV, mmHg, °C, g, or V for a photocell.
struct UnitConversion {
    double scale = 1.0;
    double offset = 0.0;

    double operator()(double value) const { return value * scale + offset; }
};

UnitConversion toEngineUnit(const Channel& channel);

} // namespace pulseward
