#pragma once

#include "algorithms/breathing/rate_fusion.h"
#include "algorithms/ecg/beat.h"
#include "algorithms/pulse/pulse.h"
#include "algorithms/signal/channel.h"
#include "algorithms/signal/history.h"
#include "algorithms/signal/samples.h"
#include "algorithms/signal/vitals.h"

namespace pulseward {

/// The respiration rate from the marks that breathing leaves on the ECG and the pulse. It cannot tell an
/// apnea from a patient whose breathing leaves none, so it never reads zero.
class DerivedRespiration {
public:
    explicit DerivedRespiration(const Channels& channels);

    void process(const Tick& tick, std::span<const Beat> newBeats, std::span<const Pulse> newPulses);
    /// Computes the spectra, so call it only every few seconds, and while the rate is wanted.
    Reading estimate(Instant now);

private:
    /// Breathing turns the heart and fills the chest with air, which changes the QRS in each lead.
    struct Lead {
        std::size_t channel = 0;
        double rateHz = 0.0;
        History<double> samples;
        Modulation size;
        Modulation area;

        void measure(Instant beat);
    };

    void addBeat(const Beat& beat);
    void addPulse(const Pulse& pulse);
    std::vector<ModulationSpectrum> spectra(Instant now) const;

    bool hasSensor_ = false;
    std::vector<Lead> leads_;
    Modulation beatInterval_;
    Modulation pulseInterval_;
    Modulation pulsePeak_;
    Modulation pulseBase_;
    /// A pleth rises with each pulse; raw light dips.
    bool pulsesRise_;
    RateFusion fusion_;
    bool lastBeatUsable_ = false;
    std::optional<Instant> lastUsablePulse_;
    /// The first and the latest beat or pulse of the present run of them.
    Instant runStart_;
    Instant runEnd_;
};

} // namespace pulseward
