#include "algorithms/alarms/news2.h"

#include "algorithms/alarms/alarm_inputs.h"

#include <algorithm>
#include <span>

namespace pulseward {
namespace {

/// About as long as one round of observations takes.
constexpr Duration kCuffCountsFor = 15min;

/// The points for a value up to and including `highest` that is in no earlier band.
struct ScoreBand {
    double highest = 0.0;
    int points = 0;
};

constexpr double kAbove = HUGE_VAL;
constexpr int kMostPoints = 3;
constexpr int kOxygenPoints = 2;
constexpr int kLeastMediumTotal = 5;
constexpr int kLeastHighTotal = 7;

constexpr auto kRespiration = std::to_array<ScoreBand>({{8, 3}, {11, 1}, {20, 0}, {24, 2}, {kAbove, 3}});
constexpr auto kSpo2Scale1 = std::to_array<ScoreBand>({{91, 3}, {93, 2}, {95, 1}, {kAbove, 0}});
constexpr auto kSpo2Scale2OnAir = std::to_array<ScoreBand>({{83, 3}, {85, 2}, {87, 1}, {kAbove, 0}});
constexpr auto kSpo2Scale2OnOxygen =
    std::to_array<ScoreBand>({{83, 3}, {85, 2}, {87, 1}, {92, 0}, {94, 1}, {96, 2}, {kAbove, 3}});
constexpr auto kSystolic = std::to_array<ScoreBand>({{90, 3}, {100, 2}, {110, 1}, {219, 0}, {kAbove, 3}});
constexpr auto kPulse =
    std::to_array<ScoreBand>({{40, 3}, {50, 1}, {90, 0}, {110, 1}, {130, 2}, {kAbove, 3}});
constexpr auto kTenthsCelsius =
    std::to_array<ScoreBand>({{350, 3}, {360, 1}, {380, 0}, {390, 1}, {kAbove, 2}});

std::optional<int> pointsFor(std::optional<double> value, std::span<const ScoreBand> bands,
                             double scale = 1.0) {
    if (!value) {
        return std::nullopt;
    }
    return std::ranges::lower_bound(bands, std::round(*value * scale), {}, &ScoreBand::highest)->points;
}

std::optional<double> either(const Reading& preferred, const Reading& other) {
    return finiteValue(preferred) ? finiteValue(preferred) : finiteValue(other);
}

/// On scale 2 a high value has no points until it is known whether the patient is on oxygen.
std::optional<int> spo2Points(std::optional<double> spo2, const NurseObservations& observations) {
    if (!observations.spo2Scale2) {
        return pointsFor(spo2, kSpo2Scale1);
    }
    const std::optional<int> onAir = pointsFor(spo2, kSpo2Scale2OnAir);
    const std::optional<int> onOxygen = pointsFor(spo2, kSpo2Scale2OnOxygen);
    if (!observations.onOxygen) {
        return onAir == onOxygen ? onAir : std::nullopt;
    }
    return *observations.onOxygen ? onOxygen : onAir;
}

std::optional<int> pointsForAnswer(std::optional<bool> answer, int yes, int no) {
    return answer ? std::optional(*answer ? yes : no) : std::nullopt;
}

News2Risk riskOf(int total, bool anyAtMost) {
    if (total >= kLeastMediumTotal) {
        return total >= kLeastHighTotal ? News2Risk::High : News2Risk::Medium;
    }
    if (anyAtMost) {
        return News2Risk::UrgentReview;
    }
    return total > 0 ? News2Risk::Low : News2Risk::None;
}

} // namespace

News2 scoreNews2(const Vitals& vitals, const NurseObservations& observations,
                 std::span<const CuffReading> cuff) {
    News2 score;
    std::optional<double> systolic = either(vitals[Vital::ArterialSys], vitals[Vital::Sys]);
    if (!systolic && !cuff.empty() && vitals.time - cuff.back().time <= kCuffCountsFor) {
        score.cuffSys = cuff.back().sys;
        systolic = score.cuffSys->mmHg;
    }
    score.parts = {
        {News2Input::Respiration, pointsFor(finiteValue(vitals[Vital::Resp]), kRespiration)},
        {News2Input::Spo2, spo2Points(finiteValue(vitals[Vital::Spo2]), observations)},
        {News2Input::Oxygen, pointsForAnswer(observations.onOxygen, kOxygenPoints, 0)},
        {News2Input::Systolic, pointsFor(systolic, kSystolic)},
        {News2Input::Pulse, pointsFor(either(vitals[Vital::HeartRate], vitals[Vital::PulseRate]), kPulse)},
        {News2Input::Consciousness, pointsForAnswer(observations.alert, 0, kMostPoints)},
        {News2Input::Temperature, pointsFor(finiteValue(vitals[Vital::Temp]), kTenthsCelsius, 10.0)},
    };
    score.complete = true;
    bool anyAtMost = false;
    for (const News2Part& part : score.parts) {
        score.total += part.points.value_or(0);
        score.complete = score.complete && part.points;
        anyAtMost = anyAtMost || part.points == kMostPoints;
    }
    score.risk = riskOf(score.total, anyAtMost);
    return score;
}

} // namespace pulseward
