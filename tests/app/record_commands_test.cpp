#include "tests/devices/recordings/fixtures.h"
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

    void tellsFailureFromWrongUsage() {
        QCOMPARE(run({"info", "absent.hea"}), 1);
        QCOMPARE(errors_, "pulseward: absent.hea: there is no such file\n");
        QCOMPARE(run({"export", "r.csv", "--to", "r.xyz"}), 2);
        QCOMPARE(run({"info", "r.csv", "--map", "Finger=toe"}), 2);
    }
};

PULSEWARD_TEST(RecordCommandsTest)
#include "record_commands_test.moc"
