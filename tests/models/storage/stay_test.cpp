#include "tests/models/storage/stay_fixture.h"
#include "tests/support/registry.h"

#include <QTest>
#include <QTimeZone>

#include <rapidcheck.h>

using namespace pulseward;
using namespace pulseward::stay_fixture;

namespace {

bool areAlike(const std::vector<TrendRun>& stored, const std::vector<TrendRun>& held) {
    const auto alike = [](const TrendPoint& a, const TrendPoint& b) {
        const auto near = [](double x, double y) { return std::abs(x - y) < 1e-3; };
        return a.time == b.time && near(a.mean, b.mean) && near(a.lowest, b.lowest) &&
               near(a.highest, b.highest) && near(a.sd.value_or(-1.0), b.sd.value_or(-1.0));
    };
    return !stored.empty() && std::ranges::equal(stored, held, [&](const TrendRun& a, const TrendRun& b) {
        return std::ranges::equal(a, b, alike);
    });
}

} // namespace

class StayTest : public QObject, StayFixture {
    Q_OBJECT

private slots:
    void init() { makeFolder(); }

    void aFreshStayIsEmpty() {
        StayWriter(path_, {Origin::Simulated, "demo"}).close(false);
        const StayReader stay(path_);
        QCOMPARE(stay.info().id.size(), 36);
        QVERIFY(stay.info().origin == Origin::Simulated && stay.info().sourceName == "demo");
        QVERIFY(!stay.info().patient && !stay.info().closed.isValid() && stay.info().length == 0s);
        QVERIFY(stay.vitals(kEver).empty() && stay.trend(Vital::Sys, kEver, 10).empty());
        QVERIFY(stay.alarms(kEver).empty() && stay.resumeState().isEmpty());
        QVERIFY(errorOf([&] { StayWriter(path_, kScratch).commit(); }).endsWith("exists already"));
    }

    void recordsComeBackHoweverTheyWereCommitted() {
        QVERIFY(rc::check([&] {
            QDir(QFileInfo(path_).path()).removeRecursively();
            std::mt19937 random(*rc::gen::arbitrary<unsigned>());
            auto writer = std::make_unique<StayWriter>(path_, kScratch);
            EngineOutput all;
            std::vector<StoredValue> values;
            int second = 0;
            for (int left = *rc::gen::inRange(1, 60); left > 0; --left) {
                second += 1 + (random() % 8 == 0 ? static_cast<int>(random() % 1500) : 0);
                EngineOutput output;
                output.vitals = {all.vitals.emplace_back(randomVitals(second, random))};
                output.beats = {
                    all.beats.emplace_back(Beat{atSecond(second - 0.25), static_cast<BeatKind>(random() % 4),
                                                0.93, -1.234, Duration(0.8123), Duration(0.21234)})};
                writer->add(output, {});
                const Reading reading = left % 2 == 0 ? Reading(second / 7.0) : Reading(Absence::NoSignal);
                writer->add(values.emplace_back(
                    StoredValue{atSecond(second - 0.5), {Vital::Temp, reading, 5s, left % 3 == 0}}));
                if (random() % 4 == 0) {
                    writer->commit();
                } else if (random() % 60 == 0) {
                    writer->close(false);
                    writer.reset();
                    writer = std::make_unique<StayWriter>(path_);
                }
            }
            writer->commit();
            const StayReader stay(path_);
            RC_ASSERT(stay.vitals(stay.whole()) == all.vitals);
            RC_ASSERT(stay.beats(stay.whole()) == all.beats);
            RC_ASSERT(stay.sensorValues(stay.whole()) == values);
        }));
    }

