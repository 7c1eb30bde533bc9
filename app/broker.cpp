#include "app/broker_folder.h"
#include "app/command_line.h"
#include "app/commands.h"

#include <QCoreApplication>
#include <QDir>
#include <QHostAddress>
#include <QRegularExpression>
#include <QTextStream>

#include <limits>

namespace pulseward {
namespace {

/// A login's file is named after it, and a file's name holds 255 bytes.
constexpr qsizetype kLongestUser = 230;

void takeAddress(const CommandLine& line, BrokerSite& site) {
    if (line.has("host")) {
        site.hosts = line.values("host");
    } else if (site.hosts.isEmpty()) {
        site.hosts = {"localhost", "127.0.0.1"};
    }
    const QRegularExpression name(R"(\A[A-Za-z0-9][A-Za-z0-9._-]*\z)");
    const QRegularExpression address(R"(\A[0-9A-Fa-f:.]+\z)");
    for (const QString& host : site.hosts) {
        if (!(QHostAddress(host).isNull() ? name : address).match(host).hasMatch()) {
            throw UsageError(QString("--host needs a host name or an IP address, not \"%1\".").arg(host));
        }
    }
    if (line.has("port")) {
        site.port = line.value("port").toInt();
        if (site.port < 1 || site.port > std::numeric_limits<quint16>::max()) {
            throw UsageError(
                QString("--port needs a number from 1 to 65535, not \"%1\".").arg(line.value("port")));
        }
    }
}

QList<BrokerParty> namedParties(const CommandLine& line) {
    if (line.values("ward").size() > 1) {
        throw UsageError("Give one --ward at a time, and run the command again for the next.");
    }
    QList<BrokerParty> parties;
    for (const QString& role : brokerRoles()) {
        for (const QString& name : line.values(role)) {
            const BrokerParty party{role, line.required("ward"), name};
            if (name.isEmpty() || party.user().size() > kLongestUser) {
                throw UsageError(QString("--%1: the name \"%2\" is empty or too long.").arg(role, name));
            }
            if (!parties.contains(party)) {
                parties << party;
            }
        }
    }
    return parties;
}

} // namespace

int runBroker(const QStringList& arguments) {
    const CommandLine line(
        "broker FOLDER [--host NAME]... --ward NAME [--bed NAME]... [--station NAME]... [OPTIONS]",
        "Sets up a Mosquitto broker's settings, certificates, logins and rules. Run it again to change them.",
        {{"host", "A name or address by which the broker is reached. At first, this computer alone.", "NAME"},
         {"port", "The broker's port. At first, 8883.", "N"},
         {"ward", "The ward of the logins that are named.", "NAME"},
         {"bed", "A login for a bed.", "NAME"},
         {"station", "A login for a nurses' station.", "NAME"},
         {"point", "A login for an access point.", "NAME"},
         {"pager", "A login that only reads escalations.", "NAME"},
         {"bridge", "A login for another broker, on which the station of that name runs.", "NAME"},
         {"revoke", "Remove the logins that are named, instead of adding them."},
         {"renew", "Issue the broker's certificate anew."}},
        arguments);
    const QString folder = line.operands("FOLDER", 1, 1).first();
    const QString fullPath = QDir(folder).absolutePath();
    if (folder.isEmpty() || fullPath.contains('\n') || fullPath.contains('\r')) {
        throw UsageError("FOLDER needs a name, on one line.");
    }
    int count = 0;
    const QCoreApplication application(count, nullptr);
    BrokerSite site = readBrokerSite(folder);
    takeAddress(line, site);
    const QList<BrokerParty> named = namedParties(line);
    if (line.has("revoke") && named.isEmpty()) {
        throw UsageError("--revoke needs a login to remove, such as --ward NAME --bed NAME.");
    }
    QString report;
    for (const BrokerParty& party : named) {
        if (line.has("revoke")) {
            if (!site.parties.removeOne(party)) {
                throw UsageError(
                    QString("Ward %1 has no login for %2 \"%3\".").arg(party.ward, party.role, party.name));
            }
            report += "Revoked " + party.user() + '\n';
        } else if (site.parties.contains(party)) {
            report += "Kept    " + loginPath(folder, party) + '\n';
        } else {
            site.parties << party;
            report += "Added   " + loginPath(folder, party) + '\n';
        }
    }
    writeBrokerFolder(folder, site, line.has("renew"));
    QTextStream(stdout) << report << "Start the broker with: mosquitto -c \"" << fullPath
                        << "/mosquitto.conf\"\n"
                        << "If it is running, restart it, or send it SIGHUP if only logins have changed.\n"
                        << "Give each client its own login and logins/authority.crt, in one folder.\n";
    return 0;
}

} // namespace pulseward
