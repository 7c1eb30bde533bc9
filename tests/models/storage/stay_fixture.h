#pragma once

#include "devices/file_error.h"
#include "models/storage/database.h"
#include "models/storage/stay_folder.h"
#include "models/storage/stay_reader.h"
#include "tests/support/made_stay.h"

#include <QDir>
#include <QTemporaryDir>

#include <algorithm>
#include <random>

namespace pulseward::stay_fixture {

inline const TimeSpan kEver{Instant(), Instant(1000h)};
inline const StayWriter::Beginning kScratch{.scratch = true};

inline QByteArray contentOf(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

inline void writeFile(const QString& path, const QByteArray& content) {
    QFile file(path);
    file.open(QIODevice::WriteOnly);
    file.write(content);
}

inline QString errorOf(const std::function<void()>& work) {
    try {
        work();
    } catch (const FileError& error) {
        return QString::fromUtf8(error.what());
    }
    return {};
}

inline QDateTime iso(const char* text) {
    return QDateTime::fromString(text, Qt::ISODate);
}

inline SourceInfo sourceOf(const Channels& channels) {
    return {.name = "test", .channels = channels};
}

/// To the precision that a stay keeps.
inline Vitals randomVitals(int second, std::mt19937& random) {
    Vitals vitals;
    vitals.time = atSecond(second);
    for (const Vital vital : kAllVitals) {
        vitals[vital] = random() % 8 == 0 || second / 700 % 3 == 2
                            ? Reading(static_cast<Absence>(random() % 10))
                            : Reading((static_cast<double>(random() % 30'000) - 2000.0) / 100.0);
    }
    if (vitals[Vital::Sys].value()) {
        vitals.sysSd = Pressure{static_cast<double>(random() % 2000) / 100.0};
        vitals.pep = Duration(static_cast<double>(random() % 20'000) / 1e5);
    }
    vitals.posture = static_cast<Posture>(second / 50 % 8);
    vitals.activity = static_cast<Activity>(second / 100 % 6);
    return vitals;
}

inline Alarm alarmAt(std::uint64_t id, double start, std::optional<Instant> end = {}) {
    return {.id = id,
            .kind = AlarmKind::SysLow,
            .priority = Priority::High,
            .onset = atSecond(start - 0.7),
            .start = atSecond(start),
            .end = end,
            .reason = {Text{"%1 of %2 in %3"},
                       {Measure{79.123456789, Quantity::MmHg}, Text{"Systolic"}, "Müller"}},
            .breach = Breach{Vital::Sys, 79.123456789, 80.0}};
}

inline void addAlarm(StayWriter& writer, const Alarm& alarm, const Limits& limits = defaultLimits()) {
    EngineOutput output;
    output.alarms = {alarm};
    writer.add(output, limits);
}

inline void addSecond(StayWriter& writer, int second, std::mt19937& random) {
    SampleBlock block{0, second * 100LL, std::vector<double>(100)};
    std::ranges::generate(block.values, [&] { return static_cast<double>(random() % 4096); });
    writer.add(block);
    EngineOutput output;
    output.vitals = {randomVitals(second + 1, random)};
    output.beats = {{.time = atSecond(second + 0.5)}};
    writer.add(output, {});
}

inline void readEverything(const QString& path) {
    const StayReader stay(path);
    stay.vitals(kEver);
    stay.beats(kEver);
    stay.trend(Vital::Sys, kEver, 5000);
    stay.postures(kEver);
    stay.alarms(kEver);
    stay.sensorValues(kEver);
    stay.engineRuns();
    stay.alarmSetups();
    stay.notes();
    stay.samples(0, 0, 1000);
    stay.minMax(0, stay.whole(), 100);
    stay.info().clock.wallTime(stay.whole().to);
}

/// A fresh folder, and stays to put in it.
class StayFixture {
protected:
    std::optional<QTemporaryDir> folder_;
    QString path_;
    std::mt19937 random_{1};

    QStringList files() const { return QFileInfo(path_).dir().entryList(QDir::Files); }

    std::unique_ptr<StayWriter> begin(int length, const StayWriter::Beginning& beginning = kScratch) {
        auto writer = std::make_unique<StayWriter>(path_, beginning);
        writer->beginRun(Instant(), sourceOf({namedChannel("II", "mV", 100)}));
        writer->markClock(Instant(), madeStayStart());
        for (int second = 0; second < length; ++second) {
            addSecond(*writer, second, random_);
        }
        writer->commit();
        return writer;
    }

    QString stayThatEnded(const char* time) {
        QString path = newStayPath(folder_->path(), iso(time));
        StayWriter writer(path, kScratch);
        writer.markClock(Instant(), iso(time));
        writer.close(true);
        Database(path, Database::Access::Write).run("UPDATE stay SET closed = ?", {QString(time)});
        return path;
    }

    void makeFolder() {
        folder_.emplace();
        path_ = folder_->filePath("stays/a #1?%20 ü.pulseward");
    }
};

} // namespace pulseward::stay_fixture
