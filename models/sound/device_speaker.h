#pragma once

#include "models/sound/audio_program.h"
#include "models/sound/speaker.h"

namespace pulseward {

/// Plays on the default audio device through the program pulseward-speaker.
///
/// Qt Multimedia 6.4 gives up for the life of its process once it has found no audio server, and can wait
/// forever for one that hangs. In a process of its own it can be ended and tried afresh.
class DeviceSpeaker : public Speaker {
public:
    /// Beside the running program.
    static QString installedProgram();

    /// The program reads blocks from its standard input. The arguments are AudioProgram's.
    explicit DeviceSpeaker(const QString& program = installedProgram(),
                           std::chrono::milliseconds patience = 3s, std::stop_token stop = {});

    void play(const AudioBlock& block) override;

private:
    AudioProgram program_;
};

} // namespace pulseward
