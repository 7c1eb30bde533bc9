#include "views/bedside/past_strip.h"

#include "models/storage/stay_reader.h"
#include "models/trace_choice.h"
#include "views/widgets/sweep_row.h"
#include "views/widgets/sweep_scale.h"

#include <algorithm>
#include <cmath>
#include <iterator>

namespace pulseward {
namespace {

/// The filters settle in this long before the strip.
constexpr Duration kLeadIn = 8s;
/// A trace is never magnified more than it was in this long before the onset, so that noise does not pass for
/// a pulse or for breathing that has stopped.
constexpr Duration kReference = 20s;
/// Nor is an ECG ever magnified beyond this, so that asystole does not look like a rhythm.
constexpr double kLeastEcgSwingMv = 1.2;
constexpr double kPressureStepMmHg = 20.0;

struct Stretch {
    std::vector<float> values;
    double leastSwing = 0.0;
};

Stretch filtered(const StayReader& stay, const Trace& trace, TimeSpan span) {
    const double rateHz = trace.channel.rateHz;
    const std::int64_t first = samplesBefore(std::max(Instant(), span.from - kLeadIn), rateHz);
    const std::int64_t count = samplesBefore(span.to, rateHz) - first;
    SweepSignal signal(trace.channel, span.length() + 1s);
    signal.append({.first = 0, .values = stay.samples(trace.source, first, count)});
    Stretch stretch{{}, signal.leastSwing()};
    for (std::int64_t n = std::max<std::int64_t>(0, samplesBefore(span.from, rateHz) - first); n < count;
         ++n) {
        stretch.values.push_back(signal.samples()[n]);
    }
    return stretch;
}

void widen(std::optional<ValueRange>& extent, const std::vector<float>& values) {
    for (const double value : values) {
        if (!isMissing(value)) {
            extent = extent ? ValueRange{std::min(extent->lowest, value), std::max(extent->highest, value)}
                            : ValueRange{value, value};
        }
    }
}

PastTrace readTrace(const StayReader& stay, const Trace& trace, TimeSpan span, Instant onset) {
    const Stretch shown = filtered(stay, trace, span);
    PastTrace past{trace.channel, History<float>(shown.values.size())};
    for (const float value : shown.values) {
        past.samples.push(value);
    }
    std::optional<ValueRange> extent;
    widen(extent, shown.values);
    if (!extent) {
        return past;
    }
    past.isBlank = false;
    const SweepRow::Scaling scaling = SweepRow::scalingOf(trace.channel);
    if (scaling == SweepRow::Scaling::Pressure) {
        past.range = fitPressure({}, *extent, kPressureStepMmHg);
    } else if (scaling == SweepRow::Scaling::Millivolts) {
        past.range = fitFreely({}, *extent, kLeastEcgSwingMv);
    } else {
        std::optional<ValueRange> before;
        widen(before, filtered(stay, trace, {onset - kReference, onset}).values);
        past.range = fitFreely({}, *extent,
                               std::max(shown.leastSwing, before ? before->highest - before->lowest : 0.0));
    }
    return past;
}

/// The traces of the source that was in use at `time`, each naming its channel in the stay.
std::vector<Trace> tracesAt(const StayReader& stay, Instant time) {
    const std::vector<EngineRun> runs = stay.engineRuns();
    const auto next = std::ranges::upper_bound(runs, time, {}, &EngineRun::time);
    if (next == runs.begin()) {
        return {};
    }
    const EngineRun& run = *std::prev(next);
    std::vector<Trace> traces = tracesOf(run.source);
    std::erase_if(traces, [](const Trace& trace) { return trace.use == Trace::Use::OnRequest; });
    for (Trace& trace : traces) {
        trace.source = run.channels.at(trace.source);
    }
    return traces;
}

/// Lower is sooner given a row: the ECG, then the signal that the alarm is about, then the best of each kind.
int rankOf(const Trace& trace, AlarmKind kind) {
    const bool isAboutBreathing =
        kind == AlarmKind::Apnea || kind == AlarmKind::RespLow || kind == AlarmKind::RespHigh;
    if (trace.use != Trace::Use::Essential || trace.channel.role == Role::Icg) {
        return 3;
    }
    if (trace.channel.role == Role::Ecg) {
        return 0;
    }
    return isAboutBreathing && trace.channel.role == Role::Respiration ? 1 : 2;
}

} // namespace

PastStrip readPastStrip(const StayReader& stay, const Alarm& alarm, TimeSpan span) {
    PastStrip strip{span};
    std::vector<Trace> traces = tracesAt(stay, alarm.onset);
    std::ranges::stable_sort(traces, {}, [&](const Trace& trace) { return rankOf(trace, alarm.kind); });
    for (const Trace& trace : traces) {
        strip.traces.push_back(readTrace(stay, trace, span, alarm.onset));
    }
    const Instant justAfter = alarm.start + kTickLength / 2;
    if (const std::vector<Vitals> seconds = stay.vitals({justAfter - 1s, justAfter}); !seconds.empty()) {
        strip.vitals = seconds.back();
    }
    // The stay numbers its alarms itself.
    for (const StoredAlarm& stored : stay.alarms({justAfter - kTickLength, justAfter})) {
        if (stored.alarm.kind == alarm.kind && abs(stored.alarm.start - alarm.start) < kTickLength / 2) {
            strip.stored = stored;
        }
    }
    strip.isComplete = stay.whole().to > std::max(span.to, alarm.start) && strip.stored;
    return strip;
}

} // namespace pulseward
