#pragma once

#include "devices/protocols/polar/pmd.h"
#include "devices/protocols/protocol.h"

#include <array>

namespace pulseward {

constexpr int kPolarEcgHz = 130;
constexpr int kPolarAccelerationHz = 200;

/// The ECG, then the accelerometer's three axes if it is wanted.
std::vector<SensorChannel> polarChannels(bool withAccelerometer);

/// Numbers the samples of one connection. Frames have no counter, so losses are found from their time stamps.
class PolarTimeline {
public:
    /// False if the strap's clock has jumped, so that the frame cannot be placed.
    bool add(const PmdFrame& frame, SensorNews& news);

private:
    using Axes = std::array<double, 3>;

    /// In seconds from the origin.
    struct Track {
        double nominalPeriod;
        double period = nominalPeriod;
        std::optional<double> end{};
        std::int64_t next = 0;

        /// Moves on to a frame of `count` samples. Returns how many were lost before it.
        std::int64_t advance(double frameEnd, std::int64_t count);
    };

    void addEcg(const PmdFrame& frame, double end, SensorNews& news);
    void addAcceleration(const PmdFrame& frame, double end, SensorNews& news);

    /// The time stamp of the first frame, and how long after the origin that was.
    std::optional<std::uint64_t> firstStamp_;
    double firstEnd_ = 0.0;
    double latestEnd_ = 0.0;
    Track ecg_{1.0 / kPolarEcgHz};
    Track acceleration_{1.0 / kPolarAccelerationHz};
    Axes lastAxes_{};
};

} // namespace pulseward
