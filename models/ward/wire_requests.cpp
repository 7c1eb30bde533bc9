#include "models/trends.h"
#include "models/ward/wire_json.h"

#include <array>

namespace pulseward::wire {
namespace {

constexpr qsizetype kMostRequestBytes = 16 << 10;
constexpr qsizetype kMostReplyBytes = 1 << 20;
/// One every two minutes for as long as trends are kept.
constexpr qsizetype kMostCuffReadings = 2160;
constexpr std::array kWatchings{"nothing", "trace", "all"};
/// These two are in the order of their variants' alternatives.
constexpr std::array kAsks{"details", "events", "trends"};
constexpr std::array kActions{"acknowledge", "pause_audio", "resume_audio",
                              "set_limits",  "start_cuff",  "vent_cuff"};

BedCommand readAction(const ObjectReader& json) {
    const QString name = json.text("do");
    if (name == "acknowledge" && json.has("ids")) {
        command::Acknowledge acknowledge;
        for (const QJsonValue id : json.array("ids", kMostAlarms)) {
            acknowledge.ids.push_back(readCount(id, "ids"));
        }
        return acknowledge;
    }
    if (name == "pause_audio") {
        return command::PauseAudio{};
    }
    if (name == "resume_audio") {
        return command::ResumeAudio{};
    }
    if (name == "set_limits") {
        return command::SetLimits{json.get<Vital>("vital"), json.get<VitalLimits>("before"),
                                  json.get<VitalLimits>("after")};
    }
    if (name == "start_cuff") {
        return command::BeginCuffCycle{};
    }
    if (name == "vent_cuff") {
        return command::VentCuff{};
    }
    ObjectReader::refuse("do");
}

Duration readSpan(const ObjectReader& json) {
    const auto span = json.get<Duration>("span");
    if (span <= 0s || span > Trends::kSpan) {
        ObjectReader::refuse("span");
    }
    return span;
}

QJsonObject trendsJson(const TrendSheet& sheet) {
    QJsonObject vitals;
    for (const Vital vital : kAllVitals) {
        QJsonArray runs;
        for (const TrendRun& run : sheet.runs[vital]) {
            QJsonArray points;
            for (const TrendPoint& point : run) {
                QJsonArray numbers{seconds(point.time), shortened(point.mean), shortened(point.lowest),
                                   shortened(point.highest)};
                if (point.sd) {
                    numbers.append(shortened(*point.sd));
                }
                points.append(numbers);
            }
            runs.append(points);
        }
        putIfSet(vitals, storedName(vital), runs);
    }
    const auto kept = std::min<std::ptrdiff_t>(std::ssize(sheet.cuffReadings), kMostCuffReadings);
    QJsonObject json;
    put(json, "now", sheet.now);
    put(json, "span", sheet.span);
    put(json, "runs", vitals);
    put(json, "cuff", std::vector(sheet.cuffReadings.end() - kept, sheet.cuffReadings.end()));
    return json;
}

TrendPoint readPoint(const QJsonArray& numbers) {
    const auto at = [&](qsizetype place, double largest) {
        const double number = numbers.at(place).toDouble(kMissing);
        if (isMissing(number) || std::abs(number) > largest) {
            ObjectReader::refuse("runs");
        }
        return number;
    };
    constexpr qsizetype kSdPlace = 4;
    return {.time = atSecond(at(0, seconds(kLongestStay))),
            .mean = at(1, kLargestValue),
            .lowest = at(2, kLargestValue),
            .highest = at(3, kLargestValue),
            .sd = numbers.size() > kSdPlace ? std::optional(at(kSdPlace, kLargestValue)) : std::nullopt};
}

TrendSheet readTrends(const ObjectReader& json) {
    TrendSheet sheet{.now = json.get<Instant>("now"), .span = readSpan(json)};
    const ObjectReader vitals = json.object("runs");
    for (const Vital vital : kAllVitals) {
        qsizetype total = 0;
        for (const QJsonValue each : vitals.array(storedName(vital), kMostTrendPoints)) {
            const QJsonArray points = each.toArray();
            total += points.size();
            if (points.isEmpty() || total > kMostTrendPoints) {
                ObjectReader::refuse("runs");
            }
            TrendRun& run = sheet.runs[vital].emplace_back();
            for (const QJsonValue point : points) {
                run.push_back(readPoint(point.toArray()));
            }
        }
    }
    for (const QJsonValue reading : json.array("cuff", kMostCuffReadings)) {
        sheet.cuffReadings.push_back(readCuffReading(reading));
    }
    return sheet;
}

} // namespace

QByteArray encode(const Watch& watch) {
    QJsonObject json;
    put(json, "what", nameAmong(kWatchings, watch.what));
    put(json, "session", watch.session);
    put(json, "seen", watch.seen);
    return compact(json);
}

void read(const QByteArray& payload, Watch& watch) {
    const ObjectReader json = ObjectReader::parse(payload, kMostRequestBytes);
    watch = {json.named<Watching>("what", kWatchings).value_or(Watching::Nothing), json.id("session"),
             json.count("seen")};
}

QByteArray encode(const Ask& ask) {
    QJsonObject json;
    put(json, "for", nameAmong(kAsks, ask.index()));
    if (const auto* events = std::get_if<AskEvents>(&ask)) {
        put(json, "journal", events->journal);
        put(json, "from", events->from);
    } else if (const auto* trends = std::get_if<AskTrends>(&ask)) {
        put(json, "id", trends->id);
        put(json, "session", trends->session);
        put(json, "span", trends->span);
    }
    return compact(json);
}

void read(const QByteArray& payload, Ask& ask) {
    const ObjectReader json = ObjectReader::parse(payload, kMostRequestBytes);
    const QString what = json.text("for");
    if (what == "details") {
        ask = AskDetails{};
    } else if (what == "events") {
        ask = AskEvents{json.id("journal"), json.count("from")};
    } else if (what == "trends") {
        ask = AskTrends{json.id("id"), json.id("session"), readSpan(json)};
    } else {
        ObjectReader::refuse("for");
    }
}

QByteArray encode(const Command& command) {
    QJsonObject json;
    put(json, "id", command.id);
    put(json, "session", command.session);
    put(json, "seen", command.seen);
    put(json, "who", command.who);
    if (const auto& action = command.action) {
        put(json, "do", nameAmong(kActions, action->index()));
        if (const auto* acknowledge = std::get_if<command::Acknowledge>(&*action)) {
            put(json, "ids", acknowledge->ids);
        } else if (const auto* limits = std::get_if<command::SetLimits>(&*action)) {
            put(json, "vital", limits->vital);
            put(json, "before", limits->before);
            put(json, "after", limits->after);
        }
    }
    return compact(json);
}

void read(const QByteArray& payload, Command& command) {
    const ObjectReader json = ObjectReader::parse(payload, kMostRequestBytes);
    command = {json.id("id"), json.id("session"), json.count("seen"), json.text("who")};
    try {
        command.action = readAction(json);
    } catch (const MalformedPayload&) {
        command.action.reset();
    }
}

QByteArray encode(const Reply& reply) {
    QJsonObject json;
    put(json, "id", reply.id);
    put(json, "confirmed", reply.outcome.result == CommandOutcome::Result::Confirmed);
    putIfSet(json, "reason", reply.outcome.reason);
    if (reply.trends) {
        put(json, "trends", trendsJson(*reply.trends));
    }
    return compact(json);
}

void read(const QByteArray& payload, Reply& reply) {
    using Result = CommandOutcome::Result;
    const ObjectReader json = ObjectReader::parse(payload, kMostReplyBytes);
    reply.id = json.id("id");
    reply.outcome = {json.get<bool>("confirmed") ? Result::Confirmed : Result::Refused,
                     json.phrase("reason")};
    if (json.has("trends")) {
        reply.trends = readTrends(json.object("trends"));
    }
}

} // namespace pulseward::wire
