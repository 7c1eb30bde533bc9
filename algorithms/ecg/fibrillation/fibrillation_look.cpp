#include "algorithms/ecg/fibrillation/fibrillation_look.h"

#include "algorithms/ecg/dot_product.h"
#include "algorithms/ecg/fibrillation/wave_traits.h"
#include "algorithms/ecg/ramp.h"

namespace pulseward {
namespace {

/// Root mean squares. Waves under the first, about 0.1 mV from peak to peak, count as asystole. Above the
/// second, size says no more.
constexpr float kFlatMv = 0.03F;
constexpr float kCoarseMv = 0.3F;
/// Fibrillation itself takes a lead's quality to 0, so that lead must keep some say.
constexpr float kLeastWeight = 0.1F;
/// Between beats a wave is level for more than this share of the time.
constexpr float kCalmBetweenBeats = 0.3F;
/// No lead is surer than this, in log odds.
constexpr float kSurest = 8.0F;

FibrillationTerms termsOf(const WaveTraits& traits, float sizeMv) {
    // A wave that repeats at under 180 /min is a tachycardia. A faster one, which also repeats after two
    // cycles, is flutter.
    const float slow = ramp(traits.peakHz, 3.3F, 2.7F);
    // Tremor and muscle are faster than most fibrillation.
    const float tooFast = ramp(traits.peakHz, 6.0F, 10.0F);
    return {1.0F,
            std::log(std::min(sizeMv / kCoarseMv, 1.0F)),
            traits.calmShare,
            traits.leakage,
            traits.fastShare,
            traits.fastEcho,
            slow * traits.slowEcho,
            tooFast};
}

} // namespace

void FibrillationLook::measure(std::span<const Lead> ecg) {
    finding = Finding::NoSignal;
    leads.clear();
    restless = false;
    for (const Lead& lead : ecg) {
        if (lead.off()) {
            continue;
        }
        finding = Finding::FlatLine;
        const WaveTraits traits = traitsOf(lead.wave());
        if (const float sizeMv = traits.size / lead.millivolt(); sizeMv > kFlatMv) {
            leads.push_back({termsOf(traits, sizeMv), kLeastWeight + lead.quality()});
            restless = restless || traits.lateCalmShare < kCalmBetweenBeats;
        }
    }
    if (!leads.empty()) {
        finding = Finding::Waves;
    }
}

float FibrillationLook::logOdds(const FibrillationTerms& coefficients) const {
    float sum = 0.0F;
    float weights = 0.0F;
    for (const InLead& lead : leads) {
        const float own = dotProduct(lead.terms.data(), coefficients.data(), coefficients.size());
        sum += lead.weight * std::clamp(own, -kSurest, kSurest);
        weights += lead.weight;
    }
    return sum / weights;
}

} // namespace pulseward
