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
};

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

/// Turns a channel's values into the engine's unit for its role: mV, mmHg, °C or g.
struct UnitConversion {
    double scale = 1.0;
    double offset = 0.0;

    double operator()(double value) const { return value * scale + offset; }
};

UnitConversion toEngineUnit(const Channel& channel);

} // namespace pulseward
