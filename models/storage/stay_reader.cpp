#include "models/storage/stay_reader.h"

#include "models/storage/series_records.h"
#include "models/storage/series_table.h"
#include "models/storage/stay_json.h"
#include "models/storage/stay_schema.h"
#include "models/storage/trend_summaries.h"
#include "models/storage/waveform_reader.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace pulseward {
namespace {

constexpr TimeSpan kAllTime{Instant(-kLongestStay), Instant(kLongestStay)};

} // namespace

struct StayReader::State {
    explicit State(const QString& path) : database(path, Database::Access::Read) {}

    /// Fills a result from the file as it is at one moment.
    template <typename Result>
    Result read(const std::function<void(Result&)>& fill) {
        Result result{};
        reportingDamage(database, [&] { database.snapshot([&] { fill(result); }); });
        return result;
    }

    template <typename Event>
    std::vector<Event> events(const char* kind, TimeSpan span = kAllTime) {
        return read<std::vector<Event>>([&](auto& found) {
            database.query(
                "SELECT body FROM events WHERE kind = ?1 AND time < ?3 AND (until > ?2 OR time >= ?2) "
                "ORDER BY time, id",
                {QString(kind), seconds(span.from), seconds(span.to)},
                [&](const SqlRow& row) { found.push_back(fromBody<Event>(row.blob(0))); });
        });
    }

    template <typename Item>
    std::vector<Item> series(Series which, TimeSpan span, Item (*itemOf)(RecordBlock::Record)) {
        return read<std::vector<Item>>([&](auto& found) {
            const EachRecord add = [&](RecordBlock::Record record) {
                if (span.contains(timeOfRecord(record))) {
                    found.push_back(itemOf(record));
                }
            };
            const std::int64_t firstPage = seriesPageOf(seconds(span.from));
            const std::int64_t lastPage = seriesPageOf(seconds(span.to));
            readPackedSeries(database, which, firstPage, lastPage, add);
            readSeriesTail(database, which, firstPage, lastPage, add);
            if (!std::ranges::is_sorted(found, {}, &Item::time)) {
                std::ranges::stable_sort(found, {}, &Item::time);
            }
        });
    }

    /// A stay's last vitals, and an alarm that they raise, lie at its very end.
    TimeSpan withLastMoment(TimeSpan span) const {
        if (span.to == Instant(info.length)) {
            span.to = atSecond(std::nextafter(seconds(span.to), std::numeric_limits<double>::infinity()));
        }
        return span;
    }

    const Channel& channel(std::size_t number) const {
        if (number >= info.channels.size()) {
            throw FileError(info.path, QString("it has no channel %1").arg(number + 1));
        }
        return info.channels[number];
    }

    const Limits& limitsNumbered(std::int64_t id);

    Database database;
    WaveformReader waveforms{database};
    StayInfo info;
    std::optional<std::int64_t> dataVersion;
    /// Their rows never change, and decoding them is most of the cost of alarms().
    std::map<std::int64_t, Alarm> alarmsAsStarted;
    std::map<std::int64_t, Limits> limits;
};

const Limits& StayReader::State::limitsNumbered(std::int64_t id) {
    if (!limits.contains(id)) {
        QByteArray body;
        database.query("SELECT body FROM limits WHERE id = ?", {id},
                       [&](const SqlRow& row) { body = row.blob(0); });
        limits.emplace(id, fromBody<Limits>(body));
    }
    return limits.at(id);
}

StayReader::StayReader(const QString& path) : state_(std::make_unique<State>(path)) {
    refresh();
}

StayReader::~StayReader() = default;

const StayInfo& StayReader::info() const {
    return state_->info;
}

bool StayReader::refresh() {
    return state_->read<bool>([&](bool& changed) {
        std::int64_t version = 0;
        state_->database.query("PRAGMA data_version", {},
                               [&](const SqlRow& row) { version = row.integer(0); });
        changed = version != state_->dataVersion;
        if (changed) {
            checkStaySchema(state_->database);
            state_->info = readStayInfo(state_->database);
            state_->dataVersion = version;
        }
    });
}

std::vector<double> StayReader::samples(std::size_t channel, std::int64_t first, std::int64_t count) const {
    return state_->read<std::vector<double>>(
        [&](auto& samples) { samples = state_->waveforms.samples(channel, first, count); });
}

MinMaxRow StayReader::minMax(std::size_t channel, TimeSpan span, int mostSteps) const {
    return state_->read<MinMaxRow>([&](MinMaxRow& row) {
        row = state_->waveforms.minMax(channel, state_->channel(channel).rateHz, span, mostSteps);
    });
}

