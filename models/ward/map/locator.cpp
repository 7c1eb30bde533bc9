#include "models/ward/map/locator.h"

#include <algorithm>
#include <array>
#include <functional>
#include <limits>

namespace pulseward {
namespace {

/// Evens out fading, and puts a walker about a metre behind.
constexpr Duration kSmoothing = 2s;
/// One point, or two, would place a sensor anywhere within their range.
constexpr std::size_t kFewestPoints = 3;
/// Fainter ones add little but work.
constexpr std::size_t kMostPoints = 12;
/// With fewer, many places fit equally well, and the middle of the points is as good as any.
constexpr std::size_t kFewestPointsToFit = 5;
/// A point that disagrees by much more than this has little say.
constexpr double kUsualErrorDb = 6.0;
/// A place is e times as likely for each such step down in how strongly the sensor would have to send.
constexpr double kLikelierPerDb = 10.0;
/// A point hangs this far above a worn sensor.
constexpr double kPointHeightM = 1.5;
/// How far outside the points that hear it a sensor is looked for.
constexpr double kSearchMarginM = 2.0;
constexpr int kCoarseSteps = 14;
constexpr int kFineSteps = 8;

} // namespace

void Locator::hear(Spot point, double dbm, Instant time) {
    std::erase_if(strengths_, [&](const Strength& strength) { return time - strength.heard > kFreshFor; });
    const auto known = std::ranges::find(strengths_, point, &Strength::point);
    if (known == strengths_.end()) {
        strengths_.push_back({point, dbm, time});
        return;
    }
    known->dbm = std::lerp(dbm, known->dbm, std::exp(-((time - known->heard) / kSmoothing)));
    known->heard = time;
}

bool Locator::isHeard(Instant now) const {
    return std::ranges::any_of(strengths_,
                               [&](const Strength& strength) { return now - strength.heard <= kFreshFor; });
}

/// Each point implies how strongly a sensor at the candidate must be sending. At the true place they agree.
double Locator::misfit(const std::vector<Strength>& strengths, Spot candidate) const {
    std::array<double, kMostPoints> implied{};
    const std::size_t count = strengths.size();
    for (std::size_t i = 0; i < count; ++i) {
        const double across = candidate.x - strengths[i].point.x;
        const double down = candidate.y - strengths[i].point.y;
        const double squareM = across * across + down * down + kPointHeightM * kPointHeightM;
        implied[i] = strengths[i].dbm + 5.0 * exponent_ * std::log10(squareM);
    }
    std::nth_element(implied.data(), implied.data() + count / 2, implied.data() + count);
    const double median = implied[count / 2];
    // The Cauchy loss, as a product in place of a sum of logarithms.
    double product = 1.0;
    for (std::size_t i = 0; i < count; ++i) {
        const double error = (implied[i] - median) / kUsualErrorDb;
        product *= 1.0 + error * error;
    }
    // From far away all points seem alike, so a place at which the sensor must send strongly is less likely.
    return product * std::exp(median / kLikelierPerDb);
}

Spot Locator::bestBetween(const std::vector<Strength>& strengths, Spot from, Spot to, int steps) const {
    Spot best;
    double least = std::numeric_limits<double>::infinity();
    for (int column = 0; column <= steps; ++column) {
        for (int row = 0; row <= steps; ++row) {
            const Spot candidate{from.x + (to.x - from.x) * column / steps,
                                 from.y + (to.y - from.y) * row / steps};
            if (const double cost = misfit(strengths, candidate); cost < least) {
                least = cost;
                best = candidate;
            }
        }
    }
    return best;
}

std::optional<Spot> Locator::place(Instant now) const {
    std::vector<Strength> fresh = strengths_;
    std::erase_if(fresh, [&](const Strength& strength) { return now - strength.heard > kFreshFor; });
    if (fresh.size() < kFewestPoints) {
        return std::nullopt;
    }
    std::ranges::sort(fresh, std::greater(), &Strength::dbm);
    fresh.resize(std::min(fresh.size(), kMostPoints));

    if (fresh.size() < kFewestPointsToFit) {
        Spot sum;
        double weights = 0.0;
        for (const Strength& strength : fresh) {
            const double nearness = std::pow(10.0, strength.dbm / (10.0 * exponent_));
            const double weight = nearness * nearness;
            sum = {sum.x + weight * strength.point.x, sum.y + weight * strength.point.y};
            weights += weight;
        }
        return Spot{sum.x / weights, sum.y / weights};
    }

    Spot from = fresh.front().point;
    Spot to = from;
    for (const Strength& strength : fresh) {
        const Spot point = strength.point;
        from = {std::min(from.x, point.x - kSearchMarginM), std::min(from.y, point.y - kSearchMarginM)};
        to = {std::max(to.x, point.x + kSearchMarginM), std::max(to.y, point.y + kSearchMarginM)};
    }
    const Spot rough = bestBetween(fresh, from, to, kCoarseSteps);
    const Spot cell{(to.x - from.x) / kCoarseSteps, (to.y - from.y) / kCoarseSteps};
    return bestBetween(fresh, {rough.x - cell.x, rough.y - cell.y}, {rough.x + cell.x, rough.y + cell.y},
                       kFineSteps);
}

} // namespace pulseward
