#pragma once

#include <cstdint>
#include <limits>
#include <vector>

namespace pulseward {

/// Finds the rate behind a series of times that may be rounded, jittered or broken by gaps.
class RateFinder {
public:
    /// Times must not decrease.
    void add(double second);

    /// Call once, after the last time and before anything below.
    void finish();

    std::int64_t count() const { return count_; }

    /// The roundest rate that fits the times; 0 if they never advance.
    double rateHz() const;

    double typicalStepS() const { return typical_; }

    /// Where times repeat because they are rounded coarsely, the step to which they are rounded; else 0.
    double roundingS() const { return rounding_; }

    /// Whether, gaps apart, the steps are enough to show a rate and differ by at most `toleranceS`.
    bool isRegular(double toleranceS) const;

private:
    void tally(double step);

    /// The first steps, which wait until their median is known.
    std::vector<double> firstSteps_;
    std::int64_t count_ = 0;
    double last_ = 0.0;
    double typical_ = 0.0;
    double rounding_ = 0.0;
    double repeats_ = 0.0;

    // Of the steps that are not gaps.
    double steps_ = 0.0;
    double span_ = 0.0;
    double shortest_ = std::numeric_limits<double>::infinity();
    double longest_ = 0.0;
    double runs_ = 1.0;
};

} // namespace pulseward
