#pragma once

// The JSON that stay files and the ward's messages have in common.

#include "models/storage/json_fields.h"

namespace pulseward {

template <>
struct JsonFields<Physique> {
    static void of(auto& body, auto& field) {
        field("age_years", body.ageYears);
        field("sex", body.sex);
        field("height_cm", body.heightCm);
        field("weight_kg", body.weightKg);
    }
};

template <>
struct JsonFields<Patient> {
    static void of(auto& patient, auto& field) {
        field("id", patient.id);
        field("name", patient.name);
        field("birth_date", patient.birthDate);
        field("physique", patient.physique);
        field("clinician", patient.clinician);
        field("admitted", patient.admitted);
    }
};

template <>
struct JsonFields<Channel> {
    static void of(auto& channel, auto& field) {
        field("name", channel.name);
        field("unit", channel.unit);
        field("rate_hz", channel.rateHz);
        field("role", channel.role);
        field("resolution", channel.resolution);
    }
};

template <>
struct JsonFields<Measure> {
    static void of(auto& measure, auto& field) {
        field("value", measure.value);
        field("quantity", measure.quantity);
    }
};

template <>
struct JsonCodec<Phrase::Argument> {
    static QJsonValue write(const Phrase::Argument& argument) {
        if (const auto* measure = std::get_if<Measure>(&argument)) {
            return JsonCodec<Measure>::write(*measure);
        }
        if (const auto* text = std::get_if<Text>(&argument)) {
            return QJsonObject{{"text", QString::fromStdString(text->english)}};
        }
        return JsonCodec<std::string>::write(std::get<std::string>(argument));
    }
    static Phrase::Argument read(const QJsonValue& json) {
        if (json.isString()) {
            return JsonCodec<std::string>::read(json);
        }
        if (json["text"].isString()) {
            return Text{JsonCodec<std::string>::read(json["text"])};
        }
        return JsonCodec<Measure>::read(json);
    }
};

template <>
struct JsonFields<Phrase> {
    static void of(auto& phrase, auto& field) {
        field("pattern", phrase.pattern.english);
        field("arguments", phrase.arguments);
    }
};

template <>
struct JsonFields<LimitPair> {
    static void of(auto& pair, auto& field) {
        field("inner", pair.inner);
        field("outer", pair.outer);
    }
};

template <>
struct JsonFields<VitalLimits> {
    static void of(auto& limits, auto& field) {
        field("low", limits.low);
        field("high", limits.high);
        field("inner_delay", limits.innerDelay);
        field("outer_delay", limits.outerDelay);
        field("adaptive", limits.adaptive);
    }
};

/// A vital sign that is left out has no limits.
template <>
struct JsonCodec<Limits> {
    static QJsonValue write(const Limits& limits) {
        QJsonObject json;
        for (const Vital vital : kAllVitals) {
            if (limits[vital] != VitalLimits()) {
                json.insert(storedText(vital), JsonCodec<VitalLimits>::write(limits[vital]));
            }
        }
        return json;
    }
    static Limits read(const QJsonValue& json) {
        const QJsonObject object = ofJsonType(json, QJsonValue::Object).toObject();
        Limits limits;
        for (const Vital vital : kAllVitals) {
            limits[vital] = JsonCodec<std::optional<VitalLimits>>::read(object[storedText(vital)])
                                .value_or(VitalLimits());
        }
        return limits;
    }
};

template <>
struct JsonFields<Breach> {
    static void of(auto& breach, auto& field) {
        field("vital", breach.vital);
        field("value", breach.value);
        field("limit", breach.limit);
    }
};

template <>
struct JsonFields<CuffReading> {
    static void of(auto& reading, auto& field) {
        field("time", reading.time);
        field("method", reading.method);
        field("sys", reading.sys);
        field("dia", reading.dia);
        field("map", reading.map);
        field("sd", reading.sd);
    }
};

} // namespace pulseward
