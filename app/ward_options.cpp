#include "app/ward_options.h"

#include "app/console.h"
#include "models/ward/login_file.h"

#include <QFile>
#include <QUrl>

namespace pulseward {
namespace {

constexpr int kPlainPort = 1883;
constexpr int kTlsPort = 8883;

BrokerAccess accessAt(const QString& text) {
    if (text.contains('@')) {
        throw UsageError("--broker takes no login, as other users can see a command line. Use --login FILE.");
    }
    const QUrl url(text.contains("://") ? text : "mqtts://" + text, QUrl::StrictMode);
    const bool tls = QStringList{"mqtts", "ssl", "tls"}.contains(url.scheme());
    const bool plain = QStringList{"mqtt", "tcp"}.contains(url.scheme());
    if (!url.isValid() || !(tls || plain) || url.host().isEmpty() || url.port() == 0 ||
        url.path().size() > 1 || url.hasQuery() || url.hasFragment()) {
        throw UsageError(
            QString("--broker needs mqtts://HOST[:PORT] or mqtt://HOST[:PORT], not \"%1\".").arg(text));
    }
    return {url.host(QUrl::FullyEncoded), static_cast<quint16>(url.port(tls ? kTlsPort : kPlainPort)), tls};
}

} // namespace

QList<QCommandLineOption> wardOptions() {
    return {{"broker", "The ward's MQTT broker: mqtts://HOST[:PORT], or mqtt:// without TLS.", "URL"},
            {"ward", "The ward's name.", "NAME"},
            {"login", "The login for the broker, as written by \"pulseward broker\".", "FILE"},
            {"authority", "The certificate of the authority that vouches for the broker.", "FILE"},
            {"allow-plain", "Allow connections without TLS to other computers."}};
}

std::optional<BrokerAccess> parseBrokerAccess(const CommandLine& line) {
    if (!line.has("broker")) {
        for (const char* option : {"login", "authority"}) {
            if (line.has(option)) {
                throw UsageError(QString("--%1 goes only with --broker.").arg(option));
            }
        }
        return std::nullopt;
    }
    BrokerAccess access = accessAt(line.required("broker"));
    access.allowPlain = line.has("allow-plain");
    if (line.has("login")) {
        const QString file = line.required("login");
        const BrokerLogin login = readLoginFile(file);
        access.user = login.user;
        access.password = login.password;
        access.authorityFile = login.authorityFile;
        if (QFile::permissions(file).testFlag(QFile::ReadOther)) {
            printWarnings({file + ": every user of this computer can read this login."});
        }
    }
    if (line.has("authority")) {
        if (!access.tls) {
            throw UsageError("--authority goes only with mqtts://.");
        }
        access.authorityFile = line.required("authority");
    }
    try {
        mqttLinks(access);
    } catch (const std::invalid_argument& error) {
        throw UsageError(error.what());
    }
    return access;
}

} // namespace pulseward
