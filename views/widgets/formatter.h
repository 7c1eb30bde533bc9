#pragma once

#include "algorithms/alarms/alarm.h"
#include "models/settings.h"

#include <QCoreApplication>

class QDateTime;

namespace pulseward {

enum class Origin;

Quantity quantityOf(Vital vital);
bool isArterial(Vital vital);

/// Writes the engine's numbers and words in the user's units and language.
class Formatter {
    Q_DECLARE_TR_FUNCTIONS(Formatter)

public:
    explicit Formatter(const Settings& settings);

    double toShown(Quantity quantity, double engineValue) const;
    double toEngine(Quantity quantity, double shownValue) const;
    int decimals(Quantity quantity) const;
    QString unit(Quantity quantity) const;

    /// Without its unit.
    QString number(Quantity quantity, double engineValue) const;
    QString measure(Quantity quantity, double engineValue) const;
    QString phrase(const Phrase& phrase) const;
    /// Such as "Systolic low  84 < 87".
    QString headline(const Alarm& alarm) const;
    /// The alarm's reason, without the headline if it begins with that.
    QString explanation(const Alarm& alarm) const;

    static QString title(AlarmKind kind);
    static QString name(Vital vital);
    static QString reason(Absence absence, Vital vital);
    /// "Simulated data" or "Replayed data". Empty for a real patient, live.
    static QString origin(Origin origin, bool hasSimulatedSensor = false);
    static QString marks(Priority priority);
    /// Such as "2 min 10 s": the two largest units.
    static QString duration(Duration duration);
    static QString timeOfDay(const QDateTime& time);

private:
    bool kpa_;
    bool fahrenheit_;
};

} // namespace pulseward
