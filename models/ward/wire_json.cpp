#include "models/ward/wire_json.h"

#include <QJsonDocument>

#include <cmath>

namespace pulseward::wire {
namespace {

constexpr qsizetype kLongestText = 1000;
/// A pattern has the places %1 to %9.
constexpr qsizetype kMostArguments = 9;
/// So that the sum of two cannot overflow.
constexpr qint64 kLargestCount = (1LL << 62) - 1;

} // namespace

ObjectReader ObjectReader::parse(const QByteArray& payload, qsizetype mostBytes) {
    if (payload.size() > mostBytes) {
        throw MalformedPayload("it is too large");
    }
    const QJsonDocument document = QJsonDocument::fromJson(payload);
    if (!document.isObject()) {
        throw MalformedPayload("it is not a JSON object");
    }
    return ObjectReader(document.object());
}

ObjectReader ObjectReader::of(const QJsonValue& json, std::string_view key) {
    if (!json.isObject()) {
        refuse(key);
    }
    return ObjectReader(json.toObject());
}

void ObjectReader::refuse(std::string_view key) {
    throw MalformedPayload('"' + std::string(key) + "\" is missing or not valid");
}

QJsonValue ObjectReader::operator[](std::string_view key) const {
    return object_.value(QLatin1String(key.data(), std::ssize(key)));
}

bool ObjectReader::has(std::string_view key) const {
    const QJsonValue json = (*this)[key];
    return !json.isUndefined() && !json.isNull();
}

QJsonArray ObjectReader::array(std::string_view key, qsizetype most) const {
    const QJsonValue json = (*this)[key];
    QJsonArray items = json.toArray();
    if (json.isArray() ? items.size() > most : has(key)) {
        refuse(key);
    }
    return items;
}

QString ObjectReader::text(std::string_view key) const {
    const QJsonValue json = (*this)[key];
    if (!json.isString() && has(key)) {
        refuse(key);
    }
    return json.toString().left(kLongestText);
}

bool ObjectReader::flag(std::string_view key) const {
    return has(key) && get<bool>(key);
}

QString ObjectReader::id(std::string_view key) const {
    QString name = text(key);
    if (name.isEmpty() || name.size() > kLongestId) {
        refuse(key);
    }
    return name;
}

std::uint64_t ObjectReader::count(std::string_view key) const {
    return readCount((*this)[key], key);
}

double ObjectReader::value(std::string_view key) const {
    const double number = (*this)[key].toDouble(kMissing);
    if (!isSaneValue(number)) {
        refuse(key);
    }
    return number;
}

std::optional<int> ObjectReader::wholeBetween(std::string_view key, int lowest, int highest) const {
    if (!has(key)) {
        return std::nullopt;
    }
    const double number = value(key);
    return number >= lowest && number <= highest ? std::optional(static_cast<int>(number)) : std::nullopt;
}

QDateTime ObjectReader::wall(std::string_view key) const {
    const QString written = text(key);
    QDateTime time = QDateTime::fromString(written, Qt::ISODateWithMs);
    if (!time.isValid() && !written.isEmpty()) {
        refuse(key);
    }
    return time;
}

Phrase ObjectReader::phrase(std::string_view key) const {
    if (!has(key)) {
        return {};
    }
    const ObjectReader json = object(key);
    Phrase words{Text{json.text("pattern").toStdString()}};
    for (const QJsonValue argument : json.array("arguments", kMostArguments)) {
        try {
            words.arguments.push_back(JsonCodec<Phrase::Argument>::read(argument));
        } catch (const DamagedRow&) {
            words.arguments.emplace_back(std::string("?"));
        }
    }
    return words;
}

QByteArray compact(const QJsonObject& object) {
    return QJsonDocument(object).toJson(QJsonDocument::Compact);
}

bool isSaneValue(double value) {
    return std::abs(value) <= kLargestValue;
}

double shortened(double value) {
    constexpr double kSteps = 1000.0;
    constexpr double kRoundingSlack = 1e-6;
    return std::floor(value * kSteps + kRoundingSlack) / kSteps;
}

std::uint64_t readCount(const QJsonValue& json, std::string_view key) {
    const qint64 number = json.toInteger(-1);
    if (number < 0 || number > kLargestCount) {
        ObjectReader::refuse(key);
    }
    return static_cast<std::uint64_t>(number);
}

CuffReading readCuffReading(const QJsonValue& json) {
    const ObjectReader reading = ObjectReader::of(json, "cuff reading");
    const auto pressure = [&](std::string_view key) {
        return reading.has(key) ? std::optional(Pressure{reading.value(key)}) : std::nullopt;
    };
    return {.time = reading.get<Instant>("time"),
            .method = reading.named<CuffMethod>("method").value_or(CuffMethod::External),
            .sys = {reading.value("sys")},
            .dia = {reading.value("dia")},
            .map = pressure("map"),
            .sd = pressure("sd")};
}

template <typename Message>
std::optional<Message> decode(const QByteArray& payload, QString* problem) {
    try {
        Message message{};
        read(payload, message);
        return message;
    } catch (const MalformedPayload& failure) {
        if (problem != nullptr) {
            *problem = QString::fromUtf8(failure.what());
        }
        return std::nullopt;
    }
}

template std::optional<Presence> decode(const QByteArray&, QString*);
template std::optional<BedDetails> decode(const QByteArray&, QString*);
template std::optional<State> decode(const QByteArray&, QString*);
template std::optional<EventPlace> decode(const QByteArray&, QString*);
template std::optional<Event> decode(const QByteArray&, QString*);
template std::optional<Wave> decode(const QByteArray&, QString*);
template std::optional<Watch> decode(const QByteArray&, QString*);
template std::optional<Ask> decode(const QByteArray&, QString*);
template std::optional<Command> decode(const QByteArray&, QString*);
template std::optional<Reply> decode(const QByteArray&, QString*);

} // namespace pulseward::wire
