#include "algorithms/alarms/reasons.h"
#include "models/export/hl7/mllp.h"
#include "models/export/hl7/reporter.h"
#include "models/export/hl7/segment.h"
#include "models/export/hl7/sender.h"
#include "tests/support/full_disk.h"
#include "tests/support/patience.h"
#include "tests/support/registry.h"

#include <QFile>
#include <QTcpServer>
#include <QTemporaryDir>
#include <QTest>

#include <mutex>

using namespace pulseward;
using namespace pulseward::testing;

namespace {

using Change = AlarmEvent::Change;

/// A field of the first segment that holds `mark`.
QByteArray fieldOf(const QByteArray& message, const QByteArray& mark, int number) {
    for (const QByteArray& segment : message.split('\r')) {
        if (segment.contains(mark)) {
            return segment.split('|').value(segment.startsWith("MSH") ? number - 1 : number);
        }
    }
    return "no such segment";
}

QByteArray standingOf(const QByteArray& message) {
    return fieldOf(message, "|68481^", 5) + ' ' + fieldOf(message, "|68482^", 5) + ' ' +
           fieldOf(message, "|68483^", 5) + ' ' + fieldOf(message, "|68484^", 5);
}

/// A reporter that is told a bed's news by hand, from 08:00 at UTC-3:30.
struct ToldBed : Hl7Postbox {
    ToldBed() { reporter.follow(details); }

    void choose(bool /*live*/) override {}
    void post(Hl7Outgoing message) override { (message.isAlarm() ? alarms : vitals).push_back(message); }

    void pass(int count) {
        for (int second = 0; second < count; ++second) {
            watch += 1s;
            state.now += 1s;
            state.vitals.time = state.now;
            state.wall = state.wall.addSecs(1);
            reporter.follow(state);
        }
    }

    void tell(std::initializer_list<std::pair<Change, AlarmSignal>> events) {
        for (const auto& [change, signal] : events) {
            reporter.follow(AlarmEvent{"session", change, signal, state.wall});
        }
        reporter.follow(state);
    }

    QByteArrayList standings() const {
        QByteArrayList all;
        for (const Hl7Outgoing& message : alarms) {
            all << standingOf(message.text);
        }
        return all;
    }

    std::vector<Hl7Outgoing> vitals;
    std::vector<Hl7Outgoing> alarms;
    Duration watch{};
    BedDetails details{.session = "session", .stayId = "stay"};
    BedState state{.wall = QDateTime::fromString("2026-03-02T08:00:00-03:30", Qt::ISODate)};
    Hl7Reporter reporter{*this, 60s, [this] { return watch; }};
};

Alarm occurrence(std::uint64_t id, AlarmKind kind, Priority priority, std::optional<Instant> end = {}) {
    return {id, kind, priority, Outcome::Sounded, Instant(), Instant(), end};
}

Hl7Outgoing numbered(int number, bool isAlarm = false) {
    const QByteArray id = QByteArray::number(number);
    return {id, hl7Segment("MSH", {{10, id}}), isAlarm ? id : QByteArray()};
}

QByteArray emptied(Hl7Outbox& outbox) {
    QByteArrayList ids;
    while (const Hl7Outgoing* message = outbox.next()) {
        ids << message->controlId;
        outbox.remove(ids.last());
    }
    return ids.join(' ');
}

QByteArray ackFrame(const QByteArray& code, const QByteArray& id) {
    return mllpFrame("MSH|^~\\&\rMSA|" + code + '|' + id + "|Said so\r");
}

/// A receiver on loopback that answers as it is told, and what a sender says of it.
struct Hospital {
    Hospital() {
        server.listen(QHostAddress::LocalHost);
        port = server.serverPort();
        QObject::connect(&server, &QTcpServer::newConnection, [this] {
            QTcpSocket* socket = server.nextPendingConnection();
            QObject::connect(socket, &QTcpSocket::readyRead, [this, socket, reader = MllpReader()]() mutable {
                for (const QByteArray& message : reader.read(socket->readAll())) {
                    received << fieldOf(message, "MSH", 10);
                    answer(*socket, received.last());
                }
            });
        });
    }

    Hl7Delivery delivery() {
        return {.host = "127.0.0.1",
                .port = port,
                .folder = folder.path(),
                .alarm =
                    [this](const std::optional<Phrase>& fault) {
                        note(fault ? "Alarm: " + QString::fromStdString(inEnglish(*fault)) : "Clear");
                    },
                .log = [this](const QString& line) { note(line); },
                .pause = 20ms,
                .lossShownFor = 100ms,
                .parting = 50ms};
    }

    void note(const QString& line) {
        const std::scoped_lock lock(mutex);
        notes += line + '\n';
    }

    QString said() {
        const std::scoped_lock lock(mutex);
        return notes;
    }

