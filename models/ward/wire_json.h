#pragma once

// What the encoders and decoders of the ward's payloads share. Whatever reads throws MalformedPayload.

#include "models/storage/clinical_json.h"
#include "models/ward/wire.h"

#include <span>

namespace pulseward::wire {

struct MalformedPayload : std::runtime_error {
    using std::runtime_error::runtime_error;
};

inline constexpr qsizetype kLongestId = 64;
/// Far beyond any vital sign in any unit, and safe to round to an int.
inline constexpr double kLargestValue = 1e6;
/// Several times the number of kinds.
inline constexpr qsizetype kMostAlarms = 256;

/// Reads the members of an object, and names the one that is wrong.
class ObjectReader {
public:
    explicit ObjectReader(QJsonObject object) : object_(std::move(object)) {}
    static ObjectReader parse(const QByteArray& payload, qsizetype mostBytes);
    /// `key` names it in an error.
    static ObjectReader of(const QJsonValue& json, std::string_view key);
    [[noreturn]] static void refuse(std::string_view key);

    QJsonValue operator[](std::string_view key) const;
    bool has(std::string_view key) const;
    ObjectReader object(std::string_view key) const { return of((*this)[key], key); }
    /// These three are empty or false if the member is left out. A very long text is cut short.
    QJsonArray array(std::string_view key, qsizetype most) const;
    QString text(std::string_view key) const;
    bool flag(std::string_view key) const;

    QString id(std::string_view key) const;
    std::uint64_t count(std::string_view key) const;
    double value(std::string_view key) const;
    std::optional<int> wholeBetween(std::string_view key, int lowest, int highest) const;
    QDateTime wall(std::string_view key) const;
    /// An argument of a later version becomes "?", since the words alone still say what is wrong.
    Phrase phrase(std::string_view key) const;

    template <typename Value>
    Value get(std::string_view key) const {
        try {
            return JsonCodec<Value>::read((*this)[key]);
        } catch (const DamagedRow&) {
            refuse(key);
        }
    }

    /// Absent if the name is of a later version, or left out.
    template <typename Enum>
    std::optional<Enum> named(std::string_view key) const {
        const std::string name = text(key).toStdString();
        for (int code = 0; !storedName(static_cast<Enum>(code)).empty(); ++code) {
            if (storedName(static_cast<Enum>(code)) == name) {
                return static_cast<Enum>(code);
            }
        }
        return std::nullopt;
    }
    template <typename Enum>
    std::optional<Enum> named(std::string_view key, std::span<const char* const> names) const {
        const QString name = text(key);
        for (std::size_t code = 0; code < names.size(); ++code) {
            if (name == QLatin1String(names[code])) {
                return static_cast<Enum>(code);
            }
        }
        return std::nullopt;
    }

private:
    QJsonObject object_;
};

/// An absent value is left out.
template <typename Value>
void put(QJsonObject& object, std::string_view key, const Value& value) {
    const QLatin1String name(key.data(), std::ssize(key));
    if constexpr (std::is_same_v<Value, QJsonObject> || std::is_same_v<Value, QJsonArray> ||
                  std::is_same_v<Value, QLatin1String>) {
        object.insert(name, value);
    } else if (const QJsonValue json = JsonCodec<Value>::write(value); !json.isNull()) {
        object.insert(name, json);
    }
}

/// For what is read back as empty or false when it is left out.
template <typename Value>
void putIfSet(QJsonObject& object, std::string_view key, const Value& value) {
    if (value != Value()) {
        put(object, key, value);
    }
}

/// `names` are in the order of the enumerators.
template <typename Enum>
QLatin1String nameAmong(std::span<const char* const> names, Enum value) {
    return QLatin1String(names[static_cast<std::size_t>(value)]);
}

QByteArray compact(const QJsonObject& object);
bool isSaneValue(double value);
/// To three decimals, and downwards, so that it rounds on a station's screen as it does on the bed's.
double shortened(double value);
std::uint64_t readCount(const QJsonValue& json, std::string_view key);
CuffReading readCuffReading(const QJsonValue& json);

QJsonObject signalJson(const AlarmSignal& signal);
AlarmSignal readSignal(const QJsonValue& json);

void read(const QByteArray& payload, Presence& presence);
void read(const QByteArray& payload, BedDetails& details);
void read(const QByteArray& payload, State& state);
void read(const QByteArray& payload, EventPlace& place);
void read(const QByteArray& payload, Event& event);
void read(const QByteArray& payload, Wave& wave);
void read(const QByteArray& payload, Watch& watch);
void read(const QByteArray& payload, Ask& ask);
void read(const QByteArray& payload, Command& command);
void read(const QByteArray& payload, Reply& reply);

} // namespace pulseward::wire
