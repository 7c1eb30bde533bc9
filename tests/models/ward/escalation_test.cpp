#include "devices/file_error.h"
#include "models/ward/escalation_ladder.h"
#include "models/ward/escalator.h"
#include "tests/support/patience.h"
#include "tests/support/registry.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QTcpServer>
#include <QTcpSocket>
#include <QTemporaryFile>
#include <QTest>

#include <atomic>

using namespace pulseward;

namespace {

EscalationPlan planFrom(const QString& text) {
    QTemporaryFile file;
    file.open();
    file.write(text.toUtf8());
    file.close();
    return readEscalationPlan(file.fileName());
}

WardAlarm unansweredFall(double age = 0.0) {
    return {"7",
            "s",
            {{.id = 1, .kind = AlarmKind::Fall, .priority = Priority::High, .onset = {}, .start = {}}},
            Duration(age)};
}

/// Such as "call 0, ended 1".
QString told(const std::vector<EscalationNotice>& notices) {
    const QStringList kinds{"call", "acknowledged", "ended"};
    QStringList words;
    for (const EscalationNotice& notice : notices) {
        words << kinds[static_cast<int>(notice.kind)] + ' ' + QString::number(notice.caregiver);
    }
    return words.join(", ");
}

/// Takes what is posted to /good, and fails all else.
struct Webhook {
    Webhook() {
        server.listen(QHostAddress::LocalHost);
        QObject::connect(&server, &QTcpServer::newConnection, [this] {
            QTcpSocket* socket = server.nextPendingConnection();
            QObject::connect(
                socket, &QTcpSocket::readyRead, [this, socket, request = QByteArray()]() mutable {
                    request += socket->readAll();
                    if (!request.endsWith('}')) {
                        return;
                    }
                    const bool good = request.startsWith("POST /good") && request.contains("Bearer secret");
                    (good ? taken : refused)
                        << QJsonDocument::fromJson(request.mid(request.indexOf('{'))).object();
                    socket->write(QByteArray("HTTP/1.1 ") + (good ? "200 OK" : "500 Broken") +
                                  "\r\nContent-Length: 0\r\nConnection: close\r\n\r\n");
                    socket->disconnectFromHost();
                });
        });
    }

    QList<QJsonObject> taken;
    QList<QJsonObject> refused;
    QTcpServer server;
};

} // namespace

class EscalationTest : public QObject {
    Q_OBJECT

private slots:
    void goesRoundUntilAcknowledged() {
        EscalationLadder ladder({.caregivers = {{"A"}, {"B"}}});
        WardAlarm fall = unansweredFall(10);
        const auto at = [&](double time) { return told(ladder.advance({fall}, Duration(time))); };
        QCOMPARE(at(10), "");
        QCOMPARE(at(29), "");
        QCOMPARE(at(30), "call 0");
        QCOMPARE(at(59), "");
        fall.signal.alarm.id = 2;
        QCOMPARE(at(60), "call 1");
        QCOMPARE(at(90), "call 0");
        fall.signal.acknowledged = true;
        QCOMPARE(at(91), "acknowledged 0, acknowledged 1");
        QCOMPARE(at(200), "");
        fall = unansweredFall(201);
        QCOMPARE(at(201), "");
        QCOMPARE(at(231), "call 0");
        QCOMPARE(told(ladder.advance({}, Duration(232))), "ended 0");
    }

    void aFailureMovesOnButNotForEver() {
        EscalationLadder ladder({.caregivers = {{"A"}, {"B"}}});
        for (const char* expected : {"call 0", "call 1"}) {
            const auto notices = ladder.advance({unansweredFall(30)}, Duration(30));
            QCOMPARE(told(notices), expected);
            ladder.report(notices.front(), false);
        }
        QCOMPARE(ladder.unreachable().size(), 2U);
        QCOMPARE(told(ladder.advance({unansweredFall()}, Duration(59))), "");
        QCOMPARE(told(ladder.advance({unansweredFall()}, Duration(60))), "call 0");
    }

