// The real program against python3-hl7, which shares no code with it.

#include "models/storage/bed_file.h"
#include "models/storage/stay_reader.h"
#include "tests/models/export/eventful_stay.h"
#include "tests/support/patience.h"
#include "tests/support/program.h"
#include "tests/support/registry.h"

#include <QSet>
#include <QTemporaryDir>
#include <QTest>

using namespace pulseward;
using namespace pulseward::testing;

namespace {

/// Prints a line for each message of a file, or else serves MLLP on loopback and prints its port first. A
/// line holds unescaped fields as "; NAME=value", and each OBX as "; code=value".
constexpr const char* kHl7Reader = R"(
import asyncio, sys, hl7, hl7.mllp

def show(message):
    def get(key):
        try:
            return message[key]
        except (IndexError, KeyError):
            return ''
    found = [('id', get('MSH.F10')), ('type', get('MSH.F9.R1.C2')), ('mode', get('MSH.F11')),
             ('patient', get('PID.F3.R1.C1')), ('name', get('PID.F5.R1.C1')), ('room', get('PV1.F3.R1.C2')),
             ('time', get('OBR.F7')), ('first', get('OBR.F29.R1.C2.S1'))]
    found += [(get(f'OBX{n + 1}.F3.R1.C1'), get(f'OBX{n + 1}.F5')) for n in range(len(message.segments('OBX')))]
    print(''.join(f'; {key}={value}' for key, value in found).replace('\r', '<CR>') + ';', flush=True)

async def serve(reader, writer):
    try:
        while True:
            message = await reader.readmessage()
            show(message)
            if sys.argv[1] == 'acknowledge' or message['MSH.F9.R1.C2'] == 'R01':
                writer.writemessage(message.create_ack())
                await writer.drain()
    except (asyncio.IncompleteReadError, ConnectionError):
        writer.close()

async def main():
    server = await hl7.mllp.start_hl7_server(serve, '127.0.0.1', 0, encoding='utf-8')
    print(server.sockets[0].getsockname()[1], flush=True)
    await server.serve_forever()

if sys.argv[1].endswith('.hl7'):
    for batch in hl7.parse_file(open(sys.argv[1], 'rb').read()):
        for message in batch:
            show(message)
else:
    asyncio.run(main())
)";

class PythonHl7 {
public:
    /// `job` is a file, "acknowledge" or "ignore alarms".
    explicit PythonHl7(const QString& job) {
        process_.setProcessChannelMode(QProcess::ForwardedErrorChannel);
        process_.start("/usr/bin/python3", {"-X", "utf8", "-c", kHl7Reader, job});
    }
    ~PythonHl7() {
        process_.kill();
        process_.waitForFinished();
    }
    Q_DISABLE_COPY_MOVE(PythonHl7)

    /// The first line that holds `part`; empty if none comes.
    QString await(const QString& part) {
        while (lines_.filter(part).isEmpty() &&
               (process_.canReadLine() || process_.waitForReadyRead(kPatienceMs))) {
            while (process_.canReadLine()) {
                lines_ << QString::fromUtf8(process_.readLine()).trimmed();
            }
        }
        return lines_.filter(part).value(0);
    }

    QString address() { return "127.0.0.1:" + await(""); }
    QStringList messages() const { return lines_.filter("; id="); }
    QStringList wholeFile() {
        await("the end of the output");
        return messages();
    }

private:
    QProcess process_;
    QStringList lines_;
};

QString valueIn(const QString& line, const QString& key) {
    return line.section("; " + key + '=', 1, 1).section(';', 0, 0);
}

} // namespace

class Hl7CommandTest : public QObject {
    Q_OBJECT

private slots:
    void refusesWrongUsage() {
        const QTemporaryDir folder;
        for (const char* words :
             {"--hl7 127.0.0.1", "--hl7 :2575", "--hl7 127.0.0.1:70000", "--hl7-interval 5"}) {
            const ProgramRun run =
                runProgram(QStringList{"--headless", "--duration", "1", "--data", folder.path()} +
                           QString(words).split(' '));
            QCOMPARE(run.exitCode, 2);
            QVERIFY2(run.err.contains(" needs "), qPrintable(run.err));
        }
    }

    void aShortFastRunDeliversVitalsAndAlarms() {
        const QTemporaryDir folder;
        PythonHl7 receiver("acknowledge");
        const ProgramRun run = runProgram({"--headless", "--no-sound", "--source", "sim:asystole", "--speed",
                                           "60", "--duration", "120", "--data", folder.path(), "--room",
                                           "A|1", "--hl7", receiver.address(), "--hl7-interval", "10"});
        QCOMPARE(run.exitCode, 0);
        QCOMPARE(run.err, "");
        const QString vitals = receiver.await("type=R01");
        QCOMPARE(valueIn(vitals, "mode"), "D");
        QCOMPARE(valueIn(vitals, "room"), "A|1");
        QVERIFY2(valueIn(vitals, "147842").toInt() > 40, qPrintable(vitals));
        QVERIFY(!receiver.await("; 150021=").isEmpty());
        const QString start = receiver.await("; 199684=Asystole");
        QVERIFY2(start.endsWith("68481=start; 68482=active; 68483=enabled; 68484=PH; 68485=SP;"),
                 qPrintable(start));
        QCOMPARE(valueIn(receiver.await("first=" + valueIn(start, "id")), "68481"), "end");
    }

