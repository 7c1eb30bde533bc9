#include "devices/file_error.h"
#include "devices/scanner/barcode.h"
#include "devices/scanner/barcode_process.h"
#include "devices/scanner/label.h"
#include "devices/scanner/scan.h"
#include "tests/devices/scanner/photograph.h"
#include "tests/support/registry.h"

#include <QTemporaryDir>
#include <QTest>

using namespace pulseward;
using namespace pulseward::testing;

namespace {

const QString kSensor = "ble:A0:9E:1A:12:34:56?secret=00112233445566778899aabbccddeeff";

QString complaintOf(const std::function<void()>& action) {
    try {
        action();
    } catch (const FileError& error) {
        return error.what();
    }
    return {};
}

/// Rows of hexadecimal digits, a bit for each module.
QImage symbolOf(const QStringList& rows, QSize module) {
    QImage symbol(4 * static_cast<int>(rows[0].size()), static_cast<int>(rows.size()), QImage::Format_Mono);
    symbol.setColorTable({qRgb(255, 255, 255), qRgb(0, 0, 0)});
    for (int y = 0; y < rows.size(); ++y) {
        std::ranges::copy(QByteArray::fromHex(rows[y].toLatin1()), symbol.scanLine(y));
    }
    return symbol.scaled(symbol.width() * module.width(), symbol.height() * module.height());
}

} // namespace

class BarcodeTest : public QObject {
    Q_OBJECT

private slots:
    void readsPoorPhotographs_data() {
        QTest::addColumn<int>("symbology");
        QTest::addColumn<QString>("code");
        QTest::newRow("QR") << int(Symbology::Qr) << kSensor;
        QTest::newRow("Data Matrix") << int(Symbology::DataMatrix) << kSensor;
        QTest::newRow("Code 128") << int(Symbology::Code128) << "MRN-0012345";
    }

    void readsPoorPhotographs() {
        QFETCH(int, symbology);
        QFETCH(QString, code);
        const QImage label = labelImage({code, Symbology(symbology), "Title", "Detail"});
        for (unsigned degrees = 0; degrees < 360; degrees += 23) {
            const Shot shot{.degrees = double(degrees),
                            .blurPasses = 2,
                            .brightest = 0.6,
                            .darkest = 0.15,
                            .noise = 6,
                            .seed = degrees};
            QVERIFY2(readBarcodes(photograph(label, shot)) == QStringList{code},
                     qPrintable(QString::number(degrees)));
        }
    }

    // These symbols come from another encoder, Zint, and have no margin.
    void readsGs1InEachSymbology() {
        for (const QImage& symbol :
             {symbolOf(QString("AAAAAA80 DA3EBD40 8A182380 BF5533C0 F45F4700 95149A40 C4A57080 F124D740 "
                               "849B4C80 DADF2C40 99AC0C00 FFFFFFC0")
                           .split(' '),
                       {5, 5}),
              symbolOf(QString("FE23F8 82FA08 BAAAE8 BA4AE8 BA9AE8 82CA08 FEABF8 00E800 D333B0 91A670 1A1858 "
                               "B10498 0F8240 00E260 FED1D0 821D70 BA2A98 BAE788 BA5148 82D690 FE8310")
                           .split(' '),
                       {5, 5}),
              symbolOf({"D39EBB3659C8B1C5B0A6F6B39B1B225EE8DD77B727AEDC97BB744E69D94331D6"}, {3, 80})}) {
            const Scan scan = interpretScan(readBarcodes(symbol).value(0));
            QVERIFY(std::holds_alternative<DeviceScan>(scan));
            QCOMPARE(std::get<DeviceScan>(scan).lot, "L21");
            QCOMPARE(std::get<DeviceScan>(scan).serialNumber, "S10");
        }
    }

    void readsEveryCodeOfASheetAndARepeatedOneOnce() {
        QImage sheet(1280, 900, QImage::Format_RGB32);
        sheet.fill(Qt::white);
        QPainter painter(&sheet);
        painter.drawImage(0, 0, labelImage({"1001", Symbology::Code128}));
        painter.drawImage(600, 0, labelImage({"1002", Symbology::Code128}));
        painter.drawImage(0, 500, labelImage({"1001", Symbology::Code128}));
        painter.drawImage(933, 550, labelImage({kSensor, Symbology::DataMatrix}));
        painter.end();
        QCOMPARE(readBarcodes(sheet), QStringList({"1001", "1002", kSensor}));
    }

    void readsATransparentBackgroundAndWhiteOnBlack() {
        QImage inverse = labelImage(wristbandLabel("Müller-7", {}));
        inverse.invertPixels();
        QImage ink(inverse.size(), QImage::Format_ARGB32);
        ink.fill(Qt::black);
        ink.setAlphaChannel(inverse);
        QCOMPARE(readBarcodes(ink), {"Müller-7"});
        QCOMPARE(readBarcodesApart(ink).texts, {"Müller-7"});
        QVERIFY(readBarcodesApart({}).problem.contains("could not be read"));
        QCOMPARE(readBarcodes(inverse), {"Müller-7"});
    }

    void findsNothingInNoiseOfAnyShape() {
        QImage paper(200, 200, QImage::Format_RGB32);
        paper.fill(Qt::white);
        const QImage noise = photograph(paper, {.brightest = 0.5, .darkest = 0.5, .noise = 120});
        for (const QImage& image :
             {QImage(), paper, noise, noise.scaled(1, 1), noise.scaled(5000, 1), noise.scaled(2, 900)}) {
            QVERIFY(readBarcodes(image).isEmpty());
        }
    }

    void namesTheFileAndTheCause() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("a.png");
        QVERIFY(complaintOf([&] { writeLabel({"Müller", Symbology::Code128}, path); }).contains("ASCII"));
        QVERIFY(complaintOf([&] {
                    writeLabel({QString(200, 'x'), Symbology::Code128}, path);
                }).contains("does not fit"));
        QVERIFY(complaintOf([&] { writeLabel({"1"}, folder.filePath("a.gif")); }).contains(".svg"));
        QVERIFY(complaintOf([&] { readBarcodes(path); }).contains("a.png: there is no such file"));
        QVERIFY(labelImage({"1"}).copy(0, 0, 40, 40).save(path));
        QVERIFY(complaintOf([&] { readBarcodes(path); }).contains("shows no readable"));
        QVERIFY(QFile::resize(path, 20));
        QVERIFY(complaintOf([&] { readBarcodes(path); }).contains("cannot be read as a picture"));
    }
};

PULSEWARD_TEST(BarcodeTest)
#include "barcode_test.moc"
