#pragma once

#include "algorithms/motion/motion_monitor.h"
#include "tests/support/waveform_player.h"

#include <set>

namespace pulseward::testing {

/// What a sensor reads, by the seconds since the scene began.
using Movement = std::function<AccelVector(double)>;

inline constexpr AccelVector kUpright{1, 0, 0};
inline constexpr AccelVector kOnBack{0, 0, 1};
inline constexpr AccelVector kOnLeft{0, 1, 0};
inline constexpr AccelVector kOnRight{0, -1, 0};
inline constexpr AccelVector kOnFront{0, 0, -1};
inline constexpr AccelVector kArmHanging{-0.96, 0.2, 0.2};
inline constexpr AccelVector kArmLevel{0, 0.6, 0.8};
inline constexpr AccelVector kSilent{kMissing, kMissing, kMissing};

inline AccelVector tilted(const AccelVector& from, const AccelVector& toward, double degrees) {
    const double angle = degrees * std::numbers::pi / 180.0;
    return std::cos(angle) * from + std::sin(angle) * toward;
}

inline Movement still(AccelVector up) {
    return [=](double) { return up; };
}

inline Movement turning(AccelVector from, AccelVector to, double takes) {
    return [=](double time) {
        const double done = (1.0 - std::cos(std::numbers::pi * std::clamp(time / takes, 0.0, 1.0))) / 2.0;
        return (from + done * (to - from)).direction();
    };
}

inline Movement shaking(AccelVector up, AccelVector swing, double hertz) {
    return [=](double time) { return up + sineAt(time, 60.0 * hertz) * swing; };
}

/// 108 steps a minute.
inline Movement stepping(AccelVector up) {
    return [=](double time) {
        return (1.0 + 0.25 * sineAt(time, 108.0) + 0.05 * sineAt(time, 216.0)) * up +
               sineAt(time, 54.0) * AccelVector{0, 0.12, 0};
    };
}

/// The chest moves straight up by `metres` in 1.5 s.
inline Movement rising(double metres) {
    constexpr double kTakes = 1.5;
    const double peakG = 2.0 * std::numbers::pi * metres / (kTakes * kTakes) / kMetresPerSecondSquaredPerG;
    return
        [=](double time) { return (1.0 + peakG * sineAt(std::min(time, kTakes), 60.0 / kTakes)) * kUpright; };
}

/// Half weightless while toppling, then a blow and a rebound across it.
inline Movement falling(AccelVector from, AccelVector to) {
    return [=](double time) {
        const auto bump = [&](double at, double width) {
            return std::exp(-std::pow((time - at) / width, 2));
        };
        return (1.0 - 0.6 * bump(0.5, 0.25) + 3.0 * bump(0.85, 0.07)) * turning(from, to, 1.0)(time) +
               1.5 * bump(0.97, 0.06) * from.cross(to) + 1.2 * bump(1.1, 0.06) * from;
    };
}

/// A patient with accelerometers, and the monitor that follows them.
class Wearer {
public:
    explicit Wearer(const std::vector<std::string>& sites, double rateHz = 50.0,
                    const std::shared_ptr<const ActivityModel>& model = {})
        : channels_(channelsAt(sites, rateHz)), monitor_(channels_, model),
          player_(channels_, [this](std::size_t channel, double time) {
              const AccelVector reading = movements_.at(channel / 3)(time - seconds(now_));
              return std::array{reading.x, reading.y, reading.z}[channel % 3] + 0.004 * player_.noise();
          }) {}

    /// One movement for each site. Returns the activities seen.
    std::set<Activity> does(Duration duration, std::vector<Movement> movements) {
        movements_ = std::move(movements);
        std::set<Activity> seen;
        player_.play(duration, [&](const Tick& tick) {
            monitor_.process(tick);
            seen.insert(monitor_.state().activity);
        });
        now_ += duration;
        return seen;
    }

    void stays(Duration duration, AccelVector up) { does(duration, {still(up)}); }

    const MotionState* operator->() const { return &monitor_.state(); }
    MotionMonitor& monitor() { return monitor_; }

private:
    static Channels channelsAt(const std::vector<std::string>& sites, double rateHz) {
        Channels channels;
        for (const std::string& site : sites) {
            for (const char* axis : {"_X", "_Y", "_Z"}) {
                channels.push_back(namedChannel("ACC_" + site + axis, "g", rateHz));
            }
        }
        return channels;
    }

    Channels channels_;
    MotionMonitor monitor_;
    WaveformPlayer player_;
    std::vector<Movement> movements_;
    Instant now_;
};

} // namespace pulseward::testing
