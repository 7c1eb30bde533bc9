#include "devices/recordings/cuff_file.h"
#include "models/export/record_export.h"
#include "models/export/typed_moment.h"
#include "tests/devices/recordings/fixtures.h"
#include "tests/models/export/eventful_stay.h"
#include "tests/support/outside_program.h"
#include "tests/support/registry.h"

using namespace pulseward;
using namespace pulseward::testing;

namespace {

ExportOptions range(double fromS, double untilS) {
    return {.span = TimeSpan{atSecond(fromS), atSecond(untilS)}};
}

QString expectedSamples(double fromS, double untilS) {
    return spelled({eventfulSamples(0, fromS, untilS), eventfulSamples(1, fromS, untilS),
                    eventfulSamples(2, fromS, untilS)});
}

/// Such as "12.4 0 V": the time, the duration and the text.
QStringList annotationsIn(const QString& path) {
    QStringList lines;
    for (const Annotation& a : readAnnotations(*openRecording(path))) {
        lines << QString::number(seconds(a.time)) + ' ' + QString::number(seconds(a.duration)) + ' ' + a.text;
    }
    return lines;
}

} // namespace

class RecordExportTest : public QObject {
    Q_OBJECT

    Folder stays_;
    QString stay_;

    static void addWaveformFormats() {
        QTest::addColumn<QString>("name");
        for (const char* name : {"out.edf", "out.bdf", "out.hea", "out.CSV"}) {
            QTest::newRow(name) << name;
        }
    }

    static void addAllFormats() {
        QTest::addColumn<QString>("name");
        for (const QString& extension : exportExtensions()) {
            QTest::newRow(qPrintable(extension)) << "out." + extension;
        }
    }

private slots:
    void initTestCase() { stay_ = putEventfulStay(stays_.filePath("DemoFileName.pulseward")); }

    void samplesReadBackTheSame_data() { addWaveformFormats(); }
    void samplesReadBackTheSame() {
        QFETCH(QString, name);
        const Folder folder;
        const QString whole = folder.filePath(name);
        QCOMPARE(exportRecord(stay_, whole, {.isoTimes = true}), QStringList());
        QCOMPARE(contentOf(whole), expectedSamples(0, 60));
        QCOMPARE(openRecording(whole)->info().start.toString(Qt::ISODate), "2026-10-25T02:59:30+02:00");

        // A range of the stay, and the same range of the recording that was just made.
        for (const QString& record : {stay_, whole}) {
            const QString part = folder.filePath("part-" + name);
            ExportOptions options = range(18.5, 45);
            options.isoTimes = true;
            const QString warnings = exportRecord(record, part, options).join(' ');
            VERIFY_CONTAINS(warnings, "begins 0.5 s early");
            QCOMPARE(contentOf(part), expectedSamples(18, 45));
            QCOMPARE(openRecording(part)->info().start, isoTime("2026-10-25T02:59:48+02:00"));
            exportRecord(record, part, range(50, 1000));
            QCOMPARE(contentOf(part), expectedSamples(50, 60));
            VERIFY_CONTAINS(errorOf([&] { exportRecord(record, part, range(60, 70)); }), "it lasts 0:01:00");
        }
    }

    void edfHoldsThePatientAndTheEvents() {
        const Folder folder;
        exportRecord(stay_, folder.filePath("out.edf"), {});
        QCOMPARE(folder.get("out.edf").mid(8, 176).simplified(),
                 "DEMO-4711 F 17-MAY-1953 Demo_Muller_O'Brien_<b> Startdate 25-OCT-2026 X X Pulseward "
                 "UTC+02:00 25.10.2602.59.30");
        QStringList found = annotationsIn(folder.filePath("out.edf"));
        QCOMPARE(found.removeIf([](const QString& line) { return line.endsWith(".4 0 N"); }), 59);
        QCOMPARE(found,
                 (QStringList{
                     "0 0 Patient name: Demo Müller O'Brien <b>", "0 0 Simulated data, not from a patient",
                     "5 3 Held (medium): Systolic low. Held while walking", "12.4 0 V",
                     "15 0 Note by =DemoNurse: =1+1 said \"DemoRelative\", twice", "16 0 + (VT",
                     "17 0 DemoVisitor came in", "28 12 Alarm (high): Asystole. No beat, and no pulse",
                     "30 0 Clock changed from 2026-10-25T03:00:00+02:00 to 2026-10-25T02:00:00+01:00",
                     "32 0 Action by =DemoNurse: Paused the sound", "35 0 Cuff: 120/80 (93) mmHg"}));
    }

