#pragma once

#include "algorithms/alarms/alarm_monitor.h"

#include <QString>
#include <QStringList>

namespace pulseward::testing {

/// A well patient on an alarm monitor. A test changes the inputs and lets time pass.
struct Story {
    explicit Story(const Limits& limits = defaultLimits()) : monitor(limits) {
        set(Vital::HeartRate, 72).set(Vital::PulseRate, 72).set(Vital::Spo2, 97).set(Vital::Resp, 14);
        set(Vital::Temp, 36.8).set(Vital::Sys, 120).set(Vital::Dia, 75).set(Vital::Map, 90);
    }

    Story& set(Vital vital, Reading reading) {
        inputs.vitals[vital] = reading;
        return *this;
    }
    Story& set(Vital vital, double value) { return set(vital, Reading(value)); }

    /// Turns the continuous pressure to dashes, with an estimate behind them.
    Story& blank(double sys) {
        inputs.blankedPressure = BlankedPressure{{sys}, 75_mmHg, 90_mmHg, 18_mmHg};
        for (const Vital vital : {Vital::Sys, Vital::Dia, Vital::Map}) {
            set(vital, Absence::TooUncertain);
        }
        return *this;
    }

    Story& cuff(double sys) {
        monitor.check({.time = now(), .sys = {sys}, .dia = 62_mmHg, .map = 70_mmHg}, now(), events);
        return *this;
    }

    Story& start(Activity activity) {
        inputs.motion.activity = activity;
        inputs.motion.activitySince = now();
        return *this;
    }

    /// Reports a rhythm alarm, as the engine does between seconds.
    Story& rhythm(AlarmKind kind, Priority priority = Priority::High, Outcome outcome = Outcome::Sounded) {
        monitor.report(kind, Condition{priority, now(), {titleOf(kind)}, std::nullopt, outcome}, now(),
                       events);
        return *this;
    }
    Story& endRhythm(AlarmKind kind) {
        monitor.report(kind, std::nullopt, now(), events);
        return *this;
    }

    /// Lets time pass as pass() does, and then says what is active, with held alarms in brackets.
    QString after(Duration duration) {
        QStringList names = pass(duration).split(' ', Qt::SkipEmptyParts);
        for (qsizetype i = 0; i < names.size(); ++i) {
            if (monitor.active()[static_cast<std::size_t>(i)].outcome == Outcome::Held) {
                names[i] = '(' + names[i] + ')';
            }
        }
        return names.join(' ');
    }

    /// Gives the monitor one update for each second, and then says what is active.
    QString pass(Duration duration) {
        for (const Instant end = now() + duration; now() < end;) {
            inputs.vitals.time += 1s;
            monitor.update(inputs, events);
        }
        return active();
    }

    /// Such as "sys_low!!! lead_off!", with a mark for each step of priority.
    QString active() const {
        QStringList names;
        for (const Alarm& alarm : monitor.active()) {
            names << QString::fromStdString(std::string(nameOf(alarm.kind))) +
                         QString(static_cast<int>(alarm.priority) + 1, '!');
        }
        return names.join(' ');
    }

    QString reason(std::size_t place = 0) const {
        return QString::fromStdString(inEnglish(monitor.active().at(place).reason));
    }
    Instant now() const { return inputs.vitals.time; }

    AlarmMonitor monitor;
    AlarmInputs inputs;
    std::vector<Alarm> events;
};

} // namespace pulseward::testing
