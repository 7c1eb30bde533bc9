#pragma once

#include "algorithms/breathing/modulation.h"

#include <span>

namespace pulseward {

/// Finds the rate on which several spectra agree. Noise agrees by chance now and then, so it takes stronger
/// evidence to find a rate than to follow one.
class RateFusion {
public:
    /// In /min; none if the spectra disagree or the swing has stopped.
    std::optional<double> update(Instant now, std::span<const ModulationSpectrum> spectra);

private:
    /// The fused spectrum, averaged over the last half minute or so.
    ModulationSpectrum::Shares lasting_{};
    std::optional<double> rate_;
    Instant updated_;
};

} // namespace pulseward
