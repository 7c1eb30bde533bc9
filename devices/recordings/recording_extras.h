#pragma once

#include "algorithms/pressure/physique.h"
#include "devices/recordings/annotation.h"

#include <QDateTime>
#include <QStringList>

#include <functional>
#include <vector>

namespace pulseward {

/// Whose signals a file holds. Any of it may be empty.
struct RecordedPerson {
    QString id{};
    QString name{};
    QDate birthDate{};
    Physique physique{};
};

/// What a written recording gets besides what its Source tells.
struct RecordingExtras {
    /// In place of the source's own, in order of time.
    std::optional<std::vector<Annotation>> annotations{};
    /// More files that are being read, and so must not be replaced.
    QStringList inputs{};
    RecordedPerson person{};
    /// If set, a CSV file gets a last column with this time of day.
    std::function<QDateTime(Instant)> wallTime{};
};

} // namespace pulseward
