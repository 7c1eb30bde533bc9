#include "devices/recordings/little_endian.h"
#include "devices/recordings/wfdb_annotations.h"
#include "devices/recordings/writer.h"
#include "tests/devices/recordings/fixtures.h"
#include "tests/support/registry.h"

#include <QRandomGenerator>

using namespace pulseward;
using namespace pulseward::testing;

namespace {

QStringList convert(const QString& from, const QString& to) {
    return writeRecording([&] { return openRecording(from); }, to);
}

/// Two rates, a gap in each channel, a start time and annotations.
QString putDemoRecord(const Folder& folder, const QByteArray& rate, int frames) {
    QRandomGenerator random(1);
    QByteArray data;
    for (int i = 0; i < 4 * frames; ++i) {
        appendInteger(data, i >= 10 && i < 17 ? INT16_MIN : random.bounded(-2000, 2000), 2);
    }
    folder.put("demo.dat", data);
    folder.put("demo.atr", encodeWfdbAnnotations({{atSecond(0.2), {}, "V"},
                                                  {atSecond(9), {}, "+ (VT"},
                                                  {atSecond(9), {}, "A cough, très fort"}},
                                                 1000));
    return folder.put("demo.hea", "demo 2 " + rate + ' ' + QByteArray::number(frames) +
                                      " 10:00:00.250 02/03/2024\ndemo.dat 16x3 200 16 0 0 0 0 II\n"
                                      "demo.dat 16 20(-1600)/mmHg 16 0 0 0 0 =A, \"b\"\n");
}

/// An EDF+D file with two samples in each record of 1 s.
QByteArray discontinuousEdf(const QByteArrayList& onsets) {
    const auto fields = [](const QByteArray& list, int width) {
        QByteArray bytes;
        for (const QByteArray& field : list.split('|')) {
            bytes += field.leftJustified(width);
        }
        return bytes;
    };
    QByteArray bytes = fields("0", 8) + fields("X|X", 80) + fields("02.03.99|10.00.00|768", 8) +
                       fields("EDF+D", 44) + fields(QByteArray::number(onsets.size()) + "|1", 8) +
                       fields("2", 4) + fields("II|EDF Annotations", 16) + fields("|", 80) +
                       fields("mV||0|0|50|1|0|0|100|1", 8) + fields("|", 80) + fields("2|16", 8) +
                       fields("|", 32);
    for (const QByteArray& onset : onsets) {
        bytes += QByteArray::fromHex("0200 0400") + QByteArray(onset + "\x14\x14").leftJustified(32, '\0');
    }
    return bytes;
}

} // namespace

class ExportTest : public QObject {
    Q_OBJECT

private slots:
    void roundTripKeepsEverything_data() {
        QTest::addColumn<QString>("target");
        QTest::addColumn<QByteArray>("rate");
        QTest::addColumn<int>("frames");
        for (const char* target : {"my copy.HEA", "copy.edf", "copy.bdf", "copy.csv"}) {
            QTest::addRow("%s even", target) << target << QByteArray("125") << 1250;
            QTest::addRow("%s padded", target) << target << QByteArray("120") << 1201;
        }
    }

    void roundTripKeepsEverything() {
        QFETCH(QString, target);
        QFETCH(QByteArray, rate);
        QFETCH(int, frames);
        const Folder folder;
        const QString path = putDemoRecord(folder, rate, frames);
        const QStringList warnings = convert(path, folder.filePath(target));
        const auto original = openRecording(path);
        const auto copy = openRecording(folder.filePath(target));
        QCOMPARE(spelled(readAll(*copy)), spelled(readAll(*original)));
        QCOMPARE(copy->takeWarnings(), QStringList());
        for (const std::size_t i : {0U, 1U}) {
            QCOMPARE(copy->info().channels[i].name, original->info().channels[i].name);
            QCOMPARE(copy->info().channels[i].unit, original->info().channels[i].unit);
            QCOMPARE(copy->info().channels[i].rateHz, original->info().channels[i].rateHz);
        }
        if (target.endsWith("csv")) {
            VERIFY_CONTAINS(warnings.join(' '), "cannot hold the 3 annotations");
            QVERIFY(folder.get(target).startsWith("time_s,II [mV],\"'=A, \"\"b\"\" [mmHg]\"\n"));
            return;
        }
        QCOMPARE(warnings, QStringList());
        QCOMPARE(copy->info().start, original->info().start);
        const auto labels = readAnnotations(*copy);
        QCOMPARE(labels.size(), 3U);
        QCOMPARE(seconds(labels[0].time), 0.2);
        QCOMPARE(labels[1].text, "+ (VT");
        QCOMPARE(labels[2].text, "A cough, très fort");
    }

