#include "devices/file_error.h"
#include "devices/recordings/recording.h"
#include "devices/recordings/writer.h"
#include "devices/simulator/scenario.h"
#include "devices/simulator/simulator.h"
#include "models/storage/database.h"
#include "models/storage/wave_codec.h"
#include "models/storage/wave_grid.h"
#include "models/storage/wave_layout.h"
#include "models/storage/waveform_reader.h"
#include "models/storage/waveform_writer.h"
#include "tests/support/registry.h"

#include <QTemporaryDir>
#include <QTest>
#include <QtEndian>

#include <rapidcheck.h>

#include <algorithm>
#include <bit>
#include <cstring>
#include <random>

using namespace pulseward;

namespace {

using Series = std::vector<double>;
constexpr double kRateHz = 250.0;

bool sameBits(const Series& one, const Series& other) {
    return one.size() == other.size() &&
           (one.empty() || std::memcmp(one.data(), other.data(), one.size() * sizeof(double)) == 0);
}

/// A noisy wave through zero, of whole counts that `valueOf` turns into samples.
Series wave(std::int64_t count, const std::function<double(double)>& valueOf, unsigned seed = 1) {
    std::minstd_rand random(seed);
    Series values(static_cast<std::size_t>(count));
    double phase = 0.0;
    for (double& value : values) {
        phase += 0.02;
        value = valueOf(std::rint(300.0 * std::sin(phase) + static_cast<double>(random() % 40) / 10.0));
    }
    return values;
}

double microvolts(double count) {
    return count * 0.001;
}

/// A file with a writer, and a reader on a connection of its own.
struct WaveFile {
    QTemporaryDir folder;
    Database database{folder.filePath("waves"), Database::Access::Create};
    std::optional<WaveformWriter> writer;
    std::optional<Database> readersDatabase;
    std::optional<WaveformReader> reader;

    WaveFile() {
        database.script("PRAGMA synchronous = OFF");
        database.script(kWaveformSchema);
        writer.emplace(database);
        reader.emplace(readersDatabase.emplace(database.path(), Database::Access::Read));
    }
    void add(std::int64_t first, Series values, std::size_t channel = 0) {
        writer->add(namedChannel("II", "mV", kRateHz), {channel, first, std::move(values)});
    }
    void commit(bool last = false) {
        database.transaction([&] { writer->write(last); });
        writer->committed();
    }
    void failToCommit(bool last) {
        const auto work = [&] {
            writer->write(last);
            throw FileError(database.path(), "the disk is full");
        };
        QVERIFY_THROWS_EXCEPTION(FileError, database.transaction(work));
    }
    std::int64_t number(const char* sql) {
        std::int64_t result = -1;
        database.query(sql, {}, [&](const SqlRow& row) { result = row.integer(0); });
        return result;
    }
    std::int64_t bytes() { return number("PRAGMA page_count") * number("PRAGMA page_size"); }
};

/// Whether the row covers the span, and holds the extremes of the blocks' samples.
bool isTrueMinMax(WaveformReader& reader, const std::vector<SampleBlock>& blocks, TimeSpan span, int most) {
    const MinMaxRow row = reader.minMax(0, kRateHz, span, most);
    const std::int64_t first = std::llround(seconds(row.start) * kRateHz);
    const std::int64_t perStep = std::llround(seconds(row.step) * kRateHz);
    const std::int64_t end = first + perStep * std::ssize(row.lowest);
    Series lowest(row.lowest.size(), kMissing);
    Series highest = lowest;
    for (const SampleBlock& block : blocks) {
        std::int64_t number = block.first;
        for (const double value : block.values) {
            if (number >= first && number < end) {
                const auto step = static_cast<std::size_t>((number - first) / perStep);
                lowest[step] = std::fmin(lowest[step], value);
                highest[step] = std::fmax(highest[step], value);
            }
            ++number;
        }
    }
    const auto same = [](double a, double b) { return a == b || (isMissing(a) && isMissing(b)); };
    return std::ssize(row.lowest) <= most && row.start <= span.from + 0.001ms &&
           end >= samplesBefore(span.to, kRateHz) && std::ranges::equal(row.lowest, lowest, same) &&
           std::ranges::equal(row.highest, highest, same);
}

/// Writes blocks of any length, with gaps, commits, failures and restarts between them.
std::vector<SampleBlock> writeAtRandom(WaveFile& file, std::mt19937& random) {
    const auto below = [&](std::int64_t limit) { return static_cast<std::int64_t>(random()) % limit; };
    std::vector<SampleBlock> blocks;
    std::int64_t next = below(2) * (kChunkSamples - below(2000));
    const std::int64_t usualLength = below(2) == 0 ? 20 : 400;
    for (std::int64_t left = 1 + below(60); left > 0; --left) {
        next += below(12) == 0 ? below(std::int64_t{1} << below(28)) : 0;
        const auto seed = static_cast<unsigned>(random());
        Series values = wave(1 + below(below(80) == 0 ? 2 * kChunkSamples : usualLength), microvolts, seed);
        if (below(5) == 0) {
            const std::int64_t from = below(std::ssize(values));
            std::fill_n(values.begin() + from, 1 + below(std::ssize(values) - from), kMissing);
        }
        if (below(100) == 0) {
            values.back() = std::sqrt(2.0);
        }
        file.add(next, values);
        blocks.push_back({0, next, values});
        next += std::ssize(values);
        if (below(10) == 0) {
            file.failToCommit(below(2) == 0);
        }
        if (below(30) == 0) {
            file.commit(below(2) == 0);
            file.writer.emplace(file.database);
        } else if (below(4) != 0) {
            file.commit();
        }
    }
    file.commit(below(2) == 0);
    return blocks;
}

} // namespace

