#pragma once

#include "algorithms/signal/units.h"

#include <optional>

namespace pulseward {

enum class BeatKind { Normal, Ventricular, Paced, Other };

struct Beat {
    /// The R wave, to a fraction of a sample, with the filters' delay taken out.
    Instant time;
    BeatKind kind = BeatKind::Normal;
    /// From 0 to 1: how clean the ECG was around this beat.
    double quality = 0.0;
    /// The height of the QRS in mV in the lead that times it. Breathing modulates it.
    double amplitudeMv = 0.0;
    /// Since the beat before, unless a gap or a long asystole lies between them.
    std::optional<Duration> rr{};
    /// Pulse arrival time: from the R wave to the foot of this beat's optical pulse.
    std::optional<Duration> pat{};
    /// Pre-ejection period: from the R wave to the aortic valve's opening, in the averaged impedance
    /// cardiogram.
    std::optional<Duration> pep{};

    /// Pulse transit time.
    std::optional<Duration> ptt() const { return pat && pep ? std::optional(*pat - *pep) : std::nullopt; }

    bool operator==(const Beat&) const = default;
};

} // namespace pulseward
