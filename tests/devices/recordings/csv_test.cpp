#include "devices/recordings/cuff_file.h"
#include "tests/devices/recordings/fixtures.h"
#include "tests/support/registry.h"

#include <QStringEncoder>

using namespace pulseward;
using namespace pulseward::testing;

class CsvTest : public QObject {
    Q_OBJECT

private slots:
    void readsTheSameHoweverSaved_data() {
        QTest::addColumn<QByteArray>("bytes");
        const auto add = [](const char* name, const QByteArray& bytes) { QTest::newRow(name) << bytes; };
        const QString clean = "time_s,II [µV],ABP\n0,1.5,80\n0.01,,81\n0.02,-2,82\n0.04,1.234,83\n";
        add("clean", clean.toUtf8());
        add("mark and CRLF", "\xEF\xBB\xBF" + QString(clean).replace("\n", "\r\n").toUtf8());
        add("CR and no last ending", QString(clean).replace('\n', '\r').chopped(1).toUtf8());
        add("UTF-16", QStringEncoder(QStringEncoder::Utf16BE, QStringEncoder::Flag::WriteBom)(clean));
        add("UTF-16 unmarked", QStringEncoder(QStringEncoder::Utf16LE)(clean));
        add("code page", clean.toLatin1());
        add("semicolons", QString(clean).replace(',', ';').replace('.', ',').toUtf8());
        add("tabs", QString(clean).replace(',', '\t').toUtf8());
        add("title and blanks", "Demo export,,\n2024-03-02 10:00\nRate,100\n\n" +
                                    QString(clean).replace("\n", "\n\n").toUtf8() + ",,\n");
        add("units row", "TIME,II,ABP\nms,µV,\n0,1.5,80\n10,NaN,81\n20,-2,82\n40,1.234,83\n");
        add("row numbers", ",Time [s], II (µV), ABP\n0,0,1.5,80\n1,.01,,81\n2,.02,-2,82\n3,.04,1.234,83\n");
        add("midnight",
            "time,II [µV],ABP\n23:59:59.99,1.5,80\n00:00:00,,81\n00:00:00.01,-2,82\n00:00:00.03,1.234,83\n");
        add("pandas", ",II [µV],ABP\n0 days 00:00:00,1.5,80\n0 days 00:00:00.010000,,81\n"
                      "0 days 00:00:00.020000,-2,82\n0 days 00:00:00.040000,1.234,83\n");
        add("spaces", "time_s II[µV] ABP\n0  1.5 80\n0.01 - 81\n 0.02 -2 82\n0.04 1.234 83\n");
        add("two marks", "time_s;II [µV];ABP\n0,00;1.5;80\n0,01;;81\n0,02;-2;82\n0,04;1.234;83\n");
        add("descriptions", "time_s,II,ABP\n,chest,radial\ns,µV,mmHg\n" + clean.section('\n', 1).toUtf8());
        add("dashes for units", QString(clean).replace("ABP\n", "ABP\n,-,-\n").toUtf8());
        add("dated title", "Date,Patient,Ward\n14.03.2024,7,4\n" + clean.toUtf8());
        add("capitals", clean.toUpper().toUtf8());
        add("encoded twice", QString::fromLatin1(clean.toUtf8()).toUtf8());
        add("unit in words", QString(clean).replace("µV", "microvolts").toUtf8());
        add("odd units", QString(clean).replace("ABP\n", "ABP\n,,torr\n").toUtf8());
        add("sample interval",
            "'sample interval','II','ABP'\n'0.01 sec','µV','mmHg'\n0,1.5,80\n1,-,81\n2,-2,82\n4,1.234,83\n");
        add("PhysioNet", "'Elapsed time','II','ABP'\n'hh:mm:ss.mmm','µV','mmHg'\n'0:00.000',1.5,80\n"
                         "'0:00.010',-,81\n'0:00.020',-2,82\n'0:00.040',1.234,83\n");
    }

    void readsTheSameHoweverSaved() {
        QFETCH(QByteArray, bytes);
        const Folder folder;
        const auto source = openRecording(folder.put("r.CSV", bytes));
        QCOMPARE(source->info().channels[0].name, "II");
        QCOMPARE(source->info().channels[0].unit, "µV");
        QCOMPARE(source->info().channels[0].rateHz, 100.0);
        QCOMPARE(spelled(readAll(*source)), "1.5 nan -2 nan 1.234 | 80 81 82 nan 83");
    }

    void timesFromZeroAreMinutesAndSeconds() {
        const Folder folder;
        const auto source = openRecording(folder.put("r.csv", "time,TEMP\n0:00,37\n0:01,37\n0:02,37\n"));
        QCOMPARE(source->info().channels[0].rateHz, 1.0);
    }

