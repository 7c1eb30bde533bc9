#include "algorithms/pressure/tonometer/cuff_correction.h"

namespace pulseward {
namespace {

// Variances, in mmHg² but for the slope's.
constexpr double kArmCuffVariance = 4.0 * 4.0;
constexpr double kOneLevelSlopeVariance = 0.12 * 0.12;
constexpr double kWristDriftVariancePerHour = 3.0 * 3.0;
constexpr double kWristTrackingVariance = 2.0 * 2.0;
constexpr double kCuffContradictsMmHg = 20.0;

} // namespace

double CuffCorrection::Line::varianceAt(double event) const {
    const double x = event - level;
    return offsetVariance + x * (2.0 * covariance + x * slopeVariance);
}

void CuffCorrection::Line::learn(double event, double truth, Duration since) {
    // One step of a Kalman filter.
    offsetVariance += kWristDriftVariancePerHour * (since / 1h);
    const double x = event - level;
    const double spread = varianceAt(event) + kArmCuffVariance;
    const double offsetGain = (offsetVariance + x * covariance) / spread;
    const double slopeGain = (covariance + x * slopeVariance) / spread;
    const double surprise = truth - at(event);
    offset += offsetGain * surprise;
    slope += slopeGain * surprise;
    offsetVariance -= offsetGain * offsetGain * spread;
    covariance -= offsetGain * slopeGain * spread;
    slopeVariance -= slopeGain * slopeGain * spread;
}

CuffCorrection::CuffCorrection(const CuffReading& first)
    : sys_{.level = first.sys.mmHg,
           .offsetVariance = kArmCuffVariance,
           .slopeVariance = kOneLevelSlopeVariance},
      dia_(sys_), lastReading_(first.time) {
    dia_.level = first.dia.mmHg;
}

bool CuffCorrection::add(const Events& events, const CuffReading& reading) {
    if (!(std::abs(sys_.at(events.sys) - reading.sys.mmHg) <= kCuffContradictsMmHg &&
          std::abs(dia_.at(events.dia) - reading.dia.mmHg) <= kCuffContradictsMmHg)) {
        return false;
    }
    const Duration since = std::max<Duration>(0s, reading.time - lastReading_);
    sys_.learn(events.sys, reading.sys.mmHg, since);
    dia_.learn(events.dia, reading.dia.mmHg, since);
    lastReading_ = reading.time;
    return true;
}

double CuffCorrection::corrected(double pressure, const Events& events) const {
    return std::lerp(dia_.at(events.dia), sys_.at(events.sys),
                     (pressure - events.dia) / (events.sys - events.dia));
}

EstimatedPressure CuffCorrection::estimate(const Events& events, double mean) const {
    return {.sys = Pressure{sys_.at(events.sys)},
            .dia = Pressure{dia_.at(events.dia)},
            .map = Pressure{corrected(mean, events)},
            .sysSd = Pressure{std::sqrt(sys_.varianceAt(events.sys) + kWristTrackingVariance)},
            .diaSd = Pressure{std::sqrt(dia_.varianceAt(events.dia) + kWristTrackingVariance)}};
}

void CuffCorrection::save(Memo& memo) const {
    for (const auto& [name, line] : {std::pair{"tonometer_sys", sys_}, {"tonometer_dia", dia_}}) {
        memo.put(name, {line.level, line.offset, line.slope, line.offsetVariance, line.covariance,
                        line.slopeVariance, memo.ageOf(lastReading_)});
    }
}

std::optional<CuffCorrection> CuffCorrection::restore(const Memo& memo) {
    CuffCorrection correction(CuffReading{});
    for (const auto& [name, line] :
         {std::pair{"tonometer_sys", &correction.sys_}, {"tonometer_dia", &correction.dia_}}) {
        const auto row = memo.get<7>(name);
        if (!row) {
            return std::nullopt;
        }
        const auto [level, offset, slope, offsetVariance, covariance, slopeVariance, age] = *row;
        *line = {level, offset, slope, offsetVariance, covariance, slopeVariance};
        correction.lastReading_ = memo.timeOf(age);
    }
    return correction;
}

} // namespace pulseward
