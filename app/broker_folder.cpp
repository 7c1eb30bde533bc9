#include "app/broker_folder.h"

#include "devices/file_error.h"
#include "models/ward/link_handler.h"
#include "models/ward/login_file.h"
#include "models/ward/mqtt_link.h"
#include "models/ward/topics.h"

#include <QDir>
#include <QHostAddress>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QRandomGenerator>
#include <QSaveFile>
#include <QStandardPaths>
#include <QTemporaryDir>

#include <pwd.h>
#include <unistd.h>

#include <algorithm>
#include <array>

namespace pulseward {
namespace {

constexpr int kSiteVersion = 1;
constexpr const char* kAuthorityDays = "7300";
constexpr const char* kCertificateDays = "1825";
constexpr qsizetype kRoomForTopicBytes = 4096;

QByteArray contentsOf(const QString& path) {
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        throw FileError(path, file.errorString());
    }
    return file.readAll();
}

/// All at once, and for the owner alone.
void store(const QString& path, const QByteArray& contents) {
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || !file.setPermissions(QFile::ReadOwner | QFile::WriteOwner) ||
        file.write(contents) != contents.size() || !file.commit()) {
        throw FileError(path, file.errorString());
    }
}

void requireTool(const QString& program) {
    if (QStandardPaths::findExecutable(program).isEmpty()) {
        // Both packages are named as their programs begin.
        throw FileError(program, "this program is needed, and is not on the PATH. Install the package " +
                                     program.section('_', 0, 0));
    }
}

void runTool(const QString& program, const QStringList& arguments) {
    requireTool(program);
    QProcess tool;
    tool.start(program, arguments);
    if (!tool.waitForStarted(-1)) {
        throw FileError(program, "it cannot be run: " + tool.errorString());
    }
    if (!tool.waitForFinished(-1) || tool.exitStatus() != QProcess::NormalExit || tool.exitCode() != 0) {
        throw FileError(program, QString::fromLocal8Bit(tool.readAllStandardError()).simplified());
    }
}

QString randomHex() {
    std::array<quint32, 4> words{};
    QRandomGenerator::system()->fillRange(words.data(), words.size());
    return QByteArray(reinterpret_cast<const char*>(words.data()), sizeof words).toHex();
}

/// Writes NAME.key and NAME.crt.
void certify(const QDir& folder, const QDir& scratch, const QString& name, const QStringList& arguments) {
    const QString key = name + ".key";
    const QString certificate = name + ".crt";
    store(scratch.filePath("openssl.cnf"), "[req]\ndistinguished_name=name\n[name]\n");
    runTool("openssl", QStringList{"req", "-x509", "-config", scratch.filePath("openssl.cnf"), "-newkey",
                                   "ec", "-pkeyopt", "ec_paramgen_curve:P-256", "-nodes", "-keyout",
                                   scratch.filePath(key), "-out", scratch.filePath(certificate)} +
                           arguments);
    for (const QString& file : {key, certificate}) {
        store(folder.filePath(file), contentsOf(scratch.filePath(file)));
    }
}

void writeCertificates(const QDir& folder, const QDir& scratch, const QStringList& hosts, bool renew) {
    if (!folder.exists("authority.crt")) {
        certify(folder, scratch, "authority",
                {"-days", kAuthorityDays, "-subj", "/CN=Pulseward authority " + randomHex(), "-addext",
                 "basicConstraints=critical,CA:TRUE,pathlen:0", "-addext", "keyUsage=critical,keyCertSign"});
        renew = true;
    }
    if (renew || !folder.exists("broker.crt") || !folder.exists("broker.key")) {
        QStringList names;
        for (const QString& host : hosts) {
            names << (QHostAddress(host).isNull() ? "DNS:" : "IP:") + host;
        }
        certify(folder, scratch, "broker",
                {"-days", kCertificateDays, "-subj", "/CN=Pulseward broker", "-CA",
                 folder.filePath("authority.crt"), "-CAkey", folder.filePath("authority.key"), "-addext",
                 "basicConstraints=CA:FALSE", "-addext", "extendedKeyUsage=serverAuth", "-addext",
                 "subjectAltName=" + names.join(',')});
    }
    store(folder.filePath("logins/authority.crt"), contentsOf(folder.filePath("authority.crt")));
}

