#include "algorithms/alarms/annunciator.h"

#include <algorithm>
#include <cmath>

namespace pulseward {
namespace {

/// An alarm that nobody has answered for this long is as loud as it gets.
constexpr Duration kLoudestAfter = 2min;

/// How far past its limit a value makes the alarm as loud as it gets: about twice the gap between the default
/// inner and outer limits.
double loudestExcess(Vital vital) {
    switch (vital) {
    case Vital::Temp:
        return 1.5;
    case Vital::Spo2:
    case Vital::Resp:
        return 10.0;
    default:
        return 25.0;
    }
}

double depthOf(const std::optional<Breach>& breach) {
    const double depth =
        breach ? std::abs(breach->value - breach->limit) / loudestExcess(breach->vital) : 0.0;
    return std::isnan(depth) ? 0.0 : depth;
}

bool isAmong(const Alarm& alarm, const std::vector<Alarm>& alarms) {
    return std::ranges::find(alarms, alarm.id, &Alarm::id) != alarms.end();
}

} // namespace

void Annunciator::follow(const std::vector<Alarm>& active, Instant now) {
    passTime(now);
    std::vector<Entry> next;
    for (const Alarm& alarm : active) {
        if (alarm.outcome == Outcome::Sounded) {
            next.push_back(entryFor(alarm, active));
        }
    }
    for (Entry& old : entries_) {
        const bool mustStay =
            latches(old.alarm.kind) && old.alarm.priority == Priority::High && !old.mutedUntil;
        const bool isShown = std::ranges::any_of(next, [&](const Entry& entry) {
            return entry.alarm.kind == old.alarm.kind && entry.alarm.priority == Priority::High;
        });
        if (mustStay && !isShown) {
            old.latched = true;
            next.push_back(std::move(old));
        }
    }
    std::ranges::stable_sort(next, std::greater(), [](const Entry& entry) { return entry.alarm.priority; });
    entries_ = std::move(next);
}

/// Carries on what is known of the occurrence, or of the one whose place it takes.
Annunciator::Entry Annunciator::entryFor(const Alarm& alarm, const std::vector<Alarm>& active) {
    auto earlier = std::ranges::find(entries_, alarm.id, [](const Entry& entry) { return entry.alarm.id; });
    if (earlier == entries_.end()) {
        earlier = std::ranges::find_if(entries_, [&](const Entry& entry) {
            return !entry.latched && entry.alarm.kind == alarm.kind && entry.alarm.onset == alarm.onset &&
                   !isAmong(entry.alarm, active);
        });
    }
    const bool goesOn = earlier != entries_.end();
    if (goesOn && alarm.priority <= earlier->alarm.priority) {
        return {.alarm = alarm, .since = earlier->since, .mutedUntil = earlier->mutedUntil};
    }
    if (isLifeThreatening(alarm.kind)) {
        pausedUntil_.reset();
        ++lifeThreats_;
    }
    return {.alarm = alarm, .since = goesOn ? earlier->since : now_};
}

void Annunciator::acknowledge(std::span<const std::uint64_t> ids, Instant now) {
    passTime(now);
    for (Entry& entry : entries_) {
        if (std::ranges::find(ids, entry.alarm.id) != ids.end()) {
            entry.mutedUntil = now + kAcknowledgedFor;
            ++hushes_;
        }
    }
    std::erase_if(entries_, [](const Entry& entry) { return entry.latched && entry.mutedUntil; });
}

void Annunciator::pauseAudio(Instant now) {
    passTime(now);
    pausedUntil_ = now + kAudioPause;
    ++hushes_;
}

void Annunciator::passTime(Instant now) {
    now_ = now;
    const auto expire = [now](std::optional<Instant>& until) {
        if (until && now >= *until) {
            until.reset();
        }
    };
    expire(pausedUntil_);
    for (Entry& entry : entries_) {
        expire(entry.mutedUntil);
    }
}

std::optional<Priority> Annunciator::audible() const {
    const auto first = std::ranges::find_if(entries_, [](const Entry& entry) { return !entry.mutedUntil; });
    return pausedUntil_ || first == entries_.end() ? std::nullopt : std::optional(first->alarm.priority);
}

SignalState Annunciator::state() const {
    SignalState state{.signalled = {}, .audible = audible()};
    for (const Entry& entry : entries_) {
        state.signalled.push_back({entry.alarm, entry.mutedUntil.has_value(), entry.latched});
    }
    if (pausedUntil_) {
        state.pausedFor = std::min(kAudioPause, Duration(std::ceil(seconds(*pausedUntil_ - now_))));
    }
    return state;
}

AudioCue Annunciator::cue() const {
    const std::optional<Priority> priority = audible();
    double most = 0.0;
    for (const Entry& entry : entries_) {
        if (entry.alarm.priority == priority && !entry.mutedUntil) {
            const double depth = isLifeThreatening(entry.alarm.kind) ? 1.0 : depthOf(entry.alarm.breach);
            most = std::max(most, (now_ - entry.since) / kLoudestAfter + depth);
        }
    }
    return {priority, std::min(most, 1.0), lifeThreats_, hushes_};
}

} // namespace pulseward
