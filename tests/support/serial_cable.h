#pragma once

#include <QFile>
#include <QTemporaryDir>

#include <fcntl.h>
#include <termios.h>
#include <unistd.h>

#include <array>
#include <cstdlib>

namespace pulseward::testing {

/// The sensor's end of a serial cable. The monitor's end has a path that stays the same when it is plugged in
/// again, as those in /dev/serial/by-id do.
class SerialCable {
public:
    SerialCable() { plugIn(); }
    ~SerialCable() { unplug(); }

    QString port() const { return folder_.filePath("port"); }

    void plugIn() {
        end_ = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
        termios settings{};
        if (grantpt(end_) != 0 || unlockpt(end_) != 0 || tcgetattr(end_, &settings) != 0) {
            qFatal("Cannot make a pseudo-terminal.");
        }
        cfmakeraw(&settings);
        tcsetattr(end_, TCSANOW, &settings);
        QFile::link(ptsname(end_), port());
    }

    void unplug() {
        QFile::remove(port());
        if (end_ >= 0) {
            close(std::exchange(end_, -1));
        }
    }

    /// What does not fit is lost, as on a wire.
    bool send(const QByteArray& bytes) const {
        return write(end_, bytes.constData(), static_cast<std::size_t>(bytes.size())) == bytes.size();
    }

    QByteArray take() const {
        std::array<char, 4096> buffer{};
        return {buffer.data(), std::max<qsizetype>(0, read(end_, buffer.data(), buffer.size()))};
    }

    /// As the monitor has set the line.
    termios settings() const {
        termios line{};
        tcgetattr(end_, &line);
        return line;
    }

private:
    QTemporaryDir folder_;
    int end_ = -1;
};

} // namespace pulseward::testing
