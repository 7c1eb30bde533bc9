// The real bedside and station programs, through a real broker. Each of the three is killed in turn.

#include "models/ward/topics.h"
#include "models/ward/wire.h"
#include "tests/support/broker.h"
#include "tests/support/link_listener.h"
#include "tests/support/patience.h"
#include "tests/support/registry.h"
#include "tests/support/scripted_ward.h"

#include <QRegularExpression>
#include <QTest>

#include <map>
#include <mutex>

using namespace pulseward;
using namespace pulseward::testing;

namespace {

/// One run of the program, and all that it prints.
class WardProgram {
public:
    explicit WardProgram(const QStringList& arguments) {
        process_.setProcessChannelMode(QProcess::MergedChannels);
        process_.start(QCoreApplication::applicationDirPath() + "/pulseward", arguments);
    }
    ~WardProgram() { kill(); }

    const QString& printed() { return printed_ += QString::fromUtf8(process_.readAll()); }

    /// Whether it goes on to print a match, after whatever was awaited or skipped before.
    bool prints(const QString& pattern) {
        const QRegularExpression wanted(pattern);
        if (!QTest::qWaitFor([&] { return wanted.match(printed(), read_).hasMatch(); }, kPatienceMs)) {
            qWarning().noquote() << "No" << pattern << "in:\n" << printed();
            return false;
        }
        read_ = wanted.match(printed_, read_).capturedEnd();
        return true;
    }

    void skipPrinted() { read_ = printed().size(); }

    void kill() {
        process_.kill();
        process_.waitForFinished(kPatienceMs);
    }

private:
    QProcess process_;
    QString printed_;
    qsizetype read_ = 0;
};

/// Such as "ALARM lead_off" and "ENDED lead_off", from the lines that match.
QStringList changesIn(const QString& printed, const QString& before, const QString& after = {}) {
    QStringList changes;
    for (const QRegularExpressionMatch& line :
         QRegularExpression(before + R"(((?:ALARM|HELD|ENDED) \w+))" + after).globalMatch(printed)) {
        changes << line.captured(1);
    }
    return changes;
}

QStringList changesAtBed(WardProgram& bed) {
    return changesIn(bed.printed(), " s  ");
}

QStringList changesAtStation(const QString& printed, const QString& session) {
    return changesIn(printed, "  bed 7 ", R"( \(\w+\) \[)" + session + '/');
}

/// The link's alarm comes from a thread of its own, so two listeners may place it differently.
QStringList ofTheEngine(QStringList changes) {
    changes.removeIf([](const QString& change) { return change.endsWith("ward_link_lost"); });
    return changes;
}

} // namespace

class WardOutageTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> folder_;
    std::optional<Broker> broker_;

    QStringList onTheWard(const QString& command) const {
        return {command,    "--headless",   "--no-sound",
                "--broker", broker_->url(), "--ward",
                "East",     "--data",       folder_->filePath(command)};
    }

    QStringList bedside() const {
        return onTheWard("bedside") + QStringList{"--bed",    "7",
                                                  "--speed",  "12",
                                                  "--source", "sim:" + folder_->filePath("leads.toml")};
    }

