#pragma once

#include <QProgressBar>

namespace pulseward {

/// Shows how much of some work is done, from 0 to 1.
inline void showShare(QProgressBar& bar, double share) {
    constexpr int kSteps = 1000;
    bar.setRange(0, kSteps);
    bar.setValue(qRound(share * kSteps));
}

} // namespace pulseward
