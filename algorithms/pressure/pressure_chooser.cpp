#include "algorithms/pressure/pressure_chooser.h"

#include <algorithm>

namespace pulseward {
namespace {

/// A method takes over from one that works only after this long, so that the source does not flicker.
constexpr Duration kSteadyFor = 5s;
/// The finger and the wrist differ from the upper arm by less than this in most people.
constexpr Pressure kSysDisagreement = 20_mmHg;
constexpr Pressure kMapDisagreement = 15_mmHg;
/// Outlasts the difference between the methods' averaging when pressure moves fast.
constexpr Duration kDisagreementDelay = 30s;
constexpr Duration kAgreementDelay = 15s;

bool hasNumber(const MethodEstimate& method) {
    return method.estimate.value && !method.estimate.absence;
}

bool isOutsideLimits(const EstimatedPressure& pressure, const Limits& limits) {
    const auto outside = [&](Vital vital, Pressure value) {
        const VitalLimits& set = limits[vital];
        return (set.low && value.mmHg < set.low->inner) || (set.high && value.mmHg > set.high->inner);
    };
    return outside(Vital::Sys, pressure.sys) || outside(Vital::Dia, pressure.dia) ||
           outside(Vital::Map, pressure.map);
}

} // namespace

PressureChooser::PressureChooser(std::optional<PressureMethod> chosen)
    : sources_{.chosen = chosen}, disagreeing_(kDisagreementDelay, kAgreementDelay) {}

void PressureChooser::choose(std::optional<PressureMethod> chosen) {
    sources_.chosen = chosen;
    inUse_.reset();
}

void PressureChooser::update(std::span<const MethodEstimate> estimates, const Limits& limits,
                             AlarmInputs& inputs) {
    Vitals& vitals = inputs.vitals;
    sources_.methods.clear();
    if (estimates.empty()) {
        return;
    }
    for (const auto& [method, estimate] : estimates) {
        Vitals own;
        estimate.report(own);
        sources_.methods.push_back({method, own[Vital::Sys], own[Vital::Dia], own[Vital::Map]});
    }
    const MethodEstimate& used = pick(estimates, vitals.time);
    vitals.pressureMethod = inUse_ = used.method;
    used.estimate.report(vitals);
    for (const auto& [method, estimate] : estimates) {
        if (!hasNumber(used) && estimate.value && !inputs.blankedPressure) {
            inputs.blankedPressure = {estimate.value->sys, estimate.value->dia, estimate.value->map,
                                      estimate.value->sysSd};
        }
    }
    compare(used, estimates, limits, vitals.time);
    inputs.disagreement = disagreeing_.stands() ? std::optional(disagreement_) : std::nullopt;
    sources_.disagreement = disagreeing_.stands() ? std::optional(disagreement_.reason) : std::nullopt;
}

const MethodEstimate& PressureChooser::pick(std::span<const MethodEstimate> estimates, Instant now) {
    // The lowest wins: one that has a number, and has had for a while; then the choice; then the order.
    const auto rank = [&](const MethodEstimate& candidate) {
        const std::optional<Instant>& since = steadySince_[static_cast<std::size_t>(candidate.method)];
        const bool isSteady = since && (!inUse_ || candidate.method == inUse_ || now - *since >= kSteadyFor);
        return std::tuple(!since, !isSteady, candidate.method != preferred_);
    };
    for (const MethodEstimate& candidate : estimates) {
        std::optional<Instant>& since = steadySince_[static_cast<std::size_t>(candidate.method)];
        since = hasNumber(candidate) ? std::optional(since.value_or(now)) : std::nullopt;
    }
    // A finger cuff that nobody has started must not keep another method from asking for what it needs.
    preferred_ = std::ranges::min_element(estimates, {}, [&](const MethodEstimate& candidate) {
                     return std::pair(candidate.estimate.absence == Absence::FingerStopped,
                                      candidate.method != sources_.chosen);
                 })->method;
    return *std::ranges::min_element(estimates, {}, rank);
}

void PressureChooser::compare(const MethodEstimate& used, std::span<const MethodEstimate> estimates,
                              const Limits& limits, Instant now) {
    std::optional<Condition> found;
    for (const MethodEstimate& other : estimates) {
        if (!hasNumber(used) || !hasNumber(other)) {
            continue;
        }
        const EstimatedPressure& ours = *used.estimate.value;
        const EstimatedPressure& theirs = *other.estimate.value;
        if (std::abs((ours.sys - theirs.sys) / kSysDisagreement) < 1.0 &&
            std::abs((ours.map - theirs.map) / kMapDisagreement) < 1.0) {
            continue;
        }
        // The limit alarms watch only the method in use, so they would miss this.
        const bool hidesAlarm = isOutsideLimits(theirs, limits) && !isOutsideLimits(ours, limits);
        if (!found || hidesAlarm) {
            const auto inMmHg = [](Pressure pressure) {
                return Measure{std::round(pressure.mmHg), Quantity::MmHg};
            };
            found = {
                hidesAlarm ? Priority::Medium : Priority::Low,
                now,
                {PULSEWARD_TEXT("%1 reads systolic %2, mean %3. %4 reads %5, %6: check with the arm cuff"),
                 {titleOf(used.method), inMmHg(ours.sys), inMmHg(ours.map), titleOf(other.method),
                  inMmHg(theirs.sys), inMmHg(theirs.map)}}};
        }
    }
    const bool stood = disagreeing_.stands();
    disagreeing_.observe(found.has_value(), now);
    if (found) {
        // A pressure that hovers at a limit must not start a new occurrence with each crossing.
        disagreement_ = {stood ? std::max(found->priority, disagreement_.priority) : found->priority,
                         disagreeing_.onset(), found->reason};
    }
}

} // namespace pulseward
