#pragma once

// Turns structs into JSON and back, from one list of their fields:
//
//     template <> struct JsonFields<Note> {
//         static void of(auto& note, auto& field) { field("author", note.author); ... }
//     };
//
// An unknown key is ignored. A missing one is damage unless its field is optional.

#include "models/storage/stored_names.h"

#include <QJsonArray>
#include <QJsonObject>

#include <concepts>

namespace pulseward {

template <typename Struct>
struct JsonFields;

/// write() gives the JSON of a value; read() gives the value back, or throws DamagedRow.
template <typename Value>
struct JsonCodec {
    static QJsonValue write(const Value& value) {
        QJsonObject json;
        auto field = [&]<typename Field>(const char* key, const Field& member) {
            if (const QJsonValue written = JsonCodec<Field>::write(member); !written.isNull()) {
                json.insert(QLatin1String(key), written);
            }
        };
        JsonFields<Value>::of(value, field);
        return json;
    }
    static Value read(const QJsonValue& json) {
        const QJsonObject object = json.toObject();
        Value value{};
        auto field = [&]<typename Field>(const char* key, Field& member) {
            member = JsonCodec<Field>::read(object.value(QLatin1String(key)));
        };
        JsonFields<Value>::of(value, field);
        return value;
    }
};

inline const QJsonValue& ofJsonType(const QJsonValue& json, QJsonValue::Type type) {
    if (json.type() != type) {
        throw DamagedRow("a field is missing or of the wrong type");
    }
    return json;
}

template <>
struct JsonCodec<bool> {
    static QJsonValue write(bool value) { return value; }
    static bool read(const QJsonValue& json) { return ofJsonType(json, QJsonValue::Bool).toBool(); }
};

/// JSON writes what is not finite as null.
template <>
struct JsonCodec<double> {
    static QJsonValue write(double value) { return value; }
    static double read(const QJsonValue& json) {
        return json.isNull() ? kMissing : ofJsonType(json, QJsonValue::Double).toDouble();
    }
};

template <std::integral Whole>
struct JsonCodec<Whole> {
    static QJsonValue write(Whole value) { return static_cast<qint64>(value); }
    static Whole read(const QJsonValue& json) {
        return static_cast<Whole>(ofJsonType(json, QJsonValue::Double).toInteger());
    }
};

template <>
struct JsonCodec<QString> {
    static QJsonValue write(const QString& text) { return text; }
    static QString read(const QJsonValue& json) { return ofJsonType(json, QJsonValue::String).toString(); }
};

template <>
struct JsonCodec<std::string> {
    static QJsonValue write(const std::string& text) { return QString::fromStdString(text); }
    static std::string read(const QJsonValue& json) { return JsonCodec<QString>::read(json).toStdString(); }
};

template <typename Enum>
    requires std::is_enum_v<Enum>
struct JsonCodec<Enum> {
    static QJsonValue write(Enum value) { return storedText(value); }
    static Enum read(const QJsonValue& json) { return fromStoredText<Enum>(json.toString()); }
};

template <>
struct JsonCodec<Instant> {
    static QJsonValue write(Instant time) { return seconds(time); }
    static Instant read(const QJsonValue& json) { return fromStoredTime(JsonCodec<double>::read(json)); }
};

template <>
struct JsonCodec<Duration> {
    static QJsonValue write(Duration duration) { return seconds(duration); }
    static Duration read(const QJsonValue& json) { return JsonCodec<Instant>::read(json).time_since_epoch(); }
};

template <>
struct JsonCodec<Pressure> {
    static QJsonValue write(Pressure pressure) { return pressure.mmHg; }
    static Pressure read(const QJsonValue& json) { return {JsonCodec<double>::read(json)}; }
};

template <>
struct JsonCodec<QDate> {
    static QJsonValue write(QDate date) { return date.toString(Qt::ISODate); }
    static QDate read(const QJsonValue& json) { return QDate::fromString(json.toString(), Qt::ISODate); }
};

template <>
struct JsonCodec<QDateTime> {
    static QJsonValue write(const QDateTime& time) {
        return time.toOffsetFromUtc(time.offsetFromUtc()).toString(Qt::ISODateWithMs);
    }
    static QDateTime read(const QJsonValue& json) {
        return QDateTime::fromString(json.toString(), Qt::ISODateWithMs);
    }
};

template <typename Value>
struct JsonCodec<std::optional<Value>> {
    static QJsonValue write(const std::optional<Value>& value) {
        return value ? JsonCodec<Value>::write(*value) : QJsonValue();
    }
    static std::optional<Value> read(const QJsonValue& json) {
        return json.isNull() || json.isUndefined() ? std::nullopt
                                                   : std::optional(JsonCodec<Value>::read(json));
    }
};

template <typename Item>
struct JsonCodec<std::vector<Item>> {
    static QJsonValue write(const std::vector<Item>& items) {
        QJsonArray json;
        for (const Item& item : items) {
            json.append(JsonCodec<Item>::write(item));
        }
        return json;
    }
    static std::vector<Item> read(const QJsonValue& json) {
        const QJsonArray array = ofJsonType(json, QJsonValue::Array).toArray();
        std::vector<Item> items;
        for (const QJsonValue item : array) {
            items.push_back(JsonCodec<Item>::read(item));
        }
        return items;
    }
};

} // namespace pulseward
