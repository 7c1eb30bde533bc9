#include "algorithms/motion/impact_features.h"

#include "algorithms/motion/window_features.h"

namespace pulseward {
namespace {

/// Half as much again as gravity.
constexpr double kLeastImpactG = 1.5;
/// A person lying still moves this much, so perfect stillness counts for no more than that.
constexpr double kStillG = 0.05;
constexpr double kRightAngle = 90.0;

/// In seconds from the impact.
struct Span {
    double from;
    double to;
};
/// A hand may hit the floor this long before or after the body.
constexpr Span kOneImpact{-1.5, 1.5};
constexpr Span kBefore{-3.0, -1.2};
constexpr Span kLosingBalance{-2.0, -0.6};
constexpr Span kFalling{-1.2, -0.2};
constexpr Span kImpact{-0.2, 0.2};
constexpr Span kLanding{-0.5, 0.5};
constexpr Span kWholeFall{-1.0, 1.0};
constexpr Span kSettling{0.8, 2.0};
constexpr Span kAfter{2.0, 3.8};
constexpr Span kDown{kSettling.from, kAfter.to};
/// Short enough to follow a tumbling body, long enough to hide the ringing of a blow.
constexpr int kMomentSteps = WornSensor::kRateHz * 3 / 10;

int stepAt(double seconds) {
    return static_cast<int>(std::lround(seconds * WornSensor::kRateHz));
}

/// In right angles, up to one.
double turnBetween(const AccelVector& a, const AccelVector& b) {
    return std::min(a.degreesTo(b) / kRightAngle, 1.0);
}

/// The readings around an impact, by their step from it.
class Surroundings {
public:
    Surroundings(const WornSensor& sensor, int stepsAgo) : sensor_(sensor), stepsAgo_(stepsAgo) {}

    const AccelVector& operator[](int step) const { return sensor_.before(stepsAgo_ - step); }

    template <typename Measure>
    static auto mean(Span span, Measure measure) {
        decltype(measure(0)) sum{};
        for (int step = stepAt(span.from); step < stepAt(span.to); ++step) {
            sum += measure(step);
        }
        return 1.0 / (stepAt(span.to) - stepAt(span.from)) * sum;
    }

    template <typename Measure>
    static double most(Span span, Measure measure) {
        double found = measure(stepAt(span.from));
        for (int step = stepAt(span.from) + 1; step < stepAt(span.to); ++step) {
            found = std::max(found, measure(step));
        }
        return found;
    }

    AccelVector up(Span span) const {
        return mean(span, [&](int step) { return (*this)[step]; });
    }

    double load(Span span) const {
        return mean(span, [&](int step) { return (*this)[step].length(); });
    }

    double peak(Span span) const {
        return std::log2(std::max(1.0, most(span, [&](int step) { return (*this)[step].length(); })));
    }

    double unrest(Span span) const {
        const AccelVector centre = up(span);
        return std::log2(kStillG +
                         std::sqrt(mean(span, [&](int step) { return ((*this)[step] - centre).squared(); })));
    }

    /// The least turn from `other` to any moment of the span.
    double leastTurn(Span span, const AccelVector& other) const {
        return -most(span, [&](int step) { return -turnBetween(up(momentAt(step)), other); });
    }

    /// The most weightless moment before the impact, in g below gravity.
    double dip() const {
        return most(kFalling, [&](int step) { return 1.0 - load(momentAt(step)); });
    }

    /// Of equal readings, as a sensor that clips gives, the first counts.
    bool isHardest() const {
        const double impact = (*this)[0].squared();
        for (int step = stepAt(kOneImpact.from); step <= stepAt(kOneImpact.to); ++step) {
            if (step < 0 ? (*this)[step].squared() >= impact : (*this)[step].squared() > impact) {
                return false;
            }
        }
        return true;
    }

    /// The greatest downward speed gained before the impact, in m/s.
    double drop() const {
        double speed = 0.0;
        double fastest = 0.0;
        for (int step = stepAt(kFalling.from); step < 0; ++step) {
            speed = std::max(0.0, speed + 1.0 - (*this)[step].length());
            fastest = std::max(fastest, speed);
        }
        return fastest * kMetresPerSecondSquaredPerG / WornSensor::kRateHz;
    }

    /// 0 when the movement keeps to one line, as a blow does, and 1 when it fills all directions.
    double spread() const {
        const AccelVector centre = up(kWholeFall);
        double trace = kStillG * kStillG;
        double squares = trace * trace;
        for (const auto row : {&AccelVector::x, &AccelVector::y, &AccelVector::z}) {
            const AccelVector covariances = mean(kWholeFall, [&](int step) {
                const AccelVector swing = (*this)[step] - centre;
                return swing.*row * swing;
            });
            squares += covariances.squared();
            trace += covariances.*row;
        }
        return 1.5 * (1.0 - squares / (trace * trace));
    }

private:
    static Span momentAt(int step) {
        const double from = (step - kMomentSteps / 2.0 + 0.5) / WornSensor::kRateHz;
        return {from, from + static_cast<double>(kMomentSteps) / WornSensor::kRateHz};
    }

    const WornSensor& sensor_;
    int stepsAgo_;
};

ImpactFeatures featuresOf(const Surroundings& at, const WornSensor& sensor, const AccelVector& axis) {
    const AccelVector before = at.up(kBefore);
    const AccelVector after = at.up(kAfter);
    const double hardShare = Surroundings::mean(
        kWholeFall, [&](int step) { return at[step].length() >= kLeastImpactG ? 1.0 : 0.0; });
    const double jerk =
        Surroundings::mean(kWholeFall, [&](int step) { return (at[step] - at[step - 1]).length(); });
    const double sweep = Surroundings::most(kLanding, [&](int step) { return at[step].dot(axis); }) +
                         Surroundings::most(kLanding, [&](int step) { return -at[step].dot(axis); });
    return std::to_array<double>(
        {at.peak(kImpact), at.peak(kLosingBalance), at.peak(kDown), std::sqrt(hardShare),
         at.load(kLanding) - 1.0, at.dip(), at.drop(), std::log2(jerk * WornSensor::kRateHz + 1.0), sweep,
         at.spread(), turnBetween(before, after), turnBetween(at.up(kFalling), at.up(kSettling)),
         at.leastTurn(kDown, at.up(kLosingBalance)), at.leastTurn(kBefore, after),
         cosineToAxis(sensor, axis, at.up(kImpact)), std::max(cosineToAxis(sensor, axis, after), 0.0),
         at.unrest(kBefore), at.unrest(kImpact), at.unrest(kSettling)});
}

} // namespace

std::optional<ImpactFeatures> describeImpact(const WornSensor& sensor, const AccelVector& axis) {
    for (int step = 0; step < WornSensor::kStepsPerTick; ++step) {
        const Surroundings at(sensor, kImpactJudgedAfterSeconds * WornSensor::kRateHz + step);
        if (at[0].squared() >= kLeastImpactG * kLeastImpactG && at.isHardest()) {
            return featuresOf(at, sensor, axis);
        }
    }
    return std::nullopt;
}

} // namespace pulseward
