#include "devices/file_error.h"
#include "devices/recordings/survey.h"
#include "models/review/analysis.h"
#include "models/review/what_if.h"
#include "models/storage/records.h"
#include "models/storage/stay_reader.h"
#include "tests/models/review/played_bed.h"
#include "tests/support/registry.h"

#include <QDir>
#include <QFile>
#include <QTemporaryDir>
#include <QTest>

#include <algorithm>
#include <cmath>

using namespace pulseward;
using testing::PlayedBed;
using Field = AlarmSetting::Field;
using Change = AlarmDifference::Change;

namespace {

QString tenths(Instant time) {
    return QString::number(seconds(time), 'f', 1);
}

QStringList alarmsOf(const StayReader& stay) {
    QStringList lines;
    for (const auto& [alarm, limits] : stay.alarms(stay.whole())) {
        lines << QString("%1-%2 %3 %4 %5")
                     .arg(tenths(alarm.start), tenths(alarm.end.value_or(stay.whole().to)),
                          nameOf(alarm.kind).data(), nameOf(alarm.priority).data(),
                          QString::fromStdString(inEnglish(alarm.reason)));
    }
    lines.sort();
    return lines;
}

QByteArray contentsOf(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

Alarm sounded(double start, double end, Priority priority = Priority::Medium) {
    return {.kind = AlarmKind::SysLow,
            .priority = priority,
            .onset = atSecond(start),
            .start = atSecond(start),
            .end = atSecond(end)};
}

std::vector<Change> changesOf(const WhatIfResult& result, AlarmKind kind = AlarmKind::SysLow) {
    std::vector<Change> changes;
    for (const AlarmDifference& difference : result.differences) {
        if (difference.alarm().kind == kind) {
            changes.push_back(difference.change);
        }
    }
    return changes;
}

} // namespace

class RerunTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;
    const QString falling_ = folder_.filePath("falling.pulseward");
    const QString broken_ = folder_.filePath("broken.pulseward");
    static constexpr Instant kRestart = Instant(200 * 24h);

    void verifyAnalysisFindsWhatTheBedDid(const QString& path) {
        const QString copy = path + ".again.pulseward";
        QCOMPARE(analyzeIntoStay(path, {}, copy), QStringList());
        const StayReader bed(path);
        const StayReader again(copy);
        QCOMPARE(alarmsOf(again).join('\n'), alarmsOf(bed).join('\n'));
        QVERIFY(!bed.beats(bed.whole()).empty());
        QVERIFY(again.beats(bed.whole()) == bed.beats(bed.whole()));
        QVERIFY(again.cuffReadings() == bed.cuffReadings());
        QVERIFY(again.vitals(bed.whole()) == bed.vitals(bed.whole()));
        QVERIFY(runWhatIf(bed, bed.whole(), {}).differences.empty());
    }

private slots:
    void initTestCase() {
        {
            PlayedBed bed(falling_);
            bed.start("hypotension");
            bed.setUp([](AlarmSetup& setup) { setup.cuff = {DiastolicFormula::HeartRate, true}; });
            bed.run(150.3s);
            bed.setUp([](AlarmSetup& setup) {
                setup.limits[Vital::Sys].low = LimitPair{100, 75};
                setup.limits[Vital::Sys].innerDelay = 15s;
                setup.limits[Vital::HeartRate].high = LimitPair{90, 150};
                setup.limits[Vital::HeartRate].innerDelay = 20s;
            });
            bed.run(70s);
            bed.engine().addCuffReading({bed.engine().now(), CuffMethod::Typed, 74_mmHg, 48_mmHg});
            bed.run(15s);
            bed.setUp([](AlarmSetup& setup) { setup.limits[Vital::HeartRate].high = LimitPair{130, 150}; });
            bed.run(15.2s);
            bed.writer().add(Annotation{atSecond(3), 0s, "N"});
            bed.writer().close(true);
        }
        // Only the ECG and a thermometer's number; then all the sensors; and those again, months later.
        PlayedBed bed(broken_);
        bed.start("stable", {}, false, [](SourceInfo& info) {
            info.channels.resize(1);
            info.obeysCuff = false;
        });
        bed.run(30s, {{Vital::Temp, 38.0, 2s}});
        bed.start("hypotension", atSecond(30));
        bed.run(130.4s);
        bed.start("stable", atSecond(400), true);
        bed.run(40s);
        bed.start("stable", kRestart, false, [](SourceInfo& info) {
            info.commonClock = false;
            info.oximeterCurve = OximeterCurve{104, -17, 0};
        });
        bed.run(45s);
        EngineOutput call;
        call.alarms.push_back({.id = 99'999,
                               .kind = AlarmKind::NurseCall,
                               .onset = kRestart + 5s,
                               .start = kRestart + 5s,
                               .end = kRestart + 9s});
        bed.writer().add(call, defaultLimits());
        bed.writer().close(true);
    }

