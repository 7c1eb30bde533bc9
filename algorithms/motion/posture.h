#pragma once

namespace pulseward {

/// Upright is sitting or standing, where no transition has shown which. Left and Right name the side that is
/// down.
enum class Posture { Unknown, Upright, Sitting, Standing, Supine, Prone, Left, Right };

enum class Activity { Unknown, Resting, Moving, Walking, Convulsing, Falling };

constexpr bool isUpright(Posture posture) {
    return posture == Posture::Upright || posture == Posture::Sitting || posture == Posture::Standing;
}

constexpr bool isLying(Posture posture) {
    return posture != Posture::Unknown && !isUpright(posture);
}

} // namespace pulseward
