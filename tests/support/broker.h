#pragma once

#include "models/ward/mqtt_link.h"

#include <QDeadlineTimer>
#include <QFile>
#include <QProcess>
#include <QStandardPaths>
#include <QTcpServer>
#include <QTemporaryDir>

#include <sys/prctl.h>

#include <csignal>

namespace pulseward::testing {

/// A port of 127.0.0.1 on which nothing listens just now.
inline quint16 freeLoopbackPort() {
    QTcpServer server;
    server.listen(QHostAddress::LocalHost);
    return server.serverPort();
}

/// A real Mosquitto of the test's own. It keeps nothing across a restart.
class Broker {
public:
    /// Starts on a free port of 127.0.0.1, without TLS or logins.
    Broker() : port_(freeLoopbackPort()), settings_(folder_.filePath("mosquitto.conf")) {
        QFile file(settings_);
        file.open(QIODevice::WriteOnly);
        // Root would become another user, and so lose the signal that ends it with the test.
        file.write("listener " + QByteArray::number(port_) +
                   " 127.0.0.1\nallow_anonymous true\nset_tcp_nodelay true\nuser root\n");
        file.close();
        start();
    }

    /// Starts with those settings, which name that port and log to standard error.
    Broker(QString settingsFile, quint16 port) : port_(port), settings_(std::move(settingsFile)) { start(); }
    ~Broker() { kill(); }

    quint16 port() const { return port_; }
    QString url() const { return QString("mqtt://127.0.0.1:%1").arg(port_); }
    BrokerAccess access() const { return {"127.0.0.1", port_, false}; }
    LinkFactory links() const { return mqttLinks(access()); }
    qint64 processId() const { return process_.processId(); }

    /// What it has logged since it last started.
    QByteArray log() const {
        QFile file(folder_.filePath("log"));
        file.open(QIODevice::ReadOnly);
        return file.readAll();
    }

    /// Returns once it listens, on the same port as before.
    void start() {
        const QString inSbin = QStandardPaths::findExecutable("mosquitto", {"/usr/sbin", "/usr/local/sbin"});
        process_.setStandardErrorFile(folder_.filePath("log"));
        process_.setChildProcessModifier([] { prctl(PR_SET_PDEATHSIG, SIGKILL); });
        process_.start(inSbin.isEmpty() ? "mosquitto" : inSbin, {"-c", settings_});
        process_.waitForStarted();
        const QDeadlineTimer deadline(60'000);
        while (!log().contains(" running")) {
            if (process_.state() == QProcess::NotRunning || deadline.hasExpired()) {
                qFatal("Mosquitto did not start: %s", log().constData());
            }
            process_.waitForFinished(10);
        }
    }

    /// With SIGKILL.
    void kill() {
        process_.kill();
        process_.waitForFinished();
    }

    void restart() {
        kill();
        start();
    }

    void freeze() { send(SIGSTOP); }
    void thaw() { send(SIGCONT); }
    /// Has it read its logins and rules again.
    void reload() { send(SIGHUP); }

private:
    void send(int number) {
        if (processId() > 0) {
            ::kill(static_cast<pid_t>(processId()), number);
        }
    }

    QTemporaryDir folder_;
    quint16 port_;
    QString settings_;
    QProcess process_;
};

} // namespace pulseward::testing
