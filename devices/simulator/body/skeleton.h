#pragma once

#include "algorithms/motion/motion_state.h"
#include "algorithms/pressure/arm/arm_status.h"
#include "devices/simulator/body/movements.h"
#include "devices/simulator/body/trunk.h"
#include "devices/simulator/condition.h"

namespace pulseward {

/// Moves the trunk and the arm that wears the sensors: as the scenario has it, or as a prompt asks.
class Skeleton {
public:
    Skeleton(std::uint64_t seed, const BodyCondition& initial, double heightCm);

    const Pose& pose() const { return pose_; }

    void hear(ArmPrompt prompt, Instant time) { armPrompt_.hear(prompt, time); }
    void hear(PosePrompt prompt, Instant time) { posePrompt_.hear(prompt, time); }
    void step(Instant time, Duration length, const BodyCondition& condition);

private:
    /// A prompt, which takes a moment to sink in.
    template <typename Prompt>
    class Heeded {
    public:
        void hear(Prompt prompt, Instant time) {
            if (prompt != heard_) {
                heard_ = prompt;
                heardAt_ = time;
            }
        }

        Prompt at(Instant time) {
            constexpr Duration kReactionTime = 1200ms;
            if (time - heardAt_ >= kReactionTime) {
                followed_ = heard_;
            }
            return followed_;
        }

    private:
        Prompt heard_ = Prompt::None;
        Prompt followed_ = Prompt::None;
        Instant heardAt_;
    };

    /// What the scenario and the prompts together ask of the body.
    struct Intent {
        Posture posture = Posture::Supine;
        Activity activity = Activity::Resting;
        ArmPrompt arm = ArmPrompt::None;
        /// While lying.
        double upperArmDegrees = 0.0;
        double forearmDegrees = 0.0;

        bool operator==(const Intent&) const = default;
    };

    /// In radians.
    struct ArmAngles {
        double upperArm;
        double forearm;
        double roll;
    };

    Intent intentAt(Instant time, const BodyCondition& condition);
    static ArmAngles armAngles(const Intent& intent);
    void moveArm(const ArmAngles& wanted, Duration lag, Duration length);

    Pose pose_;
    Trunk trunk_;
    Joint shoulder_{0.0};
    Joint elbow_{0.0};
    Joint armRoll_{0.0};
    Gait gait_;
    Seizure seizure_;
    Tumble tumble_;
    Unsteadiness unsteadiness_;
    Heeded<ArmPrompt> armPrompt_;
    Heeded<PosePrompt> posePrompt_;
    /// The intent under which all movement has ended, so that a step has nothing to do.
    std::optional<Intent> settledIn_;
};

} // namespace pulseward
