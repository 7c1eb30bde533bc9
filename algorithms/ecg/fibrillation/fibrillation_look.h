#pragma once

#include "algorithms/ecg/lead.h"

#include <array>

namespace pulseward {

/// The terms of a logistic regression on one lead's traits, or their coefficients.
using FibrillationTerms = std::array<float, 8>;

/// Printed by tools/fibrillation.
constexpr FibrillationTerms kFibrillationCoefficients{4.18F,   1.95F, -7.22F, -4.91F,
                                                      -11.49F, 1.59F, -3.47F, -3.44F};

/// One look at the last 3 s of all leads.
struct FibrillationLook {
    static constexpr Duration kEvery = 500ms;

    enum class Finding {
        CleanBeats, ///< Which settles it, so the waves were not measured.
        NoSignal,
        FlatLine,
        Waves,
    };
    struct InLead {
        FibrillationTerms terms{};
        float weight = 0.0F;
    };

    Instant time;
    Finding finding = Finding::NoSignal;
    /// Those that show waves.
    std::vector<InLead> leads{};

    /// Sets the finding and the leads.
    void measure(std::span<const Lead> ecg);
    /// Of fibrillation or flutter: the leads' weighted mean. Only for Finding::Waves.
    float logOdds(const FibrillationTerms& coefficients) const;
};

} // namespace pulseward