/// A login's hash is kept, so its file may be taken off this computer.
void writePasswords(const QDir& folder, const QDir& scratch, const QList<BrokerParty>& parties) {
    const QByteArrayList known =
        folder.exists("passwords") ? contentsOf(folder.filePath("passwords")).split('\n') : QByteArrayList();
    QByteArray kept;
    QByteArray fresh;
    for (const BrokerParty& party : parties) {
        const QByteArray start = party.user().toLatin1() + ':';
        const auto line =
            std::ranges::find_if(known, [&](const QByteArray& l) { return l.startsWith(start); });
        if (line != known.end()) {
            kept += *line + '\n';
            continue;
        }
        const BrokerLogin login{party.user(), randomHex(), "authority.crt"};
        store(loginPath(folder.path(), party), loginFileText(login));
        fresh += start + login.password.toLatin1() + '\n';
    }
    if (!fresh.isEmpty()) {
        // Through a file, as other users can see a command line.
        store(scratch.filePath("passwords"), fresh);
        runTool("mosquitto_passwd", {"-U", scratch.filePath("passwords")});
        kept += contentsOf(scratch.filePath("passwords"));
    }
    store(folder.filePath("passwords"), kept);
}

QStringList rulesOf(const BrokerParty& party) {
    const WardTopics topics(party.ward);
    const WardTopics::Name any;
    if (party.role == "bed") {
        // By its own details and presence it notices a second bed of its name, and a late last will.
        return {"write " + topics.ofBed(party.name, "#"), "read " + topics.toBed(any, party.name, "#"),
                "read " + topics.ofStation(any, "presence"), "read " + topics.ofBed(party.name, "details"),
                "read " + topics.ofBed(party.name, "presence")};
    }
    if (party.role == "station") {
        return {"write " + topics.ofStation(party.name, "#"), "read " + topics.ofBed(any, "#"),
                "read " + topics.ofStation(any, "#"), "read " + topics.ofAccessPoint(any, "#")};
    }
    if (party.role == "point") {
        return {"write " + topics.ofAccessPoint(party.name, "#")};
    }
    if (party.role == "bridge") {
        return {"read " + topics.ofBed(any, "#"), "read " + topics.ofAccessPoint(any, "#"),
                "read " + topics.ofStation(any, "escalation"), "write " + topics.ofStation(party.name, "#")};
    }
    return {"read " + topics.ofStation(any, "escalation")};
}

QByteArray rulesText(const QList<BrokerParty>& parties) {
    QString text = "# Written anew by each \"pulseward broker\".\n";
    for (const BrokerParty& party : parties) {
        text += "\nuser " + party.user() + "\ntopic " + rulesOf(party).join("\ntopic ") + '\n';
    }
    return text.toUtf8();
}

QByteArray settingsText(const QDir& folder, const BrokerSite& site) {
    QStringList lines{
        "# Written anew by each \"pulseward broker\". Put settings of your own in conf.d/*.conf.",
        "allow_anonymous false",
        "password_file " + folder.filePath("passwords"),
        "acl_file " + folder.filePath("rules"),
        "set_tcp_nodelay true",
        "max_packet_size " + QString::number(kLargestPayloadBytes + kRoomForTopicBytes),
        "# A station that connects is sent several retained messages for every bed.",
        "max_queued_messages 10000"};
    if (const passwd* owner = getpwuid(geteuid())) {
        lines << "# Only this user can read the files here."
              << "user " + QString::fromLocal8Bit(owner->pw_name);
    }
    const bool local = std::ranges::all_of(site.hosts, isLoopback);
    QStringList addresses;
    for (const QString& host : site.hosts) {
        addresses << (!local ? "" : QHostAddress(host).isNull() ? " 127.0.0.1" : ' ' + host);
    }
    addresses.removeDuplicates();
    for (const QString& address : addresses) {
        lines << ""
              << "listener " + QString::number(site.port) + address
              << "certfile " + folder.filePath("broker.crt") << "keyfile " + folder.filePath("broker.key")
              << "# No login can throw another off by taking its client id."
              << "use_username_as_clientid true";
    }
    lines << ""
          << "include_dir " + folder.filePath("conf.d") << "";
    return lines.join('\n').toUtf8();
}

