#include "models/ward/outside_alarm.h"

#include "models/bed_space.h"

#include <atomic>
#include <utility>

namespace pulseward {
namespace {

std::uint64_t newOutsideId() {
    // Between the ids of the stay's recorder and those of the sensors.
    static std::atomic<std::uint64_t> next = 1ULL << 52;
    return next++;
}

} // namespace

OutsideAlarm::OutsideAlarm(BedSpace& space, AlarmKind kind, Priority priority)
    : kind_(kind), priority_(priority), bed_(&space.bed()) {
    replacement_ = QObject::connect(&space, &BedSpace::bedReplaced, [this, &space] {
        const std::scoped_lock lock(mutex_);
        const std::optional<Alarm> standing = alarm_;
        end();
        bed_ = &space.bed();
        if (standing) {
            begin(standing->reason);
        }
    });
}

OutsideAlarm::~OutsideAlarm() {
    QObject::disconnect(replacement_);
    clear();
}

void OutsideAlarm::raise(Phrase reason) {
    const std::scoped_lock lock(mutex_);
    if (!alarm_) {
        begin(std::move(reason));
    } else if (alarm_->reason != reason) {
        alarm_->reason = std::move(reason);
        bed_->rewordOutside(*alarm_);
    }
}

void OutsideAlarm::clear() {
    const std::scoped_lock lock(mutex_);
    end();
}

void OutsideAlarm::begin(Phrase reason) {
    const Instant now = bed_->monitoredUntil();
    alarm_ = Alarm{.id = newOutsideId(),
                   .kind = kind_,
                   .priority = priority_,
                   .onset = now,
                   .start = now,
                   .reason = std::move(reason)};
    bed_->reportOutside(*alarm_);
}

void OutsideAlarm::end() {
    if (std::optional<Alarm> alarm = std::exchange(alarm_, std::nullopt)) {
        alarm->end = bed_->monitoredUntil();
        bed_->reportOutside(*alarm);
    }
}

} // namespace pulseward