    void wfdbHoldsThePatientAndARangesEvents() {
        const Folder folder;
        exportRecord(stay_, folder.filePath("out.hea"), range(33, 36));
        VERIFY_CONTAINS(folder.get("out.hea"), " 02:00:03 25/10/2026\n");
        VERIFY_CONTAINS(folder.get("out.hea"),
                        "# <time zone>: UTC+01:00\n# <age>: 73\n# <sex>: F\n# <id>: DEMO-4711\n"
                        "# <name>: Demo Müller O'Brien <b>\n# <born>: 1953-05-17\n");
        QCOMPARE(annotationsIn(folder.filePath("out.hea")),
                 (QStringList{"0 0 Alarm (high): Asystole. No beat, and no pulse (3 s)",
                              "0 0 Simulated data, not from a patient", "0.4 0 N", "1.4 0 N",
                              "2 0 Cuff: 120/80 (93) mmHg", "2.4 0 N"}));
    }

    void keepsALongNoteAndARecordingsOwnBeats() {
        const Folder folder;
        const auto writer = beginEventfulStay(folder.filePath("s.pulseward"));
        const QString note = QString("größer ").repeated(200).trimmed();
        writer->add(Note{atSecond(50), {}, note});
        writer->add(Annotation{atSecond(51), {}, "A"});
        writer->close(true);
        for (const char* name : {"out.edf", "out.hea"}) {
            VERIFY_CONTAINS(
                exportRecord(folder.filePath("s.pulseward"), folder.filePath(name), range(50, 52)).join(' '),
                "own beat labels");
            VERIFY_CONTAINS(annotationsIn(folder.filePath(name)).join('\n').replace("\n0 0 ...", "") + '.',
                            "0 0 Note: " + note + "\n1 0 A.");
        }
    }

    void csvTablesHaveUnitsAndIsoTimes() {
        const Folder folder;
        exportRecord(stay_, folder.filePath("out.csv"), range(10, 38));
        QVERIFY(folder.get("out.csv").startsWith("time_s,II [mV],ABP [mmHg],TEMP [degC]\n0,"));
        QVERIFY(folder.get("out.vitals.csv").startsWith("time_s,time,hr [/min],pulse [/min],spo2 [%],"));
        VERIFY_CONTAINS(folder.get("out.vitals.csv"), "\n19.000,2026-10-25T02:59:59.000+02:00,60.0,,");
        VERIFY_CONTAINS(folder.get("out.vitals.csv"), "\n20.000,2026-10-25T02:00:00.000+01:00,60.0,,");
        VERIFY_CONTAINS(folder.get("out.beats.csv"), "\n2.4000,2026-10-25T02:59:42.400+02:00,ventricular,");
        QCOMPARE(folder.get("out.alarms.csv"),
                 "start_s,start,end_s,end,kind,priority,outcome,reason\n"
                 "18.000,2026-10-25T02:59:58.000+02:00,30.000,2026-10-25T02:00:10.000+01:00,asystole,high,"
                 "sounded,\"No beat, and no pulse\"\n");
        VERIFY_CONTAINS(folder.get("out.notes.csv"),
                        ",note,'=DemoNurse,\"'=1+1 said \"\"DemoRelative\"\", twice\"\n");
        QVERIFY(readCuffFile(folder.filePath("out.cuff.csv")) ==
                (std::vector<CuffReading>{{atSecond(25), CuffMethod::External, 120_mmHg, 80_mmHg, 93_mmHg}}));
        for (const char* table : {"out.vitals.csv", "out.beats.csv", "out.cuff.csv"}) {
            const QByteArrayList rows = folder.get(table).split('\n');
            QCOMPARE(rows[1].count(','), rows[0].count(','));
        }
        exportRecord(stay_, folder.filePath("out.csv"), {});
        QCOMPARE(folder.get("out.vitals.csv").count('\n'), 61);
    }

    void followsTheClock_data() {
        QTest::addColumn<QByteArray>("mark");
        QTest::newRow("forward in spring") << QByteArray("2026-10-25T03:00:20.000+02:00");
        QTest::newRow("set back") << QByteArray("2026-10-25T01:10:00.000+01:00");
    }
    void followsTheClock() {
        QFETCH(QByteArray, mark);
        const Folder folder;
        const auto writer = beginEventfulStay(folder.filePath("s.pulseward"));
        writer->markClock(atSecond(50), isoTime(mark));
        writer->close(true);
        exportRecord(folder.filePath("s.pulseward"), folder.filePath("out.csv"), {.isoTimes = true});
        VERIFY_CONTAINS(folder.get("out.csv"), ",2026-10-25T02:00:19.996+01:00\n50,");
        VERIFY_CONTAINS(folder.get("out.csv"), ',' + mark + "\n50.004,");
        VERIFY_CONTAINS(folder.get("out.notes.csv"),
                        ",clock,,Clock changed from 2026-10-25T02:00:20+01:00 to " + mark.left(19));
        QCOMPARE(contentOf(folder.filePath("out.csv")), expectedSamples(0, 60));
    }