    void readsAPlanStrictly() {
        const QString someone = "\n[[caregiver]]\nname = 'A'\n";
        const EscalationPlan plan = planFrom("version = 1\nwait_s = {high = 5, low = 'never'}" + someone);
        QCOMPARE(plan.waits.at(Priority::High).count(), 5.0);
        QVERIFY(!plan.waits.contains(Priority::Low));
        QVERIFY_THROWS_EXCEPTION(FileError, planFrom("version = 1"));
        QVERIFY_THROWS_EXCEPTION(FileError, planFrom("version = 2" + someone));
        for (const char* bad : {"webhok = ''", "webhook = 'http://pager.invalid'", "webhook = 'file:///a'",
                                "wait_s = {high = 0}", "wait_s = {high = nan}", "patient_name = 'no'"}) {
            QVERIFY_THROWS_EXCEPTION(FileError, planFrom(QString("version = 1\n") + bad + someone));
        }
    }

    void passesABrokenWebhookAndCloses() {
        Webhook hook;
        std::atomic<int> published = 0;
        std::atomic<bool> failing = false;
        std::atomic<bool> reachedSecond = false;
        Escalator escalator(
            planFrom(
                QString("version = 1\ntoken = 'secret'\nwait_s = {high = 600}\n"
                        "caregiver = [{name = 'A', webhook = '%1/bad'}, {name = 'B', webhook = '%1/good'}]")
                    .arg("http://127.0.0.1:" + QString::number(hook.server.serverPort()))),
            "w", "n",
            {[&](const WardMessage& message) {
                 published += message.topic == "pulseward/v1/w/station/n/escalation" ? 1 : 0;
                 return true;
             },
             [&](const WardAlarm&, const QString& name) { reachedSecond = name == "B"; },
             [&](const QStringList& names) { failing = names == QStringList{"A"}; }});
        escalator.describe("7",
                           {.session = "s", .place = {.room = "12"}, .patient = Patient{"1", "Demo Name"}});
        WardAlarm fall = unansweredFall(601);
        QTRY_VERIFY_WITH_TIMEOUT((escalator.hear({fall}), reachedSecond.load()), kPatienceMs);
        QVERIFY(failing && !hook.refused.isEmpty());
        QCOMPARE(hook.taken.first()["text"].toString(), "w, bed 7: Fall (high priority, unanswered)");
        QCOMPARE(hook.taken.first()["room"].toString(), "12");
        QVERIFY(!QJsonDocument(hook.taken.first()).toJson().contains("Demo Name"));
        fall.signal.acknowledged = true;
        escalator.hear({fall});
        QTRY_VERIFY_WITH_TIMEOUT(hook.taken.last()["event"] == "acknowledged" && !failing, kPatienceMs);
        QCOMPARE(published.load(), 4);
    }

    void aReasonNamesThePatientOnlyIfAllowed() {
        WardAlarm fall = unansweredFall(601);
        fall.bed.clear();
        fall.signal.alarm.reason = {Text{"In bed 7: Demo Name"}};
        fall.namelessReason = Phrase{Text{"In bed 7"}};
        for (const bool allowed : {false, true}) {
            QByteArray sent;
            std::atomic<bool> reached = false;
            Escalator escalator({.caregivers = {{"A"}}, .namesPatient = allowed}, "w", "n",
                                {[&](const WardMessage& message) {
                                     sent = message.payload;
                                     return true;
                                 },
                                 [&](const WardAlarm&, const QString&) { reached = true; },
                                 [](const QStringList&) {}});
            escalator.hear({fall});
            QTRY_VERIFY_WITH_TIMEOUT(reached.load(), kPatienceMs);
            QVERIFY(sent.contains("w, n: Fall (high priority, unanswered). In bed 7"));
            QCOMPARE(sent.contains("Demo Name"), allowed);
        }
    }
};

PULSEWARD_TEST(EscalationTest)
#include "escalation_test.moc"
