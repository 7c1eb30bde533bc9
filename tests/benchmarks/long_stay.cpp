#include "tests/benchmarks/long_stay.h"

#include "devices/file_error.h"
#include "devices/recordings/recording.h"
#include "devices/simulator/closed_loop.h"
#include "devices/simulator/scenario.h"
#include "devices/simulator/simulator.h"
#include "models/storage/stay_writer.h"

#include <algorithm>

namespace pulseward {
namespace {

constexpr Duration kLongestLap = 1h;

struct Commit {
    std::vector<SampleBlock> blocks;
    EngineOutput output;
};

struct Lap {
    std::vector<Commit> commits;
    Duration length{};
};

std::unique_ptr<Source> open(const QString& source) {
    return source.startsWith("sim:")
               ? withClosedLoop(makeSimulator(loadScenario(source.mid(4)), {.duration = kLongestLap}))
               : openRecording(source);
}

Lap analyse(Source& source, Duration step) {
    Engine engine(source.info().channels,
                  {.oximeterCurve = source.info().oximeterCurve.value_or(OximeterCurve())});
    Lap lap;
    Delivery delivery;
    for (Instant until(step); until <= Instant(kLongestLap) && source.read(until, delivery); until += step) {
        for (const CuffReading& reading : delivery.cuffReadings) {
            engine.addCuffReading(reading);
        }
        for (const SampleBlock& block : delivery.blocks) {
            engine.push(block);
        }
        lap.commits.push_back({delivery.blocks, engine.takeOutput()});
    }
    for (Alarm alarm : engine.activeAlarms()) {
        alarm.end = engine.now();
        lap.commits.back().output.alarms.push_back(alarm);
    }
    lap.length = std::chrono::ceil<std::chrono::seconds>(engine.now().time_since_epoch());
    if (lap.length <= 0s) {
        throw FileError(source.info().name, "it holds no signal");
    }
    return lap;
}

EngineOutput later(EngineOutput output, Duration by, std::uint64_t firstId) {
    for (Beat& beat : output.beats) {
        beat.time += by;
    }
    for (Vitals& vitals : output.vitals) {
        vitals.time += by;
    }
    for (Alarm& alarm : output.alarms) {
        alarm.id += firstId;
        alarm.onset += by;
        alarm.start += by;
        if (alarm.end) {
            *alarm.end += by;
        }
    }
    for (CuffReading& reading : output.cuffReadings) {
        reading.time += by;
    }
    for (CuffCycle& cycle : output.cuffCycles) {
        cycle.start += by;
        cycle.end += by;
        if (cycle.reading) {
            cycle.reading->time += by;
        }
    }
    return output;
}

} // namespace

std::int64_t writeLongStay(const LongStayPlan& plan, const std::function<void()>& afterCommit) {
    const std::unique_ptr<Source> source = open(plan.source);
    const SourceInfo& info = source->info();
    const Lap lap = analyse(*source, plan.betweenCommits);
    const Limits limits = defaultLimits();

    StayWriter writer(plan.path, {.origin = info.origin, .sourceName = info.name});
    writer.beginRun(Instant(), info);
    writer.add(AlarmSetup{.time = Instant()});
    writer.markClock(Instant(), QDateTime::currentDateTime());
    const int laps = static_cast<int>(std::ceil(plan.length / lap.length));
    std::int64_t samples = 0;
    for (int number = 0; number < laps; ++number) {
        const Duration shift = number * lap.length;
        for (const Commit& commit : lap.commits) {
            for (SampleBlock block : commit.blocks) {
                block.first += samplesBefore(Instant(shift), info.channels[block.channel].rateHz);
                if (number == 0) {
                    samples += std::ssize(block.values) - std::ranges::count_if(block.values, isMissing);
                }
                writer.add(block);
            }
            writer.add(later(commit.output, shift, static_cast<std::uint64_t>(number) << 32U), limits);
            writer.commit();
            afterCommit();
        }
    }
    writer.close(true);
    return samples * laps;
}

} // namespace pulseward
