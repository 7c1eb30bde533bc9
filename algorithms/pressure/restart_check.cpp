#include "algorithms/pressure/restart_check.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace pulseward {
namespace {

/// Longer than any reboot. After that, the sensors have probably been off the patient.
constexpr Duration kLongestUnseen = 30min;
/// The first few beats alone make a poor average.
constexpr Duration kSettling = 5s;
/// Where the sawtooth stands is unknown until it has dropped once.
constexpr Duration kSettlingIfSawtooth = 100s;
/// About a tenth of the pressure, and less than a probe moved from a finger to an ear or a toe would show.
constexpr Duration kLargestStep = 20ms;
constexpr double kStepErrors = 2.0;
/// No change of pressure does this; a pulse paired with another beat, or another device's delay, does.
constexpr Duration kIncomparableStep = 110ms;
/// A fresh engine may time a QRS at its S wave where the last took its R wave, some 35 ms or 20 mmHg away.
/// The outlines then correlate less than this in every lead.
constexpr float kSameQrs = 0.85F;

bool areAlike(const QrsOutline& a, const QrsOutline& b) {
    for (std::size_t lead = 0; lead < std::min(a.size(), b.size()); ++lead) {
        if (std::inner_product(a[lead].begin(), a[lead].end(), b[lead].begin(), 0.0F) >= kSameQrs) {
            return true;
        }
    }
    return a.empty() && b.empty();
}

std::string rowOf(std::size_t lead) {
    return "qrs_" + std::to_string(lead);
}

} // namespace

void RestartCheck::update(Instant now, const std::optional<PulseFeatures>& pulses, const QrsOutline& qrs,
                          bool hasSawtooth) {
    if (verdict_ != Verdict::Waiting) {
        return;
    }
    const Duration step = pulses ? abs(pulses->timing - before_.features.timing) : Duration();
    if (now - before_.time > kLongestUnseen || step > kIncomparableStep) {
        verdict_ = Verdict::Void;
    } else if (pulses) {
        fitSince_ = fitSince_.value_or(now);
        if (now - *fitSince_ >= kSettling && !areAlike(qrs, qrs_)) {
            verdict_ = Verdict::Void;
        } else if (now - *fitSince_ >= (hasSawtooth ? kSettlingIfSawtooth : kSettling)) {
            const Duration error(
                std::hypot(seconds(pulses->timingError), seconds(before_.features.timingError)));
            verdict_ = step > kLargestStep + kStepErrors * error ? Verdict::Doubtful : Verdict::Holds;
        }
    }
}

void saveOutline(Memo& memo, const QrsOutline& qrs) {
    constexpr double kSteps = 1000.0; // Keeps the text short.
    for (std::size_t lead = 0; lead < qrs.size(); ++lead) {
        std::vector<double> row;
        for (const float slope : qrs[lead]) {
            row.push_back(std::round(kSteps * slope) / kSteps);
        }
        memo.put(rowOf(lead), std::move(row));
    }
}

QrsOutline restoredOutline(const Memo& memo) {
    QrsOutline qrs;
    while (const auto row = memo.get<Shape::kSlopeLength>(rowOf(qrs.size()))) {
        std::ranges::transform(*row, qrs.emplace_back().begin(),
                               [](double slope) { return static_cast<float>(slope); });
    }
    return qrs;
}

} // namespace pulseward
