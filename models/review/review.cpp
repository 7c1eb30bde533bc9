#include "models/review/review.h"

#include "devices/file_error.h"

#include <algorithm>

namespace pulseward {
namespace {

/// The length of a printed rhythm strip.
constexpr Duration kUsualStrip = 10s;
/// In a longer strip, single beats are hard to make out.
constexpr Duration kLongestStrip = 30s;
/// What an alarm's strip shows before the onset and after the sounding.
constexpr Duration kAlarmMargin = 4s;

TimeSpan centredOn(Instant middle, Duration length) {
    return {middle - length / 2, middle + length / 2};
}

/// Moves the span, and shortens it only if it must.
TimeSpan keptWithin(TimeSpan span, TimeSpan outer) {
    if (span.length() >= outer.length()) {
        return outer;
    }
    if (span.from < outer.from) {
        return {outer.from, outer.from + span.length()};
    }
    return span.to > outer.to ? TimeSpan{outer.to - span.length(), outer.to} : span;
}

TimeSpan atLeast(Duration shortest, TimeSpan span) {
    return span.length() >= shortest ? span : centredOn(span.from + span.length() / 2, shortest);
}

} // namespace

Review::Review(const QString& stayPath)
    : stay_(stayPath), overview_(bounds()),
      detail_(keptWithin({Instant(), Instant(kUsualStrip)}, overview_)) {}

/// A stay that holds nothing yet still needs an axis.
TimeSpan Review::bounds() const {
    return {Instant(), Instant(std::max(stay_.info().length, kShortestDetail))};
}

void Review::refresh() {
    guarded([this] {
        const TimeSpan before = bounds();
        if (!stay_.refresh()) {
            return;
        }
        const bool stripWasCutShort = detail_ == before && before.length() < kUsualStrip;
        const TimeSpan overview = overview_ == before ? bounds() : keptWithin(overview_, bounds());
        const TimeSpan detail = stripWasCutShort ? TimeSpan{Instant(), Instant(kUsualStrip)} : detail_;
        setSpans(overview, keptWithin(detail, overview));
        emit stayChanged();
        refreshChosenAlarm();
    });
}

void Review::refreshChosenAlarm() {
    if (!chosen_ || chosen_->alarm.end) {
        return;
    }
    for (const StoredAlarm& stored : stay_.alarms(centredOn(chosen_->alarm.start, 2s))) {
        if (stored.alarm.id == chosen_->alarm.id && stored.alarm.start == chosen_->alarm.start &&
            stored.alarm.end) {
            chosen_ = stored;
            emit chosenAlarmChanged();
            return;
        }
    }
}

void Review::setOverview(TimeSpan span) {
    const TimeSpan overview = keptWithin(atLeast(kShortestOverview, span), bounds());
    setSpans(overview, keptWithin(detail_, overview));
}

void Review::setDetail(TimeSpan span) {
    const TimeSpan detail = keptWithin(atLeast(kShortestDetail, span), bounds());
    TimeSpan overview = overview_;
    if (detail.length() >= overview.length()) {
        overview = detail;
    } else if (detail.from < overview.from || detail.to > overview.to) {
        overview = keptWithin(centredOn(detail.from + detail.length() / 2, overview.length()), bounds());
    }
    // Rounding must not leave the detail sticking out.
    setSpans({std::min(overview.from, detail.from), std::max(overview.to, detail.to)}, detail);
}

void Review::setSpans(TimeSpan overview, TimeSpan detail) {
    if (overview != overview_ || detail != detail_) {
        overview_ = overview;
        detail_ = detail;
        emit spansChanged();
    }
}

void Review::goTo(Instant time) {
    constexpr Duration kRoundingSlack = 1ms;
    const bool isStrip = detail_.length() <= kLongestStrip + kRoundingSlack;
    setDetail(centredOn(time, isStrip ? detail_.length() : kUsualStrip));
}

void Review::chooseAlarm(const std::optional<StoredAlarm>& alarm) {
    const bool changed = alarm != chosen_;
    chosen_ = alarm;
    if (chosen_) {
        const Instant to = chosen_->alarm.start + kAlarmMargin;
        setDetail(
            {to - std::clamp(to - chosen_->alarm.onset + kAlarmMargin, kUsualStrip, kLongestStrip), to});
    }
    if (changed) {
        emit chosenAlarmChanged();
    }
}

void Review::setSupposedAlarms(std::optional<std::vector<Alarm>> alarms) {
    supposed_ = std::move(alarms);
    emit supposedAlarmsChanged();
}

void Review::guarded(const std::function<void()>& read) {
    try {
        read();
    } catch (const FileError& error) {
        emit failed(QString::fromUtf8(error.what()));
    }
}

} // namespace pulseward