    void analysisFollowsChangedLimitsAndCountsEachCuffReadingOnce() {
        const StayReader stay(falling_);
        QVERIFY(!alarmsOf(stay).filter("hr_high").isEmpty());
        for (const CuffMethod method : {CuffMethod::External, CuffMethod::Typed, CuffMethod::Inflation}) {
            QVERIFY(std::ranges::count(stay.cuffReadings(), method, &CuffReading::method) > 0);
        }
        verifyAnalysisFindsWhatTheBedDid(falling_);
    }

    void analysisFollowsChannelsRestartsAndCalibration() {
        const StayReader stay(broken_);
        const auto at = [&](Instant time) { return stay.vitals({time, time + 1s}).at(0); };
        QCOMPARE(at(atSecond(20))[Vital::Temp].value(), 38.0);
        QCOMPARE(at(atSecond(20))[Vital::Spo2].absence(), Absence::NoSensor);
        QVERIFY(at(atSecond(430))[Vital::Sys].value());
        QCOMPARE(at(kRestart + 40s)[Vital::Sys].absence(), Absence::NoCommonClock);
        verifyAnalysisFindsWhatTheBedDid(broken_);
    }

    void aCycleThatWasStoppedGivesNoReadingLater() {
        const StayReader whole(falling_);
        const CuffCycle cycle = whole.cuffCycles(whole.whole()).at(0);
        const QString path = folder_.filePath("stopped.pulseward");
        PlayedBed bed(path);
        bed.start("hypotension");
        bed.run(cycle.end.time_since_epoch() - 3s);
        bed.engine().obey(StopCuff{});
        bed.run(15s);
        QVERIFY(!StayReader(path).cuffCycles(whole.whole()).at(0).reading);
        verifyAnalysisFindsWhatTheBedDid(path);
    }

    void aStayIsARecordWithItsSensorsFacts() {
        const StayReader stay(falling_);
        const std::string first = stay.info().channels.at(0).name;
        const auto source =
            openRecord(falling_, {.mappings = {{QString::fromStdString(first), "V5"}}, .ignored = {"cuff"}});
        const SourceInfo& info = source->info();
        QCOMPARE(info.channels.size(), stay.info().channels.size() - 1);
        QCOMPARE(info.channels.at(0).name, "V5");
        QCOMPARE(info.physique.heightCm, 164.0);
        QCOMPARE(info.start, stay.info().clock.wallTime(Instant()));
        QCOMPARE(info.origin, Origin::Replayed);
        QVERIFY(info.commonClock && !info.obeysCuff);
        QVERIFY(filesOf(*source).contains(falling_));
        QCOMPARE(readAnnotations(*source).at(0).text, "N");

        std::vector<double> samples;
        std::vector<CuffReading> readings;
        Delivery delivery;
        for (Instant until(7.3s); source->read(until, delivery); until += 7.3s) {
            samples.insert(samples.end(), delivery.blocks[0].values.begin(), delivery.blocks[0].values.end());
            readings.insert(readings.end(), delivery.cuffReadings.begin(), delivery.cuffReadings.end());
        }
        std::erase_if(samples, isMissing);
        QVERIFY(samples == stay.samples(0, 0, samplesBefore(atSecond(250.5), info.channels[0].rateHz)));
        std::vector<CuffReading> outside = stay.cuffReadings();
        std::erase_if(outside, [](const CuffReading& r) { return r.method == CuffMethod::Inflation; });
        QVERIFY(readings == outside);
    }

    void aGapOfMonthsIsCountedWithoutBeingRead() {
        const auto source = openRecord(broken_);
        QVERIFY(!source->info().commonClock);
        QCOMPARE(source->info().oximeterCurve.value_or(OximeterCurve()).spo2(0.0), 104.0);
        int reads = 0;
        const Survey survey = surveySource(*source, [&](double) { ++reads; });
        QVERIFY(reads < 200);
        const double rateHz = source->info().channels[0].rateHz;
        QCOMPARE(survey.channels[0].samples, samplesBefore(kRestart + 45s, rateHz));
        QCOMPARE(survey.channels[0].samples - survey.channels[0].missing, std::llround(245.4 * rateHz));
        QCOMPARE(survey.channels[0].gaps.size(), 2);

        Delivery delivery;
        QVERIFY(openRecord(broken_)->read(atSecond(0.1), delivery));
        QCOMPARE(delivery.values.size(), 1);
    }

