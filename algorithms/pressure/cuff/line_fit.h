#pragma once

#include "algorithms/pressure/cuff/cuff_cycle.h"

#include <algorithm>

namespace pulseward {

/// A least-squares line through the points added so far.
class LineFitter {
public:
    void add(double x, double y) {
        count_ += 1.0;
        const double dx = x - meanX_;
        const double dy = y - meanY_;
        meanX_ += dx / count_;
        meanY_ += dy / count_;
        xx_ += dx * (x - meanX_);
        xy_ += dx * (y - meanY_);
        yy_ += dy * (y - meanY_);
    }

    /// Level while all points share one x.
    LineFit line() const {
        const double slope = xx_ > 0.0 ? xy_ / xx_ : 0.0;
        return {meanY_ - slope * meanX_, slope};
    }

    double count() const { return count_; }
    double residualSquares() const { return std::max(0.0, yy_ - line().perMmHg * xy_); }

    // The standard errors need three points.
    double slopeSd() const { return std::sqrt(variance() / xx_); }
    double sdAt(double x) const {
        return std::sqrt(variance() * (1.0 / count_ + std::pow(x - meanX_, 2) / xx_));
    }

private:
    double variance() const { return residualSquares() / (count_ - 2.0); }

    double count_ = 0.0;
    double meanX_ = 0.0;
    double meanY_ = 0.0;
    double xx_ = 0.0;
    double xy_ = 0.0;
    double yy_ = 0.0;
};

} // namespace pulseward
