#include "models/ward/demo_radio.h"

#include <algorithm>

namespace pulseward {
namespace {

constexpr double kDbmAtOneMetre = -48.0;
constexpr double kDbPerTenfold = 26.0;
constexpr double kWallDb = 4.0;
constexpr double kBiasSdDb = 2.0;
constexpr double kFadingSdDb = 4.0;
constexpr double kFaintestHeardDbm = -85.0;
/// Beyond this no luck makes a sensor heard.
constexpr double kRangeM = 25.0;
constexpr double kCeilingM = 1.7;

double dbmAfter(double metres) {
    return kDbmAtOneMetre - kDbPerTenfold * std::log10(std::hypot(metres, kCeilingM));
}

} // namespace

DemoRadio::DemoRadio(const FloorPlan& plan) : plan_(plan), biasesDb_(plan.points.size()) {
    std::ranges::generate(biasesDb_, [this] { return kBiasSdDb * random_.normal(); });
}

std::optional<double> DemoRadio::read(std::size_t point, Spot sensor) {
    const Spot spot = plan_.points[point].spot;
    const double metres = metresBetween(spot, sensor);
    if (metres > kRangeM) {
        return std::nullopt;
    }
    // Between two rooms there is a wall, and about one more for each room's width.
    constexpr double kRoomWidthM = 6.0;
    const PlanRoom* room = plan_.roomAt(sensor);
    const bool isInSight = room != nullptr && room->area.contains(spot.x, spot.y);
    const double walls = isInSight ? 0.0 : std::max(1.0, std::round(metres / kRoomWidthM));
    const double dbm = dbmAfter(metres) - walls * kWallDb + biasesDb_[point] + kFadingSdDb * random_.normal();
    return dbm >= kFaintestHeardDbm ? std::optional(std::round(dbm)) : std::nullopt;
}

int DemoRadio::bestDbm(Spot sensor) const {
    double nearestM = kRangeM;
    for (const PlanItem& point : plan_.points) {
        nearestM = std::min(nearestM, metresBetween(point.spot, sensor));
    }
    return static_cast<int>(std::lround(dbmAfter(nearestM)));
}

} // namespace pulseward