    void findsTheStart_data() {
        QTest::addColumn<QString>("text");
        const auto add = [](const char* name, const QString& header, const QString& eve,
                            const QString& morn) {
            QTest::newRow(name) << header + '\n' + eve.arg("23:59:58") + ",1\n" + eve.arg("23:59:59") +
                                       ",2\n" + morn.arg("00:00:01") + ",3\n";
        };
        add("PhysioNet", "'Time and date','II'\n'[hh:mm:ss.mmm dd/mm/yyyy]','mV'", "'[%1.000 03/04/2024]'",
            "'[%1.000 04/04/2024]'");
        add("pandas", ",II", "2024-04-03 %1", "2024-04-04 %1");
        add("points", "Zeitstempel [s],II", "03.04.2024 %1", "04.04.2024 %1");
        add("day first", "Time,II", "03/04/2024 %1", "04/04/2024 %1");
        add("month first", "Time,II", "4/3/24 %1", "4/4/24 %1");
        add("month name", "Date,II", "3 Apr 2024 %1", "4 Apr 2024 %1");
        add("two columns", "Datum,Uhrzeit,II", "03.04.2024,%1", "04.04.2024,%1");
        add("date once", "Date,Time,II", "2024/04/03,%1", ",%1");
    }

    void findsTheStart() {
        QFETCH(QString, text);
        const Folder folder;
        const auto source = openRecording(folder.put("r.csv", text.toUtf8()));
        QCOMPARE(source->info().start, QDateTime(QDate(2024, 4, 3), QTime(23, 59, 58)));
        QCOMPARE(spelled(readAll(*source)), "1 2 nan 3");
        QCOMPARE(source->takeWarnings(), QStringList());
    }

    void aDateKeepsAGapOfDays() {
        const Folder folder;
        const auto source =
            openRecording(folder.put("r.csv", "Date,Time,TEMP\n14.03.2024,10:00,1\n14.03.2024,10:01,2\n14.03."
                                              "2024,10:02,3\n16.03.2024,10:03,4\n"));
        QCOMPARE(readAll(*source)[0].size(), 2U * 24 * 60 + 4);
    }

    void warnsOfAnAmbiguousDateAndAnUnknownUnit() {
        const Folder folder;
        const auto source = openRecording(
            folder.put("r.csv", "Time,II [?V],ECG_uV\n03/04/2024 10:00:00,1,1\n03/04/2024 10:00:01,2,2\n"));
        QVERIFY(!source->info().start.isValid());
        QCOMPARE(toEngineUnit(source->info().channels[1]).scale, 0.001);
        const QString warnings = source->takeWarnings().join('\n');
        VERIFY_CONTAINS(warnings, "the day or the month first");
        VERIFY_CONTAINS(warnings, "\"?V\" of II is not known");
    }

    void readsThreeDecimalsFahrenheitAndAShortOffset() {
        const Folder folder;
        const auto source = openRecording(folder.put(
            "r.csv",
            "time;TEMP (Fahrenheit)\n2024-03-14 10:00:00-05;98,125\n2024-03-14 10:00:01-05;98,250\n"));
        QCOMPARE(source->info().start.offsetFromUtc(), -5 * 3600);
        QCOMPARE(source->info().channels[0].unit, "degF");
        QCOMPARE(spelled(readAll(*source)), "98.125 98.25");
    }

    void doubledLineEndingsAreNoGaps() {
        const Folder folder;
        QCOMPARE(contentOf(folder.put("r.csv", "II\r\r\n1\r\r\n\r\r\n3\r\r\n"), {50.0}), "1 nan 3");
    }

