#pragma once

#include "algorithms/alarms/alarm.h"

#include <QUrl>

#include <map>

namespace pulseward {

struct Caregiver {
    QString name;
    /// Whatever the site's pager system knows them by.
    QString contact{};
    /// Empty if the MQTT topic alone reaches them.
    QUrl webhook{};
};

struct EscalationPlan {
    /// In the order in which they are called. Never empty.
    std::vector<Caregiver> caregivers{};
    /// Before each call. A priority that is absent is never escalated.
    std::map<Priority, Duration> waits{{Priority::High, Duration(30.0)},
                                       {Priority::Medium, Duration(120.0)},
                                       {Priority::Low, Duration(300.0)}};
    bool namesPatient = false;
    /// Sent to the webhooks as a bearer token, unless empty.
    QByteArray token{};
};

/// Throws FileError, with the line and the cause.
EscalationPlan readEscalationPlan(const QString& path);

} // namespace pulseward
