#include "devices/scanner/scan.h"
#include "devices/scanner/scanners.h"
#include "tests/support/patience.h"
#include "tests/support/registry.h"
#include "tests/support/scan_user.h"
#include "tests/support/serial_cable.h"

#include <QPushButton>
#include <QSignalSpy>

using namespace pulseward;
using namespace pulseward::testing;

namespace {

struct Listener {
    explicit Listener(const QString& port = {}) : scanners(port) {
        QObject::connect(&scanners, &Scanners::scanned, [this](const QString& text) { codes.append(text); });
    }

    QStringList codes;
    Scanners scanners;
};

} // namespace

class ScannersTest : public QObject {
    Q_OBJECT

private slots:
    void aBurstDoesNotPressTheFocusedButton() {
        Listener listener;
        QPushButton button;
        button.setAutoDefault(true);
        button.show();
        button.setFocus();
        const QSignalSpy clicks(&button, &QPushButton::clicked);
        sendKeys(button.windowHandle(), " MRN 1001\r\r");
        sendKeys(&button,
                 "10AB\x1d"
                 "21C\t",
                 25);
        QCOMPARE(listener.codes, QStringList({" MRN 1001", "10AB\x1d"
                                                           "21C"}));
        QCOMPARE(clicks.size(), 0);
        sendKeys(&button, "\r");
        QCOMPARE(clicks.size(), 1);
    }

    void aPersonsTypingArrivesWhole() {
        Listener listener;
        QLineEdit line;
        const QSignalSpy returns(&line, &QLineEdit::returnPressed);
        sendKeys(&line, "Müller 12\r", 70);
        sendKeys(&line, "345\r", 10);
        QCOMPARE(line.text(), "Müller 12345");
        QCOMPARE(returns.size(), 2);
        sendKeys(&line, " no Enter", 10);
        QTRY_COMPARE_WITH_TIMEOUT(line.text(), "Müller 12345 no Enter", kPatienceMs);
        QVERIFY(listener.codes.isEmpty());
    }

    void aScanBetweenTypedWordsLeavesThem() {
        Listener listener;
        QLineEdit line;
        sendKeys(&line, "Bed", 150);
        sendKeys(&line, "12345678\r");
        sendKeys(&line, " 4\r", 150);
        QCOMPARE(line.text(), "Bed 4");
        QCOMPARE(listener.codes, {"12345678"});
    }

    void anEndlessBurstIsRefusedRatherThanShortened() {
        Listener listener;
        QLineEdit line;
        sendKeys(&line, QString(5000, '1') + '\r');
        QVERIFY(std::get<BadScan>(interpretScan(listener.codes.value(0))).why.contains("too long"));
        QCOMPARE(line.text(), "");
    }

    void aSerialScannerIsFoundAgainAfterBeingUnplugged() {
        SerialCable cable;
        Listener listener(cable.port());
        QCOMPARE(listener.scanners.problem(), "");
        QVERIFY(cable.send("MRN-1\r\n\x02Müller\x03half a co"));
        QTRY_COMPARE_WITH_TIMEOUT(listener.codes.join(','), "MRN-1,Müller", kPatienceMs);
        cable.unplug();
        QTRY_VERIFY_WITH_TIMEOUT(listener.scanners.problem().contains("plugged"), kPatienceMs);
        cable.plugIn();
        QTRY_COMPARE_WITH_TIMEOUT(listener.scanners.problem(), "", kPatienceMs);
        QVERIFY(cable.send("MRN-2\r"));
        QTRY_COMPARE_WITH_TIMEOUT(listener.codes.join(','), "MRN-1,Müller,MRN-2", kPatienceMs);
    }

    void aCodeWithoutAnEndIsDroppedAndExplained() {
        SerialCable cable;
        Listener listener(cable.port());
        QVERIFY(cable.send("MRN-"));
        QTRY_VERIFY_WITH_TIMEOUT(listener.scanners.problem().contains("send Enter"), kPatienceMs);
        QVERIFY(cable.send("MRN-3\r"));
        QTRY_COMPARE_WITH_TIMEOUT(listener.codes.join(','), "MRN-3", kPatienceMs);
        QCOMPARE(listener.scanners.problem(), "");
    }

    void aBusyPortIsExplained() {
        SerialCable cable;
        const Listener first(cable.port());
        QVERIFY(Scanners(cable.port()).problem().contains("in use"));
    }
};

PULSEWARD_TEST(ScannersTest)
#include "scanners_test.moc"
