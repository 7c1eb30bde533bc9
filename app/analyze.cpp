#include "app/commands.h"
#include "app/console.h"
#include "app/engine_options.h"
#include "app/motion_feature_files.h"
#include "app/record_options.h"
#include "devices/file_error.h"
#include "devices/recordings/cuff_file.h"
#include "models/export/result_files.h"

#include <QDir>

#include <filesystem>
#include <limits>

namespace pulseward {
namespace {

constexpr Duration kReadStep = 10s;

struct Job {
    RecordingOptions recording;
    std::vector<CuffReading> cuffReadings;
    std::optional<OximeterCurve> oximeterCurve;
    std::shared_ptr<const ActivityModel> activityModel;
    bool motionFeatures = false;
};

void runEngine(Source& source, const Job& job, const QString& folder) {
    const SourceInfo& info = source.info();
    ResultFiles results(folder);
    const auto features =
        job.motionFeatures ? std::make_unique<MotionFeatureFiles>(folder, info.channels) : nullptr;
    EngineSettings settings;
    settings.oximeterCurve = job.oximeterCurve.value_or(info.oximeterCurve.value_or(OximeterCurve()));
    settings.activityModel = job.activityModel;
    Engine engine(info.channels, settings);
    for (const CuffReading& reading : job.cuffReadings) {
        engine.addCuffReading(reading);
    }
    Progress progress(info.name);
    Delivery delivery;
    for (Instant until(kReadStep); source.read(until, delivery); until += kReadStep) {
        for (const CuffReading& reading : delivery.cuffReadings) {
            engine.addCuffReading(reading);
        }
        for (const SampleBlock& block : delivery.blocks) {
            engine.push(block);
            if (features) {
                features->push(block);
            }
        }
        results.write(engine.takeOutput());
        if (info.duration) {
            progress.show(until.time_since_epoch() / *info.duration);
        }
    }
    if (!job.cuffReadings.empty() && job.cuffReadings.front().time > engine.now()) {
        printWarnings({QString("%1: the record ends before the first cuff reading.").arg(info.name)});
    }
    results.commit();
    if (features) {
        features->commit();
    }
}

void analyze(const QString& record, const QString& folder, const Job& job) {
    const std::unique_ptr<Source> source = openRecording(record, job.recording);
    printWarnings(source->takeWarnings());
    if (std::ranges::all_of(source->info().channels,
                            [](const Channel& c) { return c.role == Role::Unknown; })) {
        printWarnings({QString("%1: no channel has a name that is recognised; see --map.").arg(record)});
    }
    std::error_code error;
    std::filesystem::create_directories(QFile::encodeName(folder).toStdString(), error);
    if (error) {
        throw FileError(folder, "The folder cannot be made: " + QString::fromStdString(error.message()));
    }
    try {
        runEngine(*source, job, folder);
    } catch (const FileError&) {
        QDir().rmdir(folder); // Only if it is empty.
        throw;
    }
    printWarnings(source->takeWarnings());
}

} // namespace

int runAnalyze(const QStringList& arguments) {
    const CommandLine line(
        "analyze RECORD... --out DIR [OPTIONS]",
        "Runs the engine on each record and writes beats.csv, vitals.csv, alarms.csv and cuff.csv\n"
        "into DIR/<record's name>/.",
        QList<QCommandLineOption>{
            {"out", "The folder for the results.", "DIR"},
            {"cuff", "Readings from another device: time_s,sys,dia[,map,sd].", "FILE"},
            {"motion-features", "Also write what the activity classifiers see, for training."},
            oximeterCurveOption(),
            activityModelOption()} +
            recordOptions(),
        arguments);
    const QStringList records = line.operands("RECORD", 1, std::numeric_limits<qsizetype>::max());
    const QDir out(line.required("out"));
    QStringList names;
    for (const QString& record : records) {
        const QString name = QFileInfo(record).completeBaseName();
        if (const qsizetype other = names.indexOf(name); other >= 0) {
            throw UsageError(QString("%1 and %2 would both be written to %3.")
                                 .arg(records[other], record, out.filePath(name)));
        }
        names.append(name);
    }
    Job job{parseRecordOptions(line),
            {},
            parseOximeterCurve(line),
            parseActivityModel(line),
            line.has("motion-features")};
    if (line.has("cuff")) {
        job.cuffReadings = readCuffFile(line.required("cuff"));
        if (records.size() > 1) {
            printWarnings(
                {QString("%1: the same cuff readings are used for every record.").arg(line.value("cuff"))});
        }
    }

    int exitCode = 0;
    for (qsizetype i = 0; i < records.size(); ++i) {
        try {
            analyze(records[i], out.filePath(names[i]), job);
        } catch (const FileError& error) {
            printError(error.what());
            exitCode = 1;
        }
    }
    return exitCode;
}

} // namespace pulseward
