#pragma once

#include "algorithms/signal/vitals.h"

#include <vector>

namespace pulseward {

/// What a nurse enters for the early warning score.
struct NurseObservations {
    std::optional<bool> onOxygen{};
    std::optional<bool> alert{};
    /// SpO2 scale 2, for a patient whose target is 88–92 %.
    bool spo2Scale2 = false;

    bool operator==(const NurseObservations&) const = default;
};

enum class News2Input { Respiration, Spo2, Oxygen, Systolic, Pulse, Consciousness, Temperature };
enum class News2Risk { None, Low, UrgentReview, Medium, High };

struct News2Part {
    News2Input input = News2Input::Respiration;
    /// Absent if the input is missing.
    std::optional<int> points{};
};

/// The National Early Warning Score 2. While it is incomplete, the total and the risk are the least they can
/// be.
struct News2 {
    std::vector<News2Part> parts;
    int total = 0;
    News2Risk risk = News2Risk::None;
    bool complete = false;
};

News2 scoreNews2(const Vitals& vitals, const NurseObservations& observations);

} // namespace pulseward
