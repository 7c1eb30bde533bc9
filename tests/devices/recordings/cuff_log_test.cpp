#include "devices/recordings/cuff_file.h"
#include "tests/devices/recordings/fixtures.h"
#include "tests/support/registry.h"

using namespace pulseward;
using namespace pulseward::testing;

class CuffLogTest : public QObject {
    Q_OBJECT

    Folder folder_;
    QStringList warnings_;

    /// As in "60 120/80, 90 110/70", on a recording that began at 23:00 on 3 April 2024.
    QString placed(const QString& text, Duration length = 8h) {
        SourceInfo night;
        night.start = QDateTime(QDate(2024, 4, 3), QTime(23, 0), Qt::OffsetFromUTC, 7200);
        night.duration = length;
        warnings_.clear();
        QStringList words;
        for (const CuffReading& reading : readCuffFile(
                 folder_.put("c.csv", text.toUtf8()), [&] { return night; }, &warnings_)) {
            words << QString("%1 %2/%3")
                         .arg(seconds(reading.time))
                         .arg(qRound(reading.sys.mmHg))
                         .arg(qRound(reading.dia.mmHg));
        }
        return words.join(", ");
    }

private slots:
    void readsTheSameHoweverKept_data() {
        QTest::addColumn<QString>("text");
        const auto add = [](const char* name, const QString& text) { QTest::newRow(name) << text; };
        add("date and time", "Date,Time,SYS,DIA\n2024-04-03,23:30,120,80\n2024-04-04,00:15,105,60\n");
        add("one cell",
            "Date,Time,BP,Pulse\n03/04/2024,23:30,120/80,71\n04/04/2024,00:15,105 / 60 (75),70\n");
        add("American",
            "Date,Time,Blood Pressure\n4/3/24,11:30 PM,120/80 mmHg\n4/4/24,12:15 AM,105/60 mmHg\n");
        add("month names", "Date,Systolic,Diastolic\n\"Apr 3, 2024 23:30\",120,80\n4-Apr-24 0:15,105,60\n");
        add("German", "Protokoll\nStation 4\nBett 2\nNacht\nDatum;Uhrzeit;RR;Bemerkung\n03.04.2024;23:30 "
                      "Uhr;120/80;ruhig, wach\n04.04.2024;00:15 Uhr;105/60;\n");
        add("Spanish", "Día;Hora;Sistólica (kPa);Diastólica (kPa)\n3/4/2024;11:30 p. "
                       "m.;16,0;10,7\n4/4/2024;12:15 a. m.;14;8\n");
        add("kPa in the name", "time_min,sys_kPa,dia_kPa\n30,16,10.7\n75,14,8\n");
        add("units row", "Time,BP\nhh:mm,kPa\n23:30,16/10.7\n00:15,14/8\n");
        add("no date", "Time,NIBP Sys,NIBP Dia\n23:30,120,80\n00:15,105,60\n");
        add("newest first", "Time,BP (systolic),BP (diastolic)\n00:15,105,60\n23:30,120,80\n");
        add("date once", "Date,Time,BP\n2024-04-03,23:30,120/80\n,00:15,105/60\n");
        add("date rows", "Date,Time,BP\n2024-04-03,,\n,23:30,120/80\n2024-04-04,,\n,00:15,105/60\n");
        add("date beside a note", "Date,Time,BP,Note\n,,,\n2024-04-03,23:10,,in\n,23:30,120/"
                                  "80,\n2024-04-03,23:50,,up\n,00:15,105/60,\n");
        add("offset", "time,sys,dia\n2024-04-03T21:30:00Z,120,80\n2024-04-03T22:15:00Z,105,60\n");
        add("elapsed", "Elapsed time,sys,dia\n0:30:00,120 mmHg,80 mmHg\n1:15:00,105 mmHg,60 mmHg\n");
        add("seconds beside a clock", "Time,time_s,sys,dia\n9:30,1800,120,80\n10:15,4500,105,60\n");
        add("notes and sums", "Time,SYS,DIA,Note\n23:30,120,80,sitting; left\n23:45,,,asleep; "
                              "skipped\n00:15,105,60,lying; left\nAverage,112.5,70,\n");
    }

    void readsTheSameHoweverKept() {
        QFETCH(QString, text);
        QCOMPARE(placed(text), "1800 120/80, 4500 105/60");
        QVERIFY(hasCuffColumns(folder_.filePath("c.csv")));
    }

    void warnsOfWhatItLeavesOutOrAssumes() {
        QCOMPARE(placed("Date,Time,BP\n2024-04-02,23:30,140/90\n2024-04-03,23:30,120/80\n"), "1800 120/80");
        VERIFY_CONTAINS(warnings_.join(' '), "1 of its 2 readings fall outside");
        QCOMPARE(placed("time,sys,dia\n30,120,80\n"), "30 120/80");
        VERIFY_CONTAINS(warnings_.join(' '), "taken as seconds");
    }

    void namesTheCause_data() {
        QTest::addColumn<QString>("text");
        const auto add = [](const char* cause, const QString& text) { QTest::newRow(cause) << text; };
        add("need a Date column", "Time,BP\n23:30,120/80\n08:00,120/80\n16:00,120/80\n23:45,120/80\n");
        add("began at 2024-04-03 23:00:00", "Date,Time,BP\n2023-04-03,23:30,120/80\n");
        add("line 4: the time passes midnight",
            "Date,Time,BP\n3.4.24,23:30,120/80\n3.4.24,0:15,120/80\n3.4.24,1:15,120/80\n");
        add("the day or the month first", "Date,Time,BP\n13/04/2024,23:30,120/80\n04/14/2024,23:30,120/80\n");
        add("line 2: \"0030\" is not a time of day", "Time,BP\n0030,120/80\n");
        add("\"0.98\" is not a time of day", "Date,Time,BP\n2024-04-03,0.98,120/80\n");
        add("\"Wed\" is not a date", "Date,Time,BP\nWed,23:30,120/80\n");
        add("line 3: times of day and", "Time,BP\n23:30,120/80\n600,120/80\n");
        add("\"45385.979167\" is not a time of day", "timestamp,BP\n45385.979167,120/80\n");
        add("write it as h:mm:ss", "Elapsed,BP\n1:30,120/80\n");
        add("\"refused\" is not a reading", "Time,BP\n23:30,refused\n");
        add("not cmH2O", "time_s,sys [cmH2O],dia [cmH2O]\n0,163,109\n");
        add("save it as CSV", "PK\x03\x04");
    }

    void namesTheCause() {
        QFETCH(QString, text);
        VERIFY_CONTAINS(errorOf([&] { placed(text); }), QTest::currentDataTag());
    }

    void aLongRecordingNeedsDates() {
        VERIFY_CONTAINS(errorOf([&] { placed("Time,BP\n23:30,120/80\n", 30h); }), "need a Date column");
    }

    void aWaveformNamedBpIsNoCuffFile() {
        QVERIFY(!hasCuffColumns(folder_.put("r.csv", "time_s,BP\n0,81\n0.01,82\n")));
    }
};

PULSEWARD_TEST(CuffLogTest)
#include "cuff_log_test.moc"
