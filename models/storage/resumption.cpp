#include "models/storage/resumption.h"

#include "models/storage/stay_reader.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <algorithm>
#include <cmath>

namespace pulseward {
namespace {

constexpr int kStateVersion = 1;
/// The stay's clock is only corrected once it is a second out, so a quick restart can seem to go back a bit.
constexpr Duration kClockSlack = 2s;
/// A longer outage, or a clock that has leapt by years, leaves a gap of this length.
constexpr Duration kLongestGap = Trends::kSpan;
/// Bounds the memory that reading the trends takes.
constexpr Duration kVitalsAtOnce = 1h;

QJsonValue answerToJson(std::optional<bool> answer) {
    return answer ? QJsonValue(*answer) : QJsonValue();
}

std::optional<bool> answerFrom(const QJsonValue& json) {
    return json.isBool() ? std::optional(json.toBool()) : std::nullopt;
}

void placeInTime(Resumption& resumed, const QDateTime& start) {
    const StayInfo& info = resumed.info;
    const Instant end(info.length);
    const QDateTime wallEnd = info.clock.wallTime(end);
    const Duration outage = 1ms * wallEnd.msecsTo(start);
    const bool simulated = info.origin == Origin::Simulated;
    if (wallEnd.isValid() && (simulated || outage >= -kClockSlack) && outage <= kLongestGap) {
        resumed.outage = std::max(outage, Duration());
    } else {
        resumed.state.calibration = {};
        resumed.state.observations = {.spo2Scale2 = resumed.state.observations.spo2Scale2};
    }
    const Instant last = info.clock.marks().empty() ? end : std::max(end, info.clock.marks().rbegin()->first);
    resumed.time = atSecond(
        std::max(std::ceil(seconds(last)) + 1.0, std::round(seconds(end + std::min(outage, kLongestGap)))));
    // A simulation's clock runs ahead by its speed and its pre-roll, and need not go back to the true one.
    resumed.wall = simulated && wallEnd.isValid()
                       ? wallEnd.addMSecs(qRound64(milliseconds(resumed.time - end))).toLocalTime()
                       : start;
}

void readHistory(Resumption& resumed, const StayReader& reader) {
    const Instant end(resumed.info.length);
    const TimeSpan shown{std::max(Instant(), resumed.time - Trends::kSpan), resumed.time};
    resumed.cuffReadings = reader.cuffReadings();
    resumed.cuffCycles = reader.cuffCycles(shown);
    for (const StoredAlarm& stored : reader.alarms({Instant(), resumed.time})) {
        resumed.alarms.emplace_back(stored.alarm).end = stored.alarm.end.value_or(end);
    }
    for (Instant from = shown.from; from <= end; from += kVitalsAtOnce) {
        for (const Vitals& vitals : reader.vitals({from, from + kVitalsAtOnce})) {
            resumed.trends.add(vitals);
            resumed.comparison.add(vitals, resumed.cuffReadings);
        }
    }
}

} // namespace

QStringList channelKeys(const Channels& channels) {
    QStringList keys;
    for (const Channel& channel : channels) {
        keys << QString("%1 [%2] %3 Hz")
                    .arg(QString::fromStdString(channel.name), QString::fromStdString(channel.unit),
                         QString::number(channel.rateHz));
    }
    return keys;
}

QByteArray encodeResumeState(const ResumeState& state) {
    const std::string choice(state.pressureChoice ? nameOf(*state.pressureChoice) : "");
    const QJsonObject json{{"version", kStateVersion},
                           {"calibration", QString::fromStdString(state.calibration.text)},
                           {"calibration_s", seconds(state.calibration.taken)},
                           {"channels", QJsonArray::fromStringList(state.calibration.channels)},
                           {"sensors", QJsonArray::fromStringList(state.sensors)},
                           {"on_oxygen", answerToJson(state.observations.onOxygen)},
                           {"alert", answerToJson(state.observations.alert)},
                           {"spo2_scale_2", state.observations.spo2Scale2},
                           {"observed_s", seconds(state.observedAt)},
                           {"call_is_waiting", state.callIsWaiting},
                           {"pressure_choice", QString::fromStdString(choice)}};
    return QJsonDocument(json).toJson(QJsonDocument::Compact);
}

ResumeState decodeResumeState(const QByteArray& bytes) {
    const QJsonObject json = QJsonDocument::fromJson(bytes).object();
    if (json["version"].toInt() != kStateVersion) {
        return {};
    }
    return {.calibration = {json["calibration"].toString().toStdString(),
                            atSecond(json["calibration_s"].toDouble()),
                            json["channels"].toVariant().toStringList()},
            .sensors = json["sensors"].toVariant().toStringList(),
            .observations = {answerFrom(json["on_oxygen"]), answerFrom(json["alert"]),
                             json["spo2_scale_2"].toBool()},
            .observedAt = atSecond(json["observed_s"].toDouble()),
            .callIsWaiting = json["call_is_waiting"].toBool(),
            .pressureChoice = pressureMethodNamed(json["pressure_choice"].toString().toStdString())};
}

Resumption readResumption(const QString& path, const QDateTime& start) {
    const StayReader reader(path);
    Resumption resumed{.info = reader.info(), .state = decodeResumeState(reader.resumeState())};
    if (const std::vector<AlarmSetup> setups = reader.alarmSetups(); !setups.empty()) {
        resumed.setup = setups.back();
    }
    placeInTime(resumed, start);
    readHistory(resumed, reader);
    return resumed;
}

} // namespace pulseward
