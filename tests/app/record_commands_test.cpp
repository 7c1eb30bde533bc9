#include "tests/devices/recordings/fixtures.h"
#include "tests/models/export/eventful_stay.h"
#include "tests/support/registry.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

using namespace pulseward::testing;

class RecordCommandsTest : public QObject {
    Q_OBJECT

    Folder folder_;
    QByteArray output_;
    QString errors_;

    int run(const QStringList& arguments) {
        QProcess process;
        process.setWorkingDirectory(folder_.path());
        process.start(QCoreApplication::applicationDirPath() + "/pulseward", arguments);
        process.waitForFinished();
        output_ = process.readAllStandardOutput();
        errors_ = process.readAllStandardError();
        return process.exitCode();
    }

private slots:
    void initTestCase() { folder_.put("r.csv", "Finger,ABP [mmHg],7\n1,80,\n,90,\n3,100,\n5,110,\n"); }

    void describesWhatItExported() {
        QCOMPARE(run({"export", "r.csv", "--to", "r.edf", "--rate", "50", "--map", "finger=PLETH", "--ignore",
                      "ABP"}),
                 0);
        QCOMPARE(run({"info", "r.edf", "--json"}), 0);
        const QJsonDocument json = QJsonDocument::fromJson(output_);
        QCOMPARE(json["duration_s"].toDouble(), 0.08);
        QCOMPARE(json["channels"][0].toObject(), (QJsonObject{{"name", "PLETH"},
                                                              {"unit", ""},
                                                              {"rate_hz", 50},
                                                              {"samples", 4},
                                                              {"missing", 1},
                                                              {"min", 1},
                                                              {"max", 5},
                                                              {"mean", 3}}));
        QCOMPARE(json["channels"][1]["name"], QJsonValue("7"));
        QVERIFY(json["channels"][1]["mean"].isNull());
        QCOMPARE(run({"info", "r.edf"}), 0);
        VERIFY_CONTAINS(QString(output_.simplified()), "PLETH 50 4 1 1 5 3");
    }

    void exportsARangeOfAStay() {
        putEventfulStay(folder_.filePath("s.pulseward"));
        QCOMPARE(run({"export", "s.pulseward", "--to", "s.edf", "--from", "0:00:18", "--until",
                      "2026-10-25T01:00:10Z", "--anonymous"}),
                 0);
        QCOMPARE(spelled({readAll(*pulseward::openRecording(folder_.filePath("s.edf")))[1]}),
                 spelled({eventfulSamples(1, 18, 40)}));
        QVERIFY(!folder_.get("s.edf").contains("DEMO"));
        QCOMPARE(run({"export", "s.edf", "--to", "s.csv", "--from", "2026-10-25 02:59:50", "--iso-times"}),
                 0);
        VERIFY_CONTAINS(folder_.get("s.csv").left(100), ",time\n0,,,,2026-10-25T02:59:50.000+02:00\n");

        QCOMPARE(run({"export", "s.pulseward", "--to", "t.edf", "--from", "noon"}), 2);
        QCOMPARE(run({"export", "s.pulseward", "--to", "t.edf", "--from", "9", "--until", "8"}), 2);
        QCOMPARE(run({"export", "s.pulseward", "--to", "t.edf", "--from", "61"}), 1);
        QCOMPARE(errors_, "pulseward: s.pulseward: it lasts 0:01:00, and none of it is in that range\n");
    }

    void analysesARecordingForItsReport() {
        const QByteArray cuff = "time_s,sys,dia\n5,137,71\n";
        folder_.put("p.cuff.csv", cuff);
        QCOMPARE(run({"simulate", "--to", "DemoName.hea", "--duration", "12"}), 0);
        QCOMPARE(run({"export", "DemoName.hea", "--cuff", "p.cuff.csv", "--to", "p.json", "--anonymous"}), 0);
        QVERIFY(folder_.get("p.json").simplified().replace(" ", "").contains("\"value\":137"));
        QVERIFY(!folder_.get("p.json").contains("DemoName"));
        QCOMPARE(run({"export", "DemoName.hea", "--to", "p.pdf"}), 0);
        QVERIFY(folder_.get("p.pdf").startsWith("%PDF"));
        QCOMPARE(run({"export", "DemoName.hea", "--cuff", "p.cuff.csv", "--to", "p.cuff.csv"}), 1);
        QCOMPARE(folder_.get("p.cuff.csv"), cuff);
    }

    void tellsFailureFromWrongUsage() {
        QCOMPARE(run({"info", "absent.hea"}), 1);
        QCOMPARE(errors_, "pulseward: absent.hea: there is no such file\n");
        QCOMPARE(run({"export", "r.csv", "--to", "r.xyz"}), 2);
        QCOMPARE(run({"info", "r.csv", "--map", "Finger=toe"}), 2);
    }
};

PULSEWARD_TEST(RecordCommandsTest)
#include "record_commands_test.moc"