    void aRecordingBecomesAStayOrLeavesNoFile() {
        const QString record = folder_.filePath("flat.csv");
        QFile file(record);
        QVERIFY(file.open(QIODevice::WriteOnly));
        file.write("II [mV]\n" + QByteArray("0.25\n").repeated(2050));
        file.close();
        const AnalysisOptions options{.recording = {.rateHz = 100}};
        const QString path = folder_.filePath("made/flat.pulseward");

        const auto cancel = [](double) { throw Cancelled(); };
        QVERIFY_THROWS_EXCEPTION(Cancelled, analyzeIntoStay(record, options, path, cancel));
        QVERIFY(QDir(folder_.filePath("made")).isEmpty());
        analyzeIntoStay(record, options, path);
        QVERIFY_THROWS_EXCEPTION(FileError, analyzeIntoStay(record, options, path));
        const StayReader stay(path);
        QCOMPARE(stay.info().length, 20.5s);
        QVERIFY(stay.samples(0, 0, 2050) == std::vector(2050, 0.25));
        QVERIFY(!alarmsOf(stay).isEmpty());
    }

    void aChangeHoldsThroughoutAndTheRestFollowsTheBed() {
        const QByteArray before = contentsOf(falling_);
        const StayReader stay(falling_);
        const WhatIfResult result = runWhatIf(stay, stay.whole(),
                                              {{{Field::InnerDelay, Vital::HeartRate}, 5},
                                               {{Field::HighInner, Vital::Resp}, 10},
                                               {{Field::InnerDelay, Vital::Resp}, 30}});
        QVERIFY(changesOf(result, AlarmKind::HrHigh) == std::vector{Change::Earlier});
        QVERIFY(changesOf(result, AlarmKind::SysLow).empty());
        QCOMPARE(result.counts.at(AlarmKind::RespHigh).before, 0);
        QVERIFY(result.counts.at(AlarmKind::RespHigh).after > 0);
        const auto hr = std::ranges::find(result.differences, Change::Earlier, &AlarmDifference::change);
        const Alarm after = hr->after.value_or(Alarm{});
        QCOMPARE(hr->alarm().start - after.start, 15s);
        QCOMPARE(after.end, hr->alarm().end);
        QCOMPARE(contentsOf(falling_), before);
    }

    void aRangeKeepsTheCalibrationAndTheRunningDelays() {
        const StayReader stay(falling_);
        const TimeSpan range{atSecond(200), atSecond(230)};
        const WhatIfResult same = runWhatIf(stay, range, {});
        QVERIFY(same.counts.at(AlarmKind::SysLow).after > 0);
        QVERIFY(same.differences.empty());
        const WhatIfResult lax = runWhatIf(
            stay, range, {{{Field::LowInner, Vital::Sys}, 50}, {{Field::LowOuter, Vital::Sys}, 45}});
        QVERIFY(changesOf(lax) == std::vector{Change::Gone});
        QVERIFY(std::ranges::any_of(lax.differences, &AlarmDifference::losesUrgentAlarm));
        QCOMPARE(withLeadIn(StayReader(broken_), {atSecond(410), atSecond(420)}).from, atSecond(400));
    }

    void refusesChangesThatClashWithALaterSetupAndCanBeCancelled() {
        const StayReader stay(falling_);
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument,
                                 runWhatIf(stay, stay.whole(), {{{Field::LowInner, Vital::HeartRate}, 95}}));
        const auto cancel = [](double share) {
            if (share > 0.1) {
                throw Cancelled();
            }
        };
        QVERIFY_THROWS_EXCEPTION(Cancelled, runWhatIf(stay, stay.whole(), {}, cancel));
    }

    void pairsAlarmsThatSoundAtTheSameTime() {
        const auto compare = [](const std::vector<Alarm>& before, const std::vector<Alarm>& after) {
            return changesOf(compareAlarms(before, after));
        };
        const Priority high = Priority::High;
        QVERIFY(compare({sounded(10, 20)}, {sounded(30, 40)}) == std::vector({Change::Gone, Change::New}));
        QVERIFY(compare({sounded(10, 20), sounded(30, 40)}, {sounded(10, 40)}) ==
                std::vector{Change::Earlier});
        QVERIFY(compare({sounded(10, 20), sounded(20, 40, high)}, {sounded(10, 30), sounded(30, 40, high)}) ==
                std::vector{Change::Later});
        const WhatIfResult lowered =
            compareAlarms({sounded(10, 20), sounded(20, 40, high)}, {sounded(10, 40)});
        QVERIFY(changesOf(lowered) == std::vector{Change::Priority});
        QVERIFY(lowered.differences[0].losesUrgentAlarm());
        QVERIFY(lowered.counts.at(AlarmKind::SysLow) == AlarmCounts({1, 1}));
        Alarm held = sounded(10, 20);
        held.outcome = Outcome::Held;
        QVERIFY(compare({sounded(10, 20)}, {held}) == std::vector{Change::Gone});
    }
};

PULSEWARD_TEST(RerunTest)
#include "rerun_test.moc"
