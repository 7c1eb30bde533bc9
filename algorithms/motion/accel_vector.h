#pragma once

#include <algorithm>
#include <cmath>
#include <numbers>

namespace pulseward {

/// What an accelerometer reads, in g, or a direction in its axes.
struct AccelVector {
    double x = 0.0;
    double y = 0.0;
    double z = 0.0;

    AccelVector& operator+=(const AccelVector& other) { return *this = *this + other; }
    friend AccelVector operator+(const AccelVector& a, const AccelVector& b) {
        return {a.x + b.x, a.y + b.y, a.z + b.z};
    }
    friend AccelVector operator-(const AccelVector& a, const AccelVector& b) {
        return {a.x - b.x, a.y - b.y, a.z - b.z};
    }
    friend AccelVector operator*(double factor, const AccelVector& v) {
        return {factor * v.x, factor * v.y, factor * v.z};
    }

    double dot(const AccelVector& other) const { return x * other.x + y * other.y + z * other.z; }
    AccelVector cross(const AccelVector& other) const {
        return {y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x};
    }
    double squared() const { return dot(*this); }
    double length() const { return std::sqrt(squared()); }

    /// Of length 1, or 0 for a vector too short to point anywhere.
    AccelVector direction() const {
        constexpr double kShortest = 1e-9;
        return 1.0 / std::max(length(), kShortest) * *this;
    }

    double degreesTo(const AccelVector& other) const {
        return std::atan2(cross(other).length(), dot(other)) * 180.0 / std::numbers::pi;
    }
};

/// The torso's directions, in the chest sensor's axes. The default is the standard mounting.
struct TorsoAxes {
    AccelVector toHead{1.0, 0.0, 0.0};
    AccelVector toRight{0.0, 1.0, 0.0};
    AccelVector outOfChest{0.0, 0.0, 1.0};
};

constexpr double kMetresPerSecondSquaredPerG = 9.81;

} // namespace pulseward
