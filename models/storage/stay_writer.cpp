#include "models/storage/stay_writer.h"

#include "models/storage/series_records.h"
#include "models/storage/series_table.h"
#include "models/storage/stay_json.h"
#include "models/storage/stay_schema.h"
#include "models/storage/waveform_writer.h"

#include <QDir>
#include <QScopeGuard>
#include <QUuid>

#include <algorithm>
#include <cmath>

namespace pulseward {
namespace {

/// What a waiting change costs besides its text.
constexpr std::size_t kBytesOfChange = 128;

void insertEvent(Database& database, const char* kind, TimeSpan span, const QString& body) {
    database.run("INSERT INTO events (kind, time, until, body) VALUES (?, ?, ?, ?)",
                 {QString(kind), seconds(span.from), seconds(span.to), body});
}

void endOpenAlarms(Database& database) {
    database.run("UPDATE alarms SET until = max(start, (SELECT length FROM stay)) WHERE until IS NULL");
}

void removeJournals(const QString& path) {
    for (const char* ending : {"-wal", "-shm", "-journal"}) {
        QFile::remove(path + ending);
    }
}

/// It is made under another name, so that a crash cannot leave a stay that has no tables yet.
const QString& createStay(const QString& path, const StayWriter::Beginning& beginning) {
    if (QFileInfo::exists(path)) {
        throw FileError(path, "the file exists already");
    }
    if (const QString folder = QFileInfo(path).absolutePath(); !QFileInfo::exists(folder)) {
        if (!QDir().mkpath(folder)) {
            throw FileError(folder, "the folder cannot be made");
        }
        QFile::setPermissions(folder, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
    }
    const QString draft = path + ".new";
    const auto removeDraft = [&] {
        QFile::remove(draft);
        removeJournals(draft);
    };
    removeDraft();
    const auto tidy = qScopeGuard(removeDraft);
    {
        Database database(draft, Database::Access::Create);
        database.transaction([&] {
            createStaySchema(database);
            database.run(
                "INSERT INTO stay VALUES (?, ?, ?, 0, 0, NULL, NULL)",
                {beginning.id.isEmpty() ? QUuid::createUuid().toString(QUuid::WithoutBraces) : beginning.id,
                 storedText(beginning.origin), beginning.sourceName});
        });
        database.foldWriteAheadLog();
    }
    removeJournals(path);
    if (QFile file(draft); !file.rename(path)) {
        throw FileError(path, "the file cannot be made: " + file.errorString());
    }
    return path;
}

bool goesOnWith(const Channel& earlier, const Channel& later) {
    // Compared as they are stored, in case a name is not UTF-8.
    return QString::fromStdString(earlier.name) == QString::fromStdString(later.name) &&
           QString::fromStdString(earlier.unit) == QString::fromStdString(later.unit) &&
           earlier.rateHz == later.rateHz;
}

} // namespace

struct StayWriter::State {
    explicit State(const QString& path);

    /// Queues a change to the tables for the next commit.
    void later(std::function<void()> change, qsizetype textLength = 0);
    void addEvent(const char* kind, TimeSpan span, const QString& body);
    void addAlarm(const Alarm& alarm, const Limits& limits);
    void endAlarm(std::int64_t id, Instant end);
    void addVitals(const Vitals& second);
    void writePostures();
    void reach(Instant time) { length = std::max(length, time.time_since_epoch()); }
    void commit(bool last, bool ended);

    Database database;
    WaveformWriter waveforms{database};
    SeriesWriter vitals{Series::Vitals};
    SeriesWriter beats{Series::Beats};
    SeriesWriter values{Series::SensorValues};
    std::vector<PostureSpell> postures;
    std::vector<std::function<void()>> changes;
    std::size_t changeBytes = 0;
    std::optional<QByteArray> resumeState;

