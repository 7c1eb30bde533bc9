#include "devices/file_error.h"
#include "models/export/stay_export.h"
#include "models/storage/stay_writer.h"
#include "tests/support/outside_program.h"
#include "tests/support/registry.h"

#include <QImage>
#include <QTemporaryDir>
#include <QTest>

#include <algorithm>

using namespace pulseward;
using namespace pulseward::testing;

namespace {

constexpr int kRateHz = 250;
constexpr int kSeconds = 120;

/// Two minutes across the end of summer time. Its ECG is a square wave of 2 mV and 1 Hz, stored in µV.
void writeStay(const QString& path, const QString& name, int alarms) {
    StayWriter writer(path, {.origin = Origin::Simulated, .sourceName = name, .scratch = true});
    writer.beginRun({}, {.name = name, .channels = {namedChannel("II", "uV", kRateHz)}});
    writer.markClock({}, QDateTime::fromString("2026-10-25T02:59:00+02:00", Qt::ISODate));
    writer.markClock(atSecond(60), QDateTime::fromString("2026-10-25T02:00:00+01:00", Qt::ISODate));
    writer.setPatient({.id = "demo-4711", .name = name, .birthDate = {1950, 3, 4}, .clinician = name});
    SampleBlock block;
    for (int i = 0; i < kRateHz * kSeconds; ++i) {
        block.values.push_back(i % kRateHz < kRateHz / 2 ? 0.0 : 2000.0);
    }
    writer.add(block);
    EngineOutput output;
    for (int second = 0; second < kSeconds; ++second) {
        Vitals& vitals = output.vitals.emplace_back();
        vitals.time = atSecond(second);
        vitals[Vital::HeartRate] = second < 90 ? Reading(61.0 + second % 3) : Reading(Absence::NoSignal);
    }
    for (int i = 0; i < alarms; ++i) {
        output.alarms.push_back({.id = static_cast<std::uint64_t>(i + 1),
                                 .kind = i == alarms - 1 ? AlarmKind::Asystole : AlarmKind::HrLow,
                                 .priority = Priority::High,
                                 .onset = atSecond(70.2 + i),
                                 .start = atSecond(72.2 + i),
                                 .end = atSecond(73 + i),
                                 .reason = {Text{"The demo's reason"}}});
    }
    writer.add(output, defaultLimits());
    writer.add(Note{atSecond(10), name, "Asked " + name + " to sit up"});
    writer.add(LogEntry{atSecond(80), name, {Text{"Paused the audio"}}});
    writer.close(true);
}

} // namespace

class ReportTest : public QObject {
    Q_OBJECT

    /// Writes the report, and reads its words back with an outside reader.
    QString report(const QString& name, int alarms, bool anonymous = false,
                   std::optional<TimeSpan> span = {}) {
        const QString path = folder_.filePath(QString("%1.pulseward").arg(++stays_));
        writeStay(path, name, alarms);
        const StayReader stay(path);
        writePdfReport({stay, span.value_or(stay.whole()), anonymous}, pdf());
        return QString::fromUtf8(outputOf("pdftotext", {"-layout", pdf(), "-"})).simplified();
    }

    QString pdf() const { return folder_.filePath("report.pdf"); }

    QTemporaryDir folder_;
    int stays_ = 0;

private slots:
    void namesStayText_data() {
        QTest::addColumn<QString>("name");
        for (const char* name : {"=1+1", "O'Brien <b>", "Müller", "%1 &amp; %2"}) {
            QTest::newRow(name) << QString(name);
        }
    }

    void namesStayText() {
        QFETCH(QString, name);
        const QString words = report(name, 1);
        QVERIFY2(words.contains("SIMULATED DATA · " + name + ", ID demo-4711"), qPrintable(words));
        QVERIFY(words.contains("Asked " + name + " to sit up"));
        QVERIFY(words.contains(name + " Paused the audio"));
    }

    void sumsUpAcrossAChangeOfClock() {
        const QString words = report("Demo", 1);
        QVERIFY2(words.contains("2026-10-25 02:59:00 +02:00 to 2026-10-25 02:01:00 +01:00"),
                 qPrintable(words));
        QVERIFY(words.contains("Heart rate (/min) 62 61 to 63 61 63 75 %"));
        QVERIFY(words.contains("25 Oct 02:00:12 +01:00: Asystole, high priority The demo's reason"));
        QVERIFY(words.contains("25 Oct 02:00:45 +01:00 –"));
        QVERIFY(words.contains("not a certified medical device"));
    }

    void leavesOutWhoThePatientIs() {
        const QString words = report("Müller", 1, true);
        QVERIFY(words.contains("Asystole"));
        for (const char* secret : {"Müller", "4711", "1950", "sit up"}) {
            QVERIFY2(!words.contains(secret), secret);
        }
    }

    void keepsToItsRange() {
        const QString words = report("Demo", 1, false, TimeSpan{atSecond(20), atSecond(50)});
        QVERIFY2(words.contains("No alarm sounded"), qPrintable(words));
        QVERIFY(words.contains("30 s, out of 2 min"));
        QVERIFY(!words.contains("sit up"));
    }

    void keepsTheArrestAmongManyStrips() {
        const QString words = report("Demo", 30);
        QVERIFY(words.contains("the 24 most urgent of 30"));
        QVERIFY(words.contains(": Asystole, high priority"));
    }

    void stripsAreTrueToScale() {
        report("Demo", 1);
        const QString pages =
            QString(outputOf("pdfinfo", {pdf()})).section("Pages:", 1).section('\n', 0, 0).trimmed();
        // At 254 dots an inch, a millimetre is ten pixels.
        const QImage page =
            QImage::fromData(outputOf("pdftoppm", {"-r", "254", "-f", pages, "-gray", pdf()}));
        QCOMPARE(page.width() / 10, 210);
        // Only the square wave's edges are dark lines of more than 15 mm.
        std::vector<int> edges;
        for (int x = 0; x < page.width(); ++x) {
            int longest = 0;
            for (int y = 0, run = 0; y < page.height(); ++y) {
                run = page.constScanLine(y)[x] < 150 ? run + 1 : 0;
                longest = std::max(longest, run);
            }
            if (longest > 150 && longest < 230 && (edges.empty() || x > edges.back() + 10)) {
                QVERIFY2(std::abs(longest - 200) <= 5, qPrintable(QString::number(longest)));
                edges.push_back(x);
            }
        }
        QVERIFY(edges.size() >= 12U);
        QVERIFY(std::abs(edges[10] - edges[0] - 5 * 250) <= 2);
    }

    void aFailureLeavesNoFile() {
        report("Demo", 0);
        const StayReader stay(folder_.filePath(QString("%1.pulseward").arg(stays_)));
        QVERIFY_THROWS_EXCEPTION(FileError,
                                 writePdfReport({stay, stay.whole()}, folder_.filePath("no/such.pdf")));
        const QString path = folder_.filePath("cancelled.pdf");
        const StayExport cancelled{stay, stay.whole(), false, [](double) { throw Cancelled(); }};
        QVERIFY_THROWS_EXCEPTION(Cancelled, writePdfReport(cancelled, path));
        QVERIFY(!QFile::exists(path));
    }
};

PULSEWARD_TEST(ReportTest)
#include "report_test.moc"
