#include "models/sound/device_speaker.h"

#include <QCoreApplication>
#include <QDeadlineTimer>

#include <stdexcept>

namespace pulseward {

QString DeviceSpeaker::installedProgram() {
    return QCoreApplication::applicationDirPath() + "/pulseward-speaker";
}

DeviceSpeaker::DeviceSpeaker(const QString& program, std::chrono::milliseconds patience)
    : patience_(patience) {
    // Qt would repeat its own complaint at every retry.
    process_.setStandardErrorFile(QProcess::nullDevice());
    process_.start(program, {});
    if (!process_.waitForStarted()) {
        throw std::runtime_error(
            QString("%1 cannot be started: %2").arg(program, process_.errorString()).toStdString());
    }
}

DeviceSpeaker::~DeviceSpeaker() {
    process_.kill();
    process_.waitForFinished();
}

void DeviceSpeaker::play(const AudioBlock& block) {
    process_.write(reinterpret_cast<const char*>(block.data()), sizeof(block));
    const QDeadlineTimer deadline(patience_);
    while (!process_.canReadLine()) {
        if (process_.state() == QProcess::NotRunning) {
            throw std::runtime_error("the audio output has stopped");
        }
        if (deadline.hasExpired()) {
            throw std::runtime_error("the audio device does not respond");
        }
        process_.waitForReadyRead(static_cast<int>(deadline.remainingTime()));
    }
    if (const QByteArray complaint = process_.readLine().trimmed(); !complaint.isEmpty()) {
        throw std::runtime_error(complaint.toStdString());
    }
}

} // namespace pulseward
