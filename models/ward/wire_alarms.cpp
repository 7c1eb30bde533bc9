#include "models/ward/wire_json.h"

#include <array>

namespace pulseward::wire {
namespace {

constexpr qsizetype kMostEventBytes = 64 << 10;
constexpr std::array kChanges{"started", "acknowledged", "resounded", "ended", "reset"};

std::optional<Breach> readBreach(const ObjectReader& alarm) {
    if (!alarm.has("breach")) {
        return std::nullopt;
    }
    const ObjectReader breach = alarm.object("breach");
    const auto vital = breach.named<Vital>("vital");
    return vital ? std::optional(Breach{*vital, breach.value("value"), breach.value("limit")}) : std::nullopt;
}

EventPlace placeOf(const ObjectReader& json) {
    EventPlace place{json.id("journal"), json.count("number")};
    if (place.number == 0) {
        ObjectReader::refuse("number");
    }
    return place;
}

} // namespace

QJsonObject signalJson(const AlarmSignal& signal) {
    const Alarm& alarm = signal.alarm;
    QJsonObject json;
    put(json, "id", alarm.id);
    put(json, "kind", std::string(nameOf(alarm.kind)));
    put(json, "priority", alarm.priority);
    putIfSet(json, "held", alarm.outcome == Outcome::Held);
    put(json, "onset", alarm.onset);
    put(json, "start", alarm.start);
    put(json, "end", alarm.end);
    putIfSet(json, "reason", alarm.reason);
    if (alarm.breach && isSaneValue(alarm.breach->value) && isSaneValue(alarm.breach->limit)) {
        put(json, "breach", alarm.breach);
    }
    putIfSet(json, "acknowledged", signal.acknowledged);
    putIfSet(json, "latched", signal.latched);
    return json;
}

AlarmSignal readSignal(const QJsonValue& json) {
    const ObjectReader fields = ObjectReader::of(json, "alarm");
    const std::string kind = fields.id("kind").toStdString();
    Alarm alarm{.id = fields.count("id"),
                .kind = fields.named<AlarmKind>("kind").value_or(kUnknownAlarmKind),
                .priority = fields.named<Priority>("priority").value_or(Priority::High),
                .outcome = fields.flag("held") ? Outcome::Held : Outcome::Sounded,
                .onset = fields.get<Instant>("onset"),
                .start = fields.get<Instant>("start"),
                .end = fields.get<std::optional<Instant>>("end"),
                .reason = fields.phrase("reason"),
                .breach = readBreach(fields)};
    if (alarm.kind == kUnknownAlarmKind && kind != nameOf(kUnknownAlarmKind)) {
        alarm.reason = {Text{"%1: %2"}, {kind, inEnglish(alarm.reason)}};
    }
    return {std::move(alarm), fields.flag("acknowledged"), fields.flag("latched")};
}

QByteArray encode(const Event& event) {
    QJsonObject json;
    put(json, "journal", event.place.journal);
    put(json, "number", event.place.number);
    put(json, "session", event.event.session);
    put(json, "change", nameAmong(kChanges, event.event.change));
    put(json, "alarm", signalJson(event.event.signal));
    putIfSet(json, "wall", event.event.wall);
    putIfSet(json, "who", event.event.who);
    putIfSet(json, "stay", event.stayId);
    putIfSet(json, "patient_id", event.patientId);
    putIfSet(json, "patient_name", event.patientName);
    return compact(json);
}

void read(const QByteArray& payload, EventPlace& place) {
    place = placeOf(ObjectReader::parse(payload, kMostEventBytes));
}

void read(const QByteArray& payload, Event& event) {
    const ObjectReader json = ObjectReader::parse(payload, kMostEventBytes);
    const auto change = json.named<AlarmEvent::Change>("change", kChanges);
    if (!change) {
        ObjectReader::refuse("change");
    }
    event = {.place = placeOf(json),
             .event = {.session = json.id("session"),
                       .change = *change,
                       .signal = readSignal(json["alarm"]),
                       .wall = json.wall("wall"),
                       .who = json.text("who")},
             .stayId = json.text("stay"),
             .patientId = json.text("patient_id"),
             .patientName = json.text("patient_name")};
}

} // namespace pulseward::wire
