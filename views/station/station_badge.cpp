#include "views/station/station_badge.h"

#include "models/staff.h"
#include "models/ward/station.h"
#include "views/bedside/badge_check.h"
#include "views/bedside/staff_page.h"

#include <QCoreApplication>

#include <algorithm>

namespace pulseward {
namespace {

BadgeContext stationBadges(const StationContext& context) {
    return {context.staff, context.scanners, [&station = context.station](const QString& id) {
                return std::ranges::any_of(station.beds(), [&](const WardBed& bed) {
                    return bed.details.patient && bed.details.patient->id == id;
                });
            }};
}

void holdBadge(const StationContext& context, const QString& name) {
    *context.badge = {name, QDeadlineTimer(context.staff.policy().lockAfter)};
}

} // namespace

QString badgeHolder(const StationContext& context) {
    if (context.isDemo) {
        return "Demo nurse"; // A name, which the beds log: not translated.
    }
    const ShownBadge& badge = *context.badge;
    return !badge.lapses.hasExpired() && context.staff.names().contains(badge.name) ? badge.name : QString();
}

QString useBadge(const StationContext& context) {
    holdBadge(context, badgeHolder(context));
    return context.badge->name;
}

void dropBadge(const StationContext& context) {
    *context.badge = {};
}

QWidget* newBadgeGate(const StationContext& context, const std::function<void(const QString& name)>& accepted,
                      const std::function<void()>& closed) {
    if (!context.staff.names().isEmpty()) {
        const auto hold = [context, accepted](const QString& name) {
            holdBadge(context, name);
            accepted(name);
        };
        return new BadgeCheck(stationBadges(context), {hold, closed});
    }
    QWidget* page =
        newFirstBadgePage(stationBadges(context),
                          QCoreApplication::translate(
                              "StationBadge", "Beds and alarms are shown and sounded. Until there is a "
                                              "badge, nothing can be acknowledged or changed from here."),
                          closed);
    QObject::connect(&context.staff, &Staff::changed, page,
                     [context] { holdBadge(context, context.staff.names().value(0)); });
    return page;
}

QWidget* newStationStaffPage(const StationContext& context) {
    return newStaffPage(stationBadges(context));
}

} // namespace pulseward