    QTemporaryDir folder;
    quint16 port = 0;
    QByteArrayList received;
    std::function<void(QTcpSocket&, const QByteArray&)> answer =
        [](QTcpSocket& socket, const QByteArray& id) { socket.write(ackFrame("AA", id)); };
    std::mutex mutex;
    QString notes;
    QTcpServer server;
};

} // namespace

class Hl7Test : public QObject {
    Q_OBJECT

private slots:
    void escapesText() {
        QCOMPARE(hl7Text("a|^~\\&\r\n\x0b\x1cü"), R"(a\F\\S\\R\\E\\T\\X0D\\X0A\\X0B\\X1C\ü)");
        QCOMPARE(hl7Text(R"("")"), R"(\X22\\X22\)");
    }

    void sendsVitalsAtOnceAndThenAtTheInterval() {
        ToldBed bed;
        bed.state.vitals[Vital::HeartRate] = 71.6;
        bed.state.vitals[Vital::Temp] = 36.84;
        bed.state.vitals[Vital::Spo2] = Absence::PoorSignal;
        bed.state.vitals[Vital::Sys] = 118.0;
        bed.state.vitals[Vital::ArterialSys] = 125.0;
        bed.details.limits[Vital::HeartRate] = {LimitPair{50, 40}, LimitPair{120, 140}};
        bed.reporter.follow(bed.details);
        bed.pass(121);
        QCOMPARE(bed.vitals.size(), 3U);
        const QByteArray first = bed.vitals[0].text;
        QCOMPARE(fieldOf(first, "MSH", 11), "P");
        QCOMPARE(fieldOf(first, "|147842^", 5), "72");
        QCOMPARE(fieldOf(first, "|147842^", 7), "50-120");
        QCOMPARE(fieldOf(first, "|147842^", 14), "20260302080001-0330");
        QCOMPARE(fieldOf(first, "|150364^", 5), "36.8");
        QCOMPARE(fieldOf(first, "|150456^", 5), "");
        QCOMPARE(fieldOf(first, "|150456^", 11), "X");
        QCOMPARE(fieldOf(first, "|150025^", 5), "118");
        QCOMPARE(fieldOf(first, "|150037^", 5), "125");
        QVERIFY(!first.contains("RESP_RATE"));
        QCOMPARE(fieldOf(bed.vitals[2].text, "OBR", 7), "20260302080201-0330");
    }

    void sendsWithoutNumbersAndNamesTheStayLater() {
        ToldBed bed;
        bed.pass(9);
        QCOMPARE(bed.vitals.size(), 1U);
        QCOMPARE(fieldOf(bed.vitals[0].text, "PID", 3), "stay^^^Pulseward^VN");
        QVERIFY(!bed.vitals[0].text.contains("|NM|"));
        bed.details.patient = Patient{"DEMO-1"};
        bed.reporter.follow(bed.details);
        bed.pass(1);
        QCOMPARE(fieldOf(bed.vitals.back().text, "PID", 3), "DEMO-1^^^^PI");
        QCOMPARE(fieldOf(bed.vitals.back().text, "PV1", 50), "stay^^^Pulseward^VN");
    }

    void sendsEachCuffReadingOnce() {
        ToldBed bed;
        bed.state.lastCuff = {atSecond(-100), CuffMethod::Typed, 99_mmHg, 60_mmHg};
        bed.pass(20);
        bed.state.lastCuff = {atSecond(15), CuffMethod::Typed, 120_mmHg, 80_mmHg};
        bed.pass(200);
        QByteArray all;
        for (const Hl7Outgoing& message : bed.vitals) {
            all += message.text;
        }
        QCOMPARE(all.count("|150021^"), 1);
        QCOMPARE(fieldOf(all, "|150021^", 5), "120");
        QCOMPARE(fieldOf(all, "|150021^", 14), "20260302080015-0330");
        QVERIFY(!all.contains("|150023^"));
    }

    void tellsAnAlarmFromStartToReset() {
        ToldBed bed;
        const Alarm medium = occurrence(1, AlarmKind::Vtach, Priority::Medium, Instant());
        const Alarm high = occurrence(2, AlarmKind::Vtach, Priority::High);
        Alarm held = occurrence(3, AlarmKind::SysLow, Priority::High);
        held.outcome = Outcome::Held;
        bed.tell({{Change::Started, {medium}}, {Change::Started, {held}}});
        bed.tell({{Change::Ended, {medium}}, {Change::Started, {high}}, {Change::Ended, {held}}});
        bed.state.signalState.pausedFor = 2min;
        bed.pass(2);
        bed.state.signalState.pausedFor.reset();
        bed.pass(2);
        bed.tell({{Change::Acknowledged, {high, true}}});
        bed.tell({{Change::Resounded, {high}}});
        bed.tell({{Change::Ended, {high, false, true}}});
        bed.tell({{Change::Reset, {high}}});
        bed.reporter.finish();
        QCOMPARE(bed.standings(),
                 (QByteArrayList{"start active enabled PM", "escalate active enabled PH",
                                 "update active audio-paused PH", "update active enabled PH",
                                 "update active alert-acknowledged PH", "update active enabled PH",
                                 "end latched enabled PH", "reset inactive enabled PH"}));
        for (std::size_t i = 0; i < bed.alarms.size(); ++i) {
            QCOMPARE(bed.alarms[i].text.count("\rOBX|"), 7);
            QCOMPARE(fieldOf(bed.alarms[i].text, "OBR", 29),
                     i == 0 ? QByteArray() : '^' + bed.alarms[0].controlId + "&Pulseward");
        }
    }

