#pragma once

#include "models/review/what_if.h"
#include "views/widgets/formatter.h"

#include <QWidget>

class QLabel;
class QTreeWidget;

namespace pulseward {

class EntryList;

/// The counts before and after, and the alarms that would differ.
class WhatIfResults : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(WhatIfResults)

public:
    /// `chosen` is called with the moment of the alarm that the user chooses.
    WhatIfResults(const Settings& settings, const std::function<void(Instant)>& chosen);

    void setResult(const WhatIfResult& result, const StayInfo& stay);

private:
    void showCounts(const WhatIfResult& result);
    QString titleOf(const AlarmDifference& difference) const;
    QString detailOf(const AlarmDifference& difference) const;

    Formatter format_;
    QLabel* warning_;
    QTreeWidget* counts_;
    EntryList* list_;
};

} // namespace pulseward
