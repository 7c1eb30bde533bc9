#include "tests/support/program.h"
#include "tests/support/registry.h"

#include <QDir>
#include <QTemporaryDir>
#include <QTest>

using pulseward::testing::runProgram;

class AnalyzeTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    QString path(const QString& name) const { return folder_.filePath(name); }

    QStringList lines(const QString& name) const {
        QFile file(path(name));
        return file.open(QIODevice::ReadOnly) ? QString(file.readAll()).split('\n', Qt::SkipEmptyParts)
                                              : QStringList();
    }

    QString cell(const QString& name, int row, const QString& column) const {
        const QStringList rows = lines(name);
        return rows.value(row).split(',').value(rows.value(0).split(',').indexOf(column), "absent");
    }

private slots:
    void initTestCase() {
        const auto run =
            runProgram({"simulate", "--scenario", "hypotension", "--to", path("p.hea"), "--duration", "480"});
        QCOMPARE(run.exitCode, 0);
    }

    void aStayIsARecord() {
        QCOMPARE(runProgram({"--headless", "--no-sound", "--source", "sim:hypotension", "--speed", "1000",
                             "--duration", "120", "--data", path("bed")})
                     .exitCode,
                 0);
        const QFileInfo stay = QDir(path("bed/stays")).entryInfoList({"*.pulseward"}).value(0);
        const auto run = runProgram({"analyze", stay.filePath(), "--out", path("s")});
        QCOMPARE(run.err, "");
        const QString results = "s/" + stay.completeBaseName();
        QCOMPARE(lines(results + "/vitals.csv").size(), 211);
        QCOMPARE(lines(results + "/cuff.csv").filter("inflation").size(), 1);

        const QString info = runProgram({"info", stay.filePath()}).out;
        QVERIFY2(info.contains("simulated (hypotension)"), qPrintable(info));
        const QString counts = QString("sounded alarms: %1, cuff readings: %2,")
                                   .arg(lines(results + "/alarms.csv").filter(",sounded,").size())
                                   .arg(lines(results + "/cuff.csv").size() - 1);
        QVERIFY2(info.contains(counts), qPrintable(info));
        QVERIFY(runProgram({"info", stay.filePath(), "--json"}).out.contains(R"("origin": "simulated")"));
        const auto played = runProgram({"--headless", "--no-sound", "--source", stay.filePath(), "--ignore",
                                        "CUFF", "--speed", "1000", "--data", path("replay")});
        QCOMPARE(played.err, "");
        QCOMPARE(played.exitCode, 0);
    }

    void aFingerCuffOrTonometerGivesItsPressureAgain_data() {
        QTest::addColumn<QString>("scenario");
        QTest::newRow("finger_cuff") << "finger-cuff";
        QTest::newRow("tonometer") << "tonometer";
    }

    void aFingerCuffOrTonometerGivesItsPressureAgain() {
        QFETCH(QString, scenario);
        const QString record = path(scenario + ".hea");
        QCOMPARE(
            runProgram({"simulate", "--scenario", scenario, "--to", record, "--duration", "235"}).exitCode,
            0);
        const QStringList cuff{"--cuff", path("tonometer.cuff.csv")};
        QCOMPARE(runProgram(QStringList{"analyze", record, "--out", path("m")} +
                            (scenario == "tonometer" ? cuff : QStringList()))
                     .exitCode,
                 0);
        const QString vitals = "m/" + scenario + "/vitals.csv";
        for (const int second : {110, 230}) {
            QCOMPARE(cell(vitals, second, "pressure_method"), QTest::currentDataTag());
            QVERIFY(std::abs(cell(vitals, second, "sys").toDouble() -
                             cell(vitals, second, "art_sys").toDouble()) < 8);
        }
        QVERIFY(cell(vitals, 230, "sys").toDouble() > cell(vitals, 110, "sys").toDouble() + 25);

        // A stay keeps the method, and the waves that the engine derived.
        const QString data = path(scenario + "-bed");
        QCOMPARE(runProgram({"--headless", "--no-sound", "--source", "sim:" + scenario, "--speed", "1000",
                             "--duration", "10", "--data", data})
                     .exitCode,
                 0);
        const QString stay = QDir(data + "/stays").entryInfoList({"*.pulseward"}).value(0).filePath();
        QVERIFY(
            runProgram({"info", stay}).out.contains(scenario == "tonometer" ? "TONO_BP" : "FINGER_HEART"));
        for (const auto& [file, words] :
             {std::pair{"stay.json", QString(scenario == "tonometer" ? "Optical tono" : "Finger cuff with")},
              {"stay.hl7", QTest::currentDataTag()}}) {
            QCOMPARE(runProgram({"export", stay, "--to", path(scenario + file)}).err, "");
            QVERIFY2(lines(scenario + file).join(' ').contains(words), file);
        }
    }

    void followsAFallingPressureAndAlarms() {
        const auto run =
            runProgram({"analyze", path("p.hea"), "--out", path("a"), "--cuff", path("p.cuff.csv")});
        QCOMPARE(run.err, "");
        QCOMPARE(run.exitCode, 0);
        QCOMPARE(lines("a/p/vitals.csv").size(), 481);
        QCOMPARE(cell("a/p/vitals.csv", 50, "sys"), "");
        for (const int second : {110, 290, 470}) {
            const double truth = cell("a/p/vitals.csv", second, "art_sys").toDouble();
            QVERIFY(truth > 60 && std::abs(cell("a/p/vitals.csv", second, "sys").toDouble() - truth) < 6);
        }
        QCOMPARE(cell("a/p/beats.csv", 30, "kind"), "normal");
        QVERIFY(cell("a/p/beats.csv", 30, "pat_ms").toDouble() > 100);
        QCOMPARE(cell("a/p/cuff.csv", 1, "method"), "external");
        QVERIFY(!lines("a/p/alarms.csv").filter(",,sys_low,high,sounded,").isEmpty());
    }

    void writesHeadersWithoutRows() {
        QCOMPARE(
            runProgram({"analyze", path("p.hea"), "--out", path("b"), "--ignore", "abp", "--ignore", "cuff"})
                .exitCode,
            0);
        QCOMPARE(lines("b/p/cuff.csv"), QStringList("time_s,method,sys,dia,map"));
        QCOMPARE(lines("b/p/beats.csv").value(0), "time_s,kind,rr_ms,pat_ms,pep_ms,ptt_ms");
        QCOMPARE(lines("b/p/alarms.csv").value(0), "start_s,end_s,kind,priority,outcome,reason");
        QVERIFY(lines("b/p/vitals.csv")
                    .value(0)
                    .startsWith("time_s,hr,pulse,spo2,resp,temp,sys,dia,map,sys_sd,posture,activity"));
        QCOMPARE(cell("b/p/vitals.csv", 100, "art_sys"), "");
    }

    void goesOnAfterARecordThatFails() {
        const auto run = runProgram({"analyze", path("lost.hea"), path("p.hea"), "--out", path("c")});
        QCOMPARE(run.exitCode, 1);
        QVERIFY(run.err.contains("lost.hea"));
        QVERIFY(!QFile::exists(path("c/lost")));
        QCOMPARE(lines("c/p/vitals.csv").size(), 481);
    }

    void refusesWrongUsage() {
        QCOMPARE(runProgram({"analyze", path("p.hea")}).exitCode, 2);
        QCOMPARE(runProgram({"analyze", "--out", path("d")}).exitCode, 2);
        QCOMPARE(runProgram({"analyze", path("p.hea"), path("p.edf"), "--out", path("d")}).exitCode, 2);
        QCOMPARE(runProgram({"analyze", path("p.hea"), "--out", path("d"), "--spo2-curve", "110"}).exitCode,
                 2);
    }
};

PULSEWARD_TEST(AnalyzeTest)
#include "analyze_test.moc"
