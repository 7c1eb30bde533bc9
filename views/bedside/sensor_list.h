#pragma once

#include "devices/sensor_status.h"

#include <QWidget>

#include <functional>

namespace pulseward {

class Pager;
class SensorCard;

/// A card for each sensor, of which one in view is chosen.
class SensorList : public QWidget {
public:
    SensorList();

    void setSensors(const std::vector<SensorStatus>& sensors);
    std::size_t chosen() const { return static_cast<std::size_t>(chosen_); }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void arrange();

    QList<SensorCard*> cards_;
    Pager* pager_;
    int chosen_ = 0;
};

} // namespace pulseward
