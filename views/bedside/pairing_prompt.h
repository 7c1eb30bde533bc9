#pragma once

#include "views/bedside/pages.h"

namespace pulseward {

class BedSpace;

/// Says why a bed has no waveforms, and offers the next step. It must not outlive the space's present Bed.
QWidget* newPairingPrompt(BedSpace& space, const OpenPage& open);

} // namespace pulseward
