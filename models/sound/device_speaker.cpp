#include "models/sound/device_speaker.h"

#include <QCoreApplication>

#include <utility>

namespace pulseward {

QString DeviceSpeaker::installedProgram() {
    return QCoreApplication::applicationDirPath() + "/pulseward-speaker";
}

DeviceSpeaker::DeviceSpeaker(const QString& program, std::chrono::milliseconds patience, std::stop_token stop)
    : program_(program, {}, "the audio output", patience, std::move(stop)) {}

void DeviceSpeaker::play(const AudioBlock& block) {
    program_.write(reinterpret_cast<const char*>(block.data()), sizeof(block));
    program_.awaitLine();
}

} // namespace pulseward
