#pragma once

namespace pulseward {

/// The heart's electrical dipole in mV, or the direction from which a lead sees it.
struct HeartVector {
    double left = 0.0;
    double down = 0.0;
    double forward = 0.0;

    double along(const HeartVector& lead) const {
        return left * lead.left + down * lead.down + forward * lead.forward;
    }

    void add(double scale, const HeartVector& other) {
        left += scale * other.left;
        down += scale * other.down;
        forward += scale * other.forward;
    }
};

} // namespace pulseward
