#include "views/review/timeline/context.h"

#include <algorithm>

namespace pulseward {
namespace {

/// A result can be stored this long after the signal that it is about.
constexpr Duration kLatestResult = 1min;

} // namespace

void TimelineContext::catchUp() {
    const StayReader& stay = review.stay();
    const TimeSpan fresh{std::max(Instant(), readUntil_ - kLatestResult), stay.whole().to + 1s};
    catchUpAlarms(fresh);
    notes = stay.notes();
    cuffReadings = stay.cuffReadings();

    const std::vector<PostureSpell> spells = stay.postures(fresh);
    if (!spells.empty()) {
        std::erase_if(postures,
                      [&](const PostureSpell& old) { return old.span.from >= spells[0].span.from; });
        postures.insert(postures.end(), spells.begin(), spells.end());
    }
    std::erase_if(annotations, [&](const Annotation& old) { return old.time >= fresh.from; });
    std::ranges::copy_if(stay.annotations(fresh), std::back_inserter(annotations),
                         [&](const Annotation& one) { return one.time >= fresh.from; });
    for (const Vital vital : kAllVitals) {
        constexpr int kFewPoints = 16;
        measured[vital] = measured[vital] || !stay.trend(vital, fresh, kFewPoints).empty();
    }
    readUntil_ = stay.whole().to;
}

void TimelineContext::catchUpAlarms(TimeSpan fresh) {
    const auto open = std::ranges::find_if(alarms, [](const StoredAlarm& one) { return !one.alarm.end; });
    if (open != alarms.end()) {
        fresh.from = std::min(fresh.from, open->alarm.start);
    }
    std::vector<StoredAlarm> read = review.stay().alarms({fresh.from - 1s, fresh.to});
    std::erase_if(alarms, [&](const StoredAlarm& old) { return old.alarm.start >= fresh.from; });
    std::erase_if(read, [&](const StoredAlarm& one) { return one.alarm.start < fresh.from; });
    std::ranges::stable_sort(read, {}, [](const StoredAlarm& one) { return one.alarm.start; });
    std::ranges::move(read, std::back_inserter(alarms));
}

Instant TimelineContext::cursor() const {
    const TimeSpan strip = review.detail();
    const auto& chosen = review.chosenAlarm();
    const bool onStrip = chosen && strip.contains(chosen->alarm.start);
    return pointer.value_or(onStrip ? chosen->alarm.start : strip.from + strip.length() / 2);
}

TimeSpan TimelineContext::spanOf(const Alarm& alarm) const {
    return {alarm.start, std::max(alarm.start, alarm.end.value_or(review.stay().whole().to))};
}

const StoredAlarm* TimelineContext::neighbouringAlarm(int direction) const {
    const TimeSpan strip = review.detail();
    const auto& chosen = review.chosenAlarm();
    // With none chosen, those on the strip count as still to come.
    auto next = std::ranges::lower_bound(alarms, strip.from, {},
                                         [](const StoredAlarm& one) { return one.alarm.start; });
    if (chosen && chosen->alarm.start >= strip.from && chosen->alarm.start <= strip.to + 1s) {
        const auto same = std::find_if(
            next, alarms.end(), [&](const StoredAlarm& one) { return one.alarm.id == chosen->alarm.id; });
        next = same == alarms.end() ? next : same + (direction > 0 ? 1 : 0);
    }
    if (direction > 0) {
        return next == alarms.end() ? nullptr : &*next;
    }
    return next == alarms.begin() ? nullptr : &*std::prev(next);
}

void TimelineContext::stepToAlarm(int direction) {
    if (const StoredAlarm* alarm = neighbouringAlarm(direction)) {
        review.chooseAlarm(*alarm);
    }
}

} // namespace pulseward
