#include "models/review/what_if.h"

#include "algorithms/alarms/option_ranges.h"
#include "models/review/engine_watcher.h"
#include "models/review/stay_replay.h"

#include <algorithm>
#include <stdexcept>

namespace pulseward {
namespace {

/// Times that differ by less are the same tick.
constexpr Duration kSameMoment = kTickLength / 2;

using Change = AlarmDifference::Change;

Instant endOf(const Alarm& alarm) {
    return alarm.end.value_or(Instant::max());
}

/// An alarm, joined from its occurrences.
struct Episode : Alarm {
    std::optional<Alarm> firstHigh{};
};

/// The alarms that sounded, by kind.
std::map<AlarmKind, std::vector<Episode>> joined(const std::vector<Alarm>& occurrences) {
    std::map<AlarmKind, std::vector<Episode>> kinds;
    for (const Alarm& occurrence : occurrences) {
        if (occurrence.outcome != Outcome::Sounded || isTechnical(occurrence.kind)) {
            continue;
        }
        std::vector<Episode>& episodes = kinds[occurrence.kind];
        if (episodes.empty() || std::chrono::abs(occurrence.start - endOf(episodes.back())) >= kSameMoment) {
            episodes.push_back({occurrence});
        }
        Episode& episode = episodes.back();
        episode.end = occurrence.end;
        episode.priority = std::max(episode.priority, occurrence.priority);
        if (occurrence.priority == Priority::High && !episode.firstHigh) {
            episode.firstHigh = occurrence;
        }
    }
    return kinds;
}

std::optional<AlarmDifference> shiftBetween(const Alarm& before, const Alarm& after) {
    if (std::chrono::abs(after.start - before.start) < kSameMoment) {
        return std::nullopt;
    }
    return AlarmDifference{after.start < before.start ? Change::Earlier : Change::Later, before, after};
}

std::optional<AlarmDifference> differenceBetween(const Episode& before, const Episode& after) {
    if (auto shift = shiftBetween(before, after)) {
        return shift;
    }
    if (before.priority != after.priority) {
        return AlarmDifference{Change::Priority, before, after};
    }
    return before.firstHigh && after.firstHigh ? shiftBetween(*before.firstHigh, *after.firstHigh)
                                               : std::nullopt;
}

/// Two alarms are the same one if they sound at the same time. One long alarm can stand for several of the
/// bed's, which are then not gone.
void pairUp(const std::vector<Episode>& before, const std::vector<Episode>& after,
            std::vector<AlarmDifference>& differences) {
    std::vector<bool> paired(after.size());
    std::size_t next = 0;
    for (const Episode& old : before) {
        while (next < after.size() && endOf(after[next]) + kSameMoment < old.start) {
            ++next;
        }
        if (next == after.size() || endOf(old) + kSameMoment < after[next].start) {
            differences.push_back({.change = Change::Gone, .before = old});
            continue;
        }
        paired[next] = true;
        if (auto difference = differenceBetween(old, after[next])) {
            differences.push_back(std::move(*difference));
        }
    }
    for (std::size_t i = 0; i < after.size(); ++i) {
        if (!paired[i]) {
            differences.push_back({.change = Change::New, .after = after[i]});
        }
    }
}

/// Keeps each occurrence as it started, with its end.
class AlarmCollector : public EngineWatcher {
public:
    explicit AlarmCollector(const ReportProgress& progress) : progress_(progress) {}

    void found(const EngineOutput& output, const Limits& /*inForce*/) override {
        for (const Alarm& alarm : output.alarms) {
            byId_.try_emplace(alarm.id, alarm).first->second.end = alarm.end;
        }
    }

    void progressed(double share) override {
        if (progress_) {
            progress_(share);
        }
    }

    std::vector<Alarm> alarms() const {
        std::vector<Alarm> all;
        all.reserve(byId_.size());
        for (const auto& [id, alarm] : byId_) {
            all.push_back(alarm);
        }
        return all;
    }

private:
    const ReportProgress& progress_;
    std::map<std::uint64_t, Alarm> byId_;
};

/// The patient alarms that overlap the span, cut off at its end and in order of start.
std::vector<Alarm> within(std::vector<Alarm> alarms, TimeSpan span) {
    std::erase_if(alarms, [&](const Alarm& alarm) {
        return isTechnical(alarm.kind) || alarm.start > span.to + kSameMoment || endOf(alarm) < span.from;
    });
    for (Alarm& alarm : alarms) {
        alarm.end = std::min(endOf(alarm), span.to);
    }
    std::ranges::stable_sort(alarms, {}, &Alarm::start);
    return alarms;
}

bool isValid(const AlarmSetup& setup) {
    return areValid(setup.options) && std::ranges::all_of(kLimitedVitals, [&](Vital vital) {
               return areValid(vital, setup.limits[vital]);
           });
}

} // namespace

bool AlarmDifference::losesUrgentAlarm() const {
    if (!before || !after) {
        return before && (before->priority == Priority::High || isLifeThreatening(before->kind));
    }
    return before->priority == Priority::High && after->priority != Priority::High;
}

WhatIfResult compareAlarms(const std::vector<Alarm>& before, const std::vector<Alarm>& after) {
    WhatIfResult result{.occurrences = after};
    auto old = joined(before);
    auto supposed = joined(after);
    for (const auto& [kind, alarms] : old) {
        result.counts[kind].before = static_cast<int>(alarms.size());
    }
    for (const auto& [kind, alarms] : supposed) {
        result.counts[kind].after = static_cast<int>(alarms.size());
    }
    for (const auto& [kind, counts] : result.counts) {
        pairUp(old[kind], supposed[kind], result.differences);
    }
    std::ranges::stable_sort(result.differences, {},
                             [](const AlarmDifference& difference) { return difference.alarm().start; });
    return result;
}

TimeSpan withLeadIn(const StayReader& stay, TimeSpan span) {
    Instant from;
    for (const EngineRun& run : stay.engineRuns()) {
        from = run.time <= span.from ? run.time : from;
    }
    return {from, span.to};
}

WhatIfResult runWhatIf(const StayReader& stay, TimeSpan span, const SettingChanges& changes,
                       const ReportProgress& progress) {
    span.to = std::min(span.to, stay.whole().to);
    std::vector<AlarmSetup> setups = setupsIn(stay.alarmSetups(), withLeadIn(stay, span));
    for (AlarmSetup& setup : setups) {
        setup = withChanges(setup, changes);
        if (!isValid(setup)) {
            throw std::invalid_argument("With these changes the limits are out of order or out of range.");
        }
    }
    AlarmCollector collector(progress);
    replayStay(stay, span, setups, {}, collector);

    std::vector<Alarm> stored;
    for (const StoredAlarm& alarm : stay.alarms({span.from - kTickLength, span.to + kTickLength})) {
        stored.push_back(alarm.alarm);
    }
    return compareAlarms(within(stored, span), within(collector.alarms(), span));
}

} // namespace pulseward
