#include "tests/devices/recordings/fixtures.h"
#include "tests/support/registry.h"

#include <FLAC/stream_encoder.h>

#include <numeric>

using namespace pulseward;
using namespace pulseward::testing;

namespace {

/// Two channels, counting up and down. Blocks of 50 samples end inside frames of 4.
void writeFlac(const QString& path, int samples) {
    std::vector<std::int32_t> values;
    for (int i = 0; i < samples; ++i) {
        values.insert(values.end(), {i, -i});
    }
    FLAC__StreamEncoder* encoder = FLAC__stream_encoder_new();
    FLAC__stream_encoder_set_channels(encoder, 2);
    FLAC__stream_encoder_set_blocksize(encoder, 50);
    FLAC__stream_encoder_init_file(encoder, qPrintable(path), nullptr, nullptr);
    FLAC__stream_encoder_process_interleaved(encoder, values.data(), static_cast<unsigned>(samples));
    FLAC__stream_encoder_finish(encoder);
    FLAC__stream_encoder_delete(encoder);
}

} // namespace

class WfdbTest : public QObject {
    Q_OBJECT

private slots:
    void readsAHeaderThatWasTyped() {
        const Folder folder;
        folder.put("r.dat", QByteArray::fromHex("0500"));
        const auto source = openRecording(folder.put(
            "r.hea", "r 1 62,5 1 10:00:30,5 14.03.2024\n\nr.dat 16 2,5/mV\n\n# Start UTC+05:30 \n"));
        QCOMPARE(source->info().channels[0].rateHz, 62.5);
        QCOMPARE(source->info().start.toString(Qt::ISODateWithMs), "2024-03-14T10:00:30.500+05:30");
        QCOMPARE(spelled(readAll(*source)), "2");
        VERIFY_CONTAINS(errorOf([&] { openRecording(folder.put("r.hea", "r 1 1,000 1\nr.dat 16\n")); }),
                        "fraction or thousands");
    }

    void decodesEachFormat_data() {
        QTest::addColumn<QByteArray>("hex");
        QTest::addColumn<QString>("expected");
        QTest::newRow("8") << QByteArray("01fd80") << "1 -2 -130";
        QTest::newRow("16") << QByteArray("0100 feff 0080") << "1 -2 nan";
        QTest::newRow("16+2") << QByteArray("aaaa 0100 feff 0080") << "1 -2 nan";
        QTest::newRow("24") << QByteArray("010000 feffff 000080") << "1 -2 nan";
        QTest::newRow("32") << QByteArray("01000000 feffffff 00000080") << "1 -2 nan";
        QTest::newRow("61") << QByteArray("0001 fffe 8000") << "1 -2 nan";
        QTest::newRow("80") << QByteArray("81 7e 00") << "1 -2 nan";
        QTest::newRow("160") << QByteArray("0180 fe7f 0000") << "1 -2 nan";
        QTest::newRow("212") << QByteArray("01f0fe 0008") << "1 -2 nan";
        QTest::newRow("310") << QByteArray("0200fc87 0600") << "1 -2 nan 3";
        QTest::newRow("311") << QByteArray("01f80f20 0300") << "1 -2 nan 3";
    }

    void decodesEachFormat() {
        QFETCH(QByteArray, hex);
        const Folder folder;
        folder.put("r.dat", QByteArray::fromHex(hex));
        QTEST(
            contentOf(folder.put("r.hea", QByteArray("r 1 100\nr.dat ") + QTest::currentDataTag() + " 1\n")),
            "expected");
    }

    void appliesRatesSkewGainAndStart() {
        const Folder folder;
        folder.put("r.dat", QByteArray::fromHex("818290 838492 858694"));
        const auto source =
            openRecording(folder.put("r.hea", "# A demo\r\nr 2 50 3 8:26:04.5 26/10/1994\r\nr.dat 80x2 1 8 0 "
                                              "0 0 0 II\r\nr.dat 80:1 2(10)/mmHg 8 0 0 7 0 ABP\r\n"));
        QCOMPARE(source->info().channels[0].rateHz, 100.0);
        QCOMPARE(source->info().channels[1].role, Role::Arterial);
        QCOMPARE(source->info().start, QDateTime({1994, 10, 26}, {8, 26, 4, 500}));
        QCOMPARE(spelled(readAll(*source, 3ms)), "1 2 3 4 | 4 5");
        VERIFY_CONTAINS(source->takeWarnings().join(' '), "ABP does not match its checksum");
    }

