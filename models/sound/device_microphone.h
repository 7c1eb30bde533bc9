#pragma once

#include "models/sound/audio_program.h"
#include "models/sound/microphone.h"

namespace pulseward {

/// Listens to the default audio input through `pulseward-speaker --listen`, for the reason that DeviceSpeaker
/// gives. The program writes each block after its empty line.
class DeviceMicrophone : public Microphone {
public:
    DeviceMicrophone(const QString& program, std::chrono::milliseconds patience, std::stop_token stop = {})
        : program_(program, {"--listen"}, "the audio input", patience, std::move(stop)) {}

    AudioBlock hear() override {
        AudioBlock block{};
        program_.awaitLine();
        program_.read(reinterpret_cast<char*>(block.data()), sizeof(block));
        return block;
    }

private:
    AudioProgram program_;
};

} // namespace pulseward
