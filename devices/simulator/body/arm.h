#pragma once

#include "devices/simulator/body/brachial_artery.h"
#include "devices/simulator/body/circulation.h"
#include "devices/simulator/body/pose.h"

namespace pulseward {

/// The vessels of the arm that wears the cuff and the finger probe. Gravity and the cuff change the pressure
/// across their walls, and with it their volume, their resistance and the speed of the pulse.
class Arm {
public:
    Arm(const BodyCondition& initial, const Pose& pose, double stiffness);

    /// Where the arm is now. Call it several times a second.
    void follow(const Pose& pose, Instant time);
    /// Call it at the beat's R wave.
    void add(const Heartbeat& beat, const BodyCondition& condition);
    /// The heart has stopped pumping.
    void arrest(Instant time);
    /// `chestFactor` is what breathing multiplies the arterial pressure by.
    void step(Instant time, Duration length, double chestFactor, Pressure cuff);

    /// The artery under the cuff, as a share of its volume at 90 mmHg.
    double lumenUnderCuff() const { return lumen_; }
    /// The blood in the fingertip above its usual amount, as a share of a usual pulse.
    double fingerBlood() const;

private:
    /// The weight of the blood from the heart's level up to a share of the way along the arm.
    Pressure columnAt(double share) const;
    /// From the aortic valve to a share of the way along the arm.
    Duration transitTo(double share, Duration atReference, Pressure mean) const;
    void fillForearm(Pressure supply, Duration length);

    BrachialArtery artery_;
    /// The pulse as it would be at the heart's level, with the timing of each place.
    Circulation atCuff_;
    Circulation atWrist_;
    double elbowShare_;
    /// The heights to which the vessels have adapted so far.
    double elbowHeightM_;
    double wristHeightM_;
    Instant followedAt_;
    Pressure cuff_;
    double lumen_ = 1.0;
    Pressure forearm_;
    /// How far the cuff has dammed up the veins.
    Pressure congestion_;
    double arterioles_;
    double capillaries_;
};

} // namespace pulseward
