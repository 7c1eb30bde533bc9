#include "models/storage/bed_file.h"

#include "devices/file_error.h"
#include "models/storage/replace_file.h"

#include <QDir>
#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace pulseward {
namespace {

constexpr int kVersion = 2;

template <typename Number>
QJsonValue numberOrNull(const std::optional<Number>& number) {
    return number ? QJsonValue(*number) : QJsonValue();
}

QJsonObject toJson(const Patient& patient) {
    const Physique& body = patient.physique;
    const QDateTime admitted = patient.admitted.toOffsetFromUtc(patient.admitted.offsetFromUtc());
    return {{"id", patient.id},
            {"name", patient.name},
            {"birth_date", patient.birthDate.toString(Qt::ISODate)},
            {"age_years", numberOrNull(body.ageYears)},
            {"sex", body.sex ? (body.sex == Sex::Female ? "female" : "male") : ""},
            {"height_cm", numberOrNull(body.heightCm)},
            {"weight_kg", numberOrNull(body.weightKg)},
            {"clinician", patient.clinician},
            {"admitted", admitted.toString(Qt::ISODateWithMs)}};
}

QJsonObject toJson(const SensorAddress& sensor) {
    return {{"transport", sensor.transport == Transport::Bluetooth ? "ble" : "serial"},
            {"location", sensor.location},
            {"protocol", sensor.protocol},
            {"secret", QString::fromLatin1(sensor.secret.toHex())}};
}

QJsonObject toJson(const LastWearer& wearer) {
    return {{"sensor", toJson(wearer.sensor)}, {"id", wearer.id}, {"name", wearer.name}};
}

template <typename Item>
QJsonArray toJson(const std::vector<Item>& items) {
    QJsonArray array;
    for (const Item& item : items) {
        array.append(toJson(item));
    }
    return array;
}

QJsonObject toJson(const Occupancy& occupancy) {
    return {{"version", kVersion},
            {"patient", occupancy.patient ? QJsonValue(toJson(*occupancy.patient)) : QJsonValue()},
            {"sensors", toJson(occupancy.sensors)},
            {"last_wearers", toJson(occupancy.lastWearers)},
            {"stay", occupancy.stay}};
}

Patient patientFrom(const QJsonValue& json) {
    const auto number = [&](const char* key) {
        return json[key].isDouble() ? std::optional(json[key].toDouble()) : std::nullopt;
    };
    Physique body{.heightCm = number("height_cm"), .weightKg = number("weight_kg")};
    if (number("age_years")) {
        body.ageYears = json["age_years"].toInt();
    }
    if (const QString sex = json["sex"].toString(); !sex.isEmpty()) {
        body.sex = sex == "female" ? Sex::Female : Sex::Male;
    }
    return {.id = json["id"].toString(),
            .name = json["name"].toString(),
            .birthDate = QDate::fromString(json["birth_date"].toString(), Qt::ISODate),
            .physique = body,
            .clinician = json["clinician"].toString(),
            .admitted = QDateTime::fromString(json["admitted"].toString(), Qt::ISODateWithMs)};
}

SensorAddress sensorFrom(const QJsonValue& json) {
    return {.transport = json["transport"].toString() == "ble" ? Transport::Bluetooth : Transport::Serial,
            .location = json["location"].toString(),
            .protocol = json["protocol"].toString(),
            .secret = QByteArray::fromHex(json["secret"].toString().toLatin1())};
}

Occupancy occupancyFrom(const QJsonObject& json) {
    Occupancy occupancy;
    if (json["patient"].isObject()) {
        occupancy.patient = patientFrom(json["patient"]);
    }
    const QJsonArray sensors = json["sensors"].toArray();
    for (const QJsonValue sensor : sensors) {
        occupancy.sensors.push_back(sensorFrom(sensor));
    }
    const QJsonArray wearers = json["last_wearers"].toArray();
    for (const QJsonValue wearer : wearers) {
        occupancy.lastWearers.push_back(
            {sensorFrom(wearer["sensor"]), wearer["id"].toString(), wearer["name"].toString()});
    }
    occupancy.stay = QFileInfo(json["stay"].toString()).fileName();
    return occupancy;
}

/// Version 1 had no stay.
QJsonObject upgraded(QJsonObject json) {
    if (json.value("version") == 1 && !json.contains("stay")) {
        json["version"] = kVersion;
        json["stay"] = "";
    }
    return json;
}

} // namespace

QString bedFilePath(const QString& dataFolder) {
    return dataFolder.isEmpty() ? QString() : QDir(dataFolder).filePath("bed.json");
}

Occupancy readBedFile(const QString& path) {
    QFile file(path);
    if (!file.exists()) {
        return {};
    }
    if (!file.open(QIODevice::ReadOnly)) {
        throw FileError(path, "the patient and the pairing cannot be read: " + file.errorString());
    }
    const auto damaged = [&](const QString& what) {
        return FileError(path, "the file is damaged (" + what + "); move it away, then admit and pair again");
    };
    QJsonParseError error;
    const QJsonObject json = upgraded(QJsonDocument::fromJson(file.readAll(), &error).object());
    if (error.error != QJsonParseError::NoError) {
        throw damaged(error.errorString());
    }
    if (json["version"].toDouble() > kVersion) {
        throw FileError(path, "it is from a newer version of Pulseward");
    }
    // The readers above put a default in place of anything wrong, so writing it again shows every fault.
    Occupancy occupancy = occupancyFrom(json);
    const QJsonObject understood = toJson(occupancy);
    for (const QString& key : understood.keys() + json.keys()) {
        if (json[key] != understood[key]) {
            throw damaged(QString("\"%1\" is missing or not valid").arg(key));
        }
    }
    return occupancy;
}

void writeBedFile(const QString& path, const Occupancy& occupancy) {
    replaceFile(path, QJsonDocument(toJson(occupancy)).toJson(), Readers::OwnerOnly,
                "the patient and the pairing");
}

} // namespace pulseward