    void namesThePressureThatSetAnAlarmOff() {
        ToldBed bed;
        bed.state.vitals[Vital::Sys] = 95.0;
        Alarm low = occurrence(1, AlarmKind::SysLow, Priority::Medium);
        const Breach breach{Vital::Sys, 83.0, 87.0};
        low.breach = breach;
        low.reason = cuffPastLimitReason(breach, Side::Low);
        bed.tell({{Change::Started, {low}}});
        QCOMPARE(fieldOf(bed.alarms.back().text, "|150021^", 5), "83");
        low.id = 2;
        low.reason = pastLimitReason(breach, Side::Low);
        bed.tell({{Change::Started, {low}}});
        QCOMPARE(fieldOf(bed.alarms.back().text, "|150025^", 5), "83");
        bed.tell({{Change::Ended, {low}}});
        QCOMPARE(fieldOf(bed.alarms.back().text, "|150025^", 5), "95");
    }

    void saysThatMonitoringStoppedAndNotThatTheConditionEnded() {
        ToldBed bed;
        const Alarm fall = occurrence(1, AlarmKind::Fall, Priority::High);
        bed.tell({{Change::Started, {fall}}});
        bed.reporter.follow(AlarmEvent{"session", Change::Ended, {fall}, bed.state.wall});
        bed.reporter.follow(BedDetails{.session = "next", .stayId = "next stay"});
        QCOMPARE(bed.standings(), (QByteArrayList{"start active enabled PH", "end inactive enabled PH"}));
        QVERIFY(fieldOf(bed.alarms[1].text, "OBX|1|", 3).endsWith("^99PWD"));
        QVERIFY(bed.alarms[1].text.contains("Monitoring stopped"));
        QCOMPARE(fieldOf(bed.alarms[1].text, "PID", 3), "stay^^^Pulseward^VN");
    }

    void findsFramesHoweverTheyAreCut() {
        const QByteArray stream = "noise" + mllpFrame("one") + mllpFrame("two");
        for (qsizetype cut = 0; cut < stream.size(); ++cut) {
            MllpReader reader;
            QByteArrayList found = reader.read(stream.left(cut));
            found += reader.read(stream.mid(cut));
            QCOMPARE(found, (QByteArrayList{"one", "two"}));
        }
    }

