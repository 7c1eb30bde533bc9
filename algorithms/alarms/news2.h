#pragma once

#include "algorithms/pressure/cuff_reading.h"
#include "algorithms/signal/vitals.h"

#include <span>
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
    /// The cuff's systolic, if that is the one scored.
    std::optional<Pressure> cuffSys{};
};

/// Without a continuous pressure, the last of the `cuff` readings is scored while it is recent.
News2 scoreNews2(const Vitals& vitals, const NurseObservations& observations,
                 std::span<const CuffReading> cuff = {});

} // namespace pulseward
