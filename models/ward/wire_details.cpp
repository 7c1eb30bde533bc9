#include "devices/recordings/limits.h"
#include "models/ward/wire_json.h"

#include <array>

namespace pulseward::wire {
namespace {

constexpr qsizetype kMostPresenceBytes = 4 << 10;
constexpr qsizetype kMostDetailsBytes = 256 << 10;
constexpr std::array kStatuses{"online", "lost", "stopped"};

Channel readChannel(const ObjectReader& json) {
    Channel channel{.name = json.text("name").toStdString(),
                    .unit = json.text("unit").toStdString(),
                    .rateHz = json.value("rate_hz"),
                    .role = json.named<Role>("role").value_or(Role::Unknown),
                    .resolution = json.get<std::optional<double>>("resolution")};
    if (channel.rateHz <= 0.0) {
        ObjectReader::refuse("rate_hz");
    }
    return channel;
}

Patient readPatient(const ObjectReader& json) {
    Patient patient{.id = json.text("id"),
                    .name = json.text("name"),
                    .birthDate = json.get<QDate>("birth_date"),
                    .clinician = json.text("clinician"),
                    .admitted = json.wall("admitted")};
    if (json.has("physique")) {
        const ObjectReader body = json.object("physique");
        patient.physique = {.ageYears = body.get<std::optional<int>>("age_years"),
                            .sex = body.named<Sex>("sex"),
                            .heightCm = body.get<std::optional<double>>("height_cm"),
                            .weightKg = body.get<std::optional<double>>("weight_kg")};
    }
    return patient;
}

Limits readLimits(const ObjectReader& json) {
    const auto limits = json.get<Limits>("limits");
    for (const Vital vital : kAllVitals) {
        for (const Side side : {Side::Low, Side::High}) {
            const auto& pair = limits[vital].on(side);
            if (pair && !(isSaneValue(pair->inner) && isSaneValue(pair->outer))) {
                ObjectReader::refuse("limits");
            }
        }
    }
    return limits;
}

} // namespace

QByteArray encode(const Presence& presence) {
    QJsonObject json;
    put(json, "status", nameAmong(kStatuses, presence.status));
    return compact(json);
}

void read(const QByteArray& payload, Presence& presence) {
    const auto status =
        ObjectReader::parse(payload, kMostPresenceBytes).named<Presence::Status>("status", kStatuses);
    if (!status) {
        ObjectReader::refuse("status");
    }
    presence.status = *status;
}

QByteArray encode(const BedDetails& details) {
    QJsonObject json;
    put(json, "session", details.session);
    put(json, "revision", details.revision);
    put(json, "ward", details.place.ward);
    put(json, "room", details.place.room);
    put(json, "bed", details.place.bed);
    put(json, "origin", details.origin);
    put(json, "stay", details.stayId);
    put(json, "patient", details.patient);
    put(json, "limits", details.limits);
    put(json, "channels", details.channels);
    return compact(json);
}

void read(const QByteArray& payload, BedDetails& details) {
    const ObjectReader json = ObjectReader::parse(payload, kMostDetailsBytes);
    details.session = json.id("session");
    details.revision = json.count("revision");
    details.place = {json.text("ward"), json.text("room"), json.text("bed")};
    // Nothing is called live unless the bed says so.
    details.origin = json.named<Origin>("origin").value_or(Origin::Replayed);
    details.stayId = json.text("stay");
    if (json.has("patient")) {
        details.patient = readPatient(json.object("patient"));
    }
    details.limits = readLimits(json);
    for (const QJsonValue channel : json.array("channels", kMostChannels)) {
        details.channels.push_back(readChannel(ObjectReader::of(channel, "channels")));
    }
}

} // namespace pulseward::wire
