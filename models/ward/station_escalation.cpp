#include "models/ward/station_escalation.h"

#include "models/ward/escalator.h"

#include <mutex>

namespace pulseward {
namespace {

Escalator::Outlets outletsOf(Station& station) {
    return {[link = &station.link()](const WardMessage& message) { return link->publish(message); },
            [&station](const WardAlarm& alarm, const QString& name) { station.noteEscalation(alarm, name); },
            [&station](const QStringList& names) {
                if (names.isEmpty()) {
                    station.clearOwn(AlarmKind::EscalationFailed);
                } else {
                    station.raiseOwn(AlarmKind::EscalationFailed, Priority::Medium,
                                     {PULSEWARD_TEXT("An unanswered alarm could not be sent to %1."),
                                      {names.join(", ").toStdString()}});
                }
            }};
}

} // namespace

/// Passes the station's alarms on while there is an escalator.
struct StationEscalation::Relay {
    void set(Escalator* next) {
        const std::scoped_lock lock(mutex);
        escalator = next;
    }

    std::mutex mutex;
    Escalator* escalator = nullptr;
};

StationEscalation::StationEscalation(EscalationPlan plan, Station::Options& options)
    : plan_(std::move(plan)), relay_(std::make_shared<Relay>()) {
    options.alarmsListener = [relay = relay_,
                              other = options.alarmsListener](const std::vector<WardAlarm>& alarms) {
        if (other) {
            other(alarms);
        }
        const std::scoped_lock lock(relay->mutex);
        if (relay->escalator != nullptr) {
            relay->escalator->hear(alarms);
        }
    };
}

std::shared_ptr<void> StationEscalation::start(Station& station) const {
    const auto escalator = std::make_shared<Escalator>(plan_, station.options().ward, station.options().name,
                                                       outletsOf(station));
    const auto describeAll = [&station, to = escalator.get()] {
        for (const WardBed& bed : station.beds()) {
            to->describe(bed.name, bed.details);
        }
    };
    const auto describeOne = [&station, to = escalator.get()](const QString& name) {
        if (const WardBed* bed = station.bed(name)) {
            to->describe(name, bed->details);
        }
    };
    const auto context = std::make_shared<QObject>();
    QObject::connect(&station, &Station::bedsChanged, context.get(), describeAll);
    QObject::connect(&station, &Station::bedChanged, context.get(), describeOne);
    describeAll();
    relay_->set(escalator.get());
    return {escalator.get(), [relay = relay_, escalator, context](void*) { relay->set(nullptr); }};
}

} // namespace pulseward
