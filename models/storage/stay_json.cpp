#include "models/storage/stay_json.h"

#include "devices/recordings/annotation.h"
#include "models/storage/clinical_json.h"
#include "models/storage/json_fields.h"

#include <QJsonDocument>

#include <algorithm>

namespace pulseward {

template <>
struct JsonFields<OximeterCurve> {
    static void of(auto& curve, auto& field) {
        field("a", curve.a);
        field("b", curve.b);
        field("c", curve.c);
    }
};

template <>
struct JsonFields<SourceInfo> {
    static void of(auto& source, auto& field) {
        field("name", source.name);
        field("origin", source.origin);
        field("channels", source.channels);
        field("duration", source.duration);
        field("start", source.start);
        field("pre_roll", source.preRoll);
        field("oximeter_curve", source.oximeterCurve);
        field("obeys_cuff", source.obeysCuff);
        field("automatic_cuff", source.automaticCuff);
        field("obeys_finger_cuff", source.obeysFingerCuff);
        field("physique", source.physique);
        field("common_clock", source.commonClock);
    }
};

template <>
struct JsonFields<EngineRun> {
    static void of(auto& run, auto& field) {
        field("time", run.time);
        field("source", run.source);
        field("channels", run.channels);
        field("calibration", run.calibration);
    }
};

template <>
struct JsonFields<AlarmOptions> {
    static void of(auto& options, auto& field) {
        field("bradycardia_below", options.bradycardiaBelow);
        field("tachycardia_above", options.tachycardiaAbove);
        field("vtach_above", options.vtachAbove);
        field("apnea_after", options.apneaAfter);
        field("walking_pressure_rise", options.walkingPressureRise);
        field("walking_heart_rate_rise", options.walkingHeartRateRise);
        field("immobile_after", options.immobileAfter);
        field("on_apnea", options.onApnea);
        field("on_fall", options.onFall);
        field("on_convulsion", options.onConvulsion);
        field("on_immobility", options.onImmobility);
        field("on_getting_up", options.onGettingUp);
        field("on_lying_down", options.onLyingDown);
    }
};

template <>
struct JsonFields<CuffSettings> {
    static void of(auto& cuff, auto& field) {
        field("diastolic_formula", cuff.diastolicFormula);
        field("match_deflation_devices", cuff.matchDeflationDevices);
    }
};

template <>
struct JsonFields<AlarmSetup> {
    static void of(auto& setup, auto& field) {
        field("time", setup.time);
        field("limits", setup.limits);
        field("options", setup.options);
        field("physique", setup.physique);
        field("cuff", setup.cuff);
    }
};

template <>
struct JsonFields<Alarm> {
    static void of(auto& alarm, auto& field) {
        field("kind", alarm.kind);
        field("priority", alarm.priority);
        field("outcome", alarm.outcome);
        field("onset", alarm.onset);
        field("start", alarm.start);
        field("reason", alarm.reason);
        field("breach", alarm.breach);
    }
};

template <>
struct JsonFields<LogEntry> {
    static void of(auto& entry, auto& field) {
        field("time", entry.time);
        field("who", entry.who);
        field("what", entry.what);
    }
};

template <>
struct JsonFields<Note> {
    static void of(auto& note, auto& field) {
        field("time", note.time);
        field("author", note.author);
        field("text", note.text);
        field("written", note.written);
    }
};

template <>
struct JsonFields<Annotation> {
    static void of(auto& annotation, auto& field) {
        field("time", annotation.time);
        field("duration", annotation.duration);
        field("text", annotation.text);
    }
};

template <>
struct JsonFields<SlopeEvidence> {
    static void of(auto& slope, auto& field) {
        field("mmhg_per_ms", slope.mmHgPerMs);
        field("sd", slope.sd);
    }
};

template <>
struct JsonFields<CyclePoint> {
    static void of(auto& point, auto& field) {
        field("at", point.pressure);
        field("value", point.value);
        field("fitted", point.fitted);
    }
};

template <>
struct JsonFields<GaussianFit> {
    static void of(auto& fit, auto& field) {
        field("height", fit.height);
        field("centre", fit.centre);
        field("width", fit.width);
        field("floor", fit.floor);
    }
};

template <>
struct JsonFields<LineFit> {
    static void of(auto& fit, auto& field) {
        field("intercept", fit.intercept);
        field("per_mmhg", fit.perMmHg);
    }
};

template <>
struct JsonFields<CuffCycle> {
    static void of(auto& cycle, auto& field) {
        field("start", cycle.start);
        field("end", cycle.end);
        field("kind", cycle.kind);
        field("peak", cycle.peak);
        field("reading", cycle.reading);
        field("confidence", cycle.confidence);
        field("note", cycle.note);
        field("slope", cycle.slope);
        field("oscillations", cycle.oscillations);
        field("envelope", cycle.envelope);
        field("optical_pulses", cycle.opticalPulses);
        field("vanishing", cycle.vanishing);
        field("arrivals", cycle.arrivals);
        field("arrival_line", cycle.arrivalLine);
    }
};

namespace {

/// With kLongestStay, it keeps the number of a sample far from overflowing.
constexpr double kHighestRateHz = 1e7;

bool isPossible(const auto& /*value*/) {
    return true;
}

bool isPossible(const Channel& channel) {
    return channel.rateHz > 0.0 && channel.rateHz <= kHighestRateHz;
}

bool isPossible(const EngineRun& run) {
    return run.channels.size() == run.source.channels.size() &&
           std::ranges::all_of(run.source.channels, [](const Channel& each) { return isPossible(each); });
}

} // namespace

template <typename Value>
QString toBody(const Value& value) {
    return QString::fromUtf8(
        QJsonDocument(JsonCodec<Value>::write(value).toObject()).toJson(QJsonDocument::Compact));
}

template <typename Value>
Value fromBody(const QByteArray& body) {
    const QJsonDocument document = QJsonDocument::fromJson(body);
    if (!document.isObject()) {
        throw DamagedRow("a row is not JSON");
    }
    Value value = JsonCodec<Value>::read(document.object());
    if (!isPossible(value)) {
        throw DamagedRow("an impossible channel");
    }
    return value;
}

template QString toBody(const Patient&);
template Patient fromBody(const QByteArray&);
template QString toBody(const Channel&);
template Channel fromBody(const QByteArray&);
template QString toBody(const Limits&);
template Limits fromBody(const QByteArray&);
template QString toBody(const Alarm&);
template Alarm fromBody(const QByteArray&);
template QString toBody(const EngineRun&);
template EngineRun fromBody(const QByteArray&);
template QString toBody(const AlarmSetup&);
template AlarmSetup fromBody(const QByteArray&);
template QString toBody(const LogEntry&);
template LogEntry fromBody(const QByteArray&);
template QString toBody(const Note&);
template Note fromBody(const QByteArray&);
template QString toBody(const Annotation&);
template Annotation fromBody(const QByteArray&);
template QString toBody(const CuffReading&);
template CuffReading fromBody(const QByteArray&);
template QString toBody(const CuffCycle&);
template CuffCycle fromBody(const QByteArray&);

} // namespace pulseward
