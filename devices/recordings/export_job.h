#pragma once

#include "devices/recordings/recording_extras.h"
#include "devices/recordings/survey.h"

#include <deque>

namespace pulseward {

/// The shortest stretch of time that holds a whole number of every channel's samples.
struct Framing {
    double rateHz = 0.0;
    std::vector<std::int64_t> samples;
    /// How many of them cover the recording.
    std::int64_t frames = 0;
};

/// What the writer of one format works from.
class ExportJob {
public:
    /// `source` is unread, and `found` is the survey of an identical one.
    ExportJob(Source& source, QString target, Survey found, RecordingExtras given,
              std::function<void(double share)> progress);

    const SourceInfo& info() const { return source_.info(); }

    /// A channel's next sample; missing once the source has ended.
    double next(std::size_t channel);

    /// Throws FileError if the rates have no common frame of a sensible size.
    Framing framing() const;

    const std::vector<Annotation>& annotations() const { return *extras.annotations; }

    void warn(const QString& what) { warnings << path + ": " + what; }

    const QString path;
    const Survey survey;
    /// Its annotations are always present.
    RecordingExtras extras;
    QStringList warnings;

private:
    Source& source_;
    std::function<void(double)> progress_;
    std::vector<std::deque<double>> waiting_;
    std::vector<std::int64_t> taken_;
    Delivery delivery_;
    Instant reached_;
    bool ended_ = false;
};

QString wfdbDataPath(const QString& headerPath);
QString wfdbAnnotationPath(const QString& headerPath);

// Each throws FileError.
void writeCsv(ExportJob& job);
void writeWfdb(ExportJob& job);
void writeEdf(ExportJob& job);
void writeBdf(ExportJob& job);

} // namespace pulseward
