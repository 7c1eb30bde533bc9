#include "devices/scanner/label.h"
#include "devices/scanner/picture_scanner.h"
#include "devices/scanner/scanners.h"
#include "tests/support/patience.h"
#include "tests/support/registry.h"
#include "tests/support/scan_user.h"
#include "views/widgets/controls.h"
#include "views/widgets/scan_panel.h"

#include <QCameraDevice>
#include <QMediaDevices>
#include <QPainter>
#include <QTemporaryDir>
#include <QThreadPool>
#include <QVideoFrame>

using namespace pulseward;
using namespace pulseward::testing;

namespace {

const QString kPrompt = "Scan the patient's wristband";

struct Desk {
    explicit Desk(QSize screen = {320, 480}, QSize area = {304, 250}, const QString& port = {})
        : scanners(port) {
        panel->setParent(&window);
        panel->resize(area);
        window.resize(screen);
        rescale(window);
        window.show();
    }

    QString note() const { return findVisible(window, kPrompt)->accessibleDescription(); }
    PictureScanner& pictures() const { return *panel->findChild<PictureScanner*>(); }

    QTemporaryDir folder;
    QStringList codes;
    Scanners scanners;
    QWidget window;
    QWidget* panel = newScanPanel(scanners, kPrompt, [this](const QString& text) { codes.append(text); });
};

/// A webcam's frame, in its usual format, that shows these wristbands.
QVideoFrame frameOf(const QStringList& ids) {
    QImage scene(640, 360, QImage::Format_RGB32);
    scene.fill(Qt::gray);
    for (int i = 0; i < ids.size(); ++i) {
        QPainter(&scene).drawImage(40 + 300 * i, 20, labelImage(wristbandLabel(ids[i], {})));
    }
    QVideoFrame frame({scene.size(), QVideoFrameFormat::Format_YUYV});
    frame.map(QVideoFrame::WriteOnly);
    for (int y = 0; y < scene.height(); ++y) {
        uchar* byte = frame.bits(0) + qsizetype{y} * frame.bytesPerLine(0);
        for (int x = 0; x < scene.width(); ++x) {
            *byte++ = static_cast<uchar>(qGray(scene.pixel(x, y)));
            *byte++ = 128;
        }
    }
    frame.unmap();
    return frame;
}

/// Lets a frame be converted and then decoded.
void finishReading() {
    for (int step = 0; step < 3; ++step) {
        QThreadPool::globalInstance()->waitForDone();
        QCoreApplication::processEvents();
    }
}

} // namespace

class ScanPanelTest : public QObject {
    Q_OBJECT

private slots:
    void takesAScannersCodeOnlyWhileVisible() {
        Desk desk;
        touchButtons(desk.window, {"Type"});
        sendKeys(findVisible<QLineEdit>(desk.window), "MRN-1001\r");
        QVERIFY(findVisible<QLineEdit>(desk.window) == nullptr);
        desk.panel->hide();
        sendKeys(&desk.window, "MRN-1002\r");
        QCOMPARE(desk.codes, {"MRN-1001"});
    }

    void oneCodeDoesNotAnswerTwoPrompts() {
        Scanners scanners;
        QStringList answers;
        std::unique_ptr<QWidget> second;
        const std::unique_ptr<QWidget> first(
            newScanPanel(scanners, "First", [&](const QString&) { second->show(); }));
        second.reset(newScanPanel(scanners, "Second", [&](const QString& text) { answers.append(text); }));
        first->show();
        sendKeys(first.get(), "1111\r2222\r");
        QCOMPARE(answers, {"2222"});
    }

    void takesATypedCode() {
        Desk desk;
        touchButtons(desk.window, {"Type", "9", "Cancel", "Type", "Done", "Type", "4", "2", "Done"});
        QCOMPARE(desk.codes, {"42"});
    }

