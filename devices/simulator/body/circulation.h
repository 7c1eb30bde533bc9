#pragma once

#include "devices/simulator/body/heart.h"

#include <deque>
#include <functional>

namespace pulseward {

/// The pressure at one place in an arm. Each beat fills an elastic reservoir, which drains through the small
/// vessels (a windkessel), and sends a wave along the arm. Resistance and stroke volume are those at which
/// regular beats give the condition's pressure, so an early beat or a pause has its natural effect.
class Circulation {
public:
    explicit Circulation(const BodyCondition& condition);

    /// The pulse's time from the aortic valve to this place, at a mean pressure.
    using Transit = std::function<Duration(Pressure)>;

    /// Call it in order of time, before the beat's pulse is due.
    void add(const Heartbeat& beat, const BodyCondition& condition, const Transit& transit);

    /// The heart has stopped pumping, so the arteries empty into the veins until the next beat is added.
    void arrest(Instant time);

    /// Time must not go back.
    Pressure at(Instant time);

    /// When the latest pulse arrived, as of the last call of at().
    Instant lastArrival() const { return pulses_.front().arrival; }

private:
    /// Pressures are in mmHg.
    struct Ejection {
        Instant arrival;
        Duration length = 1s;
        Duration runOff = 1s; ///< The reservoir's time constant.
        double floor = 0.0;   ///< What the reservoir drains towards.
        double foot = 0.0;
        double filling = 0.0;
        double wave = 0.0;
        double rebound = 0.0;
        Duration arrestAfter = Duration::max();

        double reservoirAfter(Duration elapsed) const;
        double waveAfter(Duration elapsed) const;
    };

    /// The pulse that is passing, and then those on their way.
    std::deque<Ejection> pulses_;
    /// At a fast rate its wave has not died away yet.
    Ejection previous_;
};

} // namespace pulseward
