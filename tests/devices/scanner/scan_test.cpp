#include "devices/scanner/label.h"
#include "devices/scanner/scan.h"
#include "tests/support/registry.h"

#include <QTest>
#include <rapidcheck.h>

using namespace pulseward;

namespace {

struct Describe {
    QString operator()(const SensorScan& scan) const { return "sensor " + labelText(scan.address); }
    QString operator()(const PatientScan& scan) const { return "patient " + scan.id; }
    QString operator()(const BadgeScan& scan) const { return "badge " + scan.id; }
    QString operator()(const PlainScan& scan) const { return "plain " + scan.text; }
    QString operator()(const BadScan& scan) const { return "bad " + scan.why; }
    QString operator()(const DeviceScan& scan) const {
        return QStringList{"device " + scan.gtin, scan.lot, scan.serialNumber,
                           scan.expires.toString(Qt::ISODate)}
            .join(',');
    }
};

/// A bar stands for the GS1 separator.
QString meaningOf(QString text) {
    return std::visit(Describe(), interpretScan(text.replace('|', QChar(0x1d))));
}

const QString kGtin = "12345678901231";
const QString kPerson = "123456789012345675";

} // namespace

class ScanTest : public QObject {
    Q_OBJECT

private slots:
    void understands_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("meaning");
        const auto row = [](const char* name, const QString& text, const QString& meaning) {
            QTest::newRow(name) << text << meaning;
        };
        const QString device = "device " + kGtin;
        row("sensor", "]Q1BLE:a0:9e:1a:12:34:56?secret=00ff\r\n", "sensor ble:A0:9E:1A:12:34:56?secret=00ff");
        row("number", "]C0 0012345 ", "plain 0012345");
        row("letters", "Müller-7", "plain Müller-7");
        row("number that starts like a product", "0112345678901232", "plain 0112345678901232");
        row("badge with Caps Lock", "pwb" + QString(24, '7'), "badge PWB" + QString(24, '7'));
        row("patient", "8018" + kPerson, "patient " + kPerson);
        row("patient, Code 128", "]C18018" + kPerson, "patient " + kPerson);
        row("patient, printed", "(8018) 123456789 012345675", "patient " + kPerson);
        row("patient and visit", "]d28018" + kPerson + "|801942", "patient " + kPerson);
        row("patient and visit, run together", "8018" + kPerson + "801942", "patient " + kPerson);
        row("patient and place", "41412345678901288018" + kPerson, "patient " + kPerson);
        row("staff", "]Q38017" + kPerson, "badge " + kPerson);
        row("product", "]d201" + kGtin + "1728020010L21|21S10", device + ",L21,S10,2028-02-29");
        row("product, printed", "(01)" + kGtin + "(10)L21(21)S10(17)270131", device + ",L21,S10,2027-01-31");
        row("unused fields", "|01" + kGtin + "15270101240X|21S", device + ",,S,");
        row("no separator needed", "01" + kGtin + "1727013121SN9", device + ",,SN9,2027-01-31");
        row("lost separator, one reading", "01" + kGtin + "10ABCDEFGHIJKL21MNOPQRSTUV",
            device + ",ABCDEFGHIJKL,MNOPQRSTUV,");
        row("lost separator, two readings", "01" + kGtin + "1727013110LOT21SN9", device + ",,,2027-01-31");
    }

    void understands() {
        QFETCH(QString, text);
        QTEST(meaningOf(text), "meaning");
    }

    void refusesAndSaysWhy() {
        const QList<std::pair<QString, QString>> cases{
            {" \r\n", "empty"},
            {"]C1", "empty"},
            {QString(100'000, '1'), "too long"},
            {QString(65, '1'), "too long"},
            {"12\n34", "cannot be shown"},
            {"12\x1b[2J", "cannot be shown"},
            {QString("12") + QChar(0), "cannot be shown"},
            {QString("12") + QChar(0x202e) + "34", "cannot be shown"},
            {QChar(0xd800), "cannot be shown"},
            {"ble:12", "six pairs"},
            {"12|34", "GS1"},
            {"8018123456789012345674", "check digit"},
            {"(8018)1234", "length"},
            {"(01)" + kGtin + "21S", "length"},
            {"]C101" + kGtin + "17271301", "date"},
            {"(01)" + kGtin + "(21)" + QString(21, 'S'), "length"},
            {"(414)1234567890128", "place"},
            {"(10)LOT", "no patient"},
            {"(8017)" + kPerson + "(8018)" + kPerson, "both"}};
        for (const auto& [text, why] : cases) {
            const QString meaning = meaningOf(text);
            QVERIFY2(meaning.startsWith("bad ") && meaning.contains(why),
                     qPrintable(text.left(60) + ": " + meaning));
        }
    }

    void catchesEveryWrongDigitOfAPatientsNumber() {
        for (qsizetype place = 0; place < kPerson.size(); ++place) {
            for (const QChar digit : QString("0123456789")) {
                QCOMPARE(meaningOf("8018" + QString(kPerson).replace(place, 1, digit)).startsWith("bad "),
                         digit != kPerson[place]);
            }
        }
    }

    void neverGuessesALotOrSerialNumber() {
        QVERIFY(rc::check([] {
            const auto field = rc::gen::resize(20, rc::gen::nonEmpty(rc::gen::container<std::string>(
                                                       rc::gen::element('0', '1', '2', '7', 'A'))));
            const QString lot = QString::fromStdString(*field);
            const QString serial = QString::fromStdString(*field);
            const auto scan =
                std::get<DeviceScan>(interpretScan("]d201" + kGtin + "10" + lot + "21" + serial));
            RC_ASSERT(scan.lot.isEmpty() || scan.lot == lot);
            RC_ASSERT(scan.serialNumber.isEmpty() || scan.serialNumber == serial);
        }));
    }

    void newBadgesDifferAndScanAsBadges() {
        const QString code = newBadgeCode();
        QCOMPARE(meaningOf(code), "badge " + code);
        QVERIFY(code != newBadgeCode());
    }
};

PULSEWARD_TEST(ScanTest)
#include "scan_test.moc"
