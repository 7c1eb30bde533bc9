#include "models/review/analysis.h"

#include "algorithms/signal/derived_channels.h"
#include "devices/file_error.h"
#include "models/derived_waves.h"
#include "models/renewable_engine.h"
#include "models/review/engine_watcher.h"
#include "models/review/stay_replay.h"
#include "models/storage/records.h"
#include "models/storage/stay_reader.h"
#include "models/storage/stay_writer.h"

#include <QFile>
#include <QScopeGuard>

#include <algorithm>

namespace pulseward {
namespace {

/// The limits in force change at most once a second.
constexpr Duration kStep = 1s;
/// Bounds the memory that a long recording takes.
constexpr std::size_t kCommitAfterBytes = 8U << 20U;

/// Returns how far the engine came.
Instant runOnRecording(Source& source, const AnalysisOptions& options, EngineWatcher& watcher) {
    SourceInfo info = source.info();
    info.oximeterCurve = options.oximeterCurve ? options.oximeterCurve : info.oximeterCurve;
    RenewableEngine engine(info, {.activityModel = options.activityModel, .tonometer = options.tonometer},
                           {});
    for (const CuffReading& reading : options.cuffReadings) {
        engine.addCuffReading(reading);
    }
    watcher.begun(Instant(), info, {});
    watcher.setUp({.time = Instant(), .physique = info.physique});
    Delivery delivery;
    for (Instant until(kStep); source.read(until, delivery); until += kStep) {
        engine.push(delivery, until);
        watcher.fed(delivery, until);
        watcher.found(engine.takeOutput(), engine.limitsInForce());
        if (info.duration > 0s) {
            watcher.progressed(std::min(1.0, until.time_since_epoch() / *info.duration));
        } else {
            watcher.progressed(0.0);
        }
    }
    return engine.now();
}

/// Stores all that it is told.
class StayMaker : public EngineWatcher {
public:
    StayMaker(StayWriter& writer, const ReportProgress& progress) : writer_(writer), progress_(progress) {}

    void begun(Instant time, const SourceInfo& source, const std::string& calibration) override {
        const SourceInfo all = withDerivedChannels(source);
        const Channels derived = derivedChannels(source.channels);
        isDerived_.clear();
        for (const Channel& channel : all.channels) {
            isDerived_.push_back(findRole(derived, channel.role).has_value());
        }
        writer_.beginRun(time, all, calibration);
    }

    void setUp(const AlarmSetup& setup) override { writer_.add(setup); }

    void fed(const Delivery& delivery, Instant until) override {
        for (const SampleBlock& block : delivery.blocks) {
            if (!isDerived_.at(block.channel)) {
                writer_.add(block);
            }
        }
        for (const SensorValue& value : delivery.values) {
            writer_.add(StoredValue{until, value});
        }
    }

    void found(const EngineOutput& output, const Limits& inForce) override {
        for (const SampleBlock& block : output.waves) {
            writer_.add(block);
        }
        writer_.add(output, inForce);
        if (writer_.waitingBytes() > kCommitAfterBytes) {
            writer_.commit();
        }
    }

    void progressed(double share) override {
        if (progress_) {
            progress_(share);
        }
    }

private:
    StayWriter& writer_;
    const ReportProgress& progress_;
    /// A record's own samples of these channels give way to the engine's.
    std::vector<bool> isDerived_;
};

StayWriter::Beginning beginningFor(const QString& record, const SourceInfo& source) {
    if (!isStay(record)) {
        return {.origin = source.origin, .sourceName = source.name, .scratch = true};
    }
    const StayReader stay(record);
    return {.origin = stay.info().origin, .sourceName = stay.info().sourceName, .scratch = true};
}

void copyPaperwork(const StayReader& stay, StayWriter& writer) {
    for (const auto& [time, wall] : stay.info().clock.marks()) {
        writer.markClock(time, wall);
    }
    if (const auto& patient = stay.info().patient) {
        writer.setPatient(*patient);
    }
    for (const LogEntry& entry : stay.log()) {
        writer.add(entry);
    }
    for (const Note& note : stay.notes()) {
        writer.add(note);
    }
}

} // namespace

QStringList runEngineOn(const QString& record, Source& source, const AnalysisOptions& options,
                        EngineWatcher& watcher) {
    QStringList warnings;
    const Channels& channels = source.info().channels;
    const bool onlyNumbers = channels.empty() && isStay(record);
    if (!onlyNumbers &&
        std::ranges::all_of(channels, [](const Channel& c) { return c.role == Role::Unknown; })) {
        warnings << QString("%1: no channel has a name that is recognised; see --map.").arg(record);
    }
    Instant end;
    if (isStay(record)) {
        const StayReader stay(record);
        end = stay.whole().to;
        replayStay(stay, stay.whole(), stay.alarmSetups(), options, watcher);
    } else {
        end = runOnRecording(source, options, watcher);
    }
    if (!options.cuffReadings.empty() && options.cuffReadings.front().time > end) {
        warnings << QString("%1: the record ends before the first cuff reading.").arg(source.info().name);
    }
    return warnings + source.takeWarnings();
}

QStringList analyzeIntoStay(const QString& record, const AnalysisOptions& options, const QString& stayPath,
                            const ReportProgress& progress) {
    const std::unique_ptr<Source> source = openRecord(record, options.recording);
    if (QFile::exists(stayPath)) {
        throw FileError(stayPath, "it exists already");
    }
    auto removeUnfinished = qScopeGuard([&] {
        for (const char* ending : {"", "-wal", "-shm", "-journal"}) {
            QFile::remove(stayPath + ending);
        }
    });
    StayWriter writer(stayPath, beginningFor(record, source->info()));
    if (isStay(record)) {
        copyPaperwork(StayReader(record), writer);
    } else if (source->info().start.isValid()) {
        writer.markClock(Instant(), source->info().start);
    }
    StayMaker maker(writer, progress);
    const QStringList warnings = runEngineOn(record, *source, options, maker);
    for (const Annotation& annotation : readAnnotations(*source)) {
        writer.add(annotation);
    }
    writer.close(true);
    removeUnfinished.dismiss();
    return warnings + source->takeWarnings();
}

} // namespace pulseward
