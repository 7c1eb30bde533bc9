#include "models/storage/records.h"

#include "devices/recordings/decoder.h"
#include "models/storage/stay_reader.h"

#include <QFile>
#include <QFileInfo>

#include <algorithm>

namespace pulseward {
namespace {

/// How much is decoded at a time.
constexpr Duration kStretch = 10s;
/// A gap's end is looked for among this many steps, and then again within the step that holds it.
constexpr int kSearchSteps = 512;
/// Far less than a tick. It makes a span hold its end and not its beginning.
constexpr Duration kMoment = 1ms;

bool hasSample(const std::vector<double>& values) {
    return !std::ranges::all_of(values, isMissing);
}

/// What the engine was told of the sensors and the patient. Where that changed, the last word counts, but a
/// time without a common clock rules out the continuous pressure.
SourceInfo describe(const StayReader& stay) {
    const StayInfo& stored = stay.info();
    SourceInfo info{.name = stored.sourceName,
                    .channels = stored.channels,
                    .duration = stored.length,
                    .start = stored.clock.wallTime(Instant())};
    for (const EngineRun& run : stay.engineRuns()) {
        info.oximeterCurve = run.source.oximeterCurve ? run.source.oximeterCurve : info.oximeterCurve;
        info.commonClock = info.commonClock && run.source.commonClock;
        info.physique = run.source.physique;
    }
    if (const std::vector<AlarmSetup> setups = stay.alarmSetups(); !setups.empty()) {
        info.physique = setups.back().physique;
    }
    return info;
}

class StayDecoder : public Decoder {
public:
    explicit StayDecoder(const QString& path) : stay_(path), readings_(stay_.cuffReadings()) {
        info = describe(stay_);
        warnings = warningsAboutStay(path);
        files = {path, path + "-wal", path + "-shm"};
        files.removeIf([](const QString& file) { return !QFileInfo::exists(file); });
        // Our own cuff's readings are measured again from the CUFF channel.
        std::erase_if(readings_, [](const CuffReading& r) { return r.method >= CuffMethod::Inflation; });
    }

    bool decodeMore(SampleLists& samples) override {
        if (decoded_ >= end()) {
            return false;
        }
        const Instant until = std::min(end(), decoded_ + kStretch);
        for (std::size_t i = 0; i < samples.size(); ++i) {
            const double rateHz = info.channels[i].rateHz;
            const std::int64_t first = samplesBefore(decoded_, rateHz);
            const std::vector<double> values = stay_.samples(i, first, samplesBefore(until, rateHz) - first);
            samples[i].insert(samples[i].end(), values.begin(), values.end());
            emptySince_ = hasSample(values) ? until : emptySince_;
        }
        decoded_ = until;
        return true;
    }

    std::vector<Annotation> readAnnotations() override {
        return stay_.annotations({Instant(-kStretch), end() + kStretch});
    }

    bool deliverNumbers(Instant until, Delivery& delivery) override {
        const Instant from = numbered_;
        if (from > end()) {
            return false;
        }
        numbered_ = std::max(from, std::min(until, end()) + kMoment);
        for (; nextReading_ < readings_.size() && readings_[nextReading_].time < numbered_; ++nextReading_) {
            delivery.cuffReadings.push_back(readings_[nextReading_]);
        }
        for (const StoredValue& stored : stay_.sensorValues({from, numbered_})) {
            // After a long step, a number must not come back to life.
            if (stored.time + stored.value.validFor + kMoment >= std::min(until, end())) {
                delivery.values.push_back(stored.value);
            }
        }
        return true;
    }

    Instant skipGap(Instant reached) override {
        if (reached < emptySince_ || decoded_ - emptySince_ < kStretch) {
            return reached;
        }
        // The last stretch is left to be read, so that a gap at the end keeps its length.
        const Instant gapEnd = std::min(nextSignal(), end() - kStretch);
        if (gapEnd <= std::max(reached, decoded_)) {
            return reached;
        }
        decoded_ = emptySince_ = gapEnd;
        return gapEnd;
    }

private:
    Instant end() const { return stay_.whole().to; }

    /// At or a little before the first sample that is still to be decoded.
    Instant nextSignal() const {
        Instant earliest = end();
        for (std::size_t channel = 0; channel < info.channels.size(); ++channel) {
            for (TimeSpan span{decoded_, earliest}; span.length() > 0s;) {
                const MinMaxRow row = stay_.minMax(channel, span, kSearchSteps);
                const auto found = std::ranges::find_if_not(row.lowest, isMissing);
                const Instant from = row.start + static_cast<double>(found - row.lowest.begin()) * row.step;
                if (found == row.lowest.end() || from >= span.to) {
                    // A coarse step may have owed its sample to a time before the span.
                    span = {span.to, earliest};
                    continue;
                }
                if (row.step <= kStretch || 2 * row.step > span.length()) {
                    earliest = std::min(earliest, std::max(from, span.from));
                    break;
                }
                span = {std::max(from, span.from), std::min(from + row.step, span.to)};
            }
        }
        return earliest;
    }

    StayReader stay_;
    std::vector<CuffReading> readings_;
    std::size_t nextReading_ = 0;
    Instant decoded_;
    /// Every sample from here to `decoded_` is missing.
    Instant emptySince_;
    Instant numbered_;
};

} // namespace

bool isStay(const QString& path) {
    return QFileInfo(path).suffix().compare(kStayExtension, Qt::CaseInsensitive) == 0;
}

QStringList warningsAboutStay(const QString& path) {
    // Where SQLite's header says that the file has a write-ahead log.
    constexpr qint64 kWriteVersionAt = 18;
    // A file that is being written has a log, so it is not opened here, which would drop a writer's locks.
    if (QFileInfo(QFileInfo(path).canonicalFilePath() + "-wal").size() > 0) {
        return {};
    }
    QFile file(path);
    const bool hadLog = file.open(QIODevice::ReadOnly) && file.seek(kWriteVersionAt) && file.read(1) == "\2";
    if (!hadLog || StayReader(path).info().closed.isValid()) {
        return {};
    }
    return {path + ": its end may be missing. It was not closed, and the file " + QFileInfo(path).fileName() +
            "-wal is not beside it; copy that too"};
}

std::unique_ptr<Source> openRecord(const QString& path, const RecordingOptions& options) {
    return isStay(path) ? openRecording(std::make_unique<StayDecoder>(path), path, options)
                        : openRecording(path, options);
}

} // namespace pulseward