    void keepsADateThatEdfCannotHold() {
        const Folder folder;
        convert(folder.put("r.csv", "time,II\n2137-10-26 16:57:09,1\n2137-10-26 16:57:10,2\n"),
                folder.filePath("r.edf"));
        QCOMPARE(folder.get("r.edf").mid(168, 16), "01.01.8516.57.09");
        QCOMPARE(openRecording(folder.filePath("r.edf"))->info().start,
                 QDateTime({2137, 10, 26}, {16, 57, 9}));
    }

    void saysWhenEdfIsTooCoarse() {
        const Folder folder;
        const QString path = folder.put("r.csv", "time_s,IR\n0,0.25\n1,150000.5\n2,3\n");
        VERIFY_CONTAINS(convert(path, folder.filePath("r.edf")).join(' '), "IR is rounded");
        for (const char* name : {"r.bdf", "r.hea"}) {
            QCOMPARE(convert(path, folder.filePath(name)), QStringList());
            QCOMPARE(contentOf(folder.filePath(name)), "0.25 150000.5 3");
        }
    }

    void neverOverwritesItsInputOrLeavesHalfAFile() {
        const Folder folder;
        const QString path = putDemoRecord(folder, "125", 100);
        const QByteArray data = folder.get("demo.dat");
        const QString other = folder.put("other.hea", folder.get("demo.hea"));
        VERIFY_CONTAINS(errorOf([&] { convert(path, folder.filePath("./demo.hea")); }), "being read");
        VERIFY_CONTAINS(errorOf([&] { convert(other, path); }), "demo.dat: it belongs");
        QCOMPARE(folder.get("demo.dat"), data);

        const auto failWhileWriting = [](double share) {
            if (share > 0.5) {
                throw FileError("demo", "stopped");
            }
        };
        QCOMPARE(errorOf([&] {
                     writeRecording([&] { return openRecording(path); }, folder.filePath("new.hea"),
                                    failWhileWriting);
                 }),
                 "demo: stopped");
        QCOMPARE(QDir(folder.path()).entryList({"new*"}), QStringList());
    }

    void readsDiscontinuousEdf() {
        const Folder folder;
        const auto source = openRecording(folder.put("r.edf", discontinuousEdf({"+0.5", "+1.5", "+4"})));
        QCOMPARE(source->info().start, QDateTime({1999, 3, 2}, {10, 0, 0, 500}));
        QCOMPARE(seconds(*source->info().duration), 4.5);
        QCOMPARE(spelled(readAll(*source)), "1 2 1 2 nan nan nan 1 2");
    }

    void namesTheDamageInEdf() {
        const Folder folder;
        const auto errorIn = [&](const QByteArray& bytes) {
            return errorOf([&] { contentOf(folder.put("r.edf", bytes)); });
        };
        const QByteArray good = discontinuousEdf({"+0", "+1"});
        VERIFY_CONTAINS(errorIn(good.chopped(1)), "r.edf: it is cut off: it holds 1 of its 2");
        VERIFY_CONTAINS(errorIn(good.left(300)), "cut off inside its header");
        VERIFY_CONTAINS(errorIn("time_s,II\n"), "not an EDF");
        VERIFY_CONTAINS(errorIn(QByteArray(good).replace(252, 4, "9999")), "the number of signals");
        VERIFY_CONTAINS(errorIn(discontinuousEdf({"+0", "+0.5"})), "does not follow on");
        VERIFY_CONTAINS(errorIn(discontinuousEdf({"+0", "x"})), "does not say when");
    }
};

PULSEWARD_TEST(ExportTest)
#include "export_test.moc"
