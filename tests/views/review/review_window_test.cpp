#include "tests/support/registry.h"
#include "tests/views/review/desk.h"
#include "views/review/desk_parts.h"
#include "views/review/stay_list_model.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QDir>
#include <QInputDialog>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QSignalSpy>
#include <QTextDocumentFragment>

using namespace pulseward;
using namespace pulseward::testing;

#define EVENTUALLY(condition) QTRY_VERIFY_WITH_TIMEOUT(condition, kPatienceMs)

class ReviewWindowTest : public QObject {
    Q_OBJECT

    static QByteArray untimedCsv() { return "II [mV],Odd\n" + QByteArray("0.1,1\n").repeated(2000); }

    static void type(const Desk& desk, const QString& note) {
        desk.click("Notes");
        desk.find<QPlainTextEdit>("New note")->setPlainText(note);
        desk.find<QLineEdit>("Your name")->setText("Demo Doctor");
    }

private slots:
    void listsSearchesAndSortsStays() {
        Desk desk;
        EVENTUALLY(desk.shows("No stays yet"));
        writeDemoStay(desk.stayPath("a"), {.id = "DEMO-1", .name = "Müller", .clinician = "Dr Søren Demo"})
            ->close(true);
        writeDemoStay(desk.stayPath("b"), {.id = "DEMO-2", .name = "=1+1"})->close(false);
        desk.write("stays/broken.pulseward", "This is no database");
        EVENTUALLY(desk.shows("3 of 3"));
        auto& table = static_cast<QTableView&>(desk.view("Stays"));
        table.sortByColumn(StayListModel::kPatient, Qt::AscendingOrder);
        QVERIFY(!Desk::cell(table, 1, StayListModel::kId).isEmpty());
        QCOMPARE(Desk::cell(table, 1, StayListModel::kState), "Unreadable");
        Desk::clickRow(table, 0);
        QTest::keyClick(&table, Qt::Key_C, Qt::ControlModifier);
        QCOMPARE(QApplication::clipboard()->text().section('\n', 1),
                 "'=1+1\tDEMO-2\t\t3 Mar 2026 14:00\t10 min\t2\tSimulated · demo\tOpen\n");

        auto* search = desk.find<QLineEdit>("Search");
        for (const auto& [words, count] : {std::pair{"2026-03-03", 2},
                                           {"simulated", 2},
                                           {"demo-2", 1},
                                           {"nobody", 0},
                                           {"soren", 1},
                                           {"MULLER march", 1}}) {
            search->setText(words);
            QCOMPARE(table.model()->rowCount(), count);
        }
        QTest::keyClick(search, Qt::Key_Return);
        QVERIFY(desk.shows("Müller") && desk.shows("Simulated") && desk.shows("not a certified"));
        desk.click("Back");
        EVENTUALLY(desk.window.review() == nullptr);
        search->setText("broken");
        QTest::keyClick(search, Qt::Key_Return);
        QVERIFY(desk.window.review() == nullptr && desk.shows("broken.pulseward: "));
    }

    void aNameStaysText() {
        const QString name = "O'Brien <b> &amp;";
        Desk desk;
        desk.openDemoStay({.id = "DEMO-1", .name = name});
        QVERIFY(desk.shows(name));
        QCOMPARE(QTextDocumentFragment::fromHtml(literalTip(name)).toPlainText(), name);
        QCOMPARE(clipboardCell("@a\t=b\n=c"), "'@a =b =c");
    }

    void choosingAnAlarmShowsItsStripAndItsStory() {
        Desk desk;
        desk.openDemoStay();
        QAbstractItemView& list = desk.view("Alarms and holds");
        QCOMPARE(list.model()->rowCount(), 3);
        Desk::clickRow(list, 0);
        QVERIFY(desk.window.review()->detail().contains(atSecond(100)));
        QVERIFY(desk.shows("Demo reason") && desk.shows("> 123") && desk.shows("> 177"));
        QVERIFY(desk.shows("14:01:50 · Acknowledged: Systolic high · Demo <i>Nurse"));
        QTest::keyClick(&list, Qt::Key_Down);
        QVERIFY(desk.window.review()->detail().contains(atSecond(300)) && desk.shows("Nobody silenced it"));

        desk.find<QComboBox>("Show")->setCurrentText("Held");
        QCOMPARE(list.model()->rowCount(), 1);
        QVERIFY(Desk::cell(list, 0).contains("Held, not sounded"));
        desk.find<QLineEdit>("Filter")->setText("systolic");
        QCOMPARE(list.model()->rowCount(), 0);

        desk.click("Log");
        Desk::clickRow(desk.view("Log entries"), 0);
        QVERIFY(desk.window.review()->detail().contains(atSecond(110)));
    }

