#include "models/ward/wire_json.h"

#include <algorithm>
#include <array>

namespace pulseward::wire {
namespace {

constexpr qsizetype kMostStateBytes = 256 << 10;
constexpr qsizetype kMostSensors = 64;
constexpr int kMostNews2Points = 3;
constexpr int kMostNews2Total = 20;
/// What a signed byte holds, which is how Bluetooth reports it.
constexpr int kWeakestDbm = -128;
constexpr int kStrongestDbm = 127;

constexpr std::array kCuffPhases{"absent", "resting", "inflating", "bleeding", "venting"};
constexpr std::array kNews2Risks{"none", "low", "urgent_review", "medium", "high"};
constexpr std::array kNews2Inputs{"respiration", "spo2",          "oxygen",     "systolic",
                                  "pulse",       "consciousness", "temperature"};

void putPressure(QJsonObject& json, std::string_view key, const std::optional<Pressure>& pressure) {
    if (pressure && isSaneValue(pressure->mmHg)) {
        put(json, key, shortened(pressure->mmHg));
    }
}

std::optional<Pressure> readPressure(const ObjectReader& json, std::string_view key) {
    return json.has(key) ? std::optional(Pressure{json.value(key)}) : std::nullopt;
}

void putNumber(QJsonObject& json, std::string_view key, std::optional<double> number) {
    if (number && isSaneValue(*number)) {
        put(json, key, shortened(*number));
    }
}

std::optional<double> readNumber(const ObjectReader& json, std::string_view key) {
    return json.has(key) ? std::optional(json.value(key)) : std::nullopt;
}

QJsonObject vitalsJson(const Vitals& vitals) {
    QJsonObject json;
    put(json, "time", vitals.time);
    for (const Vital vital : kAllVitals) {
        if (const auto& value = vitals[vital].value(); value && isSaneValue(*value)) {
            put(json, storedName(vital), shortened(*value));
        } else {
            putIfSet(json, storedName(vital), vitals[vital].absence().value_or(Absence::PoorSignal));
        }
    }
    putPressure(json, "sys_sd", vitals.sysSd);
    putPressure(json, "dia_sd", vitals.diaSd);
    put(json, "pep", vitals.pep);
    put(json, "ptt", vitals.ptt);
    if (vitals.pressureMethod) {
        put(json, "pressure_method", *vitals.pressureMethod);
    }
    putNumber(json, "compliance_index", vitals.complianceIndex);
    putNumber(json, "pulse_speed", vitals.pulseSpeed);
    putIfSet(json, "posture", vitals.posture);
    putIfSet(json, "activity", vitals.activity);
    return json;
}

Vitals readVitals(const ObjectReader& json) {
    Vitals vitals{.time = json.get<Instant>("time"),
                  .readings = {},
                  .pressureMethod = json.named<PressureMethod>("pressure_method"),
                  .sysSd = readPressure(json, "sys_sd"),
                  .diaSd = readPressure(json, "dia_sd"),
                  .pep = json.get<std::optional<Duration>>("pep"),
                  .ptt = json.get<std::optional<Duration>>("ptt"),
                  .complianceIndex = readNumber(json, "compliance_index"),
                  .pulseSpeed = readNumber(json, "pulse_speed"),
                  .posture = json.named<Posture>("posture").value_or(Posture::Unknown),
                  .activity = json.named<Activity>("activity").value_or(Activity::Unknown)};
    for (const Vital vital : kAllVitals) {
        const std::string_view key = storedName(vital);
        if (const QJsonValue reading = json[key]; reading.isString()) {
            vitals[vital] = json.named<Absence>(key).value_or(Absence::PoorSignal);
        } else if (!reading.isUndefined()) {
            vitals[vital] = json.value(key);
        }
    }
    return vitals;
}

QJsonObject cuffJson(const CuffStatus& cuff) {
    QJsonObject json;
    put(json, "phase", nameAmong(kCuffPhases, cuff.phase));
    putIfSet(json, "can_command", cuff.canCommand);
    putIfSet(json, "automatic", cuff.automatic);
    putPressure(json, "pressure", cuff.pressure);
    put(json, "why", cuff.why);
    put(json, "next_due", cuff.nextDue);
    put(json, "fault", cuff.fault);
    return json;
}

CuffStatus readCuff(const ObjectReader& json) {
    const auto phrase = [&](std::string_view key) {
        return json.has(key) ? std::optional(json.phrase(key)) : std::nullopt;
    };
    // A cuff that is doing something unknown may be squeezing the arm.
    return {.phase = json.named<CuffPhase>("phase", kCuffPhases).value_or(CuffPhase::Inflating),
            .canCommand = json.flag("can_command"),
            .automatic = json.flag("automatic"),
            .pressure = readPressure(json, "pressure"),
            .why = phrase("why"),
            .nextDue = json.get<std::optional<Instant>>("next_due"),
            .fault = phrase("fault")};
}

QJsonObject news2Json(const News2& news2) {
    QJsonObject parts;
    for (const News2Part& part : news2.parts) {
        parts.insert(nameAmong(kNews2Inputs, part.input), JsonCodec<std::optional<int>>::write(part.points));
    }
    QJsonObject json;
    put(json, "parts", parts);
    put(json, "total", news2.total);
    put(json, "risk", nameAmong(kNews2Risks, news2.risk));
    putIfSet(json, "complete", news2.complete);
    putPressure(json, "cuff_sys", news2.cuffSys);
    return json;
}

News2 readNews2(const ObjectReader& json) {
    const auto total = json.wholeBetween("total", 0, kMostNews2Total);
    if (!total) {
        ObjectReader::refuse("total");
    }
    News2 news2{.parts = {},
                .total = *total,
                .risk = json.named<News2Risk>("risk", kNews2Risks).value_or(News2Risk::High),
                .complete = json.flag("complete"),
                .cuffSys = readPressure(json, "cuff_sys")};
    const ObjectReader parts = json.object("parts");
    for (std::size_t input = 0; input < kNews2Inputs.size(); ++input) {
        if (const char* key = kNews2Inputs.at(input); !parts[key].isUndefined()) {
            news2.parts.push_back(
                {static_cast<News2Input>(input), parts.wholeBetween(key, 0, kMostNews2Points)});
        }
    }
    return news2;
}

QJsonObject sensorJson(const SensorStatus& sensor) {
    QJsonObject json;
    put(json, "address", sensor.address);
    putIfSet(json, "model", sensor.model);
    putIfSet(json, "live", sensor.live);
    putIfSet(json, "intermittent", sensor.intermittent);
    putIfSet(json, "problem", sensor.problem);
    put(json, "battery_percent", sensor.batteryPercent);
    put(json, "signal_dbm", sensor.signalDbm);
    return json;
}

SensorStatus readSensor(const ObjectReader& json) {
    return {.address = json.text("address"),
            .model = json.text("model"),
            .live = json.flag("live"),
            .intermittent = json.flag("intermittent"),
            .problem = json.text("problem"),
            .batteryPercent = json.wholeBetween("battery_percent", 0, 100),
            .signalDbm = json.wholeBetween("signal_dbm", kWeakestDbm, kStrongestDbm)};
}

template <typename Item>
QJsonArray arrayOf(const std::vector<Item>& items, const auto& write) {
    QJsonArray json;
    for (const Item& item : items) {
        json.append(write(item));
    }
    return json;
}

SignalState readSignalState(const ObjectReader& json) {
    // A state that does not speak of alarms must not be taken to say that there are none.
    if (!json.has("alarms")) {
        ObjectReader::refuse("alarms");
    }
    SignalState state{.signalled = {}, .pausedFor = json.get<std::optional<Duration>>("paused_for")};
    for (const QJsonValue signal : json.array("alarms", kMostAlarms)) {
        state.signalled.push_back(readSignal(signal));
    }
    std::ranges::stable_sort(state.signalled, std::greater(),
                             [](const AlarmSignal& signal) { return signal.alarm.priority; });
    if (json.has("audible")) {
        state.audible = json.named<Priority>("audible").value_or(Priority::High);
    }
    return state;
}

} // namespace

QByteArray encode(const State& state) {
    const BedState& bed = state.bed;
    QJsonObject journal;
    put(journal, "id", state.journal.id);
    put(journal, "first", state.journal.first);
    put(journal, "last", state.journal.last);

    QJsonObject json;
    put(json, "session", bed.session);
    put(json, "revision", bed.revision);
    put(json, "number", bed.number);
    put(json, "journal", journal);
    put(json, "now", bed.now);
    putIfSet(json, "wall", bed.wall);
    put(json, "vitals", vitalsJson(bed.vitals));
    put(json, "alarms", arrayOf(bed.signalState.signalled, signalJson));
    put(json, "audible", bed.signalState.audible);
    put(json, "paused_for", bed.signalState.pausedFor);
    putIfSet(json, "held", arrayOf(bed.held, [](const Alarm& alarm) { return signalJson({alarm}); }));
    put(json, "last_cuff", bed.lastCuff);
    if (bed.cuff != CuffStatus()) {
        put(json, "cuff", cuffJson(bed.cuff));
    }
    put(json, "last_turn", bed.lastTurn);
    put(json, "news2", news2Json(bed.news2));
    putIfSet(json, "sensors", arrayOf(bed.sensors, sensorJson));
    return compact(json);
}

void read(const QByteArray& payload, State& state) {
    const ObjectReader json = ObjectReader::parse(payload, kMostStateBytes);
    const ObjectReader journal = json.object("journal");
    state.journal = {journal.id("id"), journal.count("first"), journal.count("last")};
    if (state.journal.first == 0 || state.journal.first > state.journal.last + 1) {
        ObjectReader::refuse("first");
    }
    BedState& bed = state.bed;
    bed.session = json.id("session");
    bed.revision = json.count("revision");
    bed.number = json.count("number");
    bed.now = json.get<Instant>("now");
    bed.wall = json.wall("wall");
    bed.vitals = readVitals(json.object("vitals"));
    bed.signalState = readSignalState(json);
    for (const QJsonValue alarm : json.array("held", kMostAlarms)) {
        bed.held.push_back(readSignal(alarm).alarm);
    }
    if (json.has("last_cuff")) {
        bed.lastCuff = readCuffReading(json["last_cuff"]);
    }
    if (json.has("cuff")) {
        bed.cuff = readCuff(json.object("cuff"));
    }
    bed.lastTurn = json.get<std::optional<Instant>>("last_turn");
    if (json.has("news2")) {
        bed.news2 = readNews2(json.object("news2"));
    }
    for (const QJsonValue sensor : json.array("sensors", kMostSensors)) {
        bed.sensors.push_back(readSensor(ObjectReader::of(sensor, "sensors")));
    }
}

} // namespace pulseward::wire
