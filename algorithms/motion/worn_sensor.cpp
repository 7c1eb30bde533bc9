#include "algorithms/motion/worn_sensor.h"

namespace pulseward {
namespace {

/// The slowest sensors, at 16 Hz, hold nothing higher, so every sensor is cut to this.
constexpr double kBandwidthHz = 8.0;
constexpr Duration kLongestGap = 1s;
/// No fall lasts this long, so a sensor that feels no gravity for longer is dead.
constexpr Duration kOffAfter = 2s;
constexpr double kLeastG = 0.3;
/// Beyond the range of body-worn sensors: a corrupt sample, or the wrong unit.
constexpr double kMostG = 60.0;
/// Long enough to average out steps.
constexpr Duration kUpSmoothedOver = 600ms;
constexpr Duration kUnrestSmoothedOver = 500ms;
constexpr Duration kStep{1.0 / WornSensor::kRateHz};

std::array<Role, 3> rolesAt(WornAt site) {
    if (site == WornAt::Chest) {
        return {Role::ChestX, Role::ChestY, Role::ChestZ};
    }
    return site == WornAt::Arm ? std::array{Role::ArmX, Role::ArmY, Role::ArmZ}
                               : std::array{Role::WristX, Role::WristY, Role::WristZ};
}

} // namespace

std::optional<WornSensor> WornSensor::find(const Channels& channels, WornAt site) {
    std::vector<Axis> axes;
    for (const Role role : rolesAt(site)) {
        const auto channel = findRole(channels, role);
        if (!channel) {
            return std::nullopt;
        }
        // A coarse sensor on a sleeping patient is flat, so flatness is no fault.
        axes.push_back({*channel,
                        GridSampler(channels[*channel].rateHz, kStepsPerTick, kLongestGap, Duration::max()),
                        Biquad::lowPass(kBandwidthHz, kRateHz)});
    }
    return WornSensor(site, std::move(axes));
}

WornSensor::WornSensor(WornAt site, std::vector<Axis> axes) : site_(site), axes_(std::move(axes)) {}

void WornSensor::process(const Tick& tick) {
    std::array<std::span<const double>, 3> values;
    std::ranges::transform(axes_, values.begin(), [&](Axis& axis) {
        return axis.sampler.process(tick.slices[axis.channel], tick.end);
    });
    bool live = liveTicks_ > 0;
    for (std::size_t step = 0; step < kStepsPerTick; ++step) {
        const AccelVector reading{values[0][step], values[1][step], values[2][step]};
        const bool readable = reading.squared() < kMostG * kMostG; // False if an axis is missing.
        if (readable && reading.squared() > kLeastG * kLeastG) {
            lastPlausible_ = tick.end;
            if (!live) {
                begin(reading);
                live = true;
            }
        }
        if (live) {
            add(readable ? reading : before(0));
        }
    }
    heard_ = live && lastPlausible_ == tick.end;
    off_ = tick.end - lastPlausible_ > kOffAfter;
    liveTicks_ = live && !off_ ? liveTicks_ + 1 : 0;
}

void WornSensor::begin(const AccelVector& reading) {
    up_ = {axes_[0].filter.settle(reading.x), axes_[1].filter.settle(reading.y),
           axes_[2].filter.settle(reading.z)};
    unrestSquared_ = 0.0;
    for (int step = 0; step < kStepsKept; ++step) {
        steps_.push(up_);
    }
}

void WornSensor::add(const AccelVector& reading) {
    constexpr double kDenormalGuard = 1e-30;
    const AccelVector smooth{axes_[0].filter(reading.x), axes_[1].filter(reading.y),
                             axes_[2].filter(reading.z)};
    steps_.push(smooth);
    const AccelVector change = smooth - up_;
    up_ += kStep / kUpSmoothedOver * change;
    unrestSquared_ += kStep / kUnrestSmoothedOver * (change.squared() + kDenormalGuard - unrestSquared_);
}

} // namespace pulseward
