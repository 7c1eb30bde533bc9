// pulseward-speaker, the other end of DeviceSpeaker and, with --listen, of DeviceMicrophone.

#include "models/sound/speaker.h"

#include <QAudioSink>
#include <QAudioSource>
#include <QCoreApplication>
#include <QMediaDevices>

#include <csignal>
#include <cstdio>
#include <stdexcept>
#include <sys/prctl.h>
#include <thread>

namespace pulseward {
namespace {

/// A fifth of a second: enough to ride out a busy computer, and little to add to an alarm's delay.
constexpr qsizetype kBufferBytes = 10 * sizeof(AudioBlock);
constexpr std::chrono::milliseconds kLookForRoomEvery = 10ms;
/// What PulseAudio and PipeWire offer when there is no sound card. It swallows everything.
constexpr const char* kDummyDevice = "auto_null";

QAudioDevice realDevice() {
    QAudioDevice device = QMediaDevices::defaultAudioOutput();
    if (device.isNull() || device.id() == kDummyDevice) {
        throw std::runtime_error("there is no audio device");
    }
    return device;
}

void answer(const char* line) {
    std::puts(line);
    std::fflush(stdout);
}

QAudioFormat blockFormat() {
    QAudioFormat format;
    format.setSampleRate(kAudioRateHz);
    format.setChannelCount(1);
    format.setSampleFormat(QAudioFormat::Int16);
    return format;
}

void playStandardInput() {
    const QAudioDevice device = realDevice();
    QAudioSink sink(device, blockFormat());
    sink.setBufferSize(kBufferBytes);
    QIODevice* const output = sink.start();

    QByteArray block(sizeof(AudioBlock), 0);
    while (std::fread(block.data(), sizeof(AudioBlock), 1, stdin) == 1) {
        for (QByteArrayView rest = block; !rest.empty();) {
            QCoreApplication::processEvents();
            // The server moves the stream of a device that is unplugged, to the dummy if need be.
            if (!QMediaDevices::audioOutputs().contains(device)) {
                throw std::runtime_error("the audio device has gone");
            }
            if (output == nullptr || sink.state() == QAudio::StoppedState) {
                throw std::runtime_error("the audio device has failed");
            }
            const qsizetype room = std::min(sink.bytesFree(), rest.size());
            const qint64 written = room > 0 ? output->write(rest.data(), room) : 0;
            if (written > 0) {
                rest = rest.sliced(written);
            } else {
                std::this_thread::sleep_for(kLookForRoomEvery);
            }
        }
        answer("");
    }
}

void listenToStandardOutput() {
    const QAudioDevice device = QMediaDevices::defaultAudioInput();
    // A monitor is what an output plays, and the server's default when there is nothing else.
    if (device.isNull() || device.id().endsWith(".monitor")) {
        throw std::runtime_error("there is no microphone");
    }
    QAudioSource source(device, blockFormat());
    source.setBufferSize(sizeof(AudioBlock));
    QIODevice* const input = source.start();

    QByteArray heard;
    while (std::ferror(stdout) == 0) {
        QCoreApplication::processEvents();
        if (!QMediaDevices::audioInputs().contains(device)) {
            throw std::runtime_error("the microphone has gone");
        }
        if (input == nullptr || source.state() == QAudio::StoppedState) {
            throw std::runtime_error("the microphone has failed");
        }
        heard += input->read(kBufferBytes);
        for (; heard.size() >= qsizetype{sizeof(AudioBlock)}; heard.remove(0, sizeof(AudioBlock))) {
            std::putchar('\n');
            std::fwrite(heard.constData(), sizeof(AudioBlock), 1, stdout);
        }
        std::fflush(stdout);
        std::this_thread::sleep_for(kLookForRoomEvery);
    }
}

} // namespace
} // namespace pulseward

int main(int argc, char** argv) {
    // It ends with the monitor, even while it hangs, and not before: Ctrl+C reaches both.
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    std::signal(SIGINT, SIG_IGN);
    const QCoreApplication application(argc, argv);
    try {
        QCoreApplication::arguments().contains("--listen") ? pulseward::listenToStandardOutput()
                                                           : pulseward::playStandardInput();
        return 0;
    } catch (const std::exception& error) {
        pulseward::answer(error.what());
        return 1;
    }
}