class WaveformTest : public QObject {
    Q_OBJECT

private slots:
    void anyHistoryReadsBackExactly() {
        QVERIFY(rc::check([] {
            std::mt19937 random(*rc::gen::noShrink(rc::gen::resize(100, rc::gen::arbitrary<unsigned>())));
            WaveFile file;
            const std::vector<SampleBlock> blocks = writeAtRandom(file, random);
            std::int64_t end = -10;
            for (const SampleBlock& block : blocks) {
                Series expected(static_cast<std::size_t>(std::min<std::int64_t>(block.first - end, 1000)),
                                kMissing);
                expected.insert(expected.end(), block.values.begin(), block.values.end());
                end = block.first + std::ssize(block.values);
                RC_ASSERT(sameBits(file.reader->samples(0, end - std::ssize(expected), std::ssize(expected)),
                                   expected));
            }
            RC_ASSERT(sameBits(file.reader->samples(0, end, 3), Series(3, kMissing)));
            for (const int most : {1, 2, 37, 500}) {
                const double middle = static_cast<double>(blocks[random() % blocks.size()].first) / kRateHz;
                const double length = std::pow(2.0, static_cast<double>(random() % 3000) / 100.0 - 5.0);
                const TimeSpan span{atSecond(middle - length / 3), atSecond(middle + length)};
                RC_ASSERT(isTrueMinMax(*file.reader, blocks, span, most));
            }
        }));
    }

    void anyDoubleSurvives() {
        QVERIFY(rc::check([](const std::vector<std::uint64_t>& bits,
                             const std::vector<std::int32_t>& counts) {
            Series wild;
            std::ranges::transform(bits, std::back_inserter(wild),
                                   [](std::uint64_t each) { return std::bit_cast<double>(each); });
            const double infinity = std::numeric_limits<double>::infinity();
            for (const Series& values :
                 {wild, Series(counts.begin(), counts.end()), Series{0.0, -0.0, kMissing, -0.0},
                  Series{1.0, -kMissing}, Series{infinity, -infinity, 1e308, 5e-324}, Series(9, kMissing)}) {
                WaveGridFinder finder;
                RC_ASSERT(sameBits(readSeries(packedSeries(values, finder), values.size()).value(), values));
            }
        }));
    }

