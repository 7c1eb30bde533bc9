#pragma once

#include "algorithms/pressure/cuff_reading.h"
#include "algorithms/pressure/pulse_arrival_timer.h"
#include "algorithms/signal/recent.h"
#include "algorithms/signal/samples.h"
#include "algorithms/signal/vitals.h"

namespace pulseward {

/// Continuous pressure from pulse timing, about the last cuff reading.
class PressureEstimator {
public:
    void add(const Arrival& arrival) {
        if (arrival.beat.pat) {
            pat_.add(milliseconds(*arrival.beat.pat));
            last_ = arrival.beat.time;
        }
    }
    void calibrate(const CuffReading& reading) {
        cuff_ = reading;
        patAtCuff_ = pat_.median();
    }
    void report(Vitals& vitals) const {
        const double change = patAtCuff_ - pat_.median();
        if (!cuff_ || isMissing(change) || vitals.time - last_ > 10s) {
            vitals[Vital::Sys] = vitals[Vital::Dia] = vitals[Vital::Map] =
                cuff_ ? Absence::PoorSignal : Absence::NeedsCuff;
            return;
        }
        vitals[Vital::Sys] = cuff_->sys.mmHg + 0.9 * change;
        vitals[Vital::Dia] = cuff_->dia.mmHg + 0.4 * change;
        vitals[Vital::Map] = cuff_->mean().mmHg + 0.6 * change;
        vitals.sysSd = Pressure{std::hypot(4.0, 0.4 * change)};
        vitals.diaSd = Pressure{std::hypot(3.0, 0.2 * change)};
    }

private:
    Recent<15> pat_;
    Instant last_;
    std::optional<CuffReading> cuff_;
    double patAtCuff_ = 0.0;
};

} // namespace pulseward
