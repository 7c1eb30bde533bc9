#pragma once

#include <QFile>
#include <QProcess>

#include <sys/prctl.h>

#include <csignal>

namespace pulseward::testing {

/// The address of the bus that a PrivateBus runs in that folder.
inline QByteArray privateBusAddress(const QString& folder) {
    return "unix:path=" + QFile::encodeName(folder + "/bus").toPercentEncoding("/");
}

/// A D-Bus daemon of the tests' own, which starts no services. Qt connects to the system bus only once, so it
/// must run before the first test and stay until the last.
class PrivateBus {
public:
    explicit PrivateBus(const QString& folder) {
        QFile settings(folder + "/bus.conf");
        settings.open(QIODevice::WriteOnly);
        settings.write("<busconfig><listen>" + privateBusAddress(folder) +
                       R"(</listen><policy context="default"><allow own="*"/><allow send_destination="*"/>)"
                       R"(<allow receive_sender="*"/></policy></busconfig>)");
        settings.close();
        // A test that crashes takes the daemon with it.
        daemon_.setChildProcessModifier([] { prctl(PR_SET_PDEATHSIG, SIGKILL); });
        daemon_.start("dbus-daemon", {"--nofork", "--print-address", "--config-file", settings.fileName()});
        if (!daemon_.waitForReadyRead()) {
            qWarning("dbus-daemon did not start, so the Bluetooth tests will fail.");
        }
    }

    ~PrivateBus() {
        daemon_.kill();
        daemon_.waitForFinished();
    }

private:
    QProcess daemon_;
};

} // namespace pulseward::testing
