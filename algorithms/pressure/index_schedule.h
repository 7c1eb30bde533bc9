#pragma once

#include "algorithms/pressure/cuff_reading.h"
#include "algorithms/pressure/pressure_estimate.h"
#include "algorithms/signal/history.h"
#include "algorithms/signal/phrase.h"

namespace pulseward {

/// Says when the continuous pressure needs a new cuff reading, and why.
class IndexSchedule {
public:
    void calibrated(const CuffReading& reading);

    /// Call it each second. A request stands until the next reading.
    const std::optional<Phrase>& update(const Vitals& vitals, const PressureEstimate& estimate);

private:
    static constexpr std::size_t kSecondsKept = 128;

    std::optional<Phrase> findChange(const Vitals& vitals, const PressureEstimate& estimate) const;
    std::optional<Phrase> findSuddenChange(const Vitals& vitals) const;

    std::optional<CuffReading> last_;
    std::optional<Phrase> request_;
    std::optional<Instant> changedSince_;
    History<PerVital<Reading>> past_{kSecondsKept};
};

} // namespace pulseward
