#include "tests/support/broker.h"

#include "app/ward_options.h"
#include "models/ward/in_process_broker.h"
#include "models/ward/topics.h"
#include "tests/support/link_listener.h"
#include "tests/support/patience.h"
#include "tests/support/program.h"
#include "tests/support/registry.h"

#include <QDir>
#include <QRegularExpression>
#include <QScopeGuard>
#include <QStringEncoder>
#include <QTcpSocket>
#include <QTest>

using namespace pulseward;
using namespace pulseward::testing;

#define EVENTUALLY(condition) QTRY_VERIFY_WITH_TIMEOUT(condition, kPatienceMs)
#define EVENTUALLY_SAYS(listener, words)                                                                     \
    QTRY_VERIFY2_WITH_TIMEOUT((listener).problems().contains(words), qPrintable((listener).problems()),      \
                              kPatienceMs)

namespace {

BrokerAccess accessFrom(const QStringList& arguments) {
    return parseBrokerAccess(CommandLine({}, {}, wardOptions(), arguments)).value();
}

/// A broker's folder, made by the command.
struct Site {
    int run(const QStringList& arguments) const {
        return runProgram(
                   QStringList{"broker", folder.path(), "--port", QString::number(port), "--ward", "4 West"} +
                   arguments)
            .exitCode;
    }

    QString login(const QString& role, const QString& name) const {
        return folder.filePath("logins/" + role + "@4%20West@" + topicLevel(name) + ".login");
    }

    BrokerAccess access(const QString& role, const QString& name) const {
        return accessFrom(
            {"--broker", QString("mqtts://127.0.0.1:%1").arg(port), "--login", login(role, name)});
    }

    Broker start() const { return {folder.filePath("mosquitto.conf"), port}; }

    QTemporaryDir folder{QDir::tempPath() + "/a broker"};
    quint16 port = freeLoopbackPort();
    WardTopics topics{"4 West"};
};

} // namespace

class BrokerTest : public QObject {
    Q_OBJECT

private slots:
    void bothKindsOfLinkKeepOrderAndRetainedMessages() {
        const Broker broker;
        for (const LinkFactory& links : {inProcessLinks(), broker.links()}) {
            LinkListener early(links, {"early"}, {"a/+", "a/#"});
            EVENTUALLY(early.isUp());
            QVERIFY(early.link().publish({"a/1", "old", true, true}));
            EVENTUALLY(early.heard() == QStringList({"a/1=old", "a/1=old"}));
            LinkListener late(links, {"late"}, {"+/1"});
            QStringList expected{"a/1=old kept"};
            QTRY_COMPARE_WITH_TIMEOUT(late.heard().join(' '), expected.join(' '), kPatienceMs);
            QVERIFY(!early.link().publish({"a/+", "wildcard"}));
            QVERIFY(!early.link().publish({"a/1", QByteArray(2 << 20, 'x')}));
            {
                LinkListener leaving(links, {"leaving", WardMessage{"a/1", "will"}});
                EVENTUALLY(leaving.isUp());
                for (int i = 0; i < 10; ++i) {
                    QVERIFY(leaving.link().publish({"b/1", QByteArray::number(i), true}));
                    expected << "b/1=" + QString::number(i);
                }
            }
            QTRY_COMPARE_WITH_TIMEOUT(late.heard().join(' '), expected.join(' '), kPatienceMs);
        }
    }

    void aCutLinkLeavesItsWillAndMends() {
        InProcessBroker broker;
        LinkListener bed(broker.links(), {"bed", WardMessage{"bed", "gone", true, true}}, {"bed"});
        LinkListener station(broker.links(), {"station"}, {"#"});
        broker.cut("bed");
        EVENTUALLY(station.heard() == QStringList{"bed=gone"});
        QVERIFY(!bed.isUp() && !bed.link().publish({"bed", "lost"}) && bed.heard().isEmpty());
        broker.mend("bed");
        EVENTUALLY(bed.isUp() && bed.heard() == QStringList{"bed=gone kept"});
    }

