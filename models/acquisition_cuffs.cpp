// The part of Acquisition that commands the arm cuff and the finger cuff.

#include "models/acquisition.h"

#include <cmath>
#include <utility>

namespace pulseward {
namespace {

/// An engine that has stood still for this long cannot see the cuff, so its last command must not hold.
constexpr Duration kLongestBlindCommand = 300ms;
/// A cuff is vented rather than steered by a pressure older than this. It allows for the long frames of
/// another sensor, which delay every channel.
constexpr Duration kOldestCuffSignal = 1200ms;

} // namespace

/// A cuff gets its commands on the ticks, so that a cycle is the same at any speed.
Instant Acquisition::nextStop() const {
    if (!source_->info().obeysCuff && !source_->info().obeysFingerCuff) {
        return reached_ + kLongestStep;
    }
    constexpr double kRoundingSlack = 1e-6;
    return atSecond((std::floor(seconds(reached_) * kTicksPerSecond + kRoundingSlack) + 1.0) /
                    kTicksPerSecond);
}

void Acquisition::commandCuffs(bool engineAdvanced) {
    if (engineAdvanced) {
        advancedAt_ = reached_;
        steerCuffs();
        const EngineStatus status = engine_.status();
        source_->prompt(status.arm.prompt);
        source_->promptPose(status.pose.prompt);
    } else if (reached_ - advancedAt_ >= kLongestBlindCommand) {
        ventCuffs();
    }
}

void Acquisition::commandLiveCuffs(bool engineAdvanced) {
    const bool canSee = present_ - engine_.now() <= kOldestCuffSignal;
    if (std::exchange(cuffIsSteered_, canSee) && !canSee) {
        ventCuffs();
    } else if (canSee && engineAdvanced) {
        steerCuffs();
    }
}

void Acquisition::steerCuffs() {
    source_->command(engine_.cuffCommand());
    source_->commandFingerCuff(engine_.fingerCuffCommand());
}

void Acquisition::ventCuffs() {
    source_->command(CuffCommand{});
    source_->commandFingerCuff({});
}

} // namespace pulseward
