#pragma once

#include "devices/simulator/body/brachial_artery.h"

namespace pulseward {

/// The blood in a fingertip that is squeezed by a sleeve, and fed and drained through a cuff. Its arteries
/// buckle and stretch as the arm's do, narrow as their tone rises, and creep. Its veins are slack bags.
class Fingertip {
public:
    struct Surroundings {
        Pressure artery; ///< Before the cuff.
        Pressure cuff;
        Pressure sleeve;
        double tone = 1.0;
    };

    explicit Fingertip(double stiffness) : wall_(stiffness) {}

    void step(Duration length, const Surroundings& around);

    /// As a share of what they hold at 90 mmHg and a tone of 1.
    double arterialBlood() const { return volume_; }
    /// As a share of what they hold when full.
    double venousBlood() const { return veins_; }

private:
    BrachialArtery wall_;
    Pressure inside_ = 80_mmHg;
    double volume_ = 1.0;
    /// The lumen that the slow part of the wall has reached.
    double crept_ = 1.0;
    double veins_ = 1.0;
    Pressure venous_ = 8_mmHg;
};

} // namespace pulseward
