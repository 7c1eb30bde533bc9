#pragma once

namespace pulseward {

class BedVoice;

/// From now on, prints a line as the voice line opens, changes or closes.
void printVoiceLine(const BedVoice& voice);

} // namespace pulseward