    void readsTypedMoments() {
        StayClock clock;
        clock.mark(Instant(), isoTime("2026-10-25T01:00:00+02:00"));
        clock.mark(Instant(2h), isoTime("2026-10-25T02:00:00+01:00"));
        clock.mark(Instant(4h), isoTime("2026-10-25T05:00:00+02:00"));
        const auto read = [&](const char* text) -> QString {
            try {
                return elapsedText(momentIn(text, clock, 6h));
            } catch (const BadMoment& error) {
                return error.what();
            }
        };
        QCOMPARE(read("90"), "0:01:30");
        QCOMPARE(read(" 71:02:03 "), "71:02:03");
        QCOMPARE(read("2026-10-25 01:30"), "0:30:00");
        QCOMPARE(read("2026-10-25T02:30:00+02:00"), "1:30:00");
        QCOMPARE(read("2026-10-25T01:30:00Z"), "2:30:00");
        QCOMPARE(read("2026-10-25 04:30"), "4:00:00");
        QCOMPARE(read("2026-10-24 04:30"), "0:00:00");
        QCOMPARE(read("2026-10-26 04:30"), "6:00:00");
        VERIFY_CONTAINS(read("2026-10-25 02:30"), "twice; give 1:30:00 or 2:30:00");
        for (const char* wrong :
             {"", "14:30", "-5", "1:00:75", "1:00:100", "2026-02-30 10:00", "2026-10-25"}) {
            VERIFY_CONTAINS(read(wrong), "is not a");
        }
        clock = {};
        VERIFY_CONTAINS(read("2026-10-25 01:30"), "does not say when");
    }

    void anonymousFilesNameNobody_data() { addAllFormats(); }
    void anonymousFilesNameNobody() {
        QFETCH(QString, name);
        const Folder folder;
        const auto everything = [&] {
            QByteArray bytes =
                name.endsWith("pdf") ? outputOf("pdftotext", {folder.filePath(name), "-"}) : QByteArray();
            for (const QString& file : QDir(folder.path()).entryList(QDir::Files)) {
                bytes += folder.get(file);
            }
            return bytes;
        };
        exportRecord(stay_, folder.filePath(name), {});
        QVERIFY(everything().contains(name.endsWith("csv") ? "DemoNurse" : "DEMO-4711"));
        exportRecord(stay_, folder.filePath(name), {.anonymous = true});
        const QByteArray bytes = everything();
        for (const char* secret :
             {"Demo", "DEMO", "Müller", "Muller", "Brien", "1953-05-17", "MAY-1953", "May 1953"}) {
            QVERIFY2(!bytes.contains(secret), secret);
        }
    }

    void anAnonymousRecordingKeepsOnlyStandardLabels() {
        const Folder folder;
        exportRecord(stay_, folder.filePath("named.edf"), {});
        exportRecord(folder.filePath("named.edf"), folder.filePath("out.edf"),
                     {.span = range(15, 18).span, .anonymous = true});
        QCOMPARE(annotationsIn(folder.filePath("out.edf")),
                 (QStringList{"0.4 0 N", "1 0 + (VT", "1.4 0 N", "2.4 0 N"}));
        QVERIFY(!folder.get("out.edf").toLower().contains("demo"));
    }

    void aCancelledExportChangesNothing_data() { addAllFormats(); }
    void aCancelledExportChangesNothing() {
        QFETCH(QString, name);
        const Folder folder;
        int reports = 0;
        exportRecord(stay_, stays_.filePath(name), {}, [&](double) { ++reports; });
        const QStringList files = exportedFiles(stay_, folder.filePath(name));
        for (const QString& file : files) {
            folder.put(QFileInfo(file).fileName(), "earlier");
        }
        const auto cancelAtLast = [&](double) {
            if (--reports == 0) {
                throw Cancelled();
            }
        };
        QVERIFY_THROWS_EXCEPTION(Cancelled, exportRecord(stay_, folder.filePath(name), {}, cancelAtLast));
        const QStringList left = QDir(folder.path()).entryList(QDir::Files | QDir::Hidden);
        QCOMPARE(left.size(), files.size());
        for (const QString& file : left) {
            QCOMPARE(folder.get(file), "earlier");
        }
    }