QByteArray siteText(const BrokerSite& site) {
    QJsonArray logins;
    for (const BrokerParty& party : site.parties) {
        logins.append(QJsonObject{{"role", party.role}, {"ward", party.ward}, {"name", party.name}});
    }
    return QJsonDocument(QJsonObject{{"version", kSiteVersion},
                                     {"hosts", QJsonArray::fromStringList(site.hosts)},
                                     {"port", site.port},
                                     {"logins", logins}})
        .toJson();
}

} // namespace

QString BrokerParty::user() const {
    return role + '@' + topicLevel(ward) + '@' + topicLevel(name);
}

QStringList brokerRoles() {
    return {"bed", "station", "point", "pager", "bridge"};
}

QString loginPath(const QString& folder, const BrokerParty& party) {
    return QDir(folder).filePath("logins/" + party.user() + ".login");
}

BrokerSite readBrokerSite(const QString& folder) {
    const QString path = QDir(folder).filePath("broker.json");
    if (!QFile::exists(path)) {
        if (QDir(folder).exists() && !QDir(folder).isEmpty()) {
            throw FileError(folder, "it holds other files. Give a new or empty folder");
        }
        return {};
    }
    const QJsonObject fields = QJsonDocument::fromJson(contentsOf(path)).object();
    if (fields["version"].toInt() != kSiteVersion) {
        throw FileError(path, "it is damaged, or was written by a newer Pulseward");
    }
    BrokerSite site{fields["hosts"].toVariant().toStringList(), fields["port"].toInt()};
    const QJsonArray logins = fields["logins"].toArray();
    for (const QJsonValue login : logins) {
        site.parties.append({login["role"].toString(), login["ward"].toString(), login["name"].toString()});
        if (!brokerRoles().contains(site.parties.last().role)) {
            throw FileError(path, "a login has an unknown role");
        }
    }
    return site;
}

void writeBrokerFolder(const QString& folder, const BrokerSite& site, bool renew) {
    const BrokerSite before = readBrokerSite(folder);
    const QDir root(QDir(folder).absolutePath());
    // Before anything is written.
    if (!root.exists("authority.crt")) {
        requireTool("openssl");
    }
    if (site.parties.size() > before.parties.size()) {
        requireTool("mosquitto_passwd");
    }
    if (!root.mkpath("logins") || !root.mkpath("conf.d") ||
        !QFile::setPermissions(root.path(), QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner)) {
        throw FileError(folder, "the folder cannot be made");
    }
    if (!root.exists("broker.json")) {
        // So that a run that fails can be repeated.
        store(root.filePath("broker.json"), siteText(before));
    }
    const QTemporaryDir scratch(root.filePath("scratch"));
    if (!scratch.isValid()) {
        throw FileError(folder, scratch.errorString());
    }
    writeCertificates(root, scratch.path(), site.hosts, renew || site.hosts != before.hosts);
    writePasswords(root, scratch.path(), site.parties);
    store(root.filePath("rules"), rulesText(site.parties));
    store(root.filePath("mosquitto.conf"), settingsText(root, site));
    store(root.filePath("broker.json"), siteText(site));
    for (const BrokerParty& party : before.parties) {
        if (!site.parties.contains(party)) {
            QFile::remove(loginPath(folder, party));
        }
    }
}

} // namespace pulseward
