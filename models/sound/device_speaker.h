#pragma once

#include "models/sound/speaker.h"

#include <QEventLoop>
#include <QProcess>

namespace pulseward {

/// Plays on the default audio device through the program pulseward-speaker.
///
/// Qt Multimedia 6.4 gives up for the life of its process once it has found no audio server, and can wait
/// forever for one that hangs. In a process of its own it can be ended and tried afresh.
class DeviceSpeaker : public Speaker {
public:
    /// Beside the running program.
    static QString installedProgram();

    /// The program reads blocks from its standard input, and writes an empty line for each that it has
    /// played. Any other line says why it could not. It has failed if it says nothing for `patience`.
    explicit DeviceSpeaker(const QString& program = installedProgram(),
                           std::chrono::milliseconds patience = 3s);
    ~DeviceSpeaker() override;

    void play(const AudioBlock& block) override;

private:
    const std::chrono::milliseconds patience_;
    /// Never run. It gives a plain thread the event dispatcher that a QProcess needs.
    QEventLoop dispatcher_;
    QProcess process_;
};

} // namespace pulseward