    void refusesWhatItCannotWrite() {
        const Folder folder;
        QVERIFY(QFile::link(stay_, folder.filePath("a.notes.csv")));
        VERIFY_CONTAINS(errorOf([&] { exportRecord(stay_, folder.filePath("a.csv"), {}); }),
                        "a.notes.csv: it belongs");
        QVERIFY(QDir(folder.path()).mkdir("b.cuff.csv"));
        VERIFY_CONTAINS(errorOf([&] { exportRecord(stay_, folder.filePath("b.csv"), {}); }),
                        "b.cuff.csv: cannot be written");
        VERIFY_CONTAINS(errorOf([&] { exportRecord(stay_, folder.filePath("no/c.pdf"), {}); }),
                        "folder does not exist");
        VERIFY_CONTAINS(errorOf([&] { exportRecord(stay_, folder.filePath("d.doc"), {}); }),
                        "must end in .edf");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files), QStringList("a.notes.csv"));

        exportRecord(stay_, folder.filePath("e.hea"), {});
        const QString other = folder.put("other.hea", folder.get("e.hea"));
        VERIFY_CONTAINS(errorOf([&] { exportRecord(other, folder.filePath("e.hea"), range(1, 2)); }),
                        "e.dat: it belongs");
    }

    void exportsAStayThatGrowsMeanwhile() {
        const Folder folder;
        const auto writer = beginEventfulStay(folder.filePath("s.pulseward"));
        int second = 60;
        exportRecord(folder.filePath("s.pulseward"), folder.filePath("out.hea"), {}, [&](double) {
            addEventfulSignal(*writer, second, second + 1);
            ++second;
            writer->commit();
        });
        QVERIFY(second > 62);
        QCOMPARE(contentOf(folder.filePath("out.hea")), expectedSamples(0, 60));
    }

    void aLateRangeReadsNothingBeforeIt() {
        constexpr int kLateS = 72 * 3600;
        const Folder folder;
        const auto writer = beginEventfulStay(folder.filePath("s.pulseward"));
        addEventfulSignal(*writer, kLateS, kLateS + 10);
        writer->close(true);
        int reports = 0;
        ExportOptions options = range(kLateS - 1, kLateS + 10);
        options.analysis.recording.ignored = QStringList{"II", "ABP"};
        exportRecord(folder.filePath("s.pulseward"), folder.filePath("out.edf"), options,
                     [&](double) { ++reports; });
        QCOMPARE(contentOf(folder.filePath("out.edf")),
                 "nan " + spelled({eventfulSamples(2, kLateS, kLateS + 10)}));
        QVERIFY(reports < 10);
    }

    void biosigReadsTheSame_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QStringList>("ignored");
        QTest::newRow("edf") << "out.edf" << QStringList();
        QTest::newRow("bdf") << "out.bdf" << QStringList();
        // BioSig 2.5 misreads a WFDB record whose signals differ in rate.
        QTest::newRow("hea") << "out.hea" << QStringList{"ABP", "TEMP"};
    }
    void biosigReadsTheSame() {
        QFETCH(QString, name);
        QFETCH(QStringList, ignored);
        const Folder folder;
        exportRecord(stay_, folder.filePath(name), {.analysis = {{.ignored = ignored}}});
        const QByteArray json = outputOf("save2gdf", {"-JSON", folder.filePath(name)});
        QVERIFY2(!json.isEmpty(), "save2gdf, of biosig-tools, did not run");
        outputOf("save2gdf", {"-CSV", folder.filePath(name), folder.filePath("biosig.csv")});
        const QByteArrayList rows = folder.get("biosig.csv").trimmed().split('\n').mid(1);
        QCOMPARE(rows.size(), 60 * 250);
        const QString header = json.simplified();
        for (qsizetype i = 0; i < 3 - ignored.size(); ++i) {
            // It repeats slower channels' samples, and shows a gap as the channel's minimum.
            const auto expected = eventfulSamples(static_cast<std::size_t>(i), 0, 60);
            const double lowest =
                header.section("\"PhysicalMinimum\" : ", i + 1).section(',', 0, 0).toDouble();
            for (qsizetype row = 0; row < rows.size(); ++row) {
                const double value =
                    expected[static_cast<std::size_t>(row * std::ssize(expected) / rows.size())];
                QVERIFY2(value != lowest && std::abs(rows[row].split(',').value(i).toDouble() -
                                                     (isMissing(value) ? lowest : value)) < 1e-4,
                         rows[row]);
            }
        }
        VERIFY_CONTAINS(header, "2026-10-25 02:59:");
        QVERIFY(name != "out.edf" || header.contains("\"DEMO-4711\""));
        if (name != "out.hea") {
            VERIFY_CONTAINS(header, "\"POS\" : 20.000000, \"DUR\" : 3.000000");
            VERIFY_CONTAINS(header, "Signal missing: II");
            VERIFY_CONTAINS(header, "Alarm (high): Asystole. No beat, and no pulse");
        }
    }
};

PULSEWARD_TEST(RecordExportTest)
#include "record_export_test.moc"