    void trendsAndPosturesAgreeWithTheSeconds() {
        auto writer = std::make_unique<StayWriter>(path_, kScratch);
        Trends held;
        for (int second = 1; second <= 6000; ++second) {
            EngineOutput output;
            held.add(output.vitals.emplace_back(randomVitals(second, random_)));
            writer->add(output, {});
            if (second == 2900) {
                writer->close(false);
                writer.reset();
                writer = std::make_unique<StayWriter>(path_);
            } else if (second % 333 == 0 || second == 6000) {
                writer->commit();
            }
        }
        const StayReader stay(path_);
        const TimeSpan span{atSecond(77), atSecond(77 + 5120)};
        for (const int step : {1, 5, 32, 64, 256, 1024}) {
            for (const Vital vital : {Vital::Sys, Vital::Spo2}) {
                const int points = 5120 / step + 1;
                QVERIFY(
                    areAlike(stay.trend(vital, span, points), held.runs(vital, span.from, span.to, points)));
            }
        }
        for (const int most : {1, 2, 7, 100}) {
            std::size_t points = 0;
            for (const TrendRun& run : stay.trend(Vital::Resp, span, most)) {
                points += run.size();
            }
            QVERIFY(points >= 1 && points <= static_cast<std::size_t>(most));
        }
        const std::vector<PostureSpell> spells{
            {{atSecond(2849), atSecond(2899)}, Posture::Upright, Activity::Convulsing},
            {{atSecond(2899), atSecond(2949)}, Posture::Sitting, Activity::Falling}};
        QVERIFY(stay.postures({atSecond(2860), atSecond(2949)}) == spells);
        QVERIFY(stay.postures({atSecond(0), atSecond(49)}).empty());
    }

    void textStaysText() {
        const auto writer = begin(2);
        std::vector<Note> notes;
        std::vector<LogEntry> log;
        for (const QString& name : {QString("=1+1"), QString("O'Brien <b>"), QString("Müller 李😀"),
                                    QString("\"'); DROP TABLE stay; --\n%1") + QChar(0) + "x"}) {
            const Patient patient{name, name,           QDate(1950, 2, 28), {76, Sex::Female, 161.5, {}},
                                  name, madeStayStart()};
            writer->setPatient(patient);
            writer->add(
                log.emplace_back(LogEntry{atSecond(1), name, {Text{"Set %1"}, {name.toStdString()}}}));
            writer->setResumeState(name.toUtf8());
            writer->commit();
            addNoteTo(path_, notes.emplace_back(Note{atSecond(1), name, name, madeStayStart()}));
            const StayReader stay(path_);
            QVERIFY(stay.info().patient == patient && stay.notes() == notes && stay.log() == log);
            QCOMPARE(stay.resumeState(), name.toUtf8());
        }
    }

    void eventsComeBackWhole() {
        const auto writer = begin(100);
        const CuffReading reading{atSecond(50), CuffMethod::Inflation, {120.123}, {80.456}, Pressure{93.3}};
        EngineOutput output;
        output.cuffReadings = {reading};
        output.cuffCycles = {{atSecond(20),
                              atSecond(50),
                              CycleKind::Intermediate,
                              {150.5},
                              reading,
                              0.9,
                              Phrase{Text{"Moved"}},
                              SlopeEvidence{-1.1, 0.2},
                              {{{60.1}, 1.0 / 3.0, false}},
                              GaussianFit{2.0, {90.0}, {20.0}, 0.1},
                              {{{61.0}, 0.5}},
                              LineFit{1.0, -0.01},
                              {{{5.0}, 210.0}},
                              LineFit{200.0, 0.5}}};
        writer->add(output, {});
        const AlarmSetup setup{
            .time = atSecond(3), .options = {.apneaAfter = 25s, .onFall = false}, .physique = {40}};
        writer->add(setup);
        writer->add(Annotation{atSecond(10), 5s, "+ (AFIB"});
        writer->commit();
        const StayReader stay(path_);
        QVERIFY(stay.cuffReadings() == output.cuffReadings && stay.alarmSetups() == std::vector{setup});
        QVERIFY(stay.cuffCycles({atSecond(49), atSecond(60)}) == output.cuffCycles);
        QVERIFY(stay.cuffCycles({atSecond(50), atSecond(60)}).empty());
        QCOMPARE(stay.annotations({atSecond(14), atSecond(20)}).at(0).text, "+ (AFIB");
    }