    void findsTheRateBehindRoundedTimes() {
        // Five digits, as in PhysioNet's BIDMC files, make times repeat from 100 s on.
        for (const auto& [rateHz, format, digits] : {std::tuple(125.0, 'g', 5), std::tuple(360.0, 'f', 3)}) {
            QByteArray text = "time_s,II\n";
            for (int i = 0; i < 15'000; ++i) {
                text += QByteArray::number(i / rateHz, format, digits) + ",1\n";
            }
            const Folder folder;
            const auto source = openRecording(folder.put("r.csv", text));
            QCOMPARE(source->info().channels[0].rateHz, rateHz);
            QVERIFY(readAll(*source)[0] == std::vector<double>(15'000, 1.0));
        }
    }

    void keepsALongGap() {
        const Folder folder;
        const auto samples =
            readAll(*openRecording(folder.put("r.csv", "time_s,II\n0,1\n.01,2\n.02,3\n500,4\n")))[0];
        QCOMPARE(samples.size(), 50'001U);
        QCOMPARE(std::ranges::count_if(samples, isMissing), 49'997);
        QCOMPARE(samples.back(), 4.0);
    }

    void takesARateAndMapsAndIgnoresChannels() {
        const Folder folder;
        const auto source =
            openRecording(folder.put("r.csv", "PPG,ABP,Finger,Note\n1,2,3,a\n,,,\n4,5,6,\n,,,\n"),
                          {50.0, {{"finger", "PLETH"}}, {"abp", "RESP"}});
        QCOMPARE(findRole(source->info().channels, Role::Pleth), 1U);
        QCOMPARE(spelled(readAll(*source)), "1 nan 4 | 3 nan 6");
        const QString warnings = source->takeWarnings().join('\n');
        VERIFY_CONTAINS(warnings, "\"Note\" holds text");
        VERIFY_CONTAINS(warnings, "no channel \"RESP\"");
    }

    void namesTheCause_data() {
        QTest::addColumn<QString>("text");
        QTest::newRow("r.csv: it is empty") << "";
        QTest::newRow("--rate") << "II\n1\n2\n";
        QTest::newRow("seconds or milliseconds") << "time,II\n0,1\n8,2\n16,3\n";
        QTest::newRow("line 4: the time goes backwards") << "time_s,II\n0,1\n2,2\n1,3\n";
        QTest::newRow("line 3: the time jumps") << "time_s,II\n0,1\n1e12,2\n";
        QTest::newRow("line 3: \"x\" in column II") << "time_s,II\n0,1\n1,x\n";
        QTest::newRow("line 2: \"#DIV/0!\"") << "time_s,II\n#DIV/0!,1\n1,2\n2,3\n";
        QTest::newRow("line 3: it has 3 cells") << "time_s,II\n0,1\n1,2,5\n";
        QTest::newRow("line 4: the file is cut off") << "time_s,II,V\n0,1,2\n1,1,2\n2,1";
        QTest::newRow("could be hours and minutes") << "Time,TEMP\n10:30,37\n10:31,37\n";
        QTest::newRow("day numbers") << "Time,II\n45366.5,1\n45366.500011574,2\n45366.500023148,3\n";
        QTest::newRow("line 4: it has 2 cells") << "time_s II V\n0 1 2\n1 1 2\n2 2\n";
        QTest::newRow("fraction or thousands") << "time_s;II\n0;1.234\n1;2\n";
    }

    void namesTheCause() {
        QFETCH(QString, text);
        const Folder folder;
        VERIFY_CONTAINS(errorOf([&] { contentOf(folder.put("r.csv", text.toUtf8())); }),
                        QTest::currentDataTag());
    }

    void cuffFilesAreSortedAndRoundTrip() {
        const Folder folder;
        const auto readings = readCuffFile(
            folder.put("c.csv", "Demo\nTime (min);DIA;Systolic;Note;sd\n2,5;70;110;x;2\n1;80;120\n"));
        QCOMPARE(readings.size(), 2U);
        QVERIFY(readings[0] == (CuffReading{atSecond(60), CuffMethod::External, 120_mmHg, 80_mmHg}));
        writeCuffFile(folder.filePath("d.csv"), readings);
        QCOMPARE(folder.get("d.csv"), "time_s,sys,dia,map,sd\n60,120,80,,\n150,110,70,,2\n");
        QVERIFY(readCuffFile(folder.filePath("d.csv")) == readings);
    }

    void refusesADoubtfulCuffReading_data() {
        QTest::addColumn<QString>("text");
        QTest::newRow("line 3: 80/120") << "time_s,sys,dia\n0,120,80\n9,80,120\n";
        QTest::newRow("no dia column") << "time_s,sys\n0,120\n";
        QTest::newRow("needs both") << "time_s,sys,dia\n0,120,\n";
        QTest::newRow("time of day") << "time,sys,dia\n10:30,120,80\n";
        QTest::newRow("from the start") << "time_s,sys,dia\n,120,80\n";
        QTest::newRow("thousands") << "time_s,sys,dia\n\"3,660\",120,80\n";
    }

    void refusesADoubtfulCuffReading() {
        QFETCH(QString, text);
        const Folder folder;
        VERIFY_CONTAINS(errorOf([&] { readCuffFile(folder.put("c.csv", text.toUtf8())); }),
                        QTest::currentDataTag());
    }
};

PULSEWARD_TEST(CsvTest)
#include "csv_test.moc"
