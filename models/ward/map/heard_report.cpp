#include "models/ward/map/heard_report.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace pulseward {
namespace {

constexpr int kHeardVersion = 1;
/// Room for over a thousand sensors.
constexpr qsizetype kLongestReportBytes = 65'536;
constexpr qsizetype kLongestAddress = 128;
/// What a Bluetooth controller can report.
constexpr double kFaintestDbm = -127.0;
constexpr double kStrongestDbm = 20.0;

} // namespace

QByteArray encodeHeard(const std::vector<HeardSensor>& sensors) {
    QJsonArray list;
    for (const HeardSensor& sensor : sensors) {
        list.append(QJsonObject{{"sensor", sensor.address}, {"dbm", sensor.dbm}});
    }
    return QJsonDocument(QJsonObject{{"version", kHeardVersion}, {"heard", list}})
        .toJson(QJsonDocument::Compact);
}

std::optional<std::vector<HeardSensor>> decodeHeard(const QByteArray& payload) {
    if (payload.size() > kLongestReportBytes) {
        return std::nullopt;
    }
    const QJsonObject report = QJsonDocument::fromJson(payload).object();
    const QJsonValue list = report.value("heard");
    if (report.value("version").toInt() != kHeardVersion || !list.isArray()) {
        return std::nullopt;
    }
    std::vector<HeardSensor> sensors;
    for (const auto& entry : list.toArray()) {
        const QJsonObject fields = entry.toObject();
        const QString address = fields.value(u"sensor").toString();
        const QJsonValue dbm = fields.value(u"dbm");
        if (address.isEmpty() || address.size() > kLongestAddress || !dbm.isDouble() ||
            dbm.toDouble() < kFaintestDbm || dbm.toDouble() > kStrongestDbm) {
            return std::nullopt;
        }
        sensors.push_back({address, dbm.toDouble()});
    }
    return sensors;
}

} // namespace pulseward