    void everySourcesArithmeticPacksAsCounts() {
        const double edfStep = (3.2 - -3.1) / 65535;
        const double bdfStep = (262143.0 - -262144.0) / 16777215;
        const std::vector<std::pair<std::optional<double>, std::function<double(double)>>> sources{
            {0.001, microvolts},
            {std::nullopt, [](double count) { return count * 0.0173; }},
            {1.0 / 49.3, [](double count) { return (count - 1024) / 49.3; }},
            {1.0 / 2000, [](double count) { return count / -81.9; }},
            {std::nullopt, [](double count) { return (37 * count + 5) / 1000.0; }},
            {std::nullopt, [](double count) { return count + 2e9; }},
            {edfStep, [&](double count) { return -3.1 + (count + 32000) * edfStep; }},
            {edfStep, [&](double count) { return 3.2 + (count + 32000) * -edfStep; }},
            {bdfStep, [&](double count) { return -262144.0 + (count + 8'000'000) * bdfStep; }}};
        for (const auto& [resolution, valueOf] : sources) {
            const Series values = wave(8000, valueOf);
            WaveGridFinder finder;
            finder.setResolution(resolution);
            const QByteArray bytes = packedSeries(values, finder);
            QVERIFY(sameBits(readSeries(bytes, values.size()).value_or(Series()), values));
            QCOMPARE_LT(bytes.size(), 4000);
        }
    }

    void whatOurDecodersGiveIsOnAGrid() {
        const QTemporaryDir folder;
        const auto simulate = [] { return makeSimulator(loadScenario("stable"), {.duration = 10s}); };
        for (const QString name : {"", "a.hea", "b.edf", "c.bdf", "d.csv"}) {
            if (!name.isEmpty()) {
                writeRecording(simulate, folder.filePath(name));
            }
            const auto source = name.isEmpty() ? simulate() : openRecording(folder.filePath(name));
            Delivery delivery;
            QVERIFY(source->read(atSecond(10), delivery));
            for (SampleBlock& block : delivery.blocks) {
                const Channel& channel = source->info().channels[block.channel];
                std::erase_if(block.values, isMissing);
                WaveGridFinder finder;
                finder.setResolution(channel.resolution);
                QVERIFY2(finder.count(block.values), (name.toStdString() + " " + channel.name).c_str());
            }
        }
    }

    void smallCommitsDoNotBloatTheFile() {
        const Series values = wave(8 * kChunkSamples, microvolts);
        WaveFile file;
        for (std::int64_t first = 0; first < std::ssize(values); first += 128) {
            file.add(first, {values.begin() + first, values.begin() + first + 128});
            file.commit();
            QCOMPARE_LT(file.number("SELECT count(*) FROM wave_tail"), 32);
        }
        QCOMPARE_LT(file.bytes(), std::ssize(values));
        QVERIFY(sameBits(file.reader->samples(0, 0, std::ssize(values)), values));
    }

    void aGapOfDaysCostsNothing() {
        WaveFile file;
        file.add(0, wave(1000, microvolts));
        file.commit(true);
        const std::int64_t before = file.bytes();
        file.add(1000, Series(10 * kChunkSamples, kMissing));
        file.add(samplesBefore(Instant(720h), kRateHz), wave(1000, microvolts));
        file.commit(true);
        QCOMPARE(file.number("SELECT count(*) FROM wave_chunks"), 2);
        QCOMPARE_LE(file.bytes(), before + file.number("PRAGMA page_size"));
    }