    void outlivesAKilledAndAFrozenBroker() {
        Broker broker;
        LinkListener bed(broker.links(), {"bed"}, {"a"});
        EVENTUALLY(bed.isUp());
        broker.kill();
        EVENTUALLY_SAYS(bed, "cannot be reached");
        QVERIFY(!bed.link().publish({"a", "lost", true}));
        broker.start();
        EVENTUALLY(bed.isUp());
        broker.freeze();
        int taken = 0;
        while (taken < 1000 && bed.link().publish({"b", QByteArray(100'000, 'x')})) {
            ++taken;
        }
        QVERIFY(taken < 1000);
        EVENTUALLY_SAYS(bed, "does not answer");
        broker.thaw();
        EVENTUALLY(bed.isUp() && bed.link().publish({"a", "back", true}));
        EVENTUALLY(bed.heard().contains("a=back"));
    }

    void namesANamesake() {
        const Broker broker;
        LinkListener first(broker.links(), {"bed"});
        const LinkListener second(broker.links(), {"bed"});
        EVENTUALLY_SAYS(first, "same name");
    }

    /// Mosquitto's rule files never refuse a subscription, but its plug-ins and other brokers do.
    void namesARefusedSubscription() {
        QTcpServer server;
        QVERIFY(server.listen(QHostAddress::LocalHost));
        connect(&server, &QTcpServer::newConnection, [&server] {
            QTcpSocket* socket = server.nextPendingConnection();
            connect(socket, &QTcpSocket::readyRead, [socket] {
                const QByteArray packet = socket->readAll().toHex();
                const bool isConnect = packet.startsWith("10");
                socket->write(
                    QByteArray::fromHex(isConnect ? "2003000000" : "9004" + packet.mid(4, 4) + "0087"));
            });
        });
        LinkListener bed(mqttLinks({"127.0.0.1", server.serverPort(), false}), {"bed"}, {"a"});
        EVENTUALLY_SAYS(bed, "does not let this login read a");
    }

    void refusesBadAddressesWithoutConnecting() {
        for (const char* url : {"mqtt://ward.invalid", "mqtt://192.0.2.1", "mqtt://127.0.0.1.invalid",
                                "http://localhost", "mqtts://a:b@localhost", "mqtts://localhost:0"}) {
            QVERIFY_THROWS_EXCEPTION(UsageError, accessFrom({"--broker", url}));
        }
        QCOMPARE(accessFrom({"--broker", "mqtt://ward.invalid", "--allow-plain"}).port, 1883);
        QVERIFY(accessFrom({"--broker", "ward.invalid"}).tls);
    }

    void eachLoginHasOnlyItsOwnTopics() {
        const Site site;
        const QString odd = "#/+:é\ntopic #";
        QCOMPARE(site.run({"--bed", odd, "--bed", "2", "--bed", "3", "--station", "s", "--pager", "p"}), 0);
        QVERIFY(
            !QFile::permissions(site.login("bed", odd)).testAnyFlags(QFile::ReadGroup | QFile::ReadOther));
        const Broker broker = site.start();
        LinkListener station(mqttLinks(site.access("station", "s")), {"same"}, {site.topics.ofBed({}, "#")});
        LinkListener bed(mqttLinks(site.access("bed", odd)), {"same"}, {"#"});
        LinkListener two(mqttLinks(site.access("bed", "2")), {"same"});
        LinkListener three(mqttLinks(site.access("bed", "3")), {"same"});
        LinkListener pager(mqttLinks(site.access("pager", "p")), {"same"}, {"#"});
        QTRY_VERIFY2_WITH_TIMEOUT(station.isUp() && bed.isUp() && two.isUp() && three.isUp() && pager.isUp(),
                                  qPrintable(station.problems() + broker.log()), kPatienceMs);
        const QString state = site.topics.ofBed(odd, "state");
        const QString command = site.topics.toBed("s", odd, "command");
        const QString escalation = site.topics.ofStation("s", "escalation");
        two.link().publish({state, "false", true});
        three.link().publish({command, "false", true});
        EVENTUALLY_SAYS(two, "does not let this login write");
        EVENTUALLY_SAYS(three, "does not let this login write");
        bed.link().publish({state, "true", true});
        EVENTUALLY(station.heard() == QStringList{state + "=true"});
        for (const QString& topic : {site.topics.toBed("s", "2", "command"), escalation, command}) {
            station.link().publish({topic, "true", true});
        }
        EVENTUALLY(bed.heard() == QStringList{command + "=true"});
        EVENTUALLY(pager.heard() == QStringList{escalation + "=true"});
    }

    void refusesWrongLoginsAndCertificates() {
        const Site site;
        const Site other;
        QCOMPARE(site.run({"--host", "127.0.0.1", "--bed", "1", "--bed", "2"}), 0);
        QCOMPARE(other.run({"--bed", "1"}), 0);
        const BrokerAccess good = site.access("bed", "1");
        const BrokerAccess revoked = site.access("bed", "2");
        QCOMPARE(site.run({"--revoke", "--bed", "2"}), 0);
        QCOMPARE(site.run({"--revoke", "--bed", "2"}), 2);
        QCOMPARE(site.run({"--bed", "3"}), 0);
        const Broker broker = site.start();
        std::vector<std::pair<BrokerAccess, QString>> cases{
            {revoked, "refused the login"}, {good, "refused the login"}, {good, "refused the login"},
            {good, "trusted authority"},    {good, "another host name"}, {good, "mqtts://"}};
        cases[1].first.password = "wrong";
        cases[2].first.user.clear();
        cases[3].first.authorityFile = other.access("bed", "1").authorityFile;
        cases[4].first.host = "localhost";
        cases[5].first.tls = false;
        for (const auto& [access, words] : cases) {
            LinkListener refused(mqttLinks(access), {"bed"});
            EVENTUALLY_SAYS(refused, words);
            QVERIFY(!refused.isUp());
        }
        LinkListener kept(mqttLinks(good), {"1"});
        LinkListener added(mqttLinks(site.access("bed", "3")), {"3"});
        EVENTUALLY(kept.isUp() && added.isUp());
    }

    void aMissingToolIsNamedBeforeAnythingIsWritten() {
        const QTemporaryDir tools;
        const QString openssl = QStandardPaths::findExecutable("openssl");
        const QByteArray path = qgetenv("PATH");
        const auto restore = qScopeGuard([&] { qputenv("PATH", path); });
        qputenv("PATH", tools.path().toLocal8Bit());
        const QString folder = tools.filePath("site");
        for (const char* words : {"openssl: .* package openssl", "mosquitto_passwd: .* package mosquitto"}) {
            const ProgramRun run = runProgram({"broker", folder, "--ward", "A", "--bed", "1"});
            QVERIFY2(run.exitCode == 1 && run.err.contains(QRegularExpression(words)), qPrintable(run.err));
            QVERIFY(!QFile::exists(folder));
            QFile::link(openssl, tools.filePath("openssl"));
        }
    }

    void oneRunIsForOneWard() { QCOMPARE(Site().run({"--bed", "1", "--ward", "5 East", "--bed", "2"}), 2); }

    void aLoginMayBeSavedAsUtf16() {
        const QTemporaryDir folder;
        QFile file(folder.filePath("login"));
        QVERIFY(file.open(QIODevice::WriteOnly, QFile::ReadOwner | QFile::WriteOwner));
        file.write(QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(
            uR"({"version": 1, "user": "u", "password": "pä"})"));
        file.close();
        QCOMPARE(accessFrom({"--broker", "localhost", "--login", file.fileName()}).password, "pä");
    }

    void aSecureLinkOutlivesItsBroker() {
        const Site site;
        QCOMPARE(site.run({"--bed", "1"}), 0);
        Broker broker = site.start();
        BrokerAccess access = site.access("bed", "1");
        access.host = "localhost";
        LinkListener bed(mqttLinks(access), {"1"});
        EVENTUALLY(bed.isUp());
        broker.kill();
        EVENTUALLY_SAYS(bed, "cannot be reached");
        broker.start();
        EVENTUALLY(bed.isUp());
    }
};

PULSEWARD_TEST(BrokerTest)
#include "broker_test.moc"
