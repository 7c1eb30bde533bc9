#pragma once

#include "models/storage/stay_reader.h"
#include "views/widgets/formatter.h"

#include <QScrollArea>

namespace pulseward {

class Label;

/// One occurrence in full: its reason, the limits in force, and who silenced it.
class AlarmDetails : public QScrollArea {
    Q_DECLARE_TR_FUNCTIONS(AlarmDetails)

public:
    AlarmDetails(const StayReader& stay, const Formatter& format);

    /// `all` are the stay's occurrences. Throws FileError.
    void setAlarm(const StoredAlarm& stored, const std::vector<StoredAlarm>& all);

    /// Such as "High priority · lasted 40 s".
    static QString state(const Alarm& alarm);

private:
    QString limits(const StoredAlarm& stored) const;
    QString limitsOf(Vital vital, const VitalLimits& limits) const;
    QString silencing(const Alarm& alarm, const std::vector<StoredAlarm>& all) const;

    const StayReader& stay_;
    Formatter format_;
    Label* headline_;
    Label* times_;
    Label* reason_;
    Label* silencing_;
    Label* limits_;
};

} // namespace pulseward
