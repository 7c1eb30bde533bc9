#include "views/bedside/sensor_gauges.h"

#include "views/widgets/controls.h"

#include <algorithm>
#include <array>

namespace pulseward {
namespace {

/// Each adds a bar to the first. Bluetooth LE receivers begin to lose packets near -90 dBm.
constexpr std::array kBarsFromDbm{-85, -75, -65};
/// Each fills another quarter of the battery.
constexpr std::array kQuartersFromPercent{11, 38, 63, 88};

std::optional<int> least(std::span<const SensorStatus> sensors, std::optional<int> SensorStatus::*gauge) {
    std::optional<int> lowest;
    for (const SensorStatus& sensor : sensors) {
        if (const std::optional<int> value = sensor.*gauge) {
            lowest = std::min(*value, lowest.value_or(*value));
        }
    }
    return lowest;
}

std::size_t stepsReached(std::span<const int> steps, int value) {
    return static_cast<std::size_t>(std::ranges::upper_bound(steps, value) - steps.begin());
}

} // namespace

SensorGauges::SensorGauges(std::span<const SensorStatus> sensors)
    : batteryPercent_(least(sensors, &SensorStatus::batteryPercent)) {
    if (std::ranges::any_of(sensors, [](const SensorStatus& s) { return !s.live && !s.intermittent; })) {
        linkIcon_ = "signal-lost";
        linkWords_ = tr("Not connected");
    } else if (const std::optional<int> dbm = least(sensors, &SensorStatus::signalDbm)) {
        const std::size_t step = stepsReached(kBarsFromDbm, *dbm);
        linkIcon_ = QString("signal-%1").arg(step + 1);
        linkWords_ =
            std::array{tr("Signal weak"), tr("Signal fair"), tr("Signal good"), tr("Signal strong")}[step];
    } else if (std::ranges::any_of(sensors, &SensorStatus::live)) {
        linkIcon_ = "link";
        linkWords_ = tr("Connected");
    }
}

QString SensorGauges::words() const {
    QStringList parts{linkWords_, batteryPercent_ ? tr("Battery %1 %").arg(*batteryPercent_) : QString()};
    parts.removeAll(QString());
    return parts.join(" · ");
}

int SensorGauges::draw(QPainter& painter, const QRect& box) const {
    const QString battery =
        batteryPercent_ ? QString("battery-%1").arg(stepsReached(kQuartersFromPercent, *batteryPercent_))
                        : QString();
    const int side = box.height();
    int used = 0;
    for (const QString& icon : {battery, linkIcon_}) {
        if (!icon.isEmpty()) {
            drawIcon(painter, {box.right() + 1 - used - side, box.top(), side, side}, icon, theme::kText);
            used += side + side / 4;
        }
    }
    return used;
}

} // namespace pulseward
