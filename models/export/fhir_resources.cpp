#include "models/export/fhir_resources.h"

#include <QJsonArray>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace pulseward {
namespace {

constexpr const char* kLoinc = "http://loinc.org";
/// The codes "simulated" and "replayed" are our own.
constexpr const char* kOriginSystem = "urn:uuid:5d0f6c1e-8b0a-4c5e-9a43-7f2b6e1d9c84";

struct FhirCode {
    std::vector<const char*> loinc;
    const char* ucum;
    const char* unit;
};

FhirCode codeOf(Vital vital) {
    switch (vital) {
    case Vital::HeartRate:
    case Vital::PulseRate:
        return {{"8867-4"}, "/min", "beats/minute"};
    case Vital::Spo2:
        return {{"2708-6", "59408-5"}, "%", "%"};
    case Vital::Resp:
        return {{"9279-1"}, "/min", "breaths/minute"};
    case Vital::Temp:
        return {{"8310-5"}, "Cel", "°C"};
    case Vital::Sys:
    case Vital::ArterialSys:
        return {{"8480-6"}, "mm[Hg]", "mmHg"};
    case Vital::Dia:
    case Vital::ArterialDia:
        return {{"8462-4"}, "mm[Hg]", "mmHg"};
    case Vital::Map:
    case Vital::ArterialMap:
        break;
    }
    return {{"8478-0"}, "mm[Hg]", "mmHg"};
}

/// The code of the data-absent-reason, and the reason in words.
std::pair<const char*, const char*> reasonOf(Absence absence) {
    switch (absence) {
    case Absence::NoSensor:
        return {"not-performed", "No sensor"};
    case Absence::Learning:
        return {"not-performed", "The signal had only just begun"};
    case Absence::NoSignal:
        return {"error", "No signal"};
    case Absence::PoorSignal:
        return {"error", "Poor signal"};
    case Absence::NeedsCuff:
        return {"not-performed", "No cuff reading to calibrate it"};
    case Absence::TooUncertain:
        return {"error", "Too uncertain without a new cuff reading"};
    case Absence::NoCommonClock:
        return {"not-performed", "The ECG and the pulse had no common clock"};
    case Absence::CuffInflated:
        return {"not-performed", "The cuff was inflated"};
    case Absence::Movement:
        return {"error", "Movement"};
    case Absence::FingerCalibrating:
        return {"not-performed", "The finger cuff was calibrating"};
    case Absence::FingerResting:
        return {"not-performed", "The finger was resting"};
    case Absence::FingerStopped:
        return {"not-performed", "The finger cuff was stopped"};
    case Absence::Fibrillation:
        break;
    }
    return {"not-applicable", "Ventricular fibrillation"};
}

const char* methodOf(CuffMethod method) {
    switch (method) {
    case CuffMethod::Typed:
        return "Cuff, entered at the bedside";
    case CuffMethod::Inflation:
        return "Oscillometric cuff, during inflation";
    case CuffMethod::Intermediate:
        return "Oscillometric cuff, extrapolated from a partial inflation";
    case CuffMethod::Finger:
        return "Finger cuff, by occlusion";
    case CuffMethod::Deflation:
        return "Oscillometric cuff, during deflation";
    case CuffMethod::External:
        break;
    }
    return "Cuff of another device";
}

QJsonObject coding(const char* system, const char* code) {
    return {{"system", system}, {"code", code}};
}

QJsonObject loincConcept(const std::vector<const char*>& codes) {
    QJsonArray codings;
    for (const char* code : codes) {
        codings.append(coding(kLoinc, code));
    }
    return {{"coding", codings}};
}

QJsonObject absent(const char* code, const char* text) {
    const QJsonArray codings{coding("http://terminology.hl7.org/CodeSystem/data-absent-reason", code)};
    return {{"dataAbsentReason", QJsonObject{{"coding", codings}, {"text", text}}}};
}

QJsonObject result(Vital vital, std::optional<double> value) {
    if (!value || !std::isfinite(*value)) {
        return absent("unknown", "Not measured");
    }
    const FhirCode code = codeOf(vital);
    return {{"valueQuantity", QJsonObject{{"value", std::round(*value * 10.0) / 10.0},
                                          {"unit", code.unit},
                                          {"system", "http://unitsofmeasure.org"},
                                          {"code", code.ucum}}}};
}

/// A FHIR string is never blank, and has no control characters.
void addListed(QJsonObject& resource, const char* list, const char* key, QString text) {
    static const QRegularExpression kControl(R"([\x00-\x08\x0b\x0c\x0e-\x1f])");
    text = text.replace(kControl, QString(QChar::ReplacementCharacter)).trimmed();
    if (!text.isEmpty()) {
        resource[list] = QJsonArray{QJsonObject{{key, text}}};
    }
}

QString dateTimeText(const QDateTime& time) {
    return time.toString(time.time().msec() == 0 ? Qt::ISODate : Qt::ISODateWithMs);
}

/// One simulated or replayed sensor marks the whole bundle.
QJsonObject metaOf(const StayReader& stay) {
    std::vector<Origin> origins{stay.info().origin};
    for (const EngineRun& run : stay.engineRuns()) {
        origins.push_back(run.source.origin);
    }
    QJsonArray tags;
    for (const auto& [origin, code] :
         {std::pair(Origin::Simulated, "simulated"), {Origin::Replayed, "replayed"}}) {
        if (std::ranges::count(origins, origin) > 0) {
            tags.append(coding(kOriginSystem, code));
        }
    }
    if (tags.isEmpty()) {
        return {};
    }
    return {{"security", QJsonArray{coding("http://terminology.hl7.org/CodeSystem/v3-ActReason", "HTEST")}},
            {"tag", tags}};
}

QString keyOf(const FhirMeasurand& what, TimeSpan span) {
    return QString("%1 %2 %3")
        .arg(what.name)
        .arg(seconds(span.from), 0, 'f', 3)
        .arg(seconds(span.to), 0, 'f', 3);
}

} // namespace