    void joinsSegmentsByName() {
        const Folder folder;
        folder.put("layout.hea", "layout 2 10 0\n~ 0 4 8 0 0 0 0 II\n~ 0 1 8 0 0 0 0 V\n");
        folder.put("a.hea", "a 1 10 2\na.dat 80 2 8 0 0 0 0 V\n");
        folder.put("a.dat", "\x81\x82");
        folder.put("b.hea", "b 2 10 1\na.dat 80 1 8 0 0 0 0 V\na.dat 80 3 8 0 0 0 0 II\n");
        const QString path = folder.put("r.hea", "r/4 2 10 4\nlayout 0\na 2\n~ 1\nb 1\n");
        QCOMPARE(contentOf(path), "nan nan nan 0.75 | 0.5 1 nan 1");
        QFile::remove(folder.filePath("b.hea"));
        VERIFY_CONTAINS(errorOf([&] { openRecording(path); }), "b.hea is missing");
    }

    void readsFlacAndNoticesDamage() {
        const Folder folder;
        writeFlac(folder.filePath("r.dat"), 20'000);
        const QString path = folder.put("r.hea", "r 2 100 5000\nr.dat 516x4 1\nr.dat 516x4 -1\n");
        std::vector<double> ramp(20'000);
        std::iota(ramp.begin(), ramp.end(), 0.0);
        QVERIFY(readAll(*openRecording(path), 16ms) == (Samples{ramp, ramp}));

        QByteArray bytes = folder.get("r.dat");
        folder.put("r.dat", bytes.left(bytes.size() / 2));
        VERIFY_CONTAINS(errorOf([&] { contentOf(path); }), "cut off");
        folder.put("r.dat", bytes.replace(bytes.size() / 2, 3, "bad"));
        VERIFY_CONTAINS(errorOf([&] { contentOf(path); }), "r.dat: it is damaged");
    }

    void readsAnnotations() {
        const Folder folder;
        folder.put("r.dat", "\x81");
        // N at 50; + with a note at 60; a skip of 65536; V.
        folder.put("r.atr", QByteArray::fromHex("3204 0a70 03fc 28565400 00ec 0100 0000 0014 0000"));
        const auto labels = readAnnotations(*openRecording(folder.put("r.hea", "r 1 100\nr.dat 80\n")));
        QCOMPARE(labels.size(), 3U);
        QCOMPARE(seconds(labels[0].time), 0.5);
        QCOMPARE(labels[1].text, "+ (VT");
        QCOMPARE(labels[2].text, "V");
        QCOMPARE(seconds(labels[2].time), 655.96);
    }

    void namesTheCause_data() {
        QTest::addColumn<QString>("header");
        QTest::newRow("r.hea: the header is empty") << "";
        QTest::newRow("r.hea: it is cut off") << "r 2 100 2\nr.dat 16\n";
        QTest::newRow("r.dat: it is cut off") << "r 1 100 3\nr.dat 16\n";
        QTest::newRow("x.dat: there is no such file") << "r 1 100 2\nx.dat 16\n";
        QTest::newRow("17 is not a WFDB signal format") << "r 1 100 2\nr.dat 17\n";
        QTest::newRow("not FLAC") << "r 1 100 2\nr.dat 516\n";
        QTest::newRow("line 1: the number of signals") << "r 99999999 100 2\n";
        QTest::newRow("line 1: the rate") << "r 1 nan 2\nr.dat 16\n";
        QTest::newRow("outside the range") << "r 1 1e30 2\nr.dat 16\n";
        QTest::newRow("line 2: a frame has more") << "r 1 100 2\nr.dat 16x2000000000\n";
        QTest::newRow("segments of its own") << "r/1 1 100 2\nr 2\n";
        QTest::newRow("more than a week") << "r/1 1 100\n~ 999999999\n";
    }

    void namesTheCause() {
        QFETCH(QString, header);
        const Folder folder;
        folder.put("r.dat", "1234");
        VERIFY_CONTAINS(errorOf([&] { openRecording(folder.put("r.hea", header.toUtf8())); }),
                        QTest::currentDataTag());
    }
};

PULSEWARD_TEST(WfdbTest)
#include "wfdb_test.moc"
