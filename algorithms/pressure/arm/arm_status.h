#pragma once

#include "algorithms/pressure/slope_evidence.h"
#include "algorithms/signal/phrase.h"
#include "algorithms/signal/units.h"

#include <optional>

namespace pulseward {

/// What the patient is asked to do in the guided arm raise.
enum class ArmPrompt { None, LetHang, Raise, Lower };

struct ArmStatus {
    /// Whether the source has accelerometers on the arm.
    bool available = false;
    /// The wrist above the shoulder; absent while the accelerometers give nothing.
    std::optional<double> wristHeightM{};
    /// How much lower the mean pressure along the arm is than at the shoulder.
    std::optional<Pressure> hydrostatic{};
    ArmPrompt prompt = ArmPrompt::None;
    /// Whether the arm is where the prompt wants it, and how long it is to stay there.
    bool inPosition = false;
    Duration holdFor{};
    /// How the last guided arm raise ended, and what it measured.
    std::optional<Phrase> outcome{};
    std::optional<SlopeEvidence> slope{};

    bool operator==(const ArmStatus&) const = default;
};

} // namespace pulseward