    void outboxKeepsOrderButLetsAlarmsPassABacklog() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("hl7/outbox.sqlite");
        {
            Hl7Outbox outbox(path, 8);
            for (int number = 1; number <= 10; ++number) {
                outbox.add(numbered(number, number == 1 || number == 10));
                outbox.save();
            }
            QCOMPARE(outbox.takeDropped().vitals, 2);
            QVERIFY_THROWS_EXCEPTION(std::runtime_error, Hl7Outbox(path).save());
        }
        QCOMPARE(QFile::permissions(path) & (QFile::ReadGroup | QFile::ReadOther), QFile::Permissions());
        Hl7Outbox outbox(path);
        outbox.save();
        QCOMPARE(emptied(outbox), "1 10 4 5 6 7 8 9");
        outbox.add(numbered(11));
        outbox.add(numbered(12, true));
        QCOMPARE(emptied(outbox), "11 12");
    }

    void outboxLeavesANewerFileAlone() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("outbox.sqlite");
        Database(path, Database::Access::Create).script("PRAGMA user_version = 2");
        Hl7Outbox outbox(path);
        outbox.add(numbered(1));
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, outbox.save());
        QCOMPARE(emptied(outbox), "1");
    }

    void sendsAgainAfter_data() {
        QTest::addColumn<QByteArray>("reply");
        QTest::newRow("silence") << QByteArray();
        QTest::newRow("another's acknowledgement") << ackFrame("AA", "9");
        QTest::newRow("an unknown code") << ackFrame("OK", "1");
        QTest::newRow("a malformed reply") << mllpFrame("MSH");
        QTest::newRow("an oversize reply") << ackFrame("AA", "1|" + QByteArray(100'000, 'x'));
    }

    void sendsAgainAfter() {
        QFETCH(QByteArray, reply);
        Hospital hospital;
        hospital.answer = [&](QTcpSocket& socket, const QByteArray& id) {
            socket.write(hospital.received.size() == 1 ? reply : ackFrame("CA", id) + ackFrame("AA", id));
        };
        Hl7Delivery delivery = hospital.delivery();
        delivery.patience = 300ms;
        Hl7Sender sender(delivery);
        sender.choose(true);
        sender.post(numbered(1));
        sender.post(numbered(2));
        QTRY_VERIFY_WITH_TIMEOUT(hospital.received.contains("2"), kPatienceMs);
        QCOMPARE(hospital.received.first(2), (QByteArrayList{"1", "1"}));
        QVERIFY(hospital.said().contains("Alarm: Messages wait"));
        QVERIFY(hospital.said().contains("Clear"));
    }

    void setsARejectedMessageAside_data() {
        QTest::addColumn<QByteArray>("code");
        for (const char* code : {"AE", "AR", "CE", "CR"}) {
            QTest::newRow(code) << QByteArray(code);
        }
    }

    void setsARejectedMessageAside() {
        QFETCH(QByteArray, code);
        Hospital hospital;
        hospital.answer = [&](QTcpSocket& socket, const QByteArray& id) {
            socket.write(ackFrame(id == "1" ? code : "AA", id));
        };
        {
            Hl7Sender sender(hospital.delivery());
            sender.choose(true);
            sender.post(numbered(1));
            sender.post(numbered(2));
            QTRY_COMPARE_WITH_TIMEOUT(hospital.received.join(' '), "1 1 1 2", kPatienceMs);
        }
        QVERIFY(hospital.said().contains("Alarm: The hospital's system rejected a message (" + code));
        QString kept;
        Database(hospital.folder.filePath("outbox.sqlite"), Database::Access::Read)
            .query("SELECT id, reason FROM rejected", {},
                   [&](const SqlRow& row) { kept += row.text(0) + ' ' + row.text(1); });
        QCOMPARE(kept, "1 " + code + " Said so");
    }

    void offersRejectedMessagesAgainOnlyWhenAsked() {
        const QTemporaryDir folder;
        const auto reopened = [&](bool resends) {
            Hl7Outbox outbox(folder.filePath("outbox.sqlite"), Hl7Outbox::kUsualCapacity, resends);
            outbox.save();
            return outbox;
        };
        {
            Hl7Outbox outbox = reopened(true);
            outbox.add(numbered(1));
            outbox.add({"2", "MSH|ORU^R40^ORU_R40|2", "2"});
            outbox.add(numbered(3));
            outbox.setAside("1", "AE");
            outbox.setAside("2", "AE");
            outbox.save();
        }
        QCOMPARE(reopened(false).size(), 1U);
        {
            Hl7Outbox outbox = reopened(true);
            QVERIFY(outbox.next()->controlId == "1" && !outbox.next()->isAlarm());
            outbox.remove("1");
            QVERIFY(outbox.next()->isAlarm());
            QCOMPARE(emptied(outbox), "2 3");
            outbox.save();
        }
        QCOMPARE(reopened(true).size(), 0U);
    }

    void waitsForAReceiverAndKeepsADemoApart() {
        Hospital hospital;
        hospital.server.close();
        {
            Hl7Sender demo(hospital.delivery());
            demo.choose(false);
            demo.post(numbered(7));
        }
        QVERIFY(hospital.said().contains("demo-outbox.sqlite: HL7 messages not delivered: 1"));
        hospital.notes.clear();
        Hl7Sender sender(hospital.delivery());
        sender.choose(true);
        for (int number = 1; number <= 3; ++number) {
            sender.post(numbered(number));
        }
        QTRY_VERIFY_WITH_TIMEOUT(hospital.said().contains("Alarm: Messages wait"), kPatienceMs);
        hospital.answer = [](QTcpSocket& socket, const QByteArray& id) {
            socket.write(ackFrame("AA", id));
            socket.disconnectFromHost();
        };
        QVERIFY(hospital.server.listen(QHostAddress::LocalHost, hospital.port));
        QTRY_COMPARE_WITH_TIMEOUT(hospital.received.join(' '), "1 2 3", kPatienceMs);
        QVERIFY(hospital.said().endsWith("Clear\n"));
    }

    void deliversOnAFullDisk() {
        Hospital hospital;
        {
            const FullDisk full;
            Hl7Sender sender(hospital.delivery());
            sender.choose(true);
            sender.post(numbered(1));
            sender.post(numbered(2));
            QTRY_COMPARE_WITH_TIMEOUT(hospital.received.join(' '), "1 2", kPatienceMs);
        }
        QVERIFY(hospital.said().contains("Alarm: Waiting messages cannot be saved"));
    }
};

PULSEWARD_TEST(Hl7Test)
#include "hl7_test.moc"
