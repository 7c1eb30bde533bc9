#include "devices/file_error.h"
#include "devices/recordings/cuff_file.h"
#include "devices/recordings/limits.h"
#include "devices/recordings/recording.h"
#include "devices/recordings/survey.h"
#include "devices/recordings/wfdb_annotations.h"
#include "devices/recordings/writer.h"
#include "devices/simulator/scenario_parser.h"
#include "tests/fuzz/fuzzing.h"

#include <QRegularExpression>
#include <QTemporaryDir>

using namespace pulseward;
using namespace pulseward::fuzzing;

namespace {

enum Kind : unsigned { Wfdb, Edf, Csv, CsvWithoutTime, CuffFile, ScenarioText, Kinds };

QString inScratch(const QString& name) {
    static const QTemporaryDir folder;
    return folder.filePath(name);
}

/// A few bytes may rightly stand for days of gap, so only the start is read.
void readStart(const QString& path, const RecordingOptions& options = {}) {
    constexpr int kReads = 6;
    const std::unique_ptr<Source> source = openRecording(path, options);
    const Channels& channels = source->info().channels;
    require(std::ssize(channels) <= kMostChannels);
    std::vector<std::int64_t> reached(channels.size());
    const Duration step = readingStep(channels) / 16;
    Delivery delivery;
    for (int read = 1; read <= kReads && source->read(Instant(step * read), delivery); ++read) {
        for (const SampleBlock& block : delivery.blocks) {
            require(block.first == reached.at(block.channel));
            require(std::ranges::none_of(block.values, [](double value) { return std::isinf(value); }));
            reached[block.channel] += std::ssize(block.values);
        }
    }
    for (const Annotation& annotation : readAnnotations(*source)) {
        require(std::isfinite(seconds(annotation.time)));
    }
}

void readWfdb(const QByteArrayList& parts) {
    // A header may name any file, and these runs keep to their own folder.
    static const QRegularExpression kLeavesFolder(R"((^|[^\w)])/|\.\.)");
    if (QString::fromLatin1(parts[0] + ' ' + parts.value(3) + ' ' + parts.value(4)).contains(kLeavesFolder)) {
        return;
    }
    qsizetype part = 0;
    for (const char* name : {"r.hea", "r.dat", "r.atr", "s.hea", "l.hea"}) {
        if (part < parts.size()) {
            putFile(inScratch(name), parts[part++]);
        } else {
            QFile::remove(inScratch(name));
        }
    }
    readStart(inScratch("r.hea"));
}

void readAs(unsigned kind, const QByteArray& bytes) {
    const QString path = inScratch(kind == Edf ? "r.edf" : "r.csv");
    putFile(path, bytes);
    if (kind == CuffFile) {
        require(std::ranges::all_of(readCuffFile(path), &CuffReading::isPlausible));
    } else {
        readStart(path, {.rateHz = kind == CsvWithoutTime ? std::optional(250.0) : std::nullopt});
    }
}

void seedFromWriters() {
    const QByteArray table =
        "time_s,II [mV],ABP [mmHg]\n0,0.12,81.5\n0.25,,82\n0.5,-1,NaN\n0.75,2,90\n2,1,80\n";
    seed(Csv, {table});
    putFile(inScratch("seed.csv"), table);
    const std::vector<Annotation> notes{{atSecond(0.25), 0s, "N"}, {atSecond(1.0), 1s, "Turned"}};
    for (const char* name : {"r.hea", "r.edf", "r.bdf"}) {
        writeRecording([] { return openRecording(inScratch("seed.csv")); }, inScratch(name), {},
                       {.annotations = notes});
    }
    seed(Wfdb,
         {contentsOf(inScratch("r.hea")), contentsOf(inScratch("r.dat")), encodeWfdbAnnotations(notes, 4.0)});
    seed(Edf, {contentsOf(inScratch("r.edf"))});
    seed(Edf, {contentsOf(inScratch("r.edf")).replace("EDF+C", "EDF+D")});
    seed(Edf, {contentsOf(inScratch("r.bdf"))});
}

} // namespace

extern "C" int LLVMFuzzerInitialize(int* /*argc*/, char*** /*argv*/) {
    seedFromWriters();
    const QByteArray samples(96, '\x21');
    for (const QByteArray format :
         {"8", "16x2", "24:1", "32+4", "61", "80", "160", "212", "310", "311", "516"}) {
        seed(Wfdb, {"r 2 250/10(3) 6 12:30:01.5 02/03/2020\nr.dat " + format +
                        " 200(5)/mV 12 0 1 0 0 II\nr.dat " + format + "\n# note\n",
                    samples});
    }
    const QByteArray segment = "s 1 250 8\nr.dat 16 200/mV 16 0 0 0 0 II\n";
    seed(Wfdb, {"r/3 1 250 20\ns 8\n~ 4\ns 8\n", samples, "", segment});
    seed(Wfdb, {"r/3 2 250 12\nl 0\ns 8\n~ 4\n", samples, "", segment,
                "l 2 250 0\n~ 0 100/mV 16 0 0 0 0 II\n~ 0 10/mmHg 16 0 0 0 0 ABP\n"});
    seed(Csv, {"\xef\xbb\xbf\"Time (ms)\";\"II\"\r\n0;0,5\r\n4;0,6\r\n8;-\r\n"});
    seed(Csv, {"time\tPLETH\n2026-01-02T03:04:05.000+01:00\t1\n2026-01-02T03:04:05.100+01:00\t2\n"});
    seed(Csv, {"'Elapsed time','II'\n'hh:mm:ss.mmm','mV'\n'0:00.000',1\n'0:00.008',2\n"});
    seed(CsvWithoutTime, {"II,PLETH\n1,2\n3,4e2\n"});
    seed(CuffFile, {"time_s,sys,dia,map,sd\n10,120,80,93,4\n70,118,76,,\n"});
    for (const QFileInfo& scenario : QDir(":/scenarios").entryInfoList()) {
        seed(ScenarioText, {contentsOf(scenario.filePath())});
    }
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const auto [kind, parts] = splitInput(data, size, Kinds);
    try {
        if (kind == Wfdb) {
            readWfdb(parts);
        } else if (kind == ScenarioText) {
            parseScenario(QString::fromUtf8(parts.first()), inScratch("r.toml"));
        } else {
            readAs(kind, parts.first());
        }
    } catch (const FileError& refusal) {
        require(QString(refusal.what()).contains(": "));
    }
    return 0;
}
