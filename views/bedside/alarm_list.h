#pragma once

#include "views/bedside/page.h"

#include <QAbstractButton>

namespace pulseward {

/// One line about the latest alarm that began or ended.
class LastEventLine : public QAbstractButton {
    Q_DECLARE_TR_FUNCTIONS(LastEventLine)

public:
    LastEventLine(Bed& bed, SettingsStore& settings);

protected:
    void paintEvent(QPaintEvent* event) override;
};

} // namespace pulseward