FhirResources::FhirResources(const StayExport& job)
    : stay_(job.stay.info()), anonymous_(job.anonymous),
      // An anonymous bundle cannot be matched to a named one by its ids.
      namespace_(anonymous_ ? QUuid::createUuid() : QUuid::createUuidV5(QUuid(), stay_.id)),
      meta_(metaOf(job.stay)) {}

QString FhirResources::urlOf(const QString& key) const {
    return "urn:uuid:" + QUuid::createUuidV5(namespace_, key).toString(QUuid::WithoutBraces);
}

QJsonObject FhirResources::entry(const QString& key, QJsonObject resource) const {
    const QString url = urlOf(key);
    resource["id"] = url.section(':', -1);
    QJsonObject meta = resource.take("meta").toObject();
    for (auto mark = meta_.begin(); mark != meta_.end(); ++mark) {
        meta[mark.key()] = mark.value();
    }
    if (!meta.isEmpty()) {
        resource["meta"] = meta;
    }
    return {{"fullUrl", url}, {"resource", resource}};
}

QJsonObject FhirResources::bundle() const {
    QJsonObject bundle{{"resourceType", "Bundle"},
                       {"type", "collection"},
                       {"timestamp", QDateTime::currentDateTimeUtc().toString(Qt::ISODate)}};
    if (!meta_.isEmpty()) {
        bundle["meta"] = meta_;
    }
    return bundle;
}

QJsonObject FhirResources::patient() const {
    QJsonObject resource{{"resourceType", "Patient"}};
    const Patient patient = stay_.patient.value_or(Patient());
    if (patient.physique.sex) {
        resource["gender"] = patient.physique.sex == Sex::Female ? "female" : "male";
    }
    if (!anonymous_) {
        addListed(resource, "identifier", "value", patient.id);
        addListed(resource, "name", "text", patient.name);
        addListed(resource, "generalPractitioner", "display", patient.clinician);
        if (patient.birthDate.isValid()) {
            resource["birthDate"] = patient.birthDate.toString(Qt::ISODate);
        }
    }
    return entry("patient", resource);
}

QJsonObject FhirResources::device() const {
    QJsonObject resource{
        {"resourceType", "Device"},
        {"deviceName", QJsonArray{QJsonObject{{"name", "Pulseward"}, {"type", "model-name"}}}},
        {"type", QJsonObject{{"text", "Patient monitor"}}}};
    addListed(resource, "note", "text", "Research software, not a medical device.");
    return entry("device", resource);
}

