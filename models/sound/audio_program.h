#pragma once

#include <QEventLoop>
#include <QProcess>

#include <chrono>
#include <functional>
#include <stop_token>

namespace pulseward {

/// A running pulseward-speaker. It writes an empty line for each block of sound that it has dealt with; any
/// other line says why it could not. Each method throws a std::exception that names the cause.
class AudioProgram {
public:
    /// `name` is what it is called in an error. It has failed if it says nothing for `patience`. A wait ends
    /// early, with an exception, on `stop`.
    AudioProgram(const QString& program, const QStringList& arguments, std::string name,
                 std::chrono::milliseconds patience, std::stop_token stop);
    ~AudioProgram();
    Q_DISABLE_COPY_MOVE(AudioProgram)

    void write(const char* data, qint64 size) { process_.write(data, size); }
    void awaitLine();
    void read(char* data, qint64 size);

private:
    void await(const std::function<bool()>& ready);

    const std::string name_;
    const std::chrono::milliseconds patience_;
    const std::stop_token stop_;
    /// Never run. It gives a plain thread the event dispatcher that a QProcess needs.
    QEventLoop dispatcher_;
    QProcess process_;
};

} // namespace pulseward
