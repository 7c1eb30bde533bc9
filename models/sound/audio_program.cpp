#include "models/sound/audio_program.h"

#include <QDeadlineTimer>

#include <stdexcept>
#include <utility>

namespace pulseward {
namespace {

constexpr int kLookForStopEveryMs = 50;

} // namespace

AudioProgram::AudioProgram(const QString& program, const QStringList& arguments, std::string name,
                           std::chrono::milliseconds patience, std::stop_token stop)
    : name_(std::move(name)), patience_(patience), stop_(std::move(stop)) {
    // Qt would repeat its own complaint at every retry.
    process_.setStandardErrorFile(QProcess::nullDevice());
    process_.start(program, arguments);
    if (!process_.waitForStarted()) {
        throw std::runtime_error(
            QString("%1 cannot be started: %2").arg(program, process_.errorString()).toStdString());
    }
}

AudioProgram::~AudioProgram() {
    process_.kill();
    process_.waitForFinished();
}

void AudioProgram::awaitLine() {
    await([this] { return process_.canReadLine(); });
    if (const QByteArray complaint = process_.readLine().trimmed(); !complaint.isEmpty()) {
        throw std::runtime_error(complaint.toStdString());
    }
}

void AudioProgram::read(char* data, qint64 size) {
    await([this, size] { return process_.bytesAvailable() >= size; });
    process_.read(data, size);
}

void AudioProgram::await(const std::function<bool()>& ready) {
    const QDeadlineTimer deadline(patience_);
    while (!ready()) {
        if (process_.state() == QProcess::NotRunning || stop_.stop_requested()) {
            throw std::runtime_error(name_ + " has stopped");
        }
        if (deadline.hasExpired()) {
            throw std::runtime_error("the audio device does not respond");
        }
        process_.waitForReadyRead(kLookForStopEveryMs);
    }
}

} // namespace pulseward
