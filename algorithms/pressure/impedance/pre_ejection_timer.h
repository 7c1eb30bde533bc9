#pragma once

#include "algorithms/ecg/beat.h"
#include "algorithms/pressure/impedance/ejection_finder.h"
#include "algorithms/pressure/impedance/icg_filter.h"
#include "algorithms/signal/samples.h"

namespace pulseward {

/// The pre-ejection period (PEP), from the ICG channel or else from the chest impedance Z.
class PreEjectionTimer {
public:
    explicit PreEjectionTimer(const Channels& channels);

    void process(const Tick& tick);

    /// Adds the beat's cycle to the average, and gives the average's PEP. There is none for an ectopic beat,
    /// or while the ICG is absent, lost or poor. Call it once for each beat, in order, from 0.5 to 4 s after
    /// it.
    std::optional<Duration> time(const Beat& beat);

    /// Whether there is an impedance channel that is fast enough.
    bool hasChannel() const { return input_.has_value(); }

private:
    struct Input {
        std::size_t channel = 0;
        double rateHz = 0.0;
        IcgFilter filter;
        History<double> icg;
        /// The latest sample, and how often it has come in a row.
        double last = kMissing;
        double repeats = 0.0;

        std::optional<IcgCycle> cycleAt(Instant beat) const;
    };

    void miss();
    void forget();

    std::optional<Input> input_;
    IcgAverage average_;
    EjectionFinder finder_;
    std::optional<Duration> pep_;
    Instant lastAdded_;
    int missedInRow_ = 0;
};

} // namespace pulseward