QJsonObject FhirResources::observation(const FhirMeasurand& what, TimeSpan span,
                                       const std::vector<QJsonObject>& results, QString remark) const {
    const bool isPanel = results.size() > 1;
    QJsonObject resource = isPanel ? QJsonObject() : results.front();
    QJsonObject code = loincConcept(isPanel ? std::vector{"85354-9"} : codeOf(what.vitals.front()).loinc);
    code["text"] = what.name;
    if (isPanel) {
        QJsonArray components;
        for (std::size_t place = 0; place < results.size(); ++place) {
            QJsonObject component = results[place];
            component["code"] = loincConcept(codeOf(what.vitals[place]).loinc);
            components.append(component);
        }
        resource["component"] = components;
    }
    const QJsonArray category{
        coding("http://terminology.hl7.org/CodeSystem/observation-category", "vital-signs")};
    resource["resourceType"] = "Observation";
    // No clinician has verified it.
    resource["status"] = "preliminary";
    resource["category"] = QJsonArray{QJsonObject{{"coding", category}}};
    resource["code"] = code;
    resource["method"] = QJsonObject{{"text", what.method}};
    resource["subject"] = QJsonObject{{"reference", urlOf("patient")}};
    resource["device"] = QJsonObject{{"reference", urlOf("device")}};

    if (const QDateTime start = stay_.clock.wallTime(span.from); !start.isValid()) {
        const QJsonObject unknown{{"url", "http://hl7.org/fhir/StructureDefinition/data-absent-reason"},
                                  {"valueCode", "unknown"}};
        resource["effectivePeriod"] = QJsonObject{{"extension", QJsonArray{unknown}}};
        remark += QString(" The recording has no date. This is from %1 s to %2 s after its start.")
                      .arg(seconds(span.from), 0, 'f', 1)
                      .arg(seconds(span.to), 0, 'f', 1);
    } else {
        resource["meta"] =
            QJsonObject{{"profile", QJsonArray{"http://hl7.org/fhir/StructureDefinition/vitalsigns"}}};
        // A period cannot end before it starts, even if the clock was set back in it.
        const QDateTime end = stay_.clock.wallTime(span.to);
        const QDateTime unbroken = start.addMSecs(std::llround(milliseconds(span.length())));
        if (span.from == span.to) {
            resource["effectiveDateTime"] = dateTimeText(start);
        } else {
            resource["effectivePeriod"] = QJsonObject{{"start", dateTimeText(start)},
                                                      {"end", dateTimeText(end > start ? end : unbroken)}};
        }
    }
    addListed(resource, "note", "text", remark);
    return resource;
}

QJsonObject FhirResources::measured(const FhirMeasurand& what, TimeSpan span,
                                    const std::vector<std::optional<double>>& means,
                                    const QString& remark) const {
    std::vector<QJsonObject> results(means.size());
    std::ranges::transform(what.vitals, means, results.begin(), result);
    return entry(keyOf(what, span), observation(what, span, results, remark));
}

QJsonObject FhirResources::gap(const FhirMeasurand& what, TimeSpan span,
                               std::optional<Absence> absence) const {
    const auto [code, text] = absence ? reasonOf(*absence) : std::pair("unknown", "Nothing was recorded");
    return entry(keyOf(what, span),
                 observation(what, span, std::vector(what.vitals.size(), absent(code, text)), {}));
}

QJsonObject FhirResources::cuff(const CuffReading& reading, std::size_t number) const {
    const FhirMeasurand what{
        {Vital::Sys, Vital::Dia, Vital::Map}, "Cuff blood pressure", methodOf(reading.method)};
    std::vector results{result(Vital::Sys, reading.sys.mmHg), result(Vital::Dia, reading.dia.mmHg)};
    if (reading.map) {
        results.push_back(result(Vital::Map, reading.map->mmHg));
    }
    QJsonObject resource = observation(what, {reading.time, reading.time}, results, {});
    if (reading.method == CuffMethod::External || reading.method == CuffMethod::Typed) {
        resource.remove("device");
    }
    return entry(QString("cuff %1").arg(number), resource);
}

} // namespace pulseward
