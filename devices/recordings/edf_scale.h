#pragma once

#include "devices/recordings/survey.h"

namespace pulseward {

/// The nearest number to `value` that fits in an EDF header's 8 characters. With a `direction` of 1 or -1,
/// the nearest on that side.
QByteArray edfNumber(double value, int direction = 0);

/// How one channel's values become the integers of an EDF or BDF file.
class EdfScale {
public:
    /// It keeps the source's own steps if they fit in `bits`. `marksMissing` sets the lowest integer aside.
    EdfScale(const ChannelSurvey& survey, int bits, bool marksMissing);

    std::int32_t encode(double value) const;

    double physicalMin() const { return physicalMin_; }
    double physicalMax() const { return physicalMax_; }
    std::int32_t digitalMin() const { return digitalMin_; }
    std::int32_t digitalMax() const { return digitalMin_ + steps_; }
    double step() const { return (physicalMax_ - physicalMin_) / steps_; }
    bool marksMissing() const { return marksMissing_; }

private:
    bool keepSteps(const ChannelSurvey& survey, double step);

    bool marksMissing_;
    std::int32_t digitalMin_;
    std::int32_t steps_;
    double physicalMin_ = -1.0;
    double physicalMax_ = 1.0;
};

} // namespace pulseward