    void silencingBelongsToItsOwnOccurrence() {
        const auto occurrence = [](AlarmKind kind, double start) {
            return Alarm{.kind = kind,
                         .onset = atSecond(start),
                         .start = atSecond(start),
                         .end = atSecond(start + 10)};
        };
        const std::vector<StoredAlarm> all{{occurrence(AlarmKind::Asystole, 100), {}},
                                           {occurrence(AlarmKind::HrLow, 100), {}},
                                           {occurrence(AlarmKind::Asystole, 500), {}}};
        const std::vector<LogEntry> log{{atSecond(90), "A", wordsForPausingSound()},
                                        {atSecond(300), "B", wordsForAcknowledging(AlarmKind::Asystole)},
                                        {atSecond(505), "C", wordsForAcknowledging(AlarmKind::Asystole)}};
        QVERIFY(silencingOf(all[0].alarm, all, log) == std::vector{log[1]});
        QVERIFY(silencingOf(all[1].alarm, all, log) == std::vector{log[0]});
        QVERIFY(silencingOf(all[2].alarm, all, log) == std::vector{log[2]});
    }

    void tabulatesVitalsAndFollowsAStayThatIsWritten() {
        Desk desk;
        const auto writer = writeDemoStay(desk.stayPath("a"), {.id = "DEMO-1"});
        desk.window.open({desk.stayPath("a")});
        desk.click("Vitals");
        QAbstractItemView& table = desk.view("Vital signs");
        desk.find<QComboBox>("Interval")->setCurrentText("Every 1 min");
        QCOMPARE(table.model()->rowCount(), 10);
        Desk::clickRow(table, 2);
        QVERIFY(desk.window.review()->detail().contains(atSecond(180)));
        desk.click("Copy");
        QCOMPARE(QApplication::clipboard()->text().section('\n', 1),
                 "14:03:00\t63\t––\t––\t––\t––\t124/70 (90)\t120/70 (90)\n");
        QCOMPARE(table.model()->index(2, 3).data(Qt::ToolTipRole), "No signal");

        addSeconds(*writer, 700, 720);
        writer->commit();
        EVENTUALLY(table.model()->rowCount() == 12);
        QCOMPARE(Desk::cell(table, 10, 1), "––");
        QCOMPARE(Desk::cell(table, 11, 1), "72");
        QVERIFY(desk.shows("12 min · still open"));
    }

    void showsCalibrationAndTheArterialComparison() {
        Desk desk;
        desk.openDemoStay();
        desk.click("Calibration");
        QAbstractItemView& list = desk.view("Cuff readings");
        QCOMPARE(Desk::cell(list, 0), "14:00:00\t110/70 mmHg · Another device\tNo estimate just before");
        QCOMPARE(Desk::cell(list, 1),
                 "14:03:20\t130/68 mmHg · Typed in\tEstimate just before: 124/70, off by -6/+2");
        QCOMPARE(Desk::cell(list, 2), "14:08:00\tNo reading · Full cycle\tIt leaked");
        Desk::clickRow(list, 2);
        QVERIFY(desk.window.review()->detail() == (TimeSpan{atSecond(450), atSecond(480)}));

        desk.click("Arterial");
        EVENTUALLY(desk.shows("n = 60") && desk.shows("+6.0"));
        desk.window.review()->setOverview({atSecond(300), atSecond(600)});
        desk.find<QComboBox>("Range")->setCurrentIndex(1);
        EVENTUALLY(desk.shows("n = 30") && desk.shows("+8.0"));
    }

