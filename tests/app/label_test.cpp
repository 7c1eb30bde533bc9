#include "devices/scanner/barcode.h"
#include "devices/scanner/scan.h"
#include "tests/support/program.h"
#include "tests/support/registry.h"

#include <QTemporaryDir>
#include <QTest>
#include <QXmlStreamReader>

using namespace pulseward;
using namespace pulseward::testing;

class LabelTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    ProgramRun label(const QStringList& options, const QString& name = "label.png") const {
        return runProgram(QStringList{"label", "--to", folder_.filePath(name)} + options);
    }

    QString code(const QString& name = "label.png") const {
        return readBarcodes(folder_.filePath(name)).join('\n');
    }

    QByteArray bytesOf(const QString& name) const {
        QFile file(folder_.filePath(name));
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }

private slots:
    void printsTheSecretThatItGenerates() {
        const QString secret = label({"--sensor", "ble:a0:9e:1a:12:34:56"}).out.trimmed().section(' ', -1);
        QCOMPARE(secret.size(), 32);
        QCOMPARE(code(), "ble:A0:9E:1A:12:34:56?secret=" + secret);
        QVERIFY(!label({"--sensor", "ble:a0:9e:1a:12:34:56"}).out.contains(secret));
    }

    void keepsAGivenSecret() {
        const QString secret(32, 'a');
        QCOMPARE(label({"--sensor", "serial:/dev/x", "--secret", secret, "--symbology", "code128"}).exitCode,
                 0);
        QCOMPARE(code(), "serial:/dev/x?secret=" + secret);
        QCOMPARE(label({"--sensor", "serial:/dev/y?secret=" + secret, "--symbology", "DataMatrix"}).exitCode,
                 0);
        QCOMPARE(code(), "serial:/dev/y?secret=" + secret);
    }

    void givesNoSecretToASensorThatCannotProveIt() {
        QCOMPARE(label({"--sensor", "serial:/dev/x?protocol=healthypi"}).out, "");
        QCOMPARE(code(), "serial:/dev/x?protocol=healthypi");
        QCOMPARE(label({"--sensor", "serial:/dev/x", "--no-secret"}).out, "");
        QCOMPARE(code(), "serial:/dev/x");
    }

    void printsANewBadgesCode() {
        const QString printed = label({"--badge", "Night nurse"}).out.trimmed().section(' ', -1);
        QCOMPARE(std::get<BadgeScan>(interpretScan(code())).id, printed);
    }

    void keepsNamesAsText() {
        const QString name = "O'Brien <b> & Müller %1";
        QCOMPARE(label({"--wristband", "MRN-1", "--name", name}, "band.SVG").exitCode, 0);
        QXmlStreamReader svg(bytesOf("band.SVG"));
        QStringList lines;
        while (!svg.atEnd()) {
            if (svg.readNext() == QXmlStreamReader::StartElement && svg.name() == u"text") {
                lines.append(svg.readElementText());
            }
        }
        QVERIFY(!svg.hasError());
        QCOMPARE(lines, QStringList({name, "MRN-1"}));
        QCOMPARE(code("band.SVG"), "MRN-1");
        QCOMPARE(label({"--wristband", "MRN-1", "--name", name}, "band.pdf").exitCode, 0);
        QVERIFY(bytesOf("band.pdf").startsWith("%PDF") && bytesOf("band.pdf").contains("/ToUnicode"));
    }

    void refusesWrongUsage() {
        for (const QStringList& options : {QStringList{},
                                           {"--badge", "A", "--wristband", "1"},
                                           {"--sensor", "sim:calm"},
                                           {"--sensor", "serial:/dev/x?protocol=unknown"},
                                           {"--sensor", "serial:/dev/x", "--secret", "xyz"},
                                           {"--sensor", "serial:/dev/x?protocol=healthypi", "--secret", "00"},
                                           {"--wristband", "serial:/dev/x"},
                                           {"--badge", "A", "--name", "B"},
                                           {"--badge", "A", "--symbology", "ean"}}) {
            QVERIFY2(label(options, "none.png").exitCode == 2, qPrintable(options.join(' ')));
        }
        QCOMPARE(label({"--badge", "A"}, "none.gif").exitCode, 2);
        QVERIFY(!QFile::exists(folder_.filePath("none.png")));
    }

    void printsNoSecretForALabelThatWasNotWritten() {
        const ProgramRun run = label({"--sensor", "serial:/dev/x"}, "missing/label.pdf");
        QCOMPARE(run.exitCode, 1);
        QVERIFY(run.err.contains("missing/label.pdf: cannot be written"));
        QCOMPARE(run.out, "");
    }
};

PULSEWARD_TEST(LabelTest)
#include "label_test.moc"
