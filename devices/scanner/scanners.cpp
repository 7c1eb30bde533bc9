#include "devices/scanner/scanners.h"

#include "devices/scanner/keyboard_scanner.h"
#include "devices/scanner/scan.h"

#include <QSerialPort>

namespace pulseward {
namespace {

using namespace std::chrono_literals;

constexpr auto kReopenAfter = 1s;
/// The longest code takes half of this at 9600 baud, and its bytes come without a pause.
constexpr auto kUnfinishedAfter = 1s;
constexpr char kStartOfText = 0x02;
/// CR, LF, Tab and ETX.
constexpr std::string_view kEndings = "\r\n\t\x03";

} // namespace

struct Scanners::Parts {
    explicit Parts(Scanners& scanners) : owner(scanners) {}

    void listen(const QString& path) {
        name = path;
        port.setPortName(path);
        reopen.setSingleShot(true);
        unfinished.setSingleShot(true);
        reopen.callOnTimeout([this] { open(); });
        unfinished.callOnTimeout([this] {
            line.clear();
            setProblem(tr("The scanner on %1 did not end its code. Set it to 9600 baud and to send Enter.")
                           .arg(name));
        });
        connect(&port, &QSerialPort::readyRead, &reopen, [this] { read(); });
        connect(&port, &QSerialPort::errorOccurred, &reopen, [this](QSerialPort::SerialPortError error) {
            if (error != QSerialPort::NoError && !reopen.isActive()) {
                fail(error);
            }
        });
        open();
    }

    void open() {
        if (port.open(QIODevice::ReadOnly)) {
            setProblem({});
        }
    }

    void fail(QSerialPort::SerialPortError error) {
        reopen.start(kReopenAfter);
        unfinished.stop();
        line.clear();
        if (port.isOpen()) {
            port.close();
            setProblem(tr("The scanner on %1 was unplugged.").arg(name));
        } else if (error == QSerialPort::DeviceNotFoundError) {
            setProblem(tr("No scanner is plugged in at %1.").arg(name));
        } else if (error == QSerialPort::PermissionError) {
            setProblem(tr("The scanner's port %1 is in use, or this user is not in the group \"dialout\".")
                           .arg(name));
        } else {
            setProblem(tr("%1 cannot be opened as a scanner's serial port.").arg(name));
        }
    }

    void read() {
        for (const char byte : port.readAll()) {
            if (kEndings.find(byte) == std::string_view::npos) {
                // UTF-8 takes up to three bytes a character, and what is cut short must still be too long.
                if (byte != kStartOfText && line.size() <= 3 * kLongestScan) {
                    line += byte;
                }
            } else if (!line.isEmpty()) {
                setProblem({});
                emit owner.scanned(QString::fromUtf8(std::exchange(line, {})));
            }
        }
        if (line.isEmpty()) {
            unfinished.stop();
        } else {
            unfinished.start(kUnfinishedAfter);
        }
    }

    void setProblem(const QString& text) {
        if (std::exchange(problem, text) != text) {
            emit owner.problemChanged();
        }
    }

    Scanners& owner;
    KeyboardScanner keyboard{[this](const QString& text) { emit owner.scanned(text); }};
    QString name;
    QString problem;
    QByteArray line;
    QSerialPort port;
    /// After the port, so that its signals are disconnected before it closes.
    QTimer reopen;
    QTimer unfinished;
};

Scanners::Scanners(const QString& serialPort) : parts_(std::make_unique<Parts>(*this)) {
    if (!serialPort.isEmpty()) {
        parts_->listen(serialPort);
    }
}

Scanners::~Scanners() = default;

QString Scanners::problem() const {
    return parts_->problem;
}

} // namespace pulseward
