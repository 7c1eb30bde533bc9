#include "models/review/review.h"
#include "tests/devices/recordings/fixtures.h"
#include "tests/models/export/eventful_stay.h"
#include "tests/support/patience.h"
#include "tests/support/registry.h"
#include "views/review/export_dialog.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QDialog>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPointer>

using namespace pulseward;
using namespace pulseward::testing;

namespace {

/// Somebody with the dialog open on a stay.
struct ExportingUser {
    Folder folder;
    Review review{putEventfulStay(folder.filePath("s.pulseward"))};
    QWidget desk;
    QPointer<QDialog> dialog;

    void open(const QString& recording = {}) {
        showExportDialog(&desk, review, recording);
        dialog = desk.findChild<QDialog*>("export");
    }

    bool press(const QString& text) const {
        for (auto* button : dialog->findChildren<QAbstractButton*>()) {
            if (button->text() == text && button->isVisible() && button->isEnabled()) {
                button->click();
                return true;
            }
        }
        return false;
    }

    QLineEdit& field(const QString& name) const {
        const auto fields = dialog->findChildren<QLineEdit*>();
        return **std::ranges::find(fields, name, &QWidget::accessibleName);
    }

    void type(const QString& name, const QString& text) const {
        field(name).clear();
        QTest::keyClicks(&field(name), text);
    }

    QString message() const { return dialog->findChild<QPlainTextEdit*>()->toPlainText(); }
    QString range() const { return dialog->findChild<QLabel*>("range")->text(); }

    bool pressAndWait(const QString& button) const {
        return press(button) && QTest::qWaitFor([&] { return !message().isEmpty(); }, kPatienceMs);
    }
};

} // namespace

class ExportDialogTest : public QObject {
    Q_OBJECT

private slots:
    void exportsTheChosenTime_data() {
        QTest::addColumn<QString>("choice");
        QTest::addColumn<double>("fromS");
        QTest::addColumn<double>("untilS");
        QTest::newRow("whole") << "The whole stay" << 0.0 << 60.0;
        QTest::newRow("trends") << "What the trends show" << 10.0 << 50.0;
        QTest::newRow("waveforms") << "What the waveforms show" << 18.0 << 25.0;
        QTest::newRow("typed, as offered") << "This range:" << 18.0 << 25.0;
    }
    void exportsTheChosenTime() {
        QFETCH(QString, choice);
        QFETCH(double, fromS);
        QFETCH(double, untilS);
        ExportingUser user;
        user.review.setOverview({atSecond(10), atSecond(50)});
        user.review.setDetail({atSecond(18.3), atSecond(24.6)});
        user.open();
        QVERIFY(user.press(choice));
        user.type("File", user.folder.filePath("<b>.edf"));
        QCOMPARE(user.dialog->findChild<QComboBox*>()->currentText(), "EDF+");
        QVERIFY(user.pressAndWait("Export"));
        QCOMPARE(user.message(), "Exported <b>.edf to " + user.folder.path());
        QCOMPARE(spelled({readAll(*openRecording(user.folder.filePath("<b>.edf")))[0]}),
                 spelled({eventfulSamples(0, fromS, untilS)}));
        QVERIFY(user.folder.get("<b>.edf").contains("DEMO-4711"));
        QVERIFY(user.press("Close"));
        QTRY_VERIFY(user.dialog.isNull());
    }

    void exportsATypedRangeWithoutThePatient() {
        ExportingUser user;
        user.open();
        user.type("File", user.folder.filePath("out"));
        user.dialog->findChild<QComboBox*>()->setCurrentText("WFDB (PhysioNet)");
        QCOMPARE(user.field("File").text(), user.folder.filePath("out.hea"));
        QVERIFY(user.press("This range:") && user.press("Leave out who the patient is"));
        user.type("From", "10.5");
        user.type("Until", "<i>soon");
        QVERIFY(user.pressAndWait("Export"));
        VERIFY_CONTAINS(user.message(), "Not exported. \"<i>soon\" is not a time");
        user.type("Until", "0:00:05");
        VERIFY_CONTAINS(user.range(), "end after it begins");
        user.type("Until", "2026-10-25 02:00:10");
        VERIFY_CONTAINS(user.range(), "from 2026-10-25 02:59:40 UTC+02:00 to 2026-10-25 02:00:10 UTC+01:00");
        QVERIFY(user.pressAndWait("Export"));
        VERIFY_CONTAINS(user.message(), "\nWarning: it begins 0.5 s early");
        QCOMPARE(seconds(*openRecording(user.folder.filePath("out.hea"))->info().duration), 30.0);
        QVERIFY(!user.folder.get("out.hea").toLower().contains("demo"));
    }

    void asksBeforeReplacingAnyOfItsFiles() {
        ExportingUser user;
        user.folder.put("out.cuff.csv", "earlier");
        user.open();
        user.type("File", user.folder.filePath("out.csv"));
        QVERIFY(user.pressAndWait("Export"));
        QCOMPARE(user.message(), "Replace what is already there?\n" + user.folder.filePath("out.cuff.csv"));
        QVERIFY(user.pressAndWait("Export"));
        QCOMPARE(user.folder.get("out.cuff.csv"), "earlier");
        QVERIFY(user.press("Add the time of day to each row of waveforms"));
        QVERIFY(user.pressAndWait("Replace"));
        VERIFY_CONTAINS(user.message(), "Exported out.csv, out.vitals.csv");
        QVERIFY(user.folder.get("out.cuff.csv").startsWith("time_s,"));
        VERIFY_CONTAINS(user.folder.get("out.csv").left(80), ",time\n");
    }

    void neverReplacesTheRecordingUnderReview() {
        ExportingUser user;
        const QString recording = user.folder.put("r.csv", "time_s,II\n0,1\n1,2\n");
        user.open(recording);
        user.type("File", recording);
        QVERIFY(user.press("Export"));
        QVERIFY(user.pressAndWait("Replace"));
        VERIFY_CONTAINS(user.message(), "r.csv: it belongs to the recording");
        QCOMPARE(contentOf(recording), "1 2");
    }

    void takesTheFileFromTheChooser() {
        ExportingUser user;
        user.open();
        QVERIFY(user.press("Choose…"));
        auto* chooser = user.dialog->findChild<QFileDialog*>();
        chooser->findChild<QLineEdit*>("fileNameEdit")->setText(user.folder.filePath("report"));
        static_cast<QDialog*>(chooser)->accept();
        QVERIFY(user.pressAndWait("Export"));
        VERIFY_CONTAINS(user.message(), "Exported report.pdf");
        QVERIFY(user.folder.get("report.pdf").startsWith("%PDF"));
    }

    void cancelsAndLeavesNoFile() {
        ExportingUser user;
        StayWriter writer(user.folder.filePath("s.pulseward"));
        writer.beginRun(Instant(72h), {.name = "demo", .channels = kEventfulChannels});
        addEventfulSignal(writer, 72 * 3600, 72 * 3600 + 1);
        writer.commit();
        user.open();
        user.type("File", user.folder.filePath("out.csv"));
        QVERIFY(user.press("Export"));
        QVERIFY(!user.field("File").isEnabled());
        QVERIFY(user.pressAndWait("Cancel"));
        QCOMPARE(user.message(), "The export was cancelled.");
        QVERIFY(user.press("Close"));
        QTRY_VERIFY_WITH_TIMEOUT(user.dialog.isNull(), kPatienceMs);
        QCOMPARE(QDir(user.folder.path()).entryList({"out*"}), QStringList());
    }
};

PULSEWARD_TEST(ExportDialogTest)
#include "export_dialog_test.moc"
