#pragma once

#include "algorithms/alarms/occurrences.h"

namespace pulseward {

/// Keeps a sounded condition up, at its priority, for some seconds after it was last found, so that a short
/// one is seen and one that comes and goes is one alarm. A hold never lingers.
class Lingering {
public:
    void update(std::optional<Condition> found, Instant now) {
        const bool stands = shown_ && shown_->outcome == Outcome::Sounded && now - lastFound_ < kLingersFor;
        if (stands && (!found || found->outcome == Outcome::Held)) {
            return;
        }
        if (stands) {
            found->onset = shown_->onset;
            found->priority = std::max(found->priority, shown_->priority);
        }
        shown_ = std::move(found);
        lastFound_ = now;
    }

    const std::optional<Condition>& condition() const { return shown_; }

private:
    static constexpr Duration kLingersFor = 5s;

    std::optional<Condition> shown_;
    Instant lastFound_;
};

} // namespace pulseward
