#include "models/export/waveform_export.h"

#include "devices/file_error.h"
#include "devices/recordings/limits.h"
#include "devices/recordings/writer.h"
#include "models/export/excerpt.h"
#include "models/export/stay_remarks.h"
#include "models/export/stay_tables.h"
#include "models/export/typed_moment.h"

#include <algorithm>

namespace pulseward {
namespace {

/// Of the work on a stay; the rest is on its samples.
constexpr double kResultsShare = 0.05;

TimeSpan onSamples(TimeSpan span, const Channels& channels, const QString& path, QStringList& warnings) {
    const auto common = commonSampleTime(channels, span.from);
    if (!common) {
        warnings << path + ": the channels have no sample in common where it begins, so each is early by "
                           "less than one of its own samples";
    } else if (span.from - *common > 1ms) {
        warnings << QString("%1: it begins %2 s early, where every channel has a sample")
                        .arg(path, QString::number(seconds(span.from - *common), 'g', 3));
    }
    return {common.value_or(span.from), span.to};
}

/// The job for a stay's results, beginning where its samples will.
StayExport resultsJob(const StayExport& job, const QString& path, QStringList& warnings) {
    return {job.stay, onSamples(job.span, job.stay.info().channels, path, warnings), job.anonymous,
            partOf(job.progress, 0.0, kResultsShare)};
}

QStringList writeSamples(const StayExport& job, TimeSpan span, const QString& path,
                         const ExportOptions& options, RecordingExtras extras) {
    return writeRecording([&] { return excerptOf(job.stay, span, options.analysis.recording); }, path,
                          partOf(job.progress, kResultsShare, 1.0), std::move(extras));
}

void requireClock(const QDateTime& start, const QString& record) {
    if (!start.isValid()) {
        throw FileError(record, "it does not say when it was made, so its samples have no time of day");
    }
}

} // namespace

QStringList writeAnnotatedWaveforms(const StayExport& job, const QString& path,
                                    const ExportOptions& options) {
    QStringList warnings;
    const StayExport results = resultsJob(job, path, warnings);
    QStringList causes;
    RecordingExtras extras{.annotations = annotationsOf(results, causes)};
    for (const QString& cause : causes) {
        warnings << path + ": " + cause;
    }
    const StayInfo& info = job.stay.info();
    if (const auto& patient = info.patient; patient && !job.anonymous) {
        extras.person = {patient->id, patient->name, patient->birthDate,
                         physiqueOn(*patient, info.clock.wallTime(job.span.from).date())};
    }
    return warnings + writeSamples(job, results.span, path, options, std::move(extras));
}

QStringList writeWaveformsAndTables(const StayExport& job, const QString& path,
                                    const ExportOptions& options) {
    QStringList warnings;
    const StayExport results = resultsJob(job, path, warnings);
    RecordingExtras extras;
    if (options.isoTimes) {
        const StayClock& clock = job.stay.info().clock;
        requireClock(clock.wallTime(results.span.from), job.stay.info().path);
        extras.wallTime = [&](Instant time) {
            return clock.wallTime(results.span.from + time.time_since_epoch());
        };
    }
    StayTables tables(results, path);
    warnings << writeSamples(job, results.span, path, options, std::move(extras));
    tables.commit();
    return warnings;
}

QStringList convertRecording(const QString& record, const QString& path, const ExportOptions& options,
                             const ReportProgress& progress) {
    const RecordingOptions& reading = options.analysis.recording;
    std::unique_ptr<Source> unread = openRecording(record, reading);
    const SourceInfo info = unread->info();
    QStringList warnings;
    RecordingExtras extras{.annotations = readAnnotations(*unread), .inputs = filesOf(*unread)};
    std::optional<TimeSpan> span;
    if (options.span) {
        span = onSamples(spanWithin(record, info.duration.value_or(Duration(kLongestRecordingS)), options),
                         info.channels, path, warnings);
        extras.annotations = excerptOf(std::move(*extras.annotations), *span);
    }
    if (options.anonymous) {
        dropTypedAnnotations(*extras.annotations);
    }
    if (options.isoTimes) {
        requireClock(info.start, record);
        extras.wallTime = [&](Instant time) {
            return info.start.addMSecs(
                std::llround(1000.0 * (seconds(time) + (span ? seconds(span->from) : 0.0))));
        };
    }
    double share = 0.0;
    const auto open = [&] {
        auto source = unread ? std::exchange(unread, nullptr) : openRecording(record, reading);
        return span ? excerptOf(std::move(source), *span, [&] { progress(share); }) : std::move(source);
    };
    const auto report = [&](double done) { progress(share = done); };
    return warnings + writeRecording(open, path, report, std::move(extras));
}

TimeSpan spanWithin(const QString& record, Duration length, const ExportOptions& options) {
    const TimeSpan wanted = options.span.value_or(TimeSpan{Instant(), Instant(length)});
    const TimeSpan span{std::max(wanted.from, Instant()), std::min(wanted.to, Instant(length))};
    if (span.length() <= 0s) {
        throw FileError(record, length <= 0s ? "it holds no signal"
                                             : "it lasts " + elapsedText(Instant(length)) +
                                                   ", and none of it is in that range");
    }
    return span;
}

ReportProgress partOf(const ReportProgress& progress, double from, double to) {
    return [=](double share) { progress(from + share * (to - from)); };
}

} // namespace pulseward
