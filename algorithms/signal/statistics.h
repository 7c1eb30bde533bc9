#pragma once

#include <span>

namespace pulseward {

// Each gives kMissing for too few values. Those that take a mutable span reorder it.

double mean(std::span<const double> values);
double standardDeviation(std::span<const double> values);
/// Interpolates between neighbours; `share` is from 0 to 1.
double quantile(std::span<double> values, double share);
double median(std::span<double> values);
/// The mean without the lowest and the highest fifth.
double trimmedMean(std::span<double> values);
/// Pearson's r of two series of one length; 0 if either is constant.
double correlation(std::span<const double> a, std::span<const double> b);

/// Where a parabola through three neighbours turns, in steps from the middle one, within ±0.5.
double parabolicOffset(double before, double at, double after);

} // namespace pulseward
