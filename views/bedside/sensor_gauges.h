#pragma once

#include "devices/sensor_status.h"

#include <QCoreApplication>

#include <span>

class QPainter;
class QRect;

namespace pulseward {

/// The link and the battery of whichever sensors are worst off. What is not known is left out.
class SensorGauges {
    Q_DECLARE_TR_FUNCTIONS(SensorGauges)

public:
    explicit SensorGauges(std::span<const SensorStatus> sensors = {});

    bool isEmpty() const { return linkIcon_.isEmpty() && !batteryPercent_; }
    /// Such as "Signal good · Battery 80 %".
    QString words() const;
    /// Draws up to two square icons as high as the box, at its right end. Returns the width they took.
    int draw(QPainter& painter, const QRect& box) const;

    bool operator==(const SensorGauges&) const = default;

private:
    QString linkIcon_;
    QString linkWords_;
    std::optional<int> batteryPercent_;
};

} // namespace pulseward