    void messagesOutliveAKill() {
        const QTemporaryDir folder;
        writeBedFile(folder.filePath("bed.json"), {Patient{"DEMO|1", "Demo Müller |^~\\& \r\x1c\x0b end"}});
        const auto start = [&](QProcess& program, PythonHl7& receiver) {
            program.start(QCoreApplication::applicationDirPath() + "/pulseward",
                          {"--headless", "--no-sound", "--data", folder.path(), "--hl7", receiver.address(),
                           "--source", "serial:" + folder.filePath("unplugged")});
        };
        PythonHl7 deaf("ignore alarms");
        QProcess killed;
        start(killed, deaf);
        const QString unanswered = deaf.await("type=R40");
        killed.kill();
        killed.waitForFinished();
        QCOMPARE(valueIn(unanswered, "mode"), "P");
        QCOMPARE(valueIn(unanswered, "patient"), "DEMO|1");
        QCOMPARE(valueIn(unanswered, "name"), "Demo Müller |^~\\& <CR>\x1c\x0b end");
        // The sensor that is not there is a technical alarm.
        QCOMPARE(valueIn(unanswered, "68485"), "ST");

        PythonHl7 receiver("acknowledge");
        QProcess restarted;
        start(restarted, receiver);
        QCOMPARE(receiver.await("type=R40"), unanswered);
        const QString end = receiver.await("first=" + valueIn(unanswered, "id"));
        QVERIFY2(end.contains("Monitoring stopped"), qPrintable(end));
        QVERIFY(valueIn(end, "time").left(4).toInt() > 2000);
        restarted.terminate();
        QVERIFY(restarted.waitForFinished(kPatienceMs));
        QCOMPARE(restarted.exitCode(), 0);
    }

    void exportsAStay() {
        const QTemporaryDir folder;
        const QString stay = putEventfulStay(folder.filePath("stay.pulseward"));
        const QString file = folder.filePath("stay.hl7");
        QCOMPARE(runProgram({"export", stay, "--to", file}).exitCode, 0);
        const QStringList all = PythonHl7(file).wholeFile();
        QStringList told;
        QSet<QString> ids;
        for (const QString& message : all) {
            QCOMPARE(valueIn(message, "name"), "Demo Müller O'Brien <b>");
            QCOMPARE(valueIn(message, "mode"), "D");
            ids << valueIn(message, "id");
            told << valueIn(message, "time") + ' ' + valueIn(message, "147842") + ' ' +
                        valueIn(message, "68481") + valueIn(message, "150021");
        }
        QCOMPARE(told, (QStringList{"20261025025931+0200 60 ", "20261025025958+0200 60 start",
                                    "20261025020005+0100 60 120", "20261025020010+0100 60 end",
                                    "20261025020030+0100 60 "}));
        QCOMPARE(ids.size(), all.size());
        QCOMPARE(valueIn(all[3], "first"), valueIn(all[1], "id"));

        QCOMPARE(runProgram({"export", stay, "--to", file, "--anonymous", "--from", "45"}).exitCode, 0);
        QCOMPARE(PythonHl7(file).wholeFile().size(), 2);
        QFile written(file);
        QVERIFY(written.open(QIODevice::ReadOnly));
        const QByteArray text = written.readAll();
        QVERIFY(!text.contains("Demo") && !text.contains("DEMO-") && !text.contains("|19530517"));
        QVERIFY(!text.contains(StayReader(stay).info().id.toUtf8()));
    }

    void exportsARecording() {
        const QTemporaryDir folder;
        const QString recording = folder.filePath("r.csv");
        QCOMPARE(runProgram({"simulate", "--to", recording, "--duration", "20"}).exitCode, 0);
        QCOMPARE(runProgram({"export", recording, "--to", folder.filePath("r.hl7")}).exitCode, 0);
        const QString last = PythonHl7(folder.filePath("r.hl7")).wholeFile().filter("type=R01").value(1);
        QVERIFY2(valueIn(last, "147842").toInt() > 40, qPrintable(last));
        // The recording has no date, and none is made up.
        QCOMPARE(valueIn(last, "time"), "");
    }
};

PULSEWARD_TEST(Hl7CommandTest)
#include "hl7_command_test.moc"
