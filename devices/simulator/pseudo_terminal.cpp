#include "devices/simulator/pseudo_terminal.h"

#include "devices/file_error.h"

#include <QFile>

#include <array>
#include <cerrno>
#include <climits>
#include <cstdlib>
#include <fcntl.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <termios.h>
#include <tuple>
#include <unistd.h>

namespace pulseward {
namespace {

/// Empty if it is not a link.
QByteArray targetOf(const QByteArray& path) {
    std::array<char, PATH_MAX> target{};
    return {target.data(), std::max<qsizetype>(readlink(path.constData(), target.data(), target.size()), 0)};
}

/// Whether it links to a pseudo-terminal that is gone, or whose number has passed to a newer one.
bool isStaleLink(const QByteArray& path) {
    const QByteArray folder = "/dev/pts/";
    const QByteArray target = targetOf(path);
    bool numbered = false;
    target.mid(folder.size()).toUInt(&numbered);
    struct stat link {};
    if (!target.startsWith(folder) || !numbered || lstat(path.constData(), &link) != 0) {
        return false;
    }
    struct stat port {};
    if (stat(target.constData(), &port) != 0) {
        return errno == ENOENT;
    }
    return std::tie(port.st_ctim.tv_sec, port.st_ctim.tv_nsec) >
           std::tie(link.st_mtim.tv_sec, link.st_mtim.tv_nsec);
}

} // namespace

PseudoTerminal::PseudoTerminal(QString path) : path_(std::move(path)) {
    const QByteArray name = QFile::encodeName(path_);
    if (isStaleLink(name)) {
        unlink(name.constData());
    }
    open();
    if (symlink(portName_.constData(), name.constData()) != 0) {
        const int cause = errno;
        close();
        throw FileError(path_, cause == EEXIST
                                   ? "It exists already, and is left as it is. Choose another path."
                                   : "The link cannot be made: " + qt_error_string(cause) + ".");
    }
}

PseudoTerminal::~PseudoTerminal() {
    const QByteArray name = QFile::encodeName(path_);
    if (targetOf(name) == portName_) {
        unlink(name.constData());
    }
    close();
}

void PseudoTerminal::open() {
    const auto require = [&](bool done) {
        if (!done) {
            const int cause = errno;
            close();
            throw FileError(path_, "No pseudo-terminal can be made: " + qt_error_string(cause) + ".");
        }
    };
    constexpr int kFlags = O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC;
    std::array<char, PATH_MAX> name{};
    ourEnd_ = posix_openpt(kFlags);
    require(ourEnd_ >= 0 && grantpt(ourEnd_) == 0 && unlockpt(ourEnd_) == 0 &&
            ptsname_r(ourEnd_, name.data(), name.size()) == 0);
    portName_ = name.data();
    port_ = ::open(name.data(), kFlags);
    termios settings{};
    require(port_ >= 0 && tcgetattr(port_, &settings) == 0);
    cfmakeraw(&settings);
    require(tcsetattr(port_, TCSANOW, &settings) == 0);
}

void PseudoTerminal::close() {
    for (const int descriptor : {port_, ourEnd_}) {
        if (descriptor >= 0) {
            ::close(descriptor);
        }
    }
}

QByteArray PseudoTerminal::read() {
    std::array<char, 4096> bytes{};
    return {bytes.data(), std::max<qsizetype>(::read(ourEnd_, bytes.data(), bytes.size()), 0)};
}

void PseudoTerminal::write(const QByteArray& bytes) {
    std::ignore = ::write(ourEnd_, bytes.constData(), static_cast<std::size_t>(bytes.size()));
}

void PseudoTerminal::release() {
    ioctl(port_, TIOCNXCL);
}

} // namespace pulseward
