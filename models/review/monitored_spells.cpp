#include "models/review/monitored_spells.h"

#include <algorithm>

namespace pulseward {
namespace {

constexpr Duration kSearchStep = 1h;
/// An engine gives vital signs each second, even without a signal, so a longer silence was not stored.
constexpr Duration kLongestSilence = 1500ms;

/// The spans from the first to the last second of each unbroken row of vital signs in `span`.
std::vector<TimeSpan> rowsOfVitals(const StayReader& stay, TimeSpan span, const ReportProgress& progress) {
    std::vector<TimeSpan> rows;
    for (Instant from = span.from; from < span.to; from += kSearchStep) {
        progress(0.0);
        for (const Vitals& vitals : stay.vitals({from, std::min(span.to, from + kSearchStep)})) {
            if (rows.empty() || vitals.time - rows.back().to > kLongestSilence) {
                rows.push_back({vitals.time, vitals.time});
            }
            rows.back().to = vitals.time;
        }
    }
    return rows;
}

/// How far the engine came after its last vital signs, of that `second`, but at most to `latest`. A slow
/// channel's last sample cannot tell.
Instant endOfSamples(const StayReader& stay, const EngineRun& run, Instant second, Instant latest) {
    std::optional<Instant> end;
    for (const std::size_t channel : run.channels) {
        const double rateHz = stay.info().channels.at(channel).rateHz;
        if (rateHz < kTicksPerSecond) {
            continue;
        }
        const std::int64_t first = samplesBefore(second, rateHz);
        std::vector<double> values = stay.samples(channel, first, samplesBefore(second + 1s, rateHz) - first);
        while (!values.empty() && isMissing(values.back())) {
            values.pop_back();
        }
        const Instant last = atSecond(static_cast<double>(first + std::ssize(values)) / rateHz);
        end = std::max(end.value_or(second), values.empty() ? second : last);
    }
    const Instant withoutSamples = latest - second < 1s ? latest : second;
    return std::min({end.value_or(withoutSamples), latest, second + 1s - kTickLength / 2});
}

} // namespace

std::vector<MonitoredSpell> monitoredSpells(const StayReader& stay, TimeSpan span,
                                            const ReportProgress& progress) {
    std::vector<MonitoredSpell> spells;
    const std::vector<EngineRun> runs = stay.engineRuns();
    for (std::size_t i = 0; i < runs.size(); ++i) {
        const EngineRun& run = runs[i];
        const Instant end =
            std::min({span.to, stay.whole().to, i + 1 < runs.size() ? runs[i + 1].time : span.to});
        if (end <= std::max(span.from, run.time)) {
            continue;
        }
        // The vital signs of the very moment of a change came from the engine before it.
        constexpr Duration kMoment = 1ms;
        std::vector<TimeSpan> rows = rowsOfVitals(stay, {run.time + kMoment, end + kMoment}, progress);
        if (rows.empty() && end - run.time < 1s) {
            rows.push_back({run.time, run.time});
        }
        for (const TimeSpan& row : rows) {
            const bool followsLoss = row.from - run.time > kLongestSilence;
            const Instant to = endOfSamples(stay, run, row.to, end);
            spells.push_back({run, {followsLoss ? row.from : run.time, to}, followsLoss});
        }
    }
    return spells;
}

} // namespace pulseward
