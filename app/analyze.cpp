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
#include <QThreadPool>

#include <filesystem>
#include <future>
#include <limits>

namespace pulseward {
namespace {

struct Job {
    AnalysisOptions analysis;
    bool motionFeatures = false;
    /// Records that run side by side would write over each other's.
    bool showsProgress = true;
    /// Read for each record, since times of day depend on its start.
    std::optional<QString> cuffFile{};
};

class ResultWriter : public EngineWatcher {
public:
    ResultWriter(const QString& folder, const QString& name, bool showsProgress)
        : results_(folder), progress_(name), showsProgress_(showsProgress) {}

    void found(const EngineOutput& output, const Limits& /*inForce*/) override { results_.write(output); }
    void progressed(double share) override {
        if (showsProgress_) {
            progress_.show(share);
        }
    }
    void commit() { results_.commit(); }

private:
    ResultFiles results_;
    Progress progress_;
    bool showsProgress_;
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

void writeResults(const QString& record, Source& source, const Job& job, const QString& folder,
                  QStringList& warnings) {
    ResultWriter results(folder, source.info().name, job.showsProgress);
    warnings += runEngineOn(record, source, job.analysis, results);
    if (job.motionFeatures) {
        writeMotionFeatures(*openRecord(record, job.analysis.recording), folder);
    }
    results.commit();
}

void analyze(const QString& record, const QString& folder, Job job, QStringList& warnings) {
    const std::unique_ptr<Source> source = openRecord(record, job.analysis.recording);
    warnings += source->takeWarnings();
    if (job.cuffFile) {
        job.analysis.cuffReadings = readCuffFile(
            *job.cuffFile, [&] { return source->info(); }, &warnings);
    }
    std::error_code error;
    std::filesystem::create_directories(QFile::encodeName(folder).toStdString(), error);
    if (error) {
        throw FileError(folder, "The folder cannot be made: " + QString::fromStdString(error.message()));
    }
    try {
        writeResults(record, *source, job, folder, warnings);
    } catch (const FileError&) {
        QDir().rmdir(folder); // Only if it is empty.
        throw;
    }
}

/// Spreads the records over `threads`, and prints their messages in the records' order. Returns the exit
/// code.
int analyzeAll(const QStringList& records, const QStringList& folders, const Job& job, int threads) {
    struct Messages {
        QStringList warnings{};
        QString error{};
    };
    QThreadPool pool;
    pool.setMaxThreadCount(threads);
    std::vector<std::future<Messages>> results;
    for (qsizetype i = 0; i < records.size(); ++i) {
        const auto task = std::make_shared<std::packaged_task<Messages()>>([&, i] {
            Messages messages;
            try {
                analyze(records[i], folders[i], job, messages.warnings);
            } catch (const FileError& error) {
                messages.error = error.what();
            }
            return messages;
        });
        results.push_back(task->get_future());
        pool.start([task] { (*task)(); });
    }
    int exitCode = 0;
    Progress progress(QString("%1 records").arg(records.size()));
    for (std::size_t done = 0; done < results.size(); ++done) {
        if (!job.showsProgress) {
            progress.show(static_cast<double>(done) / static_cast<double>(results.size()));
        }
        const Messages messages = results[done].get();
        printWarnings(messages.warnings);
        if (!messages.error.isEmpty()) {
            printError(messages.error);
            exitCode = 1;
        }
    }
    return exitCode;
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
            {"jobs", "How many records to run at once. The default is one for each core.", "N"},
            {"motion-features", "Also write what the activity classifiers see, for training."},
            oximeterCurveOption(),
            activityModelOption(),
            tonometerOption()} +
            recordOptions(),
        arguments);
    const QStringList records = line.operands("RECORD", 1, std::numeric_limits<qsizetype>::max());
    const QDir out(line.required("out"));
    QStringList folders;
    for (const QString& record : records) {
        const QString folder = out.filePath(QFileInfo(record).completeBaseName());
        if (const qsizetype other = folders.indexOf(folder); other >= 0) {
            throw UsageError(
                QString("%1 and %2 would both be written to %3.").arg(records[other], record, folder));
        }
        folders.append(folder);
    }
    Job job{{parseRecordOptions(line),
             {},
             parseOximeterCurve(line),
             parseActivityModel(line),
             parseTonometerOptions(line)},
            line.has("motion-features")};
    if (line.has("cuff")) {
        job.cuffFile = line.required("cuff");
    }
    if (job.cuffFile && records.size() > 1) {
        printWarnings(
            {QString("%1: the same cuff readings are used for every record.").arg(line.value("cuff"))});
    }

    const double jobs = std::ceil(line.positiveNumber("jobs").value_or(QThread::idealThreadCount()));
    const int threads = static_cast<int>(std::min(jobs, static_cast<double>(records.size())));
    job.showsProgress = threads == 1;
    return analyzeAll(records, folders, job, threads);
}

} // namespace pulseward