    void aNoteIsStoredAndADraftIsNotLost() {
        Desk desk;
        desk.openDemoStay();
        desk.window.review()->goTo(atSecond(90));
        type(desk, "<b>First");
        desk.click("Add at 14:01:30");
        QVERIFY(Desk::cell(desk.view("Notes so far"), 0).endsWith("\t<b>First"));
        const Note note = StayReader(desk.stayPath("a")).notes().at(0);
        QVERIFY(note.time == atSecond(90) && note.author == "Demo Doctor");

        desk.find<QPlainTextEdit>("New note")->setPlainText("Second");
        QVERIFY(!desk.window.close());
        desk.click("Go on writing");
        QVERIFY(QFile::remove(desk.stayPath("a")));
        desk.click("Add note");
        QVERIFY(desk.shows("The note was not added"));
        QCOMPARE(desk.find<QPlainTextEdit>("New note")->toPlainText(), "Second");
        desk.click("Back");
        desk.click("Discard it");
        EVENTUALLY(desk.window.review() == nullptr);
    }

    void aDroppedRecordingIsAnalysedAndKeptForItsNotes() {
        Desk desk;
        desk.drop({desk.write("r.csv", untimedCsv()), desk.write("bp.csv", "time_s,sys,dia\n1,121,81\n")});
        EVENTUALLY(desk.window.findChild<QInputDialog*>() != nullptr);
        desk.window.findChild<QInputDialog*>()->setDoubleValue(100);
        desk.window.findChild<QInputDialog*>()->accept();
        EVENTUALLY(desk.window.review() != nullptr);
        QVERIFY(desk.shows("Replayed") && desk.shows("Undated · 20 s"));
        QCOMPARE(desk.window.review()->stay().cuffReadings().at(0).sys.mmHg, 121);

        desk.drop({desk.write("late.cuff.csv", "time_s,sys,dia\n900,122,82\n")});
        EVENTUALLY(desk.shows("ends before the first cuff reading"));
        const QFileInfo scratch(desk.window.review()->stay().info().path);
        QVERIFY(!QFileInfo(scratch.path()).permission(QFile::ReadOther));
        QVERIFY(listStays(desk.folder.path()).empty());
        desk.window.review()->goTo(atSecond(12));
        type(desk, "Flat");
        desk.click("Add at 0:00:12");
        EVENTUALLY(!scratch.dir().exists());
        const QString kept = listStays(desk.folder.path()).at(0).info.path;
        QCOMPARE(StayReader(kept).notes().at(0).text, "Flat");
        QVERIFY(!QFileInfo(kept).permission(QFile::ReadOther));
        QVERIFY(desk.window.review()->detail().contains(atSecond(12)));
        QCOMPARE(desk.view("Notes so far").model()->rowCount(), 1);
    }

    void aCancelledOrFailedOpeningLeavesWhatWasShown() {
        Desk desk;
        desk.openDemoStay();
        const QSignalSpy opened(&desk.window, &ReviewWindow::opened);
        desk.window.open({desk.write("r.csv", untimedCsv()), {.recording = {.rateHz = 100}}});
        QVERIFY(desk.shows("Analysing r.csv"));
        desk.click("Cancel");
        desk.drop({desk.write("bad.edf", "no EDF")});
        EVENTUALLY(desk.shows("bad.edf: "));
        QVERIFY(opened.isEmpty() && desk.shows("DEMO-1"));
        desk.drop({desk.folder.filePath("r.csv"), desk.folder.filePath("bad.edf")});
        EVENTUALLY(desk.shows("only one record"));
    }

    void everyPanelFitsASmallWindow() {
        Desk desk;
        desk.window.resize(800, 480);
        desk.openDemoStay({.id = "DEMO-1", .name = QString("Long name ").repeated(30)});
        for (const char* panel : {"Alarms", "Vitals", "Notes", "Log", "Calibration", "Arterial", "What if"}) {
            desk.click(panel);
            QVERIFY2(desk.window.size() == QSize(800, 480), panel);
        }
    }
};

PULSEWARD_TEST(ReviewWindowTest)
#include "review_window_test.moc"
