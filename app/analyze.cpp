#include "app/commands.h"
#include "app/console.h"
#include "app/engine_options.h"
#include "app/motion_feature_files.h"
#include "app/record_options.h"
#include "devices/file_error.h"
#include "devices/recordings/cuff_file.h"
#include "devices/recordings/survey.h"
#include "models/export/result_files.h"
#include "models/review/analysis.h"
#include "models/review/engine_watcher.h"
#include "models/storage/records.h"

#include <QDir>

#include <filesystem>
#include <limits>

namespace pulseward {
namespace {

struct Job {
    AnalysisOptions analysis;
    bool motionFeatures = false;
};

class ResultWriter : public EngineWatcher {
public:
    ResultWriter(const QString& folder, const QString& name) : results_(folder), progress_(name) {}

    void found(const EngineOutput& output, const Limits& /*inForce*/) override { results_.write(output); }
    void progressed(double share) override { progress_.show(share); }
    void commit() { results_.commit(); }

private:
    ResultFiles results_;
    Progress progress_;
};

void writeMotionFeatures(Source& source, const QString& folder) {
    MotionFeatureFiles features(folder, source.info().channels);
    const Duration step = readingStep(source.info().channels);
    Delivery delivery;
    for (Instant until(step); source.read(until, delivery); until += step) {
        for (const SampleBlock& block : delivery.blocks) {
            features.push(block);
        }
    }
    features.commit();
}

void writeResults(const QString& record, Source& source, const Job& job, const QString& folder) {
    ResultWriter results(folder, source.info().name);
    printWarnings(runEngineOn(record, source, job.analysis, results));
    if (job.motionFeatures) {
        writeMotionFeatures(*openRecord(record, job.analysis.recording), folder);
    }
    results.commit();
}

void analyze(const QString& record, const QString& folder, const Job& job) {
    const std::unique_ptr<Source> source = openRecord(record, job.analysis.recording);
    printWarnings(source->takeWarnings());
    std::error_code error;
    std::filesystem::create_directories(QFile::encodeName(folder).toStdString(), error);
    if (error) {
        throw FileError(folder, "The folder cannot be made: " + QString::fromStdString(error.message()));
    }
    try {
        writeResults(record, *source, job, folder);
    } catch (const FileError&) {
        QDir().rmdir(folder); // Only if it is empty.
        throw;
    }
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
            activityModelOption(),
            tonometerOption()} +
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
    Job job{{parseRecordOptions(line),
             {},
             parseOximeterCurve(line),
             parseActivityModel(line),
             parseTonometerOptions(line)},
            line.has("motion-features")};
    if (line.has("cuff")) {
        job.analysis.cuffReadings = readCuffFile(line.required("cuff"));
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