    void findsAPictureByTouch() {
        Desk desk;
        QVERIFY(QDir(desk.folder.path()).mkpath("a/empty"));
        for (const QString id : {"1", "2", "3", "4"}) {
            writeLabel(wristbandLabel("MRN-" + id, {}), desk.folder.filePath("a/band" + id + ".PNG"));
        }
        scanImageFile(desk.window, desk.folder.path());
        touchButtons(desk.window, {"a", "Next", "empty", "Up", "Next", "band4.PNG"});
        QTRY_COMPARE_WITH_TIMEOUT(desk.codes, QStringList{"MRN-4"}, kPatienceMs);
        touchButtons(desk.window, {"Image file", "band1.PNG"});
        QTRY_COMPARE_WITH_TIMEOUT(desk.codes.last(), "MRN-1", kPatienceMs);
    }

    void saysWhatIsWrong() {
        Desk desk({320, 480}, {304, 250}, QTemporaryDir().filePath("scanner"));
        QVERIFY(desk.note().startsWith("No scanner is plugged in"));
        scanImageFile(desk.window, desk.folder.filePath("gone.png"));
        QTRY_VERIFY_WITH_TIMEOUT(desk.note().contains("gone.png: there is no such file"), kPatienceMs);
        QVERIFY(desk.codes.isEmpty());
    }

    void saysThatThereIsNoCamera() {
        if (!QMediaDevices::videoInputs().isEmpty()) {
            QSKIP("This machine has a camera, which a test must not switch on.");
        }
        Desk desk;
        touchButtons(desk.window, {"Camera"});
        QTRY_COMPARE_WITH_TIMEOUT(desk.note(), "No camera was found.", kPatienceMs);
        QVERIFY(!findVisible<QAbstractButton>(desk.window, "Camera")->isChecked());
    }

    void previewsFramesAndReportsACodeInViewOnce() {
        Desk desk;
        const QImage before = desk.panel->grab().toImage();
        const QVideoFrame frame = frameOf({"MRN-7"});
        for (const QVideoFrame& next : {QVideoFrame(), frame, frame}) {
            desk.pictures().readFrame(next);
            finishReading();
        }
        QCOMPARE(desk.codes, {"MRN-7"});
        QVERIFY(desk.panel->grab().toImage() != before);
    }

    void doesNotChooseBetweenTwoWristbands() {
        Desk desk;
        desk.pictures().readFrame(frameOf({"MRN-7", "MRN-8"}));
        QTRY_VERIFY_WITH_TIMEOUT(desk.note().contains("several codes"), kPatienceMs);
        QVERIFY(desk.codes.isEmpty());
    }

    void forgetsAFrameFromBeforeItWasHidden() {
        Desk desk;
        desk.pictures().readFrame(frameOf({"MRN-7"}));
        desk.panel->hide();
        desk.panel->show();
        finishReading();
        desk.pictures().readFrame(frameOf({"MRN-8"}));
        delete desk.panel;
        finishReading();
        QVERIFY(desk.codes.isEmpty());
    }

    void fitsEveryScreen() {
        for (const auto& [screen, area] : {std::pair{QSize(320, 480), QSize(304, 250)},
                                           {{800, 480}, {520, 290}},
                                           {{3840, 2160}, {2500, 1400}}}) {
            Desk desk(screen, area);
            for (const QStringList& steps : {QStringList{}, {"Image file", "Up"}, {"Cancel", "Type"}}) {
                touchButtons(desk.window, steps);
                QCOMPARE(desk.panel->size(), area);
                for (const auto* button : desk.panel->findChildren<QAbstractButton*>()) {
                    const QSize seen = button->visibleRegion().boundingRect().size();
                    QVERIFY2(!button->isVisible() ||
                                 std::min(seen.width(), seen.height()) >= theme::kTouchTarget,
                             qPrintable(button->accessibleName()));
                }
            }
        }
    }
};

PULSEWARD_TEST(ScanPanelTest)
#include "scan_panel_test.moc"
