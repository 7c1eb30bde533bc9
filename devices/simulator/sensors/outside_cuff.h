#pragma once

#include "algorithms/pressure/cuff_reading.h"
#include "devices/simulator/body/body.h"
#include "devices/simulator/scenario.h"

namespace pulseward {

/// Another device's cuff, on the other arm. It reports the true pressure of the last seconds, with an error.
class OutsideCuff {
public:
    OutsideCuff(std::uint64_t seed, const OutsideCuffPlan& plan);

    /// Call it at every step of the body. Like a real cuff, it reports nothing if its result makes no sense.
    std::optional<CuffReading> observe(const BodyState& body);

private:
    struct Mean {
        Pressure sum;
        int count = 0;

        void add(Pressure value);
        Pressure value() const { return {sum.mmHg / count}; }
    };

    std::optional<CuffReading> report();

    OutsideCuffPlan plan_;
    Random random_;
    Instant due_;
    Instant pulseArrival_;
    Pressure peak_;
    Pressure trough_;
    Mean sys_, dia_, map_;
};

} // namespace pulseward
