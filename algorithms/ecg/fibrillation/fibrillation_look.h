#pragma once

#include "algorithms/ecg/lead.h"

#include <array>

namespace pulseward {

/// The terms of a logistic regression on one lead's traits, or their coefficients.
using FibrillationTerms = std::array<float, 8>;

/// Printed by tools/fibrillation.
constexpr FibrillationTerms kFibrillationCoefficients{4.18F,   1.96F, -7.23F, -4.91F,
                                                      -11.43F, 1.58F, -3.47F, -3.45F};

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
    /// Whether some lead is still restless in the newest second. A burst that is over fills most of a look
    /// too.
    bool restless = false;

    /// Sets all but the time.
    void measure(std::span<const Lead> ecg);
    /// Of fibrillation or flutter: the leads' weighted mean. Only for Finding::Waves.
    float logOdds(const FibrillationTerms& coefficients) const;
};

} // namespace pulseward
