#include "app/headless_log.h"

#include "views/bedside/patient_words.h"

#include <QStringList>
#include <QTextStream>

#include <map>

namespace pulseward {
namespace {

constexpr Duration kLineInterval = 5s;

QString numberOf(const Reading& reading, int decimals = 0) {
    return reading.value() ? QString::number(*reading.value(), 'f', decimals) : "--";
}

QString describe(const Vitals& vitals) {
    QStringList parts;
    const auto add = [&](const char* name, Vital vital, const QString& text) {
        if (vitals[vital].absence() != Absence::NoSensor) {
            parts << name + (' ' + text);
        }
    };
    const auto addNumber = [&](const char* name, Vital vital, int decimals = 0) {
        add(name, vital, numberOf(vitals[vital], decimals));
    };
    const auto addPressure = [&](const char* name, Vital sys, Vital dia, Vital map) {
        add(name, sys,
            QString("%1/%2 (%3)").arg(numberOf(vitals[sys]), numberOf(vitals[dia]), numberOf(vitals[map])));
    };
    addNumber("HR", Vital::HeartRate);
    addNumber("Pulse", Vital::PulseRate);
    addNumber("SpO2", Vital::Spo2);
    addNumber("Resp", Vital::Resp);
    addNumber("Temp", Vital::Temp, 1);
    addPressure("BP", Vital::Sys, Vital::Dia, Vital::Map);
    addPressure("ABP", Vital::ArterialSys, Vital::ArterialDia, Vital::ArterialMap);
    for (const auto& [name, time] : {std::pair("PEP", vitals.pep), std::pair("PTT", vitals.ptt)}) {
        if (time) {
            parts << QString("%1 %2 ms").arg(name).arg(qRound(milliseconds(*time)));
        }
    }
    if (const PostureWords body(vitals.posture, vitals.activity); body.known) {
        parts << (body.title + ' ' + body.detail.toLower()).trimmed();
    }
    if (vitals.pressureMethod) {
        parts << "Pressure from " + QString::fromStdString(titleOf(*vitals.pressureMethod).english).toLower();
    }
    return parts.isEmpty() ? "No vital signs" : parts.join("  ");
}

QString describe(const Alarm& alarm) {
    const QString kind = QString::fromStdString(std::string(nameOf(alarm.kind)));
    if (alarm.end) {
        return "ENDED " + kind;
    }
    return QString("%1 %2 (%3): %4")
        .arg(alarm.outcome == Outcome::Held ? "HELD" : "ALARM", kind,
             QString::fromStdString(std::string(nameOf(alarm.priority))),
             QString::fromStdString(inEnglish(alarm.reason)));
}

QString describe(const CuffReading& reading) {
    return QString("%1 %2/%3")
               .arg(reading.method == CuffMethod::Finger ? "FINGER" : "CUFF")
               .arg(qRound(reading.sys.mmHg))
               .arg(qRound(reading.dia.mmHg)) +
           (reading.map ? QString(" (%1)").arg(qRound(reading.map->mmHg)) : QString());
}

QString describe(const CuffCycle& cycle) {
    const QString outcome =
        cycle.reading ? QString("CYCLE confidence %1 %").arg(qRound(100 * cycle.confidence)) : "CYCLE FAILED";
    return QString("%1, %2 s, peak %3")
               .arg(outcome)
               .arg(qRound(seconds(cycle.end - cycle.start)))
               .arg(qRound(cycle.peak.mmHg)) +
           (cycle.note ? ": " + QString::fromStdString(inEnglish(*cycle.note)) : QString());
}

} // namespace

void HeadlessLog::operator()(const EngineOutput& output) {
    std::multimap<Instant, QString> lines;
    for (const CuffCycle& cycle : output.cuffCycles) {
        lines.emplace(cycle.end, describe(cycle));
    }
    for (const CuffReading& reading : output.cuffReadings) {
        lines.emplace(reading.time, describe(reading));
    }
    for (const Alarm& alarm : output.alarms) {
        lines.emplace(alarm.end.value_or(alarm.start), describe(alarm));
    }
    for (const Vitals& vitals : output.vitals) {
        if (vitals.time >= std::max(nextLine_, firstLine_.load())) {
            lines.emplace(vitals.time, describe(vitals));
            nextLine_ =
                Instant(kLineInterval * (std::floor(vitals.time.time_since_epoch() / kLineInterval) + 1.0));
        }
    }
    for (const auto& [time, line] : lines) {
        constexpr int kTimeWidth = 8;
        QTextStream(stdout) << QString("%1 s  ").arg(seconds(time), kTimeWidth, 'f', 1) << line << '\n';
    }
}

} // namespace pulseward
