#pragma once

#include "algorithms/motion/accel_vector.h"
#include "algorithms/signal/biquad.h"
#include "algorithms/signal/channel.h"
#include "algorithms/signal/grid_sampler.h"
#include "algorithms/signal/history.h"

#include <array>

namespace pulseward {

enum class WornAt { Chest, Arm, Wrist };

/// A three-axis accelerometer of any rate, brought to one rate and one bandwidth.
class WornSensor {
public:
    static constexpr int kStepsPerTick = 5;
    static constexpr int kRateHz = kStepsPerTick * kTicksPerSecond;
    static constexpr int kStepsKept = 10 * kRateHz;

    /// Nothing unless the source has all three axes.
    static std::optional<WornSensor> find(const Channels& channels, WornAt site);

    void process(const Tick& tick);

    WornAt site() const { return site_; }
    /// Whether it has given nothing that a worn sensor could for a while. Short gaps repeat the last reading.
    bool isOff() const { return off_; }
    /// Whether the last tick brought a reading that a worn sensor could give.
    bool isHeard() const { return heard_; }
    /// Since it began, or came back. The readings below mean nothing while this is 0.
    std::int64_t liveTicks() const { return liveTicks_; }

    /// The reading `steps` before the latest. Before the sensor began it is the first reading.
    const AccelVector& before(int steps) const { return steps_[steps_.count() - 1 - steps]; }
    /// The slow part of the reading, which points up.
    const AccelVector& up() const { return up_; }
    /// The RMS of the rest over the last second or so, in g.
    double unrest() const { return std::sqrt(unrestSquared_); }

private:
    struct Axis {
        std::size_t channel;
        GridSampler sampler;
        Biquad filter;
    };

    WornSensor(WornAt site, std::vector<Axis> axes);
    void begin(const AccelVector& reading);
    void add(const AccelVector& reading);

    WornAt site_;
    std::vector<Axis> axes_;
    History<AccelVector> steps_{kStepsKept};
    AccelVector up_;
    double unrestSquared_ = 0.0;
    std::int64_t liveTicks_ = 0;
    Instant lastPlausible_;
    bool heard_ = false;
    bool off_ = false;
};

} // namespace pulseward
