#include "algorithms/signal/channel.h"

#include "algorithms/signal/detector_grid.h"
#include "algorithms/signal/units.h"

#include <algorithm>
#include <map>

namespace pulseward {
namespace {

/// Upper case, without the separators that people put in or leave out.
std::string folded(std::string_view text) {
    std::string result;
    for (const char c : text) {
        if (std::string_view(" _-,./").find(c) == std::string_view::npos) {
            result += c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
        }
    }
    return result;
}

bool isEcgLead(std::string_view name) {
    if (name.starts_with("ECG") || name.starts_with("EKG")) {
        return true;
    }
    if (name.starts_with("LEAD")) {
        name.remove_prefix(4);
    }
    if (name.size() > 1 && name.back() >= '1' && name.back() <= '9') {
        name.remove_suffix(1);
        return name == "V" || name == "MCL" || name == "ML" || name == "MV" || name == "CM";
    }
    return std::ranges::count(std::initializer_list<std::string_view>{"I", "II", "III", "AVR", "AVL", "AVF",
                                                                      "V", "MCL", "MLI", "MLII", "MLIII"},
                              name) > 0;
}

} // namespace

Role roleOfName(std::string_view name) {
    static const std::map<std::string, Role> kRoles{
        {"PLETH", Role::Pleth},
        {"PPG", Role::Pleth},
        {"RED", Role::Red},
        {"IR", Role::Infrared},
        {"ABP", Role::Arterial},
        {"ART", Role::Arterial},
        {"RESP", Role::Respiration},
        {"ICG", Role::Icg},
        {"DZDT", Role::Icg},
        {"Z", Role::Impedance},
        {"CUFF", Role::Cuff},
        {"TEMP", Role::Temperature},
        {"ACCCHESTX", Role::ChestX},
        {"ACCCHESTY", Role::ChestY},
        {"ACCCHESTZ", Role::ChestZ},
        {"ACCARMX", Role::ArmX},
        {"ACCARMY", Role::ArmY},
        {"ACCARMZ", Role::ArmZ},
        {"ACCWRISTX", Role::WristX},
        {"ACCWRISTY", Role::WristY},
        {"ACCWRISTZ", Role::WristZ},
        {"FINGERCUFF", Role::FingerCuff},
        {"FINGERSLEEVE", Role::FingerSleeve},
        {"FINGERPPG", Role::FingerLight},
        {"HDP", Role::HoldDown},
        {"FINGERHEART", Role::FingerHeartPulse},
        {"FINGERINDUCED", Role::FingerInducedPulse},
        {"TONOBP", Role::TonometerPressure},
    };
    const std::string key = folded(name);
    if (const auto found = kRoles.find(key); found != kRoles.end()) {
        return found->second;
    }
    if (placeOfDetector(name)) {
        return Role::Detector;
    }
    return isEcgLead(key) ? Role::Ecg : Role::Unknown;
}

Channel namedChannel(std::string name, std::string unit, double rateHz) {
    const Role role = roleOfName(name);
    return {std::move(name), std::move(unit), rateHz, role};
}

std::optional<std::size_t> findRole(const Channels& channels, Role role) {
    const auto found = std::ranges::find(channels, role, &Channel::role);
    if (found == channels.end()) {
        return std::nullopt;
    }
    return static_cast<std::size_t>(found - channels.begin());
}

UnitConversion toEngineUnit(const Channel& channel) {
    const std::string unit = folded(channel.unit);
    if (channel.role == Role::Ecg) {
        if (unit == "UV" || unit == "µV" || unit == "μV") {
            return {0.001};
        }
        return {unit == "V" ? 1000.0 : 1.0};
    }
    if (channel.role == Role::Arterial || channel.role == Role::Cuff || channel.role == Role::FingerCuff ||
        channel.role == Role::FingerSleeve || channel.role == Role::HoldDown) {
        return {unit == "KPA" ? kMmHgPerKpa : 1.0};
    }
    if (channel.role == Role::FingerLight) {
        return {unit == "MV" ? 0.001 : 1.0};
    }
    if (channel.role == Role::Temperature) {
        if (unit.ends_with('F')) {
            return {5.0 / 9.0, -160.0 / 9.0};
        }
        return {1.0, unit == "K" ? -273.15 : 0.0};
    }
    if (isAcceleration(channel.role)) {
        constexpr double kStandardGravity = 9.80665;
        if (unit.starts_with("MS")) {
            return {1.0 / kStandardGravity};
        }
        return {unit == "MG" ? 0.001 : 1.0};
    }
    return {};
}

} // namespace pulseward
