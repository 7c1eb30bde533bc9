#include "models/ward/map/floor_plan.h"

#include "devices/text/text_file.h"
#include "devices/text/toml_table.h"

#include <QMarginsF>

#include <algorithm>

namespace pulseward {
namespace {

constexpr int kPlanVersion = 1;
/// Beyond any floor, so that a plan in centimetres is caught.
constexpr double kFarthestM = 500.0;
constexpr double kNarrowestRoomM = 1.0;

template <typename T>
const T* named(const std::vector<T>& items, const QString& name) {
    const auto found = std::ranges::find(items, name, &T::name);
    return found != items.end() ? &*found : nullptr;
}

double readMetres(TomlTable& table, const char* key, double least = 0.0) {
    const std::optional<double> value = table.number(key, least, kFarthestM);
    if (!value) {
        table.fail(key, "given");
    }
    return *value;
}

QString readName(TomlTable& table) {
    const QString demand = "text in quotes, and not empty";
    QString name = QString::fromStdString(table.exactly<std::string>("name", demand).value_or("")).trimmed();
    if (name.isEmpty()) {
        table.fail("name", demand);
    }
    return name;
}

PlanRoom readRoom(TomlTable& table) {
    PlanRoom room{readName(table), QRectF{readMetres(table, "x"), readMetres(table, "y"),
                                          readMetres(table, "width", kNarrowestRoomM),
                                          readMetres(table, "depth", kNarrowestRoomM)}};
    table.readFlag("corridor", room.isCorridor);
    table.rejectUnknownKeys();
    return room;
}

std::vector<PlanItem> readItems(TomlTable& top, const char* kind, const FloorPlan& plan) {
    std::vector<PlanItem> items;
    for (TomlTable& table : top.tables(kind)) {
        PlanItem item{readName(table), {readMetres(table, "x"), readMetres(table, "y")}};
        table.rejectUnknownKeys();
        if (named(items, item.name) != nullptr) {
            table.fail(QString("There is a %1 named \"%2\" already.").arg(kind, item.name));
        }
        if (plan.roomAt(item.spot) == nullptr) {
            table.fail(QString("The %1 \"%2\" is in no room.").arg(kind, item.name));
        }
        items.push_back(std::move(item));
    }
    return items;
}

FloorPlan readPlan(TomlTable top) {
    const QString versionDemand = QString("the number %1; this program reads no other").arg(kPlanVersion);
    if (top.exactly<std::int64_t>("version", versionDemand) != kPlanVersion) {
        top.fail("version", versionDemand);
    }
    FloorPlan plan;
    plan.pathLossExponent = top.number("path_loss_exponent", 1, 6).value_or(plan.pathLossExponent);
    for (TomlTable& table : top.tables("room")) {
        plan.rooms.push_back(readRoom(table));
    }
    if (plan.rooms.empty()) {
        top.fail("room", "a list of at least one room");
    }
    plan.beds = readItems(top, "bed", plan);
    plan.points = readItems(top, "point", plan);
    top.rejectUnknownKeys();
    return plan;
}

} // namespace

const PlanItem* FloorPlan::bed(const QString& name) const {
    return named(beds, name);
}

const PlanItem* FloorPlan::point(const QString& name) const {
    return named(points, name);
}

const PlanRoom* FloorPlan::roomAt(Spot spot) const {
    // A room that is listed later is drawn over an earlier one.
    const auto found = std::find_if(rooms.rbegin(), rooms.rend(),
                                    [&](const PlanRoom& room) { return room.area.contains(spot.x, spot.y); });
    return found != rooms.rend() ? &*found : nullptr;
}

const PlanRoom* FloorPlan::corridorOf(const PlanRoom& room) const {
    constexpr double kThickestWallM = 0.5;
    const QRectF withWalls = room.area + QMarginsF(1, 1, 1, 1) * kThickestWallM;
    const PlanRoom* best = nullptr;
    double most = 0.0;
    for (const PlanRoom& other : rooms) {
        const QRectF shared = other.area & withWalls;
        if (const double size = shared.width() * shared.height(); other.isCorridor && size > most) {
            most = size;
            best = &other;
        }
    }
    return best;
}

QRectF FloorPlan::bounds() const {
    QRectF all;
    for (const PlanRoom& room : rooms) {
        all |= room.area;
    }
    return all;
}

FloorPlan parseFloorPlan(const QString& text, const QString& file) {
    return readToml(text, file, readPlan);
}

FloorPlan loadFloorPlan(const QString& path) {
    const QString file = path.isEmpty() ? ":/plans/demo.toml" : path;
    return parseFloorPlan(readTextFile(file), file);
}

} // namespace pulseward
