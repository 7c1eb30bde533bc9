#pragma once

#include <optional>

namespace pulseward {

enum class Sex { Female, Male };

/// What a nurse has entered of the patient's body. Any of it may be unknown.
struct Physique {
    std::optional<int> ageYears{};
    std::optional<Sex> sex{};
    std::optional<double> heightCm{};
    std::optional<double> weightKg{};

    bool operator==(const Physique&) const = default;
};

} // namespace pulseward