    void aResumedStayEndsItsAlarmsAndKeepsItsChannels() {
        Limits adapted = defaultLimits();
        adapted[Vital::Sys].low->inner = 91.0 / 1.01;
        auto writer = begin(10);
        addAlarm(*writer, alarmAt(7, 2));
        addAlarm(*writer, alarmAt(7, 2, atSecond(4)));
        addAlarm(*writer, alarmAt(8, 5), adapted);
        writer->commit();
        StayReader stay(path_);
        QVERIFY(
            (stay.alarms({atSecond(8), atSecond(9)}) == std::vector<StoredAlarm>{{alarmAt(2, 5), adapted}}));
        QVERIFY(!stay.refresh());

        writer.reset();
        writer = std::make_unique<StayWriter>(path_);
        const Channel lead = namedChannel("II", "mV", 100);
        writer->beginRun(atSecond(20), sourceOf({namedChannel("II", "mV", 250), lead, lead}), "learnt");
        writer->add(SampleBlock{1, 2000, {1.5, 2.5}});
        addAlarm(*writer, alarmAt(8, 21));
        addAlarm(*writer, alarmAt(8, 22));
        writer->close(true);
        QCOMPARE(stay.engineRuns().size(), 1U);
        QVERIFY(stay.refresh() && stay.info().closed.isValid());
        QCOMPARE(stay.info().soundedAlarms, 4);
        QVERIFY((stay.alarms(stay.whole()) ==
                 std::vector<StoredAlarm>{{alarmAt(1, 2, atSecond(4)), defaultLimits()},
                                          {alarmAt(2, 5, atSecond(10)), adapted},
                                          {alarmAt(3, 21, atSecond(22)), defaultLimits()},
                                          {alarmAt(4, 22, atSecond(22)), defaultLimits()}}));
        QCOMPARE(stay.engineRuns().at(1).channels, (std::vector<std::size_t>{1, 0, 2}));
        QCOMPARE(stay.engineRuns().at(1).calibration, "learnt");
        const std::vector<double> samples = stay.samples(0, 1999, 3);
        QVERIFY(isMissing(samples[0]) && samples[1] == 1.5 && samples[2] == 2.5);
    }

    void theClockFollowsDaylightSavingAndBeingSetBack() {
        const QTimeZone berlin("Europe/Berlin");
        for (const auto& [change, before, after] :
             {std::tuple("2026-03-29T01:00:00Z", "2026-03-29T01:59:59+01:00", "2026-03-29T03:00:00+02:00"),
              std::tuple("2026-10-25T01:00:00Z", "2026-10-25T02:59:59+02:00", "2026-10-25T02:00:00+01:00")}) {
            QFile::remove(path_);
            StayWriter writer(path_, kScratch);
            writer.markClock(Instant(), iso(change).addSecs(-3600).toTimeZone(berlin));
            writer.markClock(Instant(1h), iso(change).toTimeZone(berlin));
            writer.close(true);
            const StayClock clock = StayReader(path_).info().clock;
            QCOMPARE(clock.wallTime(Instant(1h - 1s)).toString(Qt::ISODate), before);
            QCOMPARE(clock.wallTime(Instant(1h)).toString(Qt::ISODate), after);
            QVERIFY(clock.signalTime(iso(before)) == Instant(1h - 1s) &&
                    clock.signalTime(iso(after)) == Instant(1h));
        }
        StayClock clock;
        QVERIFY(!clock.wallTime(Instant()).isValid() && !clock.signalTime(madeStayStart()));
        clock.mark(Instant(), iso("2026-05-01T12:00:00Z"));
        clock.mark(Instant(1h), iso("2026-05-01T12:30:00Z"));
        clock.mark(Instant(2h), iso("2026-05-01T18:00:00Z"));
        QCOMPARE(clock.wallTime(Instant(75min)), iso("2026-05-01T12:45:00Z"));
        QVERIFY(clock.signalTime(iso("2026-05-01T12:45:00Z")) == Instant(45min));
        QVERIFY(clock.signalTime(iso("2026-05-01T13:15:00Z")) == Instant(105min));
        QVERIFY(clock.signalTime(iso("2026-05-01T15:00:00Z")) == Instant(2h));
        QVERIFY(clock.signalTime(iso("2026-05-01T09:00:00Z")) == Instant());
    }
};

PULSEWARD_TEST(StayTest)
#include "stay_test.moc"