    Channels channels;
    EngineRun run;
    Duration length{};
    Duration storedLength{};
    std::int64_t lastAlarmId = 0;
    std::int64_t lastLimitsId = 0;
    std::optional<Limits> lastLimits;
    struct OpenAlarm {
        std::int64_t storedId = 0;
        Instant start;
    };
    std::map<std::pair<std::uint64_t, AlarmKind>, OpenAlarm> openAlarms;
};

StayWriter::State::State(const QString& path) : database(path, Database::Access::Write) {
    database.useWriteAheadLog();
    database.transaction([&] {
        upgradeStaySchema(database);
        const StayInfo info = reportingDamage(database, [&] { return readStayInfo(database); });
        channels = info.channels;
        length = storedLength = info.length;
        endOpenAlarms(database);
        database.run("UPDATE stay SET closed = NULL");
        database.query("SELECT (SELECT max(id) FROM alarms), (SELECT max(id) FROM limits)", {},
                       [&](const SqlRow& row) {
                           lastAlarmId = row.integer(0);
                           lastLimitsId = row.integer(1);
                       });
    });
}

void StayWriter::State::later(std::function<void()> change, qsizetype textLength) {
    changes.push_back(std::move(change));
    changeBytes += kBytesOfChange + static_cast<std::size_t>(textLength) * sizeof(QChar);
}

void StayWriter::State::addEvent(const char* kind, TimeSpan span, const QString& body) {
    later([this, kind, span, body] { insertEvent(database, kind, span, body); }, body.size());
}

void StayWriter::State::addAlarm(const Alarm& alarm, const Limits& limits) {
    const std::pair key(alarm.id, alarm.kind);
    if (const auto open = openAlarms.find(key); open != openAlarms.end()) {
        if (alarm.end || alarm.start != open->second.start) {
            // Without an end it is a new occurrence under a used id, and must not be lost.
            endAlarm(open->second.storedId, alarm.end.value_or(alarm.start));
            openAlarms.erase(open);
        }
        if (alarm.end || openAlarms.contains(key)) {
            return;
        }
    }
    if (lastLimits != limits) {
        lastLimits = limits;
        const QString body = toBody(limits);
        later(
            [this, id = ++lastLimitsId, body] {
                database.run("INSERT INTO limits VALUES (?, ?)", {id, body});
            },
            body.size());
    }
    const QString body = toBody(alarm);
    later(
        [this, id = ++lastAlarmId, start = alarm.start, outcome = alarm.outcome, limitsId = lastLimitsId,
         body] {
            database.run("INSERT INTO alarms VALUES (?, ?, NULL, ?, ?)",
                         {id, seconds(start), limitsId, body});
            if (outcome == Outcome::Sounded) {
                database.run("UPDATE stay SET sounded_alarms = sounded_alarms + 1");
            }
        },
        body.size());
    reach(alarm.start);
    if (alarm.end) {
        endAlarm(lastAlarmId, *alarm.end);
    } else {
        openAlarms[key] = {lastAlarmId, alarm.start};
    }
}

void StayWriter::State::endAlarm(std::int64_t id, Instant end) {
    reach(end);
    later([this, id, end] {
        database.run("UPDATE alarms SET until = max(start, ?) WHERE id = ?", {seconds(end), id});
    });
}

void StayWriter::State::addVitals(const Vitals& second) {
    vitals.add(toRecord(second));
    const Instant end = std::chrono::round<std::chrono::seconds>(second.time);
    reach(end);
    if (second.posture == Posture::Unknown && second.activity == Activity::Unknown) {
        return;
    }
    if (!postures.empty() && postures.back().span.to == end - 1s &&
        postures.back().posture == second.posture && postures.back().activity == second.activity) {
        postures.back().span.to = end;
    } else {
        postures.push_back({{end - 1s, end}, second.posture, second.activity});
    }
}

void StayWriter::State::writePostures() {
    for (const PostureSpell& spell : postures) {
        database.run("INSERT OR REPLACE INTO postures VALUES (coalesce("
                     "(SELECT start FROM postures WHERE start = (SELECT max(start) FROM postures) "
                     "AND until = ?1 AND posture = ?3 AND activity = ?4), ?1), ?2, ?3, ?4)",
                     {static_cast<std::int64_t>(seconds(spell.span.from)),
                      static_cast<std::int64_t>(seconds(spell.span.to)),
                      static_cast<std::int64_t>(spell.posture), static_cast<std::int64_t>(spell.activity)});
    }
}

void StayWriter::State::commit(bool last, bool ended) {
    const auto write = [&] {
        for (const auto& change : changes) {
            change();
        }
        waveforms.write(last);
        for (const SeriesWriter* series : {&vitals, &beats, &values}) {
            series->write(database, last);
        }
        writePostures();
        if (resumeState) {
            database.run("INSERT OR REPLACE INTO resume VALUES (1, ?)", {*resumeState});
        }
        if (length != storedLength) {
            database.run("UPDATE stay SET length = ?", {seconds(length)});
        }
        if (ended) {
            endOpenAlarms(database);
            const QDateTime now = QDateTime::currentDateTime();
            database.run("UPDATE stay SET closed = ?",
                         {now.toOffsetFromUtc(now.offsetFromUtc()).toString(Qt::ISODateWithMs)});
        }
    };
    reportingDamage(database, [&] { database.transaction(write); });
    waveforms.committed();
    for (SeriesWriter* series : {&vitals, &beats, &values}) {
        series->committed();
    }
    postures.clear();
    changes.clear();
    changeBytes = 0;
    resumeState.reset();
    storedLength = length;
}

StayWriter::StayWriter(const QString& path, const Beginning& beginning)
    : state_(std::make_unique<State>(createStay(path, beginning))) {
    if (beginning.scratch) {
        state_->database.script("PRAGMA synchronous = OFF");
    }
}

StayWriter::StayWriter(const QString& path) : state_(std::make_unique<State>(checkedStayPath(path))) {}

StayWriter::~StayWriter() = default;

void StayWriter::beginRun(Instant time, const SourceInfo& source, const std::string& calibration) {
    State& state = *state_;
    state.run = {.time = time, .source = source, .calibration = calibration};
    // A source may have two channels that are alike.
    std::vector<bool> taken(state.channels.size() + source.channels.size());
    for (const Channel& channel : source.channels) {
        std::size_t number = 0;
        while (number < state.channels.size() &&
               (taken[number] || !goesOnWith(state.channels[number], channel))) {
            ++number;
        }
        if (number == state.channels.size()) {
            state.channels.push_back(channel);
            state.later([&state, number, body = toBody(channel)] {
                state.database.run("INSERT INTO channels VALUES (?, ?)",
                                   {static_cast<std::int64_t>(number), body});
            });
        }
        taken[number] = true;
        state.run.channels.push_back(number);
    }
    state.addEvent("run", {time, time}, toBody(state.run));
    state.reach(time);
}

void StayWriter::add(const SampleBlock& block) {
    const Channel& channel = state_->run.source.channels.at(block.channel);
    if (!block.values.empty()) {
        state_->waveforms.add(channel, {state_->run.channels[block.channel], block.first, block.values});
        const auto end = static_cast<double>(block.first + std::ssize(block.values));
        // A slow channel's last sample does not stretch the stay to when its next would be due.
        state_->reach(atSecond(std::min(end / channel.rateHz, (end - 1.0) / channel.rateHz + 1.0)));
    }
}

void StayWriter::add(const EngineOutput& output, const Limits& limitsInForce) {
    for (const Beat& beat : output.beats) {
        state_->beats.add(toRecord(beat));
    }
    for (const Vitals& vitals : output.vitals) {
        state_->addVitals(vitals);
    }
    for (const Alarm& alarm : output.alarms) {
        state_->addAlarm(alarm, limitsInForce);
    }
    for (const CuffReading& reading : output.cuffReadings) {
        state_->addEvent("cuff_reading", {reading.time, reading.time}, toBody(reading));
    }
    for (const CuffCycle& cycle : output.cuffCycles) {
        state_->addEvent("cuff_cycle", {cycle.start, cycle.end}, toBody(cycle));
    }
}

void StayWriter::add(const StoredValue& value) {
    state_->values.add(toRecord(value));
    state_->reach(value.time);
}

void StayWriter::add(const AlarmSetup& setup) {
    state_->addEvent("alarm_setup", {setup.time, setup.time}, toBody(setup));
    state_->reach(setup.time);
}

void StayWriter::add(const LogEntry& entry) {
    state_->addEvent("log", {entry.time, entry.time}, toBody(entry));
    state_->reach(entry.time);
}

void StayWriter::add(const Note& note) {
    state_->addEvent("note", {note.time, note.time}, toBody(note));
}

void StayWriter::add(const Annotation& annotation) {
    state_->addEvent("annotation", {annotation.time, annotation.time + annotation.duration},
                     toBody(annotation));
}

void StayWriter::markClock(Instant time, const QDateTime& wall) {
    if (wall.isValid()) {
        state_->later([&database = state_->database, time, utc = std::int64_t{wall.toMSecsSinceEpoch()},
                       offset = std::int64_t{wall.offsetFromUtc()}] {
            database.run("INSERT OR REPLACE INTO clock VALUES (?, ?, ?)", {seconds(time), utc, offset});
        });
    }
}

void StayWriter::setPatient(const Patient& patient) {
    const QString body = toBody(patient);
    state_->later(
        [&database = state_->database, body] { database.run("UPDATE stay SET patient = ?", {body}); },
        body.size());
}

void StayWriter::setResumeState(const QByteArray& state) {
    state_->resumeState = state;
}

void StayWriter::commit() {
    state_->commit(false, false);
}

std::size_t StayWriter::waitingBytes() const {
    return state_->waveforms.waitingBytes() + state_->vitals.waitingBytes() + state_->beats.waitingBytes() +
           state_->values.waitingBytes() + state_->postures.size() * sizeof(PostureSpell) +
           state_->changeBytes;
}

void StayWriter::dropWaitingSignal() {
    state_->waveforms.dropWaiting();
    for (SeriesWriter* series : {&state_->vitals, &state_->beats, &state_->values}) {
        series->dropWaiting();
    }
    state_->postures.clear();
}

void StayWriter::close(bool ended) {
    state_->commit(true, ended);
    state_->database.foldWriteAheadLog();
}

void addNoteTo(const QString& path, const Note& note) {
    Database database(checkedStayPath(path), Database::Access::Write);
    database.transaction([&] { insertEvent(database, "note", {note.time, note.time}, toBody(note)); });
}

} // namespace pulseward
