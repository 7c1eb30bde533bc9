#include "devices/serial/serial_link.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QSerialPort>

#include <fcntl.h>
#include <unistd.h>

#include <filesystem>

namespace pulseward {
namespace {

/// A third of a second on the wire. Commands that waited longer would be stale.
constexpr int kMostUnsentBytes = 4096;

class SerialLink final : public Link {
    Q_DECLARE_TR_FUNCTIONS(SerialLink)

public:
    SerialLink(const QString& port, Events events)
        : path_(port.contains('/') ? port : "/dev/" + port), events_(std::move(events)) {}

    ~SerialLink() override {
        port_.disconnect();
        if (port_.isOpen()) {
            port_.flush();
        }
    }

    void open() override {
        if (const QString problem = openPort(); !problem.isEmpty()) {
            events_.failed(problem);
            return;
        }
        // A HealthyPi 5 sends only while DTR is asserted. A port without that line refuses, harmlessly.
        port_.setDataTerminalReady(true);
        port_.clear(QSerialPort::Input);
        QObject::connect(&port_, &QSerialPort::readyRead, [this] {
            events_.received({{}, port_.readAll()});
        });
        QObject::connect(&port_, &QSerialPort::errorOccurred, [this](QSerialPort::SerialPortError error) {
            if (error != QSerialPort::NoError) {
                events_.failed(tr("%1 was unplugged. Check the cable.").arg(path_));
            }
        });
        events_.opened({.largestPacket = kMostUnsentBytes}, std::nullopt);
    }

    void send(const Packet& packet) override {
        if (port_.bytesToWrite() > kMostUnsentBytes) {
            events_.failed(
                tr("The sensor on %1 takes no commands. Unplug it and plug it in again.").arg(path_));
            return;
        }
        port_.write(packet.bytes);
    }

private:
    /// Returns why it cannot be opened, or nothing.
    QString openPort() {
        const QFileInfo file(path_);
        if (!file.exists()) {
            return tr("There is no port %1. Plug the sensor in, or check the port's name.").arg(path_);
        }
        const QByteArray name = QFile::encodeName(path_);
        if (std::error_code error; !std::filesystem::is_character_file(name.constData(), error)) {
            return tr("%1 is not a serial port.").arg(path_);
        }
        // Qt has one error for a forbidden port and a busy one.
        if (faccessat(AT_FDCWD, name.constData(), R_OK | W_OK, AT_EACCESS) != 0) {
            return tr("No permission to use %1. Add this user to the group \"%2\", then log in again.")
                .arg(path_, file.group());
        }
        // The lock goes by name, and a port may have several.
        port_.setPortName(file.canonicalFilePath());
        port_.setBaudRate(QSerialPort::Baud115200);
        if (port_.open(QIODevice::ReadWrite)) {
            return {};
        }
        return port_.error() == QSerialPort::PermissionError
                   ? tr("%1 is in use. Close the program that has it open.").arg(path_)
                   : tr("%1 cannot be opened as a serial port: %2.").arg(path_, port_.errorString());
    }

    QString path_;
    Events events_;
    QSerialPort port_;
};

} // namespace

std::unique_ptr<Link> makeSerialLink(const QString& port, Link::Events events) {
    return std::make_unique<SerialLink>(port, std::move(events));
}

} // namespace pulseward