private slots:
    /// A lead comes off, and is put back, every few seconds.
    void init() {
        folder_.emplace();
        broker_.emplace();
        QFile scenario(folder_->filePath("leads.toml"));
        QVERIFY(scenario.open(QIODevice::WriteOnly));
        scenario.write("version = 1\npre_roll_s = 0\n");
        for (int at = 15; at < 3600; at += 30) {
            scenario.write("[[loss]]\nsignal = \"II\"\nfor_s = 18\nat_s = " + QByteArray::number(at) + '\n');
        }
    }

    void noAlarmIsLostOrDoubledWhoeverIsKilled() {
        WardProgram station(onTheWard("station"));
        QVERIFY(station.prints("LINK UP"));
        WardProgram bed(bedside());
        QVERIFY(bed.prints("LINK ward live"));
        QVERIFY(station.prints("bed 7 ALARM lead_off"));

        bed.skipPrinted();
        broker_->kill();
        QVERIFY(station.prints("station ALARM ward_link_lost"));
        QVERIFY(bed.prints("ALARM lead_off") && bed.prints("ENDED lead_off"));
        QTRY_VERIFY_WITH_TIMEOUT(changesAtBed(bed).contains("ALARM ward_link_lost"), kPatienceMs);
        bed.skipPrinted();
        broker_->start();
        QVERIFY(station.prints("station ENDED ward_link_lost"));
        QVERIFY(bed.prints("ENDED ward_link_lost"));

        // Printing a change and storing it are two steps. A kill between them would leave the printed lines,
        // by which this test judges, one apart, so each kill waits until the last change has come through.
        const auto count = [](WardProgram& program, const char* change) {
            return program.printed().count(change);
        };

        // In the middle of an alarm, which the next run must end.
        QVERIFY(bed.prints("ALARM lead_off"));
        QVERIFY(eventually([&] { return count(station, "ALARM lead_off") == count(bed, "ALARM lead_off"); }));
        station.skipPrinted();
        bed.kill();
        QVERIFY(station.prints("bed 7 ALARM ward_link_lost"));
        WardProgram nextBed(bedside());
        QVERIFY(station.prints("bed 7 ENDED ward_link_lost"));
        QVERIFY(nextBed.prints("LINK ward live") && nextBed.prints("ENDED lead_off"));

        QVERIFY(eventually([&] {
            return count(station, "ENDED lead_off") ==
                   count(bed, "ALARM lead_off") + count(nextBed, "ENDED lead_off");
        }));
        nextBed.skipPrinted();
        station.kill();
        QVERIFY(nextBed.prints("ALARM lead_off") && nextBed.prints("ENDED lead_off"));
        QTRY_VERIFY_WITH_TIMEOUT(changesAtBed(nextBed).contains("ALARM ward_link_lost"), kPatienceMs);
        nextBed.skipPrinted();
        WardProgram nextStation(onTheWard("station"));
        QVERIFY(nextBed.prints("ENDED ward_link_lost"));

        const auto heard = [&] { return station.printed() + nextStation.printed(); };
        QStringList sessions;
        for (const auto& line :
             QRegularExpression(R"(bed 7 ALARM lead_off \(\w+\) \[([^/]+)/)").globalMatch(heard())) {
            sessions << line.captured(1);
        }
        sessions.removeDuplicates();
        QCOMPARE(sessions.size(), 2);
        for (const auto& [run, session] : {std::pair(&bed, sessions[0]), {&nextBed, sessions[1]}}) {
            const auto ofSession = [&heard, &name = session] { return changesAtStation(heard(), name); };
            const QStringList happened = ofTheEngine(changesAtBed(*run));
            QTRY_COMPARE_WITH_TIMEOUT(ofTheEngine(ofSession()).mid(0, happened.size()), happened,
                                      kPatienceMs);
        }
        const QStringList ofKilledBed = changesAtStation(heard(), sessions[0]);
        QCOMPARE(ofKilledBed.count("ENDED lead_off"), ofKilledBed.count("ALARM lead_off"));
        QVERIFY(nextStation.prints("bed 7 ALARM ward_link_lost .*No station is listening") &&
                nextStation.prints("bed 7 ENDED ward_link_lost"));

        QStringList events;
        for (const auto& line : QRegularExpression(R"(bed 7 \w+ \w+ \(\w+\) \[.+?\])").globalMatch(heard())) {
            QVERIFY2(!events.contains(line.captured()), qPrintable(line.captured()));
            events << line.captured();
        }
    }

    void anUnansweredAlarmGoesDownTheList() {
        QFile list(folder_->filePath("list.toml"));
        QVERIFY(list.open(QIODevice::WriteOnly));
        list.write("version = 1\nwait_s = {high = 1}\npatient_name = true\n"
                   "caregiver = [{name = 'First'}, {name = 'Second'}]\n");
        list.close();
        LinkListener pager(broker_->links(), {"pager"}, {WardTopics("East").ofStation({}, "escalation")});
        ScriptedWard ward(1, "East", broker_->links());
        WardProgram station(onTheWard("station") + QStringList{"--escalation", list.fileName()});
        QTRY_VERIFY_WITH_TIMEOUT(pager.isUp() && ward.bed(1).watch, kPatienceMs);
        const auto told = [&](const QString& event, const QString& caregiver) {
            return pager.heard().filter("\"event\":\"" + event).filter(caregiver).value(0);
        };
        const std::uint64_t fall = ward.bed(1).raise(AlarmKind::Fall, Priority::High);
        QTRY_VERIFY_WITH_TIMEOUT(!told("call", "Second").isEmpty(), kPatienceMs);
        QVERIFY(pager.heard().first().contains("First"));
        QVERIFY(told("call", "Second").contains("East, bed 1: Fall"));
        QTRY_VERIFY_WITH_TIMEOUT(pager.heard().last().contains(R"("patient":"Demo 1")"), kPatienceMs);
        ward.bed(1).acknowledge(fall);
        QTRY_VERIFY_WITH_TIMEOUT(!told("acknowledged", "First").isEmpty() &&
                                     !told("acknowledged", "Second").isEmpty(),
                                 kPatienceMs);
    }

    void aReplayedOrMalformedCommandIsRefused() {
        const WardTopics topics("East");
        std::mutex mutex;
        std::map<QString, QByteArray> latest;
        const auto link = broker_->links()({"test"});
        const auto listening = link->subscribe(topics.ofBed("7", "+"), [&](const WardMessage& message) {
            const std::scoped_lock lock(mutex);
            latest[message.topic] = message.payload;
        });
        const auto next = [&](const char* leaf) {
            QByteArray payload;
            const auto hasCome = [&] {
                const std::scoped_lock lock(mutex);
                payload += std::exchange(latest[topics.ofBed("7", leaf)], {});
                return !payload.isEmpty();
            };
            return QTest::qWaitFor(hasCome, kPatienceMs) ? payload : QByteArray();
        };
        const auto answerTo = [&](const QByteArray& command) {
            link->publish({topics.toBed("desk", "7", "command"), command, true});
            const CommandOutcome outcome = wire::decode<wire::Reply>(next("reply")).value().outcome;
            return outcome.result == CommandOutcome::Result::Confirmed
                       ? "Confirmed"
                       : QString::fromStdString(inEnglish(outcome.reason));
        };

        const WardProgram bed(bedside());
        const BedState state = wire::decode<wire::State>(next("state")).value().bed;
        const QByteArray pause = wire::encode(
            wire::Command{"one", state.session, state.number, "Day nurse", command::PauseAudio{}});
        QCOMPARE(answerTo(pause), "Confirmed");
        QCOMPARE(answerTo(pause), "This command has come before");
        QVERIFY(answerTo(R"({"id": "two", "session": 5})").startsWith("The command is malformed"));
    }
};

PULSEWARD_TEST(WardOutageTest)
#include "ward_outage_test.moc"