    void aLongSpanReadsOnlySummaries() {
        const std::vector<SampleBlock> blocks{{0, 0, wave(3 * kChunkSamples, microvolts)}};
        WaveFile file;
        file.add(0, blocks[0].values);
        file.commit();
        file.database.run("UPDATE wave_chunks SET samples = x''");
        QVERIFY(isTrueMinMax(*file.reader, blocks, {Instant(), Instant(5min)}, 1000));
        file.database.run("UPDATE wave_chunks SET summary = x''");
        QVERIFY(isTrueMinMax(*file.reader, blocks, {Instant(), Instant(72h)}, 1000));
    }

    void manyChannelsArePackedOverSeveralCommits() {
        constexpr std::size_t kChannels = 100;
        const auto pixel = [](std::size_t i) { return wave(50, microvolts, static_cast<unsigned>(i + 1)); };
        WaveFile file;
        for (std::size_t i = 0; i < kChannels; ++i) {
            file.add(kChunkSamples - 25, pixel(i), i);
        }
        for (const std::int64_t packed : {16, 32, 48, 64, 80, 96, 100}) {
            file.commit();
            QCOMPARE(file.number("SELECT count(*) FROM wave_chunks"), packed);
            for (std::size_t i = 0; i < kChannels; ++i) {
                QVERIFY(sameBits(file.reader->samples(i, kChunkSamples - 25, 50), pixel(i)));
            }
        }
        file.writer.emplace(file.database);
        file.commit(true);
        QCOMPARE(file.number("SELECT count(*) FROM wave_tail"), 0);
    }

    void storedSamplesStayAndDroppedOnesAreAGap() {
        WaveFile file;
        file.add(0, {1, 2});
        file.commit();
        file.add(2, {3});
        QCOMPARE(file.writer->waitingBytes(), sizeof(double));
        file.failToCommit(false);
        file.writer->dropWaiting();
        QCOMPARE(file.writer->waitingBytes(), 0U);
        file.add(1, {9, kMissing, 4});
        file.commit();
        QVERIFY(sameBits(file.reader->samples(0, 0, 4), {1, 2, kMissing, 4}));
    }

    void damageIsAnError_data() {
        QTest::addColumn<QByteArray>("damage");
        for (const char* change :
             {"samples = substr(samples, 1, 200)", "samples = zeroblob(100)", "samples = x''", "samples = 7",
              "count = count - 1", "count = -1", "count = 9223372036854775807"}) {
            QTest::newRow(change) << QByteArray(change);
        }
    }
    void damageIsAnError() {
        QFETCH(const QByteArray, damage);
        for (const bool packed : {false, true}) {
            WaveFile file;
            file.add(0, wave(1000, microvolts));
            file.commit(packed);
            QCOMPARE(file.reader->samples(0, 0, 10).size(), 10U);
            file.database.script((packed ? "UPDATE wave_chunks SET " : "UPDATE wave_tail SET ") + damage);
            QVERIFY_THROWS_EXCEPTION(FileError, file.reader->samples(0, 0, 10));
            QVERIFY_THROWS_EXCEPTION(FileError, file.reader->minMax(0, kRateHz, {Instant(), Instant(1s)}, 9));
        }
    }

    void everyChangedByteIsNoticed() {
        Series values = wave(300, microvolts);
        values[7] = kMissing;
        WaveGridFinder finder;
        const QByteArray sound = packedSeries(values, finder);
        for (qsizetype i = 0; i < sound.size() - 2; ++i) {
            QByteArray bytes = sound;
            bytes[i] = static_cast<char>(~bytes[i]);
            QVERIFY(!readSeries(bytes, values.size()));
            // Damage that happens to pass the checksum must still stay within bounds.
            qToLittleEndian(qChecksum(bytes.chopped(2)), bytes.data() + bytes.size() - 2);
            QCOMPARE(readSeries(bytes, values.size()).value_or(values).size(), values.size());
        }
    }
};

PULSEWARD_TEST(WaveformTest)
#include "waveform_test.moc"