std::vector<Vitals> StayReader::vitals(TimeSpan span) const {
    std::vector<Vitals> vitals = state_->series(Series::Vitals, state_->withLastMoment(span), vitalsOfRecord);
    vitals.erase(std::ranges::unique(vitals, {}, &Vitals::time).begin(), vitals.end());
    return vitals;
}

std::vector<TrendRun> StayReader::trend(Vital vital, TimeSpan span, int mostPoints) const {
    return state_->read<std::vector<TrendRun>>(
        [&](auto& runs) { runs = readTrend(state_->database, info().length, vital, span, mostPoints); });
}

std::vector<Beat> StayReader::beats(TimeSpan span) const {
    return state_->series(Series::Beats, span, beatOfRecord);
}

std::vector<PostureSpell> StayReader::postures(TimeSpan span) const {
    return state_->read<std::vector<PostureSpell>>([&](auto& spells) {
        state_->database.query(
            "SELECT start, until, posture, activity FROM postures WHERE until > ?1 AND start < ?2 AND "
            "start >= coalesce((SELECT max(start) FROM postures WHERE start <= ?1), ?1) ORDER BY start",
            {seconds(span.from), seconds(span.to)}, [&](const SqlRow& row) {
                spells.push_back({{fromStoredTime(row.real(0)), fromStoredTime(row.real(1))},
                                  fromStoredCode<Posture>(row.integer(2)),
                                  fromStoredCode<Activity>(row.integer(3))});
            });
    });
}

std::vector<StoredAlarm> StayReader::alarms(TimeSpan span) const {
    return state_->read<std::vector<StoredAlarm>>([&](auto& alarms) {
        const auto add = [&](const SqlRow& row) {
            const std::int64_t id = row.integer(0);
            auto started = state_->alarmsAsStarted.find(id);
            if (started == state_->alarmsAsStarted.end()) {
                started = state_->alarmsAsStarted.emplace(id, fromBody<Alarm>(row.blob(3))).first;
            }
            alarms.push_back({started->second, state_->limitsNumbered(row.integer(2))});
            Alarm& alarm = alarms.back().alarm;
            alarm.id = static_cast<std::uint64_t>(id);
            if (!row.isNull(1)) {
                alarm.end = fromStoredTime(row.real(1));
            }
        };
        state_->database.query("SELECT id, until, limits, body FROM alarms WHERE start < ?2 AND "
                               "(until IS NULL OR until > ?1 OR start >= ?1) ORDER BY start, id",
                               {seconds(span.from), seconds(state_->withLastMoment(span).to)}, add);
    });
}

std::vector<Annotation> StayReader::annotations(TimeSpan span) const {
    return state_->events<Annotation>("annotation", span);
}

std::vector<StoredValue> StayReader::sensorValues(TimeSpan span) const {
    return state_->series(Series::SensorValues, span, valueOfRecord);
}

std::vector<CuffCycle> StayReader::cuffCycles(TimeSpan span) const {
    return state_->events<CuffCycle>("cuff_cycle", span);
}

std::vector<CuffReading> StayReader::cuffReadings() const {
    return state_->events<CuffReading>("cuff_reading");
}

std::vector<EngineRun> StayReader::engineRuns() const {
    return state_->read<std::vector<EngineRun>>([&](auto& runs) {
        runs = state_->events<EngineRun>("run");
        const auto knownOnly = [&](std::size_t channels) {
            return std::ranges::find_if(runs, [&](const EngineRun& run) {
                return std::ranges::any_of(run.channels,
                                           [&](std::size_t number) { return number >= channels; });
            });
        };
        // A run may have brought new channels since the last refresh(). It waits for the next.
        const auto unknown = knownOnly(info().channels.size());
        if (unknown != runs.end() &&
            knownOnly(readStayInfo(state_->database).channels.size()) != runs.end()) {
            throw DamagedRow("a channel is missing");
        }
        runs.erase(unknown, runs.end());
    });
}

std::vector<AlarmSetup> StayReader::alarmSetups() const {
    return state_->events<AlarmSetup>("alarm_setup");
}

std::vector<LogEntry> StayReader::log() const {
    return state_->events<LogEntry>("log");
}

std::vector<Note> StayReader::notes() const {
    return state_->events<Note>("note");
}

QByteArray StayReader::resumeState() const {
    return state_->read<QByteArray>([&](QByteArray& state) {
        state_->database.query("SELECT state FROM resume", {},
                               [&](const SqlRow& row) { state = row.blob(0); });
    });
}

} // namespace pulseward
