#include "algorithms/motion/impact_features.h"

#include "algorithms/motion/window_features.h"

namespace pulseward {
namespace {

/// Half as much again as gravity.
constexpr double kLeastImpactG = 1.5;
/// A hand may hit the floor this long before or after the body.
constexpr double kOneImpactSeconds = 1.5;
/// A person lying still moves this much, so perfect stillness counts for no more than that.
constexpr double kStillG = 0.05;
/// Short enough to follow a tumbling body, long enough to hide the ringing of a blow.
constexpr double kMomentSeconds = 0.2;

/// In seconds from the impact.
struct Span {
    double from;
    double to;
};
constexpr Span kBefore{-3.0, -1.2};
constexpr Span kFalling{-1.0, -0.2};
constexpr Span kImpact{-0.2, 0.2};
constexpr Span kRebound{0.2, 0.8};
constexpr Span kSettling{0.8, 2.0};
constexpr Span kAfter{2.0, 3.8};
constexpr Span kWholeFall{-1.0, 1.0};

/// The readings around an impact.
class Surroundings {
public:
    Surroundings(const WornSensor& sensor, int stepsAgo) : sensor_(sensor), stepsAgo_(stepsAgo) {}

    /// The mean of `measure(reading, previous reading)`.
    template <typename Measure>
    auto meanOver(Span span, Measure measure) const {
        decltype(measure(at(0), at(0))) sum{};
        for (int step = stepAt(span.from); step < stepAt(span.to); ++step) {
            sum += measure(at(step), at(step - 1));
        }
        return 1.0 / (stepAt(span.to) - stepAt(span.from)) * sum;
    }

    AccelVector mean(Span span) const {
        return meanOver(span, [](const AccelVector& v, const AccelVector&) { return v; });
    }

    double unrest(Span span) const {
        const AccelVector centre = mean(span);
        const double power =
            meanOver(span, [&](const AccelVector& v, const AccelVector&) { return (v - centre).squared(); });
        return std::log2(std::sqrt(power) + kStillG);
    }

    /// The mean of the reading's length, less gravity.
    double excess(Span span) const {
        return meanOver(span, [](const AccelVector& v, const AccelVector&) { return v.length() - 1.0; });
    }

    bool isHardest() const {
        const double peak = at(0).squared();
        for (int step = 1; step <= stepAt(kOneImpactSeconds); ++step) {
            if (at(-step).squared() >= peak || at(step).squared() > peak) {
                return false;
            }
        }
        return true;
    }

    /// The greatest downward speed gained before the impact, in m/s.
    double drop() const {
        double speed = 0.0;
        double fastest = 0.0;
        for (int step = stepAt(kBefore.to); step < 0; ++step) {
            speed = std::max(0.0, speed + (1.0 - at(step).length()) * kMetresPerSecondSquaredPerG /
                                              WornSensor::kRateHz);
            fastest = std::max(fastest, speed);
        }
        return fastest;
    }

    /// The most weightless moment before the impact, in g below gravity.
    double dip() const {
        double deepest = 0.0;
        for (int tick = 1; tick <= kTicksPerSecond; ++tick) {
            const double from = -tick * seconds(kTickLength);
            deepest = std::max(deepest, -excess({from, from + kMomentSeconds}));
        }
        return deepest;
    }

    /// All the turning from moment to moment, in right angles.
    double tumble() const {
        const auto moment = [&](int i) {
            const double from = kWholeFall.from + i * kMomentSeconds;
            return mean({from, from + kMomentSeconds});
        };
        double degrees = 0.0;
        for (int i = 1; i < std::lround((kWholeFall.to - kWholeFall.from) / kMomentSeconds); ++i) {
            degrees += moment(i).degreesTo(moment(i - 1));
        }
        return degrees / 90.0;
    }

    /// 0 when the movement keeps to one line, as a blow does, and 1 when it fills all directions.
    double spread() const {
        const AccelVector centre = mean(kWholeFall);
        double squares = 0.0;
        double trace = 0.0;
        for (const auto row : {&AccelVector::x, &AccelVector::y, &AccelVector::z}) {
            const AccelVector covariances =
                meanOver(kWholeFall, [&](const AccelVector& v, const AccelVector&) {
                    return (v - centre).*row * (v - centre);
                });
            squares += covariances.squared();
            trace += covariances.*row;
        }
        return 1.5 * (1.0 - (squares + kStillG * kStillG * kStillG * kStillG) /
                                std::pow(trace + kStillG * kStillG, 2));
    }

private:
    static int stepAt(double seconds) { return static_cast<int>(std::lround(seconds * WornSensor::kRateHz)); }
    const AccelVector& at(int step) const { return sensor_.before(stepsAgo_ - step); }

    const WornSensor& sensor_;
    int stepsAgo_;
};

} // namespace

std::optional<ImpactFeatures> describeImpact(const WornSensor& sensor, const AccelVector& axis) {
    for (int step = 0; step < WornSensor::kStepsPerTick; ++step) {
        const int stepsAgo = kImpactJudgedAfterSeconds * WornSensor::kRateHz + step;
        const AccelVector& peak = sensor.before(stepsAgo);
        const Surroundings around(sensor, stepsAgo);
        if (peak.squared() < kLeastImpactG * kLeastImpactG || !around.isHardest()) {
            continue;
        }
        const AccelVector before = around.mean(kBefore);
        const AccelVector after = around.mean(kAfter);
        const double jerk =
            around.meanOver(kWholeFall, [](const AccelVector& v, const AccelVector& previous) {
                return (v - previous).length();
            });
        const double busy = around.meanOver(kWholeFall, [](const AccelVector& v, const AccelVector&) {
            return std::min(std::abs(v.length() - 1.0), 0.5);
        });
        return std::to_array<double>(
            {std::log2(peak.length()),
             around.dip(),
             around.drop(),
             around.excess(kImpact),
             std::log2(jerk * WornSensor::kRateHz + 1.0),
             std::min(before.degreesTo(after) / 90.0, 1.0),
             around.tumble(),
             cosineToAxis(sensor, axis, before),
             std::max(cosineToAxis(sensor, axis, after), 0.0),
             around.unrest(kBefore),
             around.unrest(kFalling),
             around.unrest(kImpact),
             around.unrest(kRebound),
             around.unrest(kSettling),
             around.unrest(kAfter),
             around.spread(),
             busy,
             std::min(around.mean(kRebound).degreesTo(after) / 90.0, 1.0),
             std::min(around.mean(kFalling).degreesTo(around.mean(kSettling)) / 90.0, 1.0),
             std::abs(after.direction().z)});
    }
    return std::nullopt;
}

} // namespace pulseward
