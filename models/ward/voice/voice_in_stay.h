#pragma once

namespace pulseward {

class BedSpace;
class BedVoice;

/// From now on the stay logs each opening and closing of the line, and a change of patient closes it.
void tieToStay(BedVoice& voice, BedSpace& space);

} // namespace pulseward
